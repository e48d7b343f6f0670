//! What lasts from one walk to the next: above all the open types, which the whole program decides.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::anvils::Anvil;
use super::structures::Structure;
use super::types::{StructId, Ty};
use crate::diagnostics::Diagnostic;
use crate::ir::Type;

/// After this many passes, open types are no longer given up on one at a time.
const PATIENT_PASSES: usize = 30;
/// After this many, an open type is `emerald` on sight, so that there is a last pass.
const MAX_PASSES: usize = 80;

/// An open type, by the node that declares what has it.
pub type Slot = u32;

#[derive(Default)]
pub struct Memory<'t> {
    solutions: HashMap<Slot, Ty>,
    structures: HashMap<StructId, Structure<'t>>,
    /// By their node.
    pub anvils: BTreeMap<u32, Anvil>,
    /// The type of the elements of every set, unless they are all texts.
    pub set_element: Option<Type>,
    /// The errors that no later pass would find again.
    pub errors: Vec<Diagnostic>,
    passes: usize,
    /// An error that a type was given up for went away, so none is given up again.
    distrusts_errors: bool,
    pub pass: Pass,
}

/// What the current pass has found.
#[derive(Default)]
pub struct Pass {
    /// It learned something that an earlier part of it needed.
    pub is_stale: bool,
    open: BTreeSet<Slot>,
    /// Something of unknown type is stored in these.
    waiting: HashSet<Slot>,
    missed_structures: HashSet<StructId>,
    /// Input is read into these.
    pub read: BTreeSet<Slot>,
    pub used_as_float: HashSet<Slot>,
    pub used_as_integer: HashSet<Slot>,
    pub set_elements: HashSet<Type>,
}

#[derive(PartialEq)]
pub enum Fit {
    Same,
    Different,
    /// A later pass will tell, or one of the types is already reported as wrong.
    Undecided,
    /// The one would have to hold itself.
    Circular,
}

impl<'t> Memory<'t> {
    /// `ty` with what is known filled in.
    pub fn resolve(&mut self, ty: &Ty) -> Ty {
        match ty {
            Ty::Bundle(element) => Ty::bundle_of(self.resolve(element)),
            Ty::Open(slot) => {
                if self.passes >= MAX_PASSES {
                    self.solutions.entry(*slot).or_insert(Ty::Int);
                }
                self.solutions.get(slot).cloned().unwrap_or_else(|| {
                    self.pass.open.insert(*slot);
                    ty.clone()
                })
            }
            _ => ty.clone(),
        }
    }

    /// Fixes what is open in a `target` that a `value` is stored in, or in the value if that is a bundle.
    pub fn store(&mut self, target: &Ty, value: &Ty) -> Fit {
        let (mut target, mut value, mut is_element) = (&self.resolve(target), &self.resolve(value), false);
        while let (Ty::Bundle(into), Ty::Bundle(element)) = (target, value) {
            (target, value, is_element) = (into, element, true);
        }
        match (target, value) {
            (Ty::Open(slot), _) => self.solve(*slot, value),
            (_, Ty::Open(slot)) if is_element => self.solve(*slot, target),
            (_, Ty::Open(_) | Ty::Unknown) | (Ty::Unknown, _) => {
                self.pass.waiting.extend(target.slot());
                Fit::Undecided
            }
            _ if target == value => Fit::Same,
            _ => Fit::Different,
        }
    }

    fn solve(&mut self, slot: Slot, ty: &Ty) -> Fit {
        if ty.innermost().is_undecided() {
            self.pass.waiting.insert(slot);
            return Fit::Undecided;
        }
        if self.holds(ty, slot, &mut HashSet::new()) {
            self.solutions.insert(slot, Ty::Unknown);
            self.pass.is_stale = true;
            return Fit::Circular;
        }
        self.solutions.insert(slot, ty.clone());
        self.pass.is_stale = true;
        Fit::Same
    }

    fn holds(&self, ty: &Ty, slot: Slot, seen: &mut HashSet<StructId>) -> bool {
        match ty.innermost() {
            Ty::Open(other) => *other == slot || self.solutions.get(other).is_some_and(|ty| self.holds(ty, slot, seen)),
            Ty::Struct(id) if seen.insert(*id) => {
                let fields = self.structures.get(id).into_iter().flat_map(|structure| structure.fields.iter());
                fields.into_iter().any(|field| self.holds(&field.ty, slot, seen))
            }
            _ => false,
        }
    }

    /// A structure can be needed before the walk has come to it.
    pub fn structure(&mut self, id: StructId) -> Option<Structure<'t>> {
        let found = self.structures.get(&id).cloned();
        self.pass.missed_structures.extend(found.is_none().then_some(id));
        found
    }

    pub fn define(&mut self, id: StructId, structure: Structure<'t>) {
        let differs = self.structures.get(&id).is_some_and(|earlier| !earlier.is_like(&structure));
        self.pass.is_stale |= differs || self.pass.missed_structures.contains(&id);
        self.structures.insert(id, structure);
    }

    /// Ends a pass, and says whether it was the last.
    pub fn finish_pass(&mut self, had_errors: bool) -> bool {
        self.passes += 1;
        let mut pass = std::mem::take(&mut self.pass);
        let set_element = match Vec::from_iter(pass.set_elements.drain())[..] {
            [] | [Type::Text] => None,
            [Type::Int64] => Some(Type::Int64),
            _ => Some(Type::Mixed),
        };
        pass.is_stale |= std::mem::replace(&mut self.set_element, set_element) != self.set_element;
        if pass.is_stale && self.passes < 2 * MAX_PASSES {
            return false;
        }
        if !pass.open.is_empty() {
            self.fall_back(&pass, had_errors && !self.distrusts_errors);
            return false;
        }
        let count = self.solutions.len();
        self.solutions.retain(|_, ty| had_errors || *ty != Ty::Unknown);
        self.distrusts_errors |= self.solutions.len() < count;
        self.solutions.len() == count
    }

    /// Decides some of the types that no store does.
    fn fall_back(&mut self, pass: &Pass, had_errors: bool) {
        if !pass.read.is_empty() {
            let by_use = |slot: &Slot| match (pass.used_as_float.contains(slot), pass.used_as_integer.contains(slot)) {
                (true, _) => (*slot, Ty::Float),
                (_, true) => (*slot, Ty::Int),
                _ => (*slot, Ty::Text),
            };
            return self.solutions.extend(pass.read.iter().map(by_use));
        }
        let free = pass.open.iter().take_while(|slot| !pass.waiting.contains(slot)).count();
        let count = if pass.waiting.is_empty() || self.passes >= PATIENT_PASSES { free.max(1) } else { 1 };
        for &slot in pass.open.iter().take(count) {
            // It may be waiting for something that is wrong, and then a guess would only bring more errors.
            self.solutions.insert(slot, if had_errors && pass.waiting.contains(&slot) { Ty::Unknown } else { Ty::Int });
        }
    }
}
