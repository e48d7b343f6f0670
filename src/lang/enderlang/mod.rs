//! EnderLang. docs/enderlang.md describes the language.
//!
//! [`Lowering`] checks the tree and builds the IR in one walk; its methods are named after the grammar's
//! rules, and spread over the modules below by subject. The walk is repeated until [`Memory`] stops changing.

mod advice;
mod anvils;
mod assignments;
mod built_ins;
mod bundles;
mod constants;
mod control;
mod conversions;
mod declarations;
mod expressions;
mod glossary;
mod inference;
mod lexicon;
mod literals;
mod lowering;
mod operators;
mod program;
mod routines;
mod sets;
mod statements;
mod structures;
mod types;
mod wrappers;

use crate::diagnostics::Diagnostic;
use crate::ir::{FloatLayout, Notation, Program};
use crate::source::Source;
use crate::syntax::Tree;
pub use glossary::GLOSSARY;
use inference::Memory;
pub use lexicon::grammar;
use lowering::Lowering;

const NOTATION: Notation = Notation { floats: FloatLayout::Unbounded, ..Notation::PLAIN };

pub fn lower(source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
    let (mut memory, malformed) = (Memory::default(), literals::malformed(tree));
    loop {
        let (program, mut diagnostics) = Lowering::new(source, tree, &mut memory).program();
        diagnostics.extend(malformed.iter().chain(&memory.errors).cloned());
        if memory.finish_pass(!tree.damaged().is_empty() || diagnostics.iter().any(Diagnostic::is_error)) {
            return (program, diagnostics);
        }
    }
}
