//! Expressions other than operators: names, collections, and picking parts out of them.

use super::literals;
use super::lowering::Lowering;
use crate::check::inference::Constraint;
use crate::check::nodes::{expr_at, literal, op_at, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, ExprKind, Field, Op, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    /// An expression that must give something.
    pub fn value(&mut self, node: Node<'t>) -> Expr {
        let mut value = self.expression(node);
        if value.ty == Type::Nothing {
            let name = self.input.source.slice(value.span).split('(').find(|part| !part.is_empty()).unwrap_or_default();
            self.report(
                errors::procedure_as_value(name.trim())
                    .at(node.span())
                    .with_help(hints::declare_as_function("encantar")),
            );
            return unknown(node);
        }
        let ty = self.resolve(&value.ty);
        value.ty = self.within_size(ty, node);
        value
    }

    pub fn expression(&mut self, node: Node<'t>) -> Expr {
        self.nested(|this| match node.kind() {
            "identifier" => this.identifier(node),
            "parenthesized" => match node.children().next() {
                Some(inner) => Expr { span: node.span(), ..this.expression(inner) },
                None => unknown(node),
            },
            "binary_expression" => this.binary_expression(node),
            "unary_expression" => this.unary_expression(node),
            "slice_expression" => this.slice_expression(node),
            "step_expression" => this.step_expression(node),
            "index_expression" => this.index_expression(node),
            "field_expression" => this.field_expression(node),
            "call" => this.call(node),
            "input" => this.input(node),
            "conversion" => this.conversion(node),
            "size_of" => this.size_of(node),
            "array" | "set" => this.collection(node),
            "record" => this.record(node),
            "file" => this.file(node),
            _ => literal(node, literals::value(node, false).ok()),
        })
    }

    fn step_expression(&mut self, node: Node<'t>) -> Expr {
        let mut setup = Block::new();
        let place = self.step(node, &mut setup);
        let ty = place.ty.clone();
        expr_at(node, ExprKind::After(setup, Box::new(place)), ty)
    }

    fn index_expression(&mut self, node: Node<'t>) -> Expr {
        let collection = self.value(node.field("collection"));
        let index = self.value_of(node.field("index"), &Type::Int64);
        match collection.ty.clone() {
            Type::Array(element) => op_at(node, Op::Index, vec![collection, index], (*element).clone()),
            Type::Text | Type::Char => {
                op_at(node, Op::CharAt, vec![self.coerce(collection, &Type::Text), index], Type::Char)
            }
            ty if ty.is_undecided() => unknown(node),
            ty => self.refuse(node, errors::not_indexable(self.describe(&ty))),
        }
    }

    fn field_expression(&mut self, node: Node<'t>) -> Expr {
        let (value, field) = (self.value(node.field("record")), node.field("field"));
        let Type::Record(record) = value.ty.clone() else {
            if value.ty.is_undecided() {
                return unknown(node);
            }
            let help = matches!(value.ty, Type::Set(_)).then(hints::field_access);
            self.report(errors::no_fields(self.describe(&value.ty)).at(node.span()).with_help(help));
            return unknown(node);
        };
        let position = match literals::value(field, false) {
            Ok(Value::Int(position)) => usize::try_from(position).ok().filter(|&at| at < record.fields.len()),
            _ => record.position(field.text()),
        };
        let Some(position) = position else {
            let help = self.names.suggest(field.text(), record.fields.iter().filter_map(|field| field.name.as_deref()));
            self.report_unknown(field, errors::unknown_field(self.describe(&value.ty), field.text()), help);
            return unknown(node);
        };
        op_at(node, Op::Field(position), vec![value], record.fields[position].ty.clone())
    }

    /// `[…]` and `{: … :}`.
    fn collection(&mut self, node: Node<'t>) -> Expr {
        let is_set = node.kind() == "set";
        let constraint = if is_set { Constraint::SetElement } else { Constraint::Any };
        let elements: Vec<Expr> = node.children().map(|element| self.value(element)).collect();
        let mut ty = match elements.is_empty() {
            true => self.memory.inference.at(self.site(node), constraint),
            false => self.common_type(elements.iter()),
        };
        if !constraint.admits(&ty) {
            ty = self.refuse(node, errors::set_element(self.describe(&ty))).ty;
        }
        let elements = elements.into_iter().map(|element| self.coerce(element, &ty)).collect();
        if is_set {
            op_at(node, Op::Set, elements, Type::set_of(ty))
        } else {
            op_at(node, Op::Array, elements, Type::array_of(ty))
        }
    }

    fn record(&mut self, node: Node<'t>) -> Expr {
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for entry in node.children() {
            let is_named = entry.kind() == "field_value";
            names.push(is_named.then(|| entry.field("name")));
            values.push(self.value(if is_named { entry.field("value") } else { entry }));
        }
        if !self.check_distinct(names.iter().flatten().copied()) {
            return unknown(node);
        }
        let field = |(name, value): (&Option<Node>, &Expr)| Field {
            name: name.map(|name| name.text().into()),
            ty: value.ty.clone(),
        };
        let ty = Type::record_of(names.iter().zip(&values).map(field).collect());
        op_at(node, Op::Record((0..values.len()).collect()), values, ty)
    }

    fn file(&mut self, node: Node<'t>) -> Expr {
        let path = self.value_of(node.field("path"), &Type::Text);
        let mode = self.value_of(node.field("mode"), &Type::Char);
        if let Some(&Value::Char(letter)) = mode.literal()
            && !"LEA".contains(letter)
        {
            self.report(errors::odd_file_mode(letter).at(mode.span).with_help(hints::file_modes()));
        }
        op_at(node, Op::NameFile, vec![path, mode], Type::File)
    }
}
