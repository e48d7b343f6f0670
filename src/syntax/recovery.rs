//! Repairs a program until it parses.
//!
//! At each [`Stall`], many small edits are tried: adding, removing or replacing a token, then
//! dropping the rest of the line, then all of it. The one after which the parser gets furthest is
//! kept, the smallest on a tie. It is most often what the author meant, so it also words the error.

use std::cmp::Reverse;
use std::ops::Range;

use super::explain::{explain, open_brackets};
use super::patch::{Edit, Patched, add_edit};
use super::probe::{Prober, Stall, is_blank};
use super::tree::Damage;
use super::{Filler, Grammar, Role};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::errors;
use crate::diagnostics::spelling::nearest;
use crate::source::{Source, Span};

/// How far past a mistake a repair is tried, in bytes.
const HORIZON: usize = 1500;
/// After parsing this many bytes in trials, only whole lines are dropped; after twice as many, recovery stops.
const BUDGET: usize = 1_500_000;
/// What a trial costs however little it parses, in the same unit.
const TRIAL_COST: usize = 40;

#[derive(Default)]
pub struct Repairs {
    pub edits: Vec<Edit>,
    pub damage: Damage,
    pub diagnostics: Vec<Diagnostic>,
}

/// What a repair takes the mistake to be.
#[derive(Clone, Debug)]
pub enum Guess {
    /// This belongs before the token.
    Missing(Filler, Range<usize>),
    /// This belongs in place of the token.
    Mistaken(Filler, Range<usize>),
    /// The token should not be there.
    Spare(Range<usize>),
    Unclear,
}

struct Candidate {
    guess: Guess,
    edit: Edit,
}

pub fn repair(source: &Source, grammar: &Grammar) -> Repairs {
    let mut recovery = Recovery { source, grammar, prober: Prober::new(grammar), context: Vec::new(), spent: 0 };
    let mut repairs = Repairs::default();
    let mut last_reported = None;
    let mut from = 0;
    while let Some(mut stall) = recovery.next_stall(from) {
        recovery.forget_finished(&stall);
        let is_lexical = recovery.trim_stray_character(&mut stall);
        let Some(best) = recovery.best_repair(&stall) else {
            repairs.diagnostics.push(errors::rest_unchecked().at(Span::new(stall.token)));
            break;
        };
        // Mending one line may take several edits, and it is still one mistake.
        let line = source.line(stall.token.start as u32);
        let is_new = last_reported.is_none_or(|(last, _)| last != line);
        if is_new || (is_lexical && last_reported != Some((line, true))) {
            let fitting = recovery.fillers_that_fit(&stall, &best.guess);
            repairs.diagnostics.push(explain(source, grammar, &stall, is_lexical, &best.guess, &fitting));
            last_reported = Some((line, is_lexical));
        }
        repairs.damage.lines.push(source.whole_lines(Span::new(best.edit.range.clone())));
        let changed = [&source.text[best.edit.range.clone()], &best.edit.text];
        repairs.damage.to_blocks |=
            grammar.block_words.iter().any(|word| changed.iter().any(|text| text.contains(word)));
        from = stall.token.end.max(best.edit.range.end);
        add_edit(&mut recovery.context, best.edit.clone());
        add_edit(&mut repairs.edits, best.edit);
    }
    repairs.damage.lines.sort();
    repairs
}

struct Recovery<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    prober: Prober,
    /// The repairs so far, and edits that cut out finished statements, so that each trial is short.
    context: Vec<Edit>,
    /// What the trials have cost so far.
    spent: usize,
}

