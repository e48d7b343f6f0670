//! The values of literal tokens, and the lexical errors in malformed ones.

use crate::check::literals::{self, inside_quotes, unescape};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::Value;
use crate::source::Span;
use crate::syntax::{Node, Tree, unclosed_literal};

pub fn malformed(tree: &Tree, is_draft: bool) -> Vec<Diagnostic> {
    literals::malformed(tree, |node, _| {
        let may_be_wrong = matches!(node.kind(), "integer" | "float" | "character" | "string");
        (may_be_wrong || unclosed_literal(node.kind()).is_some()).then(|| value(node, is_draft).err())?
    })
}

/// Every number comes as a float, which holds any 32-bit integer exactly.
pub fn value(node: Node, is_draft: bool) -> Result<Value, Box<Diagnostic>> {
    match node.kind() {
        "integer" | "float" => literals::float(node, node.text()),
        "string" => Ok(Value::Text(text(node, is_draft)?.into())),
        "character" => {
            let error = errors::sign_length().at(node.span()).with_help(hints::miracle_quotes());
            text(node, false)?.parse().map(Value::Char).map_err(|_| error.into())
        }
        kind => {
            let form = if kind == "unclosed_string" { "@…@" } else { "|a|" };
            let error = unclosed_literal(kind).unwrap_or_else(errors::unclosed_string);
            Err(error.at(node.span()).with_help(hints::form(form)).into())
        }
    }
}

fn escape(text: &str) -> Option<(char, usize)> {
    let letter = match text.chars().next()? {
        'n' => '\n',
        't' => '\t',
        '0' => '\0',
        same @ ('\\' | '|' | '@') => same,
        _ => return None,
    };
    Some((letter, 1))
}

fn text(node: Node, keeps_backslashes: bool) -> Result<String, Box<Diagnostic>> {
    let inside = inside_quotes(node.text());
    let mut letters = inside.char_indices();
    while let Some((offset, _)) = letters.find(|(_, letter)| *letter == '\\').filter(|_| !keeps_backslashes) {
        if let Some((_, letter)) = letters.next().filter(|&(after, _)| escape(&inside[after..]).is_none()) {
            let start = node.span().start as usize + 1 + offset;
            let span = Span::new(start..start + 1 + letter.len_utf8());
            return Err(errors::unknown_escape(letter).at(span).with_help(hints::sign_escapes()).into());
        }
    }
    Ok(unescape(inside, escape))
}
