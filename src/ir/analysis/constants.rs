//! Values that are known at compile time.

use crate::ir::{Expr, ExprKind, Op, Storage, Type, Value, Vars};

/// Constants can double in length with each declaration, so past this one is built at run time.
const MAX_TEXT_BYTES: usize = 4096;
/// Every step of an expression is asked about, so looking all the way down would be quadratic.
const MAX_DEPTH: usize = 50;

/// The value of `expr`, if it needs nothing from run time and does not fault.
pub fn evaluate(expr: &Expr, vars: &Vars) -> Option<Value> {
    evaluate_within(expr, vars, MAX_DEPTH)
}

fn evaluate_within(expr: &Expr, vars: &Vars, depth: usize) -> Option<Value> {
    let depth = depth.checked_sub(1)?;
    let (op, operands) = match &expr.kind {
        ExprKind::Literal(value) => return Some(value.clone()),
        ExprKind::Op(op, operands) => (op, operands),
        _ => return if let Storage::Constant(_, value) = &vars[expr.var()?].storage { value.clone() } else { None },
    };
    // From the right, since long chains lean left and most stop being constant at once.
    let mut values: Vec<Value> =
        operands.iter().rev().map(|operand| evaluate_within(operand, vars, depth)).collect::<Option<_>>()?;
    values.reverse();
    use Value::{Bool, Char, Float, Int, Text};
    let fits = |whole: &i64| expr.ty.range().contains(whole);
    Some(match (op, &values[..]) {
        (Op::Compare(test), [Int(a), Int(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Float(a), Float(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Char(a), Char(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Bool(a), Bool(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Text(a), Text(b)]) => Bool(test.holds(a, b)),
        (_, &[Int(a), Int(b)]) => Int(integer_arithmetic(op, a, b).filter(fits)?),
        (_, &[Float(a), Float(b)]) => Float(float_arithmetic(op, a, b)?),
        (Op::Negate, [Int(a)]) => Int(a.checked_neg().filter(fits)?),
        (Op::Negate, [Float(a)]) => Float(-a),
        (Op::Convert, &[Int(a)]) if expr.ty == Type::Float => Float(a as f64),
        (Op::Convert, &[Char(a)]) if expr.ty.is_integer() => Int(a as i64),
        (Op::Not, [Bool(a)]) => Bool(!a),
        (Op::And, [Bool(a), Bool(b)]) => Bool(a & b),
        (Op::Or, [Bool(a), Bool(b)]) => Bool(a | b),
        (Op::Xor, [Bool(a), Bool(b)]) => Bool(a ^ b),
        (Op::Length, [Text(text)]) => Int(text.chars().count() as i64),
        (Op::Show, [Int(a)]) => Text(a.to_string().into()),
        (Op::Show, [Char(a)]) => Text(a.to_string().into()),
        (Op::Concat, pieces) => {
            let texts = pieces.iter().map(|piece| if let Text(text) = piece { Some(&**text) } else { None });
            Text(texts.collect::<Option<String>>().filter(|text| text.len() <= MAX_TEXT_BYTES)?.into())
        }
        _ => return None,
    })
}

pub fn integer(expr: &Expr, vars: &Vars) -> Option<i64> {
    if let Value::Int(value) = evaluate(expr, vars)? { Some(value) } else { None }
}

/// Whether `expr` is a constant value, or an array or a record of plain ones.
pub fn is_constant(expr: &Expr, vars: &Vars) -> bool {
    match expr.op() {
        Some(Op::Array | Op::Record(_)) => {
            expr.operands().iter().all(|part| part.ty.is_plain() && is_constant(part, vars))
        }
        _ => evaluate(expr, vars).is_some(),
    }
}

fn integer_arithmetic(op: &Op, a: i64, b: i64) -> Option<i64> {
    let rounds_down = || Some(a.checked_rem(b)? != 0 && (a < 0) != (b < 0));
    match op {
        Op::Add => a.checked_add(b),
        Op::Subtract => a.checked_sub(b),
        Op::Multiply => a.checked_mul(b),
        Op::Quotient => a.checked_div(b),
        Op::Remainder => a.checked_rem(b),
        Op::Power => a.checked_pow(b.try_into().ok()?),
        Op::FloorDivide => Some(a.checked_div(b)? - i64::from(rounds_down()?)),
        Op::FloorModulo => Some(a.checked_rem(b)? + if rounds_down()? { b } else { 0 }),
        _ => None,
    }
}

fn float_arithmetic(op: &Op, a: f64, b: f64) -> Option<f64> {
    let result = match op {
        Op::Add => a + b,
        Op::Subtract => a - b,
        Op::Multiply => a * b,
        Op::Divide => a / b,
        _ => return None,
    };
    result.is_finite().then_some(result)
}
