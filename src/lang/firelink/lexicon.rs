//! Fire Link's words and symbols, as error recovery needs them.

use super::advice::{advice, translate};
use crate::syntax::{Filler, Grammar, Role, opener, token};

/// How the tree spells all five.
pub const OPENER: &str = "traveling somewhere";

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "const", "var", "val", "ref", "with", "spell", "invocation", "requesting", "summon", "granting", "cast", "offering",
    "upgrading", "repairing", "humanity", "hollow", "sign", "bonfire", "bezel", "link", "abyss", "lit", "unlit",
    "undiscovered", "lt", "gt", "lte", "gte", "eq", "neq", "not", "and", "or", "ascii_of", "is_active", "liar!",

    "hello ashen one", "farewell ashen one", "requiring help of", "help received", "with skill of type",
    "after this return to your world", "to the estus flask", "ashen estus flask consumed", "of type", "in your inventory",
    "you died", OPENER, "traveling to anor londo", "traveling to undead settlement", "traveling to the firelink",
    "traveling to duke's archives", "go back", "go back with", "with orange soapstone say", "with orange saponite say",
    "transpose into", "trust your inventory", "inventory closed", "enter dungeon with", "empty dungeon", "dungeon exited",
    "while the", "covenant is active", "covenant left", "soul until level", "souls until level", "max level reached",
    "with titanite from", "weaponry repaired", "to the knight", "big humanity", "small humanity", "small sign", "big sign",
    "arrow to",
];

const FILLERS: &[Filler] = &[
    token(")"),
    token("$>"),
    token("$}"),
    token("}"),
    token("\\"),
    Filler { text: "0", role: Role::Value },
    token(","),
    token(":"),
    token("<<="),
    token("of type"),
    Filler { text: "humanity", role: Role::Type },
    Filler { text: "x__", role: Role::Name },
    Filler { text: "+", role: Role::Operator },
    token("you died"),
    token(OPENER),
    token("in your inventory"),
    token("var"),
    token("val"),
    token("inventory closed"),
    token("dungeon exited"),
    token("covenant is active"),
    token("covenant left"),
    token("souls until level"),
    token("max level reached"),
    token("with titanite from"),
    token("weaponry repaired"),
    token("with skill of type"),
    token("after this return to your world"),
    token("ashen estus flask consumed"),
    token("help received"),
    token("hello ashen one"),
    token("farewell ashen one"),
    token(">-chest"),
    token(">-miracle"),
    opener("("),
    opener("<$"),
    opener("{"),
    opener("<"),
    opener("with"),
    opener("with orange soapstone say"),
    opener("trust your inventory"),
    opener("enter dungeon with"),
    opener("while the"),
    opener("upgrading"),
    opener("repairing"),
    opener("spell"),
    opener("invocation"),
    opener("requesting"),
    opener("knight"),
    Filler { text: "go back", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_FIRELINK.into(),
        queries: tree_sitter_craft::QUERIES_FIRELINK,
        ignores_case: false,
        fillers: FILLERS,
        brackets: &[(OPENER, "you died"), ("(", ")"), ("<$", "$>"), ("{$", "$}"), ("{", "}")],
        line_stand_ins: &[
            "",
            "go back \\",
            "go back",
            "var x__ of type humanity,",
            "var x__ of type humanity",
            "val x__ of type humanity",
            "lit:",
            "while the lit covenant is active:",
            "upgrading x__ with 1 soul until level 1",
            "repairing x__ with titanite from x__",
            OPENER,
        ],
        block_words: &["traveling", "you died", "spell", "invocation", "upgrading", "repairing", "reached", "repaired"],
        keywords: KEYWORDS,
        telling_symbols: &["<<="],
        starts_token,
        advice,
        translate,
        line_comment: "--",
        terminator: Some("\\"),
        blames_refused_token: true,
        drops_strays: true,
    }
}

pub fn starts_token(text: &str) -> bool {
    match text.strip_prefix('>') {
        Some(rest) => {
            let is_symbol = |after: &str| ["<", "chest", "miracle"].iter().any(|end| after.starts_with(end));
            rest.trim_start().starts_with([',', '}']) || rest.strip_prefix(['-', '–', '—', '−']).is_some_and(is_symbol)
        }
        None => {
            text.starts_with("~>")
                || text.starts_with(|c: char| {
                    c.is_ascii_lowercase() || c.is_ascii_digit() || "<${}(),:\\+-–—−*/%|@".contains(c)
                })
        }
    }
}
