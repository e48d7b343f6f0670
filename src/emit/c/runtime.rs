//! The part of runtime-c that a program uses, and the names that a program must therefore avoid.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::code::string;
use super::crowding::is_crowded;
use super::writer::Writer;
use crate::emit::library::{Library, Text, mentions};
use crate::emit::listing::Listing;
use crate::emit::{Generated, Options, Purpose, faults, preamble};
use crate::ir::{Notation, Program};

const HEADER: &str = include_str!("../../../runtime-c/runtime.h");

/// Each may use what is in those before it.
const SOURCES: &[&str] = &[
    include_str!("../../../runtime-c/system.c"),
    include_str!("../../../runtime-c/program.c"),
    include_str!("../../../runtime-c/allocation.c"),
    include_str!("../../../runtime-c/memory.c"),
    include_str!("../../../runtime-c/numbers.c"),
    include_str!("../../../runtime-c/arrays.c"),
    include_str!("../../../runtime-c/hashing.c"),
    include_str!("../../../runtime-c/trees.c"),
    include_str!("../../../runtime-c/bitmaps.c"),
    include_str!("../../../runtime-c/sets.c"),
    include_str!("../../../runtime-c/set_algebra.c"),
    include_str!("../../../runtime-c/text.c"),
    include_str!("../../../runtime-c/unicode.c"),
    include_str!("../../../runtime-c/floats.c"),
    include_str!("../../../runtime-c/numbers32.c"),
    include_str!("../../../runtime-c/show.c"),
    include_str!("../../../runtime-c/shared.c"),
    include_str!("../../../runtime-c/parsing.c"),
    include_str!("../../../runtime-c/numerals.c"),
    include_str!("../../../runtime-c/boxes.c"),
    include_str!("../../../runtime-c/pointers.c"),
    include_str!("../../../runtime-c/cycles.c"),
    include_str!("../../../runtime-c/tables.c"),
    include_str!("../../../runtime-c/dynamic.c"),
    include_str!("../../../runtime-c/console.c"),
    include_str!("../../../runtime-c/words.c"),
    include_str!("../../../runtime-c/fate.c"),
    include_str!("../../../runtime-c/limits.c"),
    include_str!("../../../runtime-c/temperature.c"),
    include_str!("../../../runtime-c/files.c"),
];

/// What needs the maths library.
const MATHS: &str = include_str!("../../../runtime-c/maths.c");

static HEADER_PIECES: LazyLock<Library> = LazyLock::new(|| parts(&[HEADER]));
static SOURCE_PIECES: LazyLock<Library> = LazyLock::new(|| parts(SOURCES));

/// These go before any `#include`. The first keeps names that no standard has out of the headers.
const FEATURES: &str = "#define _POSIX_C_SOURCE 200809L\n#define __USE_MINGW_ANSI_STDIO 1";

/// The descriptions of types that the runtime is concerned with, as `type_of_…`.
pub struct Described {
    /// It must supply these.
    pub builtins: Vec<String>,
    /// It frees each of these by code of its own, in which a compiler knows the fields.
    pub freed_apart: Vec<String>,
}

