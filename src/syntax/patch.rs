//! Text with edits applied, which remembers where each byte came from.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl Edit {
    /// Blanks go around the new text, so that it never fuses with its neighbours.
    pub fn new(range: Range<usize>, text: &str) -> Edit {
        Edit { range, text: format!(" {text} ") }
    }
}

/// Adds `edit` to a sorted list, in place of the edits that it covers.
pub fn add_edit(edits: &mut Vec<Edit>, mut edit: Edit) {
    let first = edits.partition_point(|old| old.range.end <= edit.range.start);
    let count = edits[first..].partition_point(|old| old.range.start < edit.range.end);
    for old in edits.drain(first..first + count) {
        edit.range = edit.range.start.min(old.range.start)..edit.range.end.max(old.range.end);
    }
    edits.insert(first, edit);
}

pub struct Patched {
    pub text: String,
    /// For each edit: its place in `text`, and in the original.
    seams: Vec<(Range<usize>, Range<usize>)>,
}

impl Patched {
    pub fn unchanged(text: &str) -> Patched {
        Patched::new(text, &[], text.len())
    }

    /// `original` up to `end`, with the sorted `edits` applied.
    pub fn new(original: &str, edits: &[Edit], end: usize) -> Patched {
        let mut text = String::new();
        let mut seams = Vec::with_capacity(edits.len());
        let mut copied = 0;
        for edit in edits {
            text += &original[copied..edit.range.start];
            seams.push((text.len()..text.len() + edit.text.len(), edit.range.clone()));
            text += &edit.text;
            copied = edit.range.end;
        }
        text += &original[copied..end.max(copied)];
        Patched { text, seams }
    }

    /// Where `range` was in the original. Added text maps to what it replaced.
    pub fn original(&self, range: Range<usize>) -> Range<usize> {
        let start = self.original_offset(range.start, |replaced| replaced.start);
        start..self.original_offset(range.end, |replaced| replaced.end).max(start)
    }

    /// Whether the byte at `offset` was added by an edit.
    pub fn is_added(&self, offset: usize) -> bool {
        self.seam_before(offset + 1).is_some_and(|(added, _)| added.contains(&offset))
    }

    fn seam_before(&self, offset: usize) -> Option<&(Range<usize>, Range<usize>)> {
        self.seams[..self.seams.partition_point(|(added, _)| added.start < offset)].last()
    }

    fn original_offset(&self, offset: usize, inside: fn(&Range<usize>) -> usize) -> usize {
        match self.seam_before(offset) {
            None => offset,
            Some((added, replaced)) if offset < added.end => inside(replaced),
            Some((added, replaced)) => replaced.end + (offset - added.end),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_survive_edits() {
        let mut edits = Vec::new();
        add_edit(&mut edits, Edit::new(4..7, "2"));
        add_edit(&mut edits, Edit::new(3..3, "+"));
        let patched = Patched::new("uno dos tres", &edits, 12);
        assert_eq!(patched.text, "uno +   2  tres");
        assert_eq!(patched.original(0..3), 0..3);
        assert_eq!(patched.original(4..5), 3..3);
        assert_eq!(patched.original(8..9), 4..7);
        assert_eq!(patched.original(11..15), 8..12);
    }
}
