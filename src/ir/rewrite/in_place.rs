//! Turns `x = x + more` on a text, an array or a set into a change of `x` where it is.
//! Copying `x` each time would make a loop that builds it quadratic.

use super::rewrite_stmts;
use crate::ir::analysis::effects::{Summaries, VarSet};
use crate::ir::builtin::{self, Builtin};
use crate::ir::{Block, Change, Expr, ExprKind, Op, Stmt, StmtKind, Type, Vars, visit_exprs_mut};

pub fn modify_in_place(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    visit_exprs_mut(body, &mut spare_set_of_one);
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Assign(place, value) = &mut stmt.kind {
            call_once(place, value, vars, summaries, out);
        }
        if let StmtKind::Assign(place, value) = &stmt.kind
            && let Some((text, more)) = dynamic_append(place, value)
            && is_safe(&text, &[(Change::Append, more.clone())], vars, summaries)
        {
            return out.push(Stmt::new(stmt.line, StmtKind::Modify(text, Change::Append, more)));
        }
        let changes = match &stmt.kind {
            StmtKind::Assign(place, value) => changes(place, value)
                .or_else(|| Some(vec![added_in_front(place, value)?]))
                .and_then(|whole| {
                    [piece_by_piece(&whole), whole].into_iter().find(|changes| is_safe(place, changes, vars, summaries))
                })
                .map(|found| (place, found)),
            _ => None,
        };
        match changes {
            Some((place, changes)) => {
                let modify = |(change, value)| Stmt::new(stmt.line, StmtKind::Modify(place.clone(), change, value));
                out.extend(changes.into_iter().map(modify));
            }
            None => out.push(stmt),
        }
    });
}

/// In `m[h(i)] = m[h(i)] + more`, finds the indices once, if they change nothing. Both sides are then the same place.
fn call_once(place: &mut Expr, value: &mut Expr, vars: &mut Vars, summaries: &Summaries, setup: &mut Block) {
    if !place.ty.can_grow() || !place.is_place() || place.is_repeatable() {
        return;
    }
    let effects = summaries.of_expr(place, vars);
    let mut first = value;
    while !first.spelled_as(place) {
        // Its first operand is the first thing to be evaluated after the indices.
        match &mut first.kind {
            ExprKind::Op(_, operands) | ExprKind::Call(_, operands) if !operands.is_empty() => first = &mut operands[0],
            _ => return,
        }
    }
    if effects.writes.is_empty() && !effects.does_io {
        vars.spill_indices(place, setup);
        first.indices_mut().into_iter().zip(place.indices()).for_each(|(index, known)| *index = known.clone());
    }
}

/// `s + {x}` and `{x} + s` are `s` with `x`.
fn spare_set_of_one(expr: &mut Expr) {
    if let ExprKind::Op(Op::Union, operands) = &mut expr.kind
        && let (Some(Op::Set), [only]) = (operands[0].op(), operands[0].operands())
        // Of other types, two equal elements may differ, and then it matters which is kept.
        && (only.ty.is_integer() || matches!(only.ty, Type::Char | Type::Text))
        && only.is_repeatable()
        && operands[1].var().is_some()
    {
        operands.swap(0, 1);
    }
    if let ExprKind::Op(op @ (Op::Union | Op::Difference), operands) = &mut expr.kind
        && let (Some(Op::Set), [_]) = (operands[1].op(), operands[1].operands())
    {
        *op = if *op == Op::Union { Op::With } else { Op::Without };
        operands[1] = operands[1].operands_mut()[0].take();
    }
}

/// The text inside a `Dynamic` place, and what `value` adds to it.
fn dynamic_append(place: &Expr, value: &Expr) -> Option<(Expr, Expr)> {
    let (Type::Dynamic, Some(Op::Convert), [joined]) = (&value.ty, value.op(), value.operands()) else { return None };
    let (Some(Op::Concat), [first, rest @ ..]) = (joined.op(), joined.operands()) else { return None };
    (first.op() == Some(&Op::Show) && reads(&first.operands()[0], place)).then_some(())?;
    let more = match rest {
        [only] => only.clone(),
        _ => joined.with(ExprKind::Op(Op::Concat, rest.to_vec()), Type::Text),
    };
    Some((place.clone().wrapped(Op::Part(&builtin::TEXT_SLOT), Type::Text), more))
}

