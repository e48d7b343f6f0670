//! A text as an editor holds it. There, accents may be apart from their letters, and columns count UTF-16 units.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Line, Source, normalise};

/// Both are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// For each line that is not ASCII, each place between two letters: its bytes into our line, and its column in the editor's.
pub struct Positions(HashMap<Line, Vec<(u32, u32)>>);

impl Positions {
    pub fn new(name: String, text: &str) -> (Source, Positions) {
        let unified = text.replace("\r\n", "\n");
        let lines = (1..).zip(unified.split(['\n', '\r'])).filter(|(_, line)| !line.is_ascii());
        (Source::new(name, normalise(text)), Positions(lines.map(|(number, line)| (number, stops(line))).collect()))
    }

    pub fn position(&self, source: &Source, offset: u32) -> Position {
        let line = source.line(offset);
        let bytes = offset - source.line_span(line).start;
        let column =
            self.0.get(&line).map_or(bytes, |stops| stops[stops.partition_point(|stop| stop.0 <= bytes) - 1].1);
        Position { line: line - 1, column }
    }

    /// A position past the end of its line, or of the text, is that end.
    pub fn offset(&self, source: &Source, Position { line, column }: Position) -> u32 {
        if line >= source.line_count() {
            return source.text.len() as u32;
        }
        let span = source.line_span(line + 1);
        let bytes =
            self.0.get(&(line + 1)).map_or(column, |stops| stops[stops.partition_point(|stop| stop.1 <= column) - 1].0);
        source.text.floor_char_boundary(span.start.saturating_add(bytes).min(span.end) as usize) as u32
    }
}

fn stops(line: &str) -> Vec<(u32, u32)> {
    // Korean vowels and final consonants compose as accents do.
    let joins = |c: char| is_combining_mark(c) || ('\u{1160}'..='\u{11FF}').contains(&c);
    let (letters, mut stops, mut last) = (Vec::from_iter(line.chars()), vec![(0, 0)], (0, 0));
    for cluster in letters.chunk_by(|_, &next| joins(next)) {
        last.0 += cluster.iter().copied().nfc().map(char::len_utf8).sum::<usize>() as u32;
        last.1 += cluster.iter().map(|c| c.len_utf16()).sum::<usize>() as u32;
        stops.push(last);
    }
    stops
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_are_those_of_the_editors_own_text() {
        let (source, positions) = Positions::new(String::new(), "a\r\né😀n\u{303}x\rz");
        for (letter, line, column) in [('😀', 1, 1), ('ñ', 1, 3), ('x', 1, 5), ('z', 2, 0)] {
            let offset = source.text.find(letter).unwrap() as u32;
            assert_eq!(positions.position(&source, offset), Position { line, column });
            assert_eq!(positions.offset(&source, Position { line, column }), offset);
        }
        assert_eq!(positions.offset(&source, Position { line: 0, column: u32::MAX }), 1);
    }
}
