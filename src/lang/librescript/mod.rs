//! LibreScript. docs/librescript.md describes the language.
//!
//! [`Lowering`] checks the tree and builds the IR in one walk; its methods are named after the grammar's rules, and
//! spread over the modules below by subject. The language's types are the IR's own.

mod advice;
mod assignments;
mod built_ins;
mod calls;
mod classes;
mod conversions;
mod dynamic;
mod expressions;
mod glossary;
mod lexicon;
mod lowering;
mod operators;
mod places;
mod routines;
mod statements;
mod switch;
mod types;
mod variables;

use crate::check::literals;
use crate::diagnostics::Diagnostic;
use crate::ir::{FloatLayout, Notation, Program};
use crate::source::Source;
use crate::syntax::{Tree, unclosed_literal};
pub use glossary::GLOSSARY;
pub use lexicon::grammar;
use lowering::Lowering;

const NOTATION: Notation = Notation {
    true_word: "verdadero",
    false_word: "falso",
    null_word: "nulo",
    pointer_word: "[object Object]",
    tag_words: ["numero", "texto", "booleano", "arreglo", "registro", "instancia"],
    separator: ",",
    array: ["", ""],
    floats: FloatLayout::Script,
    ..Notation::PLAIN
};

pub fn lower(source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
    let (program, mut diagnostics) = Lowering::new(source, tree).program();
    diagnostics.extend(literals::malformed(tree, |node, _| match node.kind() {
        "number" => literals::float(node, node.text()).err(),
        kind => Some(unclosed_literal(kind)?.at(node.span()).into()),
    }));
    (Program { has_only_floats: true, ..program }, diagnostics)
}
