//! `=`, `:=`, the compound assignments, `++` and `--`.

use super::declarations::Placement;
use super::lowering::Lowering;
use crate::check::nodes::unknown;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Op, Stmt, StmtKind, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    pub fn assignment(&mut self, node: Node<'t>, placement: Placement, out: &mut Block) {
        let (target, operator) = (node.field("target"), node.field("operator").kind());
        match (operator, target.kind()) {
            (":=", "identifier") if self.lookup(target).is_none() => {
                let value = self.value(node.field("value"));
                self.initialise(target, if node.is_damaged() { unknown(node) } else { value }, placement, out);
                return;
            }
            (":=", "field_expression") => {
                let (record, field) = (target.field("record"), target.field("field"));
                if record.kind() == "identifier" && field.kind() == "identifier" {
                    self.grow(record, field);
                }
            }
            _ => {}
        }

        let mut place = self.place(target);
        let mut value = self.value(node.field("value"));
        if let Some(arithmetic) = operator.strip_suffix('=').filter(|sign| !matches!(*sign, "" | ":")) {
            self.vars.make_reusable(&mut place, out);
            let arithmetic = if arithmetic == "/" && place.ty == Type::Int64 { "//" } else { arithmetic };
            value = self.arithmetic(node, arithmetic, place.clone(), value);
        }
        let value = self.coerce(value, &place.ty);
        out.push(Stmt::new(node.line(), StmtKind::Assign(place, value)));
    }

    /// Lowers `++` or `--` into `out`, and gives the place that then holds the new value.
    pub fn step(&mut self, node: Node<'t>, out: &mut Block) -> Expr {
        let mut place = self.place(node.field("target"));
        let operator = node.field("operator").kind();
        if place.ty.is_undecided() {
            return unknown(node);
        }
        if !place.ty.is_number() {
            return self.refuse(node, errors::bad_operand(operator, self.describe(&place.ty)));
        }
        self.vars.make_reusable(&mut place, out);
        let one = place.with_value(Value::Int(1));
        let value = self.arithmetic(node, &operator[..1], place.clone(), one);
        out.push(Stmt::new(node.line(), StmtKind::Assign(place.clone(), value)));
        Expr { span: node.span(), ..place }
    }

    /// An expression that can be assigned to.
    fn place(&mut self, node: Node<'t>) -> Expr {
        let place = self.value(node);
        let error = match place.root().map(|root| &self.vars[root]) {
            _ if place.op() == Some(&Op::CharAt) => {
                errors::assigned_character().at(node.span()).with_help(hints::rebuild_text())
            }
            Some(var) if var.is_read_only => errors::assigned_constant(&var.name).at(node.span()),
            Some(_) => return place,
            None if place.ty == Type::Unknown => return place,
            None => errors::not_assignable().at(node.span()),
        };
        self.report(error);
        unknown(node)
    }
}
