//! The commands that translate, build, run and check a program.

use std::path::{Path, PathBuf};

use super::arguments::{Build, Check, Run, Style};
use super::console::Console;
use super::{Failure, SOURCE_ERRORS};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::notices;
use crate::diagnostics::render::{Format, render};
use crate::driver::{Driver, Profile};
use crate::emit::{Options, Purpose, Target};
use crate::files::{self, Content};
use crate::ir::{Program, rewrite};
use crate::lang::{Language, OnErrors};
use crate::source::Source;

pub struct Session {
    pub console: Console,
    /// From `--lang`.
    pub language: Option<Language>,
}

impl Session {
    pub fn translate(&self, file: &Path, output: Option<&Path>, emit: Option<Target>) -> Result<u8, Failure> {
        let output = output.filter(|output| !files::is_stdin(output));
        let target = match (output, emit, output.and_then(Target::from_extension)) {
            (Some(output), Some(asked), Some(named)) if asked != named => {
                return Err(Failure::CannotWork(notices::conflicting_output(output.display(), asked.title())));
            }
            (Some(output), None, None) => return self.compile(file, output, None, Profile::Optimised),
            (_, asked, named) => asked.or(named).unwrap_or(Target::Rust),
        };
        output.map_or(Ok(()), |output| files::check_output(file, output))?;
        let (source, program) = self.load(file, Style::Human, OnErrors::Refuse)?;
        let code = target.emit(program, &self.options(&source, Purpose::Standalone)).code;
        match output {
            Some(output) => files::write_output(output, code.as_bytes(), Content::Text)?,
            None => self.console.print(&code)?,
        }
        Ok(0)
    }

    pub fn build(&self, build: &Build) -> Result<u8, Failure> {
        let stem = build.file.file_stem().filter(|_| !files::is_stdin(&build.file)).unwrap_or("prog".as_ref());
        let beside = PathBuf::from([stem, std::env::consts::EXE_SUFFIX.as_ref()].join("".as_ref()));
        let output = build.output.as_deref().unwrap_or(&beside);
        if Target::from_extension(output).is_some() {
            return Err(Failure::CannotWork(notices::source_name_for_executable(output.display())));
        }
        self.compile(&build.file, output, build.backend, if build.debug { Profile::Debug } else { Profile::Optimised })
    }

    fn compile(&self, file: &Path, output: &Path, backend: Option<Target>, profile: Profile) -> Result<u8, Failure> {
        files::check_output(file, output)?;
        let (source, program) = self.load(file, Style::Human, OnErrors::Refuse)?;
        let driver = Driver::new();
        let toolchain = driver.choose(backend, profile)?;
        let path = std::path::absolute(file).unwrap_or_default().display().to_string();
        let purpose = if profile == Profile::Debug { Purpose::Debug(&path) } else { Purpose::Release };
        let generated = toolchain.kind.target().emit(program, &self.options(&source, purpose));
        let built = driver.build(&toolchain, &generated, profile)?;
        let bytes = std::fs::read(&built.path)
            .map_err(|error| Failure::CannotWork(notices::unreadable(built.path.display(), error)))?;
        files::write_output(output, &bytes, Content::Executable)?;
        Ok(0)
    }

    pub fn run(&self, run: &Run) -> Result<u8, Failure> {
        let on_errors = if run.keep_going { OnErrors::KeepGoing } else { OnErrors::Refuse };
        let (source, mut program) = self.load(&run.file, Style::Human, on_errors)?;
        if run.vars {
            rewrite::report_variables(&mut program);
        } else if !program.prints() {
            self.console.note(&notices::nothing_printed());
        }
        let (profile, purpose) = Profile::to_run(run.release);
        let driver = Driver::new();
        let toolchain = driver.choose(run.backend, profile)?;
        let generated = toolchain.kind.target().emit(program, &self.options(&source, purpose));
        Ok(driver.run(&toolchain, &generated, profile)?)
    }

    /// Checks every file, whatever is wrong with the ones before it.
    pub fn check(&self, check: &Check) -> u8 {
        let status = |file: &PathBuf| {
            self.load(file, check.format, OnErrors::Refuse).map_or_else(|failure| self.console.fail(failure), |_| 0)
        };
        check.files.iter().map(status).max().unwrap_or(SOURCE_ERRORS)
    }

    pub fn read(&self, file: &Path) -> Result<(Source, Language), Failure> {
        let source = files::read_source(file)?;
        let language = self.language.map_or_else(|| Language::of(&source), Ok)?;
        Ok((source, language))
    }

    /// Reads and checks a program, and reports what is wrong with it.
    fn load(&self, file: &Path, style: Style, on_errors: OnErrors) -> Result<(Source, Program), Failure> {
        let (source, language) = self.read(file)?;
        let analysis = language.analyse(&source, on_errors);
        let report = |format| render(&source, &analysis.diagnostics, format, self.console.locale);
        match style {
            Style::Human => self.console.tell(&report(Format::Human { color: self.console.color })),
            Style::Short => self.console.tell(&report(Format::Short)),
            Style::Json => self.console.print(&report(Format::Json))?,
        }
        let program = analysis.program.ok_or(Failure::SourceErrors)?;
        if analysis.diagnostics.iter().any(Diagnostic::is_error) {
            self.console.note(&notices::keeping_going());
        }
        Ok((source, program))
    }

    pub fn options<'s>(&self, source: &'s Source, purpose: Purpose<'s>) -> Options<'s> {
        Options { source_file: source.file_name(), locale: self.console.locale, purpose }
    }
}
