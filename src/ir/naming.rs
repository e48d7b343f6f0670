//! Which variable each name in the source stands for. Only reports and editors ask.

use super::{Expr, VarId};
use crate::source::Span;

#[derive(Debug, Default)]
pub struct Naming {
    /// With the type in the language's words. A routine that is compiled for several types declares a name once for each.
    pub declarations: Vec<(Span, VarId, String)>,
    pub uses: Vec<(Span, VarId)>,
    /// The names that stand for a field of a record that a statement has opened.
    pub bare_fields: Vec<Span>,
}

impl Naming {
    pub fn declare(&mut self, name: Span, var: VarId, ty: String) {
        self.declarations.push((name, var, ty));
    }

    /// `meaning` is a variable, or a field.
    pub fn refer(&mut self, name: Span, meaning: &Expr) {
        match meaning.var() {
            Some(var) => self.uses.push((name, var)),
            None => self.bare_fields.push(name),
        }
    }
}
