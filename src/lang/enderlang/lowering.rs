//! The state of one walk over the tree.

use std::collections::HashMap;
use std::rc::Rc;

use super::inference::Memory;
use super::routines::Signature;
use super::types::{StructId, Ty};
use crate::check::nodes::unknown;
use crate::check::scopes::Scopes;
use crate::check::walk::Walk;
use crate::diagnostics::{Message, Phrase};
use crate::ir::{Expr, Type, VarId};
use crate::source::{Source, Span};
use crate::syntax::{Node, Tree};

pub struct Lowering<'a, 't> {
    pub walk: Walk<'t>,
    pub memory: &'a mut Memory<'t>,

    pub variables: Scopes<Binding<'t>>,
    /// Each with the node that named it.
    pub structures: Scopes<(StructId, Node<'t>)>,
    pub routines: Scopes<Rc<Signature<'t>>>,
    /// The structures that this pass made for literals that fit no other.
    pub unnamed: Vec<StructId>,
    /// What each structure has been found to be in the IR.
    pub records: HashMap<StructId, Type>,
    /// Each constant's value, worked out as far as it can be.
    pub constants: HashMap<VarId, Expr>,
    /// The conversions of known values that are sure to fault.
    pub failing_conversions: Vec<Span>,

    /// The result of the routine being lowered.
    pub result: Option<Ty>,
    pub level: Level,
    /// How many of each are around the expression being lowered.
    pub cauldrons: usize,
    pub swords: usize,
}

/// Where a declaration is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Global,
    /// Directly in `spawn`.
    Main,
    Inner,
}

/// What a name stands for: a variable or, inside a `painting`, a field of one.
#[derive(Clone)]
pub struct Binding<'t> {
    pub name: Node<'t>,
    pub place: Expr,
    pub ty: Ty,
}

/// An expression, and what the IR does not tell of it.
#[derive(Clone)]
pub struct Typed {
    pub expr: Expr,
    pub ty: Ty,
    pub form: Form,
}

#[derive(Clone, PartialEq)]
pub enum Form {
    Place,
    /// A float literal, perhaps negated, as a `pumpkin` would print it.
    Decimal(String),
    Other,
}

impl Typed {
    pub fn new(expr: Expr, ty: Ty) -> Typed {
        Typed { expr, ty, form: Form::Other }
    }

    /// What is wrong, or what this pass cannot tell the type of.
    pub fn wrong(node: Node) -> Typed {
        Typed::new(unknown(node), Ty::Unknown)
    }
}

/// What the surroundings of an expression tell a literal or a conversion.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Nothing,
    /// It is an operand of an operator.
    Operand,
    Stored(&'a Ty),
}

impl<'a, 't> Lowering<'a, 't> {
    pub fn new(source: &'t Source, tree: &'t Tree, memory: &'a mut Memory<'t>) -> Lowering<'a, 't> {
        let declarations = ["declarator", "constant", "parameter", "header", "structure_definition"];
        Lowering {
            walk: Walk::new(source, tree, super::grammar(), &declarations),
            memory,
            variables: Scopes::default(),
            structures: Scopes::default(),
            routines: Scopes::default(),
            unnamed: Vec::new(),
            records: HashMap::new(),
            constants: HashMap::new(),
            failing_conversions: Vec::new(),
            result: None,
            level: Level::Global,
            cauldrons: 0,
            swords: 0,
        }
    }

    pub fn refuse(&mut self, node: Node, message: Message, help: impl Into<Option<Phrase>>) -> Typed {
        Typed::new(self.walk.refuse(node, message, help), Ty::Unknown)
    }
}
