//! `craft2rs test`.

use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::Test;
use super::commands::Session;
use super::{Failure, SOURCE_ERRORS};
use crate::diagnostics::catalogue::notices;
use crate::driver::{Driver, Profile};
use crate::files::{self, Content};
use crate::grading::{Grader, Limits, Verdict, plan, results};

/// A case that expects more than half of this may print twice what it expects.
const MOST_OUTPUT: usize = 8 << 20;

impl Session {
    pub fn test(&self, test: &Test) -> Result<u8, Failure> {
        let submissions = plan::submissions(&test.folder, test.cases.as_deref())?;
        let (submissions, skipped): (Vec<_>, Vec<_>) = submissions.into_iter().partition(|it| !it.cases.is_empty());
        for output in test.junit.iter().chain(&test.csv) {
            files::check_output(&test.folder, output)?;
            if output.exists() && output.extension().is_some_and(|it| it == "out" || it == "in") {
                return Err(notices::already_exists(output.display()).into());
            }
        }
        let (driver, locale) = (Driver::new(), self.console.locale);
        let grader = Grader {
            toolchain: &driver.choose(test.backend, Profile::to_run(test.release).0)?,
            driver: &driver,
            is_release: test.release,
            limits: Limits { time: test.timeout, memory: u64::from(test.memory) << 20, output: MOST_OUTPUT },
            jobs: test.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from),
            language: self.language,
            locale,
        };
        // It is drawn only on a terminal.
        let bar = ProgressBar::new(submissions.iter().map(|it| it.cases.len() as u64).sum());
        bar.set_style(ProgressStyle::with_template("{wide_bar} {pos}/{len}").expect("the template is valid"));
        let grades = grader.grade(&submissions, &|| bar.inc(1));
        bar.finish_and_clear();
        let grades = grades?;

        self.console.print(&results::as_text(&grades, &skipped, locale))?;
        for (path, bytes) in [(&test.junit, results::as_junit(&grades, locale)), (&test.csv, results::as_csv(&grades))]
        {
            let Some(path) = path else { continue };
            files::write_output(
                path,
                &bytes.map_err(|error| notices::unwritable(path.display(), error))?,
                Content::Text,
            )?;
        }
        Ok(if grades.iter().all(|grade| grade.verdict == Verdict::Passed) { 0 } else { SOURCE_ERRORS })
    }
}
