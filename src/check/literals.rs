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