/// Puts the program between the runtime's declarations and its code.
pub fn complete(code: Listing, described: &Described, program: &Program, options: &Options) -> Generated {
    let mentioned: HashSet<_> =
        code.lines.iter().filter(|line| !is_comment(line)).flat_map(|line| mentions(line)).collect();
    let mentioned = Vec::from_iter(mentioned.into_iter().map(String::from));
    let mut roots = HashSet::from(["<stdbool.h>", "<stddef.h>", "<stdint.h>", "LineEntry"]);
    roots.extend(mentioned.iter().chain(&described.builtins).map(String::as_str));
    let declared = HEADER_PIECES.select(roots.iter().copied());
    let uses_maths = parts(&[MATHS]).names().any(|name| roots.contains(name.trim_end_matches("_at")));
    let library = library(program.notation, &described.freed_apart, uses_maths);
    let translated = |code| faults::translate(code, options.locale);

    let mut file = Writer::default();
    file.comment(&[&options.headline(program), "Build: cc -O2 prog.c -lm"]);
    file.listing.blank();
    file.listing.push_text(FEATURES, "");
    file.listing.blank();
    file.listing.push_text(&library.write(&declared), "");
    if options.purpose == Purpose::Release && is_crowded(program) {
        file.listing.push_text("#undef INLINE\n#define INLINE", "");
    }
    section(&mut file, "The program");
    let first = file.listing.lines.len() + 1;
    file.trivia(&preamble(program));
    file.listing.append(code);
    let excerpt = file.listing.excerpt(first..file.listing.lines.len());

    let runtime = (options.purpose == Purpose::Link).then(|| translated(library.everything(FEATURES)));
    if runtime.is_none() {
        section(&mut file, "The runtime");
        if matches!(options.purpose, Purpose::Debug(_)) {
            file.line("#line 1 \"craft2rs runtime\"");
        }
        let used = library.select(roots.into_iter().chain(["Buffer"]));
        file.listing.push_text(&translated(library.write(&(&used - &declared))), "");
    }

    let table = file.listing.fault_table(['{', '}']);
    file.listing.blank();
    file.line(&format!("const char source_file[] = {};", string(options.source_file)));
    file.listing.blank();
    file.comment(&["From each of these lines of this file on, a fault is at this line of the source."]);
    file.open("const LineEntry source_lines[] =");
    table.iter().for_each(|row| file.line(row));
    file.line("{0, 0},");
    file.close(";");
    Generated { code: file.listing.into_text(), runtime, uses_maths, never_unwinds: false, excerpt }
}

fn section(file: &mut Writer, title: &str) {
    file.listing.blank();
    file.comment(&[&format!("{:-<90}", format!("---- {title} "))]);
    file.listing.blank();
}

fn is_comment(line: &str) -> bool {
    matches!(line.split_whitespace().next(), Some("/*" | "*" | "*/"))
}

fn parts(files: &[&'static str]) -> Library {
    let mut library = Library::default();
    files.iter().for_each(|file| library.add_file(file, defined_names));
    library
}

/// The header comes first, so that its pieces have the same positions as in a library of their own.
fn library(notation: &Notation, freed_apart: &[String], with_maths: bool) -> Library {
    let mut library = HEADER_PIECES.clone();
    for (name, word) in notation.words() {
        library.add(name, format!("static const char {name}[] = {};", string(word)));
    }
    for (name, [open, close]) in notation.brackets() {
        library.add(name, format!("static const char *const {name}[] = {{{}, {}}};", string(open), string(close)));
    }
    for (name, is_on) in notation.switches() {
        library.add(name, format!("#define {name} {is_on}"));
    }
    library.add("FLOAT_LAYOUT", format!("#define FLOAT_LAYOUT {}", notation.floats.function()));
    let case = |known| format!("it->type == &{known} ? function(&{known}, __VA_ARGS__) : ");
    let cases = String::from_iter(freed_apart.iter().map(case));
    library.add("BY_TYPE", format!("#define BY_TYPE(it, function, ...) ({cases}function(it->type, __VA_ARGS__))"));
    library.append(&SOURCE_PIECES);
    if with_maths {
        library.add_file(MATHS, defined_names);
    }
    library
}

/// What the lines at the margin of a piece declare.
fn defined_names(piece: &'static str) -> Vec<Text> {
    if let Some(header) = piece.strip_prefix("#include ") {
        return vec![header.into()];
    }
    let starts = [0].into_iter().chain(memchr::memchr_iter(b'\n', piece.as_bytes()).map(|end| end + 1));
    let at_margin = starts.map(|start| &piece[start..]).filter(|rest| !rest.starts_with([' ', '/']));
    at_margin.filter_map(|rest| declared_name(up_to(rest, b"\n"))).map(Text::from).collect()
}

fn declared_name(line: &str) -> Option<&str> {
    let head = match line.strip_prefix("#define ") {
        Some(definition) => up_to(definition, b"( "),
        _ if line.starts_with('#') || line.starts_with("__declspec") || line.ends_with("struct {") => return None,
        _ if line.starts_with("typedef") && line.ends_with(';') => line,
        _ if line.starts_with("static void (*") => up_to(line, b")"),
        _ => up_to(line, b"(=[;"),
    };
    head.rsplit(|c: char| !c.is_ascii_alphanumeric() && c != '_').find(|word| !word.is_empty())
}

/// What comes before the first of `ends`, which are ASCII.
fn up_to<'t, const N: usize>(text: &'t str, ends: &[u8; N]) -> &'t str {
    &text[..text.bytes().position(|byte| ends.contains(&byte)).unwrap_or(text.len())]
}

