//! CraftCode's words and symbols, as error recovery needs them, and advice on common slips.

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::{Filler, Grammar, Role};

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

const fn token(text: &'static str) -> Filler {
    Filler { text, role: Role::Token }
}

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
    token("("),
    Filler { text: "+", role: Role::Operator },
    token("muro"),
    token("puerta"),
    token("hilo"),
    token("observador"),
    token("palanca"),
    token("["),
    token(":"),
    token("{:"),
    token("{*"),
    token("{/"),
    token("encantar"),
    token("redstone"),
    token("repetidor"),
    token("nether"),
    token("gancho"),
    token("horno"),
    token("cartel"),
    token("activo"),
    Filler { text: "cartel();", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_CRAFTCODE.into(),
        fillers: FILLERS,
        brackets: &[("puerta", "muro"), ("(", ")"), ("[", "]"), ("{:", ":}"), ("{*", "*}"), ("{/", "/}")],
        line_stand_ins: &["cartel();", "", "nether (_)", "nether (_) puerta", "muro", "redstone _()", "gancho (_)"],
        block_words: &["puerta", "muro", "encantar", "nether", "repetidor", "activo", "gancho", "yunque"],
        keywords: KEYWORDS,
        telling_symbols: &[":=", "=>", "$+", "$#", "$₡", "©+", "ƒo", "ƒn", "ƒe", "{:", "{*", "{/"],
        starts_token,
        advice,
    }
}

fn starts_token(text: &str) -> bool {
    let after_brace = text.strip_prefix('{').map(|rest| rest.trim_start_matches([' ', '\t']));
    COMPOUND_SYMBOLS.iter().any(|symbol| text.starts_with(symbol))
        || after_brace.is_some_and(|rest| rest.starts_with([':', '*', '/']))
        || text.starts_with(|c: char| {
            (c.is_alphabetic() && c != 'ƒ') || c.is_ascii_digit() || "_+-–—−*/%<>=()[],;.:@\"'‘’“”".contains(c)
        })
}

/// What CraftCode writes for a word of another language.
pub fn translate(word: &str) -> Option<&'static str> {
    Some(match word.to_lowercase().as_str() {
        "if" | "si" => "palanca",
        "then" | "entonces" => "antorcha_redstone",
        "else" | "sino" => "trampa",
        "while" | "mientras" => "nether",
        "for" | "para" => "repetidor",
        "do" | "hacer" => "activo",
        "switch" => "gancho",
        "case" | "caso" => "hilo",
        "default" => "sensor",
        "begin" => "puerta",
        "break" => "bedrock",
        "continue" => "slime",
        "return" | "retornar" => "crafteo",
        "const" => "obsidiana",
        "function" | "funcion" | "def" => "encantar",
        "void" | "procedure" => "redstone",
        "print" | "println" | "printf" | "imprimir" => "cartel",
        "input" | "leer" => "tolva",
        "true" | "verdadero" => "Encendido",
        "false" | "falso" => "Apagado",
        "int" | "entero" => "coord",
        "float" | "double" => "exactcoord",
        "char" => "pluma",
        "string" | "str" => "libro",
        "bool" | "boolean" => "lampara",
        "len" | "length" => "$#",
        "and" => "!!",
        "or" => "!¡",
        "not" => "!&",
        _ => return None,
    })
}

/// Symbols that other languages or the garbled definition suggest, and the real ones. Longer ones come first.
const LOOKALIKES: &[(&str, &str)] = &[
    ("&&", "!!"),
    ("||", "!¡"),
    ("!;", "!¡"),
    ("&", "!!"),
    ("|", "!¡"),
    ("^", "!@"),
    ("<>", "!="),
    ("$>", "$><"),
    ("{", "puerta"),
    ("}", "muro"),
    ("!", "!&"),
    ("#", "///"),
];

fn advice(before: &str, from: &str) -> Option<Phrase> {
    if follows_floor_division(before) {
        return Some(hints::comment_marker());
    }
    let words = |text: &'_ str| text.split(|c: char| !c.is_alphanumeric() && c != '_').next().map(str::to_owned);
    let line = format!("{before}{from}");
    let foreign = [words(from), words(line.trim_start())].into_iter().flatten().find_map(|word| {
        let is_assigned = line.trim_start()[word.len().min(line.trim_start().len())..].trim_start().starts_with('=');
        translate(&word).filter(|_| !is_assigned).map(|ours| hints::written_as(ours, word))
    });
    if !starts_token(from) || from.starts_with("<>") {
        if let Some((theirs, ours)) = LOOKALIKES.iter().find(|(theirs, _)| from.starts_with(theirs)) {
            return Some(hints::written_as(ours, theirs));
        }
        match from.chars().next() {
            Some('$') => return Some(hints::operators_to_paste("$+  $#  $₡  $><  $<  $@")),
            Some('©') => return Some(hints::operators_to_paste("©+  ©-  ©µ  ©¡  ©Þ  ©ε")),
            Some('₡' | '¢') => return Some(hints::operators_to_paste("₡#  ₡â  ₡Ã  ₡ã")),
            Some('ƒ') => return Some(hints::operators_to_paste("ƒo  ƒc  ƒr  ƒn  ƒe  ƒa")),
            Some('¡') => return Some(hints::operators_to_paste("!!  !¡  !&  !@")),
            _ => {}
        }
    }
    let in_condition = ["palanca", "nether", "observador"].iter().any(|keyword| before.contains(keyword));
    if from.starts_with('=') && in_condition && !before.contains("antorcha_redstone") {
        return Some(hints::comparison_sign());
    }
    if before.ends_with('<') && from.starts_with('>') {
        return Some(hints::written_as("!=", "<>"));
    }
    if from.starts_with('@') {
        return Some(hints::field_access());
    }
    if from.starts_with("encantar") || from.starts_with("redstone") {
        return Some(hints::routines_at_top_level());
    }
    foreign
}

/// Whether this much of a line has a `//` that its author may have meant for a comment.
pub fn follows_floor_division(before: &str) -> bool {
    let outside_strings: String = before.split('"').step_by(2).collect();
    outside_strings.contains("//")
}
