//! Making a value fit where it goes.
//!
//! A `coord` widens to `exactcoord` and a `pluma` to `libro`. A literal takes the type that is wanted
//! of it, element by element; a collection in a variable never changes type.

use super::lowering::Lowering;
use super::types::Shape;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Expr, ExprKind, Field, Op, Record, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    /// Lowers `node` as a value of type `wanted`.
    pub fn value_of(&mut self, node: Node<'t>, wanted: &Type) -> Expr {
        let value = self.value(node);
        self.coerce(value, wanted)
    }

    pub fn coerce(&mut self, mut value: Expr, wanted: &Type) -> Expr {
        let found = self.resolve(&value.ty);
        if !self.fit(&mut value, wanted) {
            let wanted = self.resolve(wanted);
            // Only a bare `shulker` is open and yet refuses something.
            let name = if wanted.is_undecided() { "shulker".to_owned() } else { self.describe(&wanted) };
            let error = errors::mismatch(name, self.describe(&found)).at(value.span);
            let is_append = value.op() == Some(&Op::Concat) && matches!(wanted, Type::Array(_));
            self.report(error.with_help(if is_append {
                Some(hints::add_element())
            } else {
                self.conversion_advice(&found, &wanted)
            }));
            value.ty = wanted;
        }
        value
    }

    /// Like `coerce`, but an inexact shape takes its contents from the value.
    pub fn coerce_to_shape(&mut self, mut value: Expr, shape: &Shape, node: Node) -> Expr {
        value.ty = self.resolve(&value.ty);
        match (shape, &value.ty) {
            (Shape::Exact(..), _) | (_, Type::Open(_)) => {
                let wanted = self.instantiate(shape, self.site(node));
                return self.coerce(value, &wanted);
            }
            (_, found) if shape.covers(found) => return value,
            (_, Type::Unknown) => {}
            (_, found) => {
                self.report(errors::mismatch(self.describe_shape(shape), self.describe(found)).at(value.span))
            }
        }
        value.with(ExprKind::Wrong, shape.vaguely())
    }

    /// Converts `value` to `wanted` if it can, solving open types on the way.
    pub fn fit(&mut self, value: &mut Expr, wanted: &Type) -> bool {
        let wanted = self.resolve(wanted);
        value.ty = self.resolve(&value.ty);
        let fits = match (&mut value.kind, &value.ty, &wanted) {
            (_, found, _) if *found == wanted => return true,
            // It may yet turn out to be the narrower type.
            (_, Type::Open(_), Type::Float | Type::Text) => {
                self.memory.inference.suggest(&value.ty, &wanted);
                true
            }
            (_, Type::Int64, Type::Float) | (_, Type::Char, Type::Text) => {
                *value = widen(value.take());
                true
            }
            (ExprKind::Op(Op::Array, elements), _, Type::Array(element))
            | (ExprKind::Op(Op::Set, elements), _, Type::Set(element)) => {
                if elements.is_empty() {
                    self.memory.inference.unify(&value.ty, &wanted);
                }
                elements.iter_mut().all(|value| self.fit(value, element))
            }
            (ExprKind::Op(Op::Join, arrays), _, Type::Array(_)) => {
                arrays.iter_mut().all(|array| self.fit(array, &wanted))
            }
            (ExprKind::Op(Op::Repeat, operands), _, Type::Array(_)) => self.fit(&mut operands[0], &wanted),
            (ExprKind::Op(Op::Record(order), values), Type::Record(found), Type::Record(record)) => {
                let Some(positions) = field_positions(found, record) else { return false };
                *order = order.iter().map(|&written| positions[written]).collect();
                let fits =
                    values.iter_mut().zip(order.iter()).all(|(value, &at)| self.fit(value, &record.fields[at].ty));
                // The order now refers to `wanted`, whether or not the values fit.
                value.ty = wanted.clone();
                fits
            }
            _ => self.memory.inference.unify(&value.ty, &wanted),
        };
        if fits && wanted != Type::Unknown {
            value.ty = self.resolve(&wanted);
        }
        fits
    }

    /// The narrowest type that all of `values` might fit, or the first one's if there is none.
    pub fn common_type<'e>(&mut self, values: impl Iterator<Item = &'e Expr>) -> Type {
        let types: Vec<Type> = values.map(|value| self.resolve(&value.ty)).collect();
        let Some(widest) = types.iter().cloned().reduce(|a, b| wider(&a, &b)) else { return Type::Unknown };
        // Standing beside a `coord` does not make an open element one: it may be an `exactcoord`.
        let open: Vec<&Type> = types.iter().filter(|ty| matches!(ty, Type::Open(_)) && **ty != widest).collect();
        open.iter().for_each(|ty| self.memory.inference.suggest(ty, &widest));
        if open.is_empty() { widest } else { Type::Unknown }
    }

    /// Fits both to their common type, and gives it. Their own types are left in them if that fails.
    pub fn fit_pair(&mut self, left: &mut Expr, right: &mut Expr) -> Option<Type> {
        let common = self.common_type([&*left, &*right].into_iter());
        if common == Type::Unknown {
            return Some(common);
        }
        let types = (left.ty.clone(), right.ty.clone());
        if self.fit(left, &common) && self.fit(right, &common) {
            return Some(self.resolve(&common));
        }
        (left.ty, right.ty) = types;
        None
    }

    fn conversion_advice(&self, found: &Type, wanted: &Type) -> Option<Phrase> {
        match (found, wanted) {
            (Type::Int64 | Type::Float, Type::Bool) => Some(hints::compare_with_zero()),
            (Type::Float, Type::Int64) => Some(hints::whole_division()),
            (Type::Array(_), Type::Array(_)) => Some(hints::one_element_type()),
            _ if *wanted == Type::Text || super::builtins::conversion(found, wanted).is_some() => {
                let keyword = |ty| self.describe(ty).split(' ').next().unwrap_or_default().to_owned();
                Some(hints::convert_with(format!("horno({}, {}, …)", keyword(found), keyword(wanted))))
            }
            _ => None,
        }
    }
}

