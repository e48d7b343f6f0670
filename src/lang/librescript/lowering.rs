//! The state of the walk over the tree, and its top level.

use std::rc::Rc;

use super::NOTATION;
use super::classes::Class;
use super::routines::Signature;
use crate::check::scopes::Scopes;
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::Diagnostic;
use crate::ir::{Block, CellId, Expr, Program, Type, VarId};
use crate::source::Source;
use crate::syntax::{Node, Tree};

pub struct Lowering<'t> {
    pub walk: Walk<'t>,
    /// By their name with its sigil, each with the node that named it.
    pub variables: Scopes<(VarId, Node<'t>)>,
    pub functions: Scopes<Rc<Signature<'t>>>,
    /// One for each kind of cell.
    pub classes: Vec<Class<'t>>,
    pub class_ids: Scopes<CellId>,
    pub frame: Frame,
    pub is_top_level: bool,
}

/// What belongs to the routine being lowered.
#[derive(Clone, Default)]
pub struct Frame {
    pub result: Option<Type>,
    pub class: Option<CellId>,
    pub this: Option<Expr>,
    /// A bare `devolver` then gives the instance.
    pub is_constructor: bool,
}

impl<'t> Lowering<'t> {
    pub fn new(source: &'t Source, tree: &'t Tree) -> Lowering<'t> {
        Lowering {
            walk: Walk::new(
                source,
                tree,
                super::grammar(),
                &["declaration", "parameter", "function", "field", "method"],
            ),
            variables: Scopes::default(),
            functions: Scopes::default(),
            classes: Vec::new(),
            class_ids: Scopes::default(),
            frame: Frame::default(),
            is_top_level: true,
        }
    }

    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let (root, preamble, mut main) = (self.walk.tree.root(), self.walk.preamble(), Block::new());
        self.declare_classes();
        let nodes = root.children().filter(|item| item.kind() == "function");
        let functions: Vec<_> = nodes.map(|node| self.declare_function(node)).collect();

        let mut in_order = functions.iter();
        for item in root.children() {
            match (item.kind() == "function").then(|| in_order.next()).flatten() {
                Some(function) => self.walk.routines[function.id.0 as usize].trivia = self.walk.comments_outside(item),
                None => self.statement(item, &mut main),
            }
        }
        // The bodies come last, since they see every global, and a global's type may come from its value.
        functions.iter().for_each(|function| self.function_body(function));
        (0..self.classes.len() as u32).for_each(|cell| self.class_body(CellId(cell)));
        self.walk.finish(&NOTATION, preamble, main)
    }
}
