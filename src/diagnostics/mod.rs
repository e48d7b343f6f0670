//! Errors and warnings as data. Their words are in [`catalogue`], their looks in [`render`].

pub mod catalogue;
pub mod render;
pub mod spelling;
mod wording;

use std::collections::HashSet;

use crate::source::{Source, Span};
pub use wording::{Locale, Phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Lexical,
    Syntax,
    Semantic,
}

impl Kind {
    /// As JSON has it.
    pub fn name(self) -> &'static str {
        match self {
            Kind::Lexical => "lexical",
            Kind::Syntax => "syntax",
            Kind::Semantic => "semantic",
        }
    }
}

/// What is wrong, apart from where.
#[derive(Clone, Debug)]
pub struct Message {
    /// Stable. Its letter tells a lexical (L), syntax (S) or semantic (E) error from a warning (W).
    pub code: &'static str,
    pub text: Phrase,
}

impl Message {
    pub fn at(self, span: Span) -> Diagnostic {
        Diagnostic { message: self, span, help: None, related: None, missing: None }
    }
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub message: Message,
    pub span: Span,
    pub help: Option<Phrase>,
    /// Another place that explains this one, such as an earlier declaration.
    pub related: Option<(Span, Phrase)>,
    /// A token that the source lacks, and where.
    pub missing: Option<(u32, &'static str)>,
}

impl Diagnostic {
    pub fn with_help(self, help: impl Into<Option<Phrase>>) -> Diagnostic {
        Diagnostic { help: help.into(), ..self }
    }

    pub fn with_related(self, span: Span, label: Phrase) -> Diagnostic {
        Diagnostic { related: Some((span, label)), ..self }
    }

    /// The edit that it suggests: what to replace, and with what.
    pub fn fix(&self, source: &Source) -> Option<(Span, String)> {
        let Some(proposal) = self.help.as_ref().and_then(|help| help.proposal.as_ref()) else {
            let (at, token) = self.missing?;
            let blank = if token.starts_with(char::is_alphabetic) { " " } else { "" };
            return Some((Span { start: at, end: at }, format!("{blank}{token}")));
        };
        let Some(old) = &proposal.old else { return Some((self.span, proposal.new.clone())) };
        let line = source.line_span(source.line(self.span.start));
        let starts = source.slice(line).match_indices(old.as_str()).map(|(at, _)| line.start + at as u32);
        let start = starts.min_by_key(|start| start.abs_diff(self.span.start))?;
        Some((Span { start, end: start + old.len() as u32 }, proposal.new.clone()))
    }

    pub fn is_error(&self) -> bool {
        !self.message.code.starts_with('W')
    }

    pub fn kind(&self) -> Kind {
        match self.message.code.chars().next() {
            Some('L') => Kind::Lexical,
            Some('S') => Kind::Syntax,
            _ => Kind::Semantic,
        }
    }
}

/// Puts diagnostics in source order, and drops the repeats left by checking a routine for several types.
pub fn tidy(diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = HashSet::new();
    diagnostics.retain(|diagnostic| seen.insert((diagnostic.span, diagnostic.message.code)));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
}
