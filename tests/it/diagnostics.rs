//! Errors, warnings and faults, in both languages.

use std::fs;

use crate::firelink::framed;
use crate::support::{LANGUAGES, Sandbox, finish, one_error_each, project};

/// The code and the program of each row of docs/errors.md that has one, and the program's extension.
fn documented_examples(is_wanted: impl Fn(&str) -> bool) -> Vec<(String, String, &'static str)> {
    let manual = fs::read_to_string(project("docs/errors.md")).unwrap();
    let example = |row: &str| {
        let cells: Vec<&str> = row.strip_prefix("| ")?.strip_suffix("` |")?.split(" | ").collect();
        let (language, program) = cells.get(2)?.split_once('`')?;
        let language =
            if language.is_empty() { "craftcode".into() } else { language.to_lowercase().replace([' ', ':'], "") };
        let (_, extension) = LANGUAGES.into_iter().find(|(name, _)| *name == language)?;
        Some((cells[0].to_owned(), program.replace('⏎', "\n").replace("\\|", "|"), extension))
    };
    manual.lines().filter_map(example).filter(|(code, ..)| is_wanted(code)).collect()
}

fn errors(program: &str) -> Vec<String> {
    Sandbox::with(program).errors()
}

#[test]
fn each_documented_error_is_reported_as_documented() {
    let mut transcript = String::new();
    for (code, program, extension) in documented_examples(|code| !code.starts_with('F')) {
        let program = if extension == "souls" { framed(&program) } else { program };
        let sandbox = Sandbox::written_in(extension, &program);
        for locale in ["en", "es"] {
            let outcome = sandbox.craft2rs(&["check", &sandbox.program, "--locale", locale]);
            assert_eq!(outcome.status, Some(i32::from(!code.starts_with('W'))), "{program}");
            assert!(outcome.err.contains(&format!("[{code}]")), "{program}\n{}", outcome.err);
            transcript += &outcome.err;
        }
        assert!(sandbox.errors().len() <= 1, "{program}");
    }
    insta::assert_snapshot!("errors", transcript);
}

#[test]
fn each_documented_fault_is_reported_alike_by_both_back_ends() {
    let mut transcript = String::new();
    for (code, program, extension) in documented_examples(|code| code.starts_with('F')) {
        let frame = match extension {
            "mcr" => "cartel(\"antes\");\n…",
            "jc" => "println(\"antes\");\n…",
            "ls" => "imprimir(\"antes\");\n…",
            "souls" => &framed("with orange soapstone say @antes\\n@ \\\ntraveling somewhere … you died"),
            _ => "spawn { villager_offer(\"antes\");\n… }",
        };
        let sandbox = Sandbox::written_in(extension, frame.replace('…', &program));
        let [english, spanish] = ["en", "es"].map(|locale| sandbox.run_on_both(&["--locale", locale], b"").expect(70));
        assert_eq!(english.out, "antes\n");
        assert!(
            english.err.starts_with(&format!("prog.{extension}:2: ")) && english.err != spanish.err,
            "{}",
            spanish.err
        );
        transcript += &format!("{code} {program}\n{}{}\n", english.err, spanish.err);
    }
    insta::assert_snapshot!("faults", transcript);
}

#[test]
fn common_slips_get_one_error_and_advice() {
    let slips = [
        "coord x = 1\nif (x > 3) cartel(x)",
        "cartel(true)",
        "lampara a\ncartel(a || a)",
        "nether (Apagado) { cartel(1) }",
        "coord x\npalanca (x = 3) antorcha_redstone cartel(1)",
        "coord x = 5 // el número de cosas",
        "coord x = 5 // cinco",
        "coord b = 5\n  - 3",
        "nehter (Apagado) cartel(1)",
        "cartel({: 1 :} © 2)",
        "cartel(\"a\" $- \"b\")",
        "cartel(1 ©Þ {: 1 :})",
        "p := {* n: 1 *}\ncartel(p.n)",
        "encantar suma(coord a) crafteo a\ncartel(suma(1))",
        "gancho (1) puerta\n  hilo 1: cartel(1)\nmuro",
        "palanca 1 > 0 antorcha_redstone\n  cartel(1)\n  cartel(2)\ntrampa cartel(3)",
        "coord z[5]",
        "coord cofre = 3",
        "cofre a = [1]\na = a $+ 2",
        "total = 0\ntotal += 1\ncartel(total)",
        "redstone mas(cofre a)\n\tcartel(\"año 年\", a[0] + 1)\nmas([\"a\"])",
        "nether (Apagado)\npuerta\n  nether (Apagado)\n  puerta\n    cartel(1)\n  cartel(2)\nmuro",
    ];
    insta::assert_snapshot!("slips", one_error_each("mcr", &slips));
}

