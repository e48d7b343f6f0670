//! Changing a place: assignments, steps and input.

use super::anvils::Mode;
use super::conversions::is_possible;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::builtin::REPLACE_ITEMS;
use crate::ir::{Block, Expr, Op, Stmt, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    fn place(&mut self, node: Node<'t>) -> Typed {
        let place = self.value(node, Wanted::Nothing);
        match place.expr.root().map(|root| &self.walk.vars[root]) {
            // A step copies its place, so steps of a wrong step would grow exponentially.
            None if place.ty == Ty::Unknown => Typed::wrong(node),
            _ if place.ty == Ty::Unknown => place,
            Some(constant) if constant.is_read_only => {
                self.refuse(node, errors::assigned_constant(&constant.name), None)
            }
            _ if place.form != Form::Place => self.refuse(node, errors::not_assignable(), None),
            _ => place,
        }
    }

    pub fn assignment(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, mut place, right) = (At::of(node), self.place(node.field("target")), node.field("value"));
        let value = if let Some(second) = node.optional("second") {
            let first = self.value(right, Wanted::Nothing);
            self.pair(first, second)
        } else if node.field("operator").kind() == "=" {
            self.destined(right, &place.ty)
        } else {
            self.walk.vars.make_reusable(&mut place.expr, out);
            match self.value(right, Wanted::Operand) {
                // It is the right side that fixes an open type.
                right if matches!(place.ty, Ty::Open(_)) => right,
                right => self.binary(node, place.clone(), right),
            }
        };
        let mut value = self.store(value, &place.ty);
        out.push(match place.ty {
            Ty::Bundle(_) => {
                // As in any other store, the value comes before the indices are checked.
                let mut setup = Block::new();
                if !place.expr.indices().is_empty() && !value.is_repeatable() {
                    self.walk.vars.spill(&mut value, "items", &mut setup);
                }
                at.eval(at.builtin(&REPLACE_ITEMS, [place.expr.lend(), value.after(setup)], Type::Nothing))
            }
            _ => at.assign(place.expr, value),
        });
    }

    /// Gives the place of a `++` or `--`, and its store.
    pub fn step(&mut self, node: Node<'t>, setup: &mut Block) -> (Typed, Stmt) {
        let (at, sign, mut place) = (At::of(node), node.field("operator").kind(), self.place(node.field("target")));
        match &place.ty {
            Ty::Int | Ty::Float | Ty::Unknown => {}
            Ty::Open(slot) => _ = self.memory.pass.used_as_integer.insert(*slot),
            other => {
                let error = errors::bad_operand(sign, self.describe(other));
                place = self.refuse(node, error, None);
            }
        }
        self.walk.vars.make_reusable(&mut place.expr, setup);
        let one = at.value(if place.ty == Ty::Float { Value::Float(1.0) } else { Value::Int(1) });
        let value = at.binary(place.expr.clone(), if sign == "++" { Op::Add } else { Op::Subtract }, one);
        let store = at.assign(place.expr.clone(), value);
        (place, store)
    }

    pub fn step_value(&mut self, node: Node<'t>) -> Typed {
        let mut setup = Block::new();
        let (Typed { mut expr, ty, .. }, store) = self.step(node, &mut setup);
        if node.kind() == "postfix_step" {
            let hint = expr.var().map_or("old".to_owned(), |var| format!("old_{}", self.walk.vars[var].name));
            self.walk.vars.spill(&mut expr, &hint, &mut setup);
        }
        setup.push(store);
        Typed::new(Expr { span: node.span(), ..expr }.after(setup), ty)
    }

    pub fn read(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, place) = (At::of(node), self.place(node.field("target")));
        let line = Typed::new(at.op(Op::ReadLine, [], Type::Text), Ty::Text);
        let value = match &place.ty {
            ty if is_possible(&Ty::Text, ty) => self.convert_in_mode(at, line, ty, Mode::Truncate),
            ty if ty.is_undecided() => {
                self.memory.pass.read.extend(ty.slot());
                Typed::wrong(node).expr
            }
            ty => {
                let error = errors::wrong_kind("villager_request", terms::a_single_value(), self.describe(ty));
                self.refuse(node.field("target"), error, None).expr
            }
        };
        out.push(at.assign(place.expr, value));
    }
}
