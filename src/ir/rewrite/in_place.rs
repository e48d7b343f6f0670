//! Turns `x = x + more` on a text, an array or a set into a change of `x` where it is.
//! Copying `x` each time would make a loop that builds it quadratic.

use super::rewrite_stmts;
use crate::ir::analysis::effects::{Summaries, VarSet};
use crate::ir::builtin::{self, Builtin};
use crate::ir::{Block, Change, Expr, ExprKind, Op, Stmt, StmtKind, Type, Vars};

pub fn modify_in_place(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Assign(place, value) = &mut stmt.kind {
            call_once(place, value, vars, summaries, out);
            shorten(place, value);
        }
        let StmtKind::Assign(place, value) = &stmt.kind else { return out.push(stmt) };
        let is_safe = |update: &Update| update.is_safe(vars, summaries);
        let Some(update) = updates(place, value).into_iter().find(is_safe) else { return out.push(stmt) };
        out.extend(update.check(vars, summaries));
        let modify = |(change, value)| Stmt::new(stmt.line, StmtKind::Modify(update.place.clone(), change, value));
        out.extend(update.changes.into_iter().map(modify));
    });
}

/// An assignment, as changes of its place.
struct Update<'e> {
    place: Expr,
    /// How the assignment reads the old value, if it does that first.
    first_read: Option<&'e Expr>,
    changes: Vec<(Change, Expr)>,
}

impl Update<'_> {
    fn is_safe(&self, vars: &Vars, summaries: &Summaries) -> bool {
        let changed = VarSet::of_place(&self.place, vars);
        let finding = summaries.of_expr(&self.place, vars);
        self.place.is_place()
            && self.changes.iter().enumerate().all(|(position, (_, value))| {
                let effects = summaries.of_expr(value, vars);
                let sees_earlier_change = position > 0 && effects.reads.meets(&changed);
                !finding.conflicts_with(&effects) && !sees_earlier_change
            })
    }

    /// A change finds its place after evaluating its value. Where that order would show, the place is also found before.
    fn check(&self, vars: &Vars, summaries: &Summaries) -> Option<Stmt> {
        let (read, (_, value)) = self.first_read.zip(self.changes.first())?;
        summaries.of_expr(read, vars).is_ordered_with(&summaries.of_expr(value, vars)).then(|| Stmt::look_for(read))
    }
}

/// The ways to make `place` into `value`, the best first.
fn updates<'e>(place: &Expr, value: &'e Expr) -> Vec<Update<'e>> {
    if let Some(update) = dynamic_append(place, value) {
        return vec![update];
    }
    let update = |first_read, changes| Update { place: place.clone(), first_read, changes };
    match changes(place, value) {
        Some((_, whole)) if whole.is_empty() => Vec::new(),
        Some((read, whole)) => vec![update(Some(read), piece_by_piece(&whole)), update(Some(read), whole)],
        None => Vec::from_iter(added_in_front(place, value).map(|change| update(None, vec![change]))),
    }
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

/// `s = prefix(s, n)` becomes a [round trip](super::round_trips).
fn shorten(place: &Expr, value: &mut Expr) {
    if let ExprKind::Op(op @ Op::Prefix, operands) = &mut value.kind
        && operands[0].same_as(place)
    {
        *op = Op::Builtin(&builtin::SHORTENED);
    }
}

/// What `value` adds to the text inside a `Dynamic` place.
fn dynamic_append<'e>(place: &Expr, value: &'e Expr) -> Option<Update<'e>> {
    let (Type::Dynamic, Some(Op::Convert), [joined]) = (&value.ty, value.op(), value.operands()) else { return None };
    let (Some(Op::Concat), [first, rest @ ..]) = (joined.op(), joined.operands()) else { return None };
    (first.op() == Some(&Op::Show) && reads(&first.operands()[0], place)).then_some(())?;
    let more = match rest {
        [only] => only.clone(),
        _ => joined.with(ExprKind::Op(Op::Concat, rest.to_vec()), Type::Text),
    };
    let place = place.clone().wrapped(Op::Part(&builtin::TEXT_SLOT), Type::Text);
    Some(Update { place, first_read: first.operands().first(), changes: vec![(Change::Append, more)] })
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

/// If `value` starts from `place`: where it reads that, and the changes that it makes.
fn changes<'e>(place: &Expr, value: &'e Expr) -> Option<(&'e Expr, Vec<(Change, Expr)>)> {
    if value.same_as(place) {
        return Some((value, Vec::new()));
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
    let (read, mut all) = changes(place, first)?;
    all.push((change, more));
    Some((read, all))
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
