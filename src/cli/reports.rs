//! The commands that describe a program. They work on one that has errors, and then end with the status for that.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;

use super::arguments::{Ast, GraphFormat, Report, Subject};
use super::commands::Session;
use super::{FAULT, Failure, SOURCE_ERRORS};
use crate::diagnostics::catalogue::{labels, notices};
use crate::diagnostics::render::{Format, render};
use crate::driver::confine::confined;
use crate::driver::{Driver, Profile};
use crate::emit::Purpose;
use crate::files::{self, Content};
use crate::lang::{OnErrors, Study};
use crate::report::graph::Graph;
use crate::report::values::{self, Outcome};
use crate::report::{highlight, page, picture, tables};

/// How much of a program's output a page keeps.
const MOST_OUTPUT: usize = 200_000;

impl Session {
    fn study(&self, file: &Path) -> Result<Study, Failure> {
        let (source, language) = self.read(file)?;
        Ok(language.study(source))
    }

    pub fn highlight(&self, file: &Path, as_html: bool) -> Result<u8, Failure> {
        let (study, console) = (self.study(file)?, self.console);
        console.print(&if as_html {
            page::highlighted(&study, console.locale)
        } else {
            highlight::for_terminal(&study, console.may_color)
        })?;
        Ok(0)
    }

    pub fn ast(&self, ast: &Ast) -> Result<u8, Failure> {
        let (study, locale) = (self.study(&ast.file)?, self.console.locale);
        self.console.tell(&render(
            &study.source,
            &study.diagnostics,
            Format::Human { color: self.console.color },
            locale,
        ));
        let graph = Graph::new(&study, locale).ok_or(Failure::SourceErrors)?;
        self.console.print(&match ast.format {
            GraphFormat::Dot => graph.as_dot(),
            GraphFormat::Svg => picture::as_svg(&graph, locale),
            GraphFormat::Json => graph.as_json(),
        })?;
        Ok(status(&study, &Outcome::default()))
    }

    pub fn symbols(&self, subject: &Subject) -> Result<u8, Failure> {
        let (study, locale) = (self.study(&subject.file)?, self.console.locale);
        let (outcome, printed) = self.run_for_values(subject, &study, true)?.unwrap_or_default();
        let (errors, symbols) = (tables::errors(&study, &outcome, locale), tables::symbols(&study, &outcome, locale));
        let mut text = String::from(if printed.is_empty() {
            ""
        } else if printed.ends_with('\n') {
            "\n"
        } else {
            "\n\n"
        });
        if !errors.rows.is_empty() {
            text +=
                &format!("{}\n{}\n{}\n", labels::ERRORS.text(locale), errors.as_text(), labels::SYMBOLS.text(locale));
        }
        self.console.print(&(text + &symbols.as_text()))?;
        Ok(status(&study, &outcome))
    }

    pub fn report(&self, Report { subject, output }: &Report) -> Result<u8, Failure> {
        let stem = subject.file.file_name().filter(|_| !files::is_stdin(&subject.file)).unwrap_or("report".as_ref());
        let output = output.clone().unwrap_or_else(|| PathBuf::from(stem).with_extension("html"));
        files::check_output(&subject.file, &output)?;
        let (study, is_stdout) = (self.study(&subject.file)?, files::is_stdin(&output));
        let run = self.run_for_values(subject, &study, !is_stdout)?;
        let page = page::report(
            &study,
            run.as_ref().map(|(outcome, printed)| (outcome, printed.as_str())),
            self.console.locale,
        );
        if is_stdout {
            self.console.print(&page)?
        } else {
            files::write_output(&output, page.as_bytes(), Content::Text)?
        }
        Ok(status(&study, &run.unwrap_or_default().0))
    }

    /// With `--run`, runs what can be run of the program, on our own input. Gives the start of its output too.
    fn run_for_values(
        &self,
        subject: &Subject,
        study: &Study,
        shows_output: bool,
    ) -> Result<Option<(Outcome, String)>, Failure> {
        let Some(mut program) = subject.run.then(|| study.program(OnErrors::KeepGoing)).flatten() else {
            return Ok(None);
        };
        values::watch(&mut program, study);
        program.show_output_at_once();
        let driver = Driver::new();
        let toolchain = driver.choose(subject.backend, Profile::Quick)?;
        let generated = toolchain.kind.target().emit(program, &self.options(&study.source, Purpose::Link));
        let executable = driver.build(&toolchain, &generated, Profile::Quick)?;
        let mut command = confined(&executable.path);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(notices::cannot_start)?;
        driver.release_interrupts();
        let output = child.stdout.take();
        let relay = std::thread::spawn(move || output.map(|output| relay(output, shows_output)).unwrap_or_default());
        let done = child.wait_with_output().map_err(notices::cannot_start)?;
        let outcome = Outcome::read(&done.stderr, study.source.file_name());
        self.console.tell(&String::from_iter(outcome.complaint.lines().map(|line| format!("{line}\n"))));
        Ok(Some((outcome, String::from_utf8_lossy(&relay.join().unwrap_or_default()).into_owned())))
    }
}

fn relay(mut output: impl Read, is_shown: bool) -> Vec<u8> {
    let (mut kept, mut buffer, mut stdout) = (Vec::new(), [0; 1 << 14], std::io::stdout());
    while let Ok(size @ 1..) = output.read(&mut buffer) {
        if is_shown && stdout.write_all(&buffer[..size]).and_then(|()| stdout.flush()).is_err() {
            break;
        }
        let room = MOST_OUTPUT.saturating_sub(kept.len());
        kept.extend(&buffer[..size.min(room)]);
        kept.extend(if (1..size).contains(&room) { "…".as_bytes() } else { &[] });
    }
    kept
}

fn status(study: &Study, outcome: &Outcome) -> u8 {
    if outcome.fault.is_some() {
        FAULT
    } else if study.error_count() > 0 {
        SOURCE_ERRORS
    } else {
        0
    }
}
