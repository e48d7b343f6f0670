//! The part of templates/rust that a program uses, as a module at the end of its file.

use std::collections::BTreeSet;

use crate::emit::library::Library;
use crate::emit::listing::Listing;
use crate::emit::{Generated, Options, Purpose, faults};
use crate::ir::{Notation, Program};

const FILES: &[&str] = &[
    include_str!("../../../templates/rust/program.rs"),
    include_str!("../../../templates/rust/console.rs"),
    include_str!("../../../templates/rust/numbers.rs"),
    include_str!("../../../templates/rust/numbers32.rs"),
    CASTS,
    include_str!("../../../templates/rust/fate.rs"),
    include_str!("../../../templates/rust/limits.rs"),
    include_str!("../../../templates/rust/words.rs"),
    BYTES,
    include_str!("../../../templates/rust/text.rs"),
    include_str!("../../../templates/rust/parsing.rs"),
    include_str!("../../../templates/rust/numerals.rs"),
    include_str!("../../../templates/rust/mixed.rs"),
    SETS,
    include_str!("../../../templates/rust/collections.rs"),
    include_str!("../../../templates/rust/shared.rs"),
    CELLS,
    include_str!("../../../templates/rust/pointers.rs"),
    include_str!("../../../templates/rust/dynamic.rs"),
    include_str!("../../../templates/rust/tables.rs"),
    HASHED,
    include_str!("../../../templates/rust/temperature.rs"),
    include_str!("../../../templates/rust/files.rs"),
    include_str!("../../../templates/rust/show.rs"),
];

const BYTES: &str = include_str!("../../../templates/rust/bytes.rs");
const CASTS: &str = include_str!("../../../templates/rust/casts.rs");
const CELLS: &str = include_str!("../../../templates/rust/cells.rs");
const HASHED: &str = include_str!("../../../templates/rust/hashed.rs");
const SETS: &str = include_str!("../../../templates/rust/sets.rs");

/// Quicker than the standard set, but too long to put in a file that people read.
const QUICK_SETS: [&str; 4] = [
    include_str!("../../../templates/rust/release/bitmaps.rs"),
    include_str!("../../../templates/rust/release/set_index.rs"),
    include_str!("../../../templates/rust/release/sets.rs"),
    include_str!("../../../templates/rust/release/set_algebra.rs"),
];

const QUICK_HASHED: &str = include_str!("../../../templates/rust/release/hashed.rs");
const FINGERPRINTS: &str = include_str!("../../../templates/rust/release/fingerprints.rs");
const LENT_KEYS: &str = include_str!("../../../templates/rust/release/keys.rs");

/// Only tuning makes a box.
const BOXES: &str = include_str!("../../../templates/rust/release/boxes.rs");

// These need `unsafe`, so they are kept out of the code that people read.
const ALLOCATOR: &str = include_str!("../../../templates/rust/release/allocator.rs");
const SHARED_BYTES: &str = include_str!("../../../templates/rust/release/bytes.rs");
const UNGUARDED_CASTS: &str = include_str!("../../../templates/rust/release/casts.rs");
const UNGUARDED_CELLS: [&str; 2] = [
    include_str!("../../../templates/rust/release/cells.rs"),
    include_str!("../../../templates/rust/release/cycles.rs"),
];
const UNGUARDED_METHODS: [&str; 3] = [
    include_str!("../../../templates/rust/release/dynamic.rs"),
    include_str!("../../../templates/rust/release/shared.rs"),
    include_str!("../../../templates/rust/release/text.rs"),
];

const FOR_SPEED_ALONE: [&str; 2] = [
    include_str!("../../../templates/rust/release/console.rs"),
    include_str!("../../../templates/rust/release/faults.rs"),
];

/// Whether these pieces leave something for the end of the program to do: output to flush, or a status to exit with.
pub fn needs_start(used: &BTreeSet<&str>, library: &Library) -> bool {
    let left_over = ["OUTPUT", "STATUS", "halt"].map(|name| library.position(name));
    library.select(used.iter().copied()).into_iter().any(|piece| left_over.contains(&Some(piece)))
}

/// Adds the runtime to a program's listing.
pub fn complete(
    mut listing: Listing,
    used: &BTreeSet<&str>,
    library: &Library,
    program: &Program,
    options: &Options,
) -> Generated {
    let excerpt = listing.excerpt(0..listing.lines.len());
    if used.is_empty() {
        return Generated { code: listing.into_text(), excerpt, ..Generated::default() };
    }
    let translated = |code| faults::translate(code, options.locale);
    let has_start = used.contains("start");
    // An epilogue runs as the stack unwinds, and `halt` unwinds it.
    let never_unwinds =
        has_start && options.purpose == Purpose::Release && program.epilogue.is_none() && !used.contains("halt");
    let start = has_start.then(|| start(options.source_file, &listing.fault_table(['(', ')']), never_unwinds));
    listing.blank();
    let (module, runtime) = if options.purpose == Purpose::Link {
        listing.push("#[macro_use]\nextern crate craft_runtime;".into());
        ("pub use craft_runtime::*;".to_owned(), Some(translated(library.everything(""))))
    } else {
        let starters = [has_start.then_some("report_faults"), never_unwinds.then_some("exit_at_fault")];
        (translated(library.write(&library.select(used.iter().copied().chain(starters.into_iter().flatten())))), None)
    };
    listing.push("/// What the program needs beyond the standard library.".into());
    listing.push("mod runtime {".into());
    listing.push_text(&[module].into_iter().chain(start).collect::<Vec<_>>().join("\n\n"), "    ");
    listing.push("}".into());
    if options.purpose == Purpose::Release {
        listing.push_text(ALLOCATOR, "");
    }
    Generated { code: listing.into_text(), runtime, uses_maths: false, never_unwinds, excerpt }
}

