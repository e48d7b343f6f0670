//! LibreScript's words and symbols, as error recovery needs them.

use super::advice::{advice, translate};
use crate::syntax::{Filler, Grammar, Role, opener, token};

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "si", "siNo", "siNosi", "segun", "caso", "pordefecto", "romper", "mientras", "para", "funcion", "devolver", "clase",
    "nuevo", "este", "verdadero", "falso", "nulo", "exportar",
];

const FILLERS: &[Filler] = &[
    token(")"),
    token("]"),
    token(";"),
    Filler { text: "0", role: Role::Value },
    token(","),
    token(":"),
    token("="),
    Filler { text: "numero", role: Role::Type },
    Filler { text: "$__", role: Role::Name },
    opener("("),
    Filler { text: "+", role: Role::Operator },
    token("}"),
    opener("{ }"),
    opener("{"),
    opener("["),
    opener("."),
    opener("si"),
    opener("mientras"),
    opener("para"),
    opener("segun"),
    opener("caso"),
    opener("funcion"),
    opener("clase"),
    Filler { text: "romper;", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_LIBRESCRIPT.into(),
        queries: tree_sitter_craft::QUERIES_LIBRESCRIPT,
        ignores_case: false,
        fillers: FILLERS,
        brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
        line_stand_ins: &["", "si (__) {", "}", "} siNo {", "funcion __() {", "segun (__) {", "caso __:", "clase __ {"],
        block_words: &["{", "}", "mientras", "para", "segun", "funcion", "clase"],
        keywords: KEYWORDS,
        telling_symbols: &["variable", "constant", "call"],
        starts_token,
        advice,
        translate,
        line_comment: "//",
        terminator: Some(";"),
        blames_refused_token: false,
        drops_strays: true,
    }
}

fn starts_word(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic() || "_áéíóúüñÁÉÍÓÚÜÑ".contains(c))
}

pub fn starts_token(text: &str) -> bool {
    let after_sigil = text.strip_prefix("$$").or(text.strip_prefix('$'));
    starts_word(after_sigil.unwrap_or(text))
        || text.starts_with("&&")
        || text.starts_with("||")
        || text.starts_with(|c: char| c.is_ascii_digit() || "+-–—−*/%^!<>=()[]{},;:.#\"'“”".contains(c))
}
