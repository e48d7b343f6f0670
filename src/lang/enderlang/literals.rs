//! The values of literal tokens, and the lexical errors in malformed ones.

use crate::check::literals::{self, inside_quotes, unescape, usual_escape};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::Value;
use crate::syntax::{Node, Tree, unclosed_literal};

pub fn malformed(tree: &Tree) -> Vec<Diagnostic> {
    literals::malformed(tree, |node, _| {
        let may_be_wrong = matches!(node.kind(), "integer" | "float" | "character");
        (may_be_wrong || unclosed_literal(node.kind()).is_some()).then(|| value(node).err())?
    })
}

pub fn value(node: Node) -> Result<Value, Box<Diagnostic>> {
    let text = node.text();
    match node.kind() {
        "boolean" => Ok(Value::Bool(matches!(text, "true" | "lever_on"))),
        "integer" => text.parse().map(Value::Int).map_err(|_| {
            let help = hints::integer_range("emerald", i64::MIN, i64::MAX);
            errors::number_out_of_range(text).at(node.span()).with_help(help).into()
        }),
        "float" => literals::float(node, text),
        "string" => Ok(Value::Text(unescape(inside_quotes(text), usual_escape).into())),
        "character" => literals::character(node, &unescape(inside_quotes(text), usual_escape)),
        kind => Err(unclosed_literal(kind).unwrap_or_else(errors::unclosed_string).at(node.span()).into()),
    }
}

/// A float literal as a `pumpkin` prints it: with all its decimals, and a digit on each side of the point.
pub fn spelling(literal: &str) -> String {
    let (whole, decimals) = literal.split_once('.').unwrap_or((literal, ""));
    format!("{:0>1}.{decimals:0>1}", whole.trim_start_matches('0'))
}
