//! Reading a program, and writing a result without ever spoiling what was there.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::lang::Language;
use crate::source::{MAX_BYTES, NotText, Source, decode};

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

fn name_of(path: &Path) -> String {
    if is_stdin(path) { "stdin".to_owned() } else { path.display().to_string() }
}

pub fn read_source(path: &Path) -> Result<Source, Phrase> {
    as_source(name_of(path), &read_bytes(path)?)
}

/// It stops a byte past the largest source.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Phrase> {
    read_bounded(path).map_err(|error| match error.kind() {
        _ if path.is_dir() => notices::is_folder(name_of(path)),
        ErrorKind::NotFound => notices::no_such_file(name_of(path)),
        _ => notices::unreadable(name_of(path), error),
    })
}

pub fn as_source(name: String, bytes: &[u8]) -> Result<Source, Phrase> {
    Err(match decode(bytes) {
        Err(NotText::Pdf) => notices::not_plain_text(&name, notices::a_pdf()),
        Err(NotText::RichText) => notices::not_plain_text(&name, notices::rich_text()),
        Err(NotText::Document) => notices::not_plain_text(&name, notices::a_document()),
        Err(NotText::Binary) => notices::not_text(&name),
        Ok(_) if bytes.len() > MAX_BYTES => notices::too_large(&name, MAX_BYTES >> 20),
        Ok(text) => return Ok(Source::new(name, text)),
    })
}

fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> = if is_stdin(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Refuses an output that is the source under any name, or that is named like a source.
pub fn check_output(source: &Path, output: &Path) -> Result<(), Phrase> {
    let is_source = output.is_file() && same_file::is_same_file(source, output).unwrap_or(false);
    if is_source || Language::from_extension(output).is_some() {
        return Err(notices::would_overwrite(output.display()));
    }
    if output.is_dir() {
        return Err(notices::is_folder(output.display()));
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Text,
    Executable,
}

/// Writes all of `bytes` to `path`, or leaves it as it was.
pub fn write_output(path: &Path, bytes: &[u8], content: Content) -> Result<(), Phrase> {
    replace(path, bytes, content).map_err(|error| notices::unwritable(path.display(), error))
}

fn replace(path: &Path, bytes: &[u8], content: Content) -> io::Result<()> {
    // A device or a pipe is written to, not replaced; a link is followed.
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(if content == Content::Executable {
        0o777
    } else {
        0o666
    }));
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // tempfile's own error names the temporary file, which means nothing to the user.
    let mut draft = builder.prefix(".craft2rs-").tempfile_in(folder).map_err(|error| io::Error::from(error.kind()))?;
    draft.write_all(bytes)?;
    if let (Content::Text, Ok(old)) = (content, fs::metadata(&path)) {
        if old.permissions().readonly() {
            return Err(ErrorKind::PermissionDenied.into());
        }
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.persist(&path)?;
    Ok(())
}

/// The files under `folder` that pass `is_wanted`, relative to it and in order. Hidden folders and links to folders are left out.
pub fn find(folder: &Path, is_wanted: impl Fn(&Path) -> bool, most_entries: usize) -> Result<Vec<PathBuf>, Phrase> {
    fs::read_dir(folder).map_err(|_| notices::not_a_folder(folder.display()))?;
    let (mut found, mut pending, mut seen) = (Vec::new(), std::collections::VecDeque::from([PathBuf::new()]), 0);
    while let Some(inner) = pending.pop_front().filter(|_| seen < most_entries) {
        for entry in fs::read_dir(folder.join(&inner)).into_iter().flatten().flatten() {
            seen += 1;
            let path = inner.join(entry.file_name());
            match entry.file_type() {
                _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
                Ok(kind) if kind.is_dir() => pending.push_back(path),
                _ if is_wanted(&path) && entry.path().is_file() => found.push(path),
                _ => {}
            }
        }
    }
    found.sort();
    Ok(found)
}

pub fn is_program(path: &Path) -> bool {
    Language::from_extension(path).is_some()
}
