//! What is particular to LibreScript. Its programs with results are in tests/programs.

use crate::support::{Sandbox, one_error_each};

fn rust_for(program: &str) -> String {
    Sandbox::written_in("ls", program).craft2rs(&["prog.ls"]).expect(0).out
}

#[test]
fn common_slips_get_one_error_and_advice() {
    let slips = [
        "let x = 5;",
        "$x = 5;\nimprimir($x);",
        "$x: numero = 1;\nsi $x > 0 { imprimir($x); }",
        "$x: numero = 1;\nif ($x > 0) { imprimir($x); }",
        "$x: numero = 1;\nsi ($x = 2) { }",
        "$x: numero = 1;\nimprimir($x === 1);",
        "funcion f($a) { }",
        "$$K: numero;",
        "$a: numero[] = [1];\n$a.push(2);",
        "imprimir([1, \"a\"]);",
        "imprimir(\"{{$a +}}\");",
        "clase A {\n  n: numero;\n  ver() { imprimir(n); }\n}",
        "clase A { }\n$a: A = A();",
        "$nombre: texto = \"a\";\nimprimir($nombr);",
        "$x: numero = 1 $y: numero = 2",
        "funcion f() {\n  si (verdadero) {\n    imprimir(1);\n  imprimir(2);\n}\nf();",
    ];
    insta::assert_snapshot!("slips", one_error_each("ls", &slips));
}

#[test]
fn the_output_is_as_plain_as_the_program_allows() {
    let programs = [
        ("$a: numero[] = [1]; para ($i = 0; $i < $a.longitud; $i++) imprimir($a[$i]);", "for i in 0..a.len() as i64 {"),
        ("funcion f($n: numero): numero { devolver 999 % $n; } imprimir(f(1 + f(50)));", "fn f(n: i64) -> i64 {"),
        ("$a: numero[][] = [[0]]; $a[0][$a[0][0]]++; imprimir($a);", "a: Vec<Vec<i64>>"),
        ("$n: numero = 47; $d: numero = $n % 10; $n = ($n - $d) / 10; imprimir($n, $d);", "n /= 10;"),
        ("$n: numero = 0; para ($w = 1; $w < 900; $w *= 2) $n = $w % 7; imprimir($n);", "w: i64 = 1;"),
        (
            "$a: numero[] = [0, 0]; para ($p = 1; $p * $p < $a.longitud; $p++) { $m: numero = $p * $p; $a[$m] = 1; }",
            "m: i64 = p * p;",
        ),
        (
            "$a: numero[] = [0, 0]; $d: numero = -1; $i: numero = 2; mientras ($i != 0) { $i += $d; $a[$i] = 1; }",
            "a[i as usize]",
        ),
        (
            "$v: numero[] = [0]; $n: numero = 47; mientras ($n > 0) { $n += $v[0]; $v[0] = $n % 9; $n = ($n - $v[0]) / 9; }",
            "n /= 9;",
        ),
        ("$a: numero[] = [0, 0, 0]; para ($k = 0; $k < 2; $k++) $a[2 ** $k] = 1;", "a[whole_power(2, k) as usize]"),
        ("$n: numero = 4.7; $d: numero = $n % 2; $n = ($n - $d) / 2; imprimir($n, $d);", "n = (n - d) / 2.0;"),
        ("$a: numero[] = [1]; para ($i = 0; $i < 1; $i += 0.5) imprimir($a[$i]);", "a[whole(i) as usize]"),
        (
            "funcion f($a: numero[][]): numero { devolver $a[0][0]; } imprimir(f([[1]]));",
            "fn f(a: &[Vec<f64>]) -> f64 {",
        ),
        ("$n: texto = leer(); imprimir(\"Hola, {{$n}}\");", "say!(\"Hola, {n}\");"),
        ("clase A { n: numero; mas() { este.n++; } } nuevo A().mas();", "fn mas(&mut self) {"),
        ("clase A { i: numero; v: numero[] = [0]; f() { este.i = este.v[este.i]; } } nuevo A().f();", "v: Vec<i64>,"),
        (
            "clase A { n: numero; de($a: A) { este.n = $a.n; } } $a = nuevo A(); $a.de($a);",
            "fn de(this: &Ref<A>, a: &Ref<A>) {",
        ),
    ];
    for (program, line) in programs {
        let code = rust_for(program);
        assert!(code.contains(line) && !code.contains("Dynamic"), "{line} is not in\n{code}");
    }
}

#[test]
fn a_chain_of_a_million_instances_is_freed() {
    let program = "clase N { sig: N; dato; }\n$n: N;\n\
        para ($i = 0; $i < 1000000; $i++) { $m = nuevo N(); si ($i % 2 == 0) $m.sig = $n; siNo $m.dato = $n; $n = $m; }\n\
        $n = nulo; imprimir(\"fin\");";
    assert_eq!(Sandbox::written_in("ls", program).run_on_both(&[], b"").expect(0).out, "fin\n");
}

#[test]
fn a_receiver_is_checked_before_the_arguments_run() {
    for ty in ["A", "Objeto"] {
        let program = format!(
            "clase A {{ m($x: numero) {{ }} }}\nfuncion f(): numero {{ imprimir(1); devolver 1; }}\n$a: {ty};\n$a.m(f());"
        );
        let outcome = Sandbox::written_in("ls", program).run_on_both(&[], b"").expect(70);
        assert!(outcome.out.is_empty() && outcome.err.starts_with("prog.ls:4: "), "{outcome:?}");
    }
}

#[test]
fn a_fault_shows_a_negative_zero_as_the_language_prints_it() {
    for (value, message) in [
        ("$z ** -1", "0 cannot be raised to -1"),
        ("Mate.raiz($z, -2)", "0 has no root of degree -2"),
        ("Mate.raiz(4, $z)", "4 has no root of degree 0"),
    ] {
        let sandbox = Sandbox::written_in("ls", format!("$z: numero = -10 % 5;\nimprimir({value});"));
        assert_eq!(sandbox.run_on_both(&[], b"").expect(70).err, format!("prog.ls:2: {message}\n"));
    }
}
