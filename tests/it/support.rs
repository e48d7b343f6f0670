//! A folder to work in, and ways to run things there.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub const BACKENDS: [&str; 2] = ["c", "rust"];

/// Each language's name and extension.
pub const LANGUAGES: [(&str, &str); 5] =
    [("craftcode", "mcr"), ("javacraft", "jc"), ("enderlang", "edlg"), ("librescript", "ls"), ("firelink", "souls")];

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The folders of the programs that have their expected results beside them.
pub const WITH_RESULTS: &[&str] = &[
    "tests/programs/craftcode",
    "tests/programs/javacraft",
    "tests/programs/enderlang",
    "tests/programs/librescript",
    "tests/programs/firelink",
    "examples",
];

/// The programs in some folders of the project.
pub fn programs_in(folders: &[&str]) -> Vec<PathBuf> {
    let entries = folders.iter().flat_map(|folder| project(folder).read_dir().unwrap());
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| LANGUAGES.iter().any(|(_, extension)| path.extension().is_some_and(|its| its == *extension)));
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Outcome {
    #[track_caller]
    pub fn expect(self, status: i32) -> Outcome {
        assert_eq!(self.status, Some(status), "{}", self.err);
        self
    }
}

pub struct Sandbox {
    folder: TempDir,
    /// The name of the program in it.
    pub program: String,
}

impl Sandbox {
    pub fn new() -> Sandbox {
        Sandbox { folder: tempfile::tempdir().unwrap(), program: "prog.mcr".into() }
    }

    /// One that holds `prog.mcr`.
    pub fn with(program: impl AsRef<[u8]>) -> Sandbox {
        Sandbox::written_in("mcr", program)
    }

    pub fn written_in(extension: &str, program: impl AsRef<[u8]>) -> Sandbox {
        let sandbox = Sandbox { program: format!("prog.{extension}"), ..Sandbox::new() };
        sandbox.write(&sandbox.program, program);
        sandbox
    }

    pub fn with_copy_of(path: &Path) -> Sandbox {
        Sandbox::written_in(path.extension().unwrap().to_str().unwrap(), fs::read(path).unwrap())
    }

    /// Everything that `check` reports.
    pub fn diagnostics(&self) -> Vec<serde_json::Value> {
        let outcome = self.craft2rs(&["check", &self.program, "--format", "json"]);
        assert!(matches!(outcome.status, Some(0 | 1)), "{}", outcome.err);
        outcome.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Each error as `LINE CODE`.
    pub fn errors(&self) -> Vec<String> {
        let found = self.diagnostics().into_iter().filter(|it| it["severity"] == "error");
        found.map(|it| format!("{} {}", it["line"], it["code"].as_str().unwrap())).collect()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(&self.folder)
            .env("CRAFT2RS_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        // cargo's library path would hide a program that cannot find its own libraries.
        command.env("LC_ALL", "C").env_remove("LD_LIBRARY_PATH");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn prepare(&self, arguments: &[&str]) -> Command {
        self.command(env!("CARGO_BIN_EXE_craft2rs"), arguments)
    }

    pub fn craft2rs(&self, arguments: &[&str]) -> Outcome {
        finish(&mut self.prepare(arguments), b"")
    }

    pub fn tool(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &[&str]) -> Outcome {
        finish(&mut self.command(program, arguments), b"")
    }

    /// What an optimised build hands to its compiler, as kept by one that does nothing else.
    pub fn optimised_code(&self, backend: &str) -> String {
        let kept = format!("kept.{backend}");
        let script = format!("for it; do case $it in *prog.c | *prog.rs) cp -n \"$it\" {kept};; esac; done; exit 1");
        self.write("keep.sh", format!("#!/bin/sh\n{script}"));
        // A file that this process wrote could still be open in another test's child, and then cannot be run.
        self.tool("install", &["keep.sh", "keep"]).expect(0);
        let mut build = self.prepare(&["build", &self.program, "--backend", backend]);
        finish(build.env("CC", "./keep").env("RUSTC", self.path("keep")), b"");
        self.read(&kept)
    }

    /// Runs the program on both back ends, which must agree in everything.
    #[track_caller]
    pub fn run_on_both(&self, options: &[&str], input: &[u8]) -> Outcome {
        let [c, rust] = BACKENDS
            .map(|backend| finish(self.prepare(&["run", &self.program, "--backend", backend]).args(options), input));
        assert_eq!(c, rust, "C, on the left, differs from Rust");
        c
    }
}

/// What `check` says of each of `programs`, which must have exactly one error each.
#[track_caller]
pub fn one_error_each(extension: &str, programs: &[&str]) -> String {
    let report = |program: &&str| {
        let sandbox = Sandbox::written_in(extension, program);
        assert_eq!(sandbox.errors().len(), 1, "{program}");
        sandbox.craft2rs(&["check", &sandbox.program]).err
    };
    programs.iter().map(report).collect()
}

pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    // It may end without reading.
    let _ = child.stdin.take().unwrap().write_all(input);
    let done = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: done.status.code(), out: text(done.stdout), err: text(done.stderr) }
}

/// CI sets `NO_SKIPPING`, so that no test is skipped there and none takes a sample.
pub fn may_skip() -> bool {
    std::env::var_os("NO_SKIPPING").is_none()
}

/// For a check that is slow on every program.
pub fn sample_of(paths: Vec<PathBuf>) -> impl Iterator<Item = PathBuf> {
    paths.into_iter().step_by(if may_skip() { 8 } else { 1 })
}

/// Whether a test can do without being skipped.
pub fn is_at_hand(what: &str, is_found: bool) -> bool {
    assert!(is_found || may_skip(), "{what} is missing");
    if !is_found {
        // Unlike `eprintln!`, this shows when the test passes.
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        std::io::stderr().write_all(format!("skipped {test}: it needs {what}\n").as_bytes()).unwrap();
    }
    is_found
}
