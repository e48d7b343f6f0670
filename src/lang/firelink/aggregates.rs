//! Chest, armor and record literals, whose type comes from where they are.

use std::rc::Rc;

use super::conversions::{converts, link_of};
use super::lowering::{Lowering, Typed};
use super::types::{Form, Length, Record, Ty};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Op, Value};
use crate::syntax::Node;

/// An expression whose names and operators have been checked.
pub enum Operand<'t> {
    Typed(Node<'t>, Typed),
    /// An integer literal beyond 32 bits.
    Huge(Node<'t>, f64),
    /// A chest or an armor.
    Collection(Node<'t>, Vec<Operand<'t>>),
    /// Each value is with the name of its field.
    Record(Node<'t>, Vec<(Node<'t>, Operand<'t>)>),
}

impl<'t> Operand<'t> {
    pub fn node(&self) -> Node<'t> {
        let (Operand::Typed(node, _)
        | Operand::Huge(node, _)
        | Operand::Collection(node, _)
        | Operand::Record(node, _)) = self;
        *node
    }

    pub fn is_aggregate(&self) -> bool {
        matches!(self, Operand::Collection(..) | Operand::Record(..))
    }

    fn is_wrong(&self) -> bool {
        match self {
            Operand::Typed(_, value) => value.ty == Ty::Unknown,
            Operand::Huge(..) => false,
            Operand::Collection(_, elements) => elements.iter().any(Operand::is_wrong),
            Operand::Record(_, fields) => fields.iter().any(|(_, value)| value.is_wrong()),
        }
    }

    pub fn fits(&self, ty: &Ty) -> bool {
        match (self, ty) {
            (Operand::Typed(_, value), _) => converts(&value.ty, ty),
            (Operand::Huge(..), _) => *ty == Ty::Float,
            (_, Ty::Record(link)) if link.form == Form::UnnamedLink => ty.parts().any(|member| self.fits(member)),
            (Operand::Collection(node, elements), _) => {
                element_for(*node, ty).is_some_and(|wanted| elements.iter().all(|element| element.fits(wanted)))
            }
            (Operand::Record(_, fields), Ty::Record(record)) => {
                let fits = |(name, value): &(Node, Operand)| {
                    record.position(name.text()).is_some_and(|at| value.fits(&record.members[at].1))
                };
                fields.len() == (if record.form == Form::Link { 1 } else { record.members.len() })
                    && fields.iter().all(fits)
            }
            _ => false,
        }
    }
}

/// The element type of `ty`, if that is the kind of collection that the literal at `node` is.
fn element_for<'a>(node: Node, ty: &'a Ty) -> Option<&'a Ty> {
    ty.element().filter(|_| matches!(ty, Ty::Chest(..)) == (node.kind() == "chest"))
}

/// A type of a higher rank takes over from a lower one among a literal's elements.
fn rank(ty: &Ty) -> u8 {
    match ty {
        Ty::Abyss => 0,
        Ty::Float | Ty::Fate | Ty::Sign => 2,
        _ if ty.record(Form::UnnamedLink).is_some() => 3,
        _ => 1,
    }
}

impl<'t> Lowering<'t> {
    /// The type that `operands` have when nothing around them decides. Where there is none, they will not fit it.
    pub fn widest(&mut self, operands: &[&Operand]) -> Ty {
        let typed = operands
            .iter()
            .filter_map(|operand| if let Operand::Typed(_, value) = operand { Some(&value.ty) } else { None });
        match (typed.rev().max_by_key(|ty| rank(ty)), operands.first()) {
            _ if operands.iter().any(|operand| operand.is_wrong()) => Ty::Unknown,
            (Some(Ty::Small | Ty::Abyss), _) => Ty::Int,
            (Some(Ty::Bool), _) => self.bonfire(),
            (Some(ty), _) => ty.clone(),
            (None, Some(Operand::Collection(node, _))) => {
                let elements = operands
                    .iter()
                    .flat_map(|operand| if let Operand::Collection(_, inner) = operand { &inner[..] } else { &[] });
                let element = self.widest(&Vec::from_iter(elements));
                self.collection_of(*node, &element)
            }
            (None, Some(Operand::Record(node, _))) => {
                self.refuse(*node, errors::literal_without_target("{ … }"), hints::store_it_first("p <<= { x <<= 1 }"))
                    .ty
            }
            _ => Ty::Int,
        }
    }

