//! `craft2rs test`: runs programs against expected outputs.

mod difference;
pub mod plan;
pub mod results;
mod supervise;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::sync::mpsc::sync_channel;
use std::time::Duration;

use crate::diagnostics::catalogue::notices;
use crate::diagnostics::render::{Format, render};
use crate::diagnostics::{Locale, Phrase};
use crate::driver::{self, Driver, Profile, Toolchain};
use crate::emit::{Generated, Options};
use crate::files;
use crate::lang::{Language, OnErrors};
use plan::{Case, Submission};
pub use supervise::Limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Passed,
    WrongOutput,
    Errors,
    Fault,
    Time,
    Memory,
    Output,
    /// The trouble is ours, or the machine's.
    NotTested,
}

impl Verdict {
    /// For programs to read, so it never changes.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    pub fn phrase(self) -> Phrase {
        self.words().1()
    }

    fn words(self) -> (&'static str, fn() -> Phrase) {
        match self {
            Verdict::Passed => ("passed", notices::passed),
            Verdict::WrongOutput => ("wrong-output", notices::wrong_answer),
            Verdict::Errors => ("errors", notices::has_errors),
            Verdict::Fault => ("fault", notices::faulted),
            Verdict::Time => ("time-limit", notices::out_of_time),
            Verdict::Memory => ("memory-limit", notices::out_of_memory),
            Verdict::Output => ("output-limit", notices::too_much_output),
            Verdict::NotTested => ("not-tested", notices::not_tested),
        }
    }
}

/// What came of one program on one case.
pub struct Grade {
    pub program: String,
    pub case: String,
    pub verdict: Verdict,
    pub detail: String,
    pub time: Duration,
}

type Refusal = (Verdict, String);

pub struct Grader<'a> {
    pub driver: &'a Driver,
    pub toolchain: &'a Toolchain,
    pub is_release: bool,
    pub limits: Limits,
    pub jobs: usize,
    pub language: Option<Language>,
    pub locale: Locale,
}

impl Grader<'_> {
    /// The grades, in the order of `submissions`. `progress` is called for each as it comes.
    pub fn grade(
        &self,
        submissions: &[Submission],
        progress: &(impl Fn() + Sync),
    ) -> Result<Vec<Grade>, driver::Error> {
        let grades = Mutex::new(Vec::new());
        let (queue, waiting) = sync_channel::<(usize, Result<Generated, Refusal>)>(self.jobs);
        let waiting = Mutex::new(waiting);
        let next = || waiting.lock().ok()?.recv().ok();
        std::thread::scope(|scope| {
            for _ in 0..self.jobs {
                scope.spawn(|| {
                    while let Some((number, translated)) = next() {
                        let found = self.try_cases(&submissions[number], translated, progress);
                        grades.lock().expect("no one panics with it").push((number, found));
                    }
                });
            }
            // Translating is quick, and needs this thread's deep stack.
            for (number, submission) in
                submissions.iter().enumerate().take_while(|_| self.driver.check_interrupts().is_ok())
            {
                let translated = catch_unwind(AssertUnwindSafe(|| self.translate(submission)));
                let _ = queue.send((
                    number,
                    translated.unwrap_or_else(|_| Err(self.refusal(Verdict::NotTested, &notices::our_bug()))),
                ));
            }
            drop(queue);
        });
        self.driver.check_interrupts()?;
        let mut grades = grades.into_inner().expect("no one panics with it");
        grades.sort_by_key(|(number, _)| *number);
        Ok(grades.into_iter().flat_map(|(_, found)| found).collect())
    }

    fn refusal(&self, verdict: Verdict, reason: &Phrase) -> Refusal {
        (verdict, reason.text(self.locale).to_owned())
    }

    fn translate(&self, submission: &Submission) -> Result<Generated, Refusal> {
        let mut source =
            files::read_source(&submission.path).map_err(|reason| self.refusal(Verdict::Errors, &reason))?;
        source.name.clone_from(&submission.name);
        let language = self
            .language
            .map_or_else(|| Language::of(&source), Ok)
            .map_err(|reason| self.refusal(Verdict::Errors, &reason))?;
        let analysis = language.analyse(&source, OnErrors::Refuse);
        let program = analysis
            .program
            .ok_or_else(|| (Verdict::Errors, render(&source, &analysis.diagnostics, Format::Short, self.locale)))?;
        let options = Options {
            source_file: source.file_name(),
            locale: self.locale,
            purpose: Profile::to_run(self.is_release).1,
        };
        Ok(self.toolchain.kind.target().emit(program, &options))
    }

    fn try_cases(
        &self,
        submission: &Submission,
        translated: Result<Generated, Refusal>,
        progress: &impl Fn(),
    ) -> Vec<Grade> {
        let built = translated.and_then(|generated| {
            let built = self
                .driver
                .check_interrupts()
                .and_then(|()| self.driver.build(self.toolchain, &generated, Profile::to_run(self.is_release).0));
            built.map_err(|error| {
                (Verdict::NotTested, error.phrase().map_or("", |reason| reason.text(self.locale)).to_owned())
            })
        });
        let grade = |case: &Case| {
            let tried = built.as_ref().map_err(Clone::clone).and_then(|executable| {
                self.try_case(&executable.path, case)
                    .map_err(|error| self.refusal(Verdict::NotTested, &notices::cannot_start(error)))
            });
            let ((verdict, detail), time) = tried.unwrap_or_else(|refusal| (refusal, Duration::ZERO));
            progress();
            Grade {
                program: submission.name.clone(),
                case: case.name.clone(),
                verdict,
                detail: difference::excerpt(&detail, self.locale),
                time,
            }
        };
        submission.cases.iter().map(grade).collect()
    }

    fn try_case(&self, executable: &std::path::Path, case: &Case) -> std::io::Result<(Refusal, Duration)> {
        let expected = case.expected()?;
        let limits = Limits { output: self.limits.output.max(2 * expected.len()), ..self.limits };
        let ran = supervise::run(executable, case.input()?, limits, &|| self.driver.check_interrupts().is_err())?;
        let complaint = String::from_utf8_lossy(&ran.complaint).into_owned();
        let verdict = match (ran.exceeded, ran.status.code()) {
            (Some(limit), _) => (limit, String::new()),
            (_, None) => self.refusal(Verdict::Fault, &notices::ended_by(ran.status)),
            // A program may choose any status, but only a fault writes to standard error.
            _ if !complaint.is_empty() => (Verdict::Fault, complaint),
            _ => match difference::between(&expected, &String::from_utf8_lossy(&ran.output), self.locale) {
                Some(difference) => (Verdict::WrongOutput, difference),
                None => (Verdict::Passed, String::new()),
            },
        };
        Ok((verdict, ran.time))
    }
}
