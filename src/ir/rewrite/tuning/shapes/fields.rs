//! Gives each entry of a shape its type: the one that all its values have, or else `Dynamic`.

use std::collections::HashMap;
use std::rc::Rc;

use super::classes::Shaped;
use super::flows::{AccessKind, Class, Flows};
use super::retype::Shapes;
use super::uses::{Key, Use};
use super::{Holder, Shape};
use crate::ir::builtin::{AS_ARRAY, DYNAMIC_SUM};
use crate::ir::{BoxId, Expr, Field, Op, Type};

/// Also gives what each kind of box holds.
pub fn settle(flows: &Flows, shaped: &Shaped) -> (Shapes, Vec<Type>) {
    let boxed = Vec::from_iter(shaped.slots.keys().copied().filter(|class| shaped.boxed.contains(class)));
    let mut fields = Fields { flows, shaped, boxed: &boxed, contents: HashMap::new(), shapes: HashMap::new() };
    while fields.widen() {}
    let boxes = boxed.iter().map(|&class| fields.shape(class).content.clone()).collect();
    let classes = flows.classes.holders().filter(|(_, class)| shaped.slots.contains_key(class));
    (classes.map(|(holder, class)| (holder, fields.shape(class))).collect(), boxes)
}

struct Fields<'p> {
    flows: &'p Flows<'p>,
    shaped: &'p Shaped,
    /// In order, which gives each its [`BoxId`].
    boxed: &'p [Class],
    /// What each slot holds unless it is null. That goes from `Unknown` to the type of a value, and from there to `Dynamic`.
    contents: HashMap<Holder, Type>,
    shapes: HashMap<Class, Rc<Shape>>,
}

impl Fields<'_> {
    fn slot(&self, whole: &Expr, key: &Key) -> Option<Holder> {
        Some(self.shaped.slots.get(&self.flows.classes.known(Holder::Expr(whole))?)?[key])
    }

    /// Gives whether any content has changed.
    fn widen(&mut self) -> bool {
        let mut has_changed = false;
        for access in &self.flows.accesses {
            let Some(slot) = self.slot(access.whole, &access.key) else { continue };
            let old = self.contents.get(&slot).cloned().unwrap_or(Type::Unknown);
            let given = match access.kind {
                AccessKind::Measure => continue,
                AccessKind::Store => self.content(access.value),
                AccessKind::Read if access.value.op() == Some(&Op::Builtin(&AS_ARRAY)) => {
                    self.flows.converted.get(&Holder::Expr(access.value)).map_or(Type::Dynamic, |ty| simple_element(ty))
                }
                // In Rust, boxing a text at each read would copy it.
                AccessKind::Read if old != Type::Text || self.is_opened(access.value) => continue,
                AccessKind::Read | AccessKind::Change => Type::Dynamic,
            };
            let new = either(&old, &given);
            has_changed |= new != old;
            self.contents.insert(slot, new);
        }
        has_changed
    }

    fn is_opened(&self, text: &Expr) -> bool {
        let opening = self.flows.opened.get(&Holder::Expr(text)).copied();
        opening.is_some_and(|other| other.is_none_or(|it| matches!(self.content(it), Type::Text | Type::Unknown)))
    }

    /// What a `Dynamic`, or each in an array, holds unless it is null, as far as is known yet.
    fn content(&self, value: &Expr) -> Type {
        match (value.op(), value.operands()) {
            _ if value.is_null() => Type::Unknown,
            (Some(Op::Convert), [inner]) if inner.ty.fits_in_box() => inner.ty.clone(),
            (Some(Op::Builtin(builtin)), [left, right]) if **builtin == DYNAMIC_SUM => {
                let both = either(&self.content(left), &self.content(right));
                if both == Type::Bool { Type::Dynamic } else { both }
            }
            (Some(Op::Array), items) => items.iter().fold(Type::Unknown, |all, item| either(&all, &self.content(item))),
            _ if let Some((_, array)) = self.flows.conversions.conversion(value) => simple_element(&array.ty),
            (_, [whole, ..]) if let Some(how) = Use::of(value) => match how {
                Use::Items => Type::Dynamic,
                Use::Length => self.slot(whole, &Key::Items).map_or(Type::Dynamic, |_| Type::Float),
                _ => self
                    .slot(whole, &how.key())
                    .map_or(Type::Dynamic, |slot| self.contents.get(&slot).cloned().unwrap_or(Type::Unknown)),
            },
            _ => Type::Dynamic,
        }
    }

    fn shape(&mut self, class: Class) -> Rc<Shape> {
        if let Some(shape) = self.shapes.get(&class) {
            return shape.clone();
        }
        let (mut names, mut fields, mut array) = (Vec::new(), Vec::new(), None);
        for (key, &slot) in &self.shaped.slots[&class] {
            let ty = self.type_of(slot);
            let Key::Name(name) = key else {
                array = Some(Type::array_of(ty));
                continue;
            };
            // A key can be any text, so it is no good as a name.
            fields.push(Field { name: Some(format!("entry{}", names.len()).into()), ty });
            names.push(name.clone());
        }
        let content = array.unwrap_or_else(|| Type::record_of(fields));
        let shape = Rc::new(Shape { names, ty: self.box_of(class).unwrap_or_else(|| content.clone()), content });
        self.shapes.insert(class, shape.clone());
        shape
    }

    fn box_of(&self, class: Class) -> Option<Type> {
        Some(Type::Boxed(BoxId(self.boxed.binary_search(&class).ok()? as u32)))
    }

    /// It does not look inside a box, which may hold its own kind.
    fn type_of(&mut self, slot: Holder) -> Type {
        let inner = self.flows.classes.known(slot).filter(|class| self.shaped.slots.contains_key(class));
        match (inner, self.contents.get(&slot)) {
            (Some(inner), _) => self.box_of(inner).unwrap_or_else(|| self.shape(inner).ty.clone()),
            (_, Some(ty)) if *ty != Type::Unknown && !self.shaped.may_be_null.contains(&slot) => ty.clone(),
            _ => Type::Dynamic,
        }
    }
}

fn simple_element(array: &Type) -> Type {
    array.element().filter(|element| element.fits_in_box()).cloned().unwrap_or(Type::Dynamic)
}

fn either(this: &Type, that: &Type) -> Type {
    match (this, that) {
        (Type::Unknown, only) | (only, Type::Unknown) => only.clone(),
        _ if this == that => this.clone(),
        _ => Type::Dynamic,
    }
}
