//! The figures of docs/performance.md. `cargo bench` prints them all, and `cargo bench -- NAME` one section.

mod compiler;
mod driver;
mod editor;
mod growth;
mod run_time;
mod sources;
mod support;

use support::Bench;

type Section = (&'static str, fn(&Bench));

const SECTIONS: &[Section] = &[
    ("run-time", run_time::report),
    ("growth", growth::report),
    ("compiler", compiler::report),
    ("driver", driver::report),
    ("editor", editor::report),
];

fn main() {
    let wanted = Vec::from_iter(std::env::args().skip(1).filter(|word| !word.starts_with('-')));
    for (name, report) in SECTIONS.iter().filter(|(name, _)| wanted.is_empty() || wanted.contains(&name.to_string())) {
        println!("\n## {name}\n");
        report(&Bench::new());
    }
}
