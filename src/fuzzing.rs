//! What fuzz/ calls. It is only compiled by `cargo fuzz`.

use crate::diagnostics::Locale;
use crate::diagnostics::render::{Format, render};
use crate::emit::{Options, Purpose, Target};
use crate::lang::{Analysis, Language, OnErrors};
use crate::report::graph::Graph;
use crate::report::values;
use crate::{files, syntax};

/// Takes the content of a file as far as it goes: decoding, parsing, checking, the reports, tuning, and both emitters.
pub fn exercise(extension: &str, bytes: &[u8]) {
    let name = format!("prog.{extension}");
    let language = Language::from_extension(name.as_ref()).expect("a language's extension");
    let Ok(source) = files::as_source(name, bytes) else { return };
    // The length picks the way. Error recovery takes a hundred times as long as the rest, so most broken inputs skip it.
    let way = bytes.len() % 16;
    if way > 1 && syntax::parse_unrepaired(&source, &language.grammar()).is_none() {
        return;
    }
    let Analysis { mut program, diagnostics } = language.analyse(&source, OnErrors::KeepGoing);
    render(&source, &diagnostics, Format::Human { color: false }, Locale::Spanish);
    if (1..=4).contains(&way) {
        let study = language.study(source);
        Graph::new(&study, Locale::English);
        program.iter_mut().for_each(|program| values::watch(program, &study));
    }
    let purpose = if way < 8 { Purpose::Standalone } else { Purpose::Release };
    let options = Options { source_file: "prog", locale: Locale::English, purpose };
    program.map(|program| Target::ALL[way % 2].emit(program, &options));
}
