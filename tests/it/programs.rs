//! Programs do what they should, the same on both back ends.
//!
//! Beside each program are `NAME.out`, and perhaps `NAME.in`, `NAME.vars` and `NAME.fault` (its line).
//! The expected results are model-labelled.

use std::fs;

use crate::support::{Sandbox, WITH_RESULTS, programs_in, project};

#[test]
fn every_program_gives_its_expected_result() {
    for path in programs_in(WITH_RESULTS) {
        println!("{}", path.display());
        let beside = |extension| fs::read_to_string(path.with_extension(extension)).ok();
        let (variables, fault) = (beside("vars"), beside("fault"));
        let options: &[&str] = if variables.is_some() { &["--vars"] } else { &[] };
        let sandbox = Sandbox::with_copy_of(&path);
        let outcome = sandbox.run_on_both(options, beside("in").unwrap_or_default().as_bytes());
        let outcome = outcome.expect(if fault.is_some() { 70 } else { 0 });
        assert_eq!(Some(outcome.out), beside("out"));
        assert!(outcome.err.ends_with(&variables.unwrap_or_default()), "{}", outcome.err);
        assert!(
            fault.is_none_or(|line| outcome.err.contains(&format!("{}:{}: ", sandbox.program, line.trim()))),
            "{}",
            outcome.err
        );
    }
}

#[test]
fn a_program_means_the_same_however_it_was_saved() {
    let expected = fs::read_to_string(project("tests/saved/utf8.out")).unwrap();
    for path in programs_in(&["tests/saved"]) {
        let outcome = Sandbox::with(fs::read(&path).unwrap()).craft2rs(&["run", "prog.mcr"]);
        assert_eq!((outcome.out, outcome.err), (expected.clone(), String::new()), "{}", path.display());
    }
}

#[test]
fn input_and_files_may_come_from_windows() {
    let sandbox = Sandbox::with("cartel([tolva(), tolva()])\nf := {/ \"datos\", 'L' /}\nƒo f\ncartel([ƒr f])");
    let saved: [&[u8]; 3] = ["año\n€“\n".as_bytes(), "\u{feff}año\r\n€“\r\n".as_bytes(), b"a\xF1o\r\n\x80\x93\r\n"];
    for bytes in saved {
        sandbox.write("datos", bytes);
        assert_eq!(sandbox.run_on_both(&[], bytes).out, "[\"año\", \"€“\"]\n[\"año\n€“\n\"]\n");
    }
}

#[test]
fn a_fault_is_at_the_line_of_its_operation() {
    let programs = [
        ("coord z\ncartel(1 + z,\n  2 // z,\n  3 * z)", 3),
        ("coord m = 9223372036854775807\ncartel(m - 1\n  + 1\n  + 1\n  - 5)", 4),
        (
            "cofre a = [1]\npalanca a[0] == 2 antorcha_redstone cartel(1)\ntrampa palanca a[1] == 2 antorcha_redstone;",
            3,
        ),
        ("cofre a = [1]\ncoord i\nactivo\n  a[0] = i++\nobservador a[i] > 0", 5),
        ("repetidor (coord i = 9223372036854775806; i <= 9223372036854775807; i++)\n  cartel(i - 1)", 1),
        ("cofre a = [{* x: 1 *}]\nyunque (a[0]) puerta\n  a = []\n  x = 2\nmuro", 4),
        ("coord z\ngancho (z) puerta\n  hilo 1; z = z * 2\n  hilo 0; z = 1 % z\nmuro", 4),
    ];
    for (program, line) in programs {
        let outcome = Sandbox::with(program).run_on_both(&["--vars"], b"").expect(70);
        assert!(outcome.err.contains(&format!("prog.mcr:{line}: ")), "{program}\n{}", outcome.err);
    }
}

