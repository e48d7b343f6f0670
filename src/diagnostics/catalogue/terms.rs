//! Pieces of sentences: what was expected, and what was found.

use crate::diagnostics::Phrase;
use crate::diagnostics::render::is_control;

/// A longer token is quoted only in part.
const MOST_QUOTED: usize = 30;

phrases! {
    a_statement() "a statement" "una instrucción"
    a_value() "a value" "un valor"
    a_type() "a type" "un tipo"
    a_name() "a name" "un nombre"
    an_operator() "an operator" "un operador"
    a_number() "a number" "un número"
    a_single_value() "a single value" "un valor simple"

    end_of_line() "the end of the line" "el final de la línea"
    end_of_file() "the end of the file" "el final del archivo"
    in_backticks(text) "`{text}`" "`{text}`"
    visible_character(character) "the character `{character}`" "el carácter `{character}`"
    invisible_character(code) "the invisible character U+{code}" "el carácter invisible U+{code}"
    at_least(count) "at least {count}" "al menos {count}"
    at_most(count) "at most {count}" "como mucho {count}"
    either(first, second) "{first} or {second}" "{first} o {second}"
    both(first, second) "{first} and {second}" "{first} y {second}"
    listed(first, second) "{first}, {second}" "{first}, {second}"
}

pub fn quoted(token: &str) -> Phrase {
    match token.char_indices().nth(MOST_QUOTED) {
        Some((end, _)) => in_backticks(format!("{}…", &token[..end])),
        None => in_backticks(token),
    }
}

pub fn character(c: char) -> Phrase {
    if is_control(c) || c.is_whitespace() || c == '\u{AD}' {
        invisible_character(format!("{:04X}", c as u32))
    } else {
        visible_character(c)
    }
}

/// "a, b or c"
pub fn any_of(options: Vec<Phrase>) -> Option<Phrase> {
    series(options, either)
}

/// "a, b and c"
pub fn all_of(items: Vec<Phrase>) -> Option<Phrase> {
    series(items, both)
}

fn series(mut items: Vec<Phrase>, last_link: fn(Phrase, Phrase) -> Phrase) -> Option<Phrase> {
    let last = items.pop()?;
    Some(match items.into_iter().reduce(listed) {
        Some(others) => last_link(others, last),
        None => last,
    })
}