/// Whether no name of a program may be this: a keyword, a macro, a type of the runtime, or something of its header.
pub fn is_reserved(name: &str) -> bool {
    const WORDS: &str = "alignas alignof asm auto bool break case char const constexpr continue default do double else enum \
        extern false float for goto if inline int long nullptr register restrict return short signed sizeof static \
        static_assert struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while \
        i386 linux unix WIN32 WIN64 WINNT NULL offsetof errno unreachable FILE \
        g main program result self FileState UTF8_CODE_PAGE BINARY_MODE ONLY_RESERVE_STACK \
        QUOTE_ELEMENTS QUOTE_FIELDS FLOAT_LAYOUT BY_TYPE";
    static RESERVED: LazyLock<HashSet<&str>> = LazyLock::new(|| WORDS.split(' ').collect());
    let limit_prefixes = ["INT", "UINT", "SIZE_", "PTRDIFF_", "SIG_ATOMIC_", "WCHAR_", "WINT_"];
    let is_limit = limit_prefixes.iter().any(|start| name.starts_with(start))
        && ["_MAX", "_MIN", "_WIDTH", "_C"].iter().any(|end| name.ends_with(end));
    let is_ours = ["_WORD", "_BRACKETS", "_EDGES"].iter().any(|end| name.ends_with(end));
    RESERVED.contains(name)
        || HEADER_PIECES.defines(name)
        || (name.starts_with(char::is_uppercase) && SOURCE_PIECES.defines(name))
        || is_limit
        || is_ours
        || name.ends_with("_t")
        || name.starts_with("PTHREAD_")
        || name.starts_with("FP_")
}

/// Whether the runtime's code, or a header that it includes, declares `name` for the whole file.
pub fn is_library_function(name: &str) -> bool {
    static LISTED: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let lines = include_str!("libc_names.txt").lines().filter(|line| !line.starts_with('#'));
        lines.flat_map(str::split_whitespace).collect()
    });
    LISTED.contains(name) || SOURCE_PIECES.defines(name) || name.starts_with("pthread_") || name.starts_with("sched_")
}

#[cfg(test)]
mod tests {
    use std::fmt::Write;

    use super::*;

    fn unicode_tables() -> String {
        let (major, minor, _) = char::UNICODE_VERSION;
        let mut file = String::new();
        let classes = [
            ("letter", char::is_alphabetic as fn(char) -> bool),
            ("upper", char::is_uppercase),
            ("lower", char::is_lowercase),
        ];
        for (name, is_member) in classes {
            let has = |code: u32| char::from_u32(code).is_some_and(is_member);
            let edges: Vec<String> =
                (1..=0x11_0000).filter(|&code| has(code) != has(code - 1)).map(|code| format!("{code},")).collect();
            let rows: String = edges.chunks(14).map(|row| format!("    {}\n", row.join(" "))).collect();
            let table = format!("{}_EDGES", name.to_uppercase());
            writeln!(
                file,
                "/* Generated from Rust's tables for Unicode {major}.{minor}, so that both back ends agree. */"
            )
            .unwrap();
            writeln!(file, "static const Char {table}[] = {{\n{rows}}};\n").unwrap();
            writeln!(
                file,
                "bool is_{name}(Char c) {{ return is_in_class(c, {table}, sizeof {table} / sizeof(Char)); }}\n"
            )
            .unwrap();
        }
        file.trim_end().to_owned() + "\n"
    }

