//! Fire Link, in its draft and finished dialects. docs/firelink.md describes the language.
//!
//! [`Lowering`] checks the tree and builds the IR in one walk; its methods are named after the grammar's rules, and
//! spread over the modules below by subject.

mod advice;
mod aggregates;
mod arrows;
mod calls;
mod conversions;
mod defaults;
mod expressions;
mod glossary;
mod input;
mod lexicon;
mod literals;
mod logic;
mod loops;
mod lowering;
mod operators;
mod places;
mod routines;
mod statements;
mod stores;
mod types;
mod variables;
mod written_types;

use crate::diagnostics::Diagnostic;
use crate::ir::{FloatLayout, Notation, Program};
use crate::source::Source;
use crate::syntax::Tree;
pub use glossary::GLOSSARY;
pub use lexicon::grammar;
use lowering::Lowering;

const FINISHED: Notation = Notation {
    true_word: "lit",
    false_word: "unlit",
    unknown_word: "undiscovered",
    null_word: "abyss",
    pointer_word: "arrow",
    field_sign: " <<= ",
    array: ["<$", "$>"],
    set: ["{$", "$}"],
    floats: FloatLayout::UnsignedZero,
    ..Notation::PLAIN
};

const DRAFT: Notation = Notation { unknown_word: "unknown", ..FINISHED };

pub fn lower(source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
    let mut openers = tree.nodes().filter(|node| node.kind() == lexicon::OPENER);
    let is_draft = openers.any(|opener| !opener.text().ends_with("somewhere"));
    let (program, mut diagnostics) = Lowering::new(source, tree, is_draft).program();
    diagnostics.extend(literals::malformed(tree, is_draft));
    (program, diagnostics)
}
