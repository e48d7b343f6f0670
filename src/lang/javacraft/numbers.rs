//! Conversions between numbers.
//!
//! `/` and `%` give doubles, yet programs mostly use them on integers and for integers. Where the result is
//! the same, that is what the IR gets: `n % 2 == 0` and `mitad = n / 2` involve no float.

use crate::ir::{Expr, ExprKind, Op, Type, Value};

/// An `int` or a `char` as a `double`.
pub fn to_float(value: Expr) -> Expr {
    match (value.literal(), &value.ty) {
        (Some(&Value::Int(whole)), _) => value.with_value(Value::Float(whole as f64)),
        (_, Type::Int32) => value.wrapped(Op::Convert, Type::Float),
        (_, Type::Char) => to_integer(value).wrapped(Op::Convert, Type::Float),
        _ => value,
    }
}

/// A `double` without its decimals, a `char`'s code, or a `bool` as 1 or 0.
pub fn to_integer(mut value: Expr) -> Expr {
    if value.ty != Type::Float {
        return if value.ty == Type::Int32 { value } else { value.wrapped(Op::Convert, Type::Int32) };
    }
    let are_whole = value.operands().iter().all(is_whole);
    // The last step of a formula may overflow as an integer, since its conversion would fault too.
    let op = match &mut value.kind {
        ExprKind::Literal(Value::Float(number)) if is_whole_number(*number) => {
            return Expr { kind: ExprKind::Literal(Value::Int(*number as i64)), ty: Type::Int32, ..value };
        }
        ExprKind::Op(Op::Convert, operands) => return operands.remove(0),
        ExprKind::Op(Op::Divide, _) if are_whole => Op::Quotient,
        ExprKind::Op(op @ (Op::Add | Op::Subtract | Op::Multiply | Op::Remainder | Op::Negate), _) if are_whole => {
            op.clone()
        }
        _ => return value.wrapped(Op::Convert, Type::Int32),
    };
    let operands = value.operands_mut().iter_mut().map(|operand| to_integer(operand.take())).collect();
    value.with(ExprKind::Op(op, operands), Type::Int32)
}

/// Whether a number is sure to be equal to an `int`.
pub fn is_whole(value: &Expr) -> bool {
    match &value.kind {
        _ if value.ty != Type::Float => true,
        ExprKind::Literal(Value::Float(number)) => is_whole_number(*number),
        ExprKind::Op(Op::Convert, _) => true,
        ExprKind::Op(Op::Remainder, operands) => operands.iter().rev().all(is_whole),
        _ => false,
    }
}

fn is_whole_number(number: f64) -> bool {
    f64::from(number as i32) == number
}

/// Gives values that are to be compared one type. No conversion changes how they compare.
pub fn align(values: &mut [&mut Expr]) {
    let is_mixed = values.iter().any(|value| value.ty != values[0].ty);
    let has_remainder = values.iter().any(|value| value.op() == Some(&Op::Remainder));
    if is_mixed || has_remainder {
        let convert = if values.iter().all(|value| is_whole(value)) { to_integer } else { to_float };
        values.iter_mut().for_each(|value| **value = convert(value.take()));
    }
}
