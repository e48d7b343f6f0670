//! The lexical errors that are whole tokens. The grammars take them, so that a front end can say what is wrong.

use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::Value;
use crate::source::Span;
use crate::syntax::{Node, Tree};

/// Every unclosed comment, and what `check` finds in each node, given whether a minus sign stands before it.
pub fn malformed(tree: &Tree, check: impl Fn(Node, bool) -> Option<Box<Diagnostic>>) -> Vec<Diagnostic> {
    let unclosed = tree.extras().filter(|(kind, _)| *kind == "unclosed_comment");
    let mut found: Vec<Diagnostic> =
        unclosed.map(|(_, span)| errors::unclosed_comment().at(Span { end: span.start + 2, ..span })).collect();
    let mut previous = ["", ""];
    for node in tree.nodes() {
        found.extend(check(node, previous == ["unary_expression", "-"]).map(|error| *error));
        previous = [previous[1], node.kind()];
    }
    found
}

/// The literal at `node`, between whose quotes is `text`.
pub fn character(node: Node, text: &str) -> Result<Value, Box<Diagnostic>> {
    let error = |_| errors::character_length(text.chars().count()).at(node.span()).with_help(hints::double_quotes());
    text.parse().map(Value::Char).map_err(|wrong| Box::new(error(wrong)))
}

pub fn inside_quotes(literal: &str) -> &str {
    let mut letters = literal.chars();
    letters.next();
    letters.next_back();
    letters.as_str()
}

/// `escape` gives the character that a backslash makes of the text after it, and how much of that text it takes.
/// A backslash that starts no escape stands for itself.
pub fn unescape(mut rest: &str, escape: impl Fn(&str) -> Option<(char, usize)>) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        let (letter, length) = escape(after).unwrap_or(('\\', 0));
        text += before;
        text.push(letter);
        rest = &after[length..];
    }
    text + rest
}

/// `\n`, `\t`, `\r`, and a backslash before itself or a quote.
pub fn usual_escape(text: &str) -> Option<(char, usize)> {
    let letter = match text.chars().next()? {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        same @ ('\\' | '"' | '\'') => same,
        _ => return None,
    };
    Some((letter, 1))
}

/// The float at `node`, which is spelled `digits`.
pub fn float(node: Node, digits: &str) -> Result<Value, Box<Diagnostic>> {
    let number = digits.parse().ok().filter(|number: &f64| number.is_finite());
    number.map(Value::Float).ok_or_else(|| errors::number_out_of_range(node.text()).at(node.span()).into())
}
