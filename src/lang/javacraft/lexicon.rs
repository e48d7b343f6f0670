//! JavaCraft's words and symbols, as error recovery needs them.

use super::advice::{advice, translate};
use crate::syntax::{Filler, Grammar, Role, opener, token};

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "var", "const", "int", "double", "bool", "char", "string", "void", "true", "false", "if", "else", "match", "while",
    "for", "do", "break", "continue", "return", "struct", "list", "new", "println", "start_with",
];

const FILLERS: &[Filler] = &[
    token(";"),
    token(")"),
    token("]"),
    Filler { text: "0", role: Role::Value },
    token(","),
    token(":"),
    token("="),
    token("=>"),
    Filler { text: "int", role: Role::Type },
    Filler { text: "__", role: Role::Name },
    opener("("),
    Filler { text: "+", role: Role::Operator },
    token("}"),
    opener("{ }"),
    opener("{"),
    opener("["),
    opener("."),
    opener("<"),
    opener(">"),
    opener("var"),
    opener("if"),
    opener("while"),
    opener("for"),
    opener("match"),
    opener("else"),
    opener("do"),
    opener("struct"),
    opener("new"),
    opener("list"),
    Filler { text: "println(0);", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_JAVACRAFT.into(),
        queries: tree_sitter_craft::QUERIES_JAVACRAFT,
        ignores_case: true,
        fillers: FILLERS,
        brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
        line_stand_ins: &[
            "",
            "if (__) {",
            "}",
            "} else {",
            "void __() {",
            "match __ {",
            "__ => { }",
            "__ => {",
            "struct {",
        ],
        block_words: &["{", "}", "while", "for", "match"],
        keywords: KEYWORDS,
        telling_symbols: &[],
        starts_token,
        advice,
        translate,
        line_comment: "//",
        terminator: Some(";"),
        blames_refused_token: false,
        drops_strays: true,
    }
}

pub fn starts_token(text: &str) -> bool {
    text.starts_with("&&")
        || text.starts_with("||")
        || text.starts_with(|c: char| c.is_ascii_alphanumeric() || "_+-–—−*/%^!<>=()[]{},;:.\"'“".contains(c))
}
