//! Declaring variables and constants, finding what a name means, and changing a place.

use super::lowering::{Lowering, Typed, key};
use super::stores::duplicated;
use super::types::{Ty, default_value};
use crate::check::nodes::{expr_at, op_at};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Value, Var, VarId};
use crate::syntax::Node;

#[derive(Clone)]
pub struct Binding<'t> {
    pub var: VarId,
    ty: Ty,
    name: Node<'t>,
}

impl<'t> Lowering<'t> {
    pub fn bind(&mut self, name: Node<'t>, ty: Ty) -> Binding<'t> {
        let var = self.walk.vars.add(Var::new(name.text(), self.ir_type(&ty)));
        self.walk.naming.declare(name.span(), var, self.describe(&ty));
        Binding { var, ty, name }
    }

    fn declared(&mut self, node: Node<'t>) -> Binding<'t> {
        let written = node.field("type");
        let ty = if self.walk.tree.is_edited(node.span().through(written.span())) {
            Ty::Unknown
        } else {
            self.written_type(written)
        };
        let binding = self.bind(node.field("name"), ty);
        self.walk.vars[binding.var].is_read_only = node.starts_with("const");
        binding
    }

    pub fn declare_global(&mut self, node: Node<'t>) {
        let name = node.field("name");
        if !self.globals.contains_key(&key(name)) {
            let binding = self.declared(node);
            let var = &mut self.walk.vars[binding.var];
            (var.storage, var.top_level) = (Storage::Global(default_value(&var.ty, name)), Some(name.span()));
            self.globals.insert(key(name), binding);
        }
    }

    pub fn declaration(&mut self, node: Node<'t>) -> StmtKind {
        let name = node.field("name");
        let global = self.globals.get(&key(name)).filter(|global| global.name.id() == name.id()).cloned();
        let binding = global.unwrap_or_else(|| self.declared(node));
        let mut value = match node.optional("value") {
            Some(value) => self.stored(value, &binding.ty),
            None => default_value(&self.walk.vars[binding.var].ty, name),
        };
        if node.starts_with("const") {
            value = duplicated(value);
            if matches!(binding.ty, Ty::List(_)) {
                self.walk.report(
                    errors::constant_list().at(name.span()).with_help(hints::form("List<int> l = new List();")),
                );
            }
        }

        if let Some(earlier) = self.frame.variables.get_here(&key(name)) {
            self.walk.report_duplicate(name, earlier.name);
            return StmtKind::Nothing;
        }
        self.frame.variables.declare(&key(name), binding.clone());
        StmtKind::Let(binding.var, Some(value))
    }

    pub fn identifier(&mut self, node: Node<'t>) -> Typed {
        let (name, sees_all_globals) = (key(node), self.frame.sees_all_globals);
        if let Some(found) = self.frame.variables.get(&name).or(self.globals.get(&name).filter(|_| sees_all_globals)) {
            let read = expr_at(node, ExprKind::Var(found.var), self.walk.vars[found.var].ty.clone());
            self.walk.naming.refer(node.span(), &read);
            let is_spelled_so = |binding: &Binding| binding.name.text() == node.text();
            if !is_spelled_so(found)
                && self.frame.variables.all_named(&name).chain(self.globals.get(&name)).any(is_spelled_so)
            {
                let warning = errors::hidden_by_case(node.text(), found.name.text()).at(node.span());
                self.walk.report(warning.with_related(found.name.span(), hints::declared_here()));
            }
            return Typed::new(read, found.ty.clone());
        }
        let help = match self.globals.get(&name) {
            Some(global) => Some(hints::declared_later(global.name.line())),
            None if self.routine_ids.contains_key(&name) => Some(hints::call_needs_parentheses(node.text())),
            None => {
                let locals = self.frame.variables.meanings();
                let visible = locals.chain(self.globals.values().filter(|_| sees_all_globals));
                self.walk.names.suggest(node.text(), visible.map(|binding| binding.name.text()))
            }
        };
        self.walk.report_unknown(node, errors::unknown_name(node.text()), help);
        Typed::wrong(node)
    }

    pub fn assignment(&mut self, node: Node<'t>) -> StmtKind {
        let place = self.place(node.field("target"), "=");
        let value = self.stored(node.field("value"), &place.ty);
        StmtKind::Assign(place.expr, value)
    }

    /// `++` and `--`.
    pub fn step(&mut self, node: Node<'t>, out: &mut Block) {
        let operator = node.field("operator");
        let Typed { expr: mut place, ty, .. } = self.place(node.field("target"), operator.kind());
        if !ty.is_number() && ty != Ty::Unknown {
            self.walk.report(errors::bad_operand(operator.kind(), self.describe(&ty)).at(operator.span()));
        }
        self.walk.vars.make_reusable(&mut place, out);
        let one = place.with_value(if ty == Ty::Double { Value::Float(1.0) } else { Value::Int(1) });
        let op = if operator.kind() == "++" { Op::Add } else { Op::Subtract };
        let value = op_at(node, op, vec![place.clone(), one], place.ty.clone());
        out.push(Stmt::new(node.line(), StmtKind::Assign(place, value)));
    }

    fn place(&mut self, node: Node<'t>, operator: &str) -> Typed {
        let base = |part: &Node<'t>| part.optional("collection").or(part.optional("record"));
        if std::iter::successors(Some(node), base).last().is_none_or(|root| root.kind() != "identifier") {
            return self.refuse(node, errors::not_a_place(operator), None);
        }
        let place = self.value(node);
        if self.check_changeable(&place.expr) { place } else { Typed::wrong(node) }
    }

    /// Reports a change to a constant, and says whether there is none.
    pub fn check_changeable(&mut self, place: &Expr) -> bool {
        let Some(constant) = place.root().map(|root| &self.walk.vars[root]).filter(|var| var.is_read_only) else {
            return true;
        };
        self.walk.report(errors::assigned_constant(&constant.name).at(place.span));
        false
    }
}
