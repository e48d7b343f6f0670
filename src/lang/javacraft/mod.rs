//! JavaCraft. docs/javacraft.md describes the language.
//!
//! Every type is written, so [`Lowering`] checks the tree and builds the IR in a single walk. Its methods
//! are named after the grammar's rules, and spread over the modules below by subject.

mod advice;
mod calls;
mod collections;
mod control;
mod expressions;
mod glossary;
mod lexicon;
mod literals;
mod lowering;
mod numbers;
mod operators;
mod routines;
mod statements;
mod stores;
mod types;
mod variables;

use crate::diagnostics::Diagnostic;
use crate::ir::{FloatLayout, Notation, Program};
use crate::source::Source;
use crate::syntax::Tree;
pub use glossary::GLOSSARY;
pub use lexicon::grammar;
use lowering::Lowering;

const NOTATION: Notation = Notation {
    record: ["{ ", " }"],
    floats: FloatLayout::Scientific,
    quotes_fields: true,
    names_records: true,
    ..Notation::PLAIN
};

pub fn lower(source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
    let (program, mut diagnostics) = Lowering::new(source, tree).program();
    diagnostics.extend(literals::malformed(tree));
    (program, diagnostics)
}
