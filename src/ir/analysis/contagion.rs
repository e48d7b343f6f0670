//! Spreads a property, as from a parameter to its arguments, or from a routine to those that it calls.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use crate::ir::VarId;

/// Variables or routines that have some property, and those to which each passes it on.
pub struct Contagion<Id = VarId> {
    sources: Vec<Id>,
    contacts: HashMap<Id, Vec<Id>>,
}

impl<Id> Default for Contagion<Id> {
    fn default() -> Contagion<Id> {
        Contagion { sources: Vec::new(), contacts: HashMap::new() }
    }
}

impl<Id: Copy + Eq + Hash> Contagion<Id> {
    pub fn infect(&mut self, ids: impl IntoIterator<Item = Id>) {
        self.sources.extend(ids);
    }

    pub fn connect(&mut self, from: Id, to: Id) {
        self.contacts.entry(from).or_default().push(to);
    }

    /// All that come to have it.
    pub fn spread(self) -> HashSet<Id> {
        self.reached_from(self.sources.iter().copied())
    }

    /// All that would come to have it, if just these had it at first.
    pub fn reached_from(&self, sources: impl IntoIterator<Item = Id>) -> HashSet<Id> {
        let (mut pending, mut reached) = (Vec::from_iter(sources), HashSet::new());
        while let Some(id) = pending.pop() {
            if reached.insert(id) {
                pending.extend(self.contacts.get(&id).into_iter().flatten());
            }
        }
        reached
    }
}
