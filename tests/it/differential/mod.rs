//! Made-up programs must do, on both back ends, what an interpreter of their own says.
//!
//! `SEEDS=0..400 cargo test --release differential -- --nocapture` tries 400 in each language. One that fails is kept.
//! With `ONLY_TCC=1` it checks much less, many times as fast. With `ONLY_RELEASE=1` every build is optimised.

mod dialects;
mod generator;
mod instances;
mod model;
mod oracle;
mod spelling;

use std::ops::Range;
use std::path::Path;
use std::sync::LazyLock;

use crate::random::Random;
use crate::support::{BACKENDS, Outcome, Sandbox, finish, is_at_hand, may_skip};
use dialects::Dialect;

/// The choices that the generators make.
impl Random {
    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }
}

const SANITIZERS: &str = "-fsanitize=address,undefined -fno-sanitize-recover=all";
/// A program that faults sooner tries too little. Only one seed in three may fault at all.
const FEWEST_STEPS: usize = 60;

static COMPILER: LazyLock<String> = LazyLock::new(|| {
    let (sandbox, sanitized) = (Sandbox::new(), format!("cc {SANITIZERS}"));
    sandbox.write("a.c", "int main(void) { return 0; }");
    let works = sandbox.tool("sh", &["-c", &format!("{sanitized} a.c && ./a.out")]).status == Some(0);
    if is_at_hand("sanitizers to check the C with", works) { sanitized } else { "cc".into() }
});

/// The text, what it prints, and the line of its fault.
fn make_up(extension: &str, seed: u64) -> (String, String, Option<usize>) {
    let (dialect, mut random) = (Dialect::new(extension, seed % 2 == 1), Random(seed << 20));
    loop {
        let program = generator::generate(&mut random, &dialect);
        let is_wanted =
            |it: &oracle::Expected| it.steps >= FEWEST_STEPS && (it.fault.is_none() || seed.is_multiple_of(3));
        let Some(expected) = oracle::run(&program, &dialect).filter(is_wanted) else { continue };
        let text = spelling::spell(&program, &dialect);
        let fault = expected.fault.map(|statement| spelling::line_of(&text, statement));
        return (text, expected.output, fault);
    }
}

/// The files that people read, compiled with every warning an error.
fn run_standalone(sandbox: &Sandbox) -> [Outcome; 2] {
    let strict = format!("{} -std=c11 -Wall -Wextra -pedantic -Werror prog.c -lm", *COMPILER);
    [("prog.c", strict.as_str()), ("prog.rs", "rustc -D warnings prog.rs")].map(|(file, compile)| {
        sandbox.craft2rs(&[&sandbox.program, "-o", file]);
        sandbox.tool("sh", &["-c", &format!("{compile} -o prog && ./prog")])
    })
}

/// Whether it faults as it should, or else how it goes wrong. The seed also picks the way to run it.
fn try_program(extension: &str, seed: u64) -> Result<bool, String> {
    let (text, output, fault) = make_up(extension, seed);
    let sandbox = Sandbox::written_in(extension, &text);
    let on_both = |words: &[&str]| {
        BACKENDS.map(|it| {
            finish(sandbox.prepare(words).args([&sandbox.program, "--backend", it]).env("CC", &*COMPILER), b"")
        })
    };
    let (outcomes, prints_more) = match seed / 2 % 20 {
        _ if std::env::var_os("ONLY_TCC").is_some() => {
            (vec![finish(sandbox.prepare(&["run", &sandbox.program]).env("CC", "tcc"), b"")], false)
        }
        _ if std::env::var_os("ONLY_RELEASE").is_some() => (on_both(&["run", "--release"]).into(), false),
        0 | 10 => (run_standalone(&sandbox).into(), false),
        1 | 11 => (on_both(&["symbols", "--run"]).into(), true),
        2 | 9 | 19 => (on_both(&["run", "--release"]).into(), false),
        _ => (on_both(&["run"]).into(), false),
    };
    for (backend, outcome) in ["C", "Rust"].iter().zip(outcomes) {
        let place = fault.map(|line| format!("{}:{line}: ", sandbox.program));
        let ends_right = outcome.status == Some(if fault.is_some() { 70 } else { 0 })
            && place
                .as_ref()
                .is_none_or(|place| outcome.err.lines().last().is_some_and(|last| last.starts_with(place)));
        if !(ends_right && outcome.out.starts_with(&output) && (prints_more || outcome.out == output)) {
            let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("seed-{seed}.{extension}"));
            std::fs::write(&kept, &text)
                .and_then(|()| std::fs::write(kept.with_added_extension("out"), &output))
                .unwrap();
            let complaint = Vec::from_iter(outcome.err.lines().take(12)).join("\n");
            return Err(format!(
                "{} in {backend}: {:?}, with {place:?} expected\n{complaint}",
                kept.display(),
                outcome.status
            ));
        }
    }
    Ok(fault.is_some())
}

fn seeds() -> Range<u64> {
    let seeds = std::env::var("SEEDS").unwrap_or(if may_skip() { "0..2" } else { "0..6" }.into());
    let (first, end) = seeds.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

fn try_programs(extension: &str) {
    let tried = seeds().map(|seed| try_program(extension, seed));
    let results = Vec::from_iter(tried.map(|result| result.inspect_err(|how| println!("{how}"))));
    let count = |wanted: bool| results.iter().filter(|result| **result == Ok(wanted)).count();
    println!("{extension}: of {}, {} ended and {} faulted as they should", results.len(), count(false), count(true));
    assert!(!results.is_empty() && results.iter().all(Result::is_ok));
}

#[test]
fn craftcode() {
    try_programs("mcr");
}

#[test]
fn javacraft() {
    try_programs("jc");
}

#[test]
fn enderlang() {
    try_programs("edlg");
}

#[test]
fn librescript() {
    try_programs("ls");
}

#[test]
fn firelink() {
    try_programs("souls");
}

/// There is no interpreter for these. The back ends keep instances in such different ways that each checks the other.
#[test]
fn librescript_instances() {
    let is_wrong = |seed: &u64| {
        let sandbox = Sandbox::written_in("ls", instances::generate(*seed));
        let is_optimised = seed % 6 == 5 || std::env::var_os("ONLY_RELEASE").is_some();
        let [c, rust] = BACKENDS.map(|backend| {
            let mut command = sandbox.prepare(&["run", &sandbox.program, "--backend", backend]);
            finish(command.args(is_optimised.then_some("--release")), b"")
        });
        let is_right = c.status == Some(0) && rust.status == Some(0) && c.out == rust.out;
        if !is_right {
            let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("instances-{seed}.ls"));
            std::fs::write(&kept, sandbox.read(&sandbox.program)).unwrap();
            println!("{}: {:?} in C and {:?} in Rust", kept.display(), c.status, rust.status);
        }
        !is_right
    };
    assert_eq!(seeds().filter(is_wrong).count(), 0);
}
