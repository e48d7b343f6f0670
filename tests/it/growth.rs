//! Building a collection, reading it and passing it take linear time. What is counted is bytes, which no machine makes noisy.

use std::fs;

use crate::support::{BACKENDS, Sandbox, programs_in};

/// How many times more bytes each build counts when each `1000` in `program` is ten times larger.
fn growth(extension: &str, program: &str) -> [f64; 4] {
    let [small, large] = ["1000", "10000"].map(|size| {
        let sandbox = Sandbox::written_in(extension, program.replace("1000", size));
        let readable = BACKENDS.map(|backend| sandbox.craft2rs(&[&sandbox.program, "--emit", backend]).expect(0).out);
        let optimised = BACKENDS.map(|backend| sandbox.optimised_code(backend));
        let builds = [readable, optimised].into_iter().flat_map(|codes| BACKENDS.into_iter().zip(codes));
        let outcomes = Vec::from_iter(builds.map(|(backend, code)| {
            build_with_meter(&sandbox, backend, &code);
            sandbox.tool(sandbox.path("metered"), &[]).expect(0)
        }));
        assert!(outcomes.iter().all(|outcome| outcome.out == outcomes[0].out));
        Vec::from_iter(outcomes.iter().map(|outcome| outcome.err.parse::<f64>().unwrap()))
    });
    std::array::from_fn(|build| large[build] / small[build])
}

/// The meter counts the bytes that C copies, and those that Rust allocates.
fn build_with_meter(sandbox: &Sandbox, backend: &str, code: &str) {
    if backend == "c" {
        sandbox.write("prog.c", include_str!("../growth/meter.h").to_owned() + code);
        sandbox.tool("cc", &["prog.c", "-o", "metered", "-lm", "-pthread"]).expect(0);
    } else {
        sandbox.write("prog.rs", code.replace("#[global_allocator]", "") + include_str!("../growth/meter.rs"));
        sandbox.tool("rustc", &["--edition=2021", "prog.rs", "-o", "metered"]).expect(0);
    }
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

#[test]
fn looking_for_an_element_makes_no_set() {
    let search = "target (experience_bar(s * {i}) > 0 && {i} - s == {}) hit { villager_offer(i); }";
    let program =
        format!("spawn {{ banner_pattern s = {{7}}; note_block (emerald i = 0; i < 1000; i++) {{ {search} }} }}");
    assert!(growth("edlg", &program).iter().all(|&ratio| ratio < 1.1));
}
