//! The Rust and the C that people read: how they look, and that compilers have nothing to say of them.

use std::fs;
use std::path::Path;

use crate::support::{Sandbox, WITH_RESULTS, finish, programs_in, sample_of};

/// A sandbox with `prog.rs` and `prog.c` made from `path`.
fn translated(path: &Path) -> Sandbox {
    let sandbox = Sandbox::new();
    for output in ["prog.rs", "prog.c"] {
        sandbox.craft2rs(&[path.to_str().unwrap(), "-o", output]).expect(0);
    }
    sandbox
}

#[test]
fn the_examples_read_well() {
    for path in programs_in(&["examples"]) {
        let (sandbox, name) = (translated(&path), path.file_stem().unwrap().display().to_string());
        let (rust, c) = (sandbox.read("prog.rs"), sandbox.read("prog.c"));
        // One whole runtime is enough to show how it is cut and laid out.
        let rust = if name == "criba" { &rust } else { rust.split("\n/// What the program needs").next().unwrap() };
        insta::assert_snapshot!(format!("{name}.rs"), rust);
        insta::assert_snapshot!(format!("{name}.c"), c.split("\n/* ---- ").nth(1).unwrap().split_once('\n').unwrap().1);
    }
}

#[test]
fn rustc_gives_no_warning_in_any_edition() {
    for path in sample_of(programs_in(WITH_RESULTS)) {
        let sandbox = translated(&path);
        // Some lints only run when code is generated.
        for (edition, emit) in [("2015", "--emit=obj"), ("2021", "--emit=metadata"), ("2024", "--emit=metadata")] {
            let outcome = sandbox.tool("rustc", &["prog.rs", "--edition", edition, emit]);
            assert_eq!((outcome.status, outcome.err.as_str()), (Some(0), ""), "{} in {edition}", path.display());
        }
        assert!(!sandbox.read("prog.rs").contains("static mut") && !sandbox.read("prog.rs").contains("unsafe "));
    }
}

#[test]
fn the_c_file_stands_alone_and_gives_no_warning() {
    for path in sample_of(programs_in(WITH_RESULTS)) {
        let sandbox = translated(&path);
        let outcome = sandbox
            .tool("cc", &["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror", "prog.c", "-lm", "-o", "prog"]);
        assert_eq!((outcome.status, outcome.err.as_str()), (Some(0), ""), "{}", path.display());
        let input = fs::read(path.with_extension("in")).unwrap_or_default();
        let outcome = finish(&mut sandbox.command(sandbox.path("prog"), &[]), &input);
        assert_eq!(outcome.out, fs::read_to_string(path.with_extension("out")).unwrap());
        let fault = fs::read_to_string(path.with_extension("fault"));
        assert!(fault.map_or(true, |line| outcome.err.contains(&format!(":{}: ", line.trim()))), "{}", outcome.err);
    }
}

#[test]
fn only_the_runtime_that_is_used_is_written() {
    let sandbox = Sandbox::with("cartel(1)");
    for target in ["rust", "c"] {
        let code = sandbox.craft2rs(&["prog.mcr", "--emit", target]).expect(0).out;
        assert!(
            code.contains("say")
                && ["Temperature", "floor_div", "read_line", "descend"].iter().all(|name| !code.contains(name))
        );
    }
    assert!(!Sandbox::with("coord x = 1").craft2rs(&["prog.mcr"]).out.contains("runtime"));
}

#[test]
fn each_variable_lives_where_it_is_simplest() {
    let program = "obsidiana coord A = 2 * 3; coord b = 1, c = 2\nredstone f(cofre d, cofre e) puerta b += A + d[0]; e[0] = 1 muro\nf([c], [c])";
    let code = Sandbox::with(program).craft2rs(&["prog.mcr"]).expect(0).out;
    for line in [
        "const A: i64 = 2 * 3;",
        "let g = &mut Globals { b: 1 };",
        "let c: i64 = 2;",
        "fn f(g: &mut Globals, d: &[i64], mut e: Vec<i64>) {",
    ] {
        assert!(code.contains(line), "{line} is not in\n{code}");
    }
}

#[test]
fn a_debug_build_points_into_the_source() {
    let sandbox = Sandbox::with("coord z\n\ncartel(7 // z)");
    sandbox.craft2rs(&["build", "prog.mcr", "--debug", "--backend", "c"]).expect(0);
    assert_eq!(sandbox.tool(sandbox.path("prog"), &[]).err, "prog.mcr:3: division by zero\n");
    // .ci/check-c steps through one with gdb.
}

#[test]
fn long_rust_is_laid_out_as_short_rust_is() {
    let steps = |sign: &str| String::from_iter((1..=150).map(|step| format!("$n {sign} {step}; // paso\n")));
    let functions = String::from_iter((0..150).map(|at| format!("funcion f{at}(): numero {{ devolver {at}; }}\n")));
    let program = format!(
        "clase C {{ m($n: numero): numero {{\n{}devolver $n; }} }}\n{functions}\
         funcion r($n: numero): numero {{\n{}si ($n < 0) devolver r($n); devolver $n; }}\n\
         $n: numero = nuevo C().m(r(f149()));\nimprimir($n, 1 / 2);\n$n = 1 / ($n - $n);\n{}",
        steps("-="),
        steps("+="),
        steps("*=")
    );
    let sandbox = Sandbox::written_in("ls", program);
    let code = sandbox.craft2rs(&[&sandbox.program]).expect(0).out;
    for (sign, indent) in [("-=", 8), ("+=", 4), ("*=", 8)] {
        let lines = (1..=150).map(|step| format!("{:indent$}n {sign} {step}.0; // paso\n", ""));
        assert!(code.contains(&format!("\n{}", String::from_iter(lines))), "{sign} in {code}");
    }
    assert!((0..150).all(|at| code.contains(&format!("\nfn f{at}() -> f64 {{\n    {at}.0\n}}\n\n"))), "{code}");
    let outcome = sandbox.craft2rs(&["run", &sandbox.program, "--backend", "rust"]).expect(70);
    assert!(outcome.out == "149 0.5\n" && outcome.err.starts_with("prog.ls:457: "), "{outcome:?}");
}
