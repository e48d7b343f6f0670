//! The state of the walk over the tree, and its top level.

use std::collections::HashMap;

use super::NOTATION;
use super::routines::Signature;
use super::types::{Struct, Ty};
use super::variables::Binding;
use crate::check::nodes::unknown;
use crate::check::scopes::Scopes;
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::catalogue::{errors, hints};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::ir::{Block, Expr, Program, RoutineId};
use crate::source::Source;
use crate::syntax::{Node, Tree};

pub struct Lowering<'t> {
    /// It has an alias for each of `structs`, and starts with a routine for each of `signatures`.
    pub walk: Walk<'t>,
    pub structs: Vec<Struct<'t>>,
    pub signatures: Vec<Signature<'t>>,
    /// These three are by [`key`].
    pub struct_numbers: HashMap<String, usize>,
    pub routine_ids: HashMap<String, RoutineId>,
    pub globals: HashMap<String, Binding<'t>>,
    pub frame: Frame<'t>,
}

/// The state that belongs to one body: the top level's or a routine's.
#[derive(Default)]
pub struct Frame<'t> {
    /// The routine's result. The top level has none.
    pub result: Option<Ty>,
    /// Whether a global can be used before its declaration.
    pub sees_all_globals: bool,
    pub variables: Scopes<Binding<'t>>,
}

/// An expression, and what the IR does not tell of it.
pub struct Typed {
    pub expr: Expr,
    pub ty: Ty,
    /// It is an `int` or a `char`, or arithmetic on nothing else, so that it can be stored in an `int`.
    pub is_formula: bool,
}

impl Typed {
    pub fn new(expr: Expr, ty: Ty) -> Typed {
        Typed { expr, is_formula: matches!(ty, Ty::Int | Ty::Char), ty }
    }

    pub fn wrong(node: Node) -> Typed {
        Typed::new(unknown(node), Ty::Unknown)
    }
}

/// What tells one name from another. A letter outside ASCII is an error, and then does not count.
pub fn key(name: Node) -> String {
    name.text().chars().filter(char::is_ascii).map(|letter| letter.to_ascii_lowercase()).collect()
}

impl<'t> Lowering<'t> {
    pub fn new(source: &'t Source, tree: &'t Tree) -> Lowering<'t> {
        let declarations = ["declaration", "list_declaration", "parameter", "field_declaration"];
        Lowering {
            walk: Walk::new(source, tree, super::grammar(), &declarations),
            structs: Vec::new(),
            signatures: Vec::new(),
            struct_numbers: HashMap::new(),
            routine_ids: HashMap::new(),
            globals: HashMap::new(),

            frame: Frame::default(),
        }
    }

    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let root = self.walk.tree.root();
        self.declare_structs();
        root.children().for_each(|item| self.declare_routine_or_global(item));

        let preamble = self.walk.preamble();
        let (mut main, mut start, mut first_start) = (Block::new(), Block::new(), None);
        for item in root.children() {
            match item.kind() {
                "routine" => self.routine(item),
                "start" => {
                    let mut call = Block::new();
                    self.frame.sees_all_globals = true;
                    self.statement(item, &mut call);
                    self.frame.sees_all_globals = false;
                    match first_start {
                        None => (start, first_start) = (call, Some(item.span())),
                        Some(first) => self
                            .walk
                            .report(errors::second_start().at(item.span()).with_related(first, hints::first_here())),
                    }
                }
                _ => self.statement(item, &mut main),
            }
        }
        main.append(&mut start);
        let (program, diagnostics) = self.walk.finish(&NOTATION, preamble, main);
        (Program { shares_arrays: true, ..program }, diagnostics)
    }

    pub fn refuse(&mut self, node: Node, message: Message, help: impl Into<Option<Phrase>>) -> Typed {
        Typed::new(self.walk.refuse(node, message, help), Ty::Unknown)
    }
}
