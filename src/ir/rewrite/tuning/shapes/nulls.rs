//! A record that may be null has a last field, which says that it is not. So its default is null, as a `Dynamic`'s is.

use super::entry;
use crate::ir::builtin::NO_MEMBER;
use crate::ir::{Block, Comparison, Expr, ExprKind, Field, Op, Stmt, StmtKind, Type, Vars};

pub fn flag() -> Field {
    Field { name: Some("is_there".into()), ty: Type::Bool }
}

fn is_there(record: Expr) -> Expr {
    let last = record.ty.fields().len() - 1;
    record.field(last)
}

/// What `expr` compares with a `Dynamic` null.
pub fn tested_by(expr: &Expr) -> Option<&Expr> {
    match (expr.op()?, expr.operands()) {
        (Op::Compare(_), [tested, null]) if null.ty == Type::Dynamic && null.is_null() => Some(tested),
        _ => None,
    }
}

/// Turns a comparison of a record with null into a look at its flag.
pub fn test_flag(comparison: &mut Expr) {
    let is_there = is_there(comparison.operands_mut()[0].take());
    *comparison = if comparison.op() == Some(&Op::Compare(Comparison::Equal)) { is_there.negated() } else { is_there };
}

/// The statements that fault as `entry` would if its record were null. They leave that record safe to evaluate again.
pub fn guard(entry: &mut Expr, vars: &mut Vars) -> Block {
    let mut guard = Block::new();
    if !entry.operands()[0].is_repeatable() {
        vars.spill(&mut entry.operands_mut()[0], "record", &mut guard);
    }
    let operands = vec![entry.with(ExprKind::Default, Type::Dynamic), entry.operands()[1].clone()];
    let fault = entry.with(ExprKind::Op(Op::Builtin(&NO_MEMBER), operands), Type::Nothing);
    let is_null = is_there(entry.operands()[0].clone()).negated();
    guard.push(Stmt::when(is_null, vec![Stmt::new(entry.line, StmtKind::Eval(fault))]));
    guard
}

/// Whether `table` is sure to be the same place once `value` has been evaluated, and needs no temporary.
pub fn can_guard_store(table: &Expr, value: &Expr) -> bool {
    table.var().is_some() || (table.is_repeatable() && value.is_repeatable() && !table.any(|it| entry(it).is_some()))
}

/// Moves the guard of a store from its place to its value, since a store faults last.
pub fn guard_after_value(place: &mut Expr, value: &mut Expr, vars: &mut Vars) {
    let ExprKind::After(guard, field) = &mut place.kind else { return };
    let mut setup = Block::new();
    vars.spill(value, "value", &mut setup);
    setup.append(guard);
    (*place, *value) = (field.take(), value.take().after(setup));
}
