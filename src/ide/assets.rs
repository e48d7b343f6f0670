//! The page's files, and what it needs to know as it starts.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use serde_json::{Value, json};

use super::App;
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::labels;
use crate::lang::Language;
use crate::report::page::THEME;
use crate::samples;

macro_rules! embedded {
    ($($name:literal)*) => {
        &[("theme.css", THEME), $(($name, include_str!(concat!("../../templates/ide/", $name)))),*]
    };
}

const FILES: &[(&str, &str)] = embedded!(
    "style.css" "icon.svg" "main.js" "server.js" "dom.js" "words.js" "tabs.js" "editor.js" "typing.js" "panels.js" "tree.js" "console.js"
    "dialogs.js"
);

pub async fn page() -> Html<&'static str> {
    Html(include_str!("../../templates/ide/index.html"))
}

pub async fn file(Path(name): Path<String>) -> Response {
    let kind = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    let found = FILES.iter().find(|(known, _)| *known == name);
    found.map_or_else(
        || StatusCode::NOT_FOUND.into_response(),
        |(_, content)| ([(header::CONTENT_TYPE, kind)], *content).into_response(),
    )
}

pub fn in_every_locale(say: impl Fn(Locale) -> Value) -> Value {
    Value::from_iter(Locale::ALL.map(|locale| (locale.tag(), say(locale))))
}

pub async fn setup(State(app): State<Arc<App>>) -> Json<Value> {
    let describe = |language: Language| {
        let operators = language.glossary().iter().filter(|entry| !entry.names.is_empty()).map(|entry| {
            json!({ "sign": entry.spellings[0], "meaning": in_every_locale(|locale| (entry.meaning)().text(locale).into()) })
        });
        json!({
            "title": language.title(),
            "extension": language.extension(),
            "starter": samples::starter(language),
            "brackets": language.grammar().brackets,
            "operators": Vec::from_iter(operators),
            // Its course's interpreters carry on past errors, and its grading programs rely on that.
            "keepsGoing": language == Language::JavaCraft,
        })
    };
    Json(json!({
        "folder": app.folder.path().to_string_lossy(),
        "locale": app.locale.tag(),
        "languages": Language::ALL.map(describe),
        "examples": samples::EXAMPLES,
        "words": in_every_locale(|locale| labels::ALL.iter().map(|(name, label)| (*name, label.text(locale))).collect()),
    }))
}
