//! How large and how deep a program may be.

use std::ops::Range;

/// How deep a tree may be. Every later phase recurses over it.
pub const MAX_DEPTH: usize = 12_000;
/// How many statements may be one inside another. Some analyses look at a body once for each statement around it.
pub const MAX_STATEMENT_DEPTH: usize = 500;
/// How many words and signs a source may have. The parser takes hundreds of bytes for each, before any depth is known.
pub const MAX_PIECES: usize = 2_000_000;

/// The first character of the word or sign that passes [`MAX_PIECES`].
pub fn first_excess(text: &str) -> Option<Range<usize>> {
    if text.len() <= MAX_PIECES {
        return None;
    }
    let mut is_in_word = false;
    let mut starts_piece = |c: char| {
        let was_in_word = std::mem::replace(&mut is_in_word, c.is_alphanumeric() || c == '_');
        !(c.is_whitespace() || (was_in_word && is_in_word))
    };
    text.char_indices().filter(|&(_, c)| starts_piece(c)).nth(MAX_PIECES).map(|(at, c)| at..at + c.len_utf8())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_counts_once_and_a_blank_not_at_all() {
        let full = "año_2 += 10\n".repeat(MAX_PIECES / 4);
        assert_eq!(first_excess(&full), None);
        assert_eq!(first_excess(&format!("{full} ñu")), Some(full.len() + 1..full.len() + 3));
    }
}
