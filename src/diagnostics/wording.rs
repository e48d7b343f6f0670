//! Text that exists in every language that craft2rs speaks.

use std::fmt::Display;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Locale {
    #[default]
    English,
    Spanish,
}

impl Locale {
    pub const ALL: [Locale; 2] = [Locale::English, Locale::Spanish];

    pub fn tag(self) -> &'static str {
        if self == Locale::English { "en" } else { "es" }
    }

    /// From `es`, `es-MX` or `es_CR.UTF-8`. Any other is English.
    pub fn from_tag(tag: &str) -> Locale {
        let is_spanish =
            tag.split(['_', '-', '.', '@']).next().is_some_and(|language| language.eq_ignore_ascii_case("es"));
        if is_spanish { Locale::Spanish } else { Locale::English }
    }
}

/// One thing said in each locale. Only the catalogue makes these, so neither can be missing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    pub(super) english: String,
    pub(super) spanish: String,
    /// The edit that it proposes.
    pub(super) proposal: Option<Box<Proposal>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Proposal {
    /// What to replace, if not what the diagnostic marks.
    pub old: Option<String>,
    pub new: String,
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
