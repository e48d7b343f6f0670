//! A runtime's source files, cut into pieces so that a program carries only those that it uses.
//!
//! Pieces are separated by blank lines, and so are the methods of a Rust `impl Type`. A piece needs
//! every piece that its code names, and those listed in a `// needs: a, b` line above it.
//! A method's name starts with a dot, and a macro's ends with `!`. A generic type's methods are named as the
//! standard library's are, so they are only ever asked for in full: `Shared::get`.
//!
//! Every run does this, so pieces borrow their text, and only those that are chosen are looked into.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use smallvec::SmallVec;

const NEEDS: &str = "// needs: ";

/// Mostly a part of a runtime's file.
pub type Text = Cow<'static, str>;

#[derive(Clone, Default)]
pub struct Library {
    files: Vec<Text>,
    pieces: Vec<Piece>,
    /// In C, a name has a declaration and a definition.
    by_name: HashMap<Text, SmallVec<[usize; 2]>>,
}

/// Pieces by their position, which is the order that they must be written in.
pub type Selection = BTreeSet<usize>;

#[derive(Clone)]
struct Piece {
    text: Text,
    /// The `impl Type {` line around a method.
    owner: Option<&'static str>,
}

impl Piece {
    /// Its code, and the names in its `needs` lines.
    fn parts(&self) -> (Cow<'_, str>, Vec<&str>) {
        if !self.text.contains(NEEDS) {
            return (self.text.as_ref().into(), Vec::new());
        }
        let (mut code, mut needs) = (String::new(), Vec::new());
        for line in self.text.split_inclusive('\n') {
            match line.trim().strip_prefix(NEEDS) {
                Some(list) => needs.extend(list.split(", ")),
                None => code += line,
            }
        }
        (code.into(), needs)
    }
}

impl Library {
    /// `names_in` tells what a piece defines, from its text.
    pub fn add_file(&mut self, file: &'static str, names_in: fn(&'static str) -> Vec<Text>) {
        self.files.push(file.into());
        for text in paragraphs(file, "") {
            let header = text.starts_with("impl").then(|| text.lines().next()).flatten();
            match header.filter(|line| !line.contains(" for ")) {
                Some(header) => {
                    let generic = header.split_once("> ").and_then(|(_, ty)| ty.split('<').next());
                    let prefix = generic.map_or(".".to_owned(), |ty| format!("{ty}::"));
                    for method in paragraphs(&text[header.len() + 1..text.len() - 1], "    ") {
                        let names = names_in(method).into_iter().map(|name| format!("{prefix}{name}").into());
                        self.insert(names, Piece { text: method.into(), owner: Some(header) });
                    }
                }
                None => self.insert(names_in(text), Piece { text: text.into(), owner: None }),
            }
        }
    }

    pub fn append(&mut self, other: &Library) {
        self.by_name.reserve(other.by_name.len());
        for (name, positions) in &other.by_name {
            self.by_name.entry(name.clone()).or_default().extend(positions.iter().map(|at| self.pieces.len() + at));
        }
        self.pieces.extend_from_slice(&other.pieces);
        self.files.extend_from_slice(&other.files);
    }

    pub fn defines(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    /// Of the first piece that defines `name`.
    pub fn position(&self, name: &str) -> Option<usize> {
        self.by_name.get(name)?.first().copied()
    }

    /// Adds a piece that was written for one program.
    pub fn add(&mut self, name: &'static str, text: String) {
        self.files.push(text.clone().into());
        self.insert([name.into()], Piece { text: text.into(), owner: None });
    }

    fn insert(&mut self, names: impl IntoIterator<Item = Text>, piece: Piece) {
        names.into_iter().for_each(|name| self.by_name.entry(name).or_default().push(self.pieces.len()));
        self.pieces.push(piece);
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(Cow::as_ref)
    }

    /// Its files as they are, one after another.
    pub fn everything(&self, first_lines: &str) -> String {
        Vec::from_iter([first_lines].into_iter().chain(self.files.iter().map(Cow::as_ref)).chain([""])).join("\n")
    }

    /// The pieces named in `roots`, and all that they need.
    pub fn select<'a>(&self, roots: impl IntoIterator<Item = &'a str>) -> Selection {
        let find = |name: &str| self.by_name.get(name).into_iter().flatten().copied();
        let mut pending: Vec<usize> = roots.into_iter().flat_map(find).collect();
        let mut chosen = Selection::new();
        while let Some(index) = pending.pop() {
            if chosen.insert(index) {
                let piece = &self.pieces[index];
                let (code, needs) = piece.parts();
                let mentioned = [piece.owner.unwrap_or_default(), &code].map(mentions);
                pending.extend(mentioned.iter().flatten().map(Cow::as_ref).chain(needs).flat_map(find));
            }
        }
        chosen
    }

    /// Imports go first, and a run of one-line declarations goes without blank lines.
    pub fn write(&self, chosen: &Selection) -> String {
        let is_import = |code: &str| ["use ", "pub use ", "#include <"].iter().any(|start| code.starts_with(start));
        let is_short = |code: &str| {
            code.lines().all(|line| line.starts_with("#define") || (line.ends_with(';') && !line.starts_with(' ')))
        };
        let pieces = chosen.iter().map(|&index| (self.pieces[index].parts().0, self.pieces[index].owner));
        let (mut imports, rest): (Vec<_>, Vec<_>) = pieces.partition(|(code, _)| is_import(code));
        imports.sort();
        let joined = |group: &[(Cow<str>, _)], gap| Vec::from_iter(group.iter().map(|(code, _)| &**code)).join(gap);

        let mut paragraphs = vec![joined(&imports, "\n")];
        for group in
            rest.chunk_by(|(a, owner), (b, other)| owner == other && (owner.is_some() || (is_short(a) && is_short(b))))
        {
            paragraphs.push(match group[0].1 {
                Some(header) => format!("{header}\n{}\n}}", joined(group, "\n\n")),
                None => joined(group, "\n"),
            });
        }
        paragraphs.join("\n\n").trim().to_owned()
    }
}

