//! The command line: the only layer that reads the environment, prints, and chooses an exit status.

mod arguments;
mod commands;
mod console;
mod doctor;
mod editing;
mod grading;
mod reports;

use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::driver::{self, confine};
use arguments::{Arguments, Command, Translate};
use commands::Session;
use console::Console;

const SOURCE_ERRORS: u8 = 1;
const CANNOT_WORK: u8 = 2;
const FAULT: u8 = 70;
const OUR_BUG: u8 = 101;

/// Every phase recurses over the program, which may be `syntax::MAX_DEPTH` deep. Only what is used is touched, but a
/// cap on memory counts all of it.
const STACK_BYTES: usize = if cfg!(debug_assertions) { 512 << 20 } else { 192 << 20 };

/// Why a command stopped.
enum Failure {
    /// They have been printed.
    SourceErrors,
    /// A file, a tool or the arguments.
    CannotWork(Phrase),
    Bug(Phrase),
    /// By this signal.
    Interrupted(u8),
}

impl From<Phrase> for Failure {
    fn from(reason: Phrase) -> Failure {
        Failure::CannotWork(reason)
    }
}

impl From<driver::Error> for Failure {
    fn from(error: driver::Error) -> Failure {
        match error {
            driver::Error::Environment(phrase) => Failure::CannotWork(phrase),
            driver::Error::Bug(phrase) => Failure::Bug(phrase),
            driver::Error::Interrupted(signal) => Failure::Interrupted(signal),
        }
    }
}

/// Runs craft2rs on the process's arguments.
pub fn main() -> ExitCode {
    if let [_, command, executable] = &Vec::from_iter(std::env::args_os())[..]
        && command == confine::HIDDEN_COMMAND
    {
        let error = confine::become_confined(executable.as_ref());
        return Console::new(None).fail(notices::cannot_start(error).into()).into();
    }
    let arguments = Arguments::parse();
    let console = Console::new(arguments.locale);
    std::panic::set_hook(Box::new(move |panic| console.error(&notices::internal_error(panic))));
    let status = std::thread::scope(|scope| {
        let work = || dispatch(&arguments, console);
        match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
            Ok(worker) => worker.join().unwrap_or(OUR_BUG),
            Err(_) => work(),
        }
    });
    ExitCode::from(status)
}

fn dispatch(arguments: &Arguments, console: Console) -> u8 {
    let session = Session { console, language: arguments.lang };
    let misuse = |kind, message| Arguments::command().error(kind, message).exit();
    let outcome = match (&arguments.command, &arguments.translate) {
        (None, Translate { file: Some(file), output, emit }) => session.translate(file, output.as_deref(), *emit),
        (None, _) => misuse(ErrorKind::MissingRequiredArgument, "name the program's FILE"),
        (Some(_), translate) if *translate != Translate::default() => {
            misuse(ErrorKind::ArgumentConflict, "the command goes first, as in `craft2rs run FILE`")
        }
        (Some(Command::Run(run)), _) => session.run(run),
        (Some(Command::Build(build)), _) => session.build(build),
        (Some(Command::Check(check)), _) => Ok(session.check(check)),
        (Some(Command::New { file }), _) => session.start_program(file),
        (Some(Command::Ide(ide)), _) => session.ide(ide),
        (Some(Command::Test(test)), _) => session.test(test),
        (Some(Command::Report(report)), _) => session.report(report),
        (Some(Command::Symbols(subject)), _) => session.symbols(subject),
        (Some(Command::Ast(ast)), _) => session.ast(ast),
        (Some(Command::Highlight { file, html }), _) => session.highlight(file, *html),
        (Some(Command::Lsp { .. }), _) => session.lsp(arguments.locale),
        (Some(Command::Completions { shell }), _) => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "craft2rs", &mut script);
            console.print(&String::from_utf8_lossy(&script)).map(|()| 0)
        }
        (Some(Command::Doctor), _) => doctor::doctor(console),
    };
    outcome.unwrap_or_else(|failure| console.fail(failure))
}
