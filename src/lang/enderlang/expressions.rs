//! Names, single literals, and the way in to every other expression.

use super::literals;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use super::wrappers::Content;
use crate::check::nodes::literal;
use crate::diagnostics::catalogue::{errors, hints};

use crate::ir::{Expr, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    /// An expression that must give something.
    pub fn value(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        let value = self.expression(node, wanted);
        match value.ty {
            Ty::Void => {
                let (name, help) = (node.field("name"), hints::declare_as_function("enchantment_table"));
                return self.refuse(
                    name,
                    errors::procedure_as_value(name.text()),
                    (node.kind() == "call").then_some(help),
                );
            }
            Ty::Open(slot) => {
                self.memory.pass.used_as_float.extend((self.cauldrons > 0).then_some(slot));
                self.memory.pass.used_as_integer.extend((self.swords > 0).then_some(slot));
            }
            _ => {}
        }
        value
    }

    pub fn expression(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        match node.kind() {
            "identifier" => self.identifier(node),
            "parenthesized" => {
                let Typed { expr, ty, form } = self.value(node.field("value"), wanted);
                Typed {
                    expr: Expr { span: node.span(), ..expr },
                    ty,
                    form: if form == Form::Place { Form::Other } else { form },
                }
            }
            "binary_expression" => self.binary_expression(node),
            "infix_expression" => {
                let operator = node.field("operator").text();
                self.wrapper(
                    node,
                    operator.split('(').next().unwrap_or(operator).trim_end(),
                    Content::Infix(node),
                    wanted,
                )
            }
            "wrapper" => self.wrapper(node, node.field("name").kind(), Content::Whole(node.field("argument")), wanted),
            "unary_expression" => self.unary_expression(node),
            "prefix_step" | "postfix_step" => self.step_value(node),
            "cast" | "conversion" => self.conversion(node, node.field("value"), wanted),
            "index_expression" => self.index_expression(node),
            "field_expression" => self.field_expression(node),
            "call" => self.call(node, wanted),
            "method_call" => self.method_call(node),
            "file_call" => self.file_call(node),
            "bundle" => self.bundle(node, wanted),
            "set" => self.set(node),
            "braces" => self.braces(node, wanted),
            "structure_value" => self.structure_value(node, wanted),
            _ => single_literal(node),
        }
    }

    fn identifier(&mut self, node: Node) -> Typed {
        let name = node.text();
        if let Some(binding) = self.variables.get(name) {
            self.walk.naming.refer(node.span(), &binding.place);
            let mut expr = binding.place.clone();
            expr.visit_mut(&mut |part| (part.span, part.line) = (node.span(), node.line()));
            return Typed { expr, ty: self.memory.resolve(&binding.ty), form: Form::Place };
        }
        let help = match self.routines.get(name) {
            Some(_) => Some(hints::call_needs_parentheses(name)),
            None => self.walk.names.suggest(name, self.variables.names()),
        };
        self.walk.report_unknown(node, errors::unknown_name(name), help);
        Typed::wrong(node)
    }

    /// Looks for errors inside a literal whose destination is not known.
    pub fn check_parts(&mut self, literal: Node<'t>) -> Typed {
        for part in literal.children().filter(|part| literal.kind() != "braces" || part.kind() != "identifier") {
            self.stored(if part.kind() == "field_value" { part.field("value") } else { part }, &Ty::Unknown);
        }
        Typed::wrong(literal)
    }
}

fn single_literal(node: Node) -> Typed {
    let value = literals::value(node).ok();
    let (ty, form) = match value {
        Some(Value::Int(_)) => (Ty::Int, Form::Other),
        Some(Value::Float(_)) => (Ty::Float, Form::Decimal(literals::spelling(node.text()))),
        Some(Value::Bool(_)) => (Ty::Bool, Form::Other),
        Some(Value::Char(_)) => (Ty::Char, Form::Other),
        Some(_) => (Ty::Text, Form::Other),
        None => (Ty::Unknown, Form::Other),
    };
    Typed { expr: literal(node, value), ty, form }
}
