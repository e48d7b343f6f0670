//! Which language a program is in, when its file's name does not say.

use std::cmp::Reverse;

use super::Language;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::source::Source;
use crate::syntax::{self, Grammar, Tree};

/// Enough of a program with errors to tell, in bytes.
const SAMPLE: usize = 4000;

impl Language {
    /// By its extension, or else by its content.
    pub fn of(source: &Source) -> Result<Language, Phrase> {
        let known = || Language::ALL.map(Language::name).join(", ");
        Language::from_extension(source.name.as_ref())
            .or_else(|| Language::detect(source))
            .ok_or_else(|| notices::unclear_language(&source.name, known()))
    }

    /// The language whose words `source` uses and whose grammar it follows best. A beginner's
    /// program may well have errors, and deserves to hear of them.
    pub fn detect(source: &Source) -> Option<Language> {
        let sample = Source::new(String::new(), source.text[..source.text.floor_char_boundary(SAMPLE)].to_owned());
        let flawless = |grammar: &Grammar| Some((syntax::parse_unrepaired(source, grammar)?, 0));
        let repaired = |grammar: &Grammar| {
            let (tree, errors) = syntax::parse(&sample, grammar);
            Some((tree?, errors.len()))
        };
        best_fit(flawless).or_else(|| best_fit(repaired))
    }
}

/// `parse` gives a tree and its number of errors. On a tie the earlier language wins.
fn best_fit(parse: impl Fn(&Grammar) -> Option<(Tree, usize)>) -> Option<Language> {
    let fit = |language: Language| {
        let grammar = language.grammar();
        let (tree, errors) = parse(&grammar)?;
        let is_telling = |kind: &str| grammar.keywords.contains(&kind) || grammar.telling_symbols.contains(&kind);
        let telling = tree.nodes().filter(|node| is_telling(node.kind()) && !tree.is_edited(node.span())).count();
        let is_empty = errors == 0 && tree.root().children().next().is_none();
        (is_empty || telling >= errors.max(1)).then_some((language, (errors, Reverse(telling))))
    };
    Language::ALL.into_iter().filter_map(fit).min_by_key(|(_, fit)| *fit).map(|(language, _)| language)
}
