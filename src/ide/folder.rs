//! The user's folder: its programs are all that the page can list, read and write.

use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use axum::Json;
use axum::extract::{Query, State};
use axum::http::StatusCode;
use serde::Deserialize;
use serde_json::{Value, json};

use super::{App, LARGEST_REQUEST, Refusal};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::files::{self, Content};

/// A home folder may hold a great deal. The nearest entries are looked at first.
const MOST_ENTRIES: usize = 20_000;

pub struct Folder(PathBuf);

impl Folder {
    pub fn open(path: &Path) -> Result<Folder, Phrase> {
        fs::canonicalize(path)
            .ok()
            .filter(|real| real.is_dir())
            .map(Folder)
            .ok_or_else(|| notices::not_a_folder(path.display()))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Where `name` really leads, if that is a program in the folder, or could become one.
    fn resolve(&self, name: &str) -> Result<PathBuf, Refusal> {
        let path = self.0.join(name);
        let is_plain = Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
            && !(cfg!(windows) && name.contains(':'));
        let real = match fs::symlink_metadata(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => path
                .parent()
                .zip(path.file_name())
                .and_then(|(folder, file)| Some(fs::canonicalize(folder).ok()?.join(file))),
            _ => fs::canonicalize(&path).ok().filter(|real| real.is_file()),
        };
        real.filter(|real| is_plain && real.starts_with(&self.0) && files::is_program(real) && files::is_program(&path))
            .ok_or_else(|| Refusal(StatusCode::FORBIDDEN, notices::outside_folder(name)))
    }
}

fn version(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_string()
}

fn failed(reason: Phrase) -> Refusal {
    Refusal(StatusCode::UNPROCESSABLE_ENTITY, reason)
}

pub async fn list(State(app): State<Arc<App>>) -> Result<Json<Vec<String>>, Refusal> {
    let found = files::find(app.folder.path(), files::is_program, MOST_ENTRIES).map_err(failed)?;
    let names = found.iter().filter_map(|path| Some(path.to_str()?.replace(std::path::MAIN_SEPARATOR, "/")));
    Ok(Json(names.filter(|name| app.folder.resolve(name).is_ok()).collect()))
}

#[derive(Deserialize)]
pub struct Named {
    name: String,
}

pub async fn read(State(app): State<Arc<App>>, Query(Named { name }): Query<Named>) -> Result<Json<Value>, Refusal> {
    let path = app.folder.resolve(&name)?;
    let bytes = files::read_bytes(&path).map_err(failed)?;
    if bytes.len() > LARGEST_REQUEST / 2 {
        return Err(failed(notices::too_large(&name, LARGEST_REQUEST >> 21)));
    }
    Ok(Json(json!({ "text": files::as_source(name, &bytes).map_err(failed)?.text, "version": version(&bytes) })))
}

#[derive(Deserialize)]
pub struct Saving {
    name: String,
    text: String,
    /// That of the file as the page read it. A new program has none.
    version: Option<String>,
    #[serde(default)]
    overwrite: bool,
}

pub async fn save(State(app): State<Arc<App>>, Json(saving): Json<Saving>) -> Result<Json<Value>, Refusal> {
    let path = app.folder.resolve(&saving.name)?;
    let old = path.exists().then(|| files::read_bytes(&path)).transpose().map_err(failed)?;
    if !saving.overwrite && old.as_ref().is_some_and(|old| Some(version(old)) != saving.version) {
        return Err(Refusal(StatusCode::CONFLICT, notices::already_exists(&saving.name)));
    }
    let had_carriage_returns = old.is_some_and(|old| old.windows(2).any(|pair| pair == b"\r\n"));
    let text = if had_carriage_returns { saving.text.replace('\n', "\r\n") } else { saving.text };
    files::write_output(&path, text.as_bytes(), Content::Text).map_err(failed)?;
    Ok(Json(json!({ "version": version(text.as_bytes()) })))
}
