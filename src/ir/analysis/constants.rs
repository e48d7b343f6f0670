//! Values that are known at compile time.

use crate::ir::{Expr, ExprKind, Op, Storage, Type, Value, VarId, Vars};

/// Constants can double in length with each declaration, so past this one is built at run time.
const MAX_TEXT_BYTES: usize = 4096;
/// Every step of an expression is asked about, so looking all the way down would be quadratic.
const MAX_DEPTH: usize = 50;

/// The value of `expr`, if it needs nothing from run time and does not fault.
pub fn evaluate(expr: &Expr, vars: &Vars) -> Option<Value> {
    evaluate_with(expr, &|var| if let Storage::Constant(_, value) = &vars[var].storage { value.clone() } else { None })
}

/// Gives the value of a variable that is a known constant.
pub type Known<'a> = &'a dyn Fn(VarId) -> Option<Value>;

pub fn evaluate_with(expr: &Expr, known: Known) -> Option<Value> {
    evaluate_within(expr, known, MAX_DEPTH)
}

fn evaluate_within(expr: &Expr, known: Known, depth: usize) -> Option<Value> {
    match &expr.kind {
        ExprKind::Literal(value) => Some(value.clone()),
        ExprKind::Op(op, operands) => apply(op, &evaluate_all(operands, known, depth.checked_sub(1)?)?, &expr.ty),
        _ => known(expr.var()?),
    }
}

fn evaluate_all(operands: &[Expr], known: Known, depth: usize) -> Option<Vec<Value>> {
    // Most long chains have a variable at every step, whichever way they lean.
    if operands.iter().filter_map(Expr::var).any(|var| known(var).is_none()) {
        return None;
    }
    // From the right, since most lean left.
    let mut values: Vec<Value> =
        operands.iter().rev().map(|operand| evaluate_within(operand, known, depth)).collect::<Option<_>>()?;
    values.reverse();
    Some(values)
}

/// An operation in `expr` that is sure to run, on known values, and to fault.
pub fn sure_fault<'e>(expr: &'e Expr, known: Known) -> Option<&'e Expr> {
    let (op, operands) = (expr.op()?, expr.operands());
    let goes_on = |first| evaluate_with(first, known) == Some(Value::Bool(*op == Op::And));
    let run = if matches!(op, Op::And | Op::Or) && !goes_on(&operands[0]) { &operands[..1] } else { operands };
    run.iter().find_map(|operand| sure_fault(operand, known)).or_else(|| {
        let values = evaluate_all(operands, known, MAX_DEPTH)?;
        let is_checked = match op {
            Op::Divide | Op::Remainder if expr.ty == Type::Float => values[1] == Value::Float(0.0),
            Op::Add | Op::Subtract | Op::Multiply | Op::Negate | Op::Quotient | Op::Remainder => expr.ty.is_integer(),
            Op::Convert | Op::CharAt => expr.ty.is_integer() || expr.ty == Type::Char,
            op => matches!(op, Op::Builtin(builtin) if builtin.fold.is_some()),
        };
        (is_checked && apply(op, &values, &expr.ty).is_none()).then_some(expr)
    })
}

fn apply(op: &Op, values: &[Value], result: &Type) -> Option<Value> {
    use Value::{Bool, Char, Float, Int, Text};
    let fits = |whole: &i64| result.range().contains(whole);
    Some(match (op, values) {
        (Op::Compare(test), [Int(a), Int(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Float(a), Float(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Char(a), Char(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Bool(a), Bool(b)]) => Bool(test.holds(a, b)),
        (Op::Compare(test), [Text(a), Text(b)]) => Bool(test.holds(a, b)),
        (_, &[Int(a), Int(b)]) => Int(integer_arithmetic(op, a, b).filter(fits)?),
        (_, &[Float(a), Float(b)]) => Float(float_arithmetic(op, a, b)?),
        (Op::Negate, [Int(a)]) => Int(a.checked_neg().filter(fits)?),
        (Op::Negate, [Float(a)]) => Float(-a),
        (Op::Convert, &[Int(a)]) if *result == Type::Float => Float(a as f64),
        (Op::Convert, &[Int(a)]) if *result == Type::Char => Char(char::from_u32(a.try_into().ok()?)?),
        (Op::Convert, &[Int(a)]) if result.is_integer() => Int(a),
        (Op::Convert, &[Char(a)]) if result.is_integer() => Int(a as i64),
        (Op::Convert, &[Bool(a)]) if result.is_integer() => Int(a.into()),
        (Op::Convert, &[Float(a)]) if result.is_integer() => Int(i64::try_from(a as i128).ok().filter(fits)?),
        (Op::CharAt, [Text(text), Int(index)]) => Char(text.chars().nth((*index).try_into().ok()?)?),
        (Op::Builtin(builtin), [Text(text)]) => builtin.fold?(text)?,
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
        Op::Remainder => (b != 0).then(|| a.wrapping_rem(b)),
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
        Op::Remainder => a % b,
        _ => return None,
    };
    result.is_finite().then_some(result)
}
