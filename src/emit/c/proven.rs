//! Formulas that [cannot overflow](Op::Proven), with C's own operators. No file that people read has any.

use super::Emitter;
use super::code::{Code, Precedence};
use crate::ir::{Expr, Op, Type, Value};

impl Emitter<'_> {
    /// The formula is in 64 bits, and its result fits `ty`.
    pub fn proven(&mut self, formula: &Expr, ty: &Type) -> Code {
        match (operator(formula), formula.operands()) {
            // A compiler widens a counter of 32 bits once and for all only if it is never cut back to them.
            (Some((sign, level)), [left, right]) if *ty == Type::Int32 && is_widened(left) && is_widened(right) => {
                self.expr(left).binary(sign, level, self.expr(right))
            }
            (Some(_), _) => self.in_64_bits(formula),
            (None, _) => self.expr(formula),
        }
    }

    /// Each step has a cast on its left, since C would work in 32 bits on what is widened only by its use.
    fn in_64_bits(&mut self, formula: &Expr) -> Code {
        let (Some((sign, level)), [left, right]) = (operator(formula), formula.operands()) else {
            return self.expr(formula).prefixed("(int64_t)");
        };
        self.in_64_bits(left).binary(sign, level, self.proven(right, &right.ty))
    }
}

fn operator(formula: &Expr) -> Option<(&'static str, Precedence)> {
    match formula.op()? {
        Op::Add => Some(("+", Precedence::Sum)),
        Op::Subtract => Some(("-", Precedence::Sum)),
        Op::Multiply => Some(("*", Precedence::Product)),
        _ => None,
    }
}

fn is_widened(operand: &Expr) -> bool {
    operand.op() == Some(&Op::Convert) || matches!(operand.literal(), Some(Value::Int(_)))
}
