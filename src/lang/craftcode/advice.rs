//! Advice on the slips that beginners make, and on habits from other languages.

use super::lexicon::{TYPE_KEYWORDS, starts_token};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::{Mistake, foreign_word};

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
    ("$>", "$><"),
    ("{", "puerta"),
    ("}", "muro"),
    ("!", "!&"),
    ("#", "///"),
];

/// Each family of operators that is hard to type, by the first characters of its members.
const GLYPHS: &[(&str, &str)] = &[
    ("$", "$+  $#  $₡  $><  $<  $@"),
    ("©", "©+  ©-  ©µ  ©¡  ©Þ  ©ε"),
    ("₡¢", "₡#  ₡â  ₡Ã  ₡ã"),
    ("ƒ", "ƒo  ƒc  ƒr  ƒn  ƒe  ƒa"),
    ("¡", "!!  !¡  !&  !@"),
];

pub fn advice(mistake: &Mistake) -> Option<Phrase> {
    if follows_floor_division(mistake.before) {
        return Some(hints::comment_marker());
    }
    let line = format!("{}{}", mistake.before, mistake.from);
    foreign_word(line.trim_start(), translate)
        .or_else(|| foreign_word(mistake.from, translate))
        .or_else(|| symbol(mistake.from))
        .or_else(|| construct(mistake))
}

/// Whether this much of a line has a `//` that its author may have meant for a comment.
pub fn follows_floor_division(before: &str) -> bool {
    let code: String = before.split('"').step_by(2).collect::<Vec<_>>().join("0");
    code.split_once("//").is_some_and(|(operand, rest)| !operand.trim().is_empty() && !rest.starts_with('/'))
}

fn symbol(from: &str) -> Option<Phrase> {
    if starts_token(from) {
        return None;
    }
    let lookalike = LOOKALIKES.iter().find(|(theirs, _)| from.starts_with(theirs));
    let family = GLYPHS.iter().find(|(firsts, _)| from.starts_with(|c| firsts.contains(c)));
    lookalike
        .map(|(theirs, ours)| hints::written_as(ours, theirs))
        .or(family.map(|(_, all)| hints::operators_to_paste(all)))
}

fn construct(Mistake { before, from, held }: &Mistake) -> Option<Phrase> {
    let is_first_on_line = before.trim().is_empty();
    let is_declaration =
        before.split_whitespace().next().is_some_and(|word| TYPE_KEYWORDS.contains(&word)) && !before.contains('=');
    // The keywords of the innermost construct that the parser is in.
    let openers =
        ["encantar", "redstone", "palanca", "antorcha_redstone", "nether", "observador", "gancho", "hilo", "puerta"];
    let mut inside = held.iter().rev().filter(|symbol| openers.contains(symbol));
    let (innermost, outer) = (inside.next().copied(), inside.next().copied());
    let in_header = matches!(innermost, Some("encantar" | "redstone")) && !held.contains(&")");

    Some(match from.chars().next().unwrap_or_default() {
        _ if in_header => hints::header_form(),
        '=' if matches!(innermost, Some("palanca" | "nether" | "observador")) && !held.ends_with(&[")"]) => {
            hints::comparison_sign()
        }
        '>' if before.ends_with('<') => hints::written_as("!=", "<>"),
        '@' => hints::field_access(),
        '.' if from[1..].starts_with(char::is_alphabetic) => hints::written_as("@", "."),
        ':' if innermost == Some("hilo") => hints::form("hilo 1; cartel(\"uno\");"),
        '(' if is_declaration => hints::header_form(),
        '[' if is_declaration => hints::form("cofre a = [0] * 5;"),
        '-' if is_first_on_line => hints::operator_ends_line('-'),
        _ if held.ends_with(&["$><"]) => hints::form("texto $>< [2, 7]"),
        _ if held.ends_with(&["cartel"]) => hints::form("cartel(\"Hola\", x);"),
        _ if from.starts_with("encantar") || from.starts_with("redstone") => hints::routines_at_top_level(),
        _ if is_first_on_line && (from.starts_with("trampa") || from.starts_with("observador")) => {
            hints::one_statement_body()
        }
        _ if is_first_on_line
            && (innermost == Some("hilo") || (innermost, outer) == (Some("puerta"), Some("gancho"))) =>
        {
            hints::one_statement_body()
        }
        _ => return None,
    })
}
