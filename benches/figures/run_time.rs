//! Each program of benches/programs and benches/unseen beside its twins in C and in Python, whose output must be the same.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::thread;

use crate::support::{BACKENDS, Bench, EXTENSIONS, head, measure, medians, project, python, time};

const ROUNDS: usize = 9;

pub fn report(bench: &Bench) {
    for folder in ["benches/programs", "benches/unseen"] {
        println!("{folder}:\n");
        table(bench, folder);
        println!();
    }
}

fn build(bench: &Bench, path: &Path) {
    time(bench.command("cc", &["-O2", "-o", "twin"]).arg(path.with_extension("c")).arg("-lm"));
    for backend in BACKENDS {
        time(bench.craft2rs(&["build", "--backend", backend, "-o", backend]).arg(path));
    }
}

fn table(bench: &Bench, folder: &str) {
    let mut paths = Vec::from_iter(project(folder).read_dir().expect("a folder").flatten().map(|it| it.path()));
    paths.retain(|path| EXTENSIONS.iter().any(|extension| path.extension().is_some_and(|its| its == *extension)));
    paths.sort();
    head("Program | Twin, ms | C | Rust | CPython | Twin, MB | C, MB | Rust, MB");
    let (python, mut logarithms) = (python(), [0.0; 3]);
    for path in &paths {
        let printed = |command: &mut Command| {
            let figures = measure(command.stdout(File::create(bench.path("out")).expect("a writable folder")));
            // A child's peak memory starts from its parent's, so the output is not held here.
            (
                figures,
                blake3::Hasher::new()
                    .update_reader(File::open(bench.path("out")).expect("output"))
                    .expect("output")
                    .finalize(),
            )
        };
        // The builds and CPython are most of the wait, so they take a core each.
        let script = thread::scope(|scope| {
            scope.spawn(|| build(bench, path));
            python.as_ref().map(|python| printed(bench.command(python, &[]).arg(path.with_extension("py"))))
        });
        let runs = ["twin", "c", "rust"].map(|name| printed(&mut bench.executable(name)));
        assert!(runs.iter().chain(&script).all(|run| run.1 == runs[0].1), "{} differs from a twin", path.display());
        fs::remove_file(bench.path("out")).expect("a writable folder");

        let [twin, c, rust] = medians(ROUNDS, || ["twin", "c", "rust"].map(|name| time(&mut bench.executable(name))));
        let ratios = [c, rust, script.map_or(f64::NAN, |((time, _), _)| time)].map(|time| time / twin);
        (0..3).for_each(|side| logarithms[side] += ratios[side].ln());
        let ([c, rust, script], memory) = (ratios, runs.map(|((_, memory), _)| format!("{memory:.0}")).join(" | "));
        let name = path.file_name().unwrap_or_default().display();
        println!("| `{name}` | {twin:.0} | {c:.2} | {rust:.2} | {script:.0} | {memory} |");
    }
    let [c, rust, script] = logarithms.map(|sum| (sum / paths.len() as f64).exp());
    println!("| Geometric mean | | {c:.2} | {rust:.2} | {script:.0} | | | |");
}
