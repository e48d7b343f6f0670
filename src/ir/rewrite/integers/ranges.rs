//! Finds the floats that are whole and stay between known bounds, such as `x % 100`, or `i * n + j` in two loops.

use std::collections::HashMap;

use super::guards::{Guards, Side};
use super::{FARTHEST, Holder, LARGEST_LITERAL, Quotient, holder, indices, is_length, is_literal};
use crate::ir::builtin::POWER;
use crate::ir::{Expr, ExprKind, Op, Value};

/// Floats are exact up to here.
const EXACT: f64 = (1_u64 << 53) as f64;
const FINITE: f64 = 1e150;
/// A holder whose range has grown this often is taken to have none.
const MAX_WIDENINGS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub struct Range {
    low: f64,
    high: f64,
}

type Ranges = HashMap<Holder, Range>;

impl Range {
    pub const fn within(size: f64) -> Range {
        Range { low: -size, high: size }
    }

    pub fn size(self) -> f64 {
        self.high.max(-self.low)
    }

    fn around(values: &[f64]) -> Range {
        let fold = |start, pick| values.iter().copied().fold(start, pick);
        Range { low: fold(f64::INFINITY, f64::min as fn(f64, f64) -> f64), high: fold(f64::NEG_INFINITY, f64::max) }
    }
}

/// The range of `expr`, if every step of it is whole and exact, given those of the holders.
pub fn of(expr: &Expr, depth: usize, known: &mut impl FnMut(Holder) -> Option<Range>) -> Option<Range> {
    below(EXACT, expr, depth, &mut |holder, _| known(holder))
}

/// The same, if all the holders that it reads turn out to be whole. One in the dividend of a remainder then needs no range.
pub fn if_whole(expr: &Expr, depth: usize, known: &mut impl FnMut(Holder) -> Option<Range>) -> Option<Range> {
    below(EXACT, expr, depth, &mut |holder, most| known(holder).or((most == FINITE).then_some(FARTHEST)))
}

/// The same, if no step reaches `most`, which `known` is told.
fn below(most: f64, expr: &Expr, depth: usize, known: &mut impl FnMut(Holder, f64) -> Option<Range>) -> Option<Range> {
    if let Some(Quotient { dividend, divisor, .. }) = Quotient::spelled_by(expr) {
        let (a, b) = (below(EXACT, dividend, depth.checked_sub(1)?, known)?, below(EXACT, divisor, depth - 1, known)?);
        let least = b.low.max(1.0);
        return Some(if b.low < 0.0 {
            Range::within(a.size())
        } else {
            Range::around(&[0.0, (a.low / least).trunc(), (a.high / least).trunc()])
        });
    }
    match (&expr.kind, expr.operands()) {
        (ExprKind::Literal(Value::Float(number)), _) => {
            is_literal(expr, LARGEST_LITERAL).then(|| Range::around(&[*number]))
        }
        (ExprKind::After(..), [value]) => below(EXACT, value, depth, known),
        (ExprKind::Op(Op::Negate, _), [value]) => {
            below(most, value, depth.checked_sub(1)?, known).map(|it| Range { low: -it.high, high: -it.low })
        }
        (ExprKind::Op(op @ (Op::Add | Op::Subtract | Op::Multiply | Op::Remainder), _), [left, right]) => {
            // What is rounded is still whole, and a remainder of that is exact.
            let [left_most, right_most] = if *op == Op::Remainder { [FINITE, EXACT] } else { [most; 2] };
            let a = below(left_most, left, depth.checked_sub(1)?, known)?;
            let b = below(right_most, right, depth - 1, known)?;
            let range = Range::around(&match op {
                Op::Add => vec![a.low + b.low, a.high + b.high],
                Op::Subtract => vec![a.low - b.high, a.high - b.low],
                Op::Multiply => vec![a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high],
                _ => vec![if a.low < 0.0 { -b.size() } else { 0.0 }, b.size()],
            });
            (range.size() < most).then_some(range)
        }
        (ExprKind::Op(Op::Builtin(builtin), _), [base, exponent]) if **builtin == POWER => {
            let (a, b) = (below(EXACT, base, depth.checked_sub(1)?, known)?, below(EXACT, exponent, depth - 1, known)?);
            let size = a.size().max(1.0).powf(b.high);
            (b.low >= 0.0 && b.high < i64::BITS.into() && size < LARGEST_LITERAL)
                .then_some(Range { low: if a.low < 0.0 { -size } else { 0.0 }, high: size })
        }
        _ if is_length(expr) || indices::marked(expr).is_some() => Some(Range { low: 0.0, high: i32::MAX.into() }),
        _ => known(holder(expr)?, most),
    }
}

