//! A runtime's source files, cut into pieces so that a program carries only those that it uses.
//!
//! Pieces are separated by blank lines, and so are the methods of a Rust `impl Type`. A piece needs
//! every piece that its code names, and those listed in a `// needs: a, b` line above it.
//! A method's name starts with a dot, and a macro's ends with `!`.

use std::collections::{BTreeSet, HashMap};

pub struct Library {
    pieces: Vec<Piece>,
    by_name: HashMap<String, usize>,
}

struct Piece {
    text: String,
    /// The `impl Type {` line around a method.
    owner: Option<String>,
    needs: Vec<String>,
}

impl Library {
    /// `name_of` tells what a piece defines, from its text.
    pub fn new(files: &[&str], name_of: fn(&str) -> String) -> Library {
        let mut library = Library { pieces: Vec::new(), by_name: HashMap::new() };
        for text in files.iter().flat_map(|file| paragraphs(file, "")) {
            let header = text.lines().next().filter(|line| line.starts_with("impl ") && !line.contains(" for "));
            match header {
                Some(header) => {
                    for method in paragraphs(&text[header.len() + 1..text.len() - 1], "    ") {
                        library.insert(format!(".{}", name_of(&method)), &method, Some(header));
                    }
                }
                None => library.insert(name_of(&text), &text, None),
            }
        }
        library
    }

    /// Adds a piece that was written for one program.
    pub fn add(&mut self, name: &str, text: &str) {
        self.insert(name.to_owned(), text, None);
    }

    fn insert(&mut self, name: String, text: &str, owner: Option<&str>) {
        let (notes, code): (Vec<&str>, Vec<&str>) =
            text.lines().partition(|line| line.trim_start().starts_with("// needs: "));
        let needs = notes
            .iter()
            .flat_map(|note| note.trim_start()["// needs: ".len()..].split(", "))
            .map(str::to_owned)
            .collect();
        let previous = self.by_name.insert(name.clone(), self.pieces.len());
        assert!(previous.is_none(), "the runtime defines {name} twice");
        self.pieces.push(Piece { text: code.join("\n"), owner: owner.map(str::to_owned), needs });
    }

    #[cfg(test)]
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    /// The pieces named in `roots` and all that they need, in the order of the files.
    pub fn select<'a>(&self, roots: impl IntoIterator<Item = &'a str>) -> String {
        let find = |name: &str| *self.by_name.get(name).unwrap_or_else(|| panic!("the runtime has no {name}"));
        let mut pending: Vec<usize> = roots.into_iter().map(find).collect();
        let mut chosen = BTreeSet::new();
        while let Some(index) = pending.pop() {
            if chosen.insert(index) {
                let piece = &self.pieces[index];
                pending.extend(piece.needs.iter().map(|name| find(name)));
                let code = [piece.owner.as_deref().unwrap_or_default(), &piece.text];
                pending.extend(code.into_iter().flat_map(mentions).filter_map(|name| self.by_name.get(&name)));
            }
        }

        let is_import =
            |piece: &&Piece| ["use ", "pub use ", "#include <"].iter().any(|start| piece.text.starts_with(start));
        let (imports, chosen): (Vec<&Piece>, Vec<&Piece>) =
            chosen.into_iter().map(|index| &self.pieces[index]).partition(is_import);
        let mut out: String = imports.iter().map(|import| format!("{}\n", import.text)).collect();
        out += if imports.is_empty() { "" } else { "\n" };
        for group in chosen.chunk_by(|a, b| a.owner.is_some() && a.owner == b.owner) {
            let text = group.iter().map(|piece| piece.text.as_str()).collect::<Vec<_>>().join("\n\n");
            out += &match &group[0].owner {
                Some(header) => format!("{header}\n{text}\n}}\n\n"),
                None => format!("{text}\n\n"),
            };
        }
        out.truncate(out.trim_end().len());
        out
    }
}

/// Splits `text` at each blank line before a line that is indented by exactly `margin`.
fn paragraphs(text: &str, margin: &str) -> Vec<String> {
    let mut found: Vec<String> = Vec::new();
    for chunk in text.trim_end().split("\n\n") {
        let is_inner = chunk.strip_prefix(margin).is_some_and(|rest| rest.starts_with(' '));
        match found.last_mut() {
            Some(last) if is_inner => *last += &format!("\n\n{chunk}"),
            _ => found.push(chunk.to_owned()),
        }
    }
    found
}

/// The names in `code`, outside its comments. Within a string, only what a Rust format captures counts.
fn mentions(code: &str) -> Vec<String> {
    let mut names = Vec::new();
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let (mut rest, mut in_string) = (code, false);
    while let Some(first) = rest.chars().next() {
        let before = &code[..code.len() - rest.len()];
        let skip_past = |end: &str| rest.find(end).map_or(rest.len(), |at| at + end.len());
        let length = match first {
            '/' if !in_string && rest.starts_with("//") => skip_past("\n"),
            '/' if !in_string && rest.starts_with("/*") => skip_past("*/"),
            '\'' if rest.starts_with("'\"'") => 3,
            '\\' => 2,
            '"' => {
                in_string = !in_string;
                1
            }
            _ if is_word(first) => {
                let word = &rest[..rest.find(|c| !is_word(c)).unwrap_or(rest.len())];
                let is_member = (before.ends_with('.') && !before.ends_with(".."))
                    || before.ends_with("::")
                    || before.ends_with("->");
                let after = &rest[word.len()..];
                // A plain word that is not called is a local variable, whatever else has its name.
                let is_local = word.chars().all(|c| c.is_ascii_lowercase())
                    && !after.starts_with(['(', '!'])
                    && !after.starts_with("::");
                if !is_local && (!in_string || before.ends_with('{')) {
                    let dot = if is_member && !before.ends_with("runtime::") { "." } else { "" };
                    names.push(format!("{dot}{word}{}", if after.starts_with('!') { "!" } else { "" }));
                }
                word.len()
            }
            _ => first.len_utf8(),
        };
        rest = &rest[length.min(rest.len())..];
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_needed_is_selected() {
        let file = "fn a() {\n    b().m();\n\n    \"c\" // c\n}\n\n// needs: d\nfn b() {}\n\nfn c() {}\n\nfn d() {}\n\n\
                    impl T {\n    fn m() {}\n\n    fn n() {}\n}\n";
        let library = Library::new(&[file], |text| text.split("fn ").nth(1).unwrap()[..1].to_owned());
        let expected =
            "fn a() {\n    b().m();\n\n    \"c\" // c\n}\n\nfn b() {}\n\nfn d() {}\n\nimpl T {\n    fn m() {}\n}";
        assert_eq!(library.select(["a"]), expected);
    }
}
