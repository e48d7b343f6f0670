//! A program as reports and editors see it, errors or not.

use super::{Language, OnErrors, merge};
use crate::diagnostics::catalogue::notices;
use crate::diagnostics::{self, Diagnostic, Phrase};
use crate::ir::Program;
use crate::source::editor::Positions;
use crate::source::{MAX_BYTES, Source};
use crate::symbols::Symbols;
use crate::syntax::{self, Tree};

pub struct Study {
    pub language: Language,
    pub source: Source,
    /// There is none if the source is past a limit, or has too many errors to be parsed.
    pub tree: Option<Tree>,
    pub symbols: Symbols,
    pub diagnostics: Vec<Diagnostic>,
}

impl Study {
    /// With no `language`, the text must tell.
    pub fn of_editor_text(name: &str, text: &str, language: Option<Language>) -> Result<(Study, Positions), Phrase> {
        if text.len() > MAX_BYTES {
            return Err(notices::too_large(name, MAX_BYTES >> 20));
        }
        let (source, positions) = Positions::new(name.to_owned(), text);
        Ok((language.map_or_else(|| Language::of(&source), Ok)?.study(source), positions))
    }

    pub fn error_count(&self) -> usize {
        self.diagnostics.iter().filter(|it| it.is_error()).count()
    }

    /// The program anew, since a back end uses it up.
    pub fn program(&self, on_errors: OnErrors) -> Option<Program> {
        self.language.analyse(&self.source, on_errors).program
    }
}

impl Language {
    pub fn study(self, source: Source) -> Study {
        let grammar = self.grammar();
        let (tree, mut diagnostics) = syntax::parse(&source, &grammar);
        let symbols = tree.as_ref().map(|tree| {
            let (program, found) = self.lower(&source, tree);
            merge(&source, tree, &mut diagnostics, found);
            Symbols::new(&source, tree, &grammar, &program)
        });
        diagnostics::tidy(&mut diagnostics);
        Study { language: self, source, tree, symbols: symbols.unwrap_or_default(), diagnostics }
    }
}
