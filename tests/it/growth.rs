//! Building a collection, reading it and passing it take linear time. What is counted is bytes, which no machine makes noisy.

use std::fs;

use crate::support::{Sandbox, programs_in, project};

/// How many times more bytes C copies, and Rust allocates, when each `1000` in `program` is ten times larger.
fn growth(extension: &str, program: &str) -> [f64; 2] {
    let [small, large] = ["1000", "10000"].map(|size| {
        let sandbox = Sandbox::written_in(extension, program.replace("1000", size));
        sandbox.craft2rs(&[&sandbox.program, "-o", "prog.c"]).expect(0);
        let meter = project("tests/growth/meter.h");
        sandbox.tool("cc", &["-include", meter.to_str().unwrap(), "prog.c", "-o", "c", "-lm", "-pthread"]).expect(0);
        let rust = sandbox.craft2rs(&[&sandbox.program]).expect(0).out;
        sandbox.write("prog.rs", rust + include_str!("../growth/meter.rs"));
        sandbox.tool("rustc", &["prog.rs", "-o", "rust"]).expect(0);
        let [c, rust] = ["c", "rust"].map(|name| sandbox.tool(sandbox.path(name), &[]).expect(0));
        assert_eq!(c.out, rust.out);
        [c, rust].map(|outcome| outcome.err.parse::<f64>().unwrap())
    });
    [0, 1].map(|backend| large[backend] / small[backend])
}

#[test]
fn ten_times_the_work_copies_about_ten_times_as_much() {
    let measure = |path: &std::path::PathBuf| {
        let extension = path.extension().unwrap().to_str().unwrap();
        (extension.to_owned(), growth(extension, &fs::read_to_string(path).unwrap()))
    };
    let all = Vec::from_iter(programs_in(&["tests/growth"]).iter().map(measure));
    // A buffer that doubles can make it up to 16.
    assert!(all.iter().flat_map(|(_, ratios)| ratios).all(|&ratio| ratio < 17.0), "{all:?}");
}

#[test]
fn the_meters_notice_a_quadratic_loop() {
    let prepending = "cofre a = []\nrepetidor (i := 0; i < 1000; i++) a = [i, i] $+ a\ncartel($# a)";
    assert!(growth("mcr", prepending).iter().all(|&ratio| ratio > 50.0));
}
