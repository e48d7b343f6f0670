//! Words a syntax error: what was found, what was expected, and what to do.

use std::ops::Range;

use super::probe::{Held, Stall};
use super::recovery::Guess;
use super::{Filler, Grammar, Role};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::diagnostics::spelling::nearest;
use crate::diagnostics::{Diagnostic, Phrase};
use crate::source::{Source, Span};

/// More alternatives than this are no help.
const MOST_ALTERNATIVES: usize = 3;

pub fn explain(
    source: &Source,
    grammar: &Grammar,
    stall: &Stall,
    is_lexical: bool,
    guess: &Guess,
    fitting: &[Filler],
) -> Diagnostic {
    let explainer = Explainer { source, grammar, stall };
    if is_lexical {
        let stray = source.text[stall.token.clone()].chars().next().unwrap_or_default();
        let error = errors::stray_character(terms::character(stray));
        return error.at(Span::new(stall.token.clone())).with_help(explainer.advice(&stall.token));
    }
    match guess {
        Guess::Missing(filler, token) => explainer.missing(*filler, token),
        Guess::Mistaken(filler, token) if explainer.respelling(token) == Some(filler.text) => {
            explainer.refused(&[*filler], token)
        }
        Guess::Mistaken(_, token) | Guess::Spare(token) => explainer.refused(fitting, token),
        Guess::Unclear => explainer.refused(fitting, &stall.token),
    }
}

/// The brackets on the parser's stack that are not closed yet, each with its closing token.
pub fn open_brackets<'a>(grammar: &Grammar, stall: &'a Stall) -> Vec<(&'a Held, &'static str)> {
    let mut open: Vec<(&Held, &str)> = Vec::new();
    for held in &stall.stack {
        if let Some((_, closer)) = grammar.brackets.iter().find(|(opener, _)| *opener == held.symbol) {
            open.push((held, closer));
        } else if open.last().is_some_and(|(_, closer)| *closer == held.symbol) {
            open.pop();
        }
    }
    open
}

struct Explainer<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    stall: &'a Stall,
}

impl Explainer<'_> {
    fn missing(&self, filler: Filler, token: &Range<usize>) -> Diagnostic {
        let gap = self.stall.previous.as_ref().map(|previous| previous.end).filter(|&gap| gap <= token.start);
        let line_ends = gap.filter(|&gap| token.is_empty() || self.source.text[gap..token.start].contains('\n'));
        let closes_block = filler.text == self.grammar.brackets[0].1;
        match line_ends {
            // The next line is not at fault, unless a block should have ended before it.
            Some(gap) if token.is_empty() || !closes_block => {
                let found = if token.is_empty() && closes_block { terms::end_of_file() } else { terms::end_of_line() };
                self.expected(&[filler], found, &(gap..gap)).with_help(self.advice(&(gap..gap)))
            }
            _ => self.refused(&[filler], token),
        }
    }

    fn refused(&self, fitting: &[Filler], token: &Range<usize>) -> Diagnostic {
        let text = &self.source.text[token.clone()];
        if text.is_empty() {
            let gap = self.stall.previous.as_ref().map_or(token.start, |previous| previous.end);
            return self.expected(fitting, terms::end_of_file(), &(gap..gap)).with_help(self.advice(&(gap..gap)));
        }
        let is_keyword = self.grammar.keywords.contains(&text);
        let wants_name = fitting.iter().all(|filler| filler.role != Role::Statement)
            && fitting.iter().any(|filler| matches!(filler.role, Role::Name | Role::Value));
        let help = self.advice(token).or_else(|| match self.respelling(token) {
            Some(keyword) if fitting.iter().any(|filler| filler.text == keyword) => Some(hints::did_you_mean(keyword)),
            _ => (is_keyword && wants_name).then(|| hints::reserved_word(text)),
        });
        self.expected(fitting, terms::quoted(text), token).with_help(help)
    }

    fn expected(&self, fitting: &[Filler], found: Phrase, token: &Range<usize>) -> Diagnostic {
        let span = Span::new(token.clone());
        let open = open_brackets(self.grammar, self.stall);
        if let ([filler], Some((opener, closer))) = (fitting, open.last())
            && filler.text == *closer
        {
            let line = self.source.line(opener.range.start as u32);
            let error = errors::unclosed_bracket(closer, &opener.symbol, line, found).at(span);
            return error.with_related(Span::new(opener.range.clone()), hints::opened_here());
        }
        match alternatives(fitting) {
            Some(expected) => errors::expected(expected, found).at(span),
            None => errors::after_the_end(found).at(span),
        }
    }

    fn respelling(&self, token: &Range<usize>) -> Option<&'static str> {
        nearest(&self.source.text[token.clone()], self.grammar.keywords.iter().copied())
    }

    fn advice(&self, token: &Range<usize>) -> Option<Phrase> {
        let line = self.source.whole_lines(Span::new(token.start..token.start)).range();
        let text = &self.source.text;
        (self.grammar.advice)(&text[line.start..token.start], &text[token.start..line.end])
    }
}

/// "a value or `)`". A broad role stands for the narrower ones that it can start with.
fn alternatives(fitting: &[Filler]) -> Option<Phrase> {
    let has = |role| fitting.iter().any(|filler| filler.role == role);
    if has(Role::Statement) {
        return Some(terms::a_statement());
    }
    let is_telling = |filler: &&Filler| match filler.role {
        Role::Name => !has(Role::Value) && !has(Role::Type),
        Role::Token => !(has(Role::Value) && filler.text == "("),
        Role::Operator => !has(Role::Value),
        _ => true,
    };
    let mut telling: Vec<&Filler> = fitting.iter().filter(is_telling).collect();
    telling.sort_by_key(|filler| (filler.role == Role::Operator, filler.role == Role::Token));
    let describe = |filler: &Filler| match filler.role {
        Role::Token => terms::quoted(filler.text),
        Role::Statement => terms::a_statement(),
        Role::Value => terms::a_value(),
        Role::Type => terms::a_type(),
        Role::Name => terms::a_name(),
        Role::Operator => terms::an_operator(),
    };
    terms::any_of(telling.into_iter().take(MOST_ALTERNATIVES).map(describe).collect())
}
