//! What a user writes in a string, a comment, a title or a file's name never becomes code.

use crate::firelink::framed;
use crate::support::{BACKENDS, Sandbox};

/// Comment markers, trigraphs, formats, bidi controls, our own markers, and what would continue a line of C.
const AWKWARD: [&str; 9] = [
    "*/ exit(3); /*",
    "{} {x} {0:?} }",
    "%n%s%",
    "\u{202E}al revés\u{2066}\u{2028}\u{85}",
    "ǃ!(0); #[ǃ(1)] sayǃ",
    "/ //! #line 1 /*!",
    "fault(line, division by zero",
    "??/",
    "\\",
];

/// The files that people read compile without a warning, and so does what `run` makes.
fn assert_prints(sandbox: &Sandbox, status: i32, out: &str, err: &str) {
    let name = sandbox.program.as_str();
    for (file, compile) in
        [("a.c", "cc -std=c11 -Wall -Wextra -pedantic -Werror a.c -lm"), ("a.rs", "rustc -D warnings a.rs")]
    {
        sandbox.craft2rs(&["-o", file, "--", name]).expect(0);
        assert!(!sandbox.read(file).contains(['\u{202E}', '\u{2066}', '\u{2028}']));
        let outcome = sandbox.tool("sh", &["-c", &format!("{compile} -o a && ./a")]).expect(status);
        assert_eq!((outcome.out.as_str(), outcome.err.as_str()), (out, err), "{name} as {file}");
    }
    for backend in BACKENDS {
        let outcome = sandbox.craft2rs(&["run", "--backend", backend, "--", name]).expect(status);
        assert_eq!((outcome.out.as_str(), outcome.err.as_str()), (out, err));
    }
}

#[test]
fn strings_and_comments_stay_text() {
    let languages = [
        ("mcr", "/// TEXT\ncartel(\"QUOTED\"); /// TEXT\n"),
        ("jc", "// TEXT\nprintln(\"QUOTED\"); // TEXT\n"),
        ("edlg", "// TEXT\nvillager_offer(\"QUOTED\"); // TEXT\n"),
        ("ls", "// TEXT\nimprimir(\"QUOTED\"); // TEXT\n"),
        ("souls", "-- TEXT\nwith orange soapstone say @QUOTED\\n@ \\ -- TEXT\n"),
    ];
    for (extension, form) in languages {
        let lines =
            AWKWARD.map(|text| form.replace("TEXT", text).replace("QUOTED", &text.replace('\\', "\\\\"))).concat();
        let program = match extension {
            "mcr" => format!("minecraft \"{}\\\\\";\n{lines}", AWKWARD[..8].concat()),
            "edlg" => format!("spawn {{\n{lines}}}"),
            "souls" => framed(&format!("\n{lines}")),
            _ => lines,
        };
        assert_prints(&Sandbox::written_in(extension, program), 0, &(AWKWARD.join("\n") + "\n"), "");
    }
}

#[test]
#[cfg(unix)]
fn a_file_s_name_stays_text() {
    let mut sandbox = Sandbox::new();
    sandbox.program = "-a {b} %n \"ñ??\" $(x) *\\\n#error ǃ\u{202E}.mcr".into();
    sandbox.write(&sandbox.program, "cartel(1 // 0)");
    let expected = format!("{}:1: division by zero\n", sandbox.program);
    assert_prints(&sandbox, 70, "", &expected);
    sandbox.craft2rs(&["build", "--debug", "-o", "a", "--", &sandbox.program]).expect(0);
    assert_eq!(sandbox.tool(sandbox.path("a"), &[]).err, expected);
}
