//! `highlight`, `symbols`, `ast` and `report`.

use std::fs;

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::support::{BACKENDS, Outcome, Sandbox, WITH_RESULTS, finish, programs_in, sample_of};

const PROGRAM: &str = "const MAX: int = 2;
struct { x: int; notas: int[]; } Punto;
int cuenta(int n) {
    var doble: int = n * 2;
    if (n < MAX) { return cuenta(n + 1); }
    return doble;
}
void nunca() { var sinValor: bool; }
var p: Punto = { x: cuenta(0), notas: [7] };
List<string> nombres = new List();
nombres.append(\"año\");
p.x = p.notas[p.x];
var tarde: char = 'z';
";

const MARKUP: &str = "/// </pre><script>a()</script>\nlibro s = \"]]><b a='1'>&amp;\\\"]; x [label=\\\\\"\ncartel(s)\n";

fn symbols_after_running(sandbox: &Sandbox, backend: &str, input: &[u8]) -> Outcome {
    finish(&mut sandbox.prepare(&["symbols", &sandbox.program, "--run", "--backend", backend]), input)
}

#[test]
fn the_table_has_the_last_values_even_after_a_fault() {
    let sandbox = Sandbox::written_in("jc", PROGRAM);
    let [c, rust] = BACKENDS.map(|backend| symbols_after_running(&sandbox, backend, b"").expect(70));
    assert_eq!(c, rust);
    insta::assert_snapshot!(c.out);
}

#[test]
fn recording_values_changes_nothing_that_a_program_prints() {
    for path in sample_of(programs_in(WITH_RESULTS)) {
        let beside = |extension| fs::read_to_string(path.with_extension(extension)).unwrap_or_default();
        let sandbox = Sandbox::with_copy_of(&path);
        let [c, rust] = BACKENDS.map(|backend| symbols_after_running(&sandbox, backend, beside("in").as_bytes()));
        assert_eq!(c, rust, "{}", path.display());
        assert!(c.out.starts_with(&beside("out")), "{}\n{}", path.display(), c.out);
        c.expect(if beside("fault").is_empty() { 0 } else { 70 });
    }
}

#[test]
fn a_program_with_errors_is_described_too() {
    let sandbox = Sandbox::written_in(
        "jc",
        "var a: int = 1 @;\nvar b: int = (2;\nvar c: int = \"tres\";\nvar d: int = 4;\nb = d;\n",
    );
    insta::assert_snapshot!(sandbox.craft2rs(&["symbols", "prog.jc", "--run", "--locale", "es"]).expect(1).out);
    assert!(sandbox.craft2rs(&["ast", "prog.jc"]).expect(1).out.contains("tres"));
    sandbox.craft2rs(&["report", "prog.jc"]).expect(1);
    assert_eq!(sandbox.read("prog.html").matches("class=\"wrong\"").count(), 3);
}

#[test]
fn the_tree_is_in_the_user_s_terms() {
    let sandbox = Sandbox::with("coord n = 2 * (1 + 3)\npalanca n > 4 antorcha_redstone cartel(n)");
    insta::assert_snapshot!(sandbox.craft2rs(&["ast", "prog.mcr"]).expect(0).out);
}

/// The text of each element, which must all be properly nested.
fn texts_in(xml: &str) -> Vec<String> {
    let (mut reader, mut texts) = (Reader::from_str(xml), vec![String::new()]);
    loop {
        match reader.read_event().unwrap() {
            Event::Eof => return texts,
            Event::Text(text) => *texts.last_mut().unwrap() += &text,
            Event::GeneralRef(name) => {
                *texts.last_mut().unwrap() += &quick_xml::escape::unescape(&format!("&{};", &*name)).unwrap()
            }
            _ => texts.push(String::new()),
        }
    }
}

#[test]
fn every_example_is_highlighted_and_drawn_whole() {
    for path in programs_in(&["examples"]) {
        let sandbox = Sandbox::with_copy_of(&path);
        let print = |words: &[&str]| finish(sandbox.prepare(words).arg(&sandbox.program), b"").expect(0).out;
        let (source, page) = (sandbox.read(&sandbox.program), print(&["highlight", "--html"]));
        assert_eq!(print(&["highlight"]).replace('\x1b', "").lines().count(), source.lines().count());
        let code = &page[page.find("<pre>").unwrap()..page.find("</body>").unwrap()];
        assert_eq!(texts_in(code).concat().trim_end(), source.trim_end());
        assert!(code.contains("\"keyword\"") && code.contains("\"comment\""), "{}", path.display());

        let graph: serde_json::Value = serde_json::from_str(&print(&["ast", "--format", "json"])).unwrap();
        let (nodes, picture) = (graph["nodes"].as_array().unwrap(), texts_in(&print(&["ast", "--format", "svg"])));
        assert!(nodes.len() > 50 && nodes.iter().all(|node| picture.iter().any(|text| node["label"] == **text)));
        assert_eq!(print(&["ast"]).matches(" -> n").count(), nodes.len() - 1);
    }
}

#[test]
fn source_text_stays_text() {
    let sandbox = Sandbox::with(MARKUP);
    let literal = MARKUP.lines().nth(1).unwrap().strip_prefix("libro s = ").unwrap();
    let picture = sandbox.craft2rs(&["ast", "prog.mcr", "--format", "svg"]).expect(0).out;
    assert!(texts_in(&picture).contains(&literal.to_owned()));
    let quoted = literal.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    assert!(sandbox.craft2rs(&["ast", "prog.mcr"]).out.contains(&quoted));
    let page = sandbox.craft2rs(&["report", "prog.mcr", "--run", "-o", "-"]).expect(0).out;
    assert_eq!((page.matches("<script").count(), page.matches("<b ").count()), (1, 0));
    // In the source, the Rust, the C, the output, the symbols and the tree.
    assert_eq!(page.matches("]]&gt;&lt;b").count(), 6);
    assert!(!page.contains("src=") && !page.contains("<link"), "it needs no other file");
}
