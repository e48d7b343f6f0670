//! The front ends: each turns one language's syntax tree into the IR.

pub mod craftcode;
mod detect;
#[cfg(test)]
mod mutation_tests;

use std::collections::HashSet;
use std::path::Path;

use crate::diagnostics::{self, Diagnostic, Kind};
use crate::ir::Program;
use crate::source::Source;
use crate::syntax::{self, Grammar, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    CraftCode,
}

pub struct Analysis {
    /// Present unless there are errors.
    pub program: Option<Program>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Language {
    pub const ALL: [Language; 1] = [Language::CraftCode];

    /// As `--lang` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Language::CraftCode => "craftcode",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Language::CraftCode => "mcr",
        }
    }

    pub fn from_extension(path: &Path) -> Option<Language> {
        let extension = path.extension()?;
        Language::ALL.into_iter().find(|language| extension.eq_ignore_ascii_case(language.extension()))
    }

    pub fn grammar(self) -> Grammar {
        match self {
            Language::CraftCode => craftcode::grammar(),
        }
    }

    /// Parses and checks `source`, carrying on past errors.
    pub fn analyse(self, source: &Source) -> Analysis {
        let (tree, mut diagnostics) = syntax::parse(source, &self.grammar());
        let mut program = tree.map(|tree| {
            let (program, found) = match self {
                Language::CraftCode => craftcode::lower(source, &tree),
            };
            merge(source, &tree, &mut diagnostics, found);
            program
        });
        diagnostics::tidy(&mut diagnostics);
        program.take_if(|_| diagnostics.iter().any(Diagnostic::is_error));
        Analysis { program, diagnostics }
    }
}

/// Adds a front end's findings to the parser's, so that one mistake gives one error.
fn merge(source: &Source, tree: &Tree, syntax_errors: &mut Vec<Diagnostic>, mut found: Vec<Diagnostic>) {
    let line = |diagnostic: &Diagnostic| source.line(diagnostic.span.start);
    let is_lexical = |diagnostic: &Diagnostic| diagnostic.kind() == Kind::Lexical;

    // A malformed literal explains whatever else is wrong with its line.
    let malformed: HashSet<_> = found.iter().filter(|error| is_lexical(error)).map(line).collect();
    syntax_errors.retain(|error| is_lexical(error) || !malformed.contains(&line(error)));

    // Warnings about a repaired program may well be about the repair.
    let is_repaired = !tree.damaged().is_empty();
    found.retain(|error| {
        let is_doubtful = tree.is_damaged(error.span) || (is_repaired && !error.is_error());
        is_lexical(error) || !(is_doubtful || malformed.contains(&line(error)))
    });
    syntax_errors.append(&mut found);
}
