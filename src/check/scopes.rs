//! Nested scopes, in which a later declaration hides an earlier one.

use std::collections::HashMap;

pub struct Scopes<T> {
    /// Each name's declarations, with the depth of each, the visible one last.
    by_name: HashMap<String, Vec<(usize, T)>>,
    /// The names declared in each open scope but the outermost.
    open: Vec<Vec<String>>,
}

impl<T> Default for Scopes<T> {
    fn default() -> Self {
        Scopes { by_name: HashMap::new(), open: Vec::new() }
    }
}

impl<T> Scopes<T> {
    pub fn enter(&mut self) {
        self.open.push(Vec::new());
    }

    pub fn leave(&mut self) {
        for name in self.open.pop().unwrap_or_default() {
            self.by_name.get_mut(&name).and_then(Vec::pop);
        }
    }

    pub fn declare(&mut self, name: &str, meaning: T) {
        self.by_name.entry(name.to_owned()).or_default().push((self.open.len(), meaning));
        if let Some(names) = self.open.last_mut() {
            names.push(name.to_owned());
        }
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.by_name.get(name)?.last().map(|(_, meaning)| meaning)
    }

    /// Every declaration of `name` in an open scope, hidden or not.
    pub fn all_named(&self, name: &str) -> impl Iterator<Item = &T> {
        self.by_name.get(name).into_iter().flatten().map(|(_, meaning)| meaning)
    }

    /// The declaration of `name` in the innermost scope itself.
    pub fn get_here(&self, name: &str) -> Option<&T> {
        let (depth, meaning) = self.by_name.get(name)?.last()?;
        (*depth == self.open.len()).then_some(meaning)
    }

    /// What each visible name means.
    pub fn meanings(&self) -> impl Iterator<Item = &T> {
        self.by_name.values().filter_map(|declarations| Some(&declarations.last()?.1))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.iter().filter(|(_, declarations)| !declarations.is_empty()).map(|(name, _)| name.as_str())
    }
}
