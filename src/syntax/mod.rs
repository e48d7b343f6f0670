//! Parsing. tree-sitter does all of it; this module makes its failures readable.
//!
//! A program with syntax errors is [repaired](recovery) until it parses, so front ends always get a
//! well-formed [`Tree`], in which the repaired lines are marked as damaged.

mod candidates;
mod explain;
mod indentation;
mod limits;
mod patch;
mod probe;
mod recovery;
mod tree;

use std::ops::ControlFlow;

use tree_sitter::{ParseOptions, ParseState, Parser};

use crate::diagnostics::catalogue::{errors, hints};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::source::{Source, Span};
pub use limits::{MAX_DEPTH, MAX_STATEMENT_DEPTH};
use patch::Patched;
pub use tree::{Node, Tree};

/// What the shared machinery needs to know of a language's grammar.
pub struct Grammar {
    pub language: tree_sitter::Language,
    pub queries: tree_sitter_craft::Queries,
    /// Whether `total` and `Total` are one name.
    pub ignores_case: bool,
    /// What a repair may add, the likeliest first.
    pub fillers: &'static [Filler],
    /// Opening and closing tokens. The first pair is that of blocks.
    pub brackets: &'static [(&'static str, &'static str)],
    /// Stand-ins for a line that is beyond repair, which keep the lines around it meaningful.
    pub line_stand_ins: &'static [&'static str],
    /// The keywords that decide which block, loop or routine a statement is in.
    pub block_words: &'static [&'static str],
    pub keywords: &'static [&'static str],
    /// Symbols that, like its keywords, give the language away.
    pub telling_symbols: &'static [&'static str],
    /// Whether a token of the language starts this text.
    pub starts_token: fn(&str) -> bool,
    pub advice: fn(&Mistake) -> Option<Phrase>,
    /// What the language writes for a word of another.
    pub translate: fn(&str) -> Option<&'static str>,
    pub line_comment: &'static str,
    /// What must end a statement. A language that has one blames a missing one on the token before, and anything
    /// else on the token that it refuses. Any other blames the place where the repair is.
    pub terminator: Option<&'static str>,
    /// Whether every error, even a missing terminator, is on the line of the first token that cannot go on.
    pub blames_refused_token: bool,
    /// Whether a line that is right without its stray characters is checked as if it had none.
    pub drops_strays: bool,
}

/// The lexical error that a token of this kind is, if it is an unclosed or malformed literal.
pub fn unclosed_literal(kind: &str) -> Option<Message> {
    match kind {
        "unclosed_string" => Some(errors::unclosed_string()),
        "unclosed_character" => Some(errors::unclosed_character()),
        "malformed_number" => Some(errors::malformed_number()),
        _ => None,
    }
}

/// Advice on the word that `text` starts with, if that is another language's and is not used as a variable.
pub fn foreign_word(text: &str, translate: fn(&str) -> Option<&'static str>) -> Option<Phrase> {
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    let is_variable = rest.trim_start().starts_with(['=', '[']);
    translate(word).filter(|ours| !is_variable && !text.starts_with(ours)).map(|ours| hints::written_as(ours, word))
}

/// Advice on a stray character that C, Python or a word processor would have taken.
pub fn foreign_symbol(symbol: char) -> Option<Phrase> {
    let ours = match symbol {
        '&' => "&&",
        '|' => "||",
        '#' => "//",
        '‘' | '’' | '´' | '`' => "'",
        '”' => "\"",
        _ => return None,
    };
    Some(hints::written_as(ours, symbol))
}

/// Where a syntax error is, for a language to advise on.
pub struct Mistake<'a> {
    /// Its line, up to it and from it on.
    pub before: &'a str,
    pub from: &'a str,
    /// The tokens and rules on the parser's stack.
    pub held: Vec<&'a str>,
}

impl Mistake<'_> {
    /// Advice on another language's word at the start of the line, or at the mistake.
    pub fn foreign_word(&self, translate: fn(&str) -> Option<&'static str>) -> Option<Phrase> {
        let line = format!("{}{}", self.before, self.from);
        foreign_word(line.trim_start(), translate).or_else(|| foreign_word(self.from, translate))
    }

    /// What the parser holds of the statement that it is in. A statement, or any of `boundaries`, ends the one before.
    pub fn statement(&self, boundaries: &[&str]) -> &[&str] {
        let is_boundary = |symbol: &&str| {
            let is_list = ["call", "_arguments", "_declarators"].iter().any(|list| symbol.starts_with(list));
            boundaries.contains(symbol) || symbol.ends_with("_statement") || (symbol.contains("_repeat") && !is_list)
        };
        &self.held[self.held.iter().rposition(is_boundary).map_or(0, |at| at + 1)..]
    }
}

/// A piece of a program, and what to call it when it is missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Filler {
    pub text: &'static str,
    pub role: Role,
}

pub const fn token(text: &'static str) -> Filler {
    Filler { text, role: Role::Token }
}

pub const fn opener(text: &'static str) -> Filler {
    Filler { text, role: Role::Opener }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Just this token.
    Token,
    /// A token that starts something. So many can that it is named only if nothing else fits.
    Opener,
    Statement,
    Value,
    Type,
    Name,
    Operator,
}

/// Parses `source`. There is no tree if it is past a limit, or has too many errors to repair.
pub fn parse(source: &Source, grammar: &Grammar) -> (Option<Tree>, Vec<Diagnostic>) {
    if let Some(excess) = limits::first_excess(&source.text) {
        return (None, vec![errors::too_long(limits::MAX_PIECES / 1_000_000).at(Span::new(excess))]);
    }
    let mut parser = new_parser(grammar);
    let mut text = Patched::unchanged(&source.text);
    let mut repairs = recovery::Repairs::default();
    let mut parsed = parse_flawless(&mut parser, &text.text);
    if parsed.is_none() {
        repairs = recovery::repair(source, grammar);
        text = Patched::new(&source.text, &repairs.edits, source.text.len());
        parsed = parse_flawless(&mut parser, &text.text);
    }
    let mut diagnostics = repairs.diagnostics;
    let tree = parsed.and_then(|parsed| {
        let copied = Tree::copy(&parsed, text, repairs.damage, source);
        copied.map_err(|span| diagnostics.push(errors::nested_too_deep(MAX_DEPTH).at(span))).ok()
    });
    assert!(tree.is_some() || !diagnostics.is_empty(), "a program was refused without a reason");
    (tree, diagnostics)
}

/// There is no tree if `source` has any syntax error.
pub fn parse_unrepaired(source: &Source, grammar: &Grammar) -> Option<Tree> {
    if limits::first_excess(&source.text).is_some() {
        return None;
    }
    let parsed = parse_flawless(&mut new_parser(grammar), &source.text)?;
    Tree::copy(&parsed, Patched::unchanged(&source.text), tree::Damage::default(), source).ok()
}

fn new_parser(grammar: &Grammar) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(&grammar.language).expect("the grammar is generated for this tree-sitter");
    parser
}

fn parse_flawless(parser: &mut Parser, text: &str) -> Option<tree_sitter::Tree> {
    // tree-sitter's own recovery is slow, and not used.
    let mut progress =
        |state: &ParseState| if state.has_error() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    let options = ParseOptions::new().progress_callback(&mut progress);
    parser.reset();
    let tree = parser.parse_with_options(
        &mut |offset, _| text.as_bytes().get(offset..).unwrap_or_default(),
        None,
        Some(options),
    );
    tree.filter(|tree| !tree.root_node().has_error())
}
