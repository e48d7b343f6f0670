//! Colours a source with its grammar's queries.

use std::sync::OnceLock;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};

use super::markup::escape;
use crate::diagnostics::render::visible;
use crate::lang::{Language, Study};
use crate::source::{Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    /// The most specific capture that it stands for.
    capture: &'static str,
    /// In CSS.
    pub class: &'static str,
    /// What follows `ESC [` on a terminal.
    ansi: &'static str,
}

const fn style(capture: &'static str, class: &'static str, ansi: &'static str) -> Style {
    Style { capture, class, ansi }
}

const STYLES: [Style; 15] = [
    style("keyword", "keyword", "1;35m"),
    style("type", "type", "36m"),
    style("constructor", "type", "36m"),
    style("function", "function", "34m"),
    style("string", "string", "32m"),
    style("character", "string", "32m"),
    style("number", "number", "33m"),
    style("boolean", "constant", "33m"),
    style("constant", "constant", "33m"),
    style("comment", "comment", "2;3m"),
    style("operator", "operator", "31m"),
    style("property", "property", "0m"),
    style("variable.parameter", "parameter", "3m"),
    style("variable.builtin", "keyword", "1;35m"),
    style("punctuation.special", "operator", "31m"),
];

/// The stretches that have a style, in order. None goes past the end of its line.
pub fn styled(study: &Study) -> Vec<(Span, Style)> {
    // tree-sitter's own recovery has no bound on its time, so it is spared what ours gave up on.
    if study.tree.is_none() {
        return Vec::new();
    }
    let (source, mut highlighter, mut found, mut open) = (&study.source, Highlighter::new(), Vec::new(), Vec::new());
    let events = highlighter.highlight(configuration(study.language), source.text.as_bytes(), None, None, |_| None);
    for event in events.into_iter().flatten().map_while(Result::ok) {
        match event {
            HighlightEvent::HighlightStart(highlight) => open.push(STYLES[highlight.0]),
            HighlightEvent::HighlightEnd => _ = open.pop(),
            HighlightEvent::Source { mut start, end } => {
                let Some(&style) = open.last() else { continue };
                for line in source.text[start..end].split('\n') {
                    found.extend((!line.is_empty()).then_some((Span::new(start..start + line.len()), style)));
                    start += line.len() + 1;
                }
            }
        }
    }
    found
}

fn configuration(language: Language) -> &'static HighlightConfiguration {
    static COMPILED: [OnceLock<HighlightConfiguration>; Language::ALL.len()] =
        [const { OnceLock::new() }; Language::ALL.len()];
    COMPILED[language as usize].get_or_init(|| {
        let grammar = language.grammar();
        let (highlights, locals) = (grammar.queries.highlights, grammar.queries.locals);
        let mut configuration = HighlightConfiguration::new(grammar.language, language.name(), highlights, "", locals)
            .expect("the queries fit the grammar");
        configuration.configure(&STYLES.map(|style| style.capture));
        configuration
    })
}

/// The whole source, with each stretch written by `write`.
fn paint(source: &Source, stretches: Vec<(Span, Style)>, write: impl Fn(&str, Option<Style>) -> String) -> String {
    let (mut painted, mut done) = (String::new(), 0);
    for (span, style) in stretches {
        painted += &write(source.slice(Span { start: done, end: span.start }), None);
        painted += &write(source.slice(span), Some(style));
        done = span.end;
    }
    painted + &write(&source.text[done as usize..], None)
}

pub fn for_terminal(study: &Study, in_colour: bool) -> String {
    paint(&study.source, styled(study), |text, style| match style.filter(|_| in_colour) {
        Some(style) => format!("\x1b[{}{}\x1b[0m", style.ansi, visible(text)),
        None => visible(text),
    })
}

/// No element is open at a line break.
pub fn as_html(study: &Study) -> String {
    paint(&study.source, styled(study), |text, style| match style {
        Some(style) => format!("<span class=\"{}\">{}</span>", style.class, escape(text)),
        None => escape(text),
    })
}
