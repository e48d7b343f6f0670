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
    pub fn spread(mut self) -> HashSet<Id> {
        let mut reached = HashSet::new();
        while let Some(id) = self.sources.pop() {
            if reached.insert(id) {
                self.sources.extend(self.contacts.remove(&id).into_iter().flatten());
            }
        }
        reached
    }
}
