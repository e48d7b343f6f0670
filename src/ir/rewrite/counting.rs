//! Finds the loops that just count, so that they can be written as `for` over a range.

use super::rewrite_stmts;
use crate::ir::analysis::changes::Changes;
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::faults::is_positive;
use crate::ir::{Block, Comparison, Count, Expr, Loop, Op, StmtKind, Type, VarId, Vars};

/// In 64 bits, counting from within this distance of zero, in steps of at most `SMALL_STEP`, takes years to overflow.
pub const SMALL_START: i64 = 1 << 60;
pub const SMALL_STEP: i64 = 100;

pub fn recognise(body: &mut Block, vars: &Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Loop(repeat) = &mut stmt.kind
            && let Some(count) = as_count(repeat, vars, summaries)
        {
            stmt.kind = StmtKind::Count(count);
        }
        out.push(stmt);
    });
}

fn as_count(repeat: &mut Loop, vars: &Vars, summaries: &Summaries) -> Option<Count> {
    let ([init], [step]) = (&repeat.init[..], &repeat.step[..]) else { return None };
    let StmtKind::Let(var, Some(from)) = &init.kind else { return None };
    let step = step_size(&step.kind, *var, vars)?;
    let (test, to) = bound(repeat.test.as_ref()?, *var)?;
    let includes_end = match (test, step > 0) {
        (Comparison::Less, true) | (Comparison::Greater, false) => false,
        (Comparison::LessOrEqual, true) | (Comparison::GreaterOrEqual, false) => true,
        _ => return None,
    };
    let changes = Changes::in_block(&repeat.body, vars, summaries);
    if changes.stores_into(*var) || !to.is_repeatable() || to.mentions(*var) || !changes.spare(to) {
        return None;
    }

    // A range just ends, where the step past the last integer must fault.
    let fits = |number: Option<i64>| number.is_some_and(|number| from.ty.range().contains(&number));
    let has_room = integer(to, vars).is_some_and(|to| fits(to.checked_add(step)) && fits(to.checked_sub(step)));
    let starts_small =
        from.ty == Type::Int64 && integer(from, vars).is_some_and(|from| (-SMALL_START..SMALL_START).contains(&from));
    let is_safe = has_room
        || (step == 1 && (!includes_end || is_below_maximum(to, vars)))
        || ((1..=SMALL_STEP).contains(&step) && (starts_small || to.op() == Some(&Op::Length)));
    (is_safe || step == 1).then_some(())?;
    let (var, from, to) = (*var, from.clone(), to.clone());
    let body = std::mem::take(&mut repeat.body);
    Some(Count { label: repeat.label, var, from, to, includes_end, step, may_overflow: !is_safe, body })
}

/// The `k` of `var = var + k`.
fn step_size(step: &StmtKind, var: VarId, vars: &Vars) -> Option<i64> {
    let StmtKind::Assign(place, value) = step else { return None };
    let [old, amount] = value.operands() else { return None };
    let amount = integer(amount, vars).filter(|amount| (1..=i64::from(i32::MAX)).contains(amount))?;
    let is_counter = place.var() == Some(var) && old.var() == Some(var) && place.ty.is_integer();
    match value.op()? {
        Op::Add if is_counter => Some(amount),
        Op::Subtract if is_counter => Some(-amount),
        _ => None,
    }
}

/// `var < bound`, whichever way round it is written.
pub fn bound(test: &Expr, var: VarId) -> Option<(Comparison, &Expr)> {
    match (test.op()?, test.operands()) {
        (Op::Compare(test), [left, right]) if left.var() == Some(var) => Some((*test, right)),
        (Op::Compare(test), [left, right]) if right.var() == Some(var) => Some((test.mirrored(), left)),
        _ => None,
    }
}

fn is_below_maximum(expr: &Expr, vars: &Vars) -> bool {
    match expr.op() {
        Some(Op::Subtract) => is_positive(&expr.operands()[1], vars),
        Some(Op::FloorDivide | Op::Quotient) => integer(&expr.operands()[1], vars).is_some_and(|divisor| divisor > 1),
        op => op == Some(&Op::Length),
    }
}
