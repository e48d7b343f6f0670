//! Puts a runtime's fault messages in the user's language.
//!
//! The runtimes are ordinary source files, written with English messages. A string in them is a message
//! if the catalogue has it, whatever fills its gaps: `{index}` in Rust, `%d` in C.

use std::collections::HashMap;

use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::faults::FAULTS;

pub fn translate(runtime: String, locale: Locale) -> String {
    if locale == Locale::English {
        return runtime;
    }
    let in_spanish: HashMap<_, _> = FAULTS.iter().map(|fault| (escaped(fault.english), fault.spanish)).collect();
    let (mut translated, mut copied) = (String::new(), 0);
    for literal in string_literals(&runtime) {
        let (pattern, gaps) = without_gaps(literal);
        let Some(spanish) = in_spanish.get(&pattern) else { continue };
        let start = literal.as_ptr().addr() - runtime.as_ptr().addr();
        translated += &runtime[copied..start];
        translated.extend(escaped(spanish).split("{}").zip(gaps.into_iter().chain([""])).flat_map(<[_; 2]>::from));
        copied = start + literal.len();
    }
    translated + &runtime[copied..]
}

fn escaped(text: &str) -> String {
    text.replace('"', "\\\"")
}

/// What is between the quotes of each string, on lines that are not comments.
pub fn string_literals(code: &str) -> Vec<&str> {
    let mut literals = Vec::new();
    for line in code.lines().filter(|line| !line.trim_start().starts_with(['/', '*'])) {
        let quotes: Vec<usize> =
            line.match_indices('"').map(|(at, _)| at).filter(|&at| !line[..at].ends_with('\\')).collect();
        literals.extend(quotes.chunks_exact(2).map(|pair| &line[pair[0] + 1..pair[1]]));
    }
    literals
}

/// `literal` with `{}` for each gap, and the gaps as they were written.
fn without_gaps(literal: &str) -> (String, Vec<&str>) {
    let (mut pattern, mut gaps, mut rest) = (String::new(), Vec::new(), literal);
    while let Some(start) = rest.find(['{', '%']) {
        let gap = &rest[start..];
        let length = if gap.starts_with('%') {
            gap.ceil_char_boundary(2)
        } else {
            gap.find('}').map_or(gap.len(), |end| end + 1)
        };
        pattern = pattern + &rest[..start] + "{}";
        gaps.push(&gap[..length]);
        rest = &gap[length..];
    }
    (pattern + rest, gaps)
}

#[cfg(test)]
pub fn assert_catalogued(literal: &str) {
    let pattern = without_gaps(literal).0;
    assert!(FAULTS.iter().any(|fault| escaped(fault.english) == pattern), "the catalogue lacks {literal}");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_are_kept_as_each_runtime_writes_them() {
        let spanish = |code: &str| translate(code.to_owned(), Locale::Spanish);
        assert_eq!(
            spanish(r#"f("no character has the code {code}")"#),
            r#"f("ningún carácter tiene el código {code}")"#
        );
        assert_eq!(spanish(r#"f("the file \"%t\" is not open", p)"#), r#"f("el archivo \"%t\" no está abierto", p)"#);
    }
}
