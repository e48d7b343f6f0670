//! The words of a language, each with its meaning.

use super::{Language, craftcode, enderlang, firelink, javacraft, librescript};
use crate::diagnostics::Phrase;

pub struct Entry {
    pub spellings: &'static [&'static str],
    /// What to type for an operator that keyboards lack, in English and in Spanish.
    pub names: &'static [&'static str],
    pub meaning: fn() -> Phrase,
}

pub const fn words(spellings: &'static [&'static str], meaning: fn() -> Phrase) -> Entry {
    Entry { spellings, names: &[], meaning }
}

pub const fn operator(
    spellings: &'static [&'static str],
    names: &'static [&'static str],
    meaning: fn() -> Phrase,
) -> Entry {
    Entry { spellings, names, meaning }
}

impl Language {
    pub fn glossary(self) -> &'static [Entry] {
        match self {
            Language::CraftCode => craftcode::GLOSSARY,
            Language::JavaCraft => javacraft::GLOSSARY,
            Language::EnderLang => enderlang::GLOSSARY,
            Language::LibreScript => librescript::GLOSSARY,
            Language::FireLink => firelink::GLOSSARY,
        }
    }

    pub fn meaning_of(self, word: &str) -> Option<Phrase> {
        let is_it = |entry: &&Entry| entry.spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(word));
        self.glossary().iter().find(is_it).map(|entry| (entry.meaning)())
    }
}

#[cfg(test)]
mod tests {
    use super::Language;

    #[test]
    fn every_keyword_has_a_meaning() {
        for language in Language::ALL {
            let keywords = language.grammar().keywords.iter();
            let unexplained = Vec::from_iter(keywords.filter(|word| language.meaning_of(word).is_none()));
            assert!(unexplained.is_empty(), "{language:?}: {unexplained:?}");
        }
    }
}
