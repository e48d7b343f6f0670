//! Putting a user's text in HTML or SVG.

use crate::diagnostics::render::visible;

/// `text` as the content of an element or of a quoted attribute.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(visible(text)).into_owned()
}

/// At most `most` characters of `text`.
pub fn shortened(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
