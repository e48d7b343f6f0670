//! Advice on the slips that beginners make, and on habits from other languages.

use super::lexicon::starts_token;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::{Mistake, foreign_symbol};

/// What LibreScript writes for a word of another language.
pub fn translate(word: &str) -> Option<&'static str> {
    Some(match word {
        "if" => "si",
        "else" => "siNo",
        "elif" => "siNo si",
        "while" => "mientras",
        "do" => "hacer",
        "for" => "para",
        "switch" => "segun",
        "case" => "caso",
        "default" => "pordefecto",
        "break" => "romper",
        "continue" => "continuar",
        "function" | "def" => "funcion",
        "class" => "clase",
        "new" => "nuevo",
        "this" | "self" => "este",
        "null" | "undefined" | "None" => "nulo",
        "print" | "println" | "console" | "escribir" => "imprimir",
        "input" | "prompt" => "leer",
        "void" => "vacio",
        "bool" => "booleano",
        "any" | "object" => "Objeto",
        "length" | "len" => "longitud",
        "push" | "append" => "agregar",
        "pop" => "eliminarUltimo",
        "Math" => "Mate",
        "and" => "&&",
        "or" => "||",
        "not" => "!",
        _ => return None,
    })
}

pub fn advice(mistake: &Mistake) -> Option<Phrase> {
    match mistake.from.chars().next().filter(|_| !starts_token(mistake.from)) {
        Some('$') => Some(hints::form("$nombre")),
        Some(stray) => foreign_symbol(stray),
        None => mistake.foreign_word(translate).or_else(|| construct(mistake)),
    }
}

fn construct(mistake @ Mistake { before, from, held }: &Mistake) -> Option<Phrase> {
    let statement = mistake.statement(&["{", "function", "class", "block", "siNo"]);
    let (keyword, last) = (statement.first().copied().unwrap_or_default(), held.last().copied().unwrap_or_default());
    Some(match before.split_whitespace().next().unwrap_or_default() {
        "let" | "var" => hints::form("$x: numero = 5;"),
        "const" => hints::form("$$X: numero = 5;"),
        _ if from.starts_with('=') && before.ends_with("==") => hints::written_as("==", "==="),
        _ if from.starts_with('=') && before.ends_with("!=") => hints::written_as("!=", "!=="),
        _ if from.starts_with('#') => hints::written_as("//", "#"),
        _ if matches!(last, "si" | "mientras" | "segun") => hints::form(format!("{last} (…) {{ … }}")),
        _ if keyword == "funcion" => hints::form("funcion doble($n: numero): numero { … }"),
        _ if last == ":" && statement.len() == 2 => hints::form("$x: numero = 5;"),
        _ => return None,
    })
}
