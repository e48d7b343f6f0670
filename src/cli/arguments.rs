//! The command line's grammar. docs/command-line.md is its contract.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::diagnostics::Locale;
use crate::emit::Target;
use crate::lang::Language;

const EXAMPLES: &str = "\
Examples:
  craft2rs ide                    write and run programs in a browser
  craft2rs new mina.mcr           start a program (.mcr, .jc, .edlg, .ls or .souls)
  craft2rs run mina.mcr           compile and run
  craft2rs mina.mcr -o mina.rs    write readable Rust, or C with -o mina.c
  craft2rs check mina.mcr         only look for errors
  craft2rs help run               more about a command";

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
    #[arg(long, global = true, value_parser = choice(Locale::ALL.map(|locale| (locale.tag(), locale))))]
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
    #[command(after_help = "Examples:\n  craft2rs run mina.mcr\n  craft2rs run mina.mcr --vars < datos.txt")]
    Run(Run),
    /// Compile a program into an executable
    #[command(after_help = "Examples:\n  craft2rs build mina.mcr\n  craft2rs build mina.mcr --debug -o prueba")]
    Build(Build),
    /// Report the errors in programs
    #[command(after_help = "Examples:\n  craft2rs check mina.mcr\n  craft2rs check *.jc --format json")]
    Check(Check),
    /// Write a small program to start from
    #[command(after_help = "Examples:\n  craft2rs new mina.mcr\n  craft2rs new notas.jc")]
    New {
        /// The file to make; its extension chooses the language
        file: PathBuf,
    },
    /// Open an editor in the browser
    #[command(after_help = "Examples:\n  craft2rs ide\n  craft2rs ide tareas --no-open")]
    Ide(Ide),
    /// Run programs against their expected outputs
    #[command(
        after_help = "Examples:\n  craft2rs test ejemplos\n  craft2rs test entregas --cases casos --csv notas.csv"
    )]
    Test(Test),
    /// Write an HTML page with a program, its errors, symbols, tree, Rust and C
    #[command(
        after_help = "Examples:\n  craft2rs report mina.mcr -o mina.html\n  craft2rs report mina.mcr -o mina.html --run"
    )]
    Report(Report),
    /// Print the table of symbols, after that of errors if there are any
    #[command(after_help = "Examples:\n  craft2rs symbols mina.mcr\n  craft2rs symbols mina.mcr --run")]
    Symbols(Subject),
    /// Print the syntax tree as a graph
    #[command(after_help = "Examples:\n  craft2rs ast mina.mcr\n  craft2rs ast mina.mcr --format svg > mina.svg")]
    Ast(Ast),
    /// Print a program in colour
    #[command(
        after_help = "Examples:\n  craft2rs highlight mina.mcr\n  craft2rs highlight mina.mcr --html > mina.html"
    )]
    Highlight {
        /// The program to print
        file: PathBuf,
        /// As an HTML page
        #[arg(long)]
        html: bool,
    },
    /// Serve an editor over the Language Server Protocol, on standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Show which compilers there are, and test each
    Doctor,
    /// Print a script that completes these commands in a shell
    #[command(
        after_help = "Examples:\n  craft2rs completions bash > ~/.local/share/bash-completion/completions/craft2rs\n  craft2rs completions fish > ~/.config/fish/completions/craft2rs.fish"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Ide {
    /// The folder of the programs to edit
    #[arg(value_name = "DIR", default_value = ".")]
    pub folder: PathBuf,
    /// The port to listen on, where 0 is any that is free [default: 27272, or any]
    #[arg(long)]
    pub port: Option<u16>,
    /// Only print the address, and do not open the browser
    #[arg(long)]
    pub no_open: bool,
}

#[derive(Args)]
pub struct Test {
    /// The folder of the programs, each with NAME.out and perhaps NAME.in beside it
    #[arg(value_name = "DIR")]
    pub folder: PathBuf,
    /// Try every program on all the .out and .in files of this folder instead
    #[arg(long, value_name = "DIR")]
    pub cases: Option<PathBuf>,
    /// How long each run may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub timeout: Duration,
    /// How much memory each run may use
    #[arg(long, value_name = "MB", default_value_t = 512, value_parser = clap::value_parser!(u32).range(1..))]
    pub memory: u32,
    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Also write the results for a spreadsheet
    #[arg(long, value_name = "FILE")]
    pub csv: Option<PathBuf>,
    /// How many programs to run at once [default: one for each core]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=256))]
    pub jobs: Option<u16>,
    /// The language to compile through
    #[arg(long, value_parser = target())]
    pub backend: Option<Target>,
    /// Take longer to compile, for faster programs
    #[arg(long)]
    pub release: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or("it must be a number above zero")
}

#[derive(Args)]
pub struct Subject {
    /// The program to describe
    pub file: PathBuf,
    /// Run it first, for the last value of each variable
    #[arg(long)]
    pub run: bool,
    /// The language to compile through, with --run
    #[arg(long, value_parser = target(), requires = "run")]
    pub backend: Option<Target>,
}

#[derive(Args)]
pub struct Report {
    #[command(flatten)]
    pub subject: Subject,
    /// The page to write [default: the program's name with .html]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Ast {
    /// The program to draw
    pub file: PathBuf,
    /// How to write the graph
    #[arg(long, value_enum, default_value_t)]
    pub format: GraphFormat,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum GraphFormat {
    /// For Graphviz
    #[default]
    Dot,
    /// A picture, which a browser opens
    Svg,
    /// A list of nodes, each with its children
    Json,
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
