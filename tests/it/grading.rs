//! `craft2rs test`.

use crate::support::Sandbox;

const DOUBLE: &str = "cartel(2 * horno(libro, coord, tolva()))";

fn with(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    files.iter().for_each(|(name, content)| sandbox.write(name, content));
    sandbox
}

fn rows(sandbox: &Sandbox) -> Vec<Vec<String>> {
    let records = csv::Reader::from_path(sandbox.path("notas.csv")).unwrap().into_records();
    records.map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

#[test]
fn each_program_is_tried_on_the_files_beside_it() {
    let sandbox = with(&[
        ("a.mcr", DOUBLE),
        ("a.in", "21\n"),
        ("a.out", "\u{FEFF}42\r\n"),
        ("tema/b.jc", "println(1);"),
        ("tema/b.out", "1"),
        ("solo.ls", "imprimir(1);"),
    ]);
    sandbox.craft2rs(&["test", "."]).expect(0);
    sandbox.write("tema/b.jc", "println(1); println(\"dos \"); println(3);");
    sandbox.write("tema/b.out", "1\ndos\n3\n");
    insta::assert_snapshot!(sandbox.craft2rs(&["test", "."]).expect(1).out);
}

#[test]
fn one_bad_submission_never_stops_the_rest() {
    let submissions = [
        ("errors", "cartel(x)"),
        ("fault", "cartel(1 // 0)"),
        ("memory-limit", "cofre a = [1] * 20000000\nnether (Encendido) a[0] = 2"),
        ("output-limit", "nether (Encendido) cartel(\"sin fin\" $+ ([1] * 100))"),
        ("passed", DOUBLE),
        ("wrong-output", "cartel(3)"),
    ];
    let sandbox = with(&[("casos/uno.in", "1"), ("casos/uno.out", "2"), ("casos/dos.in", "2"), ("casos/dos.out", "4")]);
    submissions.iter().for_each(|(name, program)| sandbox.write(&format!("clase/{name}.mcr"), program));
    let options = "test clase --cases casos --memory 100 --timeout 60 --csv notas.csv --junit notas.xml";
    sandbox.craft2rs(&Vec::from_iter(options.split(' '))).expect(1);
    let results = Vec::from_iter(rows(&sandbox).into_iter().map(|row| row[2].clone()));
    assert_eq!(results, submissions.map(|(name, _)| [name; 2]).concat());
    assert!(sandbox.read("notas.xml").contains("tests=\"12\" failures=\"10\" errors=\"0\""));
}

#[test]
fn an_endless_program_runs_out_of_time() {
    let sandbox = with(&[("a.mcr", "nether (Encendido) puerta muro"), ("a.out", "")]);
    sandbox.craft2rs(&["test", ".", "--timeout", "0.2", "--csv", "notas.csv"]).expect(1);
    assert_eq!(rows(&sandbox)[0][2], "time-limit");
}

#[test]
fn each_run_has_a_folder_of_its_own() {
    let appends = "f := {/ \"visto\", 'A' /}\nƒo f\nf ƒe 1\ncartel(ƒr f)";
    let sandbox = with(&[("a.mcr", appends), ("a.out", "1"), ("b.mcr", appends), ("b.out", "1")]);
    sandbox.craft2rs(&["test", "."]).expect(0);
    assert!(!sandbox.path("visto").exists());
}

#[test]
fn names_and_outputs_stay_text() {
    let sandbox = with(&[("=1+1&.mcr", "cartel(\"<a>\u{1b}[2J;=2+2\")"), ("=1+1&.out", "")]);
    let said = sandbox.craft2rs(&["test", ".", "--csv", "notas.csv", "--junit", "notas.xml"]).expect(1).out;
    let (row, xml) = (rows(&sandbox).remove(0), sandbox.read("notas.xml"));
    assert!(row[0] == "'=1+1&.mcr" && row[4].contains(";'=2+2"), "{row:?}");
    assert!(xml.contains("=1+1&amp;.mcr") && xml.contains("&lt;a&gt;"), "{xml}");
    assert!(!(said + &xml).contains('\u{1b}'));
}

#[test]
fn nothing_to_test_is_no_success() {
    let sandbox = with(&[("a.mcr", DOUBLE), ("vacía/léeme.txt", "")]);
    for arguments in [&["test", "."][..], &["test", "vacía"], &["test", "nada"], &["test", ".", "--cases", "vacía"]] {
        sandbox.craft2rs(arguments).expect(2);
    }
}
