//! Repairs a program until it parses.
//!
//! At each [`Stall`], many small [edits](super::candidates) are tried. The one after which the parser
//! gets furthest is kept, the smallest on a tie. It is most often what the author meant, so it also
//! words the error.

use std::cmp::Reverse;

use super::candidates::{Candidate, Candidates, Guess};
use super::explain::{Explainer, open_brackets};
use super::indentation::{Imbalance, imbalances};
use super::patch::{Edit, Patched, add_edit};
use super::probe::{Prober, Stall};
use super::tree::Damage;
use super::{Filler, Grammar, MAX_DEPTH, Role, new_parser, parse_flawless};
use crate::diagnostics::catalogue::errors;
use crate::diagnostics::{Diagnostic, Kind};
use crate::source::{Line, Source, Span};

/// How far past a mistake a repair is tried, in bytes.
const HORIZON: usize = 1500;
/// The same, once the budget is spent: into the next line.
const SHORT_HORIZON: usize = 30;
/// After parsing this many bytes in trials, only whole lines are dropped; after twice as many, recovery stops.
const BUDGET: usize = 1_500_000;
/// What a trial costs however little it parses, in the same unit.
const TRIAL_COST: usize = 30;
/// How many of the places that indentation suggests are tried.
const MOST_IMBALANCES: usize = 4;

#[derive(Default)]
pub struct Repairs {
    pub edits: Vec<Edit>,
    pub damage: Damage,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn repair(source: &Source, grammar: &Grammar) -> Repairs {
    let prober = Prober::new(grammar);
    let mut recovery = Recovery {
        source,
        grammar,
        prober,
        repairs: Repairs::default(),
        context: Vec::new(),
        spent: 0,
        last_reported: None,
    };
    let mut from = 0;
    while let Some(mut stall) = recovery.next_stall(from) {
        let is_too_deep = stall.stack.len() > MAX_DEPTH;
        if is_too_deep || recovery.mend(&mut stall).is_none() {
            let error = if is_too_deep { errors::nested_too_deep(MAX_DEPTH) } else { errors::rest_unchecked() };
            recovery.repairs.diagnostics.push(error.at(Span::new(stall.token)));
            break;
        }
        from = stall.token.end;
    }
    recovery.repairs.damage.lines.sort();
    recovery.repairs
}

struct Recovery<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    prober: Prober,
    repairs: Repairs,
    /// The repairs so far, and edits that cut out finished statements, so that each trial is short.
    context: Vec<Edit>,
    /// What the trials have cost so far.
    spent: usize,
    /// The line of the last error, and whether that was lexical.
    last_reported: Option<(Line, bool)>,
}

