//! Variables, elements and members: finding them, and reading them.

use super::dynamic::Step;
use super::lowering::Lowering;
use crate::check::nodes::{At, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Op, Type};
use crate::syntax::Node;

/// What may be a place. Steps inside an `Objeto` are kept apart, since reading them differs from changing them.
#[derive(Clone)]
pub struct Place {
    pub base: Expr,
    pub steps: Vec<Step>,
}

impl Place {
    fn of(base: Expr) -> Place {
        Place { base, steps: Vec::new() }
    }

    pub fn ty(&self) -> &Type {
        &self.base.ty
    }

    /// Its pointer, indices and keys, in the order that they are evaluated.
    pub fn parts(&mut self) -> Vec<&mut Expr> {
        self.base.indices_mut().into_iter().chain(self.steps.iter_mut().map(|step| &mut step.key)).collect()
    }
}

pub fn length(at: At, measured: Expr) -> Expr {
    at.op(Op::Length, [measured], Type::Int64).wrapped(Op::Convert, Type::Float)
}

impl<'t> Lowering<'t> {
    pub fn place(&mut self, node: Node<'t>) -> Place {
        match node.kind() {
            "variable" | "constant" | "identifier" => Place::of(self.variable(node)),
            "index_expression" => self.index_expression(node),
            "member_expression" => self.member_expression(node),
            "parenthesized" => self.place(node.field("value")),
            _ => Place::of(self.value(node)),
        }
    }

    fn index_expression(&mut self, node: Node<'t>) -> Place {
        let (at, mut place, index) = (At::of(node), self.place(node.field("object")), node.field("index"));
        let (op, ty) = match place.ty() {
            Type::Array(element) => (Op::Index, Type::clone(element)),
            Type::Text => (Op::CharAt, Type::Char),
            Type::Dynamic if !place.base.is_null() => {
                let key = self.value(index);
                let key = if matches!(key.ty, Type::Text | Type::Dynamic) && !key.is_null() {
                    key
                } else {
                    self.convert(key, &Type::Float)
                };
                place.steps.push(Step { at, key, member: None });
                return place;
            }
            Type::Char => {
                place = Place::of(self.read(place));
                (Op::CharAt, Type::Char)
            }
            other => {
                if *other != Type::Unknown {
                    self.walk.refuse(node, errors::not_indexable(self.describe_value(&place.base)), None);
                }
                self.value(index);
                return Place::of(unknown(node));
            }
        };
        let index = at.expr(self.converted(index, &Type::Float).into_index(), Type::Int64);
        Place::of(at.op(op, [place.base, index], ty))
    }

    fn member_expression(&mut self, node: Node<'t>) -> Place {
        let (at, mut place, name) = (At::of(node), self.place(node.field("object")), node.field("name"));
        let word = name.text().trim_start_matches('$');
        match *place.ty() {
            Type::Pointer(cell) => {
                let Some(position) = self.field_position(cell, node) else { return Place::of(unknown(node)) };
                let content = at.op(Op::Deref, [self.read(place)], self.walk.cells[cell.0 as usize].clone());
                Place::of(content.field(position))
            }
            Type::Dynamic if !place.base.is_null() => {
                place.steps.push(Step { at, key: at.text(word), member: Some(word.into()) });
                place
            }
            Type::Array(_) | Type::Text | Type::Char if word == "longitud" => Place::of(length(at, self.read(place))),
            Type::Unknown => Place::of(unknown(node)),
            _ => {
                let value = self.read(place);
                let help = self.walk.names.suggest(word, ["longitud"].into_iter());
                let help = if matches!(word, "agregar" | "eliminarUltimo") {
                    Some(hints::call_needs_parentheses(word))
                } else {
                    help
                };
                Place::of(self.walk.refuse(name, errors::unknown_field(self.describe_value(&value), word), help))
            }
        }
    }

    pub fn read(&mut self, mut place: Place) -> Expr {
        let mut setup = Block::new();
        // An index may change what it is an index of. A pointer comes first anyway.
        let skipped = usize::from(place.base.cell().is_some());
        if place.base.is_place() && place.parts().iter().skip(skipped).any(|part| !part.is_repeatable()) {
            self.steady(&mut place, &mut setup);
        }
        let value = place.steps.into_iter().fold(place.base, |whole, step| self.read_step(whole, step));
        if value.ty == Type::Char { value.shown() } else { value }.after(setup)
    }

    /// Evaluates the parts of a place that cannot be evaluated twice, and those before them.
    pub fn steady(&mut self, place: &mut Place, setup: &mut Block) {
        let mut parts = place.parts();
        parts.truncate(parts.iter().rposition(|part| !part.is_repeatable()).map_or(0, |last| last + 1));
        self.hold_parts(parts, setup);
    }

    pub fn hold_parts(&mut self, parts: Vec<&mut Expr>, setup: &mut Block) {
        self.walk.vars.spill_each_index(parts, setup);
    }
}