/// A `coord` as an `exactcoord`, or a `pluma` as a `libro`.
pub fn widen(value: Expr) -> Expr {
    match (value.literal(), &value.ty) {
        (Some(&Value::Int(whole)), _) => value.with_value(Value::Float(whole as f64)),
        (Some(Value::Char(letter)), _) => value.with_value(Value::Text(letter.to_string().into())),
        (_, Type::Int64) => value.wrapped(Op::Convert, Type::Float),
        (_, Type::Char) => value.wrapped(Op::Show, Type::Text),
        _ => value,
    }
}

/// Where each field of a literal goes in the record that is wanted: by name if it has names, else in order.
fn field_positions(literal: &Record, wanted: &Record) -> Option<Vec<usize>> {
    if literal.fields.len() != wanted.fields.len() {
        return None;
    }
    let position =
        |(index, field): (usize, &Field)| field.name.as_ref().map_or(Some(index), |name| wanted.position(name));
    literal.fields.iter().enumerate().map(position).collect()
}

fn wider(a: &Type, b: &Type) -> Type {
    match (a, b) {
        (_, Type::Unknown) | (Type::Open(_), _) | (Type::Int64, Type::Float) | (Type::Char, Type::Text) => b.clone(),
        (Type::Array(a), Type::Array(b)) => Type::array_of(wider(a, b)),
        (Type::Set(a), Type::Set(b)) => Type::set_of(wider(a, b)),
        (Type::Record(left), Type::Record(right)) if right.has_names() && !left.has_names() => wider(b, a),
        (Type::Record(left), Type::Record(right)) => {
            let mut fields = left.fields.clone();
            for (field, at) in right.fields.iter().zip(field_positions(right, left).unwrap_or_default()) {
                fields[at].ty = wider(&fields[at].ty, &field.ty);
            }
            Type::record_of(fields)
        }
        _ => a.clone(),
    }
}
