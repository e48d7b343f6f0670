//! The edits that might repair a [`Stall`], the smallest first.

use std::ops::Range;

use super::explain::open_brackets;
use super::patch::Edit;
use super::probe::{Stall, is_blank};
use super::{Filler, Grammar, Role, unclosed_literal};
use crate::diagnostics::spelling::nearest;
use crate::source::Source;

/// No keyword of several words is longer, in bytes.
const PHRASE_REACH: usize = 40;

/// What a repair takes the mistake to be.
#[derive(Clone, Debug)]
pub enum Guess {
    /// This belongs before the token.
    Missing(Filler, Range<usize>),
    /// The token is a slip for this keyword, or another language's word for it.
    Misspelled(Filler, Range<usize>),
    Unclear,
}

pub struct Candidate {
    pub guess: Guess,
    pub edit: Edit,
}

pub struct Candidates<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub stall: &'a Stall,
}

impl Candidates<'_> {
    /// Edits of the refused token, and of the one before it, since a mistake may show a token late.
    pub fn of_tokens(&self) -> Vec<Candidate> {
        let (token, gap) = (&self.stall.token, self.stall.gap());
        let previous = self.stall.previous.as_ref().map(|previous| &previous.range).filter(|range| !range.is_empty());

        // A word that should have been a keyword reads as a name, and may go unnoticed for a while.
        let first = self.first_word_of_line(gap);
        let after_brace = self.source.text[first.start..].starts_with('}').then(|| self.word_from(first.start + 1));
        let suspects = [previous.cloned(), Some(token.clone()), after_brace.or(Some(first.clone()))];
        let mut candidates: Vec<Candidate> =
            suspects.into_iter().flatten().filter_map(|word| self.respelling(word)).collect();
        candidates.splice(..0, self.respelled_phrases());
        // A symbol at the start of a line would join it to the finished statement before.
        let is_word =
            |candidate: &Candidate| candidate.edit.text.trim().starts_with(|c: char| c.is_alphabetic() || c == '_');
        candidates.extend(self.insertions(gap, token).filter(|candidate| previous.is_some() || is_word(candidate)));
        if !token.is_empty() {
            candidates.extend(self.changes(token));
        }
        if let Some(previous) = previous {
            candidates.extend(self.changes(previous));
            candidates.extend(self.insertions(previous.start, previous));
            let swapped = format!("{} {}", &self.source.text[token.clone()], &self.source.text[previous.clone()]);
            candidates.push(self.unclear(previous.start..token.end.max(previous.end), &swapped));
        }
        candidates.extend(self.insertions(first.start, &first).filter(|_| !first.is_empty()));
        candidates
    }

    fn insertions(&self, at: usize, before: &Range<usize>) -> impl Iterator<Item = Candidate> {
        self.grammar.fillers.iter().map(move |&filler| Candidate {
            guess: Guess::Missing(filler, before.clone()),
            edit: Edit::new(at..at, filler.text),
        })
    }

    fn changes(&self, token: &Range<usize>) -> impl Iterator<Item = Candidate> {
        let texts = std::iter::once("").chain(self.grammar.fillers.iter().map(|filler| filler.text));
        texts.map(|text| self.unclear(token.clone(), text))
    }

    fn respelling(&self, word: Range<usize>) -> Option<Candidate> {
        let written = &self.source.text[word.clone()];
        let keyword = nearest(written, self.grammar.keywords.iter().copied()).or((self.grammar.translate)(written))?;
        let edit = Edit::new(word.clone(), keyword);
        Some(Candidate { guess: Guess::Misspelled(Filler { text: keyword, role: Role::Token }, word), edit })
    }

    /// The same for keywords of several words, which may start anywhere on the line up to the refused token.
    fn respelled_phrases(&self) -> Vec<Candidate> {
        let (text, token) = (&self.source.text, &self.stall.token);
        let phrases = Vec::from_iter(self.grammar.keywords.iter().copied().filter(|keyword| keyword.contains(' ')));
        if phrases.is_empty() {
            return Vec::new();
        }
        let first = self.first_word_of_line(self.stall.gap()).start.max(token.start.saturating_sub(PHRASE_REACH));
        let near = &text[text.ceil_char_boundary(first)
            ..text.floor_char_boundary(self.source.line_end(token.start).min(token.start + PHRASE_REACH))];
        let words = Vec::from_iter(
            near.split(|c: char| !c.is_alphabetic() && c != '\'').filter(|word| !word.is_empty()).map(|word| {
                let start = word.as_ptr().addr() - text.as_ptr().addr();
                start..start + word.len()
            }),
        );
        let stretches = words
            .iter()
            .enumerate()
            .filter(|(_, word)| word.start <= token.start)
            .flat_map(|(at, first)| words[at..].iter().map(|last| first.start..last.end));
        let mut found = Vec::from_iter(stretches.filter_map(|stretch| {
            let written = &text[stretch.clone()];
            // A right phrase with a short word beside it is no slip.
            let phrase = nearest(written, phrases.iter().copied()).filter(|phrase| !has_words(written, phrase))?;
            let (distance, edit) = (strsim::osa_distance(written, phrase), Edit::new(stretch.clone(), phrase));
            Some((
                distance,
                Candidate { guess: Guess::Misspelled(Filler { text: phrase, role: Role::Token }, stretch), edit },
            ))
        }));
        found.sort_by_key(|(distance, _)| *distance);
        found.into_iter().map(|(_, candidate)| candidate).collect()
    }

    /// Edits that give up on the rest of the line, or on all of it.
    pub fn of_lines(&self) -> Vec<Candidate> {
        let (token, gap) = (&self.stall.token, self.stall.gap());
        let closers = self.closers();
        let mut candidates = Vec::from_iter((!closers.is_empty()).then(|| self.unclear(gap..gap, &closers)));
        candidates.push(self.unclear(token.start..self.source.line_end(token.start), &closers));
        for offset in [token.start, gap] {
            let line = self.first_word_of_line(offset).start..self.source.line_end(offset);
            candidates.extend(self.grammar.line_stand_ins.iter().map(|stand_in| self.unclear(line.clone(), stand_in)));
        }
        candidates.push(self.unclear(token.clone(), ""));
        candidates
    }

    /// The closing brackets that the current statement still lacks.
    fn closers(&self) -> String {
        let block_closer = self.grammar.brackets[0].1;
        let due = open_brackets(self.grammar, self.stall).into_iter().rev().map(|(_, closer)| closer);
        due.take_while(|&closer| closer != block_closer).collect::<Vec<_>>().join(" ")
    }

    /// An unclosed literal has swallowed the end of its line, and would swallow anything added there.
    pub fn of_unclosed_literal(&self) -> Option<Candidate> {
        let literal = self.stall.previous.as_ref().filter(|token| unclosed_literal(&token.symbol).is_some())?;
        Some(self.unclear(literal.range.clone(), &self.closing()))
    }

    /// Where a string may span lines, one that lacks its closing quote takes the opening quote of the next.
    pub fn of_runaway_string(&self) -> Option<Edit> {
        let start = self.stall.previous.as_ref().filter(|token| token.symbol == "string")?.range.start;

        let line_end = self.source.line_end(start);
        (line_end < self.stall.gap()).then(|| Edit::new(start..line_end, &self.closing()))
    }

    /// A value, and all that ends the statement after it.
    fn closing(&self) -> String {
        format!("0 {} {}", self.closers(), self.grammar.terminator.unwrap_or_default())
    }

    /// Dropping the last thing accepted always gets somewhere in the end.
    pub fn last_resort(&self) -> Option<Candidate> {
        let last = self.stall.stack.iter().rfind(|held| !held.range.is_empty())?;
        Some(self.unclear(last.range.clone(), ""))
    }

    fn unclear(&self, range: Range<usize>, text: &str) -> Candidate {
        Candidate { guess: Guess::Unclear, edit: Edit::new(range, text) }
    }

    fn first_word_of_line(&self, offset: usize) -> Range<usize> {
        self.word_from(self.source.line_span(self.source.line(offset as u32)).start as usize)
    }

    /// The word that comes next on the line. It is empty if something else does.
    fn word_from(&self, offset: usize) -> Range<usize> {
        let end = self.source.line_end(offset);
        let text = self.source.text[offset..end].trim_start_matches(is_blank);
        let start = end - text.len();
        start..start + text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len())
    }
}

/// Whether `text` starts or ends with all the words of `phrase`.
fn has_words(text: &str, phrase: &str) -> bool {
    text.strip_prefix(phrase).is_some_and(|rest| rest.starts_with(|c: char| !c.is_alphabetic()))
        || text.strip_suffix(phrase).is_some_and(|rest| rest.ends_with(|c: char| !c.is_alphabetic()))
}