/// Whether `value` is what is in `place`. The parts of a `Dynamic` are read by one function and changed by another.
fn reads(value: &Expr, place: &Expr) -> bool {
    const PAIRS: [(Builtin, Builtin); 3] = [
        (builtin::ENTRY, builtin::ENTRY_SLOT),
        (builtin::ITEM, builtin::ITEM_SLOT),
        (builtin::ENTRY_OR_ITEM, builtin::ENTRY_OR_ITEM_SLOT),
    ];
    match (value.op(), value.operands(), place.op(), place.operands()) {
        (Some(Op::Builtin(read)), [whole, key], Some(Op::Part(change)), [whole_place, same_key]) => {
            PAIRS.iter().any(|pair| (&pair.0, &pair.1) == (read, change))
                && key.same_as(same_key)
                && reads(whole, whole_place)
        }
        _ => value.same_as(place),
    }
}

/// Removes `x = x`, which compilers warn of. `a[i] = a[i]` stays, since it may fault.
pub fn drop_self_assignments(body: &mut Block) {
    rewrite_stmts(body, &mut |stmt, out| {
        if !matches!(&stmt.kind, StmtKind::Assign(place, value) if value.same_as(place) && place.indices().is_empty()) {
            out.push(stmt);
        }
    });
}

/// The changes that make `place` into `value`, if `value` starts from `place`.
fn changes(place: &Expr, value: &Expr) -> Option<Vec<(Change, Expr)>> {
    if value.same_as(place) {
        return Some(Vec::new());
    }
    let (op, (first, rest)) = (value.op()?, value.operands().split_first()?);
    let (change, more) = match (op, rest) {
        (Op::Difference, [set]) => (Change::RemoveAll, set.clone()),
        (Op::Concat, [piece]) => (Change::Append, piece.clone()),
        (Op::Concat, _) => (Change::Append, value.with(ExprKind::Op(Op::Concat, rest.to_vec()), value.ty.clone())),
        (Op::Join, [array]) => match (array.op(), array.operands()) {
            (Some(Op::Array), [element]) => (Change::Push, element.clone()),
            _ => (Change::Extend, array.clone()),
        },
        (Op::Union, [set]) => (Change::Extend, set.clone()),
        (Op::With, [element]) => (Change::Insert, element.clone()),
        (Op::Without, [element]) => (Change::Remove, element.clone()),
        _ => return None,
    };
    let mut all = changes(place, first)?;
    all.push((change, more));
    Some(all)
}

/// The change that makes `place` into `value`, if `value` ends with `place`.
fn added_in_front(place: &Expr, value: &Expr) -> Option<(Change, Expr)> {
    let (last, front) = value.operands().split_last()?;
    match (value.op().filter(|_| last.same_as(place))?, front) {
        (Op::Concat, [piece]) => Some((Change::Prepend, piece.clone())),
        (Op::Concat, [_, ..]) => {
            Some((Change::Prepend, value.with(ExprKind::Op(Op::Concat, front.to_vec()), Type::Text)))
        }
        (Op::Join, [array]) => match (array.op(), array.operands()) {
            (Some(Op::Array), [element]) => Some((Change::PushFront, element.clone())),
            _ => None,
        },
        _ => None,
    }
}

/// Two pieces are added one after the other, which spares making a text of them first.
fn piece_by_piece(changes: &[(Change, Expr)]) -> Vec<(Change, Expr)> {
    let split = |(change, value): &(Change, Expr)| match (change, value.op(), value.operands()) {
        (Change::Append, Some(Op::Concat), [first, second]) => {
            vec![(*change, first.clone()), (*change, second.clone())]
        }
        _ => vec![(*change, value.clone())],
    };
    changes.iter().flat_map(split).collect()
}

fn is_safe(place: &Expr, changes: &[(Change, Expr)], vars: &Vars, summaries: &Summaries) -> bool {
    let changed = VarSet::of_place(place, vars);
    let finding = summaries.of_expr(place, vars);
    !changes.is_empty()
        && place.is_place()
        && changes.iter().enumerate().all(|(position, (_, value))| {
            let effects = summaries.of_expr(value, vars);
            let sees_earlier_change = position > 0 && effects.reads.meets(&changed);
            !finding.is_ordered_with(&effects) && !sees_earlier_change
        })
}
