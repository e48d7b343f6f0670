//! Comparisons: C's operators for numbers and pointers, and the runtime's functions for the rest.

use super::Emitter;
use super::code::{Code, Precedence};
use crate::ir::analysis::faults::is_positive;
use crate::ir::{Comparison, Expr, Op, Type, Value};

impl Emitter<'_> {
    pub fn comparison(&mut self, test: Comparison, left: &Expr, right: &Expr) -> Code {
        let is_against_zero = test.is_equality() && right.literal() == Some(&Value::Int(0));
        let zero = Code::integer(0);
        let (left, right) = match (&left.ty, left.op(), left.operands()) {
            // Whether a remainder is zero does not depend on its sign.
            (_, Some(Op::FloorModulo), [number, divisor])
                if is_against_zero && is_positive(divisor, &self.program.vars) =>
            {
                (self.expr(number).binary("%", Precedence::Product, self.expr(divisor)), zero)
            }
            (
                Type::Int64
                | Type::Int32
                | Type::Float
                | Type::Bool
                | Type::Fate
                | Type::Char
                | Type::Pointer(_)
                | Type::Dynamic
                | Type::Boxed(_),
                ..,
            ) => (self.expr(left), self.expr(right)),
            (Type::Temperature, ..) => (Code::call("temperature_order", [self.expr(left), self.expr(right)]), zero),
            _ if !test.is_equality() => (Code::call("compare", [self.expr(left), self.expr(right)]), zero),
            (ty, ..) => {
                let equal = match ty {
                    Type::Record(_) => {
                        Code::call("equal_records", [self.described(ty), self.expr(left), self.expr(right)])
                    }
                    _ if let Some(letter) = right.shown_char() => {
                        Code::call("is_just", [self.expr(left), self.expr(&letter)])
                    }
                    _ if let Some(letter) = left.shown_char() => {
                        Code::call("is_just", [self.expr(right), self.expr(&letter)])
                    }
                    Type::Set(_) => Code::call("equal_sets", [self.expr(left), self.expr(right)]),
                    _ => Code::call("equal", [self.expr(left), self.expr(right)]),
                };
                return if test == Comparison::Equal { equal } else { equal.prefixed("!") };
            }
        };
        left.binary(test.sign(), Precedence::Comparison, right)
    }
}
