//! The operators on numbers, signs and collections, and comparisons.

use std::rc::Rc;

use super::aggregates::Operand;
use super::conversions::{distance, widened};
use super::logic;
use super::lowering::{Lowering, Typed};
use super::types::{Form, Length, Ty};
use crate::check::nodes::{At, concat};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::constants::evaluate;
use crate::ir::builtin::CODES;
use crate::ir::{Comparison, Expr, Op, Type, Value};
use crate::syntax::Node;

/// Adding less than this to a finite float gives a finite float.
const NEGLIGIBLE: f64 = 1e290;

fn ordering(node: Node) -> Option<Comparison> {
    Some(match node.optional("operator")?.kind() {
        "lt" => Comparison::Less,
        "gt" => Comparison::Greater,
        "lte" => Comparison::LessOrEqual,
        "gte" => Comparison::GreaterOrEqual,
        _ => return None,
    })
}

/// The type that both widen to.
pub fn wider<'a>(left: &'a Ty, right: &'a Ty) -> Option<&'a Ty> {
    distance(left, right).map(|_| right).or(distance(right, left).map(|_| left))
}

/// A float without the check that it is finite. A later one will do, since no operation makes it finite again.
fn unchecked(mut number: Expr) -> Expr {
    let is_check = number.op() == Some(&Op::Convert) && number.operands()[0].ty == Type::Float;
    if is_check { number.operands_mut()[0].take() } else { number }
}

impl<'t> Lowering<'t> {
    pub fn unary(&mut self, node: Node<'t>) -> Typed {
        let (at, operator) = (self.at(node), node.field("operator").kind());
        if operator == "is_active" {
            return self.is_active(node);
        }
        let Typed { expr, ty, .. } = self.value(node.field("operand"));
        match (operator, &ty) {
            ("-", _) if ty.is_number() => {
                Typed { expr: at.op(Op::Negate, [expr], ty.ir()), is_unchecked: ty == Ty::Small, ty }
            }
            ("not", _) if ty.is_truth() => logic::not(Typed::new(expr, ty)),
            ("size", Ty::Miracle(_) | Ty::Chest(..) | Ty::Armor(_)) => {
                Typed::new(at.op(Op::Length, [expr], Type::Int32), Ty::Int)
            }
            ("ascii_of", _) if ty.is_sign() => Typed::new(at.op(Op::Convert, [expr], Type::Int32), Ty::Int),
            ("ascii_of", Ty::Miracle(_)) => {
                let codes = Ty::Chest(Rc::new(Ty::Int), Length::default());
                Typed::new(at.builtin(&CODES, [expr], codes.ir()), codes)
            }
            _ => self.bad_operand(node, operator, &ty),
        }
    }

    pub fn binary(&mut self, node: Node<'t>) -> Typed {
        let operands = ["left", "right"].map(|side| self.operand(node.field(side)));
        if ordering(node).is_some() && ordering(node.field("left")).is_some() {
            return self.refuse(node.field("operator"), errors::chained_comparison(), hints::join_orderings());
        }
        let [left, right] = self.settled_together(operands);
        self.operation(node, left, right)
    }

