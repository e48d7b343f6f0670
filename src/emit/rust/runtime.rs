//! The part of templates/rust that a program uses, as a module at the end of its file.

use std::collections::BTreeSet;

use crate::emit::library::Library;
use crate::emit::listing::Listing;
use crate::emit::{Options, faults};
use crate::ir::Notation;

const FILES: &[&str] = &[
    include_str!("../../../templates/rust/program.rs"),
    include_str!("../../../templates/rust/console.rs"),
    include_str!("../../../templates/rust/numbers.rs"),
    include_str!("../../../templates/rust/text.rs"),
    include_str!("../../../templates/rust/parsing.rs"),
    include_str!("../../../templates/rust/collections.rs"),
    include_str!("../../../templates/rust/temperature.rs"),
    include_str!("../../../templates/rust/files.rs"),
    include_str!("../../../templates/rust/show.rs"),
];

pub fn append(listing: &mut Listing, used: &BTreeSet<&str>, notation: &Notation, options: &Options) {
    if used.is_empty() {
        return;
    }
    let library = library(notation, options.source_file, &listing.fault_table(['(', ')']));
    let text = faults::translate(&library.select(used.iter().copied()), options.locale);
    listing.blank();
    listing.push("/// What the program needs beyond the standard library.".into());
    listing.push("mod runtime {".into());
    listing.lines.extend(text.lines().map(|line| if line.is_empty() { String::new() } else { format!("    {line}") }));
    listing.push("}".into());
}

/// The templates, and the constants that they expect of each program.
fn library(notation: &Notation, source_file: &str, table: &[String]) -> Library {
    let mut library = Library::new(FILES, defined_name);
    for (name, word) in
        [("TRUE_WORD", notation.true_word), ("FALSE_WORD", notation.false_word), ("SOURCE_FILE", source_file)]
    {
        library.add(name, &format!("const {name}: &str = {word:?};"));
    }
    let Notation { array, set, record, file, .. } = notation;
    for (name, pair) in
        [("ARRAY_BRACKETS", array), ("SET_BRACKETS", set), ("RECORD_BRACKETS", record), ("FILE_BRACKETS", file)]
    {
        library.add(name, &format!("const {name}: [&str; 2] = {pair:?};"));
    }
    let rows: String = table.iter().map(|row| format!("\n    {row}")).collect();
    let comment = "/// From each of these lines of this file on, a fault is reported at this line of the source.";
    let end = if rows.is_empty() { "" } else { "\n" };
    library.add("SOURCE_LINES", &format!("{comment}\nconst SOURCE_LINES: &[(u32, u32)] = &[{rows}{end}];"));
    library
}

/// What a piece defines: `floor_div`, `Text`, `Show for bool`.
fn defined_name(piece: &str) -> String {
    let is_code = |line: &&str| !line.starts_with(['/', '#']) && *line != "thread_local! {";
    let line = piece.lines().map(str::trim_start).find(is_code).unwrap_or_default();
    if let Some((head, ty)) = line.trim_end_matches(" {").split_once(" for ").filter(|_| line.starts_with("impl")) {
        return format!("{} for {ty}", head.rsplit([' ', ':']).next().unwrap_or(head));
    }
    let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    let is_keyword =
        |word: &&str| matches!(*word, "pub" | "const" | "static" | "fn" | "struct" | "enum" | "trait" | "macro_rules");
    let name = if line.trim_start_matches("pub ").starts_with("use ") {
        words.next_back()
    } else {
        words.find(|word| !is_keyword(word))
    };
    name.unwrap_or_default().to_owned() + if line.starts_with("macro_rules!") { "!" } else { "" }
}
