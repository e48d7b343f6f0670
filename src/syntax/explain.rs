//! Words an error that the parser found: what is there, what was expected, and what to do.

use std::ops::Range;

use super::candidates::Guess;
use super::indentation::Imbalance;
use super::probe::{Held, Stall};
use super::{Filler, Grammar, Mistake, Role, unclosed_literal};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::diagnostics::{Diagnostic, Phrase};
use crate::source::{Source, Span};

/// More alternatives than this are no help.
const MOST_ALTERNATIVES: usize = 3;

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

pub struct Explainer<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub stall: &'a Stall,
}

impl Explainer<'_> {
    /// The lexical error behind the stall, if there is one: a stray character, or an unclosed literal at or before it.
    pub fn lexical_error(&self) -> Option<Diagnostic> {
        let token = &self.stall.token;
        let previous = self.stall.previous.iter().map(|held| (&held.symbol, &held.range));
        for (symbol, range) in previous.chain([(&self.stall.symbol, token)]) {
            if let Some(message) = unclosed_literal(symbol) {
                return Some(message.at(Span::new(range.clone())));
            }
        }
        let rest = &self.source.text[token.start..];
        let stray = rest.chars().next().filter(|_| !token.is_empty() && !(self.grammar.starts_token)(rest))?;
        let span = Span::new(token.start..token.start + stray.len_utf8());
        Some(errors::stray_character(terms::character(stray)).at(span).with_help(self.advice(token.start)))
    }

    /// `fitting` is what the parser would have taken, for when the guess does not say.
    pub fn syntax_error(&self, guess: &Guess, fitting: &[Filler]) -> Diagnostic {
        match guess {
            Guess::Missing(filler, token) => {
                let at = if *token == self.stall.token { self.stall.gap() } else { token.start };
                let missing = (filler.role == Role::Token).then_some((at as u32, filler.text));
                Diagnostic { missing, ..self.missing(*filler, token) }
            }
            Guess::Misspelled(keyword, word) => {
                let written = &self.source.text[word.clone()];
                let is_foreign = (self.grammar.translate)(written) == Some(keyword.text);
                let help = if is_foreign {
                    hints::written_as(keyword.text, written)
                } else {
                    hints::did_you_mean(keyword.text)
                };
                self.expected(&[*keyword], terms::quoted(written), word).with_help(help)
            }
            Guess::Unclear => self.refused(fitting, &self.stall.token),
        }
    }

    pub fn imbalance(&self, imbalance: &Imbalance) -> Diagnostic {
        let (opener, closer) = self.grammar.brackets[0];
        let line = |word: &Range<usize>| self.source.line(word.start as u32);
        if self.grammar.terminator.is_some() {
            let token = if self.stall.token.is_empty() {
                self.stall.accepted_end()..self.stall.accepted_end()
            } else {
                self.stall.token.clone()
            };
            let (found, span) = (self.found(&token), Span::new(token));
            return match imbalance {
                Imbalance::Unclosed { opener: word, at } => errors::unclosed_bracket(closer, opener, line(word), found)
                    .at(span)
                    .with_related(Span::new(word.clone()), hints::opened_here())
                    .with_help(hints::going_by_indentation(closer, line(&(*at..*at)))),
                Imbalance::Unopened { closer: word, at } => {
                    let expected =
                        if span == Span::new(word.clone()) { terms::a_statement() } else { terms::quoted(opener) };
                    errors::expected(expected, found)
                        .at(span)
                        .with_help(hints::going_by_indentation(opener, line(&(*at..*at))))
                }
            };
        }
        match imbalance {
            Imbalance::Unclosed { opener: word, at } => {
                errors::unclosed_bracket(closer, opener, line(word), terms::end_of_line())
                    .at(Span::new(*at..*at))
                    .with_related(Span::new(word.clone()), hints::opened_here())
            }
            Imbalance::Unopened { closer: word, at } => errors::unopened_block(opener, closer, line(word))
                .at(Span::new(*at..*at))
                .with_related(Span::new(word.clone()), hints::closed_here()),
        }
    }

    fn found(&self, token: &Range<usize>) -> Phrase {
        if token.is_empty() { terms::end_of_file() } else { terms::quoted(&self.source.text[token.clone()]) }
    }

    fn missing(&self, filler: Filler, token: &Range<usize>) -> Diagnostic {
        let gap = self.stall.gap();
        // The next line is not at fault for what this one lacks.
        let ends_line = self.source.text.get(gap..token.start).is_some_and(|between| between.contains('\n'));
        if ends_line
            && !token.is_empty()
            && !self.grammar.blames_refused_token
            && self.grammar.terminator.is_none_or(|terminator| terminator == filler.text)
        {
            return self.expected(&[filler], terms::end_of_line(), &(gap..gap)).with_help(self.advice(gap));
        }
        self.refused(&[filler], token)
    }

    fn refused(&self, fitting: &[Filler], token: &Range<usize>) -> Diagnostic {
        let text = &self.source.text[token.clone()];
        if text.is_empty() {
            let end = self.stall.accepted_end();
            return self.expected(fitting, terms::end_of_file(), &(end..end)).with_help(self.advice(end));
        }
        let wants_name = fitting.iter().all(|filler| filler.role != Role::Statement)
            && fitting.iter().any(|filler| matches!(filler.role, Role::Name | Role::Value));
        let starts_line = self.source.text[self.stall.gap().min(token.start)..token.start].contains('\n');
        let is_reserved = wants_name
            && !starts_line
            && self.grammar.keywords.contains(&self.stall.symbol.as_str())
            && *token == self.stall.token;
        let help = self.advice(token.start).or_else(|| is_reserved.then(|| hints::reserved_word(text)));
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

    fn advice(&self, offset: usize) -> Option<Phrase> {
        let line = self.source.whole_lines(Span::new(offset..offset)).range();
        let (before, from) = self.source.text[line.clone()].split_at(offset - line.start);
        (self.grammar.advice)(&Mistake {
            before,
            from,
            held: self.stall.stack.iter().map(|held| held.symbol.as_str()).collect(),
        })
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
        Role::Opener => fitting.iter().all(|other| other.role == Role::Opener),
        _ => true,
    };
    let mut telling: Vec<&Filler> = fitting.iter().filter(is_telling).collect();
    telling.sort_by_key(|filler| (filler.role == Role::Operator, filler.role == Role::Token));
    let describe = |filler: &Filler| match filler.role {
        Role::Token | Role::Opener => terms::quoted(filler.text.trim_end_matches(" }")),
        Role::Statement => terms::a_statement(),
        Role::Value => terms::a_value(),
        Role::Type => terms::a_type(),
        Role::Name => terms::a_name(),
        Role::Operator => terms::an_operator(),
    };
    let mut described: Vec<Phrase> = telling.into_iter().take(MOST_ALTERNATIVES).map(describe).collect();
    described.dedup();
    terms::any_of(described)
}
