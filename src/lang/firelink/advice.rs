//! Advice on the slips that beginners make, and on habits from other languages.

use super::lexicon::{OPENER, starts_token};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::hints;
use crate::syntax::Mistake;

/// What Fire Link writes for a word of another language.
pub fn translate(word: &str) -> Option<&'static str> {
    Some(match word {
        "if" => "trust your inventory",
        "else" => "liar!",
        "switch" => "enter dungeon with",
        "default" => "empty dungeon",
        "while" => "while the",
        "for" => "upgrading",
        "foreach" => "repairing",
        "return" => "go back with",
        "print" | "println" | "printf" | "say" => "with orange soapstone say",
        "input" | "read" | "scanf" => "transpose into",
        "function" | "def" => "invocation",
        "procedure" | "void" => "spell",
        "let" => "var",
        "int" | "integer" => "humanity",
        "float" | "double" => "hollow",
        "bool" | "boolean" => "bonfire",
        "char" => "sign",
        "string" => "<20>-miracle",
        "struct" => "bezel",
        "null" | "nil" => "abyss",
        "len" | "length" => "size",
        "mod" => "%",
        _ => return None,
    })
}

/// Each symbol of another language with Fire Link's, the longer ones first.
#[rustfmt::skip]
const SYMBOLS: [(&str, &str); 18] = [
    ("==", "eq"), ("!=", "neq"), (">=", "gte"), ("<=", "lte"), (":=", "<<="), ("&&", "and"), ("||", "or"), ("//", "--"),
    ("->", "~>"), ("=", "<<="), (">", "gt"), ("!", "not"), (";", "\\"), ("#", "--"), (".", "~>"), ("[", "<$"),
    ("\"", "@…@"), ("'", "|a|"),
];

pub fn advice(mistake: &Mistake) -> Option<Phrase> {
    symbol(mistake).or_else(|| match mistake.from.chars().next().filter(|_| !starts_token(mistake.from)) {
        Some(letter) => letter.is_alphabetic().then(hints::lower_case_names),
        None => mistake.foreign_word(translate).or_else(|| construct(mistake)),
    })
}

/// The first character of a symbol of two may have been taken as a token.
fn symbol(Mistake { before, from, .. }: &Mistake) -> Option<Phrase> {
    let is_here = |theirs: &str| {
        from.starts_with(theirs)
            || (theirs.len() == 2 && before.ends_with(&theirs[..1]) && from.starts_with(&theirs[1..]))
    };
    let is_ours = from.starts_with('>') && starts_token(from);
    let (theirs, ours) = SYMBOLS.into_iter().find(|(theirs, _)| is_here(theirs)).filter(|_| !is_ours)?;
    Some(hints::written_as(ours, theirs))
}

fn construct(Mistake { before, from, held }: &Mistake) -> Option<Phrase> {
    let last = held.last().copied().unwrap_or_default();
    Some(match before.split_whitespace().next().unwrap_or_default() {
        "const" if last != "const" => hints::form("const top of type humanity <<= 5"),
        "var" | "const" => hints::form("var n of type humanity <<= 5"),
        "upgrading" => hints::form("upgrading i with 1 soul until level 10"),
        "summon" => hints::form("summon f granting a, b to the knight"),
        "cast" => hints::form("cast p offering a, b to the estus flask"),
        _ if from.starts_with('(') && last == "identifier" => hints::form("summon f granting a, b to the knight"),
        _ if last == "requesting" => hints::form("requesting val a of type humanity, ref b of type humanity"),
        _ if from.starts_with('<') && !from.starts_with("<<=") && !from.starts_with("<$") => {
            hints::written_as("lt", "<")
        }
        _ if from.starts_with("you died") && (last == OPENER || last == "in your inventory") => hints::no_empty_block(),
        _ => return None,
    })
}
