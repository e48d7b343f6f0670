//! Puts the [lengths that are known](Lengths) into the code, where a compiler can reason with them and need not load them.

use super::formulas::checked_index;
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::faults::{fault_line, is_small_repeat};
use crate::ir::analysis::lengths::Lengths;
use crate::ir::builtin::{OVERWRITE, PADDED, REPLACE_ITEMS, WITHIN_ARRAY};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Expr, Op, StmtKind, Value, Vars, visit_exprs_mut};

/// Overwriting a longer array keeps its buffer, where storing another allocates one.
const LONGEST_REPLACED: i64 = 32;

/// Gives whether it found any to spell out.
pub fn spell_out(body: &mut Block, vars: &Vars, lengths: &Lengths) -> bool {
    let mut has_changed = false;
    visit_exprs_mut(body, &mut |expr| {
        *expr = match (expr.op(), expr.operands()) {
            (Some(Op::Length), [array])
                if let Some(length) = lengths.of(array).filter(|_| is_sure_to_be_there(array)) =>
            {
                expr.with_value(Value::Int(length))
            }
            (Some(Op::Fit), [array, room, filler])
                if lengths.of(array).is_some_and(|length| integer(room, vars) == Some(length))
                    && array.root().is_some()
                    && filler.is_repeatable()
                    && fault_line([filler], vars).is_none() =>
            {
                expr.operands_mut()[0].take()
            }
            (Some(Op::Builtin(builtin)), [items, blank])
                if **builtin == PADDED
                    && blank.op() == Some(&Op::Repeat)
                    && is_small_repeat(blank, vars)
                    && lengths.of(items).is_some_and(|length| integer(&blank.operands()[1], vars) == Some(length))
                    && blank.is_repeatable()
                    && fault_line([blank], vars).is_none() =>
            {
                expr.operands_mut()[0].take()
            }
            _ => return,
        };
        has_changed = true;
    });
    has_changed
}

/// A store that first looks at the lengths of two arrays is a plain one if they are equal.
pub fn assign_whole(body: &mut Block, lengths: &Lengths) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Eval(store) = &mut stmt.kind
            && let (Some(Op::Builtin(builtin)), [place, items]) = (store.op(), store.operands())
            && let (Some(place), Some(length)) = (place.lent(), lengths.of(place))
            && (**builtin == REPLACE_ITEMS || (**builtin == OVERWRITE && length <= LONGEST_REPLACED))
            && (lengths.of(items) == Some(length)
                || (items.op() == Some(&Op::Array) && items.operands().len() as i64 == length))
        {
            stmt.kind = StmtKind::Assign(place.clone(), items.clone());
        }
        out.push(stmt);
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
