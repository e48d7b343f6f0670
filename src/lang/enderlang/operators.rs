//! Operators.

use super::conversions::to_float;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::nodes::{At, concat};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Comparison, Expr, Op, Type, Value};
use crate::syntax::Node;

/// The operator of a unary, binary or infix expression, or of a compound assignment.
pub fn sign_of<'t>(node: Node<'t>) -> &'t str {
    let operator = node.field("operator");
    match (node.kind(), operator.text().rsplit('(').next().unwrap_or_default().trim()) {
        ("infix_expression", "–" | "—" | "−") => "-",
        ("infix_expression", sign) => sign,
        ("assignment", _) => operator.kind().trim_end_matches('='),
        _ => operator.kind(),
    }
}

/// What an arithmetic `sign` does to integers, or to floats.
pub fn arithmetic(sign: &str, is_float: bool) -> Option<Op> {
    Some(match sign {
        "+" => Op::Add,
        "-" => Op::Subtract,
        "*" => Op::Multiply,
        "/" if is_float => Op::Divide,
        "/" => Op::Quotient,
        "%" => Op::Remainder,
        _ => return None,
    })
}

impl<'t> Lowering<'_, 't> {
    pub fn binary_expression(&mut self, node: Node<'t>) -> Typed {
        let [left, right] = ["left", "right"].map(|side| self.value(node.field(side), Wanted::Operand));
        self.binary(node, left, right)
    }

    pub fn binary(&mut self, node: Node, left: Typed, right: Typed) -> Typed {
        let (sign, types) = (sign_of(node), [&left.ty, &right.ty].map(|ty| self.memory.resolve(ty)));
        if sign == "+" && (types.contains(&Ty::Text) || types == [Ty::Char, Ty::Char]) {
            return Typed::new(concat(node, vec![left.expr, right.expr]), Ty::Text);
        }
        let test = Comparison::from_sign(sign);
        if types.iter().any(|ty| ty.innermost().is_undecided()) {
            if !matches!(sign, "+" | "==" | "!=" | "&&" | "||") {
                self.memory.pass.used_as_integer.extend(types.iter().filter_map(Ty::slot));
            }
            let ty = if arithmetic(sign, false).is_some() { Ty::Unknown } else { Ty::Bool };
            return Typed { ty, ..Typed::wrong(node) };
        }
        let (at, [left, right]) =
            (At::of(node), [(left, 0), (right, 1)].map(|(side, at)| Typed { ty: types[at].clone(), ..side }));
        let result = match test {
            Some(test) => comparison(at, test, left, right),
            None => operation(at, sign, left, right),
        };
        result.unwrap_or_else(|| {
            let error = errors::bad_operands(sign, self.describe(&types[0]), self.describe(&types[1]));
            let is_chained = test.is_some() && types[0] == Ty::Bool && types[1].is_number();
            self.refuse(node.field("operator"), error, is_chained.then(|| hints::join_comparisons("&&")))
        })
    }

    pub fn unary_expression(&mut self, node: Node<'t>) -> Typed {
        let operand = self.value(node.field("operand"), Wanted::Operand);
        self.unary(node, operand)
    }

    pub fn unary(&mut self, node: Node, operand: Typed) -> Typed {
        let (at, sign) = (At::of(node), sign_of(node));
        match (sign, &operand.ty) {
            ("!", Ty::Bool) => return Typed::new(at.op(Op::Not, [operand.expr], Type::Bool), Ty::Bool),
            (_, ty) if ty.is_undecided() => {
                self.memory.pass.used_as_integer.extend(ty.slot().filter(|_| sign == "-"));
                return Typed { ty: if sign == "!" { Ty::Bool } else { Ty::Unknown }, ..Typed::wrong(node) };
            }
            ("+" | "-", ty) if ty.is_number() => {}
            (_, ty) => {
                let error = errors::bad_operand(sign, self.describe(ty));
                return self.refuse(node, error, None);
            }
        }
        let form = match &operand.form {
            Form::Decimal(spelling) if sign == "-" && !spelling.starts_with('-') => {
                Form::Decimal(format!("-{spelling}"))
            }
            _ => Form::Other,
        };
        let (ty, number) = if operand.ty == Ty::Int { (Ty::Int, operand.expr) } else { (Ty::Float, to_float(operand)) };
        let expr = match (sign, number.literal()) {
            ("+", _) => Expr { span: node.span(), ..number },
            (_, Some(&Value::Int(whole))) => at.value(Value::Int(-whole)),
            (_, Some(&Value::Float(decimal))) => at.value(Value::Float(-decimal)),
            _ => at.op(Op::Negate, [number], self.ir_type(&ty)),
        };
        Typed { expr, ty, form }
    }
}

fn comparison(at: At, test: Comparison, left: Typed, right: Typed) -> Option<Typed> {
    let (left, right) = match (&left.ty, &right.ty) {
        (Ty::Int, Ty::Int) | (Ty::Char, Ty::Char) => (left.expr, right.expr),
        (a, b) if a.is_number() && b.is_number() => (to_float(left), to_float(right)),
        (Ty::Char | Ty::Text, Ty::Char | Ty::Text) => (left.expr.shown(), right.expr.shown()),
        (a, b) if a == b && test.is_equality() => (left.expr, right.expr),
        _ => return None,
    };
    Some(Typed::new(at.compare(left, test, right), Ty::Bool))
}

fn operation(at: At, sign: &str, left: Typed, right: Typed) -> Option<Typed> {
    let code = |letter: Typed| at.op(Op::Convert, [letter.expr], Type::Int64);
    let op = match (&left.ty, &right.ty, sign) {
        (Ty::Bool, Ty::Bool, "&&") => Op::And,
        (Ty::Bool, Ty::Bool, "||") => Op::Or,
        (Ty::Set, Ty::Set, "+") => Op::Union,
        (Ty::Set, Ty::Set, "*") => Op::Intersection,
        (Ty::Set, Ty::Set, "-") => Op::Difference,
        (Ty::Int, Ty::Int, _) => arithmetic(sign, false)?,
        (Ty::Char, Ty::Char, "-") => {
            return Some(Typed::new(at.binary(code(left), Op::Subtract, code(right)), Ty::Int));
        }
        (Ty::Char, Ty::Int, "+" | "-") => {
            let moved = at.binary(code(left), arithmetic(sign, false)?, right.expr);
            return Some(Typed::new(at.op(Op::Convert, [moved], Type::Char), Ty::Char));
        }
        (a, b, _) if a.is_number() && b.is_number() => {
            return Some(Typed::new(at.binary(to_float(left), arithmetic(sign, true)?, to_float(right)), Ty::Float));
        }
        _ => return None,
    };
    Some(Typed::new(at.binary(left.expr, op, right.expr), left.ty))
}
