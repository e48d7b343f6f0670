//! Reading a program, and writing a result without ever spoiling what was there.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use super::Failure;
use crate::diagnostics::catalogue::notices;
use crate::lang::Language;
use crate::source::{MAX_BYTES, NotText, Source, decode};

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read_source(path: &Path) -> Result<Source, Failure> {
    let name = if is_stdin(path) { "stdin".to_owned() } else { path.display().to_string() };
    let bytes = read_bounded(path).map_err(|error| match error.kind() {
        _ if path.is_dir() => notices::is_folder(&name),
        ErrorKind::NotFound => notices::no_such_file(&name),
        _ => notices::unreadable(&name, error),
    });
    let bytes = bytes.map_err(Failure::CannotWork)?;
    Err(Failure::CannotWork(match decode(&bytes) {
        Err(NotText::Pdf) => notices::not_plain_text(&name, notices::a_pdf()),
        Err(NotText::RichText) => notices::not_plain_text(&name, notices::rich_text()),
        Err(NotText::Document) => notices::not_plain_text(&name, notices::a_document()),
        Err(NotText::Binary) => notices::not_text(&name),
        Ok(_) if bytes.len() > MAX_BYTES => notices::too_large(&name, MAX_BYTES >> 20),
        Ok(text) => return Ok(Source::new(name, text)),
    }))
}

fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> = if is_stdin(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Refuses an output that is the source under any name, or that is named like a source.
pub fn check_output(source: &Path, output: &Path) -> Result<(), Failure> {
    let is_source = output.is_file() && same_file::is_same_file(source, output).unwrap_or(false);
    if is_source || Language::from_extension(output).is_some() {
        return Err(Failure::CannotWork(notices::would_overwrite(output.display())));
    }
    if output.is_dir() {
        return Err(Failure::CannotWork(notices::is_folder(output.display())));
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Text,
    Executable,
}

/// Writes all of `bytes` to `path`, or leaves it as it was.
pub fn write_output(path: &Path, bytes: &[u8], content: Content) -> Result<(), Failure> {
    replace(path, bytes, content).map_err(|error| Failure::CannotWork(notices::unwritable(path.display(), error)))
}

#[cfg_attr(not(unix), allow(unused_variables))]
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
    draft.persist(&path)?;
    Ok(())
}
