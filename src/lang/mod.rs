//! The front ends: each turns one language's syntax tree into the IR.

mod craftcode;
mod detect;
mod enderlang;
mod firelink;
pub mod glossary;
mod javacraft;
mod librescript;
#[cfg(test)]
mod mutation_tests;
mod study;

use std::collections::HashSet;
use std::path::Path;

use crate::check::salvage::{self, Mistakes};
use crate::diagnostics::{self, Diagnostic, Kind};
use crate::ir::Program;
use crate::source::{Source, Span};
use crate::syntax::{self, Grammar, Tree};
pub use study::Study;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    CraftCode,
    JavaCraft,
    EnderLang,
    LibreScript,
    FireLink,
}

pub struct Analysis {
    pub program: Option<Program>,
    pub diagnostics: Vec<Diagnostic>,
}

/// What to make of a program that has errors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnErrors {
    Refuse,
    /// Leave out the statements that have them, if the program can be parsed at all.
    KeepGoing,
}

impl Language {
    pub const ALL: [Language; 5] =
        [Language::CraftCode, Language::JavaCraft, Language::EnderLang, Language::LibreScript, Language::FireLink];

    /// As `--lang` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Language::CraftCode => "craftcode",
            Language::JavaCraft => "javacraft",
            Language::FireLink => "firelink",
            Language::LibreScript => "librescript",
            Language::EnderLang => "enderlang",
        }
    }

    pub fn title(self) -> String {
        if self == Language::FireLink { "Fire Link".to_owned() } else { format!("{self:?}") }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Language::CraftCode => "mcr",
            Language::JavaCraft => "jc",
            Language::FireLink => "souls",
            Language::LibreScript => "ls",
            Language::EnderLang => "edlg",
        }
    }

    pub fn from_extension(path: &Path) -> Option<Language> {
        let extension = path.extension()?;
        Language::ALL.into_iter().find(|language| extension.eq_ignore_ascii_case(language.extension()))
    }

    pub fn grammar(self) -> Grammar {
        match self {
            Language::CraftCode => craftcode::grammar(),
            Language::JavaCraft => javacraft::grammar(),
            Language::FireLink => firelink::grammar(),
            Language::LibreScript => librescript::grammar(),
            Language::EnderLang => enderlang::grammar(),
        }
    }

    /// Parses and checks `source`, carrying on past errors.
    pub fn analyse(self, source: &Source, on_errors: OnErrors) -> Analysis {
        let (tree, mut diagnostics) = syntax::parse(source, &self.grammar());
        let program = tree.and_then(|tree| {
            let (mut program, found) = self.lower(source, &tree);
            // Those that will not be shown are errors all the same.
            let errors: Vec<Span> =
                diagnostics.iter().chain(&found).filter(|it| it.is_error()).map(|it| it.span).collect();
            merge(source, &tree, &mut diagnostics, found);
            if !errors.is_empty() {
                (on_errors == OnErrors::KeepGoing).then_some(())?;
                salvage::leave_out(&mut program, source, &Mistakes::new(source, &tree, errors.into_iter()));
            }
            Some(program)
        });
        diagnostics::tidy(&mut diagnostics);
        Analysis { program, diagnostics }
    }

    fn lower(self, source: &Source, tree: &Tree) -> (Program, Vec<Diagnostic>) {
        match self {
            Language::CraftCode => craftcode::lower(source, tree),
            Language::JavaCraft => javacraft::lower(source, tree),
            Language::FireLink => firelink::lower(source, tree),
            Language::LibreScript => librescript::lower(source, tree),
            Language::EnderLang => enderlang::lower(source, tree),
        }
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