/// The one function of the runtime that is written for each program.
fn start(source_file: &str, table: &[String], never_unwinds: bool) -> String {
    let rows: String = table.iter().map(|row| format!("\n        {row}")).collect();
    let end = if rows.is_empty() { "" } else { "\n    " };
    let reporting = format!("report_faults({source_file:?}, &[{rows}{end}])");
    let body = if never_unwinds { format!("exit_at_fault({reporting})") } else { reporting };
    format!(
        "/// From each line of this file in the table on, a fault is at that line of the source.\n\
         pub fn start() -> Runtime {{\n    {body}\n}}"
    )
}

/// The templates, and the constants that they expect.
pub fn library(notation: &Notation, purpose: Purpose) -> Library {
    let (mut library, is_release) = (Library::default(), purpose == Purpose::Release);
    for &file in FILES.iter().chain(UNGUARDED_METHODS.iter().chain(&FOR_SPEED_ALONE).filter(|_| is_release)) {
        if is_release && file == CELLS {
            library.add("Ref", UNGUARDED_CELLS.join("\n").trim_end().into());
        } else if is_release && file == BYTES {
            library.add("Bytes", SHARED_BYTES.trim_end().into());
        } else if is_release && file == SETS {
            library.add("BTreeSet", QUICK_SETS.join("\n").trim_end().into());
        } else if is_release && file == HASHED {
            library.add("Hashed", QUICK_HASHED.trim_end().into());
        } else {
            let file = if is_release && file == CASTS { UNGUARDED_CASTS } else { file };
            library.add_file(file, |piece| vec![defined_name(piece).into()]);
        }
    }
    if is_release {
        for (name, file) in [("Boxed", BOXES), ("Fingerprint", FINGERPRINTS), ("LentKey", LENT_KEYS)] {
            library.add(name, file.trim_end().into());
        }
    }
    for (name, word) in notation.words() {
        library.add(name, format!("const {name}: &str = {word:?};"));
    }
    for (name, pair) in notation.brackets() {
        library.add(name, format!("const {name}: [&str; 2] = {pair:?};"));
    }
    for (name, is_on) in notation.switches() {
        library.add(name, format!("const {name}: bool = {is_on};"));
    }
    library.add(
        "FLOAT_LAYOUT",
        format!("const FLOAT_LAYOUT: fn(f64) -> Option<String> = {};", notation.floats.function()),
    );
    library
}

/// What a piece defines: `floor_div`, `Text`, `Show for bool`.
fn defined_name(piece: &str) -> String {
    let is_code = |line: &&str| !line.starts_with(['/', '#']) && *line != "thread_local! {";
    let line = piece.lines().map(str::trim_start).find(is_code).unwrap_or_default();
    if let Some((head, ty)) =
        line.trim_end_matches([' ', '{', '}']).split_once(" for ").filter(|_| line.starts_with("impl"))
    {
        let head = head.split_once("> ").or(head.split_once(' ')).map_or(head, |(_, named)| named);
        return format!("{} for {ty}", head.rsplit("::").next().unwrap_or(head));
    }
    let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    let is_keyword = |word: &&str| {
        matches!(
            *word,
            "pub" | "unsafe" | "const" | "static" | "fn" | "struct" | "enum" | "trait" | "type" | "macro_rules"
        )
    };
    let name = if line.trim_start_matches("pub ").starts_with("use ") {
        words.next_back()
    } else {
        words.find(|word| !is_keyword(word))
    };
    name.unwrap_or_default().to_owned() + if line.starts_with("macro_rules!") { "!" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_fault_is_in_the_catalogue() {
        let code = FILES.concat();
        let calls = code.split("fault(").skip(1).filter(|call| call.starts_with("format!(") || call.starts_with('"'));
        let messages: Vec<&str> = calls.map(|call| faults::string_literals(call)[0]).collect();
        assert!(messages.len() > 20);
        messages.into_iter().for_each(faults::assert_catalogued);
    }

    /// A piece that lacks something that it needs does not compile; one that brings too much gets a warning.
    #[test]
    fn each_piece_compiles_with_just_what_it_needs() {
        let library = library(&Notation::PLAIN, Purpose::Standalone);
        let mut file = String::new();
        // Imports and constants are only ever wanted by other pieces, and a macro is exported once.
        let is_code = |name: &&str| !name.ends_with('!') && library.write(&library.select([*name])).contains("fn ");
        for (number, name) in library.names().filter(is_code).enumerate() {
            let text = library.write(&library.select([name]));
            let root = format!("fn {}", name.rsplit(['.', ':']).next().unwrap());
            let is_root = |line: &str| line.contains(&format!("{root}(")) || line.contains(&format!("{root}<"));
            let lines = text
                .lines()
                .map(|line| if is_root(line) { format!("#[allow(dead_code)] {line}") } else { line.into() });
            let allow = if text.lines().any(is_root) { "" } else { "#[allow(dead_code)]" };
            file += &format!("// {name}\n{allow} mod piece{number} {{\n{}\n}}\n", lines.collect::<Vec<_>>().join("\n"));
        }
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("pieces.rs"), file + "fn main() {}").unwrap();
        let mut rustc = std::process::Command::new("rustc");
        let done = rustc.args(["-Dwarnings", "--emit=metadata", "pieces.rs"]).current_dir(&folder).output().unwrap();
        assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    }
}