    /// `REGENERATE=1 cargo test` rewrites the file. Tables of another version of Unicode are not compared.
    #[test]
    fn the_unicode_tables_are_those_of_rust() {
        let (fresh, path) = (unicode_tables(), concat!(env!("CARGO_MANIFEST_DIR"), "/runtime-c/unicode.c"));
        if std::env::var_os("REGENERATE").is_some() {
            std::fs::write(path, &fresh).unwrap();
        }
        let committed = std::fs::read_to_string(path).unwrap();
        assert!(committed == fresh || committed.lines().next() != fresh.lines().next());
        assert!(committed.starts_with("/* Generated from Rust's tables"));
    }

    #[test]
    fn the_types_and_macros_of_the_runtime_are_reserved() {
        for name in ["Entry", "EntryTable", "WordSpan", "BufferPile", "FREED_CELL", "MAX_DEPTH", "FEW_KEYS", "PURE"] {
            assert!(is_reserved(name), "{name}");
        }
        assert!(!is_reserved("Table"));
    }

    #[test]
    fn every_fault_is_in_the_catalogue() {
        let lines = SOURCES.iter().flat_map(|file| file.lines());
        let messages: Vec<&str> =
            lines.filter(|line| line.contains("fault(line, ")).map(|line| faults::string_literals(line)[0]).collect();
        assert!(messages.len() > 20);
        messages.into_iter().for_each(faults::assert_catalogued);
    }

    #[test]
    fn each_piece_compiles_with_just_what_it_needs() {
        let (library, folder) = (library(&Notation::PLAIN, &[], true), tempfile::tempdir().unwrap());
        let mut cc = std::process::Command::new("cc");
        for (number, name) in parts(&[HEADER]).names().filter(|name| !name.starts_with('<')).enumerate() {
            let always = ["<stdbool.h>", "<stddef.h>", "<stdint.h>", "LineEntry", "Buffer"];
            let (file, code) =
                (format!("{name}-{number}.c"), library.write(&library.select(always.into_iter().chain([name]))));
            std::fs::write(folder.path().join(&file), format!("{FEATURES}\n{code}\n")).unwrap();
            cc.arg(file);
        }
        let done = cc.args(["-std=c11", "-pedantic-errors", "-fsyntax-only"]).current_dir(&folder).output().unwrap();
        assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    }

    #[test]
    fn no_routine_can_take_a_name_that_the_headers_declare() {
        let library = library(&Notation::PLAIN, &[], true);
        let includes = library.write(&library.select(library.names().filter(|name| name.starts_with('<'))));
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("headers.c"), format!("{FEATURES}\n{includes}\n")).unwrap();
        let done =
            std::process::Command::new("cc").args(["-E", "-P", "headers.c"]).current_dir(&folder).output().unwrap();
        let declarations = String::from_utf8(done.stdout).unwrap();
        let before_parentheses =
            declarations.split('(').filter_map(|text| text.trim_end().rsplit([' ', '*', '\n']).next());
        let is_name = |word: &&str| {
            word.starts_with(|c: char| c.is_ascii_lowercase()) && word.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        let functions: Vec<&str> = before_parentheses.filter(is_name).collect();
        assert!(functions.contains(&"printf"));
        assert_eq!(functions.into_iter().find(|name| !is_reserved(name) && !is_library_function(name)), None);
    }
}
