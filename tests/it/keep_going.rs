//! `run --keep-going`.

use crate::support::{Outcome, Sandbox};

fn run(extension: &str, program: &str) -> Outcome {
    Sandbox::written_in(extension, program).run_on_both(&["--keep-going"], b"")
}

#[test]
fn only_the_statements_with_errors_are_left_out() {
    let programs = [
        ("jc", "const N: int = 1;\nN = 2;\nprintln(N);\nprintln(1 +);\nprintln(3);"),
        ("jc", "for (var i: int = 1; i < 4; i = i + 2) {\n  println(j);\n  println(i);\n}\nif (1) {\n  println(2);\n}"),
        ("jc", "var x: int = \"a\";\nx = 1;\nprintln(x);\nprintln(2 @);\nprintln(3);"),
        ("mcr", "cartel(1)\ncartel(y)\ncartel(2 + * 2)\ncartel(3)"),
    ];
    for (extension, program) in programs {
        let outcome = run(extension, program).expect(1);
        assert!(outcome.out == "1\n3\n" && outcome.err.contains("error["), "{program}\n{outcome:?}");
    }
}

#[test]
fn needing_what_was_left_out_is_a_fault_at_the_error() {
    let programs = [
        ("jc", "println(1);\nvar x: int = \"a\";\n\nprintln(x);"),
        ("jc", "int f() {\n  return y;\n}\nprintln(1);\nprintln(f());"),
        ("jc", "println(1);\nvar x: Nada;\n\nprintln(x);"),
        ("mcr", "cartel(1)\ncoord x = y\n\ncartel(x)"),
    ];
    for (extension, program) in programs {
        let outcome = run(extension, program).expect(70);
        let fault = outcome.err.lines().last().unwrap();
        assert!(fault.starts_with(&format!("prog.{extension}:2: ")) && fault.contains("left out"), "{fault}");
        assert_eq!(outcome.out, "1\n");
    }
}

#[test]
fn a_right_program_is_not_affected() {
    assert_eq!(run("jc", "println(1);").expect(0).err, "");
}

#[test]
fn ending_early_keeps_the_status() {
    assert_eq!(run("mcr", "cartel(y)\nredstone f() barrera\nf()\ncartel(1)").expect(1).out, "");
}
