//! What fuzz/ calls. It is only compiled by `cargo fuzz`.

use crate::diagnostics::Locale;
use crate::diagnostics::render::{Format, render};
use crate::emit::{Options, Purpose, Target};
use crate::files;
use crate::lang::{Language, OnErrors};
use crate::report::graph::Graph;
use crate::report::values;

/// Takes the content of a file as far as it goes: decoding, parsing, checking, the reports, and both emitters.
pub fn exercise(extension: &str, bytes: &[u8]) {
    let name = format!("prog.{extension}");
    let language = Language::from_extension(name.as_ref()).expect("a language's extension");
    let Ok(source) = files::as_source(name, bytes) else { return };
    let study = language.study(source);
    render(&study.source, &study.diagnostics, Format::Human { color: false }, Locale::Spanish);
    Graph::new(&study, Locale::English);
    let Some(mut program) = study.program(OnErrors::KeepGoing) else { return };
    // The length picks the options, so that each input is parsed only twice.
    if bytes.len() % 8 < 2 {
        values::watch(&mut program, &study);
    }
    let options = Options { source_file: "prog", locale: Locale::English, purpose: Purpose::Standalone };
    Target::ALL[bytes.len() % 2].emit(program, &options);
}
