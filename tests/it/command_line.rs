//! The contract of docs/command-line.md.

use std::io::{Read, Write};

use crate::support::{BACKENDS, LANGUAGES, Sandbox, WITH_RESULTS, finish, programs_in, sample_of};

#[test]
fn the_output_s_name_says_what_to_write() {
    let sandbox = Sandbox::with("cartel(\"hola\")");
    for (output, target) in [("a.rs", "rust"), ("a.C", "c")] {
        sandbox.craft2rs(&["-o", output, "prog.mcr"]).expect(0);
        assert_eq!(sandbox.read(output), sandbox.craft2rs(&["prog.mcr", "--emit", target]).out);
    }
    assert_eq!(sandbox.craft2rs(&["prog.mcr"]).out, sandbox.read("a.rs"));
    sandbox.craft2rs(&["prog.mcr", "-o", "con blancos"]).expect(0);
    sandbox.craft2rs(&["build", "--backend", "c", "prog.mcr"]).expect(0);
    for executable in ["con blancos", "prog"] {
        assert_eq!(sandbox.tool(sandbox.path(executable), &[]).out, "hola\n");
    }
}

#[test]
fn errors_leave_files_as_they_were() {
    let sandbox = Sandbox::with("cartel(x)");
    sandbox.write("old.rs", "old");
    sandbox.craft2rs(&["prog.mcr", "-o", "old.rs"]).expect(1);
    sandbox.craft2rs(&["prog.mcr", "-o", "new.rs"]).expect(1);
    sandbox.craft2rs(&["build", "prog.mcr"]).expect(1);
    assert_eq!((sandbox.read("old.rs").as_str(), sandbox.path("").read_dir().unwrap().count()), ("old", 2));
}

#[test]
fn the_source_is_never_overwritten() {
    let sandbox = Sandbox::with("cartel(1)");
    sandbox.write("bare", "cartel(1)");
    std::fs::hard_link(sandbox.path("prog.mcr"), sandbox.path("link.rs")).unwrap();
    let attempts: [&[&str]; 4] = [
        &["prog.mcr", "-o", "./prog.mcr"],
        &["prog.mcr", "-o", "link.rs"],
        &["build", "bare"],
        &["bare", "-o", "prog.mcr"],
    ];
    for arguments in attempts {
        assert!(sandbox.craft2rs(arguments).expect(2).err.contains("overwrite"));
    }
    assert_eq!([sandbox.read("prog.mcr"), sandbox.read("bare")], ["cartel(1)"; 2]);
}

#[test]
fn misuse_is_status_2() {
    let sandbox = Sandbox::with("cartel(1)");
    let attempts: [&[&str]; 6] = [
        &[],
        &["run"],
        &["prog.mcr", "--lang", "cobol"],
        &["prog.mcr", "--emit", "c", "-o", "a.rs"],
        &["build", "prog.mcr", "-o", "a.c"],
        &["prog.mcr", "-o", "missing/a.rs"],
    ];
    attempts.into_iter().for_each(|arguments| assert_eq!(sandbox.craft2rs(arguments).expect(2).out, ""));
}

#[test]
fn what_is_no_program_is_named() {
    let sandbox = Sandbox::new();
    let files: [(&str, &[u8], &str); 5] = [
        ("a.pdf", b"%PDF-1.4", "is a PDF"),
        ("a.docx", b"PK\x03\x04", ".docx"),
        ("a.mcr", b"{\\rtf1\\ansi cartel(1)}", "RTF"),
        ("carta.txt", b"Querida abuela: espero que est\xE9s bien.\nUn abrazo.", "--lang"),
        ("otro.txt", b"SELECT nombre FROM aldeanos;", "--lang"),
    ];
    for (name, content, cause) in files {
        sandbox.write(name, content);
        assert!(sandbox.craft2rs(&["check", name]).expect(2).err.contains(cause), "{name}");
    }
    assert!(sandbox.craft2rs(&["check", "."]).expect(2).err.contains("is a folder"));
    assert!(sandbox.craft2rs(&["check", "nada.mcr"]).expect(2).err.contains("there is no file `nada.mcr`"));
}

