//! Hands out a source's comments and blank lines to the statements that they belong to.

use crate::ir::{Block, Note, Stmt, StmtKind, Trivia};
use crate::source::{Source, Span};
use crate::syntax::{Node, Tree};

pub struct Comments<'t> {
    source: &'t Source,
    spans: Vec<Span>,
}

/// How far a walk has got: the comments before this offset are taken.
#[derive(Clone, Copy, Default)]
pub struct Cursor(pub u32);

impl<'t> Comments<'t> {
    pub fn new(source: &'t Source, tree: &Tree) -> Comments<'t> {
        Comments { source, spans: tree.extras().map(|(_, span)| span).collect() }
    }

    /// Takes the comments up to `offset`, and the blank lines before each and before `offset`.
    pub fn above(&self, cursor: &mut Cursor, offset: u32) -> Trivia {
        let mut above = self.take(cursor, offset);
        above.extend(self.blank_before(offset));
        Trivia { above, beside: None }
    }

    /// Takes what is left within a finished statement, and the comment that ends its last line.
    pub fn finish(&self, cursor: &mut Cursor, end: u32, trivia: &mut Trivia) {
        trivia.above.extend(self.take(cursor, end));
        let Some(&next) = self.spans.get(self.first_from(cursor.0)) else { return };
        let gap = &self.source.text[end as usize..next.start as usize];
        if gap.chars().all(|c| matches!(c, ' ' | '\t' | ';' | ',' | '\\')) && !self.source.slice(next).contains('\n') {
            trivia.beside = comment_lines(self.source.slice(next)).pop();
            cursor.0 = next.end;
        }
    }

    /// The comments at the top of a file that a blank line sets apart from the code at `offset`.
    pub fn preamble(&self, cursor: &mut Cursor, offset: u32) -> Trivia {
        let starts = self.spans.iter().map(|span| span.start).take_while(|&start| start < offset).chain([offset]);
        let end = starts.filter(|&start| self.blank_before(start).is_some()).last().unwrap_or(0);
        Trivia { above: self.take(cursor, end), beside: None }
    }

    /// All the comments above, within and beside `span`.
    pub fn around(&self, cursor: &mut Cursor, span: Span) -> Trivia {
        let mut trivia = self.above(cursor, span.start);
        self.finish(cursor, span.end, &mut trivia);
        trivia
    }

    /// The comments above and beside a routine. Those within it are for its own statements.
    pub fn outside(&self, cursor: &mut Cursor, span: Span) -> Trivia {
        let mut trivia = self.above(cursor, span.start);
        *cursor = Cursor(span.end);
        self.finish(cursor, span.end, &mut trivia);
        trivia
    }

    /// A statement for the comments that are left before `end`, if there are any.
    pub fn closing(&self, cursor: &mut Cursor, end: u32) -> Option<Stmt> {
        let trivia = self.above(cursor, end);
        trivia.has_comments().then(|| Stmt { trivia, ..Stmt::new(self.source.line(end), StmtKind::Nothing) })
    }

    fn first_from(&self, offset: u32) -> usize {
        self.spans.partition_point(|span| span.start < offset)
    }

    fn take(&self, cursor: &mut Cursor, end: u32) -> Vec<Note> {
        let mut notes = Vec::new();
        for span in self.spans[self.first_from(cursor.0)..].iter().take_while(|span| span.start < end) {
            notes.extend(self.blank_before(span.start));
            notes.extend(comment_lines(self.source.slice(*span)).into_iter().map(Note::Comment));
        }
        cursor.0 = cursor.0.max(end);
        notes
    }

    fn blank_before(&self, offset: u32) -> Option<Note> {
        let before = &self.source.text[..offset as usize];
        (before[before.trim_end().len()..].matches('\n').count() > 1).then_some(Note::Blank)
    }
}

/// Marks `out[first..]` as what the statement at `node` became, and gives that its comments.
pub fn attach(trivia: Trivia, node: Node, out: &mut Block, first: usize) {
    if out.len() == first && trivia.has_comments() {
        out.push(Stmt::new(node.line(), StmtKind::Nothing));
    }
    out[first..].iter_mut().filter(|stmt| stmt.span == Span::default()).for_each(|stmt| stmt.span = node.span());
    if let Some(stmt) = out.get_mut(first) {
        stmt.trivia.prepend(trivia);
    }
}

/// A comment's lines, without its markers or the margin of stars that block comments often have.
fn comment_lines(comment: &str) -> Vec<String> {
    let Some(inside) = comment.strip_prefix("/*") else {
        let text = comment.trim_start_matches(if comment.starts_with('-') { '-' } else { '/' });
        return vec![text.strip_prefix(' ').unwrap_or(text).trim_end().to_owned()];
    };
    let inside = inside.strip_suffix("*/").unwrap_or(inside).trim_matches('*').trim();
    let unstar = |line: &str| match line.trim() {
        "*" => String::new(),
        line => line.strip_prefix("* ").unwrap_or(line).to_owned(),
    };
    inside.lines().map(unstar).collect()
}

#[cfg(test)]
mod tests {
    use super::comment_lines;

    #[test]
    fn markers_are_dropped() {
        assert_eq!(comment_lines("///   sangría "), ["  sangría"]);
        assert_eq!(comment_lines("/**\n * uno\n *\n * dos\n */"), ["uno", "", "dos"]);
    }
}
