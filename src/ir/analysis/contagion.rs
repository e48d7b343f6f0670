//! Spreads a property from variable to variable, as from a parameter to its arguments.

use std::collections::{HashMap, HashSet};

use crate::ir::VarId;

/// Variables that have some property, and those to which each passes it on.
#[derive(Default)]
pub struct Contagion {
    sources: Vec<VarId>,
    contacts: HashMap<VarId, Vec<VarId>>,
}

impl Contagion {
    pub fn infect(&mut self, vars: impl IntoIterator<Item = VarId>) {
        self.sources.extend(vars);
    }

    pub fn connect(&mut self, from: VarId, to: VarId) {
        self.contacts.entry(from).or_default().push(to);
    }

    /// All that come to have it.
    pub fn spread(mut self) -> HashSet<VarId> {
        let mut reached = HashSet::new();
        while let Some(var) = self.sources.pop() {
            if reached.insert(var) {
                self.sources.extend(self.contacts.remove(&var).into_iter().flatten());
            }
        }
        reached
    }
}
