//! Operators and casts.

use super::literals;
use super::lowering::{Lowering, Typed};
use super::numbers::{align, to_float, to_integer};
use super::types::Ty;
use crate::check::nodes::{concat, op_at};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Comparison, Expr, Op, Type};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn binary_expression(&mut self, node: Node<'t>) -> Typed {
        let (left, right) = (self.value(node.field("left")), self.value(node.field("right")));
        let (operator, types) = (node.field("operator"), (left.ty.clone(), right.ty.clone()));
        let sign = operator.kind();
        let inner_sign = node.field("left").optional("operator").map(Node::kind);
        if sign == "**" && inner_sign == Some("**") {
            return self.refuse(operator, errors::chained_power(), hints::form("a ** (b ** c)"));
        }
        if types.0 == Ty::Unknown || types.1 == Ty::Unknown {
            return Typed::wrong(node);
        }
        let result = match (Comparison::from_sign(sign), sign) {
            (Some(test), _) => comparison(node, test, left, right),
            (_, "&&" | "||" | "^") => logic(node, sign, left, right),
            (_, "+") if joins(&types.0, &types.1) => {
                Some(Typed::new(concat(node, vec![left.expr, right.expr]), Ty::String))
            }
            _ => arithmetic(node, sign, left, right),
        };
        result.unwrap_or_else(|| {
            let error = errors::bad_operands(sign, self.describe(&types.0), self.describe(&types.1));
            self.refuse(operator, error, operand_advice(sign, inner_sign, &types.0, &types.1))
        })
    }

    pub fn unary_expression(&mut self, node: Node<'t>) -> Typed {
        let (sign, operand) = (node.field("operator").kind(), node.field("operand"));
        if sign == "-" && matches!(operand.kind(), "integer" | "float") {
            return self.literal(node, literals::value(operand, true).ok());
        }
        let Typed { expr, ty, is_formula } = self.value(operand);
        let op = match (sign, &ty) {
            (_, Ty::Unknown) => return Typed::wrong(node),
            ("-", Ty::Int | Ty::Double) => Op::Negate,
            ("!", Ty::Bool) => Op::Not,
            _ => return self.refuse(node, errors::bad_operand(sign, self.describe(&ty)), None),
        };
        Typed { expr: op_at(node, op, vec![expr], self.ir_type(&ty)), ty, is_formula }
    }

    pub fn cast(&mut self, node: Node<'t>) -> Typed {
        let (to, Typed { expr, ty: from, .. }) =
            (self.written_type(node.field("type")), self.value(node.field("operand")));
        let mut converted = match (&from, &to) {
            (Ty::Unknown, _) => return Typed::wrong(node),
            _ if from == to => return Typed::new(Expr { span: node.span(), ..expr }, to),
            (Ty::Int | Ty::Char, Ty::Double) => to_float(expr),
            (Ty::Double | Ty::Char, Ty::Int) => to_integer(expr),
            (Ty::Int, Ty::Char) => expr.wrapped(Op::Convert, Type::Char),
            _ => {
                let help = (to == Ty::String && from.is_basic()).then(|| hints::convert_with("toString(…)"));
                return self.refuse(node, errors::no_conversion(self.describe(&from), self.describe(&to)), help);
            }
        };
        converted.span = node.span();
        if converted.op() == Some(&Op::Convert) {
            converted.line = node.line();
        }
        Typed::new(converted, to)
    }
}

fn joins(left: &Ty, right: &Ty) -> bool {
    let has_string = *left == Ty::String || *right == Ty::String;
    (has_string && left.is_basic() && right.is_basic()) || (*left == Ty::Char && *right == Ty::Char)
}

fn comparison(node: Node, test: Comparison, mut left: Typed, mut right: Typed) -> Option<Typed> {
    left.ty.is_comparable_with(&right.ty).then(|| {
        align(&mut [&mut left.expr, &mut right.expr]);
        Typed::new(op_at(node, Op::Compare(test), vec![left.expr, right.expr], Type::Bool), Ty::Bool)
    })
}

fn logic(node: Node, sign: &str, left: Typed, right: Typed) -> Option<Typed> {
    let op = match sign {
        "&&" => Op::And,
        "||" => Op::Or,
        _ => Op::Xor,
    };
    (left.ty == Ty::Bool && right.ty == Ty::Bool)
        .then(|| Typed::new(op_at(node, op, vec![left.expr, right.expr], Type::Bool), Ty::Bool))
}

fn arithmetic(node: Node, sign: &str, left: Typed, right: Typed) -> Option<Typed> {
    let op = match sign {
        "+" => Op::Add,
        "-" => Op::Subtract,
        "*" => Op::Multiply,
        "/" => Op::Divide,
        "%" => Op::Remainder,
        _ => Op::Power,
    };
    let most_chars = usize::from(!matches!(op, Op::Remainder | Op::Power));
    let types = [&left.ty, &right.ty];
    if !types.iter().all(|ty| ty.is_numeric()) || types.iter().filter(|ty| ***ty == Ty::Char).count() > most_chars {
        return None;
    }
    let is_formula = left.is_formula && right.is_formula;
    let (ty, operands) = if types.contains(&&Ty::Double) || matches!(op, Op::Divide | Op::Remainder) {
        (Ty::Double, [left.expr, right.expr].map(to_float))
    } else {
        (Ty::Int, [left.expr, right.expr].map(to_integer))
    };
    let result = operands[0].ty.clone();
    Some(Typed { expr: op_at(node, op, operands.into(), result), ty, is_formula })
}

/// `inner_sign` is the operator of the left operand.
fn operand_advice(sign: &str, inner_sign: Option<&str>, left: &Ty, right: &Ty) -> Option<Phrase> {
    let is_comparison = |sign| Comparison::from_sign(sign).is_some();
    Some(match (left, right) {
        _ if is_comparison(sign) && inner_sign.is_some_and(is_comparison) => hints::join_comparisons("&&"),
        (Ty::Int | Ty::Double, Ty::Int | Ty::Double) if sign == "^" => hints::written_as("**", "^"),
        (Ty::Char, Ty::Char) | (Ty::Char, Ty::Int) if !matches!(sign, "&&" | "||" | "^") => {
            hints::convert_with("(int) …")
        }
        (Ty::String, Ty::Char) | (Ty::Char, Ty::String) if is_comparison(sign) => hints::convert_with("toString(…)"),
        (Ty::String, _) | (_, Ty::String) if sign == "+" => hints::print_apart(),
        _ => return None,
    })
}
