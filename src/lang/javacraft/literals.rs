//! The values of literal tokens, and the lexical errors in malformed ones.

use crate::check::literals::{self, inside_quotes, unescape};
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
        "float" => literals::float(node, &signed()),
        "string" => Ok(Value::Text(unescape(inside_quotes(text), escape).into())),
        "character" => match inside_quotes(text).strip_prefix('\\').filter(|rest| escape(rest).is_none()) {
            Some(rest) => Err(errors::unknown_escape(rest).at(node.span()).into()),
            None => literals::character(node, &unescape(inside_quotes(text), escape)),
        },
        kind => Err(unclosed_literal(kind).unwrap_or_else(errors::unclosed_string).at(node.span()).into()),
    }
}

fn escape(text: &str) -> Option<(char, usize)> {
    let Some(code) = text.strip_prefix('u') else { return literals::usual_escape(text) };
    let digits = code.get(..4).filter(|digits| digits.chars().all(|digit| digit.is_ascii_hexdigit()))?;
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, 5))
}