impl Recovery<'_> {
    fn line_end(&self, offset: usize) -> usize {
        let text = &self.source.text;
        let offset = text.ceil_char_boundary(offset.min(text.len()));
        self.source.line_span(self.source.line(offset as u32)).end as usize
    }

    /// Parses up to `end`. Running out of text there is no stall, unless the file ends there too.
    fn probe(&mut self, edits: &[Edit], end: usize) -> Option<Stall> {
        let is_whole = end == self.source.text.len();
        let stall = self.prober.probe(&Patched::new(&self.source.text, edits, end))?;
        (is_whole || stall.token_is_added || !stall.token.is_empty()).then_some(stall)
    }

    fn next_stall(&mut self, from: usize) -> Option<Stall> {
        let context = self.context.clone();
        let mut reach = HORIZON;
        loop {
            let end = self.line_end(from + reach);
            let stall = self.probe(&context, end);
            if stall.is_some() || end == self.source.text.len() {
                return stall;
            }
            reach *= 4;
        }
    }

    fn forget_finished(&mut self, stall: &Stall) {
        let recent = self.source.whole_lines(Span::new(stall.previous.clone().unwrap_or(0..0))).start as usize;
        for held in stall.stack.iter().filter(|held| held.is_repetition() && held.range.end <= recent) {
            // Repairs that added text at either edge are part of what goes.
            self.context.retain(|edit| !(edit.range.is_empty() && edit.range.start == held.range.end));
            add_edit(&mut self.context, Edit::new(held.range.clone(), ""));
        }
    }

    /// If no token starts at the stall, narrows it to the offending character and says so.
    fn trim_stray_character(&self, stall: &mut Stall) -> bool {
        let rest = &self.source.text[stall.token.start..];
        let stray = rest.chars().next().filter(|_| !stall.token.is_empty() && !(self.grammar.starts_token)(rest));
        if let Some(stray) = stray {
            stall.token.end = stall.token.start + stray.len_utf8();
        }
        stray.is_some()
    }

    fn trial(&mut self, edit: &Edit, end: usize) -> Option<Stall> {
        let mut edits = self.context.clone();
        add_edit(&mut edits, edit.clone());
        let before = self.prober.spent;
        let stall = self.probe(&edits, end);
        self.spent += TRIAL_COST + self.prober.spent - before;
        stall
    }

    fn best_repair(&mut self, stall: &Stall) -> Option<Candidate> {
        let mut candidates = if self.spent < BUDGET { self.token_repairs(stall) } else { Vec::new() };
        candidates.extend(self.line_repairs(stall));
        let horizon = if self.spent < BUDGET { HORIZON } else { 0 };
        let end = self.line_end(stall.token.end + horizon);

        // At the end of the file there is no further to get, so there progress is closing something.
        let grammar = self.grammar;
        let progress = |stall: &Stall| {
            let still_open = if stall.token.is_empty() { open_brackets(grammar, stall).len() } else { 0 };
            (stall.token.start, Reverse(still_open))
        };
        let mut furthest = progress(stall);
        let mut best = None;
        for candidate in candidates {
            if self.spent > 2 * BUDGET {
                return None;
            }
            match self.trial(&candidate.edit, end) {
                None => return Some(candidate),
                Some(next) if !next.token_is_added && progress(&next) > furthest => {
                    furthest = progress(&next);
                    best = Some(candidate);
                }
                Some(_) => {}
            }
        }
        // Dropping the last token accepted always gets somewhere in the end.
        best.or_else(|| {
            let previous = stall.previous.clone().filter(|previous| !previous.is_empty())?;
            Some(Candidate { guess: Guess::Unclear, edit: Edit::new(previous, "") })
        })
    }

    /// Edits of the refused token, and of the one before it, since a mistake may show a token late.
    fn token_repairs(&self, stall: &Stall) -> Vec<Candidate> {
        let fillers = self.grammar.fillers;
        let token = &stall.token;
        let gap = stall.previous.as_ref().map_or(token.start, |previous| previous.end);
        let insertions = |at: usize, before: &Range<usize>| {
            let before = before.clone();
            fillers.iter().map(move |&filler| Candidate {
                guess: Guess::Missing(filler, before.clone()),
                edit: Edit::new(at..at, filler.text),
            })
        };
        let changes = |token: &Range<usize>| {
            let token = token.clone();
            let removal = Candidate { guess: Guess::Spare(token.clone()), edit: Edit::new(token.clone(), "") };
            std::iter::once(removal).chain(fillers.iter().map(move |&filler| Candidate {
                guess: Guess::Mistaken(filler, token.clone()),
                edit: Edit::new(token.clone(), filler.text),
            }))
        };

        let mut candidates = Vec::new();
        if let Some(previous) = &stall.previous {
            candidates.extend(self.respellings(previous));
        }
        candidates.extend(self.respellings(token));
        candidates.extend(insertions(gap, token));
        if !token.is_empty() {
            candidates.extend(changes(token));
        }
        if let Some(previous) = stall.previous.as_ref().filter(|previous| !previous.is_empty()) {
            candidates.extend(changes(previous));
            candidates.extend(insertions(previous.start, previous));
        }
        // A word that should have been a keyword reads as a name, and may go unnoticed for a while.
        let first = self.first_word_of_line(gap);
        candidates.extend(self.respellings(&first));
        candidates
    }

    fn respellings(&self, token: &Range<usize>) -> Option<Candidate> {
        let keyword = nearest(&self.source.text[token.clone()], self.grammar.keywords.iter().copied())?;
        let filler = Filler { text: keyword, role: Role::Token };
        Some(Candidate { guess: Guess::Mistaken(filler, token.clone()), edit: Edit::new(token.clone(), keyword) })
    }

    fn first_word_of_line(&self, offset: usize) -> Range<usize> {
        let line = self.source.line_span(self.source.line(offset as u32));
        let text = self.source.slice(line).trim_start_matches(is_blank);
        let start = line.end as usize - text.len();
        start..start + text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len())
    }

    fn line_repairs(&self, stall: &Stall) -> Vec<Candidate> {
        let unclear =
            |range: Range<usize>, text: &str| Candidate { guess: Guess::Unclear, edit: Edit::new(range, text) };
        let mut candidates = Vec::new();
        let token = stall.token.clone();
        let gap = stall.previous.as_ref().map_or(token.start, |previous| previous.end);
        let block_closer = self.grammar.brackets[0].1;
        let due = open_brackets(self.grammar, stall).into_iter().rev().map(|(_, closer)| closer);
        let closers: Vec<&str> = due.take_while(|&closer| closer != block_closer).collect();
        let closers = closers.join(" ");

        if !closers.is_empty() {
            candidates.push(unclear(gap..gap, &closers));
        }
        candidates.push(unclear(token.start..self.line_end(token.start), &closers));
        for offset in [token.start, gap] {
            let line = self.first_word_of_line(offset).start..self.line_end(offset);
            candidates.extend(self.grammar.line_stand_ins.iter().map(|stand_in| unclear(line.clone(), stand_in)));
        }
        candidates.push(unclear(token, ""));
        candidates
    }

    /// What the parser would take in place of the refused token, when the repair does not tell.
    fn fillers_that_fit(&mut self, stall: &Stall, guess: &Guess) -> Vec<Filler> {
        if matches!(guess, Guess::Missing(..)) || self.spent > BUDGET {
            return Vec::new();
        }
        let token = match guess {
            Guess::Mistaken(_, token) | Guess::Spare(token) => token.clone(),
            _ => stall.token.clone(),
        };
        let fillers = self.grammar.fillers;
        let fits = |filler: &Filler| {
            let stall = self.trial(&Edit::new(token.clone(), filler.text), token.end);
            stall.is_none_or(|stall| !stall.token_is_added)
        };
        fillers.iter().copied().filter(fits).collect()
    }
}
