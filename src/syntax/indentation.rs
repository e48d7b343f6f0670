//! Where a block's opening or closing word is missing or spare, going by indentation.
//!
//! The parser only notices far away, at the end of the file or at the last closing word.

use std::ops::Range;

use super::Grammar;
use crate::source::{Line, Source};

pub enum Imbalance {
    /// The block opened by this word should have been closed at this offset.
    Unclosed { opener: Range<usize>, at: usize },
    /// The block closed by this word should have been opened at this offset.
    Unopened { closer: Range<usize>, at: usize },
}

/// Each place before `end` where a closing word does not line up with the opening word that it gets.
pub fn imbalances(source: &Source, grammar: &Grammar, end: usize) -> Vec<Imbalance> {
    let (opener, closer) = grammar.brackets[0];
    let line_of = |word: &Range<usize>| source.line(word.start as u32);
    let indent = |line: Line| indent_of(source, line);
    let unclosed = |opener: Range<usize>| {
        let first = line_of(&opener);
        let last = source.line(source.text.len() as u32);
        let inside =
            (first + 1..=last).take_while(|&line| indent(line).is_none_or(|width| Some(width) > indent(first)));
        let last_inside = inside.filter(|&line| indent(line).is_some()).last().unwrap_or(first);
        Imbalance::Unclosed { opener, at: code_end(source, grammar, last_inside) }
    };

    let (mut open, mut found) = (Vec::<Range<usize>>::new(), Vec::new());
    for word in words(&source.text[..end], grammar) {
        let line = line_of(&word);
        if source.text[word.clone()] == *opener {
            open.push(word);
        } else if source.text[word.clone()] == *closer {
            while let Some(deeper) = open.pop_if(|opener| indent(line_of(opener)) > indent(line)) {
                found.push(unclosed(deeper));
            }
            let is_first_word = source.text[source.line_span(line).start as usize..word.start].trim().is_empty();
            if open.pop_if(|opener| !is_first_word || indent(line_of(opener)) == indent(line)).is_none() {
                let head =
                    (1..line).rev().find(|&above| indent(above).is_some_and(|width| Some(width) <= indent(line)));
                found
                    .extend(head.map(|head| Imbalance::Unopened { closer: word, at: code_end(source, grammar, head) }));
            }
        }
    }
    found.extend(open.into_iter().rev().map(unclosed));
    found
}

/// Nothing for a line without code.
fn indent_of(source: &Source, line: Line) -> Option<usize> {
    let text = source.slice(source.line_span(line));
    let code = text.trim_start();
    let width = text[..text.len() - code.len()].chars().map(|blank| if blank == '\t' { 4 } else { 1 }).sum();
    (!code.is_empty() && !code.starts_with("//")).then_some(width)
}

fn code_end(source: &Source, grammar: &Grammar, line: Line) -> usize {
    let span = source.line_span(line);
    span.start as usize + source.slice(span).split(grammar.line_comment).next().unwrap_or_default().trim_end().len()
}

/// The words and braces of `text`, roughly: a repair that is based on them is tried before it is believed.
fn words(text: &str, grammar: &Grammar) -> Vec<Range<usize>> {
    let (mut found, mut position) = (Vec::new(), 0);
    while let Some(first) = text[position..].chars().next() {
        let rest = &text[position..];
        let through = |end: &str| rest.find(end).map(|at| at + end.len());
        let length = match first {
            '"' => rest[1..].find(['"', '\n']).map(|at| at + 2),
            '\'' if rest.get(2..3) == Some("'") => Some(3),
            '{' | '}' => {
                found.push(position..position + 1);
                Some(1)
            }
            _ if rest.starts_with(grammar.line_comment) => through("\n"),
            '/' if rest.starts_with("/*") => through("*/"),
            _ if first.is_alphabetic() => {
                let length = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
                found.push(position..position + length);
                Some(length)
            }
            _ => Some(first.len_utf8()),
        };
        position += length.unwrap_or(rest.len());
    }
    found
}
