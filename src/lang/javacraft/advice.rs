//! Advice on the slips that beginners make, and on habits from other languages.

use super::lexicon::starts_token;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::{Mistake, foreign_symbol};

/// What JavaCraft writes for a word of another language.
pub fn translate(word: &str) -> Option<&'static str> {
    Some(match word.to_lowercase().as_str() {
        "si" => "if",
        "sino" => "else",
        "elif" | "elseif" => "else if",
        "mientras" => "while",
        "para" => "for",
        "switch" => "match",
        "default" => "_",
        "let" => "var",
        "final" => "const",
        "print" | "printf" | "imprimir" | "system" | "console" => "println",
        "verdadero" => "true",
        "falso" => "false",
        "integer" | "long" | "entero" => "int",
        "float" => "double",
        "boolean" => "bool",
        "str" | "cadena" => "string",
        "arraylist" => "List",
        "len" | "size" => "length",
        "add" | "push" => "append",
        "contains" => "find",
        "and" => "&&",
        "or" => "||",
        "not" => "!",
        "mod" => "%",
        "execute" => "start_with",
        _ => return None,
    })
}

pub fn advice(mistake: &Mistake) -> Option<Phrase> {
    match mistake.from.chars().next().filter(|_| !starts_token(mistake.from)) {
        Some(stray) => foreign_symbol(stray).or_else(|| stray.is_alphabetic().then(hints::plain_letters)),
        None => mistake.foreign_word(translate).or_else(|| construct(mistake)),
    }
}

fn construct(mistake @ Mistake { before, from, held }: &Mistake) -> Option<Phrase> {
    let is_type = |symbol: &str| ["int", "double", "bool", "char", "string", "void"].contains(&symbol);
    let first_word = from.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default().to_lowercase();
    let statement = mistake.statement(&["{", "routine", "start", "struct_declaration", "arm"]);
    let (keyword, last) =
        (statement.first().copied().unwrap_or_default(), statement.last().copied().unwrap_or_default());
    let starts_with_type = keyword.ends_with("_type") || is_type(keyword);
    let in_block = held.contains(&"{");

    Some(match from.chars().next().unwrap_or_default() {
        sign @ ('+' | '-' | '*' | '/' | '%') if from[1..].starts_with('=') => hints::no_compound_assignment(sign),
        '=' if matches!(keyword, "if" | "while") => hints::comparison_sign(),
        '>' if before.ends_with('<') => hints::written_as("!=", "<>"),
        _ if first_word == "start_with" && in_block => hints::only_at_top_level("start_with"),
        _ if first_word == "case"
            || before.trim().eq_ignore_ascii_case("case")
            || (from.starts_with(':') && held.contains(&"match")) =>
        {
            hints::form("1 => { … }")
        }
        _ if is_type(&first_word) && in_block && from.split('=').next().is_some_and(|head| head.contains('(')) => {
            hints::routines_at_top_level()
        }
        _ if before.trim_end().ends_with("--") && starts_token(from) && !from.starts_with(['}', ')']) => {
            hints::form("a - (-b)")
        }
        ')' if statement.ends_with(&[".", "identifier", "("]) => hints::methods(),
        ';' if keyword == "list_type" => hints::form("List<int> l = new List();"),
        _ if (is_type(&first_word) && matches!(last, "" | "(")) || (starts_with_type && !statement.contains(&"(")) => {
            hints::form("var x: int = 5;")
        }
        '[' if last == "]" && statement.contains(&":") => hints::two_dimensions(),
        _ if last == "[" && statement.contains(&":") && !statement.contains(&"=") => hints::two_dimensions(),
        _ if matches!(statement, ["var" | "const", "identifier"]) => hints::form("var x: int = 5;"),
        ',' if keyword == "println" => hints::form("println(\"x = \" + x);"),
        _ if keyword == "struct" && statement.len() == 1 => hints::form("struct { x: int; y: int; } Punto;"),
        _ if last == "new" || statement.ends_with(&["new", "list"]) => hints::form("List<int> l = new List();"),
        _ if matches!(last, "else" | "do" | "=>") => hints::braces_required(),
        _ if matches!(last, ")" | "_condition")
            && matches!(keyword, "if" | "while" | "for")
            && !from.starts_with(')') =>
        {
            hints::braces_required()
        }
        _ => return None,
    })
}
