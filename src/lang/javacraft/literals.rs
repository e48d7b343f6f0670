//! The values of literal tokens, and the lexical errors in malformed ones.

use crate::check::literals;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::Value;
use crate::source::Span;
use crate::syntax::{Node, Tree, unclosed_literal};

pub fn malformed(tree: &Tree) -> Vec<Diagnostic> {
    literals::malformed(tree, |node, is_negated| match node.kind() {
        "identifier" | "type_name" => {
            let (offset, letter) = node.text().char_indices().find(|(_, letter)| !letter.is_ascii())?;
            let start = node.span().start as usize + offset;
            Some(errors::letter_in_name(letter).at(Span::new(start..start + letter.len_utf8())).into())
        }
        "integer" | "float" | "character" | "unclosed_character" | "unclosed_string" => value(node, is_negated).err(),
        _ => None,
    })
}

/// `is_negated` says that a minus sign stands before a number, which counts toward its range.
pub fn value(node: Node, is_negated: bool) -> Result<Value, Box<Diagnostic>> {
    let text = node.text();
    let signed = || format!("{}{text}", if is_negated { "-" } else { "" });
    let out_of_range = || errors::number_out_of_range(text).at(node.span());
    match node.kind() {
        "boolean" => Ok(Value::Bool(node.starts_with("true"))),
        "integer" => match signed().parse::<i32>() {
            Ok(whole) => Ok(Value::Int(whole.into())),
            Err(_) => Err(out_of_range().with_help(hints::integer_range("int", i32::MIN, i32::MAX)).into()),
        },
        "float" => signed()
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
            .map(Value::Float)
            .ok_or_else(|| out_of_range().into()),
        "string" => Ok(Value::Text(unescape(inside_quotes(text)).into())),
        "character" => match inside_quotes(text).strip_prefix('\\').filter(|rest| escape(rest).is_none()) {
            Some(rest) => Err(errors::unknown_escape(rest).at(node.span()).into()),
            None => literals::character(node, &unescape(inside_quotes(text))),
        },
        kind => Err(unclosed_literal(kind).unwrap_or_else(errors::unclosed_string).at(node.span()).into()),
    }
}

fn inside_quotes(literal: &str) -> &str {
    let mut letters = literal.chars();
    letters.next();
    letters.next_back();
    letters.as_str()
}

/// A backslash that starts no escape stands for itself.
fn unescape(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        let (letter, length) = escape(after).unwrap_or(('\\', 0));
        text += before;
        text.push(letter);
        rest = &after[length..];
    }
    text + rest
}

/// The character that a backslash before `text` gives, and how much of `text` that takes.
fn escape(text: &str) -> Option<(char, usize)> {
    let letter = match text.chars().next()? {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        same @ ('\\' | '"' | '\'') => same,
        'u' => {
            let digits = text.get(1..5).filter(|digits| digits.chars().all(|digit| digit.is_ascii_hexdigit()))?;
            return Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, 5));
        }
        _ => return None,
    };
    Some((letter, 1))
}