    /// The type of the literal at `node`, if its elements are to be of type `element`.
    pub fn collection_of(&mut self, node: Node, element: &Ty) -> Ty {
        let ty = match element {
            Ty::Unknown => Ty::Unknown,
            _ if node.kind() == "chest" => Ty::Chest(Rc::new(element.clone()), Length::default()),
            _ => self.armor_of(element, node),
        };
        self.within_limit(ty, node)
    }

    pub fn literal_of(&mut self, literal: Operand<'t>, ty: &Ty) -> Typed {
        let (node, is_wrong) = (literal.node(), literal.is_wrong());
        match literal {
            Operand::Huge(_, number) if *ty == Ty::Float => {
                Typed::new(self.at(node).value(Value::Float(number)), Ty::Float)
            }
            Operand::Huge(..) => self.refuse(
                node,
                errors::integer_too_large(node.text()),
                hints::integer_range("humanity", i32::MIN, i32::MAX),
            ),
            Operand::Collection(_, elements) if let Some(element) = element_for(node, ty) => {
                self.collection(node, elements, element)
            }
            Operand::Record(_, fields) if let Some(record) = ty.record(Form::Bezel).or(ty.record(Form::Link)) => {
                self.record(node, fields, record)
            }
            _ if is_wrong => Typed::wrong(node),
            _ => {
                let form = match node.kind() {
                    "chest" => "<$ … $>",
                    "armor" => "{$ … $}",
                    _ => "{ … }",
                };
                self.refuse(node, errors::literal_mismatch(self.describe(ty), form), None)
            }
        }
    }

    fn collection(&mut self, node: Node, elements: Vec<Operand<'t>>, element: &Ty) -> Typed {
        let (at, values) =
            (self.at(node), Vec::from_iter(elements.into_iter().map(|value| self.coerce(value, element))));
        if values.iter().any(|value| value.ty == Ty::Unknown) {
            return Typed::wrong(node);
        }
        let (op, ty) = if node.kind() == "chest" {
            let common = values.iter().map(|value| value.ty.clone()).reduce(|a, b| a.merged(&b));
            (
                Op::Array,
                Ty::Chest(Rc::new(common.unwrap_or_else(|| element.without_lengths())), Length::counted(values.len())),
            )
        } else {
            (Op::Set, Ty::Armor(Rc::new(element.clone())))
        };
        let key = ty.ir().element().cloned().filter(|_| op == Op::Set && element.needs_key());
        let stored =
            |value: Typed| if let Some(key) = &key { at.record([value.expr], key.clone()) } else { value.expr };
        Typed::new(at.op(op, Vec::from_iter(values.into_iter().map(stored)), ty.ir()), ty)
    }

    fn record(&mut self, node: Node, fields: Vec<(Node<'t>, Operand<'t>)>, record: &Rc<Record>) -> Typed {
        let ty = Ty::Record(record.clone());
        if record.form == Form::Link && fields.len() > 1 {
            return self.refuse(node, errors::one_member(self.describe(&ty)), None);
        }
        let (mut given, mut order, mut values) = (Record::clone(record), Vec::new(), Vec::new());
        for (name, value) in fields {
            let Some(position) = record.position(name.text()).or_else(|| self.unknown_member(&ty, name)) else {
                return Typed::wrong(node);
            };
            if order.contains(&position) {
                return self.refuse(name, errors::given_twice(name.text()), None);
            }
            let value = self.coerce(value, &record.members[position].1);
            if record.form == Form::Link {
                return link_of(&ty, position, value);
            }
            given.members[position].1 = value.ty;
            order.push(position);
            values.push(value.expr);
        }
        let missing = record.members.iter().enumerate().filter(|(position, _)| !order.contains(position));
        if let Some(names) = terms::all_of(missing.map(|(_, (name, _))| terms::quoted(name)).collect()) {
            return self.refuse(node, errors::missing_values(self.describe(&ty), names), None);
        }
        let ty = Ty::Record(Rc::new(given));
        if ty.is_broken() {
            Typed::wrong(node)
        } else {
            Typed::new(self.at(node).op(Op::Record(order.into()), values, ty.ir()), ty)
        }
    }
}
