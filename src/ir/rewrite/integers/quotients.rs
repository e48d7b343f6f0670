//! The ways to write a whole quotient in a language that has no operator for it.

use std::collections::HashSet;

use super::indices::forget_changed;
use crate::ir::{Block, Expr, ExprKind, Op, Stmt, StmtKind, Type, Value, VarId};

/// How many statements after `d = a % b` may use it for a quotient.
const REACH: usize = 8;

/// `(a - a % b) / b`, or `a / b - a / b % 1`. Where `a` and `b` are whole and exact, both round toward zero.
pub struct Quotient<'e> {
    pub dividend: &'e Expr,
    pub divisor: &'e Expr,
    /// The operation that faults if the divisor is zero.
    first_division: &'e Expr,
}

impl<'e> Quotient<'e> {
    pub fn spelled_by(expr: &'e Expr) -> Option<Quotient<'e>> {
        if let Some((multiple, divisor)) = sides(expr, Op::Divide) {
            let (dividend, remainder) = without_remainder(multiple)?;
            let quotient = Quotient { dividend, divisor, first_division: remainder };
            return remainder.operands()[1].same_as(divisor).then_some(quotient);
        }
        let (ratio, decimals) = without_remainder(expr)?;
        let (dividend, divisor) = sides(ratio, Op::Divide)?;
        let quotient = Quotient { dividend, divisor, first_division: ratio };
        (decimals.operands()[1].literal() == Some(&Value::Float(1.0))).then_some(quotient)
    }

    /// Its operands are still floats.
    pub fn in_one_step(&self) -> Expr {
        let kind = ExprKind::Op(Op::Quotient, vec![self.dividend.clone(), self.divisor.clone()]);
        self.first_division.with(kind, self.dividend.ty.clone())
    }
}

fn sides(expr: &Expr, op: Op) -> Option<(&Expr, &Expr)> {
    (expr.op() == Some(&op)).then(|| (&expr.operands()[0], &expr.operands()[1]))
}

/// The two sides of `a - a % b`.
fn without_remainder(expr: &Expr) -> Option<(&Expr, &Expr)> {
    let (whole, remainder) = sides(expr, Op::Subtract)?;
    sides(remainder, Op::Remainder)?.0.same_as(whole).then_some((whole, remainder))
}

/// After `d = a % b`, makes `(a - d) / b` a [`Quotient`].
pub fn spell_out_remainders(body: &mut Block, exposed: &HashSet<VarId>) {
    each_subtracted(body, exposed, &|taken, name, remainder| {
        if taken.same_as(name) {
            *taken = remainder.clone();
        }
    });
}

/// Undoes that where the numbers have stayed floats.
pub fn reuse_remainders(body: &mut Block, exposed: &HashSet<VarId>) {
    each_subtracted(body, exposed, &|taken, name, remainder| {
        if taken.same_as(remainder) {
            *taken = name.clone();
        }
    });
}

/// Gives `action` the `x` of each `(a - x) / b` where `d = a % b` still holds, with `d` and `a % b`.
fn each_subtracted(block: &mut Block, exposed: &HashSet<VarId>, action: &impl Fn(&mut Expr, &Expr, &Expr)) {
    for position in 0..block.len() {
        let (stmt, rest) = block[position..].split_first_mut().expect("a statement at each position");
        stmt.blocks_mut().into_iter().for_each(|inner| each_subtracted(inner, exposed, action));
        let Some((name, remainder)) = stored(stmt).filter(|(_, value)| value.ty == Type::Float) else { continue };
        let is_simple = |side: &Expr| side.literal().is_some() || side.var().is_some_and(|it| Some(it) != name.root());
        let Some((a, b)) = sides(remainder, Op::Remainder).filter(|(a, b)| is_simple(a) && is_simple(b)) else {
            continue;
        };
        let mut unchanged = Vec::new();
        [&name, remainder].into_iter().for_each(|expr| expr.visit(&mut |part| unchanged.extend(part.var())));
        let count = unchanged.len();
        for later in rest.iter_mut().take(REACH) {
            let is_plain = later.blocks().is_empty() && later.exprs().iter().all(|expr| expr.is_repeatable());
            if is_plain {
                let mut visit = |expr: &mut Expr| {
                    let dividend = sides(expr, Op::Divide).filter(|(_, divisor)| divisor.same_as(b));
                    if dividend.and_then(|(it, _)| sides(it, Op::Subtract)).is_some_and(|(whole, _)| whole.same_as(a)) {
                        action(&mut expr.operands_mut()[0].operands_mut()[1], &name, remainder);
                    }
                };
                later.exprs_mut().into_iter().for_each(|expr| expr.visit_mut(&mut visit));
            }
            forget_changed(later, exposed, &mut unchanged);
            // An array may lose an element without being stored into.
            if unchanged.len() < count || !(is_plain || name.var().is_some()) {
                break;
            }
        }
    }
}

/// The place that `stmt` stores into and its value, if the same words will find that place again.
fn stored(stmt: &Stmt) -> Option<(Expr, &Expr)> {
    match &stmt.kind {
        StmtKind::Let(var, Some(value)) => Some((value.with(ExprKind::Var(*var), value.ty.clone()), value)),
        StmtKind::Assign(place, value) => {
            let root = place.root().filter(|_| place.is_repeatable())?;
            let may_move = |index: &Expr| index.any(|part| part.var() == Some(root) || part.cell().is_some());
            (!place.indices().into_iter().any(may_move)).then(|| (place.clone(), value))
        }
        _ => None,
    }
}
