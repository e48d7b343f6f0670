//! Expressions, by their kind.

use super::aggregates::Operand;
use super::literals;
use super::lowering::{Lowering, Typed};
use super::places::is_throw;
use super::types::{Length, Ty};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{ExprKind, Type, Value};
use crate::syntax::Node;

/// The number in `node`, if it is one with a minus sign.
pub fn negated_number(node: Node) -> Option<Node> {
    let operand = node.optional("operand").filter(|operand| matches!(operand.kind(), "integer" | "float"));
    operand.filter(|_| node.field("operator").kind() == "-")
}

impl<'t> Lowering<'t> {
    /// An expression that is stored nowhere.
    pub fn value(&mut self, node: Node<'t>) -> Typed {
        let operand = self.operand(node);
        self.settled(operand)
    }

    pub fn settled(&mut self, operand: Operand<'t>) -> Typed {
        if let Operand::Typed(_, value) = operand {
            return value;
        }
        let ty = self.widest(&[&operand]);
        self.coerce(operand, &ty)
    }

    pub fn operand(&mut self, node: Node<'t>) -> Operand<'t> {
        let value = match node.kind() {
            "parenthesized" => match self.operand(node.field("value")) {
                Operand::Typed(_, value) => value,
                literal => return literal,
            },
            "chest" | "armor" => {
                return Operand::Collection(node, node.children().map(|element| self.operand(element)).collect());
            }
            "record" => {
                let fields = node.children().map(|field| (field.field("name"), self.operand(field.field("value"))));
                return Operand::Record(node, fields.collect());
            }
            "integer" | "float" => return self.number(node, node, 1.0),
            _ if let Some(digits) = negated_number(node) => return self.number(node, digits, -1.0),
            "identifier" => self.variable(node),
            "truth" => self.truth(node, node.text()).unwrap_or_else(|| Typed::wrong(node)),
            "null" => Typed::new(self.at(node).expr(ExprKind::Default, Type::Unknown), Ty::Abyss),
            "call" => match self.call(node) {
                call if call.ty == Ty::Nothing => self.refuse(
                    node,
                    errors::procedure_as_value(node.field("name").text()),
                    hints::declare_as_function("invocation"),
                ),
                call => call,
            },
            "binary_expression" => self.binary(node),
            "unary_expression" if !is_throw(node) => self.unary(node),
            "unary_expression" | "index_expression" | "field_expression" => {
                let path = self.path(node);
                self.read(path)
            }
            _ => self.quoted(node),
        };
        Operand::Typed(node, value)
    }

    fn number(&self, node: Node<'t>, digits: Node, sign: f64) -> Operand<'t> {
        let (at, Ok(Value::Float(size))) = (self.at(node), literals::value(digits, self.is_draft)) else {
            return Operand::Typed(node, Typed::wrong(node));
        };
        let (number, whole) = (sign * size, (sign * size) as i64);
        Operand::Typed(
            node,
            match digits.kind() {
                "float" => Typed::new(at.value(Value::Float(number)), Ty::Float),
                _ if i16::try_from(whole).is_ok() => Typed::new(at.int32(whole), Ty::Small),
                _ if i32::try_from(whole).is_ok() => Typed::new(at.int32(whole), Ty::Int),
                _ => return Operand::Huge(node, number),
            },
        )
    }

    fn quoted(&self, node: Node) -> Typed {
        let Ok(value) = literals::value(node, self.is_draft) else { return Typed::wrong(node) };
        let ty = match &value {
            Value::Text(text) => Ty::Miracle(Length::counted(text.chars().count())),
            Value::Char('\0'..='\x7f') => Ty::SmallSign,
            _ => Ty::Sign,
        };
        Typed::new(self.at(node).value(value), ty)
    }

    /// Reports that `operator` does not work on `ty`, unless that has been reported as wrong.
    pub fn bad_operand(&mut self, node: Node, operator: &str, ty: &Ty) -> Typed {
        if *ty == Ty::Unknown {
            Typed::wrong(node)
        } else {
            self.refuse(node, errors::bad_operand(operator, self.describe(ty)), None)
        }
    }
}
