//! The commands for writing programs: a starter, the editor, and the language server.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use super::Failure;
use super::arguments::Ide;
use super::commands::Session;
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::notices;
use crate::lang::Language;
use crate::{ide, lsp, samples};

impl Session {
    pub fn start_program(&self, file: &Path) -> Result<u8, Failure> {
        let file = match (self.language, file.extension()) {
            (Some(language), None) => file.with_extension(language.extension()),
            _ => file.to_owned(),
        };
        let extensions = Language::ALL.map(|language| format!(".{}", language.extension())).join(", ");
        let language = self
            .language
            .or(Language::from_extension(&file))
            .ok_or_else(|| notices::needs_extension(file.display(), extensions))?;
        let written = File::create_new(&file).and_then(|mut new| new.write_all(samples::starter(language).as_bytes()));
        written.map_err(|error| match error.kind() {
            ErrorKind::AlreadyExists => notices::already_exists(file.display()),
            _ => notices::unwritable(file.display(), error),
        })?;
        self.console.note(&notices::created(file.display()));
        Ok(0)
    }

    pub fn ide(&self, arguments: &Ide) -> Result<u8, Failure> {
        let announce = |address: &str| {
            // If either fails, the other still leads there.
            let _ = self.console.print(&format!("{address}\n"));
            let _ = (!arguments.no_open).then(|| open::that_detached(address));
            self.console.note(&notices::serving(arguments.folder.display()));
        };
        ide::serve(&arguments.folder, arguments.port, self.console.locale, announce)?;
        Ok(0)
    }

    /// The protocol wants the status 1 if the editor leaves without asking to shut down.
    pub fn lsp(&self, chosen_locale: Option<Locale>) -> Result<u8, Failure> {
        let settings = lsp::Settings { language: self.language, chosen_locale, system_locale: self.console.locale };
        Ok(u8::from(!lsp::serve(&settings).map_err(notices::lost_editor)?))
    }
}
