//! Finds the first token that the grammar refuses, and what the parser held at that moment.
//!
//! A tree with errors tells neither, so this replays the parser's log. The log is not a stable
//! interface: the test below fails if a new tree-sitter words it differently. The grammars have no
//! conflicts, so there is one stack to follow.

use std::ops::{ControlFlow, Range};
use std::sync::{Arc, Mutex};

use tree_sitter::{LogType, ParseOptions, ParseState, Parser};

use super::patch::Patched;
use super::{Grammar, MAX_DEPTH, new_parser};

const CHUNK: usize = 8;
/// About how many bytes are copied or searched in the time that one is parsed with the log on.
const COPIED_PER_PARSED: usize = 200;
/// No rule that may nest deeply has 8 parts, so a taller stack is past a limit, and the rest need not be read.
const TALLEST_STACK: usize = 8 * MAX_DEPTH;

/// Where parsing stopped. Ranges are in the original text.
#[derive(Clone, Debug)]
pub struct Stall {
    /// The refused token. It is empty at the end of the text.
    pub token: Range<usize>,
    /// Whether that token came from an edit.
    pub token_is_added: bool,
    pub symbol: String,
    /// The last token accepted, unless a line break has since ended its statement.
    pub previous: Option<Held>,
    pub stack: Vec<Held>,
}

impl Stall {
    /// Where something missing would go: right after the last token, even if the refused one is on a later line.
    pub fn gap(&self) -> usize {
        self.previous.as_ref().map_or(self.token.start, |previous| previous.range.end.min(self.token.start))
    }

    /// Where the parser's input ends, blanks and comments aside.
    pub fn accepted_end(&self) -> usize {
        self.stack.last().map_or(0, |held| held.range.end)
    }
}

/// A token or a finished rule on the parser's stack.
#[derive(Clone, Debug)]
pub struct Held {
    pub symbol: String,
    pub range: Range<usize>,
}

impl Held {
    /// Whether this is a finished `repeat(…)`, without which the rest parses just the same.
    pub fn is_repetition(&self) -> bool {
        self.symbol.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with("_repeat")
    }
}

pub struct Prober {
    parser: Parser,
    replay: Arc<Mutex<Replay>>,
    keywords: &'static [&'static str],
    /// Bytes parsed so far, which is what recovery costs.
    pub spent: usize,
}

impl Prober {
    pub fn new(grammar: &Grammar) -> Prober {
        let mut parser = new_parser(grammar);
        let replay = Arc::new(Mutex::new(Replay::default()));
        let listener = Arc::clone(&replay);
        parser.set_logger(Some(Box::new(move |kind, line| {
            if kind == LogType::Parse {
                listener.lock().unwrap().follow(line);
            }
        })));
        Prober { parser, replay, keywords: grammar.keywords, spent: 0 }
    }

    /// Parses `patched`, and returns nothing if all of it is a program.
    pub fn probe(&mut self, patched: &Patched) -> Option<Stall> {
        let text = &patched.text;
        *self.replay.lock().unwrap() = Replay::default();
        // The text is handed over a little at a time, so that it can end as soon as the parser has stalled.
        let is_stalled = || self.replay.lock().unwrap().stalled;
        let mut handed_over = 0;
        let mut read = |offset: usize, _| {
            if !is_stalled() {
                handed_over = handed_over.max(text.ceil_char_boundary((offset + CHUNK).min(text.len())));
            }
            text.as_bytes().get(offset..handed_over).unwrap_or_default()
        };
        let mut progress =
            |_: &ParseState| if is_stalled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        self.parser.reset();
        self.parser.parse_with_options(&mut read, None, Some(ParseOptions::new().progress_callback(&mut progress)));
        let mut replay = std::mem::take(&mut *self.replay.lock().unwrap());
        // The refused token counts too, and so does copying a line: either may be most of the file.
        self.spent += handed_over + text.len() / COPIED_PER_PARSED;
        if !replay.stalled {
            return None;
        }
        // The log counts the blanks before a token as part of it.
        let trim = |range: Range<usize>| {
            let end = range.end.min(text.len());
            end - text[range.start.min(end)..end].trim_start_matches(is_blank).len()..end
        };
        let mut token = trim(replay.position..replay.position + replay.lookahead_size);
        if token.is_empty() {
            let next = trim(replay.position..text.len());
            token = next.start..text.ceil_char_boundary(next.end.min(next.start + 1));
        }
        // Where a keyword of several words does not belong, the lexer takes its first word for a name.
        if let Some(word) = replay.previous.as_ref().map(|previous| trim(previous.range.clone()))
            && let Some(phrase) = self.phrase_at(&text[word.start..]).filter(|phrase| phrase.len() > word.len())
        {
            token = word.start..word.start + phrase.len();
            replay.stack.retain(|held| held.range.end <= word.start);
            (replay.lookahead, replay.previous) = (phrase.to_owned(), replay.before_previous.take());
        }
        let locate = |held: Held| Held { range: patched.original(trim(held.range)), ..held };
        Some(Stall {
            token_is_added: patched.is_added(token.start),
            token: patched.original(token),
            symbol: replay.lookahead,
            previous: replay.previous.map(locate),
            stack: replay.stack.into_iter().map(locate).collect(),
        })
    }

