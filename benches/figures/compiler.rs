//! The compiler's own speed, beside `cc -fsyntax-only` on the C for the same program.

use crate::sources::program;
use crate::support::{Bench, EXTENSIONS, head, medians, time};

pub fn report(bench: &Bench) {
    println!("Thousands of lines a second at 100,000 lines, and the time there over that at 10,000:\n");
    head("Language | Routines | `check` | To Rust | To C | `cc -fsyntax-only`");
    for (extension, is_one) in EXTENSIONS.into_iter().flat_map(|extension| [(extension, false), (extension, true)]) {
        let [small, large] = [10_000, 100_000].map(|lines| times(bench, extension, lines, is_one, 3));
        let figures =
            [0, 1, 2, 3].map(|step| format!("{:.0} (×{:.1})", 100_000.0 / large[step], large[step] / small[step]));
        println!("| `.{extension}` | {} | {} |", if is_one { "One" } else { "Many" }, figures.join(" | "));
    }
    println!("\n100 lines, start-up included, in ms:\n");
    head("Language | `check` | To Rust | To C | `cc -fsyntax-only`");
    for extension in EXTENSIONS {
        let figures = times(bench, extension, 100, false, 41).map(|time| format!("{time:.1}"));
        println!("| `.{extension}` | {} |", figures.join(" | "));
    }
}

fn times(bench: &Bench, extension: &str, lines: usize, is_one_routine: bool, rounds: usize) -> [f64; 4] {
    let name = format!("prog.{extension}");
    bench.write(&name, &program(extension, lines, is_one_routine));
    medians(rounds, || {
        let [check, rust, c] = [&["check", &name][..], &[&name, "-o", "prog.rs"], &[&name, "-o", "prog.c"]]
            .map(|arguments| time(&mut bench.craft2rs(arguments)));
        [check, rust, c, time(&mut bench.command("cc", &["-fsyntax-only", "prog.c"]))]
    })
}
