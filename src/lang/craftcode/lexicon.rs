//! CraftCode's words and symbols, as error recovery needs them.

use super::advice::{advice, translate};

use crate::syntax::{Filler, Grammar, Role, opener, token};

pub const TYPE_KEYWORDS: [&str; 10] =
    ["coord", "exactcoord", "pluma", "libro", "lampara", "cofre", "inventario", "shulker", "librero", "temperatura"];

#[rustfmt::skip]
pub const KEYWORDS: &[&str] = &[
    "minecraft", "casa", "mobs", "aldea", "soporte", "armadura", "madera", "end", "obsidiana", "encantar", "redstone",
    "crafteo", "puerta", "muro", "palanca", "antorcha_redstone", "trampa", "nether", "repetidor", "activo",
    "observador", "gancho", "hilo", "sensor", "yunque", "bedrock", "slime", "barrera", "stack", "horno", "tolva",
    "cartel", "Encendido", "Apagado", "coord", "exactcoord", "pluma", "libro", "lampara", "cofre", "inventario",
    "shulker", "librero", "temperatura",
];

/// The plain spellings of the file operators.
pub const FILE_WORDS: [&str; 7] = ["fo", "fc", "fr", "fn", "fe", "fw", "fa"];

/// The tokens whose first character is not a token by itself.
#[rustfmt::skip]
const COMPOUND_SYMBOLS: &[&str] = &[
    "$₡", "$¢", "$℄", "$+", "$#", "$><", "$<", "$@", "₡#", "₡â", "₡Ã", "₡ã", "¢#", "¢â", "¢Ã", "¢ã",
    "©+", "©-", "©µ", "©μ", "©¡", "©Þ", "©þ", "©ε", "©e", "ƒo", "ƒc", "ƒr", "ƒn", "ƒe", "ƒw", "ƒa",
    "!!", "!¡", "!&", "!@", "!|", "!=", "¡¡", "¡!", "¡&", "¡@",
];

const FILLERS: &[Filler] = &[
    token(")"),
    token("]"),
    token(":}"),
    token("*}"),
    token("/}"),
    token("antorcha_redstone"),
    Filler { text: "0", role: Role::Value },
    token(";"),
    token(","),
    token("="),
    Filler { text: "coord", role: Role::Type },
    Filler { text: "_", role: Role::Name },
    opener("("),
    Filler { text: "+", role: Role::Operator },
    token("muro"),
    opener("puerta"),
    token("hilo"),
    token("observador"),
    opener("palanca"),
    opener("["),
    token(":"),
    opener("{:"),
    opener("{*"),
    opener("{/"),
    opener("encantar"),
    opener("redstone"),
    opener("repetidor"),
    opener("nether"),
    opener("gancho"),
    opener("horno"),
    opener("cartel"),
    opener("activo"),
    opener("obsidiana"),
    Filler { text: "cartel();", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_CRAFTCODE.into(),
        queries: tree_sitter_craft::QUERIES_CRAFTCODE,
        ignores_case: false,
        fillers: FILLERS,
        brackets: &[("puerta", "muro"), ("(", ")"), ("[", "]"), ("{:", ":}"), ("{*", "*}"), ("{/", "/}")],
        line_stand_ins: &["cartel();", "", "nether (_)", "nether (_) puerta", "muro", "redstone _()", "gancho (_)"],
        block_words: &["puerta", "muro", "encantar", "nether", "repetidor", "activo", "gancho", "yunque"],
        keywords: KEYWORDS,
        telling_symbols: &[":=", "=>", "$+", "$#", "$₡", "©+", "ƒo", "ƒn", "ƒe", "{:", "{*", "{/"],
        starts_token,

        advice,
        translate,
        line_comment: "///",
        terminator: None,
        blames_refused_token: false,
        drops_strays: false,
    }
}

pub fn starts_token(text: &str) -> bool {
    let after_brace = text.strip_prefix('{').map(|rest| rest.trim_start_matches([' ', '\t']));
    COMPOUND_SYMBOLS.iter().any(|symbol| text.starts_with(symbol))
        || after_brace.is_some_and(|rest| rest.starts_with([':', '*', '/']))
        || text.starts_with(|c: char| {
            (c.is_alphabetic() && c != 'ƒ') || c.is_ascii_digit() || "_+-–—−*/%<>=()[],;.:@\"'‘’“”".contains(c)
        })
}