#[test]
fn all_errors_come_in_one_run() {
    let program = "coord a = \"x\"\ncoord b = (1 + ;\ncartel(b, c)\ncoord d = 3 ? 4\ncartel(\"abierto, d)\nbedrock\ncartel(d)\ncartel(1 2)";
    assert_eq!(errors(program), ["1 E06", "2 S01", "3 E01", "4 L01", "5 L02", "6 E22", "8 S01"]);
}

#[test]
fn the_rules_of_scope_and_inference_are_enforced() {
    let programs = [
        ("redstone f() cartel(x)\nmadera\ncoord x", "1 E01"),
        ("repetidor (coord i = 0; i < 1; i++) cartel(i)\ncartel(i)", "2 E01"),
        ("cofre a = [1]\na = a $+ [2.5]", "2 E08"),
        ("cofre a = []\na = [1]\na = [\"x\"]", "3 E06"),
        ("cofre a = []\na = [a]", "2 E06"),
        ("inventario s\ns = s ©+ 1.5", "2 E08"),
        ("shulker r\nr = 5", "2 E06"),
        ("redstone nunca(cofre a)\n  cartel(a[0], b)", "2 E01"),
        ("p => shulker {* coord x, y *}\np q = {* x: 1 *}", "2 E06"),
        ("obsidiana shulker R = {* x: 1 *}\nyunque (R) x = 2", "2 E13"),
        ("librero a, b\ncartel(a == b)", "2 E08"),
        ("encantar coord f() nether (Encendido) bedrock", "1 E18"),
    ];
    for (program, error) in programs {
        assert_eq!(errors(program), [error], "{program}");
    }
}

#[test]
fn json_counts_columns_in_code_points() {
    let expected = serde_json::json!({
        "file": "prog.mcr", "line": 2, "column": 15, "end_line": 2, "end_column": 18, "severity": "error", "kind": "semantic",
        "code": "E01", "message": "there is no variable or constant named `ano` here", "help": "did you mean `año`?",
    });
    assert_eq!(Sandbox::with("\u{feff}coord año\r\ncartel(\"n\u{303}😀\", \tano)").diagnostics(), [expected]);
}

#[test]
fn people_get_a_hundred_errors_and_a_count_of_the_rest() {
    let program = "coord x = = 1\n".repeat(130);
    let shown = Sandbox::with(&program).craft2rs(&["check", "prog.mcr", "--format", "short"]).expect(1).err;
    assert_eq!((shown.lines().count(), shown.lines().last()), (101, Some("…and 30 more errors")));
    assert_eq!(errors(&program).len(), 130);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let sandbox = Sandbox::with(
        "coord x = \"\u{1b}[2J\u{9b}\u{202e}\"\ngancho (\"\") puerta hilo \"\u{7}\", \"\u{7}\"; muro\n".to_owned()
            + &" ".repeat(99),
    );
    for format in ["human", "short", "json"] {
        let outcome = sandbox.craft2rs(&["check", "prog.mcr", "--format", format]).expect(1);
        assert!(!(outcome.out + &outcome.err).contains(['\u{1b}', '\u{9b}', '\u{202e}', '\u{7}']));
    }
}

#[test]
fn the_locale_comes_from_the_flag_and_then_the_environment() {
    let sandbox = Sandbox::with("slime");
    let is_spanish = |options: &[&str], [all, messages, lang]: [&str; 3]| {
        let mut command = sandbox.prepare(&["check", "prog.mcr"]);
        finish(command.args(options).envs([("LC_ALL", all), ("LC_MESSAGES", messages), ("LANG", lang)]), b"")
            .err
            .contains("ciclo")
    };
    assert!(
        is_spanish(&[], ["", "", "es_CR.UTF-8"])
            && is_spanish(&[], ["", "es", "en_US"])
            && is_spanish(&["--locale", "es"], ["C"; 3])
    );
    assert!(
        !is_spanish(&[], ["C", "es", "es"])
            && !is_spanish(&["--locale", "en"], ["es"; 3])
            && !is_spanish(&[], ["", "", "est"])
    );
}

#[test]
fn absurd_input_is_refused_and_never_crashes() {
    let nested = |open: &str, close: &str, depth| format!("{}{}", open.repeat(depth), close.repeat(depth));
    assert_eq!(errors(&nested("puerta ", "muro ", 501)), ["1 S08"]);
    assert_eq!(errors(&format!("cartel({})", nested("[", "]", 13_000))), ["1 S08"]);
    assert_eq!(errors(&format!("cartel{}", "(".repeat(13_000))), ["1 S08"]);
    assert!(errors(&") ( = ] muro ,\n".repeat(3000)).last().unwrap().ends_with("S09"));
}
