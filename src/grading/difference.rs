//! Says how an output differs from the one expected, briefly.

use std::time::Duration;

use similar::{ChangeTag, TextDiff};

use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::notices;
use crate::diagnostics::render::printable;
use crate::source::normalise;

const MOST_LINES: usize = 20;
const LONGEST_LINE: usize = 200;

/// Line endings, the way accents are composed, and line breaks at the very end make no difference.
pub fn between(expected: &str, printed: &str, locale: Locale) -> Option<String> {
    let [expected, printed] = [expected, &normalise(printed)].map(|text| format!("{}\n", text.trim_end_matches('\n')));
    (expected != printed).then_some(())?;
    let mut said = format!("{}\n", notices::difference_key().text(locale));
    let difference = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&expected, &printed);
    for change in difference.grouped_ops(1).iter().flatten().flat_map(|op| difference.iter_changes(op)) {
        let (line, number) =
            (change.value().trim_end_matches('\n'), change.new_index().or(change.old_index()).unwrap_or_default() + 1);
        // Blanks at the end of a line would not show.
        let blanks = if change.tag() == ChangeTag::Equal { 0 } else { line.len() - line.trim_end_matches(' ').len() };
        said += &format!("{number:>4} {} {}{}\n", change.tag(), &line[..line.len() - blanks], "·".repeat(blanks));
    }
    Some(said)
}

/// The start of `text`, with nothing in it that a terminal would act on.
pub fn excerpt(text: &str, locale: Locale) -> String {
    let shorten = |line: &str| {
        printable(&line[..line.floor_char_boundary(LONGEST_LINE)]) + if line.len() > LONGEST_LINE { "…" } else { "" }
    };
    let mut lines = Vec::from_iter(text.lines().take(MOST_LINES).map(shorten));
    let left_out = text.lines().count() - lines.len();
    lines.extend((left_out > 0).then(|| notices::more_lines(left_out).text(locale).to_owned()));
    lines.join("\n")
}
