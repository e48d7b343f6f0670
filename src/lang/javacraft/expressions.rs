//! Expressions other than operators and calls.

use super::literals;
use super::lowering::{Lowering, Typed, key};
use super::stores::literal_form;
use super::types::Ty;
use crate::check::nodes::{literal, op_at};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Expr, Op, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    /// An expression that must give something.
    pub fn value(&mut self, node: Node<'t>) -> Typed {
        let value = self.expression(node);
        if value.ty != Ty::Void {
            return value;
        }
        let is_routine = node.kind() == "call";
        let name = node.field(if is_routine { "name" } else { "operator" });
        self.refuse(
            name,
            errors::procedure_as_value(name.text()),
            is_routine.then(|| hints::give_a_result_type("void")),
        )
    }

    pub fn expression(&mut self, node: Node<'t>) -> Typed {
        if let Some((form, example)) = literal_form(node) {
            self.check_parts(node);
            return self.refuse(node, errors::literal_without_target(form), hints::store_it_first(example));
        }
        match node.kind() {
            "identifier" => self.identifier(node),
            "parenthesized" => {
                let inner = self.value(node.field("value"));
                Typed { expr: Expr { span: node.span(), ..inner.expr }, ..inner }
            }
            "binary_expression" => self.binary_expression(node),
            "unary_expression" => self.unary_expression(node),
            "cast" => self.cast(node),
            "index_expression" => self.index_expression(node),
            "field_expression" => self.field_expression(node),
            "call" => self.call(node),
            "method_call" => self.method_call(node),
            "step_expression" => {
                let operator = node.field("operator");
                self.refuse(operator, errors::step_as_value(operator.kind()), None)
            }
            _ => self.literal(node, literals::value(node, false).ok()),
        }
    }

    pub fn literal(&self, node: Node, value: Option<Value>) -> Typed {
        let ty = match value {
            Some(Value::Int(_)) => Ty::Int,
            Some(Value::Float(_)) => Ty::Double,
            Some(Value::Bool(_)) => Ty::Bool,
            Some(Value::Char(_)) => Ty::Char,
            Some(_) => Ty::String,
            None => Ty::Unknown,
        };
        Typed::new(Expr { ty: self.ir_type(&ty), ..literal(node, value) }, ty)
    }

    fn field_expression(&mut self, node: Node<'t>) -> Typed {
        let (record, name) = (self.value(node.field("record")), node.field("field"));
        let number = match record.ty {
            Ty::Struct(number) => number,
            Ty::Unknown => return Typed::wrong(node),
            ref other => {
                let help = matches!(key(name).as_str(), "length" | "size").then(|| hints::form("length(x)"));
                return self.refuse(name, errors::no_fields(self.describe(other)), help);
            }
        };
        let (fields, wanted) = (&self.structs[number].fields, key(name));
        let Some(position) = fields.iter().position(|field| field.key == wanted) else {
            let help = self.walk.names.suggest(name.text(), fields.iter().map(|field| field.name.text()));
            self.walk.report_unknown(name, errors::unknown_field(self.describe(&record.ty), name.text()), help);
            return Typed::wrong(node);
        };
        let ty = fields[position].ty.clone();
        Typed::new(op_at(node, Op::Field(position), vec![record.expr], self.ir_type(&ty)), ty)
    }
}
