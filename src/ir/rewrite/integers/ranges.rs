//! Finds the floats that are whole and stay between known bounds, such as `x % 100`, or `i * n + j` in two loops.

use std::collections::{HashMap, HashSet};

use super::{Holder, LARGEST_LITERAL, Quotient, holder, indices, is_length, is_literal};
use crate::ir::{Comparison, Expr, ExprKind, Op, Program, StmtKind, Value, visit_stmts};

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
    below(EXACT, expr, depth, known)
}

/// The same, if no step reaches `most`.
fn below(most: f64, expr: &Expr, depth: usize, known: &mut impl FnMut(Holder) -> Option<Range>) -> Option<Range> {
    if let Some(Quotient { dividend, divisor, .. }) = Quotient::spelled_by(expr) {
        let (a, b) = (of(dividend, depth.checked_sub(1)?, known)?, of(divisor, depth - 1, known)?);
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
        (ExprKind::After(..), [value]) => of(value, depth, known),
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
        _ if is_length(expr) || indices::marked(expr).is_some() => Some(Range { low: 0.0, high: i32::MAX.into() }),
        _ => known(holder(expr)?),
    }
}

/// The holders that have a range, given all that is stored in each.
pub fn find(program: &Program, stores: &HashMap<Holder, Vec<&Expr>>, depth: usize) -> HashMap<Holder, Range> {
    let limits = limits(program, stores);
    let mut takers: HashMap<Holder, HashSet<Holder>> = HashMap::new();
    for (&taker, values) in stores {
        for value in values.iter().chain(limits.get(&taker).map(|limit| &limit.end)) {
            of(value, depth, &mut |source| {
                takers.entry(source).or_default().insert(taker);
                Some(Range::within(0.0))
            });
        }
    }
    // Zero is in every range, since a global holds that at first.
    let mut ranges: HashMap<Holder, Range> = stores.keys().map(|&holder| (holder, Range::within(0.0))).collect();
    let mut widenings: HashMap<Holder, usize> = HashMap::new();
    // In rounds, so that the result does not depend on the order of a hash table.
    let mut pending: HashSet<Holder> = stores.keys().copied().collect();
    while !pending.is_empty() {
        let reassess = |holder: Holder| {
            let (old, range_of) = (*ranges.get(&holder)?, |value| of(value, depth, &mut |it| ranges.get(&it).copied()));
            let stored = match limits.get(&holder) {
                Some(limit) => limit.range(range_of).map(|range| vec![range]),
                None => stores[&holder].iter().copied().map(range_of).collect(),
            };
            let ends = |all: Vec<Range>| Vec::from_iter(all.into_iter().chain([old]).flat_map(|it| [it.low, it.high]));
            let new = stored.map(|all| Range::around(&ends(all)));
            (new != Some(old)).then_some((holder, new))
        };
        for (holder, new) in Vec::from_iter(pending.drain().filter_map(reassess)) {
            let count = widenings.entry(holder).or_default();
            *count += 1;
            match new.filter(|_| *count <= MAX_WIDENINGS) {
                Some(range) => ranges.insert(holder, range),
                None => ranges.remove(&holder),
            };
            pending.extend(takers.get(&holder).into_iter().flatten());
        }
    }
    ranges
}

/// What holds a loop's counter in, when its start and its step are all that it is ever given.
struct Limit<'p> {
    start: &'p Expr,
    step: &'p Expr,
    end: &'p Expr,
    goes_up: bool,
}

impl<'p> Limit<'p> {
    fn range(&self, range_of: impl Fn(&'p Expr) -> Option<Range>) -> Option<Range> {
        let (start, step, end) = (range_of(self.start)?, range_of(self.step)?, range_of(self.end)?);
        let last = if self.goes_up { end.high + step.high } else { end.low - step.high };
        Some(Range::around(&[start.low, start.high, last])).filter(|range| step.low >= 0.0 && range.size() < EXACT)
    }
}

fn limits<'p>(program: &'p Program, stores: &HashMap<Holder, Vec<&Expr>>) -> HashMap<Holder, Limit<'p>> {
    let limit = |kind: &'p StmtKind| {
        let StmtKind::Loop(repeat) = kind else { return None };
        let ([init], [step], Some(test)) = (&repeat.init[..], &repeat.step[..], &repeat.test) else { return None };
        let (StmtKind::Let(var, Some(start)), StmtKind::Assign(place, next)) = (&init.kind, &step.kind) else {
            return None;
        };
        let (Some(Op::Compare(comparison)), [tested, end], [old, step]) = (test.op(), test.operands(), next.operands())
        else {
            return None;
        };
        let is_counter = |expr: &Expr| expr.var() == Some(*var);
        let goes_up = match (next.op()?, comparison) {
            (Op::Add, Comparison::Less | Comparison::LessOrEqual) => true,
            (Op::Subtract, Comparison::Greater | Comparison::GreaterOrEqual) => false,
            _ => return None,
        };
        // A whole number is no greater than its square.
        let is_squared = goes_up && tested.op() == Some(&Op::Multiply) && tested.operands().iter().all(is_counter);
        let has_no_other_store = stores.get(&Holder::Var(*var))?.len() == 2;
        (is_counter(place) && is_counter(old) && (is_counter(tested) || is_squared) && has_no_other_store)
            .then_some((Holder::Var(*var), Limit { start, step, end, goes_up }))
    };
    let mut found = HashMap::new();
    program.bodies().for_each(|body| visit_stmts(body, &mut |stmt| found.extend(limit(&stmt.kind))));
    found
}
