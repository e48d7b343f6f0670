//! The state of the walk over the tree, and its top level.

use std::collections::HashMap;
use std::rc::Rc;

use super::arrows::Cells;
use super::routines::Signature;
use super::types::Ty;
use super::variables::{Binding, Lock};
use super::{DRAFT, FINISHED};
use crate::check::nodes::{At, unknown};
use crate::check::scopes::Scopes;
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::ir::{AliasId, Block, Expr, ExprKind, Program, VarId};
use crate::source::{Line, Source};
use crate::syntax::{Node, Tree};

pub struct Lowering<'t> {
    pub walk: Walk<'t>,
    pub is_draft: bool,
    /// Aliases and routines share one name space. Each is with the node that named it.
    pub items: HashMap<&'t str, (Item<'t>, Node<'t>)>,
    /// Indexed by [`AliasId`].
    pub aliased: Vec<Ty>,
    pub cells: Cells,
    pub variables: Scopes<Binding<'t>>,
    /// What the loops around the statement being lowered keep it from changing.
    pub locks: Vec<(VarId, Lock)>,
    /// The result of the routine being lowered.
    pub result: Option<Ty>,
    pub is_main_block: bool,
    /// Of the statement, declaration, guard or label being lowered. Every fault in it is on that line.
    pub line: Line,
    /// How many parameters' lengths are being worked out, each for a call in the one before.
    pub nested_bindings: usize,
    /// Where each call starts, in order.
    calls: Vec<u32>,
}

#[derive(Clone)]
pub enum Item<'t> {
    Alias(AliasId),
    Routine(Rc<Signature<'t>>),
}

/// An expression, and what the IR does not tell of it.
#[derive(Clone)]
pub struct Typed {
    pub expr: Expr,
    pub ty: Ty,
    /// It is arithmetic on small integers, and may have left their range.
    pub is_unchecked: bool,
}

impl Typed {
    pub fn new(expr: Expr, ty: Ty) -> Typed {
        Typed { expr, ty, is_unchecked: false }
    }

    pub fn wrong(node: Node) -> Typed {
        Typed::new(unknown(node), Ty::Unknown)
    }

    /// What stands for something that cannot be made of this, for an error that has been reported.
    pub fn spoiled(&self) -> Typed {
        Typed::new(self.expr.with(ExprKind::Wrong, Ty::Unknown.ir()), Ty::Unknown)
    }
}

impl<'t> Lowering<'t> {
    pub fn new(source: &'t Source, tree: &'t Tree, is_draft: bool) -> Lowering<'t> {
        Lowering {
            walk: Walk::new(source, tree, super::grammar(), &["declaration", "parameter", "routine", "alias"]),
            is_draft,
            items: HashMap::new(),
            aliased: Vec::new(),
            cells: Cells::default(),
            variables: Scopes::default(),
            locks: Vec::new(),
            result: None,
            is_main_block: false,
            line: 1,
            nested_bindings: 0,
            calls: tree.nodes().filter(|node| node.kind() == "call").map(|call| call.span().start).collect(),
        }
    }

    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let root = self.walk.tree.root();
        let preamble = self.walk.comments_around(root.tokens().next().unwrap_or(root));
        let of_kind = |kind| root.children().filter(move |item| item.kind() == kind);
        of_kind("alias").for_each(|alias| self.alias(alias));
        let signatures = Vec::from_iter(of_kind("routine").map(|routine| self.declare_routine(routine)));
        signatures.iter().for_each(|signature| self.routine_body(signature));
        let main = self.in_scope(|this| {
            this.is_main_block = true;
            this.block_in_place(root.field("body"))
        });
        self.walk.finish(if self.is_draft { &DRAFT } else { &FINISHED }, preamble, main)
    }

    pub fn declare_item(&mut self, name: Node<'t>, item: Item<'t>) {
        match self.items.get(name.text()) {
            Some(&(_, earlier)) => self.walk.report_duplicate(name, earlier),
            None => drop(self.items.insert(name.text(), (item, name))),
        }
    }

    pub fn at(&self, node: Node) -> At {
        At::on_line(node.span(), self.line)
    }

    /// Calls are all that can have effects in an expression.
    pub fn has_call(&self, node: Node) -> bool {
        let first = self.calls.partition_point(|&start| start < node.span().start);
        self.calls.get(first).is_some_and(|&start| start < node.span().end)
    }

    /// Evaluates `value` in `setup`, unless it is a literal.
    pub fn hold(&mut self, value: &mut Expr, hint: &str, setup: &mut Block) {
        if value.literal().is_none() && !value.is_null() {
            unfold(value, setup);
            self.walk.vars.spill(value, hint, setup);
        }
    }

    pub fn refuse(&mut self, node: Node, message: Message, help: impl Into<Option<Phrase>>) -> Typed {
        Typed::new(self.walk.refuse(node, message, help), Ty::Unknown)
    }
}

/// Moves the statements that `value` starts with to `setup`.
pub fn unfold(value: &mut Expr, setup: &mut Block) {
    while let ExprKind::After(first, rest) = &mut value.kind {
        setup.append(first);
        *value = rest.take();
    }
}
