//! Takes a value out of an element or a field that is about to be given another, as in a swap, and so spares its copy.

use crate::ir::{Block, Expr, Op, Stmt, StmtKind, Storage, Vars};

/// The program must have no epilogue, which would see the hole after a fault.
pub fn take_before_overwriting(block: &mut Block, vars: &Vars) {
    for position in 0..block.len() {
        let (stmt, rest) = block[position..].split_first_mut().expect("a statement");
        stmt.blocks_mut().into_iter().for_each(|inner| take_before_overwriting(inner, vars));
        let (target, value) = match &mut stmt.kind {
            StmtKind::Let(var, Some(value)) => (Some(*var), value),
            StmtKind::Assign(place, value) if place.var().is_some() || is_direct(place) => (place.var(), value),
            _ => continue,
        };
        let is_fit = |var| !matches!(vars[var].storage, Storage::Borrowed) && !value.mentions(var);
        if !value.ty.is_plain() && is_direct(value) && target.is_none_or(is_fit) && is_overwritten(value, rest) {
            *value = value.take().moved_out();
        }
    }
}

/// Whether it is an element or a field that is found from variables alone, so that no store into another moves it.
fn is_direct(place: &Expr) -> bool {
    let is_formula = |index: &Expr| {
        !index.any(|part| part.var().is_none() && part.literal().is_none() && !is_arithmetic_or_check(part))
    };
    place.is_place() && place.var().is_none() && place.indices().into_iter().all(is_formula)
}

fn is_arithmetic_or_check(part: &Expr) -> bool {
    matches!(part.op(), Some(Op::Add | Op::Subtract | Op::Checked))
}

/// Whether `place` is given a value before its emptiness can show.
fn is_overwritten(place: &Expr, rest: &[Stmt]) -> bool {
    let stores = rest.iter().filter(|stmt| !stmt.is_nothing()).take(2).map_while(|stmt| match &stmt.kind {
        StmtKind::Assign(target, value) if target.ty == place.ty && is_direct(target) => Some((target, value)),
        _ => None,
    });
    let stores = Vec::from_iter(stores);
    let is_at_hand = |value: &Expr| value.operands().is_empty();
    match stores[..] {
        [(first, value), ..] if first.same_as(place) && is_at_hand(value) => true,
        [(_, other), (second, value)] if second.same_as(place) => is_at_hand(other) && is_at_hand(value),
        // If both places are one, the hole is copied onto itself, and then filled.
        [(first, other), (second, value)] => first.same_as(place) && second.same_as(other) && is_at_hand(value),
        _ => false,
    }
}