impl Recovery<'_> {
    /// Gives nothing if the budget has run out.
    fn mend(&mut self, stall: &mut Stall) -> Option<()> {
        self.forget_finished(stall);
        if self.close_runaway_string(stall) {
            return Some(());
        }
        let explainer = Explainer { source: self.source, grammar: self.grammar, stall: &stall.clone() };
        let lexical = explainer.lexical_error();
        if let Some(stray) = lexical.as_ref().filter(|error| error.span.start as usize == stall.token.start) {
            stall.token = stray.span.range();
            if stray.message.code == errors::stray_character("").code && self.drop_stray(stray) {
                return Some(());
            }
        }
        let mut best = self.best_repair(stall)?;
        if let Guess::Missing(_, blamed) | Guess::Misspelled(_, blamed) = &best.guess
            && self.grammar.blames_refused_token
            && self.source.line(blamed.start as u32) != self.source.line(stall.token.start as u32)
        {
            best.guess = Guess::Unclear;
        }
        let (opener, closer) = self.grammar.brackets[0];
        let changed = [&self.source.text[best.edit.range.clone()], &best.edit.text];
        let is_about_blocks = changed.iter().any(|text| [opener, closer].contains(&text.trim()));
        if lexical.is_none()
            && is_about_blocks
            && !matches!(best.guess, Guess::Misspelled(..))
            && self.follow_indentation(stall)
        {
            return Some(());
        }

        // Mending one line may take several edits, and it is still one mistake.
        let (line, is_lexical) = (self.source.line(stall.gap() as u32), lexical.is_some());
        // The last resort unwinds the file from its end, through lines that were right.
        let is_unwinding = stall.token.is_empty() && self.last_reported.is_some_and(|last| line < last.0);
        let is_new = self.last_reported.is_none_or(|last| last.0 != line || (is_lexical && !last.1));
        if is_new && !is_unwinding && !stall.token_is_added {
            let error = lexical
                .unwrap_or_else(|| explainer.syntax_error(&best.guess, &self.fillers_that_fit(stall, &best.guess)));
            self.report(error);
            self.last_reported = Some((line, is_lexical));
        }
        add_edit(&mut self.context, best.edit.clone());
        self.keep(best.edit);
        Some(())
    }

    /// A run of stray characters is one mistake.
    fn report(&mut self, error: Diagnostic) {
        match self.repairs.diagnostics.last_mut() {
            Some(last)
                if last.span.end == error.span.start
                    && last.message.code == error.message.code
                    && error.kind() == Kind::Lexical =>
            {
                last.span.end = error.span.end;
            }
            _ => self.repairs.diagnostics.push(error),
        }
    }

    /// Tries `edit`, and gives where the parser then stalls, if that is no later than the line of `offset`.
    fn stall_up_to_line(&mut self, edit: &Edit, offset: usize) -> Option<Stall> {
        let line_end = self.source.line_end(offset);
        self.trial(self.context.clone(), edit, line_end).filter(|next| !next.token.is_empty() || next.token_is_added)
    }

    /// Drops a stray character without calling its line damaged, if nothing else is wrong with that but more of them.
    fn drop_stray(&mut self, stray: &Diagnostic) -> bool {
        let edit = Edit::new(stray.span.range(), "");
        // What is between another language's quotes is not code, and a word without its capital is another word.
        let changes_meaning =
            self.source.slice(stray.span).starts_with(|c: char| "\"'".contains(c) || c.is_ascii_uppercase());
        let is_harmless = self.grammar.drops_strays
            && !changes_meaning
            && self.spent < BUDGET
            && self
                .stall_up_to_line(&edit, edit.range.start)
                .is_none_or(|next| !(self.grammar.starts_token)(&self.source.text[next.token.start..]));
        if is_harmless {
            self.report(stray.clone());
            add_edit(&mut self.context, edit.clone());
            add_edit(&mut self.repairs.edits, edit);
        }
        is_harmless
    }

    fn close_runaway_string(&mut self, stall: &Stall) -> bool {
        let edit = Candidates { source: self.source, grammar: self.grammar, stall }.of_runaway_string();
        let Some(edit) = edit.filter(|edit| self.stall_up_to_line(edit, stall.token.start).is_none()) else {
            return false;
        };
        self.report(errors::unclosed_string().at(Span::new(edit.range.clone())));
        add_edit(&mut self.context, edit.clone());
        self.keep(edit);
        true
    }

    fn keep(&mut self, edit: Edit) {
        let damage = &mut self.repairs.damage;
        let changed = [self.source.text[edit.range.clone()].to_lowercase(), edit.text.clone()];
        damage.to_blocks |= self.grammar.block_words.iter().any(|word| changed.iter().any(|text| text.contains(word)));
        damage.edits.push(Span::new(edit.range.clone()));
        damage.lines.push(self.source.whole_lines(Span::new(edit.range.clone())));
        add_edit(&mut self.repairs.edits, edit);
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
            let end = self.source.line_end(from + reach);
            let is_whole = end == self.source.text.len();
            // Most files have one mistake, and a parse without the log is several times as fast.
            if is_whole && reach > HORIZON && !context.is_empty() && self.is_mended() {
                return None;
            }
            let stall = self.probe(&context, end);
            if stall.is_some() || is_whole {
                return stall;
            }
            reach *= 64;
        }
    }

    fn is_mended(&self) -> bool {
        let rest = Patched::new(&self.source.text, &self.context, self.source.text.len());
        parse_flawless(&mut new_parser(self.grammar), &rest.text).is_some()
    }

    fn forget_finished(&mut self, stall: &Stall) {
        let line_start = self.source.line_span(self.source.line(stall.gap() as u32)).start as usize;
        let recent = line_start.max(stall.gap().saturating_sub(HORIZON));
        if line_start > stall.accepted_end() + HORIZON {
            // Comments.
            add_edit(&mut self.context, Edit::new(stall.accepted_end()..line_start, "\n"));
        }
        let starts = std::iter::once(0).chain(stall.stack.iter().map(|held| held.range.end));
        for (start, held) in
            starts.zip(&stall.stack).filter(|(_, held)| held.is_repetition() && held.range.end <= recent)
        {
            // Text that a repair added at its end is part of what goes.
            self.context.retain(|edit| !(edit.range.is_empty() && edit.range.start == held.range.end));
            add_edit(&mut self.context, Edit::new(start..held.range.end, ""));
        }
    }

    fn trial(&mut self, mut edits: Vec<Edit>, edit: &Edit, end: usize) -> Option<Stall> {
        add_edit(&mut edits, edit.clone());
        let before = self.prober.spent;
        let stall = self.probe(&edits, end);
        self.spent += TRIAL_COST + self.prober.spent - before;
        stall
    }

    /// At the end of the file there is no further to get, so there progress is closing something.
    fn progress(&self, stall: &Stall) -> (usize, Reverse<usize>) {
        (stall.token.start, Reverse(if stall.token.is_empty() { open_brackets(self.grammar, stall).len() } else { 0 }))
    }

    fn best_repair(&mut self, stall: &Stall) -> Option<Candidate> {
        let candidates = Candidates { source: self.source, grammar: self.grammar, stall };
        let (small, horizon) =
            if self.spent < BUDGET { (candidates.of_tokens(), HORIZON) } else { (Vec::new(), SHORT_HORIZON) };
        let end = self.source.line_end(stall.token.end + horizon);
        let (mut furthest, mut best) = (self.progress(stall), None);
        // An unclosed literal is a mistake for certain, however near the next one is.
        let line_end = self.source.line_end(stall.gap());
        let mut closings = Vec::from_iter(candidates.of_unclosed_literal());
        if let Some(at) = closings.iter().position(|closing| {
            self.trial(self.context.clone(), &closing.edit, end)
                .is_none_or(|next| !next.token_is_added && next.token.start > line_end.max(stall.token.start))
        }) {
            return Some(closings.swap_remove(at));
        }
        for candidate in closings.into_iter().chain(small).chain(candidates.of_lines()) {
            if self.spent > 2 * BUDGET {
                return None;
            }
            match self.trial(self.context.clone(), &candidate.edit, end) {
                None => return Some(candidate),
                Some(next) if !next.token_is_added && self.progress(&next) > furthest => {
                    (furthest, best) = (self.progress(&next), Some(candidate));
                }
                Some(_) => {}
            }
        }
        best.or_else(|| candidates.last_resort())
    }

    /// Opens or closes a block where the indentation says, if the parser then gets past `stall`.
    fn follow_indentation(&mut self, stall: &Stall) -> bool {
        let (opener, closer) = self.grammar.brackets[0];
        let end = self.source.line_end(stall.token.end + HORIZON);
        for imbalance in imbalances(self.source, self.grammar, stall.token.end).into_iter().take(MOST_IMBALANCES) {
            let (at, word) = match imbalance {
                Imbalance::Unclosed { at, .. } => (at, closer),
                Imbalance::Unopened { at, .. } => (at, opener),
            };
            let edit = Edit::new(at..at, word);
            if self.spent > BUDGET || self.repairs.edits.contains(&edit) {
                continue;
            }
            let next = self.trial(self.repairs.edits.clone(), &edit, end);
            if next.is_none_or(|next| !next.token_is_added && self.progress(&next) > self.progress(stall)) {
                let explainer = Explainer { source: self.source, grammar: self.grammar, stall };
                self.repairs.diagnostics.push(explainer.imbalance(&imbalance));
                self.keep(edit);
                self.context.clone_from(&self.repairs.edits);
                return true;
            }
        }
        false
    }

    /// What the parser would take in place of the refused token, when the repair does not tell.
    fn fillers_that_fit(&mut self, stall: &Stall, guess: &Guess) -> Vec<Filler> {
        if !matches!(guess, Guess::Unclear) {
            return Vec::new();
        }
        let fillers = self.grammar.fillers;
        let is_thrifty = self.spent > BUDGET;
        let is_worth_trying = |filler: &Filler| !is_thrifty || filler.role != Role::Opener;
        let fits = |filler: &Filler| {
            let next = self.trial(self.context.clone(), &Edit::new(stall.token.clone(), filler.text), stall.token.end);
            next.is_none_or(|next| !next.token_is_added)
        };
        fillers.iter().copied().filter(is_worth_trying).filter(fits).collect()
    }
}