/// The holders that have a range [if they are whole](if_whole), given all that is stored in each.
pub fn find(stores: &HashMap<Holder, Vec<&Expr>>, guards: &Guards, depth: usize) -> Ranges {
    let sure = widen(stores, guards, depth, None);
    let mut lacking = stores.iter().filter(|(holder, _)| !sure.contains_key(holder)).flat_map(|(_, values)| values);
    let has_hope = lacking.any(|value| value.any(|part| part.op() == Some(&Op::Remainder)));
    if has_hope { widen(stores, guards, depth, Some(&sure)) } else { sure }
}

/// Given the ranges that are `sure`, it looks for those that the other holders have if they are whole.
fn widen(stores: &HashMap<Holder, Vec<&Expr>>, guards: &Guards, depth: usize, sure: Option<&Ranges>) -> Ranges {
    let open = || stores.iter().filter(|(holder, _)| sure.is_none_or(|sure| !sure.contains_key(holder)));
    let all = Vec::from_iter(open().flat_map(|(&taker, values)| values.iter().map(move |&it| (taker, it))));
    // For each holder, the positions in `all` of the stores that depend on it.
    let mut readers: HashMap<Holder, Vec<usize>> = HashMap::new();
    for (position, &(_, value)) in all.iter().enumerate() {
        for part in guards.on(value).iter().map(|guard| guard.end).chain([value]) {
            of(part, depth, &mut |source| {
                readers.entry(source).or_default().push(position);
                Some(Range::within(0.0))
            });
        }
    }
    // Zero is in every range, since a global holds that at first.
    let mut ranges = sure.cloned().unwrap_or_default();
    ranges.extend(open().map(|(&holder, _)| (holder, Range::within(0.0))));
    let mut widenings: HashMap<Holder, usize> = HashMap::new();
    // In rounds, so that the result does not depend on the order of a hash table.
    let mut pending = Vec::from_iter(0..all.len());
    while !pending.is_empty() {
        let mut wider: HashMap<Holder, Option<Range>> = HashMap::new();
        for (taker, value) in pending.drain(..).map(|position| all[position]) {
            let Some(old) = wider.get(&taker).copied().unwrap_or(ranges.get(&taker).copied()) else { continue };
            let stored = of_stored(value, taker, guards, depth, &ranges, sure);
            let new = stored.map(|it| Range::around(&[it.low, it.high, old.low, old.high]));
            if new != Some(old) {
                wider.insert(taker, new);
            }
        }
        for (holder, new) in wider {
            let count = widenings.entry(holder).or_default();
            *count += 1;
            match new.filter(|_| *count <= MAX_WIDENINGS) {
                Some(range) => ranges.insert(holder, range),
                None => ranges.remove(&holder),
            };
            pending.extend(readers.get(&holder).into_iter().flatten());
        }
    }
    ranges
}

/// The range of a value that `taker` is given, within the guards that hold there.
fn of_stored(
    value: &Expr,
    taker: Holder,
    guards: &Guards,
    depth: usize,
    ranges: &Ranges,
    sure: Option<&Ranges>,
) -> Option<Range> {
    // Nothing will check that the end of a guard is whole.
    let of_ends = sure.unwrap_or(ranges);
    let mut known = |source| {
        let mut own = *ranges.get(&source)?;
        let mut limit = Range::within(f64::INFINITY);
        for guard in guards.on(value).iter().filter(|guard| Holder::Var(guard.var) == source) {
            let Some(end) = of(guard.end, depth, &mut |it| of_ends.get(&it).copied()) else { continue };
            match guard.side {
                Side::Below => limit.high = limit.high.min(end.high),
                Side::SquareBelow => limit.high = limit.high.min(end.high.max(0.0).sqrt().ceil()),
                Side::Above => limit.low = limit.low.max(end.low),
            }
        }
        // A counter would otherwise creep towards its limit, and be given up on.
        if source == taker && matches!(value.op(), Some(Op::Add | Op::Subtract | Op::Multiply)) {
            let ends = [own.low, own.high, limit.low, limit.high];
            own = Range::around(&ends.map(|end| if end.is_finite() { end } else { 0.0 }));
        }
        Some(Range::around(&[own.low.max(limit.low), own.high.min(limit.high)]))
    };
    if sure.is_some() { if_whole(value, depth, &mut known) } else { of(value, depth, &mut known) }
}
