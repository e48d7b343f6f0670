//! Everything that craft2rs says, in English and in Spanish.
//!
//! Each entry becomes a function. Its arguments fill the gaps of the same name in both texts,
//! and a text that leaves one out does not compile.

macro_rules! phrase {
    ($english:literal, $spanish:literal $(, $gap:ident)*) => {
        $crate::diagnostics::Phrase {
            english: format!($english $(, $gap = $gap.words($crate::diagnostics::Locale::English))*),
            spanish: format!($spanish $(, $gap = $gap.words($crate::diagnostics::Locale::Spanish))*),
        }
    };
}

macro_rules! phrases {
    ($($name:ident($($gap:ident),*) $english:literal $spanish:literal)*) => {$(
        pub fn $name($($gap: impl $crate::diagnostics::wording::Wording),*) -> $crate::diagnostics::Phrase {
            phrase!($english, $spanish $(, $gap)*)
        }
    )*};
}

macro_rules! messages {
    ($($code:ident $name:ident($($gap:ident),*) $english:literal $spanish:literal)*) => {
        $(pub fn $name($($gap: impl $crate::diagnostics::wording::Wording),*) -> $crate::diagnostics::Message {
            $crate::diagnostics::Message { code: stringify!($code), text: phrase!($english, $spanish $(, $gap)*) }
        })*

        #[cfg(test)]
        pub const CODES: &[&str] = &[$(stringify!($code)),*];
    };
}

pub mod errors;
pub mod faults;
pub mod hints;
pub mod notices;
pub mod terms;
