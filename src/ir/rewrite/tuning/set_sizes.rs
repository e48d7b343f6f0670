//! Counts the union, intersection or difference of two sets without making it.

use super::formulas::{comparison, number};
use crate::ir::builtin::{DIFFERENCE_SIZE, INTERSECTION_SIZE, NARROWED, UNION_SIZE};
use crate::ir::{Block, Comparison, ExprKind, Op, Type, visit_exprs_mut};

pub fn count_without_making(body: &mut Block) {
    visit_exprs_mut(body, &mut |expr| {
        let ExprKind::Op(Op::Length | Op::IsEmpty, operands) = &mut expr.kind else { return };
        let builtin = match operands[0].op() {
            Some(Op::Union) => &UNION_SIZE,
            Some(Op::Intersection) => &INTERSECTION_SIZE,
            Some(Op::Difference) => &DIFFERENCE_SIZE,
            _ => return,
        };
        // One element is better looked for, which another rewrite sees to.
        if operands[0].operands().iter().any(|set| set.op() == Some(&Op::Set) && set.operands().len() <= 1) {
            return;
        }
        let sets = operands[0].operands_mut().iter_mut().map(|set| set.take()).collect();
        let size = expr.with(ExprKind::Op(Op::Builtin(builtin), sets), Type::Int64);
        *expr = match expr.ty {
            Type::Bool => comparison(size, Comparison::Equal, number(expr, 0)),
            Type::Int32 => size.wrapped(Op::Builtin(&NARROWED), Type::Int32),
            _ => size,
        };
    });
}
