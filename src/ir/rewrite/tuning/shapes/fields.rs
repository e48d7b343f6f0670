//! Gives each entry of a record its type: the one that all its values have, or else `Dynamic`.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::classes::Records;
use super::flows::{AccessKind, Class, Flows};
use super::{Holder, Key, Shape, Shapes, entry};
use crate::ir::builtin::DYNAMIC_SUM;
use crate::ir::{Expr, Op, Type};

pub fn settle(flows: &Flows, records: Records) -> Shapes {
    let mut fields = Fields { flows, records: &records, contents: HashMap::new(), shapes: HashMap::new() };
    while fields.widen() {}
    let null_or_tested = records.may_be_null.iter().chain(&flows.tested_for_null);
    let nullable = HashSet::from_iter(null_or_tested.filter_map(|&holder| flows.known_class(holder)));
    let held = flows.held.keys().filter_map(|&holder| Some((holder, fields.shape(holder, &nullable)?))).collect();
    Shapes { held, may_be_null: records.may_be_null }
}

struct Fields<'p> {
    flows: &'p Flows<'p>,
    records: &'p Records<'p>,
    /// What each slot holds unless it is null. That goes from `Unknown` to the type of a value, and from there to `Dynamic`.
    contents: HashMap<Holder, Type>,
    shapes: HashMap<Class, Rc<Shape>>,
}

impl Fields<'_> {
    fn slot(&self, table: &Expr, key: &Key) -> Option<Holder> {
        Some(self.records.slots.get(&self.flows.known_class(Holder::Expr(table))?)?[key])
    }

    /// Gives whether any content has changed.
    fn widen(&mut self) -> bool {
        let mut has_changed = false;
        for access in &self.flows.accesses {
            let Some(slot) = self.slot(access.table, access.key) else { continue };
            let old = self.contents.get(&slot).cloned().unwrap_or(Type::Unknown);
            let given = match access.kind {
                AccessKind::Store => self.content(access.value),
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

    /// What a `Dynamic` holds unless it is null, as far as is known yet.
    fn content(&self, value: &Expr) -> Type {
        match (value.op(), value.operands()) {
            _ if value.is_null() => Type::Unknown,
            (Some(Op::Convert), [inner]) if matches!(inner.ty, Type::Float | Type::Text | Type::Bool) => {
                inner.ty.clone()
            }
            (Some(Op::Builtin(builtin)), [left, right]) if **builtin == DYNAMIC_SUM => {
                let both = either(&self.content(left), &self.content(right));
                if both == Type::Bool { Type::Dynamic } else { both }
            }
            _ if let Some(slot) = entry(value).and_then(|(table, key)| self.slot(table, key)) => {
                self.contents.get(&slot).cloned().unwrap_or(Type::Unknown)
            }
            _ => Type::Dynamic,
        }
    }

    fn shape(&mut self, holder: Holder, nullable: &HashSet<Class>) -> Option<Rc<Shape>> {
        let class = self.flows.known_class(holder)?;
        if let Some(shape) = self.shapes.get(&class) {
            return Some(shape.clone());
        }
        let mut entries = Vec::new();
        for (&key, &slot) in self.records.slots.get(&class)? {
            let ty = match (self.shape(slot, nullable), self.contents.get(&slot)) {
                (Some(inner), _) => inner.record.clone(),
                (_, Some(ty)) if *ty != Type::Unknown && !self.records.may_be_null.contains(&slot) => ty.clone(),
                _ => Type::Dynamic,
            };
            entries.push((key.clone(), ty));
        }
        let shape = Rc::new(Shape::new(entries, nullable.contains(&class)));
        self.shapes.insert(class, shape.clone());
        Some(shape)
    }
}

fn either(this: &Type, that: &Type) -> Type {
    match (this, that) {
        (Type::Unknown, only) | (only, Type::Unknown) => only.clone(),
        _ if this == that => this.clone(),
        _ => Type::Dynamic,
    }
}
