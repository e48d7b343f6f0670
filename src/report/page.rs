//! HTML pages that need no other file.

use std::collections::{HashMap, HashSet};

use super::graph::Graph;
use super::markup::escape;
use super::values::Outcome;
use super::{highlight, picture, tables};
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::labels::{self, Label};
use crate::emit::{Options, Purpose, Target};
use crate::lang::{OnErrors, Study};
use crate::source::Line;

/// The colours of code, tables and trees, which the editor shares.
pub const THEME: &str = include_str!("../../templates/report/theme.css");
const LAYOUT: &str = include_str!("../../templates/report/layout.css");
const SCRIPT: &str = include_str!("../../templates/report/link-lines.js");

/// The program's own lines in `target`, each with the source line that it came from, or 0.
pub fn generated_lines(study: &Study, target: Target, locale: Locale) -> Option<Vec<(Line, String)>> {
    let options = Options { source_file: study.source.file_name(), locale, purpose: Purpose::Standalone };
    let generated = target.emit(study.program(OnErrors::Refuse)?, &options);
    let origins: HashMap<usize, Line> = generated.excerpt.origins.into_iter().collect();
    let lines = generated.code.lines().enumerate().filter(|(index, _)| generated.excerpt.lines.contains(index));
    Some(lines.map(|(index, line)| (origins.get(&index).copied().unwrap_or_default(), line.to_owned())).collect())
}

pub fn highlighted(study: &Study, locale: Locale) -> String {
    document(study, locale, THEME, &format!("<pre><code>{}</code></pre>", highlight::as_html(study)))
}

/// `run` is what came of running it, and what it printed.
pub fn report(study: &Study, run: Option<(&Outcome, &str)>, locale: Locale) -> String {
    let not_run = Outcome::default();
    let outcome = run.map_or(&not_run, |(outcome, _)| outcome);
    let note = |label: Label| format!("<p class=\"note\">{}</p>", label.text(locale));
    let table = |table: &tables::Table, empty| if table.rows.is_empty() { note(empty) } else { table.as_html() };
    let (errors, symbols) = (tables::errors(study, outcome, locale), tables::symbols(study, outcome, locale));

    let wrong: HashSet<Line> = errors.rows.iter().map(|(line, _)| *line).collect();
    let source_line = |(line, html): (Line, &str)| {
        let class = if wrong.contains(&line) { " class=\"wrong\"" } else { "" };
        format!("<li id=\"L{line}\" data-line=\"{line}\"{class}>{html}</li>\n")
    };
    let source = format!(
        "<ol class=\"code\">{}</ol>",
        String::from_iter((1..).zip(highlight::as_html(study).lines()).map(source_line))
    );
    let translation = |target: Target| {
        let item = |(line, text): (Line, String)| format!("<li data-line=\"{line}\">{}</li>\n", escape(&text));
        let listing =
            generated_lines(study, target, locale).map(|lines| String::from_iter(lines.into_iter().map(item)));
        let listing = listing.map(|items| format!("<ol class=\"code\">{items}</ol>{}", note(labels::WITHOUT_RUNTIME)));
        (target.title(), listing.unwrap_or_else(|| note(labels::NO_CODE)))
    };
    let pane = |(title, content): (&str, String)| {
        format!("<div><h3>{title}</h3><div class=\"pane\" tabindex=\"0\">{content}</div></div>")
    };
    let panes = [(study.language.title().as_str(), source), translation(Target::Rust), translation(Target::C)]
        .map(pane)
        .concat();
    let tree = Graph::new(study, locale)
        .map(|graph| format!("<div class=\"pane\" tabindex=\"0\">{}</div>", picture::as_svg(&graph, locale)));

    let sections = [
        ("source", labels::SOURCE, Some(format!("<div class=\"panes\">{panes}</div>"))),
        ("errors", labels::ERRORS, Some(table(&errors, labels::NO_ERRORS))),
        (
            "output",
            labels::OUTPUT,
            run.map(|(_, printed)| format!("<pre class=\"pane\" tabindex=\"0\">\n{}</pre>", escape(printed))),
        ),
        ("symbols", labels::SYMBOLS, Some(table(&symbols, labels::NO_SYMBOLS))),
        ("tree", labels::TREE, Some(tree.unwrap_or_else(|| note(labels::NO_TREE)))),
    ];
    let (mut links, mut body) = (String::new(), String::new());
    for (id, title, content) in sections {
        let (title, Some(content)) = (title.text(locale), content) else { continue };
        let count = if id == "errors" && !errors.rows.is_empty() {
            format!(" <b>{}</b>", errors.rows.len())
        } else {
            String::new()
        };
        links += &format!("<a href=\"#{id}\">{title}{count}</a>");
        body += &format!("<section id=\"{id}\"><h2>{title}</h2>\n{content}</section>\n");
    }
    let name = escape(study.source.file_name());
    let body = format!(
        "<header><h1>{name}</h1><nav>{links}</nav></header>\n<main>{body}</main>\n<script type=\"module\">{SCRIPT}</script>"
    );
    document(study, locale, &[THEME, LAYOUT].concat(), &body)
}

fn document(study: &Study, locale: Locale, style: &str, body: &str) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{}</title>\n<style>\n{style}</style>\n</head>\n<body>\n{body}\n</body>\n</html>\n",
        locale.tag(),
        escape(study.source.file_name()),
    )
}