#[test]
fn the_language_is_found_from_the_content() {
    let sandbox = Sandbox::new();
    for name in ["prueba.txt", "prueba", "PRUEBA.MCR"] {
        sandbox.write(name, "coord x = 2\ncartel(x)");
        assert_eq!(sandbox.craft2rs(&["run", name]).out, "2\n");
    }
    assert_eq!(finish(&mut sandbox.prepare(&["run", "-"]), b"cartel(3)").out, "3\n");
    sandbox.write("roto.txt", "coord x = = 2\ncartel(x)");
    sandbox.craft2rs(&["check", "roto.txt"]).expect(1);
    sandbox.write("raro.txt", "x = 1");
    sandbox.craft2rs(&["--lang", "craftcode", "check", "raro.txt"]).expect(1);
}

#[test]
fn every_test_program_is_told_by_its_content() {
    for path in sample_of(programs_in(WITH_RESULTS)) {
        let sandbox = Sandbox::with_copy_of(&path);
        sandbox.write("prog.txt", sandbox.read(&sandbox.program));
        let code = |name: &str| sandbox.craft2rs(&[name]).expect(0).out.replace(name, "");
        assert_eq!(code("prog.txt"), code(&sandbox.program));
    }
}

#[test]
fn check_goes_through_every_file() {
    let sandbox = Sandbox::with("slime");
    sandbox.write("bien.mcr", "cartel(1)");
    sandbox.craft2rs(&["check", "prog.mcr", "bien.mcr"]).expect(1);
    assert!(sandbox.craft2rs(&["check", "nada.mcr", "prog.mcr"]).expect(2).err.contains("E23"));
}

#[test]
fn a_silent_program_gets_a_hint() {
    for program in ["", "coord x = 1"] {
        let outcome = Sandbox::with(program).run_on_both(&[], b"").expect(0);
        assert!(outcome.out.is_empty() && outcome.err.contains("--vars"));
    }
    assert_eq!(Sandbox::with("coord x = 1").run_on_both(&["--vars"], b"").err, "x = 1\n");
    assert_eq!(Sandbox::with("cartel()").run_on_both(&[], b"").err, "");
}

#[test]
fn a_prompt_is_shown_before_the_program_waits() {
    let sandbox = Sandbox::with("cartel(1)\ncartel(tolva(\"?\"))");
    for backend in BACKENDS {
        let mut child = sandbox.prepare(&["run", "prog.mcr", "--backend", backend]).spawn().unwrap();
        let mut shown = [0; 3];
        child.stdout.as_mut().unwrap().read_exact(&mut shown).unwrap();
        assert_eq!(&shown, b"1\n?");
        child.stdin.take().unwrap().write_all(b"eco\n").unwrap();
        assert_eq!(child.wait_with_output().unwrap().stdout, b"eco\n");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let sandbox = Sandbox::with("nether (Encendido) cartel(\"sin fin\")");
    for backend in BACKENDS {
        let mut child = sandbox.prepare(&["run", "prog.mcr", "--backend", backend]).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 8]).unwrap();
        assert_eq!(child.wait_with_output().unwrap().stderr, b"");
    }
}

#[test]
fn a_starter_runs_in_each_language_and_never_replaces_a_file() {
    let sandbox = Sandbox::new();
    for (_, extension) in LANGUAGES {
        let name = format!("hola.{extension}");
        sandbox.craft2rs(&["new", &name]).expect(0);
        let outcome = sandbox.craft2rs(&["run", &name]).expect(0);
        assert!(
            outcome.out.starts_with("¡Hola, mundo!\n1 al cuadrado es 1\n") && outcome.err.is_empty(),
            "{outcome:?}"
        );
        sandbox.write(&name, "mío");
        sandbox.craft2rs(&["new", &name]).expect(2);
        assert_eq!(sandbox.read(&name), "mío");
    }
    assert!(sandbox.craft2rs(&["new", "hola.txt"]).expect(2).err.contains(".souls"));
}

#[test]
fn each_shell_gets_its_completions() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(Sandbox::new().craft2rs(&["completions", shell]).expect(0).out.contains("keep-going"));
    }
}
