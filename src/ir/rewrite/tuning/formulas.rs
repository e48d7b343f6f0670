//! Integer formulas, and conditions about them that cannot fault.

use crate::ir::builtin::{Builtin, USUALLY};
use crate::ir::{Block, Comparison, Count, Expr, ExprKind, Op, Type, Value, Vars};
use crate::source::Line;

/// Strictly within this distance of zero, a number fits either width, and the product of two fits an `Int64`.
const SMALL: i64 = i32::MAX as i64;

/// `left op right`, in `Int64`.
pub fn arithmetic(left: Expr, op: Op, right: Expr) -> Expr {
    left.with(ExprKind::Op(op, vec![left.clone(), right]), Type::Int64)
}

/// An `Int64` literal where `near` is.
pub fn number(near: &Expr, value: i64) -> Expr {
    near.with(ExprKind::Literal(Value::Int(value)), Type::Int64)
}

pub fn comparison(left: Expr, test: Comparison, right: Expr) -> Expr {
    left.with(ExprKind::Op(Op::Compare(test), vec![left.clone(), right]), Type::Bool)
}

pub fn length(array: &Expr) -> Expr {
    array.clone().wrapped(Op::Length, Type::Int64)
}

pub fn proven(formula: Expr) -> Expr {
    let ty = formula.ty.clone();
    formula.wrapped(Op::Proven, ty)
}

/// An index that `check` compares with `length`, and that is therefore proven.
pub fn checked_index(index: Expr, length: i64, check: &'static Builtin, line: Line) -> Expr {
    let length = number(&index, length);
    proven(checked_against(index, length, check, line))
}

/// An index as an `Int64`, with a fault at `line` unless it is within `length`.
pub fn checked_against(index: Expr, length: Expr, check: &'static Builtin, line: Line) -> Expr {
    Expr { line, ..arithmetic(in_64_bits(index), Op::Builtin(check), length) }
}

/// The value of an integer of either width. Unlike a [`widened`] formula, it overflows where it did.
pub fn in_64_bits(integer: Expr) -> Expr {
    if integer.ty == Type::Int32 { integer.widened() } else { integer }
}

/// Whether it is an integer operation whose only fault is to overflow.
pub fn is_arithmetic(expr: &Expr) -> bool {
    expr.ty.is_integer()
        && match (expr.op(), expr.operands()) {
            (Some(Op::Quotient | Op::FloorDivide), [_, divisor]) => matches!(divisor.literal(), Some(Value::Int(1..))),
            (op, _) => matches!(op, Some(Op::Add | Op::Subtract | Op::Multiply)),
        }
}

/// The same formula in `Int64`. It differs only where the original overflows.
pub fn widened(formula: &Expr) -> Expr {
    match &formula.kind {
        ExprKind::Op(op, operands) if is_arithmetic(formula) => {
            arithmetic(widened(&operands[0]), op.clone(), widened(&operands[1]))
        }
        _ if formula.ty == Type::Int32 => formula.clone().widened(),
        _ => formula.clone(),
    }
}

/// Puts the ends of `count` in temporaries, and gives the first and the last value that its counter may take, as `Int64`.
/// The last is only to be evaluated once a guard [has the ends](Guard::around).
pub fn ends(count: &mut Count, vars: &mut Vars, setup: &mut Block) -> [Expr; 2] {
    vars.spill(&mut count.from, "from", setup);
    vars.spill(&mut count.to, "to", setup);
    let (first, to) = (widened(&count.from), widened(&count.to));
    let inward = number(&to, count.step.signum());
    [first, if count.includes_end { to } else { arithmetic(to, Op::Subtract, inward) }]
}

/// Conditions, each of which can be evaluated without a fault if those before it hold.
#[derive(Default)]
pub struct Guard(Vec<Expr>);

impl Guard {
    /// That both ends of `count`, which are in temporaries, are small.
    pub fn around(count: &Count) -> Guard {
        let mut guard = Guard::default();
        [&count.from, &count.to].into_iter().for_each(|end| guard.small(&widened(end)));
        guard
    }

    pub fn require(&mut self, left: Expr, test: Comparison, right: Expr) {
        let unchecked = |side: Expr| if is_arithmetic(&side) && side.ty == Type::Int64 { proven(side) } else { side };
        let condition = comparison(unchecked(left), test, unchecked(right));
        if !self.0.iter().any(|known| known.same_as(&condition)) {
            self.0.push(condition);
        }
    }

    /// That every step of an `Int64` formula is small, so that none overflows in either width.
    pub fn small(&mut self, formula: &Expr) {
        if is_arithmetic(formula) {
            formula.operands().iter().for_each(|operand| self.small(operand));
        }
        if !matches!(formula.literal(), Some(Value::Int(value)) if (1 - SMALL..SMALL).contains(value)) {
            self.require(formula.clone(), Comparison::Greater, number(formula, -SMALL));
            self.require(formula.clone(), Comparison::Less, number(formula, SMALL));
        }
    }

    /// That `formula` is from zero to just below `limit`.
    pub fn within(&mut self, formula: &Expr, limit: Expr) {
        self.small(formula);
        self.require(formula.clone(), Comparison::GreaterOrEqual, number(formula, 0));
        self.require(formula.clone(), Comparison::Less, limit);
    }

    pub fn condition(&self) -> Expr {
        // In halves, since a long chain would be too deep for a compiler.
        fn all(conditions: &[Expr]) -> Expr {
            let (early, late) = conditions.split_at(conditions.len() / 2);
            let both = || late[0].with(ExprKind::Op(Op::And, vec![all(early), all(late)]), Type::Bool);
            if early.is_empty() { late[0].clone() } else { both() }
        }
        all(&self.0)
    }

    /// The same, for the way to a loop's quick version. Compilers take each test to fail half of the time, and so what comes
    /// after many for code that never runs.
    pub fn usual_condition(&self) -> Expr {
        self.condition().wrapped(Op::Builtin(&USUALLY), Type::Bool)
    }
}
