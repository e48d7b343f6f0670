//! What the page shows of a text as it is typed: its colours, its errors, and the panel that is open.

use std::sync::Arc;

use axum::Json;
use axum::extract::State;
use axum::http::StatusCode;
use serde::Deserialize;
use serde_json::{Value, json};

use super::{App, Refusal};
use crate::diagnostics::catalogue::labels;
use crate::diagnostics::{Locale, Phrase};
use crate::emit::Target;
use crate::lang::Study;
use crate::report::graph::Graph;
use crate::report::values::Outcome;
use crate::report::{highlight, page, picture, tables};
use crate::source::editor::Positions;
use crate::source::{Line, Span};

const MOST_PROBLEMS: usize = 200;
/// Past these, a panel would freeze the page.
const MOST_LINES: Line = 5000;
const MOST_BYTES: usize = 200_000;

#[derive(Deserialize)]
pub struct Draft {
    name: String,
    text: String,
    locale: String,
}

impl Draft {
    pub fn locale(&self) -> Locale {
        Locale::from_tag(&self.locale)
    }

    pub fn study(&self) -> Result<(Study, Positions), Phrase> {
        Study::of_editor_text(&self.name, &self.text, None)
    }
}

#[derive(Deserialize)]
pub struct Asking {
    #[serde(flatten)]
    draft: Draft,
    panel: String,
}

pub async fn study(
    State(app): State<Arc<App>>,
    Json(Asking { draft, panel }): Json<Asking>,
) -> Result<Json<Value>, Refusal> {
    let view = move || {
        let (study, positions) = draft.study().map_err(|reason| Refusal(StatusCode::UNPROCESSABLE_ENTITY, reason))?;
        let (source, locale) = (&study.source, draft.locale());
        let is_long = source.line_count() > MOST_LINES || source.text.len() > MOST_BYTES;
        let colour = |(span, style): (Span, highlight::Style)| {
            let [start, end] = [span.start, span.end].map(|offset| positions.position(source, offset));
            (start.line, start.column, end.column, style.class)
        };
        let colours = Vec::from_iter((!is_long).then(|| highlight::styled(&study)).into_iter().flatten().map(colour));
        let content = if is_long { Err(labels::TOO_LONG_TO_SHOW) } else { panel_content(&study, &panel, locale) };
        let content = content.unwrap_or_else(|reason| json!({ "note": reason.text(locale) }));
        Ok(Json(json!({ "colours": colours, "problems": problems(&study, &positions, locale), "content": content })))
    };
    app.compile(view).await?
}

fn panel_content(study: &Study, panel: &str, locale: Locale) -> Result<Value, labels::Label> {
    Ok(match Target::ALL.into_iter().find(|target| target.name() == panel) {
        Some(target) => json!({ "code": page::generated_lines(study, target, locale).ok_or(labels::NO_CODE)? }),
        None if panel == "tree" => {
            json!({ "tree": picture::as_svg(&Graph::new(study, locale).ok_or(labels::NO_TREE)?, locale) })
        }
        None => json!({ "table": tables::symbols(study, &Outcome::default(), locale) }),
    })
}

/// Each is marked on its first line only.
pub fn problems(study: &Study, positions: &Positions, locale: Locale) -> Vec<Value> {
    let source = &study.source;
    let describe = |diagnostic: &crate::diagnostics::Diagnostic| {
        let Span { start, end } = diagnostic.span;
        let [start, end] =
            [start, end.min(source.line_end(start as usize) as u32)].map(|offset| positions.position(source, offset));
        json!({
            "line": start.line + 1,
            "start": start.column,
            "end": end.column,
            "isError": diagnostic.is_error(),
            "kind": tables::category(diagnostic).text(locale),
            "message": diagnostic.message.text.text(locale),
            "help": diagnostic.help.as_ref().map(|help| help.text(locale)),
        })
    };
    study.diagnostics.iter().take(MOST_PROBLEMS).map(describe).collect()
}
