//! The command line's grammar. docs/command-line.md is its contract.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::diagnostics::Locale;
use crate::emit::Target;
use crate::lang::Language;

const EXAMPLES: &str = "\
Examples:
  craft2rs run mina.mcr           compile and run
  craft2rs run mina.mcr --vars    and then show the variables
  craft2rs mina.mcr -o mina.rs    write readable Rust
  craft2rs mina.mcr -o mina.c     or C
  craft2rs check mina.mcr         only look for errors";

/// Translates programs in CraftCode and other teaching languages to readable Rust or C, and runs them.
#[derive(Parser)]
#[command(version, arg_required_else_help = true, after_help = EXAMPLES)]
#[command(override_usage = "craft2rs FILE [-o OUTPUT] [OPTIONS]\n       craft2rs COMMAND FILE [OPTIONS]")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub translate: Translate,

    /// The program's language, if its extension does not tell
    #[arg(long, global = true, value_parser = choice(Language::ALL.map(|language| (language.name(), language))))]
    pub lang: Option<Language>,
    /// The language of messages [default: from LC_ALL, LC_MESSAGES or LANG]
    #[arg(long, global = true, value_parser = choice([("en", Locale::English), ("es", Locale::Spanish)]))]
    pub locale: Option<Locale>,
}

#[derive(Args, Default, PartialEq)]
pub struct Translate {
    /// The program to translate, or `-` for standard input
    pub file: Option<PathBuf>,
    /// Where to write: a source file if it ends in .rs or .c, otherwise an optimised executable
    #[arg(short, long)]
    pub output: Option<PathBuf>,
    /// The language to write [default: rust]
    #[arg(long, value_parser = target())]
    pub emit: Option<Target>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program and run it
    Run(Run),
    /// Compile a program into an executable
    Build(Build),
    /// Report the errors in programs
    Check(Check),
    /// Show which compilers there are, and test each
    Doctor,
}

#[derive(Args)]
pub struct Run {
    /// The program to run
    pub file: PathBuf,
    /// The language to compile through
    #[arg(long, value_parser = target())]
    pub backend: Option<Target>,
    /// Take longer to compile, for a faster program
    #[arg(long)]
    pub release: bool,
    /// When the program ends, show its top-level variables on standard error
    #[arg(long)]
    pub vars: bool,
    /// If there are errors, report them and run the program without the statements that have them
    #[arg(long)]
    pub keep_going: bool,
}

#[derive(Args)]
pub struct Build {
    /// The program to compile
    pub file: PathBuf,
    /// The executable to write [default: the program's name without its extension]
    #[arg(short, long, value_name = "EXE")]
    pub output: Option<PathBuf>,
    /// The language to compile through
    #[arg(long, value_parser = target())]
    pub backend: Option<Target>,
    /// Do not optimise, and add what a debugger needs
    #[arg(long)]
    pub debug: bool,
}

#[derive(Args)]
pub struct Check {
    /// The programs to check
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// How to report
    #[arg(long, value_enum, default_value_t)]
    pub format: Style,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Style {
    /// With the source quoted, on standard error
    #[default]
    Human,
    /// One line each, on standard error
    Short,
    /// One object a line, on standard output
    Json,
}

fn target() -> impl TypedValueParser<Value = Target> {
    choice(Target::ALL.map(|target| (target.name(), target)))
}

/// One of a few words. It keeps clap out of the types that the words stand for.
fn choice<T: Copy + Send + Sync + 'static, const N: usize>(
    options: [(&'static str, T); N],
) -> impl TypedValueParser<Value = T> {
    let meaning =
        move |word: String| options.into_iter().find(|(name, _)| *name == word).map(|(_, value)| value).ok_or(word);
    PossibleValuesParser::new(options.map(|(name, _)| name)).try_map(meaning)
}
