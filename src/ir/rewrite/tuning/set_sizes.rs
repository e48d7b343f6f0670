//! Counts the union, intersection or difference of two sets without making it.

use super::formulas::{comparison, number};
use crate::ir::builtin::{DIFFERENCE_SIZE, INTERSECTION_SIZE, NARROWED, SETS_MEET, UNION_SIZE};
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Type, Value, visit_exprs_mut};

pub fn count_without_making(body: &mut Block) {
    visit_exprs_mut(body, &mut |expr| {
        count_directly(expr);
        meeting(expr).into_iter().for_each(|test| *expr = test);
    });
}

fn count_directly(expr: &mut Expr) {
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
}

/// A comparison that only asks whether the size of an intersection is zero, with nothing counted.
fn meeting(test: &Expr) -> Option<Expr> {
    let (&Op::Compare(comparison), [size, limit]) = (test.op()?, test.operands()) else { return None };
    let size = if size.op() == Some(&Op::Builtin(&NARROWED)) { &size.operands()[0] } else { size };
    let (Op::Builtin(builtin), &Value::Int(limit @ 0..=1)) = (size.op()?, limit.literal()?) else { return None };
    let [none, one, more] = [0, 1, 2].map(|count| comparison.holds(count, limit));
    (**builtin == INTERSECTION_SIZE && none != one && one == more).then(|| {
        let meet = test.with(ExprKind::Op(Op::Builtin(&SETS_MEET), size.operands().to_vec()), Type::Bool);
        if one { meet } else { meet.negated() }
    })
}