#[test]
fn an_append_finds_its_place_in_its_turn() {
    let craftcode = "coord n\nencantar coord f() puerta cartel(\"f\"); crafteo n++ muro\n\
        encantar cofre con(coord x . cofre a . coord y) crafteo a $+ [x, y]\ncofre m = [[0]]\n";
    let librescript = "clase C { v: texto[] = []; n: numero = 0;\nf(): numero { imprimir(\"f\"); devolver este.n++; } }\n\
        $c: C = nuevo C();\n$o: Objeto = 1; $m: numero[][] = [];\n";
    for (extension, start, append, printed) in [
        ("mcr", craftcode, "m[1] = m[1] $+ [f()]", ""),
        ("mcr", craftcode, "m[1] = [f()] $+ m[1]", "f\n"),
        ("mcr", craftcode, "m[1] = con(f(), m[1], f())", "f\n"),
        ("ls", librescript, "$c.v[0] += \"a\" + $c.f();", ""),
        ("ls", librescript, "$m[0].agregar($c.f());", "f\n"),
        ("ls", librescript, "$o.s += \"a\" + $c.f();", ""),
    ] {
        let outcome = Sandbox::written_in(extension, format!("{start}{append}")).run_on_both(&[], b"").expect(70);
        assert_eq!(outcome.out, printed, "{append}");
        assert!(outcome.err.contains(&format!("prog.{extension}:5: ")), "{append}\n{}", outcome.err);
    }
}

#[test]
fn variables_are_shown_after_a_fault() {
    let outcome = Sandbox::with("coord a = 1\na = a // 0\ncoord b = 2").run_on_both(&["--vars"], b"");
    assert_eq!(outcome.expect(70).err, "prog.mcr:2: division by zero\na = 1\nb = 0\n");
}

#[test]
fn recursion_and_overflow_fault_at_every_optimisation_level() {
    let sandbox = Sandbox::with(fs::read(project("tests/programs/craftcode/recursion.mcr")).unwrap());
    let optimised = sandbox.run_on_both(&["--release"], b"").expect(70);
    assert_eq!(optimised, sandbox.run_on_both(&[], b""));
    Sandbox::with(fs::read(project("tests/programs/craftcode/fault_desborde.mcr")).unwrap())
        .run_on_both(&["--release"], b"")
        .expect(70);
}

#[test]
fn floats_print_as_rust_prints_them() {
    let powers_of_two = (-1074..=1023).map(|exponent| 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2));
    let scattered = (1..3000_u64).map(|step| f64::from_bits(step.wrapping_mul(0x9E37_79B9_7F4A_7C15)));
    let halfway = (0..200).map(|quarters| 2f64.powi(50) + f64::from(quarters) / 4.0);
    let everyday =
        (1..6000).map(|step| f64::from(step) / [7.0, 100.0, 4096.0][step as usize % 3] * 10f64.powi(step % 17 - 3));
    let numbers: Vec<f64> = powers_of_two
        .chain(scattered)
        .chain(halfway)
        .chain(everyday)
        .chain([1e23, 0.3, f64::MAX])
        .filter(|x| x.is_finite())
        .collect();
    let sandbox = Sandbox::with(
        "f := {/ \"datos\", 'L' /}\nƒo f\ns := ƒr f\nlibro n\n\
        repetidor (i := 0; i < $# s; i++) palanca s[i] != ' ' antorcha_redstone n = n $+ s[i]\n\
        trampa puerta cartel(horno(libro, exactcoord, n)); n = \"\" muro",
    );
    sandbox.write("datos", numbers.iter().map(|number| format!("{number:e} ")).collect::<String>());
    let printed = sandbox.craft2rs(&["run", "prog.mcr", "--backend", "c"]).expect(0).out;
    assert_eq!(printed.lines().count(), numbers.len());
    for (line, number) in printed.lines().zip(numbers) {
        assert_eq!(line.strip_suffix(".0").unwrap_or(line), number.to_string());
    }
}

#[test]
fn both_back_ends_class_every_character_alike() {
    let program = "coord suma\nrepetidor (coord n = 0; n < 0x32000; n++) palanca n < 0xD800 !¡ n > 0xDFFF antorcha_redstone puerta\n\
        c := horno(coord, pluma, n)\npalanca ₡â c antorcha_redstone suma += n\npalanca ₡Ã c antorcha_redstone suma += 3 * n\n\
        palanca ₡ã c antorcha_redstone suma += 7 * n\nmuro\ncartel(suma > 0, suma)";
    assert!(Sandbox::with(program).run_on_both(&[], b"").out.starts_with("Encendido"));
}
