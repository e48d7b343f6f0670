//! Works out a hand-written absolute value with no jump, which compilers do only if the negation cannot fault.

use super::formulas::{arithmetic, comparison, in_64_bits, number};
use crate::ir::{Block, Branch, Comparison, Expr, Op, Stmt, StmtKind, Type, Value};

/// For `if x < 0 { x = -x }`, and for `if x < 0 { return -x }` where the other way is `return x`.
pub fn negate_without_jumping(block: &mut Block) {
    for position in 0..block.len() {
        let (stmt, later) = block[position..].split_first_mut().expect("a statement at each position");
        stmt.blocks_mut().into_iter().for_each(negate_without_jumping);
        let StmtKind::If(branches, otherwise) = &mut stmt.kind else { continue };
        let [Branch { condition, body }] = &mut branches[..] else { continue };
        let (Some(value), [only]) = (tested_for_sign(condition), &mut body[..]) else { continue };
        let gives_it = |next: &Stmt| matches!(&next.kind, StmtKind::Return(Some(it)) if it.same_as(value));
        let negation = match &mut only.kind {
            StmtKind::Assign(place, new) if place.same_as(value) && otherwise.is_empty() => new,
            StmtKind::Return(Some(new)) if otherwise.first().or(later.first()).is_some_and(gives_it) => new,
            _ => continue,
        };
        if negates(negation, value) {
            *negation = magnitude(value, negation);
            *stmt = body.remove(0);
        }
    }
}

/// The integer variable `x` of `x < 0`.
fn tested_for_sign(condition: &Expr) -> Option<&Expr> {
    let (Op::Compare(Comparison::Less), [value, zero]) = (condition.op()?, condition.operands()) else { return None };
    (value.var().is_some() && is_zero(zero)).then_some(value)
}

fn is_zero(expr: &Expr) -> bool {
    expr.literal() == Some(&Value::Int(0))
}

fn negates(negation: &Expr, value: &Expr) -> bool {
    match (negation.op(), negation.operands()) {
        (Some(Op::Negate), [negated]) => negated.same_as(value),
        (Some(Op::Subtract), [zero, negated]) => is_zero(zero) && negated.same_as(value),
        _ => false,
    }
}

/// The part of `value` above zero less the part below, which overflows just where `negation` did.
fn magnitude(value: &Expr, negation: &Expr) -> Expr {
    let wide = in_64_bits(value.clone());
    let part = |side| {
        let times = comparison(wide.clone(), side, number(value, 0)).wrapped(Op::Convert, Type::Int64);
        arithmetic(times, Op::Multiply, wide.clone()).wrapped(Op::Proven, value.ty.clone())
    };
    let difference = arithmetic(part(Comparison::Greater), Op::Subtract, part(Comparison::Less));
    negation.with(difference.kind, value.ty.clone())
}
