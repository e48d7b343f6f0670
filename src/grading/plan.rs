//! Which programs are tried on which cases.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::files;
use crate::source::{decode, normalise};

pub struct Submission {
    /// Its path inside the folder.
    pub name: String,
    pub path: PathBuf,
    pub cases: Vec<Case>,
}

#[derive(Clone)]
pub struct Case {
    pub name: String,
    /// The `.out` file.
    path: PathBuf,
}

impl Case {
    pub fn input(&self) -> io::Result<Stdio> {
        let path = self.path.with_extension("in");
        Ok(if path.is_file() { File::open(path)?.into() } else { Stdio::null() })
    }

    /// It may have been saved in any of the ways that a source may.
    pub fn expected(&self) -> io::Result<String> {
        let bytes = fs::read(&self.path)?;
        Ok(decode(&bytes).unwrap_or_else(|_| normalise(&String::from_utf8_lossy(&bytes))))
    }
}

/// With `cases`, each program is tried on all in that folder; without, on the one beside it, if any.
pub fn submissions(folder: &Path, cases: Option<&Path>) -> Result<Vec<Submission>, Phrase> {
    let name = |path: &Path| path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let case = |folder: &Path, path: &Path| Case { name: name(path), path: folder.join(path) };
    let common = cases.map(|cases| {
        let found = files::find(cases, |path| path.extension().is_some_and(|it| it == "out"), usize::MAX)?;
        if found.is_empty() {
            Err(notices::no_cases(cases.display()))
        } else {
            Ok(Vec::from_iter(found.iter().map(|path| case(cases, path))))
        }
    });
    let common = common.transpose()?;
    let submission = |path: PathBuf| {
        let beside =
            || Vec::from_iter(Some(case(folder, &path.with_extension("out"))).filter(|case| case.path.is_file()));
        Submission { name: name(&path), cases: common.clone().unwrap_or_else(beside), path: folder.join(path) }
    };
    let all = Vec::from_iter(files::find(folder, files::is_program, usize::MAX)?.into_iter().map(submission));
    match all.iter().any(|submission| !submission.cases.is_empty()) {
        true => Ok(all),
        false if all.is_empty() => Err(notices::no_submissions(folder.display())),
        false => Err(notices::nothing_to_test(folder.display())),
    }
}
