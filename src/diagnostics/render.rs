//! Diagnostics as text: for people, for editors' error lists, and for programs.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::catalogue::notices;
use super::{Diagnostic, Locale};
use crate::source::{Source, Span};

/// Past this many errors, people get a count of the rest. Likewise for warnings.
const MOST_SHOWN: usize = 100;

/// The longest stretch of a line that is quoted on each side of a mark, in bytes.
const MOST_QUOTED: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Human { color: bool },
    Short,
    Json,
}

pub fn render(source: &Source, diagnostics: &[Diagnostic], format: Format, locale: Locale) -> String {
    let mut out = String::new();
    let (mut errors, mut warnings) = (0, 0);
    for diagnostic in diagnostics {
        let count = if diagnostic.is_error() { &mut errors } else { &mut warnings };
        *count += 1;
        out += &match format {
            Format::Json => json(source, diagnostic, locale),
            _ if *count > MOST_SHOWN => continue,
            Format::Short => short(source, diagnostic, locale),
            Format::Human { color } => human(source, diagnostic, color, locale) + "\n",
        };
        out.push('\n');
    }
    if format != Format::Json {
        if errors > MOST_SHOWN {
            out += &format!("{}\n", notices::more_errors(errors - MOST_SHOWN).text(locale));
        }
        if warnings > MOST_SHOWN {
            out += &format!("{}\n", notices::more_warnings(warnings - MOST_SHOWN).text(locale));
        }
    }
    out
}

/// Whether a terminal would act on `c`, or reorder the text around it, rather than show it.
pub fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}')
}

/// `text` with its control characters spelled out.
pub fn printable(text: &str) -> String {
    let spell = |c: char| if is_control(c) { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(spell).collect()
}

fn severity(diagnostic: &Diagnostic, locale: Locale) -> String {
    let word = if diagnostic.is_error() { notices::error() } else { notices::warning() };
    word.text(locale).to_owned()
}

fn short(source: &Source, diagnostic: &Diagnostic, locale: Locale) -> String {
    let start = diagnostic.span.start;
    printable(&format!(
        "{}:{}:{}: {}[{}]: {}",
        source.name,
        source.line(start),
        source.column(start),
        severity(diagnostic, locale),
        diagnostic.message.code,
        diagnostic.message.text.text(locale),
    ))
}

fn json(source: &Source, diagnostic: &Diagnostic, locale: Locale) -> String {
    let Span { start, end } = diagnostic.span;
    let object = serde_json::json!({
        "file": source.name,
        "line": source.line(start),
        "column": source.column(start),
        "end_line": source.line(end),
        "end_column": source.column(end),
        "severity": if diagnostic.is_error() { "error" } else { "warning" },
        "kind": diagnostic.kind().name(),
        "code": diagnostic.message.code,
        "message": diagnostic.message.text.text(locale),
        "help": diagnostic.help.as_ref().map(|help| help.text(locale)),
    });
    // JSON escapes only the controls of ASCII.
    let escape = |c: char| if is_control(c) { format!("\\u{:04x}", c as u32) } else { c.to_string() };
    object.to_string().chars().map(escape).collect()
}

fn human(source: &Source, diagnostic: &Diagnostic, color: bool, locale: Locale) -> String {
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let title = level
        .with_name(severity(diagnostic, locale))
        .primary_title(printable(diagnostic.message.text.text(locale)))
        .id(diagnostic.message.code);

    let mut marks = vec![(AnnotationKind::Primary, first_line(source, diagnostic.span), None)];
    if let Some((span, label)) = &diagnostic.related {
        marks.push((AnnotationKind::Context, first_line(source, *span), Some(printable(label.text(locale)))));
    }
    let start = marks.iter().map(|mark| mark.1.start).min().unwrap_or_default();
    let end = marks.iter().map(|mark| mark.1.end).max().unwrap_or_default();
    let lines = source.whole_lines(Span { start, end });
    let quoted_end = source.text.floor_char_boundary((end as usize + MOST_QUOTED).min(lines.end as usize));
    let offset = |position: u32| visible(source.slice(Span { start: lines.start, end: position })).len();
    let snippet = Snippet::source(visible(&source.text[lines.start as usize..quoted_end]))
        .path(printable(&source.name))
        .line_start(source.line(start) as usize)
        .annotations(
            marks.into_iter().map(|(kind, span, label)| kind.span(offset(span.start)..offset(span.end)).label(label)),
        );

    let mut group = title.element(snippet);
    if let Some(help) = &diagnostic.help {
        let level = Level::HELP.with_name(notices::help().text(locale).to_owned());
        group = group.element(level.message(printable(help.text(locale))));
    }
    let renderer = if color { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group])
}

/// Marking a whole routine or loop hides the point, so only its first line is marked.
fn first_line(source: &Source, span: Span) -> Span {
    Span { start: span.start, end: span.end.min(source.line_span(source.line(span.start)).end) }
}

/// `text` with one stand-in for each control character, and each that XML forbids, so that columns hold.
pub fn visible(text: &str) -> String {
    text.chars()
        .map(|c| {
            if (is_control(c) && c != '\n' && c != '\t') || matches!(c, '\u{FFFE}' | '\u{FFFF}') {
                '\u{FFFD}'
            } else {
                c
            }
        })
        .collect()
}
