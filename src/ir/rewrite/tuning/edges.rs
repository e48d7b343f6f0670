//! The first and the last round of a loop that treats them apart, as in `if j == 0 { … } else { a[j - 1] }`.
//!
//! They run as they were written, so that only the rounds between them need to have their indices in range.

use super::formulas::{arithmetic, number};
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::flow::breaks;
use crate::ir::{Count, Expr, Op, Stmt, StmtKind, Value, VarId, Vars, visit_exprs};

/// Whether `count` compares its counter with one of its ends, and could do without those two rounds.
pub fn are_special(count: &Count, vars: &Vars) -> bool {
    let is_counter = |side: &Expr| side.var().or(neighbour_of(side)) == Some(count.var);
    let is_an_end = |side: &Expr| match integer(side, vars) {
        Some(value) => {
            [&count.from, &count.to].iter().any(|end| integer(end, vars).is_some_and(|it| it.abs_diff(value) <= 1))
        }
        None => !side.any(|part| part.var().is_some_and(|var| !count.from.mentions(var) && !count.to.mentions(var))),
    };
    let tests_an_end = |test: &Expr| match (test.op(), test.operands()) {
        (Some(Op::Compare(_)), [left, right]) => {
            (is_counter(left) && is_an_end(right)) || (is_counter(right) && is_an_end(left))
        }
        _ => false,
    };
    let mut found = false;
    visit_exprs(&count.body, &mut |expr| found = found || tests_an_end(expr));
    found && count.step.abs() == 1 && !breaks(&count.body, count.label)
}

/// The `x` of `x + 1` or `x - 1`.
pub fn neighbour_of(formula: &Expr) -> Option<VarId> {
    match (formula.op()?, formula.operands()) {
        (Op::Add | Op::Subtract, [near, one]) if one.literal() == Some(&Value::Int(1)) => near.var(),
        _ => None,
    }
}

/// Moves each of the `ends` of `count` one round inward, and gives those two rounds. The ends must be known to be small.
pub fn split_off(count: &Count, ends: &mut [Expr; 2]) -> [Stmt; 2] {
    let [first, last] = ends;
    [(first, count.step), (last, -count.step)].map(|(end, inward)| {
        let only = end.clone().wrapped(Op::Proven, count.from.ty.clone());
        *end = arithmetic(end.clone(), Op::Add, number(end, inward));
        let round = Count { from: only.clone(), to: only, includes_end: true, may_overflow: false, ..count.clone() };
        Stmt::new(end.line, StmtKind::Count(round))
    })
}
