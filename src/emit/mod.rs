//! From the IR to text. A module per target, and beside them what the targets share.

mod faults;
mod library;
mod listing;
mod names;
mod rust;

use std::path::Path;

use crate::diagnostics::Locale;
use crate::ir::Program;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Rust,
}

impl Target {
    pub const ALL: [Target; 1] = [Target::Rust];

    /// As `--emit` and `--backend` take it.
    pub fn name(self) -> &'static str {
        match self {
            Target::Rust => "rust",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Target::Rust => "Rust",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Target::Rust => "rs",
        }
    }

    pub fn from_extension(path: &Path) -> Option<Target> {
        let extension = path.extension()?;
        Target::ALL.into_iter().find(|target| extension.eq_ignore_ascii_case(target.extension()))
    }

    /// One self-contained source file.
    pub fn emit(self, program: Program, options: &Options) -> String {
        match self {
            Target::Rust => rust::emit(program, options),
        }
    }
}

/// What a generated file says about itself.
pub struct Options<'a> {
    /// The source's name, for the header and for faults.
    pub source_file: &'a str,
    /// The language of fault messages.
    pub locale: Locale,
}
