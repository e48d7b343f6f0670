//! From an edit to the program's output, beside the same compiler building and running a hello world.

use std::path::Path;
use std::process::Command;

use crate::support::{Bench, head, medians, python, read, said, time};

const ROUNDS: usize = 21;
const PROGRAMS: [(&str, &str); 5] = [
    ("mercado.mcr", "///"),
    ("notas.jc", "//"),
    ("caravana.edlg", "//"),
    ("cuentas.ls", "//"),
    ("hogueras.souls", "--"),
];
const HELLO_C: &str = "#include <stdio.h>\nint main(void) { puts(\"hello\"); return 0; }\n";
const HELLO_RUST: &str = "fn main() { println!(\"hello\"); }\n";

pub fn report(bench: &Bench) {
    head("Compiler | Program | Edited, ms | Hello world | Ratio | Unchanged | The executable alone | First run");
    let rustc = said(Command::new("rustc").args(["--print", "sysroot"])).map(|root| format!("{root}/bin/rustc"));
    for compiler in ["tcc", "gcc", "clang"].map(String::from).into_iter().chain(rustc) {
        if which::which(&compiler).is_ok() {
            PROGRAMS.into_iter().for_each(|program| edit_to_output(bench, &compiler, program));
        }
    }
    if let Some(python) = python() {
        let [start_up] = medians(ROUNDS, || [time(&mut bench.command(&python, &["-c", "pass"]))]);
        println!("\n`python3 -c pass`: {start_up:.1} ms");
    }
}

fn edit_to_output(bench: &Bench, compiler: &str, (file, comment): (&str, &str)) {
    let name = Path::new(compiler).file_name().unwrap_or_default().display().to_string();
    let (backend, variable, hello, text) =
        if name == "rustc" { ("rust", "RUSTC", "hello.rs", HELLO_RUST) } else { ("c", "CC", "hello.c", HELLO_C) };
    let craft2rs =
        |arguments: &[&str]| time(bench.craft2rs(arguments).args(["--backend", backend]).env(variable, compiler));
    let (program, mut edits) = (read(&format!("examples/{file}")), 0);
    // Comments reach the generated code, so a new one means a new build.
    let mut edit_and_run = || {
        edits += 1;
        bench.write(file, &format!("{comment} edit {edits}\n{program}"));
        craft2rs(&["run", file])
    };
    let first = edit_and_run();
    bench.write(hello, text);
    let hello_world =
        || time(&mut bench.command(compiler, &[hello, "-o", "hello"])) + time(&mut bench.executable("hello"));
    let [edited, baseline] = medians(ROUNDS, || [edit_and_run(), hello_world()]);
    craft2rs(&["build", file, "-o", "prog"]);
    let [unchanged, alone] = medians(ROUNDS, || [craft2rs(&["run", file]), time(&mut bench.executable("prog"))]);
    let ratio = edited / baseline;
    println!(
        "| {name} | `{file}` | {edited:.1} | {baseline:.1} | {ratio:.2} | {unchanged:.1} | {alone:.1} | {first:.0} |"
    );
}
