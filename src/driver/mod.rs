//! Turns generated code into an executable, and runs it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};

use tempfile::TempDir;

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// The shortest wait for the compiler.
    Quick,
    Optimised,
    Debug,
}

#[derive(Debug)]
pub enum Error {
    /// Something about this machine, which the user can mend.
    Environment(Phrase),
    /// The compiler works, and refused our code.
    Bug(Phrase),
}

/// It is deleted when this is dropped.
pub struct Executable {
    _folder: TempDir,
    pub path: PathBuf,
}

pub fn build(code: &str, profile: Profile) -> Result<Executable, Error> {
    let rustc = std::env::var_os("RUSTC").filter(|name| !name.is_empty()).unwrap_or_else(|| OsString::from("rustc"));
    let no_folder = |error| Error::Environment(notices::no_scratch_folder(error));
    let folder = tempfile::Builder::new().prefix("craft2rs-").tempdir().map_err(no_folder)?;
    let path = folder.path().join("prog").with_extension(std::env::consts::EXE_EXTENSION);
    let compile = |code: &str| {
        let source = folder.path().join("prog.rs");
        std::fs::write(&source, code).map_err(no_folder)?;
        let mut command = Command::new(&rustc);
        command.arg(&source).arg("-o").arg(&path).args(["--edition", "2021", "-C", "overflow-checks"]).args(
            match profile {
                Profile::Quick => ["-C", "opt-level=0"],
                Profile::Optimised => ["-C", "opt-level=3"],
                Profile::Debug => ["-C", "debuginfo=2"],
            },
        );
        let done = command
            .stdin(Stdio::null())
            .output()
            .map_err(|_| Error::Environment(notices::no_rustc(rustc.display())))?;
        Ok((!done.status.success()).then(|| String::from_utf8_lossy(&done.stderr).into_owned()))
    };
    match compile(code)? {
        None => Ok(Executable { _folder: folder, path }),
        Some(refusal) => Err(match compile("fn main() {}")? {
            Some(trouble) => Error::Environment(notices::toolchain_broken(rustc.display(), trouble)),
            None => Error::Bug(notices::output_refused(rustc.display(), refusal)),
        }),
    }
}

/// Runs `program` on our own standard streams, and gives its status as a shell would.
pub fn run(program: &Path) -> Result<u8, Error> {
    let status = Command::new(program).status().map_err(|error| Error::Environment(notices::cannot_start(error)))?;
    Ok(status_code(status))
}

fn status_code(status: ExitStatus) -> u8 {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return 128 + signal as u8;
    }
    status.code().map_or(1, |code| code as u8)
}