/// Splits `text` at each blank line before a line that is indented by exactly `margin`.
fn paragraphs<'t>(text: &'t str, margin: &str) -> Vec<&'t str> {
    let (text, mut found, mut start) = (text.trim_end(), Vec::new(), 0);
    for gap in memchr::memmem::find_iter(text.as_bytes(), "\n\n") {
        if !text[gap + 2..].strip_prefix(margin).is_some_and(|rest| rest.starts_with(' ')) {
            found.push(&text[start..gap]);
            start = gap + 2;
        }
    }
    found.push(&text[start..]);
    found
}

/// The names in `code`, outside its comments. Within a string, only what a Rust format captures counts.
pub fn mentions(code: &str) -> Vec<Cow<'_, str>> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let (mut names, mut at, mut in_string) = (Vec::new(), 0, false);
    while let Some(rest @ [first, ..]) = code.as_bytes().get(at..) {
        let skip_past = |end: &str| code[at..].find(end).map_or(rest.len(), |found| found + end.len());
        at += match rest {
            _ if is_word(first) => {
                let length = rest.iter().take_while(|byte| is_word(byte)).count();
                names.extend(mention(code, at..at + length, in_string));
                length
            }
            [b'/', b'/', ..] if !in_string => skip_past("\n"),
            [b'/', b'*', ..] if !in_string => skip_past("*/"),
            [b'\'', b'"', b'\'', ..] => 3,
            [b'\\', ..] => 2,
            _ => {
                in_string ^= *first == b'"';
                1
            }
        };
    }
    names
}

/// The name that a piece would have, if the word at `place` may be one.
fn mention(code: &str, place: Range<usize>, in_string: bool) -> Option<Cow<'_, str>> {
    let (before, word, after) = (&code[..place.start], &code[place.clone()], &code[place.end..]);
    // A plain word that is not called is a local variable, whatever else has its name.
    let is_called = after.starts_with('(') || after.starts_with('!') || after.starts_with("::");
    let is_local = !is_called && word.bytes().all(|byte| byte.is_ascii_lowercase());
    if is_local || before.ends_with("std::") || (in_string && !before.ends_with('{')) {
        return None;
    }
    let name = &code[place.start..place.end + usize::from(after.starts_with('!'))];
    let is_member =
        (before.ends_with('.') && !before.ends_with("..")) || before.ends_with("::") || before.ends_with("->");
    Some(if is_member && !before.ends_with("runtime::") { [".", name].concat().into() } else { name.into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_needed_is_selected() {
        let file = "fn a() {\n    b().m();\n\n    \"c\" // c\n}\n\n// needs: d\nfn b() {}\n\nfn c() {}\n\nfn d() {}\n\n\
                    impl T {\n    fn m() {}\n\n    fn n() {}\n}\n";
        let mut library = Library::default();
        library.add_file(file, |text| vec![text.split("fn ").nth(1).unwrap()[..1].into()]);
        let expected =
            "fn a() {\n    b().m();\n\n    \"c\" // c\n}\n\nfn b() {}\n\nfn d() {}\n\nimpl T {\n    fn m() {}\n}";
        assert_eq!(library.write(&library.select(["a"])), expected);
    }
}
