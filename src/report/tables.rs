//! The error table and the symbol table.

use unicode_width::UnicodeWidthStr;

use super::markup::escape;
use super::values::Outcome;
use crate::diagnostics::catalogue::labels::{self, Label};
use crate::diagnostics::render::printable;
use crate::diagnostics::{Diagnostic, Kind, Locale};
use crate::lang::Study;
use crate::source::Line;
use crate::symbols::SymbolKind;

/// In plain text, a longer cell pushes the rest of its own row aside rather than widen the column.
const WIDEST_COLUMN: usize = 70;

#[derive(serde::Serialize)]
pub struct Table {
    pub headings: Vec<&'static str>,
    /// Each with the line that it is about.
    pub rows: Vec<(Line, Vec<String>)>,
}

pub fn errors(study: &Study, outcome: &Outcome, locale: Locale) -> Table {
    let source = &study.source;
    let mut found = Vec::from_iter(study.diagnostics.iter().filter(|it| it.is_error()).map(|error| {
        (source.line(error.span.start), source.column(error.span.start), category(error), description(error, locale))
    }));
    if let Some(fault) = &outcome.fault {
        // A fault knows only its line, so its column is where that starts.
        let text = source.slice(source.line_span(fault.line.clamp(1, source.line_count())));
        let column = text.chars().take_while(|c| c.is_whitespace()).count() + 1;
        found.insert(
            found.partition_point(|row| row.0 <= fault.line),
            (fault.line, column, labels::SEMANTIC, fault.message.clone()),
        );
    }
    let row = |(line, column, kind, text): (Line, usize, Label, String)| {
        (line, vec![kind.text(locale).to_owned(), text, line.to_string(), column.to_string()])
    };
    Table::new(
        &[labels::CATEGORY, labels::DESCRIPTION, labels::LINE, labels::COLUMN],
        found.into_iter().map(row),
        locale,
    )
}

pub fn category(diagnostic: &Diagnostic) -> Label {
    match diagnostic.kind() {
        _ if !diagnostic.is_error() => labels::WARNING,
        Kind::Lexical => labels::LEXICAL,
        Kind::Syntax => labels::SYNTAX,
        Kind::Semantic => labels::SEMANTIC,
    }
}

fn description(diagnostic: &Diagnostic, locale: Locale) -> String {
    let help = diagnostic.help.as_ref().map(|help| format!(" ({})", help.text(locale)));
    format!("{}{}", diagnostic.message.text.text(locale), help.unwrap_or_default())
}

pub fn symbols(study: &Study, outcome: &Outcome, locale: Locale) -> Table {
    let (source, all) = (&study.source, &study.symbols.all);
    let listed = all.iter().enumerate().filter(|(_, symbol)| symbol.kind != SymbolKind::Field);
    let rows = listed.map(|(number, symbol)| {
        let (line, name) = (source.line(symbol.name.start), source.slice(symbol.name));
        let scope = symbol.owner.map_or(labels::GLOBAL.text(locale), |owner| source.slice(all[owner].name));
        let value = outcome.values.get(&number).map_or("", String::as_str);
        let ty = if matches!(symbol.kind, SymbolKind::Struct | SymbolKind::Class) { name } else { &symbol.ty };
        let words = [name, kind_label(symbol.kind).text(locale), ty, scope, value].map(String::from);
        (line, words.into_iter().chain([line.to_string(), source.column(symbol.name.start).to_string()]).collect())
    });
    let headings =
        [labels::ID, labels::CATEGORY, labels::DATA_TYPE, labels::SCOPE, labels::VALUE, labels::LINE, labels::COLUMN];
    Table::new(&headings, rows, locale)
}

pub fn kind_label(kind: SymbolKind) -> Label {
    match kind {
        SymbolKind::Variable => labels::VARIABLE,
        SymbolKind::Constant => labels::CONSTANT,
        SymbolKind::Parameter => labels::PARAMETER,
        SymbolKind::Vector => labels::VECTOR,
        SymbolKind::List => labels::LIST,
        SymbolKind::Function => labels::FUNCTION,
        SymbolKind::Procedure => labels::PROCEDURE,
        SymbolKind::Method => labels::METHOD,
        SymbolKind::Struct => labels::STRUCT,
        SymbolKind::Class => labels::CLASS,
        SymbolKind::Alias => labels::TYPE,
        SymbolKind::Field => labels::FIELD,
    }
}

impl Table {
    /// It numbers the rows.
    fn new(headings: &[Label], rows: impl Iterator<Item = (Line, Vec<String>)>, locale: Locale) -> Table {
        let headings = ["#"].into_iter().chain(headings.iter().map(|heading| heading.text(locale))).collect();
        let numbered =
            |(number, (line, cells)): (usize, (Line, Vec<String>))| (line, [vec![number.to_string()], cells].concat());
        Table { headings, rows: (1..).zip(rows).map(numbered).collect() }
    }

    pub fn as_text(&self) -> String {
        let headings = Vec::from_iter(self.headings.iter().map(|heading| heading.to_string()));
        let cells = self.rows.iter().map(|(_, row)| row.iter().map(|cell| printable(cell)).collect());
        let rows: Vec<Vec<String>> = [headings].into_iter().chain(cells).collect();
        let widest =
            |column: usize| rows.iter().map(|row| row[column].width()).filter(|&width| width <= WIDEST_COLUMN).max();
        let widths = Vec::from_iter((0..self.headings.len()).map(|column| widest(column).unwrap_or_default()));
        let pad =
            |(cell, width): (&String, &usize)| format!("{cell}{}  ", " ".repeat(width.saturating_sub(cell.width())));
        rows.iter()
            .map(|row| String::from_iter(row.iter().zip(&widths).map(pad)).trim_end().to_owned() + "\n")
            .collect()
    }

    /// The line of each row links to the element `L` and that number.
    pub fn as_html(&self) -> String {
        let head = String::from_iter(self.headings.iter().map(|heading| format!("<th>{heading}</th>")));
        let row = |(line, cells): &(Line, Vec<String>)| {
            let cell = |(column, text): (usize, &String)| match column + 2 == cells.len() {
                true => format!("<td><a href=\"#L{line}\">{line}</a></td>"),
                false => format!("<td>{}</td>", escape(text)),
            };
            format!("<tr>{}</tr>\n", String::from_iter(cells.iter().enumerate().map(cell)))
        };
        format!(
            "<table><thead><tr>{head}</tr></thead><tbody>\n{}</tbody></table>",
            String::from_iter(self.rows.iter().map(row))
        )
    }
}
