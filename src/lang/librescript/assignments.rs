//! Assignments, `++` and `--`.

use super::lowering::Lowering;
use super::places::Place;
use crate::check::nodes::{At, unknown};
use crate::diagnostics::catalogue::errors;
use crate::ir::{Block, Expr, Op, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    /// Reports what cannot be changed. An `Objeto` that is in no variable may hold an instance, so it gets one.
    pub fn check_changeable(&mut self, node: Node, place: &mut Place, may_be_temporary: bool, setup: &mut Block) {
        let error = match place.base.root().map(|root| &self.walk.vars[root]) {
            _ if *place.ty() == Type::Unknown => return,
            _ if *place.ty() == Type::Char => errors::assigned_character(),
            _ if place.base.var().is_some() && place.base.var() == self.frame.this.as_ref().and_then(Expr::var) => {
                errors::not_assignable()
            }
            Some(constant) if constant.is_read_only => errors::assigned_constant(format!("$${}", constant.name)),
            _ if place.base.is_place() => return,
            _ if may_be_temporary || !place.steps.is_empty() => {
                return self.walk.vars.spill(&mut place.base, "value", setup);
            }
            _ => errors::not_assignable(),
        };
        *place = Place { base: self.walk.refuse(node, error, None), steps: Vec::new() };
    }

    /// An assignment or a step inside an expression.
    pub fn change_value(&mut self, node: Node<'t>) -> Expr {
        let mut setup = Block::new();
        let value = self.change(node, true, &mut setup).unwrap_or_else(|| unknown(node));
        Expr { span: node.span(), ..value }.after(setup)
    }

    /// An assignment or a step. It gives its value if `is_used`.
    pub fn change(&mut self, node: Node<'t>, is_used: bool, out: &mut Block) -> Option<Expr> {
        let (at, sign, target) = (At::of(node), node.field("operator").kind(), node.field("target"));
        let mut place = self.place(target);
        self.check_changeable(target, &mut place, false, out);
        let (ty, needs_classes) = (place.ty().clone(), self.needs_classes(&place));
        let is_variable = place.base.var().is_some() && place.steps.is_empty();
        let holds_value = needs_classes || (is_used && !is_variable);
        if holds_value {
            self.hold_parts(place.parts(), out);
        } else if sign != "=" {
            self.steady(&mut place, out);
        }

        let mut given = None;
        let mut value = match node.optional("value") {
            Some(right) if sign == "=" => self.stored(right, &ty),
            Some(right) => {
                let (old, right) = (self.read(place.clone()), self.value(right));
                let new = self.binary(node, sign.trim_end_matches('='), old, right);
                self.convert(new, &ty)
            }
            None => {
                let old = self.read(place.clone());
                let mut old = self.operand(node, sign, old, &Type::Float);
                if is_used && node.kind() == "postfix_step" {
                    let hint = old.var().map_or("old".to_owned(), |var| format!("old_{}", self.walk.vars[var].name));
                    self.walk.vars.spill(&mut old, &hint, out);
                    given = Some(old.clone());
                }
                let mut new =
                    at.binary(old, if sign == "++" { Op::Add } else { Op::Subtract }, at.value(Value::Float(1.0)));
                if is_used && given.is_none() && ty == Type::Dynamic {
                    self.walk.vars.spill(&mut new, "value", out);
                    given = Some(new.clone());
                }
                self.convert(new, &ty)
            }
        };
        if holds_value && (needs_classes || given.is_none()) {
            self.walk.vars.spill(&mut value, "value", out);
        }
        let given = given.or_else(|| is_used.then(|| if is_variable { place.base.clone() } else { value.clone() }));
        self.store_inside(place, value, at, out);
        given
    }
}
