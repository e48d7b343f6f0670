//! The programs of tests/growth, at one size and at ten times that.

use crate::support::{BACKENDS, Bench, EXTENSIONS, head, medians, read, time};

const SIZES: [&str; 2] = ["100000", "1000000"];

pub fn report(bench: &Bench) {
    head("Program | C at n, ms | At 10 n | Ratio | Rust at n, ms | At 10 n | Ratio");
    for name in EXTENSIONS.map(|extension| format!("growth.{extension}")) {
        let figures = BACKENDS.map(|backend| {
            for size in SIZES {
                bench.write(&name, &read(&format!("tests/growth/{name}")).replace("1000", size));
                time(&mut bench.craft2rs(&["build", &name, "--backend", backend, "-o", size]));
            }
            let [small, large] = medians(3, || SIZES.map(|size| time(&mut bench.executable(size))));
            format!("{small:.0} | {large:.0} | {:.1}", large / small)
        });
        println!("| `{name}` | {} |", figures.join(" | "));
    }
}
