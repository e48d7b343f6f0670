//! Types that are worked out from use, such as the element type of `[]`.
//!
//! A front end lowers the whole program again and again, and only this table lasts between passes.
//! Wherever a type is not written, it asks for the one of that [`Site`]. Stores solve open types;
//! any other operation on one is skipped, to be checked by a later pass. When a pass solves nothing,
//! what is left gets its fallback. The first pass to meet no open type has the final IR and errors.

use std::collections::{BTreeSet, HashMap};

use crate::ir::{Field, OpenId, Type};

/// The most parts that one type may have, counting repeats. `r := {* r, r *}` doubles them each time.
pub const MAX_TYPE_SIZE: usize = 1000;

/// After this many passes, fallbacks are no longer given one at a time.
const PATIENT_PASSES: usize = 20;
/// After this many, an open type gets its fallback on sight, so that there is a last pass.
const MAX_PASSES: usize = 60;

/// A place in the program where a type is left unsaid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    /// Which instance of a routine is being lowered.
    pub instance: u32,
    pub node: u32,
}

/// What an open type may become.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constraint {
    Any,
    Record,
    SetElement,
}

impl Constraint {
    pub fn admits(self, ty: &Type) -> bool {
        ty.is_undecided()
            || match self {
                Constraint::Any => true,
                Constraint::Record => matches!(ty, Type::Record(_)),
                Constraint::SetElement => matches!(ty, Type::Int64 | Type::Char | Type::Text | Type::Bool),
            }
    }
}

struct Slot {
    instance: u32,
    constraint: Constraint,
    solution: Option<Type>,
    /// What a read of it would have liked it to be.
    hint: Option<Type>,
}

#[derive(Default)]
pub struct Inference {
    slots: Vec<Slot>,
    by_site: HashMap<Site, OpenId>,
    passes: usize,
    /// The open types that this pass has met.
    met: BTreeSet<OpenId>,
    /// Those that this pass stored something of unknown type into: a later pass may know more.
    waiting: BTreeSet<OpenId>,
    solved_any: bool,
}

impl Inference {
    /// The type at `site`, as far as it is known.
    pub fn at(&mut self, site: Site, constraint: Constraint) -> Type {
        let id = *self.by_site.entry(site).or_insert_with(|| {
            self.slots.push(Slot { instance: site.instance, constraint, solution: None, hint: None });
            OpenId(self.slots.len() as u32 - 1)
        });
        self.resolve(&Type::Open(id))
    }

    pub fn is_asked_for(&self, site: Site) -> bool {
        self.by_site.contains_key(&site)
    }

    /// `ty` with all solutions filled in. Parts past [`MAX_TYPE_SIZE`] become unknown.
    pub fn resolve(&mut self, ty: &Type) -> Type {
        self.resolve_within(ty, &mut { MAX_TYPE_SIZE })
    }

    fn resolve_within(&mut self, ty: &Type, room: &mut usize) -> Type {
        if !has_open(ty) {
            *room = room.saturating_sub(size(ty));
            return ty.clone();
        }
        if *room == 0 {
            return Type::Unknown;
        }
        *room -= 1;
        match ty {
            Type::Open(id) => {
                if self.passes >= MAX_PASSES {
                    self.fall_back(*id);
                }
                let Some(solution) = self.slot(*id).solution.clone() else {
                    self.met.insert(*id);
                    return ty.clone();
                };
                *room += 1;
                self.resolve_within(&solution, room)
            }
            Type::Array(element) => Type::array_of(self.resolve_within(element, room)),
            Type::Set(element) => Type::set_of(self.resolve_within(element, room)),
            _ => {
                let resolve =
                    |field: &Field| Field { name: field.name.clone(), ty: self.resolve_within(&field.ty, room) };
                Type::record_of(ty.fields().iter().map(resolve).collect())
            }
        }
    }

    /// Makes two types the same if solving open ones can, and says whether they are.
    pub fn unify(&mut self, a: &Type, b: &Type) -> bool {
        match (self.resolve(a), self.resolve(b)) {
            (a, b) if a == b => true,
            (Type::Unknown, other) | (other, Type::Unknown) => {
                self.postpone(&other);
                true
            }
            // The newer one points to the older, which keeps the stricter constraint.
            (Type::Open(a), Type::Open(b)) => {
                let (older, newer) = (a.min(b), a.max(b));
                match (self.slot(older).constraint, self.slot(newer).constraint) {
                    (Constraint::Any, stricter) => self.slot(older).constraint = stricter,
                    (kept, other) if other != kept && other != Constraint::Any => return false,
                    _ => {}
                }
                self.solve(newer, Type::Open(older))
            }
            (Type::Open(id), other) | (other, Type::Open(id)) => self.solve(id, other),
            (Type::Array(a), Type::Array(b)) | (Type::Set(a), Type::Set(b)) => self.unify(&a, &b),
            (Type::Record(a), Type::Record(b)) => {
                a.fields.len() == b.fields.len()
                    && a.fields.iter().zip(&b.fields).all(|(a, b)| a.name == b.name && self.unify(&a.ty, &b.ty))
            }
            _ => false,
        }
    }

