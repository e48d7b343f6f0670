//! Diagnostics, and their quick fixes.

use lsp_types::{self as lsp, DiagnosticSeverity};

use super::document::Document;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::notices;

/// More than this would only slow an editor down.
const MOST_DIAGNOSTICS: usize = 500;
/// Each is tried out before it is offered.
const MOST_FIXES: usize = 5;

pub fn refusal(reason: &str) -> lsp::Diagnostic {
    lsp::Diagnostic {
        severity: Some(DiagnosticSeverity::ERROR),
        source: Some("craft2rs".into()),
        message: reason.to_owned(),
        ..Default::default()
    }
}

impl Document {
    pub fn diagnostics(&self) -> Vec<lsp::Diagnostic> {
        self.study.diagnostics.iter().take(MOST_DIAGNOSTICS).map(|diagnostic| self.diagnostic(diagnostic)).collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic) -> lsp::Diagnostic {
        let lines = Vec::from_iter(
            [&diagnostic.message.text].into_iter().chain(&diagnostic.help).map(|it| it.text(self.locale)),
        );
        let related = diagnostic.related.as_ref().map(|(span, label)| {
            vec![lsp::DiagnosticRelatedInformation {
                location: self.location(*span),
                message: label.text(self.locale).to_owned(),
            }]
        });
        lsp::Diagnostic {
            range: self.range(diagnostic.span),
            severity: Some(if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING }),
            code: Some(lsp::NumberOrString::String(diagnostic.message.code.to_owned())),
            related_information: related,
            ..refusal(&lines.join("\n"))
        }
    }

    /// For the diagnostics on the lines of `range`. A suggestion is offered only if it does remove its error.
    pub fn quick_fixes(&self, range: lsp::Range) -> Vec<lsp::CodeActionOrCommand> {
        let source = &self.study.source;
        let lines = range.start.line..=range.end.line;
        let near = self.study.diagnostics.iter().filter(|it| lines.contains(&(source.line(it.span.start) - 1)));
        let offer = |(diagnostic, fix): (&Diagnostic, (_, String))| {
            let changes = [fix];
            let (after, [(span, text)]) = (self.after(&changes), &changes);
            let line = source.line(diagnostic.span.start);
            let is_still_there = |it: &Diagnostic| {
                after.source.line(it.span.start) == line && it.message.text == diagnostic.message.text
            };
            let is_better =
                after.error_count() < self.study.error_count() || !after.diagnostics.iter().any(is_still_there);
            let title = if span.start == span.end { notices::insert(text.trim()) } else { notices::replace_with(text) };
            (is_better && !text.contains('…')).then(|| lsp::CodeAction {
                title: title.text(self.locale).to_owned(),
                kind: Some(lsp::CodeActionKind::QUICKFIX),
                diagnostics: Some(vec![self.diagnostic(diagnostic)]),
                edit: Some(self.edit(&changes)),
                is_preferred: Some(true),
                ..Default::default()
            })
        };
        near.filter_map(|it| Some((it, it.fix(source)?))).take(MOST_FIXES).filter_map(offer).map(Into::into).collect()
    }
}
