//! A folder to work in, and ways to time things there.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use tempfile::TempDir;
use wait4::Wait4;

pub const BACKENDS: [&str; 2] = ["c", "rust"];
pub const EXTENSIONS: [&str; 5] = ["mcr", "jc", "edlg", "ls", "souls"];

pub struct Bench(TempDir);

impl Bench {
    pub fn new() -> Bench {
        Bench(tempfile::tempdir().expect("a temporary folder"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).expect("a writable folder");
    }

    pub fn command(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.0).env("CRAFT2RS_CACHE", self.0.path()).stdout(Stdio::null());
        // cargo's library path would slow every process down.
        command.env_remove("LD_LIBRARY_PATH").env_remove("RUSTC").env_remove("CC");
        command
    }

    pub fn craft2rs(&self, arguments: &[&str]) -> Command {
        self.command(env!("CARGO_BIN_EXE_craft2rs"), arguments)
    }

    pub fn executable(&self, name: &str) -> Command {
        self.command(self.path(name), &[])
    }
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(project(path)).expect("a file of the project")
}

pub fn said(command: &mut Command) -> Option<String> {
    Some(String::from_utf8(command.output().ok()?.stdout).ok()?.trim().to_owned())
}

/// The interpreter itself, not a version manager's script that starts it.
pub fn python() -> Option<String> {
    said(Command::new("python3").args(["-c", "import sys; print(sys.executable)"]))
}

/// Its time in ms, and its peak memory in MB.
pub fn measure(command: &mut Command) -> (f64, f64) {
    let start = Instant::now();
    let done = command.spawn().and_then(|child| child.wait4()).expect("it starts");
    assert!(done.status.success(), "{command:?} failed");
    (start.elapsed().as_secs_f64() * 1000.0, done.rusage.maxrss as f64 / 1e6)
}

pub fn time(command: &mut Command) -> f64 {
    measure(command).0
}

/// The median of each of some measures. They are taken in turns, so that all see the same noise.
pub fn medians<const N: usize>(rounds: usize, mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let samples = Vec::from_iter((0..rounds).map(|_| round()));
    std::array::from_fn(|side| {
        let mut values = Vec::from_iter(samples.iter().map(|sample| sample[side]));
        values.sort_by(f64::total_cmp);
        values[rounds / 2]
    })
}

/// The head of a Markdown table.
pub fn head(titles: &str) {
    println!("| {titles} |\n|{}", "---|".repeat(titles.split('|').count()));
}
