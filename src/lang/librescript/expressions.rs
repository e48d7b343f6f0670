//! Literals, and the way in to every other expression.

use std::collections::HashMap;

use super::conversions::loose_array;
use super::lowering::Lowering;
use crate::check::literals::{self, unescape};
use crate::check::nodes::{At, concat, literal, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Expr, Op, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    /// An expression that must give something. An array literal is left [loose](super::conversions).
    pub fn loose(&mut self, node: Node<'t>) -> Expr {
        let value = self.expression(node);
        if value.ty != Type::Nothing {
            return value;
        }
        let name = node.optional("name").unwrap_or(node);
        let help = self.functions.get(name.text()).map(|_| hints::result_goes_last("funcion f(): numero"));
        self.walk.refuse(name, errors::procedure_as_value(name.text()), help)
    }

    pub fn expression(&mut self, node: Node<'t>) -> Expr {
        let at = At::of(node);
        match node.kind() {
            "variable" | "constant" | "identifier" | "index_expression" | "member_expression" => {
                let place = self.place(node);
                self.read(place)
            }
            "parenthesized" => Expr { span: node.span(), ..self.loose(node.field("value")) },
            "assignment" | "prefix_step" | "postfix_step" => self.change_value(node),
            "binary_expression" => self.binary_expression(node),
            "unary_expression" => self.unary_expression(node),
            "call" | "print" => self.call(node),
            "method_call" => self.method_call(node),
            "new" => self.new_instance(node),
            "array" => loose_array(at, node.children().map(|element| self.loose(element)).collect()),
            "record" => self.record(node),
            "this" => match &self.frame.this {
                Some(this) => at.expr(this.kind.clone(), this.ty.clone()),
                None if self.walk.tree.blocks_are_doubtful() => unknown(node),
                None => self.walk.refuse(node, errors::outside_method("este"), None),
            },
            "null" => at.default_of(&Type::Dynamic),
            "boolean" => at.value(Value::Bool(matches!(node.text(), "verdadero" | "true"))),
            "number" => literal(node, literals::float(node, node.text()).ok()),
            "string" => self.string(node),
            _ => unknown(node),
        }
    }

    fn string(&mut self, node: Node<'t>) -> Expr {
        let (at, parts) = (At::of(node), Vec::from_iter(node.children()));
        let is_text = |part: &Node| part.kind() == "string_content";
        let piece = |run: &[Node<'t>]| match is_text(&run[0]) {
            true => at.text(&unescape(&String::from_iter(run.iter().map(|part| part.text())), escape)),
            false => self.value(run[0].field("value")),
        };
        let mut pieces = Vec::from_iter(parts.chunk_by(|a, b| is_text(a) && is_text(b)).map(piece));
        if parts.iter().all(is_text) { pieces.pop().unwrap_or_else(|| at.text("")) } else { concat(node, pieces) }
    }

    fn record(&mut self, node: Node<'t>) -> Expr {
        let (mut operands, mut seen) = (Vec::new(), HashMap::new());
        for entry in node.children() {
            let written = entry.field("key");
            let mut key =
                if written.kind() == "string" { self.string(written) } else { At::of(written).text(written.text()) };
            match key.literal() {
                Some(Value::Text(text)) => {
                    if let Some(first) = seen.insert(text.clone(), written) {
                        let error = errors::given_twice(text).at(written.span());
                        self.walk.report(error.with_related(first.span(), hints::first_here()));
                    }
                }
                _ => key = self.walk.refuse(written, errors::not_constant(), None),
            }
            operands.extend([key, self.converted(entry.field("value"), &Type::Dynamic)]);
        }
        At::of(node).op(Op::Table, operands, Type::Dynamic)
    }
}

/// A backslash before anything but `n`, `t` or `r` gives that character.
fn escape(text: &str) -> Option<(char, usize)> {
    literals::usual_escape(text).or_else(|| text.chars().next().map(|letter| (letter, letter.len_utf8())))
}
