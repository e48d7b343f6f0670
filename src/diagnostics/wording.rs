//! Text that exists in every language that craft2rs speaks.

use std::fmt::Display;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Locale {
    #[default]
    English,
    Spanish,
}

/// One thing said in each locale. Only the catalogue makes these, so neither can be missing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    pub(super) english: String,
    pub(super) spanish: String,
}

impl Phrase {
    pub fn text(&self, locale: Locale) -> &str {
        match locale {
            Locale::English => &self.english,
            Locale::Spanish => &self.spanish,
        }
    }
}

/// What can fill a gap in a phrase: another phrase, or anything that reads the same everywhere.
pub trait Wording {
    fn words(&self, locale: Locale) -> String;
}

impl Wording for Phrase {
    fn words(&self, locale: Locale) -> String {
        self.text(locale).to_owned()
    }
}

impl<T: Display> Wording for T {
    fn words(&self, _: Locale) -> String {
        self.to_string()
    }
}
