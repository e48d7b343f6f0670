//! Operators.

use super::lowering::Lowering;
use crate::check::nodes::{At, concat, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Comparison, Expr, Op, Type, Value, builtin};
use crate::syntax::Node;

/// Whether `value` is of type `ty`, or may turn out to be.
fn may_be(value: &Expr, ty: &Type) -> bool {
    value.ty == *ty || (value.ty == Type::Dynamic && !value.is_null())
}

impl<'t> Lowering<'t> {
    pub fn binary_expression(&mut self, node: Node<'t>) -> Expr {
        let [left, right] = ["left", "right"].map(|side| self.value(node.field(side)));
        self.binary(node, node.field("operator").kind(), left, right)
    }

    pub fn binary(&mut self, node: Node, sign: &str, left: Expr, right: Expr) -> Expr {
        if left.ty == Type::Unknown || right.ty == Type::Unknown {
            return unknown(node);
        }
        let kinds = [&left, &right].map(|side| (side.ty.clone(), side.is_null()));
        let help = match (&left.ty, &right.ty) {
            (Type::Bool, Type::Float) if matches!(sign, "<" | "<=" | ">" | ">=") => Some(hints::join_comparisons("&&")),
            (Type::Text, Type::Float) | (Type::Float, Type::Text) => Some(hints::convert_with("aNum(…)")),
            _ => None,
        };
        let result = match Comparison::from_sign(sign) {
            Some(test) if test.is_equality() => {
                let are_equal = self.equality(At::of(node), left, right);
                are_equal.map(|are_equal| if test == Comparison::Equal { are_equal } else { are_equal.negated() })
            }
            Some(test) => self.order(At::of(node), test, left, right),
            None if sign == "+" && (left.ty == Type::Text || right.ty == Type::Text) => {
                Some(concat(node, vec![left, right]))
            }
            None => self.operation(At::of(node), sign, left, right),
        };
        result.unwrap_or_else(|| {
            let [left, right] = kinds.map(|(ty, is_null)| self.describe_kind(&ty, is_null));
            self.walk.refuse(node, errors::bad_operands(sign, left, right), help)
        })
    }

    fn operation(&mut self, at: At, sign: &str, left: Expr, right: Expr) -> Option<Expr> {
        let (op, ty) = match sign {
            "&&" | "y" => (Op::And, Type::Bool),
            "||" | "o" => (Op::Or, Type::Bool),
            "+" if left.ty == Type::Dynamic || right.ty == Type::Dynamic => {
                (Op::Builtin(&builtin::DYNAMIC_SUM), Type::Dynamic)
            }
            "+" => (Op::Add, Type::Float),
            "-" => (Op::Subtract, Type::Float),
            "*" => (Op::Multiply, Type::Float),
            "/" => (Op::Divide, Type::Float),
            "%" => (Op::Remainder, Type::Float),
            _ => (Op::Builtin(&builtin::POWER), Type::Float),
        };
        let needed = if ty == Type::Bool { Type::Bool } else { Type::Float };
        (may_be(&left, &needed) && may_be(&right, &needed))
            .then(|| at.binary(self.convert(left, &ty), op, self.convert(right, &ty)))
    }

    fn order(&mut self, at: At, test: Comparison, left: Expr, right: Expr) -> Option<Expr> {
        let ty = [Type::Float, Type::Text].into_iter().find(|ty| may_be(&left, ty) && may_be(&right, ty))?;
        if left.ty == Type::Dynamic && right.ty == Type::Dynamic {
            let order = at.builtin(&builtin::DYNAMIC_ORDER, [left, right], Type::Float);
            return Some(at.compare(order, test, at.value(Value::Float(0.0))));
        }
        Some(at.compare(self.convert(left, &ty), test, self.convert(right, &ty)))
    }

    /// `left == right`, if they can be compared.
    pub fn equality(&mut self, at: At, left: Expr, right: Expr) -> Option<Expr> {
        if left.is_null() || right.is_null() {
            let (value, mut setup) = (if left.is_null() { right } else { left }, Block::new());
            if value.ty.is_nullable() && !value.is_null() {
                let null = at.default_of(&value.ty);
                return Some(at.compare(value, Comparison::Equal, null));
            }
            let is_null = at.value(Value::Bool(value.is_null()));
            self.walk.discard(value, &mut setup);
            return Some(is_null.after(setup));
        }
        if left.ty == Type::Dynamic || right.ty == Type::Dynamic {
            let operands = [left, right].map(|side| self.convert(side, &Type::Dynamic));
            return Some(at.builtin(&builtin::DYNAMIC_EQUAL, operands, Type::Bool));
        }
        (left.ty == right.ty && left.ty.element().is_none()).then(|| at.compare(left, Comparison::Equal, right))
    }

    pub fn unary_expression(&mut self, node: Node<'t>) -> Expr {
        let (at, sign, operand) = (At::of(node), node.field("operator").kind(), self.value(node.field("operand")));
        let (op, ty) = if sign == "-" { (Op::Negate, Type::Float) } else { (Op::Not, Type::Bool) };
        match operand.literal() {
            Some(&Value::Float(number)) if sign == "-" => at.value(Value::Float(-number)),
            _ => at.op(op, [self.operand(node, sign, operand, &ty)], ty),
        }
    }

    /// The only operand of `sign`, as a `ty`.
    pub fn operand(&mut self, node: Node, sign: &str, operand: Expr, ty: &Type) -> Expr {
        if may_be(&operand, ty) || operand.ty == Type::Unknown {
            return self.convert(operand, ty);
        }
        self.walk.refuse(node, errors::bad_operand(sign, self.describe_value(&operand)), None)
    }
}