    fn phrase_at(&self, text: &str) -> Option<&'static str> {
        let ends_word = |rest: &str| !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
        self.keywords
            .iter()
            .copied()
            .rfind(|keyword| keyword.contains(' ') && text.strip_prefix(keyword).is_some_and(ends_word))
    }
}

/// `BLANK` of the grammars' common/rules.js.
pub fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t'..='\r' | '\u{A0}' | '\u{2000}'..='\u{200D}' | '\u{202F}' | '\u{2060}' | '\u{FEFF}')
}

#[derive(Default)]
struct Replay {
    stack: Vec<Held>,
    previous: Option<Held>,
    before_previous: Option<Held>,
    position: usize,
    lookahead: String,
    lookahead_size: usize,
    stalled: bool,
}

impl Replay {
    fn follow(&mut self, line: &str) {
        if self.stalled {
            return;
        }
        if let Some((symbol, size)) = fields(line, "lexed_lookahead sym:", ", size:") {
            symbol.clone_into(&mut self.lookahead);
            self.lookahead_size = size;
            self.stalled = self.stack.len() > TALLEST_STACK;
        } else if let Some((symbol, children)) = fields(line, "reduce sym:", ", child_count:") {
            let first = self.stack.len().saturating_sub(children);
            let start = self.stack.get(first).map_or(self.position, |held| held.range.start);
            let end = self.stack.drain(first..).next_back().map_or(start, |held| held.range.end);
            self.stack.push(Held { symbol: symbol.to_owned(), range: start..end });
        } else if line.starts_with("shift") {
            let range = self.position..self.position + self.lookahead_size;
            self.position = range.end;
            if line != "shift_extra" {
                let token = Held { symbol: self.lookahead.clone(), range };
                self.before_previous = self.previous.take();
                self.previous = Some(token.clone()).filter(|token| !token.range.is_empty());
                self.stack.push(token);
            }
        } else if line.starts_with("detect_error") {
            self.stalled = true;
        }
    }
}

fn fields<'a>(line: &'a str, before_symbol: &str, before_number: &str) -> Option<(&'a str, usize)> {
    let (symbol, number) = line.strip_prefix(before_symbol)?.rsplit_once(before_number)?;
    Some((symbol, number.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_log_still_tells_the_token_and_the_stack() {
        let mut prober = Prober::new(&crate::lang::Language::CraftCode.grammar());
        assert!(prober.probe(&Patched::unchanged("cartel(1)")).is_none());

        let text = "x++; y++; z++; puerta /* ñ */ cartel(1 + ) muro";
        let stall = prober.probe(&Patched::unchanged(text)).unwrap();
        assert_eq!(&text[stall.token], ")");
        assert_eq!(&text[stall.previous.unwrap().range], "+");
        assert!(stall.stack[0].is_repetition());
        let held: Vec<&str> = stall.stack.into_iter().map(|held| &text[held.range]).collect();
        assert_eq!(held, ["x++; y++; z++;", "puerta", "cartel", "(", "1", "+"]);
    }

    #[test]
    fn a_long_refused_token_is_paid_for_and_a_tall_stack_is_not_followed() {
        let mut prober = Prober::new(&crate::lang::Language::CraftCode.grammar());
        prober.probe(&Patched::unchanged(&"§".repeat(5000))).unwrap();
        assert!(prober.spent >= 10_000);

        let stall = prober.probe(&Patched::unchanged(&format!("x = {}", "(".repeat(2 * TALLEST_STACK)))).unwrap();
        assert_eq!(stall.stack.len(), TALLEST_STACK + 1);
    }
}