    /// A literal takes the type of the other operand.
    fn settled_together(&mut self, operands: [Operand<'t>; 2]) -> [Typed; 2] {
        let ty = match &operands {
            [Operand::Typed(_, other), literal] | [literal, Operand::Typed(_, other)] if literal.is_aggregate() => {
                let is_composite = matches!(other.ty, Ty::Chest(..) | Ty::Armor(_) | Ty::Record(_) | Ty::Unknown);
                (is_composite && other.ty.record(Form::UnnamedLink).is_none()).then(|| other.ty.clone())
            }
            [left, right] if left.is_aggregate() && right.is_aggregate() => Some(self.widest(&[left, right])),
            _ => None,
        };
        operands.map(|operand| match &ty {
            Some(ty) if operand.is_aggregate() => self.coerce(operand, ty),
            _ => self.settled(operand),
        })
    }

    pub fn operation(&mut self, node: Node<'t>, left: Typed, right: Typed) -> Typed {
        if left.ty == Ty::Unknown || right.ty == Ty::Unknown {
            return Typed::wrong(node);
        }
        let (at, operator) = (self.at(node), node.field("operator").kind());
        let is_text = |ty: &Ty| ty.is_sign() || matches!(ty, Ty::Miracle(_));
        let set_operation =
            |op: Op, left: Typed, right: Typed| Typed::new(at.binary(left.expr, op, right.expr), left.ty);
        match (operator, wider(&left.ty, &right.ty).cloned()) {
            ("+" | "-" | "*" | "/", Some(ty)) if ty.is_number() => self.arithmetic(node, left, right, ty),
            ("%", Some(ty)) if ty.is_integer() => self.arithmetic(node, left, right, ty),
            ("and" | "or", Some(ty)) if ty.is_truth() => self.logic(node, left, right),
            ("eq" | "neq", Some(ty)) => {
                let equal = logic::equal(at, left, right, &ty);
                if operator == "eq" { equal } else { logic::not(equal) }
            }
            (_, Some(ty)) if let Some(test) = ordering(node).filter(|_| ty.is_simple()) => {
                Typed::new(at.compare(widened(left, &ty), test, widened(right, &ty)), Ty::Bool)
            }
            ("union", Some(Ty::Armor(_))) => set_operation(Op::Union, left, right),
            ("intersect", Some(Ty::Armor(_))) => set_operation(Op::Intersection, left, right),
            ("diff", Some(Ty::Armor(_))) => set_operation(Op::Difference, left, right),
            (">-<", Some(_)) if let (Ty::Chest(first, count), Ty::Chest(second, more)) = (&left.ty, &right.ty) => {
                let ty = Ty::Chest(Rc::new(first.merged(second)), count.plus(more));
                Typed::new(at.binary(left.expr, Op::Join, right.expr), ty)
            }
            (">-<", _) if is_text(&left.ty) && is_text(&right.ty) => {
                let most = |ty: &Ty| if let Ty::Miracle(length) = ty { length.clone() } else { Length::counted(1) };
                let ty = Ty::Miracle(most(&left.ty).plus(&most(&right.ty)));
                Typed::new(Expr { line: self.line, ..concat(node, vec![left.expr, right.expr]) }, ty)
            }
            _ => {
                let joins = operator == "+"
                    && [&left.ty, &right.ty].iter().all(|ty| is_text(ty) || matches!(ty, Ty::Chest(..)));
                let error = errors::bad_operands(operator, self.describe(&left.ty), self.describe(&right.ty));
                self.refuse(node, error, joins.then(|| hints::written_as(">-<", "+")))
            }
        }
    }

    fn arithmetic(&self, node: Node, left: Typed, right: Typed, ty: Ty) -> Typed {
        let op = match node.field("operator").kind() {
            "+" => Op::Add,
            "-" => Op::Subtract,
            "*" => Op::Multiply,
            "%" => Op::Remainder,
            _ if ty == Ty::Float => Op::Divide,
            _ => Op::Quotient,
        };
        let (at, left, right) = (self.at(node), widened(left, &ty), widened(right, &ty));
        let expr = if ty == Ty::Float { self.finite(at, left, op, right) } else { at.binary(left, op, right) };
        Typed { expr, is_unchecked: ty == Ty::Small, ty }
    }

    /// An operation on floats, with as few checks as will find any result that is not finite.
    fn finite(&self, at: At, left: Expr, op: Op, right: Expr) -> Expr {
        let size = |number: &Expr| {
            if let Some(Value::Float(known)) = evaluate(number, &self.walk.vars) { Some(known.abs()) } else { None }
        };
        let is_safe = match op {
            Op::Add | Op::Subtract => {
                [&left, &right].into_iter().any(|number| size(number).is_some_and(|size| size < NEGLIGIBLE))
            }
            Op::Divide => size(&right).is_some_and(|size| size >= 1.0),
            _ => false,
        };
        if is_safe {
            return at.binary(left, op, right);
        }
        let left = if right.is_repeatable() { unchecked(left) } else { left };
        let right = if op == Op::Divide { right } else { unchecked(right) };
        let result = at.binary(left, op, right);
        if size(&result).is_some() { result } else { result.wrapped(Op::Convert, Type::Float) }
    }
}
