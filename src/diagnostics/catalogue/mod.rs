//! Everything that craft2rs says, in English and in Spanish.
//!
//! Each entry becomes a function. Its arguments fill the gaps of the same name in both texts,
//! and a text that leaves one out does not compile.

macro_rules! phrase {
    ($english:literal, $spanish:literal $(, $gap:ident)*) => {
        $crate::diagnostics::Phrase {
            english: format!($english $(, $gap = $gap.words($crate::diagnostics::Locale::English))*),
            spanish: format!($spanish $(, $gap = $gap.words($crate::diagnostics::Locale::Spanish))*),
            proposal: None,
        }
    };
}

macro_rules! phrases {
    ($($name:ident($($gap:ident),*) $english:literal $spanish:literal)*) => {
        $(pub fn $name($($gap: impl $crate::diagnostics::wording::Wording),*) -> $crate::diagnostics::Phrase {
            phrase!($english, $spanish $(, $gap)*)
        })*

        #[cfg(test)]
        pub const ENTRIES: &[[&str; 3]] = &[$([stringify!($name), $english, $spanish]),*];
    };
}

macro_rules! messages {
    ($($code:ident $name:ident($($gap:ident),*) $english:literal $spanish:literal)*) => {
        $(pub fn $name($($gap: impl $crate::diagnostics::wording::Wording),*) -> $crate::diagnostics::Message {
            $crate::diagnostics::Message { code: stringify!($code), text: phrase!($english, $spanish $(, $gap)*) }
        })*

        #[cfg(test)]
        pub const ENTRIES: &[[&str; 3]] = &[$([stringify!($code), $english, $spanish]),*];
    };
}

pub mod errors;
pub mod faults;
pub mod hints;
pub mod labels;
pub mod meanings;
pub mod notices;
pub mod terms;

#[cfg(test)]
mod tests {
    use super::*;

    fn coded() -> impl Iterator<Item = [&'static str; 3]> {
        errors::ENTRIES
            .iter()
            .copied()
            .chain(faults::FAULTS.iter().map(|fault| [fault.code, fault.english, fault.spanish]))
    }

    #[test]
    fn everything_is_said_in_both_languages() {
        let entries: Vec<[&str; 3]> =
            coded().chain([hints::ENTRIES, terms::ENTRIES, notices::ENTRIES, meanings::ENTRIES].concat()).collect();
        let same_in_both = ["error", "in_backticks", "listed", "as_it_is"];
        for [name, english, spanish] in &entries {
            assert!(
                !english.is_empty() && !spanish.is_empty() && (english != spanish || same_in_both.contains(name)),
                "{name}"
            );
            assert_eq!(english.matches('{').count(), spanish.matches('{').count(), "{name}");
        }
        let listing: String =
            entries.iter().map(|[name, english, spanish]| format!("{name}\n  {english}\n  {spanish}\n")).collect();
        insta::assert_snapshot!("catalogue", listing);
    }

    #[test]
    fn the_manual_lists_each_code_once_and_no_other() {
        let manual = include_str!("../../../docs/errors.md");
        let cells = manual.lines().filter_map(|line| line.strip_prefix("| ")?.split(' ').next());
        let listed: Vec<&str> =
            cells.filter(|cell| cell.len() == 3 && cell.ends_with(|c: char| c.is_ascii_digit())).collect();
        assert_eq!(listed, coded().map(|[code, ..]| code).collect::<Vec<_>>());
    }
}
