//! Styles names, and hands each out once.

use std::collections::HashMap;

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

use super::Rules;

#[derive(Clone, Copy)]
pub enum Case {
    Snake,
    /// As `Snake`, but more names are reserved.
    Routine,
    Shouting,
    Camel,
}

pub struct Namespace<'a> {
    pub rules: &'a Rules,
    outer: Option<&'a Namespace<'a>>,
    /// Each name in use, and the last number that was added to it.
    taken: HashMap<String, usize>,
}

impl<'a> Namespace<'a> {
    pub fn new(rules: &'a Rules, outer: Option<&'a Namespace<'a>>) -> Namespace<'a> {
        Namespace { rules, outer, taken: HashMap::new() }
    }

    fn styled(&self, written: &str, case: Case) -> String {
        let spell = |text: &str| text.chars().map(self.rules.spell).collect::<String>();
        let style = |text: &str| match case {
            Case::Snake | Case::Routine => text.to_snake_case(),
            Case::Shouting => text.to_shouty_snake_case(),
            Case::Camel => text.to_upper_camel_case(),
        };
        let is_styled = matches!(case, Case::Snake | Case::Routine)
            && written.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit());
        // Changing case can make a letter that needs spelling, and spelling can make one of the wrong case.
        let name = if is_styled { written.to_owned() } else { spell(&style(&spell(written))) };
        let name = if name.starts_with(char::is_alphabetic) { name } else { style(&format!("x{name}")) };
        let is_kept_from_routines = matches!(case, Case::Routine) && (self.rules.is_reserved_for_routines)(&name);
        if (self.rules.is_reserved)(&name) || is_kept_from_routines { name + "_" } else { name }
    }

    fn is_taken(&self, name: &str) -> bool {
        self.taken.contains_key(name) || self.outer.is_some_and(|outer| outer.is_taken(name))
    }

    pub fn claim(&mut self, written: &str, case: Case) -> String {
        let base = self.styled(written, case);
        let mut name = base.clone();
        while self.is_taken(&name) {
            let number = self.taken.entry(base.clone()).or_insert(1);
            *number += 1;
            let separator = if matches!(case, Case::Camel) { "" } else { "_" };
            name = format!("{}{separator}{number}", base.trim_end_matches('_'));
        }
        self.taken.insert(name.clone(), 1);
        name
    }

    /// Names that need no change go first, so that `mi_valor` keeps its name and `miValor` gets the number.
    pub fn claim_all<'w>(&mut self, written: impl Iterator<Item = &'w str>, case: Case) -> Vec<String> {
        let mut queue: Vec<(usize, &str)> = written.enumerate().collect();
        queue.sort_by_cached_key(|&(_, name)| self.styled(name, case) != name);
        let mut claimed: Vec<(usize, String)> =
            queue.into_iter().map(|(at, name)| (at, self.claim(name, case))).collect();
        claimed.sort();
        claimed.into_iter().map(|(_, name)| name).collect()
    }
}
