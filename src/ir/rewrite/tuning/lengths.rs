//! Puts the [lengths that are known](Lengths) into the code, where a compiler can reason with them and need not load them.

use super::formulas::checked_index;
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::faults::fault_line;
use crate::ir::analysis::lengths::Lengths;
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::{Block, Expr, Op, Value, Vars, visit_exprs_mut};

pub fn spell_out(body: &mut Block, vars: &Vars, lengths: &Lengths) {
    visit_exprs_mut(body, &mut |expr| match (expr.op(), expr.operands()) {
        (Some(Op::Length), [array]) if let Some(length) = lengths.of(array).filter(|_| is_sure_to_be_there(array)) => {
            *expr = expr.with_value(Value::Int(length));
        }
        (Some(Op::Fit), [array, room, filler])
            if lengths.of(array).is_some_and(|length| integer(room, vars) == Some(length))
                && array.root().is_some()
                && filler.is_repeatable()
                && fault_line([filler], vars).is_none() =>
        {
            *expr = expr.operands_mut()[0].take();
        }
        _ => {}
    });
}

/// Checks each index against a number. The result counts as proven, so no rewrite that moves proven indices may follow.
pub fn check_against(body: &mut Block, lengths: &Lengths) {
    visit_exprs_mut(body, &mut |expr| {
        if let (Some(Op::Index), [array, index]) = (expr.op(), expr.operands())
            && let Some(length) = lengths.of(array).filter(|_| !index.is_proven())
        {
            let line = expr.line;
            let index = &mut expr.operands_mut()[1];
            *index = checked_index(index.take(), length, &WITHIN_ARRAY, line);
        }
    });
}

/// Whether finding a place can be left out, since it neither faults nor does anything.
fn is_sure_to_be_there(place: &Expr) -> bool {
    place.root().is_some() && place.indices().into_iter().all(Expr::is_proven)
}
