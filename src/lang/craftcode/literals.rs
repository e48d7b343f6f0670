//! The values of literal tokens, and the lexical errors in malformed ones.

use super::temperatures::SCALES;
use crate::check::literals;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::Value;
use crate::source::Span;
use crate::syntax::{Node, Tree, unclosed_literal};

/// Every malformed literal and comment, whether or not its code is ever lowered.
pub fn malformed(tree: &Tree) -> Vec<Diagnostic> {
    let is_literal =
        |node: Node| is_number(node) || node.kind().ends_with("string") || node.kind().ends_with("character");
    literals::malformed(tree, |node, is_negated| is_literal(node).then(|| value(node, is_negated).err()).flatten())
}

pub fn is_number(node: Node) -> bool {
    matches!(node.kind(), "integer" | "float" | "temperature")
}

pub fn title(name: Node) -> Option<String> {
    if name.kind() == "identifier" { Some(name.text().to_owned()) } else { unescape(name).ok() }
}

/// `is_negated` says that a minus sign stands before a number, which counts toward its range.
pub fn value(node: Node, is_negated: bool) -> Result<Value, Box<Diagnostic>> {
    let text = node.text();
    let out_of_range = || Box::new(errors::number_out_of_range(text).at(node.span()));
    let float = |digits: &str| {
        let number = digits.parse::<f64>().ok().filter(|number| number.is_finite()).ok_or_else(out_of_range)?;
        Ok::<f64, Box<Diagnostic>>(if is_negated { -number } else { number })
    };
    match node.kind() {
        "boolean" => Ok(Value::Bool(text == "Encendido")),
        "integer" => {
            let hex = text.get(2..).filter(|_| text.contains(['x', 'X']));
            let magnitude = hex.map_or_else(|| text.parse(), |digits| i128::from_str_radix(digits, 16)).ok();
            let signed = magnitude.and_then(|number| i64::try_from(if is_negated { -number } else { number }).ok());
            signed
                .map(Value::Int)
                .ok_or_else(|| Box::new(out_of_range().with_help(hints::integer_range("coord", i64::MIN, i64::MAX))))
        }
        "float" => float(text).map(Value::Float),
        "temperature" => {
            let (digits, scale) = SCALES
                .into_iter()
                .find_map(|scale| Some((text.strip_suffix(scale.letter())?, scale)))
                .ok_or_else(out_of_range)?;
            // There is no "-0C".
            Ok(Value::Temperature(float(digits)? + 0.0, scale))
        }
        "string" => unescape(node).map(|text| Value::Text(text.into())),
        "character" => literals::character(node, &unescape(node)?),
        kind => Err(unclosed_literal(kind).unwrap_or_else(errors::unclosed_string).at(node.span()).into()),
    }
}

fn unescape(node: Node) -> Result<String, Box<Diagnostic>> {
    let mut letters = node.text().char_indices();
    letters.next();
    letters.next_back();
    let mut text = String::new();
    while let Some((offset, letter)) = letters.next() {
        if letter != '\\' {
            text.push(letter);
            continue;
        }
        text.push(match letters.next().map_or('\\', |(_, escaped)| escaped) {
            'n' => '\n',
            't' => '\t',
            'r' => '\r',
            '0' => '\0',
            same @ ('\\' | '\'' | '"') => same,
            other => {
                let start = node.span().start as usize + offset;
                let span = Span::new(start..start + 1 + other.len_utf8());
                return Err(errors::unknown_escape(other).at(span).with_help(hints::escapes()).into());
            }
        });
    }
    Ok(text)
}
