//! An open file, studied, and the editor's positions in it.

use lsp_types::{self as lsp, Uri};

use crate::diagnostics::Locale;
use crate::lang::{Language, Study};
use crate::source::Span;
use crate::source::editor::{Position, Positions};

pub struct Document {
    pub uri: Uri,
    pub study: Study,
    pub locale: Locale,
    positions: Positions,
}

impl Document {
    /// The error is the reason why it cannot be checked at all.
    pub fn new(uri: Uri, language: Option<Language>, text: &str, locale: Locale) -> Result<Document, String> {
        let name = uri.path().as_str().rsplit('/').next().unwrap_or_default();
        let (study, positions) =
            Study::of_editor_text(name, text, language).map_err(|refusal| refusal.text(locale).to_owned())?;
        Ok(Document { uri, study, locale, positions })
    }

    pub fn offset(&self, lsp::Position { line, character }: lsp::Position) -> u32 {
        self.positions.offset(&self.study.source, Position { line, column: character })
    }

    pub fn range(&self, span: Span) -> lsp::Range {
        let [start, end] = [span.start, span.end]
            .map(|offset| self.positions.position(&self.study.source, offset))
            .map(|it| lsp::Position::new(it.line, it.column));
        lsp::Range { start, end }
    }

    pub fn location(&self, span: Span) -> lsp::Location {
        lsp::Location { uri: self.uri.clone(), range: self.range(span) }
    }

    pub fn edit(&self, changes: &[(Span, String)]) -> lsp::WorkspaceEdit {
        let edits = changes.iter().map(|(span, text)| lsp::TextEdit::new(self.range(*span), text.clone()));
        lsp::WorkspaceEdit::new([(self.uri.clone(), edits.collect())].into())
    }

    /// The study of what the text would be after `changes`, which are in order.
    pub fn after(&self, changes: &[(Span, String)]) -> Study {
        let (old, mut text, mut done) = (&self.study.source, String::new(), 0);
        for (span, new) in changes {
            text.extend([old.slice(Span { start: done, end: span.start }), new]);
            done = span.end;
        }
        text += &old.text[done as usize..];
        self.study.language.study(Positions::new(old.name.clone(), &text).0)
    }
}
