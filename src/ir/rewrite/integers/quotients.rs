//! The ways to write a whole quotient in a language that has no operator for it.

use crate::ir::{Expr, ExprKind, Op, Value};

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
