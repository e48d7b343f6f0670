//! The prefix and infix operators.

use super::coercion::widen;
use super::literals;
use super::lowering::Lowering;
use crate::check::inference::Constraint;
use crate::check::nodes::{concat, literal, op_at, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Comparison, Expr, Op, Type};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    pub fn unary_expression(&mut self, node: Node<'t>) -> Expr {
        let (operator, inner) = (node.field("operator").kind(), node.field("operand"));
        if operator == "-" && literals::is_number(inner) {
            return literal(node, literals::value(inner, true).ok());
        }
        let (op, takes, gives) = match operator {
            "!&" => (Op::Not, Type::Bool, Type::Bool),
            "ƒr" => (Op::ReadFile, Type::File, Type::Text),
            "₡#" => (Op::IsDigit, Type::Char, Type::Bool),
            "₡â" => (Op::IsLetter, Type::Char, Type::Bool),
            "₡Ã" => (Op::IsUpper, Type::Char, Type::Bool),
            "₡ã" => (Op::IsLower, Type::Char, Type::Bool),
            _ => return self.overloaded_prefix(node, operator, inner),
        };
        op_at(node, op, vec![self.value_of(inner, &takes)], gives)
    }

    fn overloaded_prefix(&mut self, node: Node, operator: &str, inner: Node<'t>) -> Expr {
        let operand = self.value(inner);
        let (op, gives) = match (operator, &operand.ty) {
            ("-", Type::Int64 | Type::Float | Type::Temperature) => (Op::Negate, operand.ty.clone()),
            ("-", Type::Open(_) | Type::Unknown) => return unknown(node),
            ("$#", Type::Char | Type::Open(_)) => {
                return op_at(node, Op::Length, vec![self.coerce(operand, &Type::Text)], Type::Int64);
            }
            ("$#", Type::Text | Type::Array(_) | Type::Set(_) | Type::Unknown) => (Op::Length, Type::Int64),
            ("©ε", Type::Set(_) | Type::Open(_) | Type::Unknown) => (Op::IsEmpty, Type::Bool),
            (_, ty) => return self.refuse(node, errors::bad_operand(node.field("operator").text(), self.describe(ty))),
        };
        op_at(node, op, vec![operand], gives)
    }

    pub fn slice_expression(&mut self, node: Node<'t>) -> Expr {
        let text = self.value_of(node.field("text"), &Type::Text);
        let start = self.value_of(node.field("start"), &Type::Int64);
        let end = self.value_of(node.field("end"), &Type::Int64);
        op_at(node, Op::Slice, vec![text, start, end], Type::Text)
    }

    pub fn binary_expression(&mut self, node: Node<'t>) -> Expr {
        let (left, right) = (self.value(node.field("left")), self.value(node.field("right")));
        let operator = node.field("operator").kind();
        if let Some(comparison) = comparison(node) {
            return self.comparison(node, comparison, left, right);
        }
        let (op, takes, gives) = match operator {
            "!!" => (Op::And, [Type::Bool, Type::Bool], Type::Bool),
            "!¡" => (Op::Or, [Type::Bool, Type::Bool], Type::Bool),
            "!@" => (Op::Xor, [Type::Bool, Type::Bool], Type::Bool),
            "$₡" => (Op::CharAt, [Type::Text, Type::Int64], Type::Char),
            "$<" => (Op::Prefix, [Type::Text, Type::Int64], Type::Text),
            "$@" => (Op::Find, [Type::Text, Type::Text], Type::Int64),
            "$+" => return self.join(node, left, right),
            "©+" | "©-" | "©Þ" | "©µ" | "©¡" => return self.set_operation(node, operator, left, right),
            _ => return self.arithmetic(node, operator, left, right),
        };
        op_at(node, op, vec![self.coerce(left, &takes[0]), self.coerce(right, &takes[1])], gives)
    }

    pub fn arithmetic(&mut self, node: Node, operator: &str, mut left: Expr, mut right: Expr) -> Expr {
        if let ("*", Type::Array(_)) = (operator, &left.ty) {
            let ty = left.ty.clone();
            return op_at(node, Op::Repeat, vec![left, self.coerce(right, &Type::Int64)], ty);
        }
        let may_be_number = |ty: &Type| ty.is_number() || ty.is_undecided();
        if !may_be_number(&left.ty) || !may_be_number(&right.ty) {
            return self.refuse_operands(node, &left, &right);
        }
        if left.ty.is_undecided() || right.ty.is_undecided() {
            return unknown(node);
        }
        let op = match operator {
            "+" => Op::Add,
            "-" => Op::Subtract,
            "*" => Op::Multiply,
            "/" => Op::Divide,
            "//" => Op::FloorDivide,
            _ => Op::FloorModulo,
        };
        if op == Op::Divide || left.ty != right.ty {
            (left, right) = (widen(left), widen(right));
        }
        let ty = left.ty.clone();
        op_at(node, op, vec![left, right], ty)
    }

    fn comparison(&mut self, node: Node<'t>, test: Comparison, mut left: Expr, mut right: Expr) -> Expr {
        if comparison(node.field("left")).is_some() {
            self.report(
                errors::chained_comparison().at(node.field("operator").span()).with_help(hints::join_comparisons("!!")),
            );
            return unknown(node);
        }
        let is_comparable = self.fit_pair(&mut left, &mut right).is_some_and(|ty| match test.is_equality() {
            true => ty.has_equality(),
            false => ty.is_undecided() || ty.is_number() || matches!(ty, Type::Char | Type::Text | Type::Temperature),
        });
        if !is_comparable {
            self.refuse_operands(node, &left, &right);
        }
        op_at(node, Op::Compare(test), vec![left, right], Type::Bool)
    }

    fn join(&mut self, node: Node, mut left: Expr, mut right: Expr) -> Expr {
        let may_be_array = |ty: &Type| matches!(ty, Type::Array(_)) || ty.is_undecided();
        if !may_be_array(&left.ty) || !may_be_array(&right.ty) {
            return concat(node, vec![left, right]);
        }
        if left.ty.is_undecided() || right.ty.is_undecided() {
            return unknown(node);
        }
        match self.fit_pair(&mut left, &mut right) {
            Some(ty) => op_at(node, Op::Join, vec![left, right], ty),
            None => self.refuse_operands(node, &left, &right),
        }
    }

    fn set_operation(&mut self, node: Node, operator: &str, mut set: Expr, mut other: Expr) -> Expr {
        let op = match (operator, &other.ty) {
            ("©µ", _) => Op::Union,
            ("©¡", _) => Op::Intersection,
            ("©-", Type::Set(_)) => Op::Difference,
            ("©-", _) => Op::Without,
            ("©+", _) => Op::With,
            _ => Op::Contains,
        };
        let fits = match (&op, set.ty.clone()) {
            (_, ty) if ty.is_undecided() => true,
            (Op::Union | Op::Intersection | Op::Difference, Type::Set(_)) => {
                self.fit_pair(&mut set, &mut other).is_some()
            }
            (_, Type::Set(_)) if !Constraint::SetElement.admits(&other.ty) => false,
            // Only adding to a set says what it holds.
            (Op::Without | Op::Contains, Type::Set(element)) if element.is_undecided() => {
                self.memory.inference.suggest(&element, &other.ty);
                true
            }
            (_, Type::Set(element)) => {
                let wider = Type::set_of(other.ty.clone());
                self.fit(&mut other, &element) || (set.op() == Some(&Op::Set) && self.fit(&mut set, &wider))
            }
            _ => false,
        };
        let ty = match (&op, &set.ty) {
            _ if !fits => return self.refuse_operands(node, &set, &other),
            (Op::Contains, _) => Type::Bool,
            (_, Type::Open(_)) => Type::Unknown,
            (_, ty) => ty.clone(),
        };
        op_at(node, op, vec![set, other], ty)
    }

    fn refuse_operands(&mut self, node: Node, left: &Expr, right: &Expr) -> Expr {
        if left.ty == Type::Unknown || right.ty == Type::Unknown {
            return unknown(node);
        }
        let operator = node.field("operator");
        let either = |test: fn(&Type) -> bool| test(&left.ty) || test(&right.ty);
        let help = match operator.kind() {
            "+" | "+=" if either(|ty| matches!(ty, Type::Text | Type::Char | Type::Array(_))) => {
                Some(hints::join_operator())
            }
            "+" | "-" if either(|ty| *ty == Type::Temperature) => Some(hints::temperature_arithmetic()),
            "+" | "-" | "+=" | "-=" if matches!(left.ty, Type::Set(_)) => Some(hints::operators_to_paste("©+  ©-  ©µ")),
            sign @ ("©Þ" | "©+" | "©-") if !matches!(left.ty, Type::Set(_)) => Some(hints::set_goes_first(sign)),
            "$+" => Some(hints::one_element_type()),
            "//" => Some(hints::comment_marker()),
            _ => None,
        };
        let error = errors::bad_operands(operator.text(), self.describe(&left.ty), self.describe(&right.ty));
        self.report(error.at(operator.span()).with_help(help));
        unknown(node)
    }
}

fn comparison(node: Node) -> Option<Comparison> {
    Comparison::from_sign(node.optional("operator")?.kind())
}
