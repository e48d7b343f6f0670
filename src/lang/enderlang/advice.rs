//! Advice on the slips that beginners make, and on habits from other languages.

use super::lexicon::{KEYWORDS, starts_token};
use super::program::SECTIONS;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::{Mistake, foreign_symbol};

/// What EnderLang writes for a word of another language.
pub fn translate(word: &str) -> Option<&'static str> {
    Some(match word {
        "if" | "si" => "target",
        "then" | "entonces" => "hit",
        "else" | "sino" => "miss",
        "elif" => "miss target",
        "while" | "mientras" => "repeater",
        "do" | "repeat" => "spawner",
        "until" => "exhausted",
        "for" | "para" => "note_block",
        "switch" => "jukebox",
        "case" | "caso" => "disc",
        "with" => "painting",
        "break" => "piston",
        "continue" => "slime_block",
        "return" => "totem_undying",
        "exit" | "halt" => "end_portal",
        "print" | "println" | "printf" | "imprimir" => "villager_offer",
        "input" | "scanf" | "leer" => "villager_request",
        "var" | "let" => "item_frame",
        "const" => "beacon",
        "int" | "entero" => "emerald",
        "float" | "double" => "gold_nugget",
        "char" => "book",
        "string" | "String" => "book_and_quill",
        "bool" | "boolean" => "redstone_torch",
        "struct" => "structure",
        "void" | "procedure" => "grindstone",
        "function" | "def" => "enchantment_table",
        "main" => "spawn",
        "len" | "length" | "size" => "experience_bar",
        "and" => "&&",
        "or" => "||",
        "not" => "!",
        _ => return None,
    })
}

pub fn advice(mistake: &Mistake) -> Option<Phrase> {
    match mistake.from.chars().next().filter(|_| !starts_token(mistake.from)) {
        Some(stray) => foreign_symbol(stray),
        None => mistake.foreign_word(translate).or_else(|| construct(mistake)),
    }
}

fn construct(mistake @ Mistake { before, from, held }: &Mistake) -> Option<Phrase> {
    let statement = mistake.statement(&["{", "routine", "block", "arm", "miss"]);
    let (keyword, last) = (statement.first().copied().unwrap_or_default(), held.last().copied().unwrap_or_default());
    let is_outside = !held.contains(&"{") && !SECTIONS.contains(&last) && from.starts_with(char::is_alphabetic);
    Some(match from.chars().next().unwrap_or_default() {
        _ if is_outside => hints::inside_spawn(),
        _ if from.starts_with("beacon") => hints::belongs_in("bedrock"),
        '=' if matches!(keyword, "target" | "repeater") => hints::comparison_sign(),
        _ if matches!(last, "hit" | "miss" | "spawner") => hints::braces_required(),
        _ if matches!((keyword, last), ("repeater" | "note_block", ")" | "_condition") | ("disc" | "default", ":")) => {
            hints::braces_required()
        }
        _ if keyword == "target" && (statement.len() == 1 || matches!(last, ")" | "_condition")) => {
            hints::form("target (x > 0) hit { … }")
        }
        ',' if keyword == "villager_offer" => hints::form("villager_offer(\"x = \" + x);"),
        _ if keyword == "villager_request" => hints::form("villager_request(x);"),
        _ if last == "bundle" || (from.starts_with('[') && keyword != "bundle" && last != ")") => {
            hints::form("bundle[3] emerald v = [1, 2, 3];")
        }
        _ if last == "identifier" && from.starts_with(char::is_alphabetic) => {
            let is_apart = |c: char| !c.is_alphanumeric() && c != '_';
            hints::name_the_structure(before.trim_end().rsplit(is_apart).next().filter(|name| !name.is_empty())?)
        }
        _ if starts_with_two_names(from) && matches!(last, "(" | "," | "enchantment_table") => {
            hints::name_the_structure(from.split_whitespace().next()?)
        }
        _ if last == "enchantment_table" => hints::form("enchantment_table emerald doble(emerald n) { … }"),
        _ => return None,
    })
}

/// As in `Punto p`.
fn starts_with_two_names(text: &str) -> bool {
    let Some((first, rest)) = text.split_once(' ') else { return false };
    first.starts_with(char::is_alphabetic)
        && first.chars().all(|c| c.is_alphanumeric() || c == '_')
        && !KEYWORDS.contains(&first)
        && rest.starts_with(char::is_alphabetic)
}