    fn solve(&mut self, id: OpenId, ty: Type) -> bool {
        if !self.slot(id).constraint.admits(&ty) || ty.contains(&|part| *part == Type::Open(id)) {
            return false;
        }
        if has_unknown(&ty) {
            self.waiting.insert(id);
        } else {
            self.slot(id).solution = Some(ty);
            self.solved_any = true;
        }
        true
    }

    /// Notes that the open types in `ty` depend on something that this pass does not know.
    pub fn postpone(&mut self, ty: &Type) {
        if let Type::Open(id) = ty {
            self.waiting.insert(*id);
        }
        ty.parts().for_each(|part| self.postpone(part));
    }

    /// If `ty` is open and nothing is ever stored in it, it becomes `hint`.
    pub fn suggest(&mut self, ty: &Type, hint: &Type) {
        if let Type::Open(id) = ty
            && !hint.contains(&Type::is_undecided)
            && self.slot(*id).constraint.admits(hint)
        {
            self.slot(*id).hint.get_or_insert_with(|| hint.clone());
        }
    }

    /// Whether `ty` has an open part that was made in `instance`, and that nothing there can solve.
    pub fn is_free_in(&self, ty: &Type, instance: u32) -> bool {
        ty.contains(&|part| {
            matches!(part, Type::Open(id) if self.slots[id.0 as usize].instance == instance && !self.waiting.contains(id))
        })
    }

    /// Ends a pass, and says whether it was the last. `had_errors` tells whether it reported any.
    pub fn finish_pass(&mut self, had_errors: bool) -> bool {
        self.passes += 1;
        let met = std::mem::take(&mut self.met);
        let waiting = std::mem::take(&mut self.waiting);
        if std::mem::take(&mut self.solved_any) || met.is_empty() {
            return met.is_empty();
        }
        let free: Vec<OpenId> = met.difference(&waiting).copied().collect();
        if !free.is_empty() {
            free.into_iter().for_each(|id| self.fall_back(id));
        } else if had_errors {
            // They wait for something that is wrong. A guess would only bring more errors.
            met.into_iter().for_each(|id| self.slot(id).solution = Some(Type::Unknown));
        } else {
            let count = if self.passes < PATIENT_PASSES { 1 } else { met.len() };
            met.into_iter().take(count).for_each(|id| self.fall_back(id));
        }
        false
    }

    fn fall_back(&mut self, id: OpenId) {
        let slot = self.slot(id);
        let usual = if slot.constraint == Constraint::Record { Type::record_of(Vec::new()) } else { Type::Int64 };
        let hint = slot.hint.take().filter(|hint| slot.constraint.admits(hint));
        slot.solution.get_or_insert(hint.unwrap_or(usual));
    }

    fn slot(&mut self, id: OpenId) -> &mut Slot {
        &mut self.slots[id.0 as usize]
    }
}

pub fn has_open(ty: &Type) -> bool {
    ty.contains(&|part| matches!(part, Type::Open(_)))
}

pub fn has_unknown(ty: &Type) -> bool {
    ty.contains(&|part| *part == Type::Unknown)
}

/// How many parts `ty` has, itself included.
pub fn size(ty: &Type) -> usize {
    1 + ty.parts().map(size).sum::<usize>()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn open(inference: &mut Inference, node: u32) -> Type {
        inference.at(Site { instance: 0, node }, Constraint::Any)
    }

    #[test]
    fn a_store_beats_a_hint_and_a_hint_beats_the_default() {
        let mut inference = Inference::default();
        let pass = |inference: &mut Inference| {
            let types = [1, 2, 3].map(|node| open(inference, node));
            inference.suggest(&types[0], &Type::Float);
            inference.suggest(&types[1], &Type::Float);
            assert!(inference.unify(&types[0], &Type::Char));
            inference.finish_pass(false).then_some(types)
        };
        let types = std::iter::repeat_with(|| pass(&mut inference)).take(3).flatten().next();
        assert_eq!(types, Some([Type::Char, Type::Float, Type::Int64]));
    }

    #[test]
    fn a_type_cannot_hold_itself() {
        let mut inference = Inference::default();
        let element = open(&mut inference, 1);
        assert!(!inference.unify(&element, &Type::array_of(element.clone())));
    }
}
