//! The figures of docs/performance.md. Run with `cargo bench`.
//!
//! Each figure is a median, and is measured in turns with its baseline, so that both see the same noise.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 41;
const PROGRAM: &str = include_str!("../examples/mercado.mcr");
const HELLO_C: &str = "#include <stdio.h>\nint main(void) { puts(\"hello\"); return 0; }\n";
const HELLO_RUST: &str = "fn main() { println!(\"hello\"); }\n";

fn main() {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let bench = Bench { folder: folder.path().to_owned() };
    println!("Edit to output, in ms, for a program of {} lines", PROGRAM.lines().count());
    println!("{:<22}{:>8}{:>10}{:>8}  baseline", "", "craft2rs", "baseline", "ratio");
    let sysroot = said(Command::new("rustc").args(["--print", "sysroot"]));
    let rustc = sysroot.map(|root| format!("{root}/bin/rustc"));
    for compiler in ["tcc".to_owned(), "gcc".to_owned(), "clang".to_owned()].into_iter().chain(rustc) {
        if which::which(&compiler).is_ok() {
            bench.edit_to_output(&compiler);
        }
    }
    println!("\nRun time of optimised programs, in ms");
    bench.run_times();
}

struct Bench {
    folder: PathBuf,
}

impl Bench {
    fn command(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        // cargo's library path would slow every process down.
        command
            .args(arguments)
            .current_dir(&self.folder)
            .env_remove("LD_LIBRARY_PATH")
            .env_remove("RUSTC")
            .env_remove("CC");
        command.env("CRAFT2RS_CACHE", &self.folder).stdout(Stdio::null());
        command
    }

    fn craft2rs(&self, arguments: &[&str]) -> Command {
        self.command(env!("CARGO_BIN_EXE_craft2rs"), arguments)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.join(name), text).expect("a writable folder");
    }

    fn edit_to_output(&self, compiler: &str) {
        let name = Path::new(compiler).file_name().unwrap_or_default().display().to_string();
        let (backend, variable, hello, text) =
            if name == "rustc" { ("rust", "RUSTC", "hello.rs", HELLO_RUST) } else { ("c", "CC", "hello.c", HELLO_C) };
        let craft2rs =
            |arguments: &[&str]| time(self.craft2rs(arguments).args(["--backend", backend]).env(variable, compiler));
        let executable = |name: &str| time(&mut self.command(self.folder.join(name), &[]));
        let mut edits = 0;
        let mut edit_and_run = || {
            edits += 1;
            self.write("prog.mcr", &PROGRAM.replace("esmeraldas = 20", &format!("esmeraldas = {}", 20 + edits)));
            craft2rs(&["run", "prog.mcr"])
        };
        println!("{:<22}{:>8.1}", format!("{name}, empty cache"), edit_and_run());

        self.write(hello, text);
        let hello_world = || time(&mut self.command(compiler, &[hello, "-o", "hello"])) + executable("hello");
        report(
            &format!("{name}, edited"),
            compare(ROUNDS, &mut edit_and_run, hello_world),
            "hello world, built and run",
        );
        // The interpreter itself, not a version manager's script that starts it.
        let python = said(Command::new("python3").args(["-c", "import sys; print(sys.executable)"]));
        if let Some(python) = python.filter(|_| name == "tcc") {
            let start_python = || time(&mut self.command(&python, &["-c", "pass"]));
            report("tcc, edited", compare(ROUNDS, &mut edit_and_run, start_python), "python3 -c pass");
        }
        craft2rs(&["build", "prog.mcr", "-o", "prog"]);
        let unchanged = compare(ROUNDS, || craft2rs(&["run", "prog.mcr"]), || executable("prog"));
        report(&format!("{name}, unchanged"), unchanged, "the executable alone");
    }

    fn run_times(&self) {
        println!("{:<22}{:>8}{:>10}{:>8}", "", "C", "Rust", "ratio");
        let programs = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs");
        for name in ["calls", "matrices", "sieve", "strings"] {
            let source = fs::read_to_string(programs.join(name).with_extension("mcr")).expect("a benchmark");
            self.write("prog.mcr", &source);
            let [c, rust] = ["c", "rust"].map(|backend| {
                time(&mut self.craft2rs(&["build", "prog.mcr", "--backend", backend, "-o", backend]));
                move || time(&mut self.command(self.folder.join(backend), &[]))
            });
            report(name, compare(5, c, rust), "");
            if name == "strings" && cfg!(target_os = "linux") {
                let [strings, nothing] = [source.as_str(), ""].map(|source| self.peak_kilobytes(source));
                println!("\nPeak memory of `strings` in C: {strings} kB; of a program that does nothing: {nothing} kB");
            }
        }
    }

    /// Asks Linux, while the program waits for input at its end.
    fn peak_kilobytes(&self, source: &str) -> String {
        self.write("prog.mcr", &format!("{source}\ntolva(\"?\")"));
        time(&mut self.craft2rs(&["build", "prog.mcr", "--backend", "c", "-o", "c"]));
        let mut command = self.command(self.folder.join("c"), &[]);
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("it starts");
        child.stdout.take().expect("a pipe").read_exact(&mut [0]).expect("a prompt");
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).expect("a status");
        child.wait().expect("it ends");
        status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .unwrap_or_default()
            .trim()
            .trim_end_matches(" kB")
            .to_owned()
    }
}

fn said(command: &mut Command) -> Option<String> {
    Some(String::from_utf8(command.output().ok()?.stdout).ok()?.trim().to_owned())
}

fn time(command: &mut Command) -> f64 {
    let start = Instant::now();
    assert!(command.status().is_ok_and(|status| status.success()), "{command:?} failed");
    start.elapsed().as_secs_f64() * 1000.0
}

fn compare(rounds: usize, mut ours: impl FnMut() -> f64, mut baseline: impl FnMut() -> f64) -> [f64; 2] {
    let samples: Vec<[f64; 2]> = (0..rounds).map(|_| [ours(), baseline()]).collect();
    [0, 1].map(|side| {
        let mut times: Vec<f64> = samples.iter().map(|pair| pair[side]).collect();
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    })
}

fn report(label: &str, [ours, baseline]: [f64; 2], what: &str) {
    println!("{label:<22}{ours:>8.1}{baseline:>10.1}{:>8.2}  {what}", ours / baseline);
}
