//! A program's text, and positions in it.

mod decode;
pub mod editor;

use std::ops::Range;

pub use decode::{NotText, decode, normalise};

/// The largest source accepted, in bytes. It keeps every offset within a `u32`.
pub const MAX_BYTES: usize = 16 << 20;

/// A line of a source, counted from 1.
pub type Line = u32;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    pub fn through(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }
}

/// Decoded text, in which every line ends in a line feed alone.
pub struct Source {
    /// The file as the user named it.
    pub name: String,
    pub text: String,
    line_starts: Vec<u32>,
}

impl Source {
    pub fn new(name: String, text: String) -> Source {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        let line_starts = std::iter::once(0).chain(after_breaks).collect();
        Source { name, text, line_starts }
    }

    /// The name without its folders, so that generated code does not depend on where it was made.
    pub fn file_name(&self) -> &str {
        self.name.rsplit(std::path::is_separator).next().unwrap_or(&self.name)
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub fn line(&self, offset: u32) -> Line {
        self.line_starts.partition_point(|&start| start <= offset) as Line
    }

    /// The same, and quicker if it is `guess` or the line after.
    pub fn line_near(&self, offset: u32, guess: Line) -> Line {
        let is_right = |line: &Line| self.line_span(*line).start <= offset && offset <= self.line_span(*line).end;
        (guess..=self.line_count()).take(2).find(is_right).unwrap_or_else(|| self.line(offset))
    }

    pub fn line_count(&self) -> Line {
        self.line_starts.len() as Line
    }

    /// The column of `offset`, in code points from 1.
    pub fn column(&self, offset: u32) -> usize {
        let start = self.line_span(self.line(offset)).start;
        self.slice(Span { start, end: offset }).chars().count() + 1
    }

    /// A line without its ending.
    pub fn line_span(&self, line: Line) -> Span {
        let next = self.line_starts.get(line as usize);
        Span { start: self.line_starts[line as usize - 1], end: next.map_or(self.text.len() as u32, |next| next - 1) }
    }

    /// The end of the line that `offset` is on, or of the text if it is past that.
    pub fn line_end(&self, offset: usize) -> usize {
        self.line_span(self.line(offset.min(self.text.len()) as u32)).end as usize
    }

    /// `span` grown to whole lines.
    pub fn whole_lines(&self, span: Span) -> Span {
        self.line_span(self.line(span.start)).through(self.line_span(self.line(span.end)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_code_points() {
        let source = Source::new("a.mcr".into(), "uno\naño = 1\n".into());
        let equals = source.text.find('=').unwrap() as u32;
        assert_eq!((source.line(equals), source.column(equals)), (2, 5));
        assert_eq!(source.slice(source.line_span(2)), "año = 1");
        assert_eq!(source.slice(source.line_span(3)), "");
        for (offset, guess) in (0..=source.text.len() as u32).flat_map(|offset| [1, 2, 3].map(|guess| (offset, guess)))
        {
            assert_eq!(source.line_near(offset, guess), source.line(offset));
        }
    }
}
