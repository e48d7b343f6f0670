//! Declaring variables and constants, and finding what a name means.

use super::defaults::fitted;
use super::lowering::{Item, Lowering, Typed};
use super::types::{Length, Ty};
use crate::diagnostics::Message;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, ExprKind, StmtKind, Var, VarId};
use crate::syntax::Node;

#[derive(Clone)]
pub struct Binding<'t> {
    /// A declaration or a parameter.
    pub node: Node<'t>,
    /// A variable; or, in a parameter's length, an earlier argument.
    pub value: Typed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lock {
    LoopVariable,
    /// Only its parts may change.
    RunOver,
}

impl<'t> Lowering<'t> {
    pub fn is_declared(&self, name: &str) -> bool {
        self.variables.get(name).is_some() || self.items.contains_key(name)
    }

    pub fn variable(&mut self, node: Node) -> Typed {
        let name = node.text();
        if let Some(Binding { value, .. }) = self.variables.get(name) {
            self.walk.naming.refer(node.span(), &value.expr);
            return Typed::new(self.at(node).relocated(value.expr.clone()), value.ty.clone());
        }
        let help = match self.items.get(name) {
            Some((Item::Routine(_), _)) => Some(hints::form(format!("summon {name} granting … to the knight"))),
            None if let Some(truth) = self.truth(node, name) => return truth,
            _ => self.walk.names.suggest(name, self.variables.names()),
        };
        self.walk.report_unknown(node, errors::unknown_name(name), help);
        Typed::wrong(node)
    }

    /// Why the variable `name`, or a part of it, cannot be changed here.
    pub fn lock_on(&self, name: Node, is_whole: bool) -> Option<Message> {
        let Some(binding) = self.variables.get(name.text()) else { return Some(errors::not_assignable()) };
        let is_locked = |lock: Lock| binding.value.expr.var().is_some_and(|var| self.locks.contains(&(var, lock)));
        match () {
            _ if binding.node.starts_with("const") => Some(errors::assigned_constant(name.text())),
            _ if is_locked(Lock::LoopVariable) => Some(errors::assigned_loop_variable(name.text())),
            _ if is_whole && is_locked(Lock::RunOver) => Some(errors::assigned_collection(name.text())),
            _ => None,
        }
    }

    /// Makes `var` what the declaration or parameter at `node` names.
    pub fn bind(&mut self, node: Node<'t>, var: VarId, ty: Ty) {
        let name = node.field("name");
        if let Some(earlier) = self.variables.get_here(name.text()) {
            return self.walk.report_duplicate(name, earlier.node.field("name"));
        }
        let is_protected = |outer: &&Binding| {
            let is_running = |var| self.locks.contains(&(var, Lock::LoopVariable));
            !self.is_draft && (outer.node.kind() == "parameter" || outer.value.expr.var().is_some_and(is_running))
        };
        let item = self.items.get(name.text()).filter(|(item, _)| !self.is_draft || matches!(item, Item::Alias(_)));
        let variable = self.variables.get(name.text()).filter(is_protected).map(|outer| outer.node.field("name"));
        if let Some(hidden) = item.map(|(_, name)| *name).or(variable) {
            let error = errors::forbidden_hiding(name.text()).at(name.span());
            self.walk.report_misplaced(error.with_related(hidden.span(), hints::declared_here()));
        }
        let written = Vec::from_iter(node.field("type").text().split_whitespace());
        self.walk.naming.declare(name.span(), var, written.join(" "));
        let value = Typed::new(self.at(name).expr(ExprKind::Var(var), ty.ir()), ty);
        self.variables.declare(name.text(), Binding { node, value });
    }

    pub fn declaration(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, name) = (self.at(node), node.field("name"));
        let ty = self.evaluated_type(node, out);
        // The value keeps the length of a chest, but not that of a miracle.
        let ty = ty.map_lengths(&mut |length, is_miracle| match length.0.as_deref() {
            Some(changing) if is_miracle && !self.is_steady(changing) => {
                Length::of(self.walk.vars.hold(changing.clone(), &format!("{}_capacity", name.text()), out))
            }
            _ => length.clone(),
        });
        let value = node.optional("value").map(|value| self.stored(value, &ty));
        let at_once = value.as_ref().map_or_else(|| Some(ty.default_value(at)), |value| fitted(value, &ty));

        let var = self.walk.vars.add(Var {
            alias: self.alias_named(node.field("type")),
            is_read_only: node.starts_with("const") && at_once.is_some(),
            top_level: self.is_main_block.then(|| name.span()),
            ..Var::new(name.text(), ty.ir())
        });
        let kept = ty.map_lengths(&mut |length, _| match length.0.as_deref() {
            Some(known) if self.is_steady(known) => length.clone(),
            _ => Length::default(),
        });
        let later = value.filter(|_| at_once.is_none());
        out.push(at.stmt(StmtKind::Let(var, Some(at_once.unwrap_or_else(|| ty.default_value(at))))));
        if let Some(value) = later {
            self.store(Typed::new(at.expr(ExprKind::Var(var), ty.ir()), kept.clone()), value, out);
        }
        self.bind(node, var, kept);
    }

    /// Whether a length will stay what it is.
    fn is_steady(&self, length: &Expr) -> bool {
        let may_change = |var: VarId| !self.walk.vars[var].is_read_only && !self.walk.vars[var].is_temporary;
        !length.any(|part| part.var().is_some_and(may_change) || part.cell().is_some())
    }
}
