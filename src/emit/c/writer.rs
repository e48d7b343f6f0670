//! Writes C a line at a time: indentation, wrapping, comments, and where in the source each line is from.

use super::code::string;
use crate::emit::Purpose;
use crate::emit::listing::{Listing, one_line};
use crate::ir::{Note, Trivia};
use crate::source::Line;

const WIDTH: usize = 100;

#[derive(Default)]
pub struct Writer {
    pub listing: Listing,
    depth: usize,
    /// For a debugger: the source's path as a C string.
    debug_path: Option<String>,
    source_line: Line,
    /// The source line of each block that is open.
    openers: Vec<Line>,
    /// A comment for the end of the next line.
    beside: Option<String>,
}

impl Writer {
    pub fn new(purpose: Purpose) -> Writer {
        let debug_path = if let Purpose::Debug(path) = purpose { Some(string(path)) } else { None };
        Writer { debug_path, ..Writer::default() }
    }

    /// Says where the next lines are from. `fault_line` is for the table, if they can fault.
    pub fn locate(&mut self, line: Line, fault_line: Option<Line>) {
        self.source_line = fault_line.unwrap_or(line);
        self.listing.origin = line;
        if let Some(line) = fault_line.filter(|_| self.debug_path.is_none()) {
            self.listing.attribute(self.listing.lines.len(), line);
        }
    }

    pub fn line(&mut self, code: &str) {
        let indent = "    ".repeat(self.depth);
        let beside = self.beside.take().map(|comment| format!(" /* {comment} */")).unwrap_or_default();
        match self.debug_path.as_ref().filter(|_| (1..=i32::MAX as u32).contains(&self.source_line)) {
            // `__LINE__` must be the source's line all through a statement, so it is not wrapped.
            Some(path) => {
                self.listing.push(format!("#line {} {path}", self.source_line));
                self.listing.push(format!("{indent}{code}{beside}"));
            }
            None => {
                let mut lines = wrap(code, indent.len());
                lines.last_mut().into_iter().for_each(|last| *last += &beside);
                lines.into_iter().for_each(|line| self.listing.push(line));
            }
        }
    }

    /// Says that the next lines are from no statement.
    pub fn leave_source(&mut self) {
        self.listing.origin = 0;
    }

    /// A line that ends by opening a block.
    pub fn open(&mut self, head: &str) {
        self.line(format!("{head} {{").trim_start());
        self.indent();
    }

    pub fn close(&mut self, tail: &str) {
        self.outdent();
        self.line(&format!("}}{tail}"));
    }

    /// `} else {`
    pub fn reopen(&mut self, middle: &str, condition_line: Option<Line>) {
        self.outdent();
        let opener = self.listing.origin;
        self.listing.origin = condition_line.unwrap_or(opener);
        self.line(&format!("}} {middle} {{"));
        self.listing.origin = opener;
        self.indent();
    }

    pub fn indent(&mut self) {
        self.openers.push(self.listing.origin);
        self.depth += 1;
    }

    pub fn outdent(&mut self) {
        self.listing.origin = self.openers.pop().unwrap_or_default();
        self.depth -= 1;
    }

    pub fn trivia(&mut self, trivia: &Trivia) {
        let origin = std::mem::take(&mut self.listing.origin);
        for (position, paragraph) in trivia.above.split(|note| *note == Note::Blank).enumerate() {
            if position > 0 {
                self.listing.blank();
            }
            let lines = paragraph
                .iter()
                .filter_map(|note| if let Note::Comment(text) = note { Some(text.as_str()) } else { None });
            self.comment(&lines.collect::<Vec<_>>());
        }
        self.listing.origin = origin;
        self.beside = trivia.beside.as_deref().map(harmless).or(self.beside.take());
    }

    pub fn comment(&mut self, lines: &[&str]) {
        for (position, text) in lines.iter().enumerate() {
            let open = if position == 0 { "/*" } else { " *" };
            let close = if position + 1 == lines.len() { " */" } else { "" };
            let line = format!("{}{open} {}{close}", "    ".repeat(self.depth), harmless(text));
            self.listing.push(line.trim_end().to_owned());
        }
    }
}

/// A user's text, with nothing that would end a comment, start one, or be a trigraph.
fn harmless(text: &str) -> String {
    let mut safe = String::new();
    for letter in one_line(text).chars() {
        if matches!((safe.chars().next_back(), letter), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            safe.push(' ');
        }
        safe.push(letter);
    }
    safe
}

/// Breaks a long line after commas and logical operators, the least nested first.
fn wrap(code: &str, indent: usize) -> Vec<String> {
    let breaks = break_points(code);
    let (mut lines, mut start, mut next) = (Vec::new(), 0, 0);
    loop {
        let margin = indent + if lines.is_empty() { 0 } else { 8 };
        let limit = start + WIDTH.saturating_sub(margin).max(WIDTH / 2);
        let fitting = breaks[next..].iter().take_while(|&&(offset, _)| offset <= limit).count();
        // A break too near the start would leave most of the line empty.
        let worthwhile = (next..next + fitting).filter(|&at| breaks[at].0 - start > WIDTH / 4);
        let best = worthwhile.rev().min_by_key(|&at| breaks[at].1).unwrap_or(next + fitting);
        let end = breaks.get(best).filter(|_| code.len() > limit).map_or(code.len(), |&(offset, _)| offset);
        lines.push(format!("{}{}", " ".repeat(margin), code[start..end].trim_end()));
        if end == code.len() {
            return lines;
        }
        (start, next) = (end, best + 1);
    }
}

/// Each offset at which a line may start, and how deep in brackets it is.
fn break_points(code: &str) -> Vec<(usize, usize)> {
    let (mut points, mut depth, mut quote, mut is_escaped) = (Vec::new(), 0_usize, None, false);
    for (offset, letter) in code.char_indices() {
        match (quote, letter) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = (letter != open).then_some(open),
            (None, '"' | '\'') => quote = Some(letter),
            (None, '(' | '{') => depth += 1,
            (None, ')' | '}') => depth = depth.saturating_sub(1),
            (None, ' ') if [",", "&&", "||"].iter().any(|end| code[..offset].ends_with(end)) => {
                points.push((offset + 1, depth))
            }
            _ => {}
        }
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_between_arguments_and_never_in_a_string() {
        let long = format!("text(\"{}\")", "a, ".repeat(25));
        let lines = wrap(&format!("say({long}, f(1, 2), {long});"), 0);
        assert_eq!(lines, [format!("say({long}, f(1, 2),"), format!("        {long});")]);
    }
}
