//! What is particular to JavaCraft. Its programs with results are in tests/programs.

use crate::support::{Sandbox, one_error_each};

fn with(program: impl AsRef<[u8]>) -> Sandbox {
    Sandbox::written_in("jc", program)
}

#[test]
fn common_slips_get_one_error_and_advice() {
    let slips = [
        "var x: int = 1;\nif (x > 0) println(x);",
        "var x: int = 1;\nif (x = 3) { println(x); }",
        "var x: int = 1;\nif (x > 3) {\n  println(x);\n} elif (x > 1) {\n  println(1);\n}",
        "match 1 {\n  case 1: println(1); break;\n}\nprintln(2);",
        "var área: int = 1;",
        "var if: int = 1;",
        "println(5--3);",
        "List<int> l;",
        "List<int> l = new List();\nprintln(l.size());",
        "int x = 5;\nprintln(x);",
        "var x: int = 1;\nx += 2;",
        "var x: int = 1\nprintln(x);",
        "var x = 5;",
        "const N: int = 1;\nvar n: int = 2;",
        "System.out.println(\"a\");",
        "var x: int = 3.5;",
        "println(1 < 2 < 3);",
        "println(2 ^ 3);",
        "void main() {\n  int f() { return 1; }\n}",
        "void main() {\n  if (true) {\n    println(1);\n  println(2);\n}\nstart_with main();",
    ];
    insta::assert_snapshot!("slips", one_error_each("jc", &slips));
}

#[test]
fn all_three_kinds_of_error_come_in_one_run() {
    let program = "var a: int = 1 $;\nvar b: int = (1 + ;\nconst C: int = a;\nc = b;\nvoid nunca() { println(d); }";
    assert_eq!(with(program).errors(), ["1 L01", "2 S01", "4 E13", "5 E01"]);
}

#[test]
fn a_name_that_is_hidden_by_case_gets_a_warning() {
    let warns = |program: &str| with(program).craft2rs(&["check", "prog.jc"]).expect(0).err.contains("W07");
    assert!(warns("const N: int = 3; void f() { for (var n: int = 1; n <= N; n++) { println(n); } }"));
    assert!(warns("void f(int N) { if (true) { var n: int; N = 1; } }"));
    assert!(!warns("void f(int n) { println(N); }"));
    assert!(!warns("const N: int = 3; void f(int n) { println(n); }"));
}

#[test]
fn an_array_is_shared_only_if_it_has_two_names() {
    let programs = [
        ("int f(int[] v) { return v[0]; } var a: int[] = [1]; println(f(a));", "fn f(v: &[i32]) -> i32"),
        ("void f(int[] v) { v[0] = 2; } var a: int[] = [1]; f(a); println(a);", "fn f(v: &mut [i32])"),
        ("void f(List<int> l) { l.append(2); } List<int> a = new List(); f(a); println(a);", "fn f(l: &mut Vec<i32>)"),
        ("var a: int[] = [1]; var b: int[] = a; b[0] = 2; println(b);", "let mut b: Vec<i32> = a;"),
        ("var a: int[] = [1]; var b: int[] = a; b[0] = 2; println(a);", "let b: Shared<i32> = a.clone();"),
        ("void f(int[] v, int[] w) { v[0] = 2; println(w); } var a: int[] = [1]; f(a, a);", "fn f(v: &Shared<i32>,"),
    ];
    for (program, line) in programs {
        let code = with(program).craft2rs(&["prog.jc"]).expect(0).out;
        assert!(code.contains(line) && code.contains("Shared") == line.contains("Shared"), "{line} is not in\n{code}");
    }
}

#[test]
fn integer_formulas_need_no_floats() {
    let program = "var n: int = 9; var mitad: int = n / 2; if (n % 2 == 1) { println(mitad); }";
    assert!(!with(program).craft2rs(&["prog.jc"]).expect(0).out.contains("f64"));
}

#[test]
fn variables_are_listed_as_they_were_declared() {
    let program =
        "struct { n: string; } P; var Uno: P = { N: \"a\" }; const v: char[] = ['x']; var b: bool; UNO.n = \"b\";";
    assert_eq!(with(program).run_on_both(&["--vars"], b"").expect(0).err, "Uno = P { n: \"b\" }\nv = [x]\nb = true\n");
}

#[test]
fn a_program_from_a_word_processor_runs() {
    let saved = b"\xA0\xA0println(\x93a\xF1o\r\nnuevo\x94 + (3 \x96 1));\r\n";
    assert_eq!(with(saved).run_on_both(&[], b"").expect(0).out, "año\nnuevo2\n");
}
