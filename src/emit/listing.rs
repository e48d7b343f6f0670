//! A writer of lines that puts the author's comments and paragraphs back, and keeps the table of fault lines.

use crate::diagnostics::render::is_control;
use crate::source::Line;

/// The program's own part of a generated file.
#[derive(Default)]
pub struct Excerpt {
    /// Counted from 0.
    pub lines: std::ops::Range<usize>,
    /// The source line of each that has one.
    pub origins: Vec<(usize, Line)>,
}

#[derive(Default)]
pub struct Listing {
    pub lines: Vec<String>,
    /// From each of these lines of the listing on, a fault belongs to this line of the source.
    fault_lines: Vec<(usize, Line)>,
    wants_blank: bool,
    /// The source line that the next lines are from, or 0.
    pub origin: Line,
    origins: Vec<(usize, Line)>,
}

impl Listing {
    /// A paragraph break. It is dropped at the start and the end of a block, and never doubled.
    pub fn blank(&mut self) {
        self.wants_blank = true;
    }

    pub fn push(&mut self, line: String) {
        let opens = |last: &String| last.split(" /").any(|code| code.ends_with('{'));
        let is_inside = self.lines.last().is_some_and(|last| !opens(last)) && !line.trim_start().starts_with('}');
        if std::mem::take(&mut self.wants_blank) && is_inside {
            self.lines.push(String::new());
        }
        self.origins.extend((self.origin != 0).then_some((self.lines.len(), self.origin)));
        self.lines.push(line);
    }

    /// Says that the line at `index`, and those after it, come from `source_line`.
    pub fn attribute(&mut self, index: usize, source_line: Line) {
        // Line 0 is that of code which blames its caller.
        if source_line != 0 && self.fault_lines.last().is_none_or(|&(_, last)| last != source_line) {
            self.fault_lines.push((index + 1, source_line));
        }
    }

    pub fn move_origin(&mut self, index: usize, origin: Line) {
        self.origins
            .iter_mut()
            .rev()
            .take_while(|entry| entry.0 >= index)
            .filter(|entry| entry.0 == index)
            .for_each(|entry| entry.1 = origin);
    }

    /// Adds text as it is, as a paragraph.
    pub fn push_text(&mut self, text: &str, indent: &str) {
        self.lines.extend(std::mem::take(&mut self.wants_blank).then(String::new));
        self.lines
            .extend(text.lines().map(|line| if line.is_empty() { String::new() } else { format!("{indent}{line}") }));
    }

    pub fn append(&mut self, other: Listing) {
        self.lines.extend(std::mem::take(&mut self.wants_blank).then(String::new));
        self.fault_lines.extend(other.fault_lines.iter().map(|&(line, source)| (line + self.lines.len(), source)));
        self.origins.extend(other.origins.iter().map(|&(line, source)| (line + self.lines.len(), source)));
        self.lines.extend(other.lines);
    }

    /// The lines in `range`, which are the program's own.
    pub fn excerpt(&self, range: std::ops::Range<usize>) -> Excerpt {
        Excerpt { lines: range, origins: self.origins.clone() }
    }

    pub fn into_text(self) -> String {
        self.lines.join("\n") + "\n"
    }

    /// The table as rows of `open generated, source close`, a few to a line.
    pub fn fault_table(&self, [open, close]: [char; 2]) -> Vec<String> {
        let entry = |(generated, source): &(usize, Line)| format!("{open}{generated}, {source}{close},");
        self.fault_lines.chunks(8).map(|row| row.iter().map(entry).collect::<Vec<_>>().join(" ")).collect()
    }
}

/// A user's text on one line, with nothing in it that a compiler or a terminal would act on.
pub fn one_line(text: &str) -> String {
    let safe = |c: char| if is_control(c) && c != '\t' { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(safe).collect()
}
