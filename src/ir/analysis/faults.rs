//! Which operations can fault, and on what line.

use super::constants::{evaluate, integer};
use crate::ir::builtin::BLANKS;
use crate::ir::{Expr, Op, Type, Value, Vars};
use crate::source::Line;

/// An array of up to this many repeats of a literal is taken to fit in memory.
pub const SAFE_REPEAT: i64 = 10_000_000;

/// Whether the operation at the top of `expr` can fault. What a called routine does is not counted.
pub fn may_fault(expr: &Expr, vars: &Vars) -> bool {
    let (Some(op), operands) = (expr.op(), expr.operands()) else { return false };
    match op {
        Op::Add | Op::Subtract | Op::Multiply | Op::Negate | Op::Power => {
            expr.ty.is_integer() && evaluate(expr, vars).is_none()
        }
        Op::Divide | Op::FloorDivide | Op::FloorModulo | Op::Quotient | Op::Remainder => {
            !is_positive(&operands[1], vars)
        }
        Op::Convert => {
            (matches!(operands[0].ty, Type::Float | Type::Temperature | Type::Dynamic)
                && !matches!(expr.ty, Type::Mixed | Type::Dynamic))
                || (operands[0].ty.is_integer() && expr.ty == Type::Char)
        }
        Op::Show => {
            operands[0].literal().is_none()
                && operands[0].ty.contains(&|ty| matches!(ty, Type::Float | Type::Temperature))
        }
        Op::Repeat => !is_small_repeat(expr, vars),
        Op::Round | Op::TakeAt | Op::Store(_) | Op::AppendAt(_) | Op::OnBehalf => true,
        Op::Fit | Op::TakeLast | Op::Deref | Op::Checked | Op::Part(_) | Op::Content(_) => true,
        Op::Builtin(builtin) if **builtin == BLANKS => !is_small_count(&operands[0], vars),
        Op::Builtin(builtin) => builtin.can_fault,
        Op::Parse | Op::CharAt | Op::Slice | Op::Prefix | Op::Index | Op::Temperature(_) => true,
        Op::Print | Op::Write | Op::Report(_) | Op::CloseFile | Op::RebindFile => false,
        _ => op.does_io(),
    }
}

pub fn is_positive(expr: &Expr, vars: &Vars) -> bool {
    match evaluate(expr, vars) {
        Some(Value::Int(value)) => value > 0,
        Some(Value::Float(value)) => value > 0.0,
        _ => false,
    }
}

/// `[x] * 10`
pub fn is_small_repeat(repeat: &Expr, vars: &Vars) -> bool {
    let [array, count] = repeat.operands() else { return false };
    let ([element], Some(Op::Array)) = (array.operands(), array.op()) else { return false };
    is_small_count(count, vars)
        && (element.ty.element().is_none() || size(repeat, vars).is_some_and(|size| size <= SAFE_REPEAT))
}

/// How many innermost elements `array` is sure to have.
fn size(array: &Expr, vars: &Vars) -> Option<i64> {
    match (array.op(), array.operands()) {
        _ if array.ty.element().is_none() => Some(1),
        (Some(Op::Array), elements) => {
            elements.iter().try_fold(0, |sum, element| size(element, vars)?.checked_add(sum))
        }
        (Some(Op::Repeat), [items, count]) => size(items, vars)?.checked_mul(integer(count, vars)?),
        _ => None,
    }
}

fn is_small_count(count: &Expr, vars: &Vars) -> bool {
    integer(count, vars).is_some_and(|count| (0..=SAFE_REPEAT).contains(&count))
}

/// The line of the operation at the top of `expr`, if it can fault. Finding a place that it is lent, or a cell that
/// it looks into, is part of it.
pub fn own_fault_line(expr: &Expr, vars: &Vars) -> Option<Line> {
    let mut places = expr.operands().iter().filter(|operand| matches!(operand.op(), Some(Op::Lend(_) | Op::Deref)));
    may_fault(expr, vars).then_some(expr.line).or_else(|| places.find_map(|place| fault_line([place], vars)))
}

/// The line of the outermost operation in `exprs` that can fault.
pub fn fault_line<'e>(exprs: impl IntoIterator<Item = &'e Expr>, vars: &Vars) -> Option<Line> {
    exprs.into_iter().find_map(|expr| own_fault_line(expr, vars).or_else(|| fault_line(expr.operands(), vars)))
}
