//! CraftCode. docs/craftcode.md describes the language.
//!
//! [`Lowering`] checks the tree and builds the IR in one walk; its methods are named after the
//! grammar's rules, and spread over the modules below by subject. The walk is repeated until
//! [inference](crate::check::inference) has nothing left open.

mod advice;
mod assignments;
mod builtins;
mod coercion;
mod control;
mod declarations;
mod expressions;
mod glossary;
mod lexicon;
mod literals;
mod lowering;
mod operators;
mod program;
mod routines;
mod statements;
mod temperatures;
mod types;

use crate::check::trivia::Comments;
use crate::diagnostics::Diagnostic;
use crate::ir::{Notation, Program};
use crate::source::Source;
use crate::syntax::Tree;
pub use glossary::GLOSSARY;
pub use lexicon::grammar;
use lowering::{Input, Lowering, Memory};

const NOTATION: Notation = Notation {
    true_word: "Encendido",
    false_word: "Apagado",

    set: ["{: ", " :}"],
    record: ["{* ", " *}"],
    file: ["{/ ", " /}"],

    quotes_elements: true,
    quotes_fields: true,
    ..Notation::PLAIN
};

pub fn lower(source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
    let input = Input { source, tree, comments: Comments::new(source, tree) };
    let mut memory = Memory::default();
    loop {
        let (program, mut diagnostics) = Lowering::new(&input, &mut memory).program();
        if memory.finish_pass(diagnostics.iter().any(Diagnostic::is_error)) {
            diagnostics.extend(literals::malformed(tree));
            return (program, diagnostics);
        }
    }
}
