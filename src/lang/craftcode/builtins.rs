//! `tolva`, `horno` and `stack`.

use super::lowering::Lowering;
use crate::check::nodes::literal;
use crate::check::nodes::{expr_at, op_at};

use super::types::Shape;
use crate::check::inference::Constraint;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::{Expr, ExprKind, Op, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    pub fn input(&mut self, node: Node<'t>) -> Expr {
        let prompts: Vec<Expr> = node.field("arguments").children().map(|prompt| self.value(prompt).shown()).collect();
        if prompts.len() > 1 {
            self.report(errors::argument_count("tolva", terms::at_most(1), prompts.len()).at(node.span()));
        }
        op_at(node, Op::ReadLine, prompts, Type::Text)
    }

    pub fn conversion(&mut self, node: Node<'t>) -> Expr {
        let (from, to) = (self.shape(node.field("from")), self.shape(node.field("to")));
        let value = self.value(node.field("value"));
        let value = self.coerce_to_shape(value, &from, node);
        let source = if from.is_exact() { self.resolve(&from.vaguely()) } else { value.ty.clone() };
        let element = source.element().cloned().unwrap_or(Type::Char);
        let target = match &to {
            Shape::Exact(ty, _) => self.resolve(ty),
            _ if to.covers(&source) || to == from => return value,
            Shape::AnyArray => Type::array_of(element),
            Shape::AnySet if Constraint::SetElement.admits(&element) => Type::set_of(element),
            Shape::AnySet => return self.refuse(node, errors::set_element(self.describe(&element))),
            Shape::AnyRecord if source.is_undecided() => Type::Unknown,
            Shape::AnyRecord => Type::record_of(Vec::new()),
        };
        let converted = match conversion(&source, &target) {
            _ if source == target => value,
            _ if target == Type::Text => value.shown(),
            Some(op) => op_at(node, op, vec![value], target),
            None => {
                if !source.is_undecided() && !target.is_undecided() {
                    let error = errors::no_conversion(self.describe_shape(&from), self.describe_shape(&to));
                    self.report(error.at(node.span()));
                }
                expr_at(node, ExprKind::Default, to.vaguely())
            }
        };
        Expr { span: node.span(), ..converted }
    }

    /// Like `sizeof`, it only looks at the type: an expression is not evaluated.
    pub fn size_of(&mut self, node: Node<'t>) -> Expr {
        let subject = node.field("subject");
        let is_type = match subject.kind() {
            "builtin_type" | "record_type" => true,
            "identifier" => self.type_named(subject.text()).is_some() && self.lookup(subject).is_none(),
            _ => false,
        };
        let ty = match is_type.then(|| self.shape(subject)) {
            Some(Shape::AnyRecord) => Type::record_of(Vec::new()),
            Some(shape) => self.resolve(&shape.vaguely()),
            None => self.value(subject).ty,
        };
        literal(node, Some(Value::Int(bytes(&ty))))
    }
}

fn bytes(ty: &Type) -> i64 {
    match ty {
        Type::Char | Type::Bool => 1,
        Type::Record(_) => ty.parts().map(bytes).sum(),
        _ => 8,
    }
}

/// How `horno` gets from one type to a different one, other than `libro`.
pub fn conversion(from: &Type, to: &Type) -> Option<Op> {
    use Type::{Array, Bool, Char, Float, Int64, Set, Temperature, Text};
    match (from, to) {
        (Text, Int64 | Float | Bool | Char | Temperature) => Some(Op::Parse),
        (Int64 | Float, Int64 | Float | Bool | Temperature)
        | (Bool | Temperature, Int64 | Float)
        | (Int64, Char)
        | (Char, Int64)
        | (Text | Set(_), Array(_))
        | (Text | Array(_), Set(_)) => Some(Op::Convert),
        _ => None,
    }
}
