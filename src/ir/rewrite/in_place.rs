//! Turns `x = x + more` on a text, an array or a set into a change of `x` where it is.
//! Copying `x` each time would make a loop that builds it quadratic.

use super::rewrite_stmts;
use crate::ir::analysis::effects::{Summaries, VarSet};
use crate::ir::{Block, Change, Expr, ExprKind, Op, Stmt, StmtKind, Vars};

pub fn modify_in_place(body: &mut Block, vars: &Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |stmt, out| {
        let changes = match &stmt.kind {
            StmtKind::Assign(place, value) => changes(place, value)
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
    let only_element = |set: &Expr| match (set.op(), set.operands()) {
        (Some(Op::Set), [element]) => Some(element.clone()),
        _ => None,
    };
    let (change, more) = match (op, rest) {
        (Op::Union, [set]) if let Some(element) = only_element(set) => (Change::Insert, element),
        (Op::Difference, [set]) if let Some(element) = only_element(set) => (Change::Remove, element),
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
    let mut changed = VarSet::default();
    changed.insert_place(place, vars);
    let finding = summaries.of_expr(place, vars);
    !changes.is_empty()
        && place.is_place()
        && changes.iter().enumerate().all(|(position, (_, value))| {
            let effects = summaries.of_expr(value, vars);
            let sees_earlier_change = position > 0 && effects.reads.meets(&changed);
            !finding.is_ordered_with(&effects) && !sees_earlier_change
        })
}
