//! Lays the tokens out, and puts back what tokens cannot hold.
//!
//! A comment, a blank line or a source line is a [`Mark`], kept in a table. Its number goes among the
//! tokens, as a macro call or an attribute, which prettyplease gives a line to itself. A user's text can
//! never be taken for one: [`MARKER`] is escaped in every string and name, and comments are added last.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::ident;
use crate::emit::listing::{Listing, one_line};
use crate::ir::{Note, Trivia};
use crate::source::Line;

/// A letter that looks like `!`. prettyplease formats a call of `sayǃ` well, and one of `say!` not at all.
pub const MARKER: char = 'ǃ';

/// How many items or statements are laid out at a time. Tokens and syn's tree take many times the room of their text.
pub const BATCH: usize = 64;

#[derive(Default)]
pub struct Mark {
    pub trivia: Trivia,
    /// The comment right above is documentation.
    pub is_item: bool,
    /// The source line of the statement or the item that follows, or 0.
    pub origin: Line,
    /// The source line of the faults in the next line of code.
    pub line: Option<Line>,
    /// The source line of the `else if` that opened this block.
    pub else_if_origin: Option<Line>,
    /// The same, if that can fault.
    pub else_if_line: Option<Line>,
    /// The lines that it stands for, if they are laid out already.
    pub finished: Option<String>,
}

impl Mark {
    /// Sets an item off from the one before it.
    pub fn paragraph(trivia: &Trivia) -> Mark {
        let mut trivia = trivia.clone();
        trivia.above.insert(0, Note::Blank);
        Mark::item(&trivia)
    }

    pub fn item(trivia: &Trivia) -> Mark {
        Mark { trivia: trivia.clone(), is_item: true, ..Mark::default() }
    }
}

#[derive(Default)]
pub struct Marks(Vec<Mark>);

impl Marks {
    pub fn statement(&mut self, mark: Mark) -> TokenStream {
        let (marker, number) = self.add(mark);
        quote!(#marker!(#number);)
    }

    pub fn attribute(&mut self, mark: Mark) -> TokenStream {
        let (marker, number) = self.add(mark);
        quote!(#[#marker(#number)])
    }

    /// Lays out items or statements that will be `depth` blocks deep, and returns a mark to stand for them.
    pub fn finish(&mut self, code: TokenStream, depth: usize) -> TokenStream {
        let text = self.lay_out((0..depth).fold(code, |inner, _| quote!(fn outer() { #inner })));
        let lines = Vec::from_iter(text.split_inclusive('\n'));
        let inner = lines.get(depth..lines.len().saturating_sub(depth)).unwrap_or_default();
        self.statement(Mark { finished: Some(inner.concat()), ..Mark::default() })
    }

    fn lay_out(&self, items: TokenStream) -> String {
        let file = syn::parse2(items).expect("the emitter writes valid Rust");
        let text = join_lone_methods(&prettyplease::unparse(&file));
        let finished = |line: &str| self.find(line.trim_start())?.finished.as_deref();
        text.split_inclusive('\n').map(|line| finished(line).unwrap_or(line)).collect()
    }

    fn add(&mut self, mark: Mark) -> (proc_macro2::Ident, Literal) {
        self.0.push(mark);
        (ident(&MARKER.to_string()), Literal::usize_unsuffixed(self.0.len() - 1))
    }

    pub fn have_faults(&self) -> bool {
        self.0.iter().any(|mark| mark.line.or(mark.else_if_line).is_some())
    }

    pub fn listing(&self, header: [String; 2], items: TokenStream) -> Listing {
        let mut listing = Listing::default();
        header.into_iter().for_each(|line| listing.push(line));
        listing.blank();

        let (mut beside, mut line, mut else_if) = (None, None, 0);
        // The indentation and the origin of each statement around the line.
        let mut open: Vec<(usize, Line)> = Vec::new();
        for text in self.lay_out(items).lines() {
            let code = text.trim_start();
            let indent = text.len() - code.len();
            open.truncate(open.partition_point(|&(outer, _)| outer <= indent));
            let Some(mark) = self.find(code) else {
                let comment = beside.take().map(|comment| format!(" // {}", one_line(comment))).unwrap_or_default();
                listing.origin = open.last().map_or(0, |&(_, origin)| origin);
                listing.push(text.replace(MARKER, "!") + comment.trim_end());
                let index = listing.lines.len() - 1;
                line.take().into_iter().for_each(|line| listing.attribute(index, line));
                if code.starts_with("} else if") {
                    else_if = index;
                }
                continue;
            };
            mark.else_if_line.into_iter().for_each(|line| listing.attribute(else_if, line));
            mark.else_if_origin.into_iter().for_each(|line| listing.move_origin(else_if, line));
            open.pop_if(|(outer, _)| *outer == indent);
            open.push((indent, mark.origin));
            listing.origin = 0;
            write_notes(&mut listing, mark, &text[..indent]);
            beside = mark.trivia.beside.as_deref().or(beside);
            line = mark.line.or(line);
        }
        listing.origin = 0;
        listing
    }

    fn find(&self, code: &str) -> Option<&Mark> {
        let number = code.trim_start_matches("#[").strip_prefix(MARKER)?;
        self.0.get(number.trim_matches(|c: char| !c.is_ascii_digit()).parse::<usize>().ok()?)
    }
}

/// prettyplease puts even a single method call on a line below its receiver, when its arguments take several.
fn join_lone_methods(code: &str) -> String {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let (lines, mut joined, mut next) = (Vec::from_iter(code.lines()), String::new(), 0);
    while let Some(line) = lines.get(next) {
        next += 1;
        joined += line;
        if line.trim_start().chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.')) {
            let below = lines[next..].iter().take_while(|inner| indent(inner) > indent(line)).count();
            let is_method = |inner: &&&str| indent(inner) == indent(line) + 4 && inner.trim_start().starts_with('.');
            let call = &lines[next..next + below];
            if below > 1 && is_method(&&call[0]) && call.iter().filter(is_method).count() == 1 {
                joined += call[0].trim_start();
                call[1..].iter().for_each(|inner| joined.extend(["\n", &inner[4..]]));
                next += below;
            }
        }
        joined.push('\n');
    }
    joined
}

fn write_notes(listing: &mut Listing, mark: &Mark, indent: &str) {
    let notes = &mark.trivia.above;
    let last_paragraph = notes.iter().rposition(|note| *note == Note::Blank).map_or(0, |blank| blank + 1);
    for (position, note) in notes.iter().enumerate() {
        let slashes = if mark.is_item && position >= last_paragraph { "///" } else { "//" };
        match note {
            Note::Blank => listing.blank(),
            Note::Comment(text) => listing.push(format!("{indent}{slashes} {}", one_line(text)).trim_end().to_owned()),
        }
    }
}
