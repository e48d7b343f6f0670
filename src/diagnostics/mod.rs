//! Errors and warnings as data. Their words are in [`catalogue`], their looks in [`render`].

pub mod catalogue;
pub mod render;
pub mod spelling;
mod wording;

use std::collections::HashSet;

use crate::source::Span;
pub use wording::{Locale, Phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Lexical,
    Syntax,
    Semantic,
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
        Diagnostic { message: self, span, help: None, related: None }
    }
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub message: Message,
    pub span: Span,
    pub help: Option<Phrase>,
    /// Another place that explains this one, such as an earlier declaration.
    pub related: Option<(Span, Phrase)>,
}

impl Diagnostic {
    pub fn with_help(self, help: impl Into<Option<Phrase>>) -> Diagnostic {
        Diagnostic { help: help.into(), ..self }
    }

    pub fn with_related(self, span: Span, label: Phrase) -> Diagnostic {
        Diagnostic { related: Some((span, label)), ..self }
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
