//! Names ignore case, so a local `total` hides a global `TOTAL`. The errors that follow say so.

use std::collections::HashMap;

use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::hints;
use crate::source::{Line, Source};
use crate::syntax::Node;

/// For each line, a name that is spelled like a hidden variable, and the declaration that it really means.
#[derive(Default)]
pub struct Hidings<'t>(HashMap<Line, (Node<'t>, Node<'t>)>);

impl<'t> Hidings<'t> {
    pub fn note(&mut self, used: Node<'t>, meant: Node<'t>) {
        self.0.entry(used.line()).or_insert((used, meant));
    }

    pub fn explain(&self, diagnostics: &mut [Diagnostic], source: &Source) {
        for error in diagnostics.iter_mut().filter(|it| it.is_error() && it.related.is_none()) {
            let hiding = self.0.get(&source.line(error.span.start));
            error.related = hiding.map(|(used, meant)| (meant.span(), hints::hides_by_case(used.text())));
        }
    }
}
