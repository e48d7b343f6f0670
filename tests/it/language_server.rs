//! `craft2rs lsp`: message by message, and through Neovim.

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::support::{Sandbox, finish, is_at_hand, programs_in, project, sample_of};

pub struct Editor {
    server: Child,
    answers: BufReader<ChildStdout>,
    uri: String,
}

impl Editor {
    pub fn new(mut command: Command, extension: &str) -> Editor {
        let mut server = command.spawn().unwrap();
        let answers = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Editor { server, answers, uri: format!("file:///prog.{extension}") };
        editor.ask("initialize", json!({ "capabilities": {} }));
        editor.tell("initialized", json!({}));
        let document = json!({ "uri": editor.uri, "languageId": "", "version": 0, "text": "" });
        editor.tell("textDocument/didOpen", json!({ "textDocument": document }));
        editor.hear();
        editor
    }

    fn with(extension: &str, text: &str) -> Editor {
        let mut command = Sandbox::new().prepare(&["lsp"]);
        command.current_dir(project(""));
        let mut editor = Editor::new(command, extension);
        editor.write(text);
        editor
    }

    fn tell(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params)).write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn hear(&mut self) -> Value {
        serde_json::to_value(Message::read(&mut self.answers).unwrap().expect("the server has ended")).unwrap()
    }

    /// Replaces the text, and gives its diagnostics.
    pub fn write(&mut self, text: &str) -> Value {
        let document = json!({ "uri": self.uri, "version": 1 });
        self.tell("textDocument/didChange", json!({ "textDocument": document, "contentChanges": [{ "text": text }] }));
        self.hear()["params"]["diagnostics"].take()
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        Message::from(Request::new(1.into(), method.into(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
        self.hear()
    }

    /// The response to a request with every parameter that any of ours takes.
    fn ask_at(&mut self, method: &str, (line, character): (usize, usize), new_name: &str) -> Value {
        let position = json!({ "line": line, "character": character });
        let params = json!({
            "textDocument": { "uri": self.uri },
            "position": position,
            "range": { "start": position, "end": position },
            "context": { "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 },
            "newName": new_name,
        });
        self.ask(&format!("textDocument/{method}"), params)
    }

    fn at(&mut self, method: &str, place: (usize, usize)) -> Value {
        self.ask_at(method, place, "")["result"].take()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        // It ends with its input.
        self.server.wait().unwrap();
    }
}

/// Each item's range, as `line:start-end`.
fn ranges(items: &Value) -> Vec<String> {
    let show = |range: &Value| {
        format!("{}:{}-{}", range["start"]["line"], range["start"]["character"], range["end"]["character"])
    };
    items.as_array().unwrap().iter().map(|item| show(&item["range"])).collect()
}

fn labels<'a>(items: &'a Value, key: &str) -> Vec<&'a str> {
    items.as_array().unwrap().iter().map(|item| item[key].as_str().unwrap()).collect()
}

#[test]
fn positions_count_utf_16_in_the_text_as_the_editor_has_it() {
    // The second `año` is decomposed, and so one unit longer.
    let mut editor = Editor::with("mcr", "");
    let found = editor.write("coord año\r\ncartel(\"😀\", an\u{303}o, nada, año)");
    assert_eq!(ranges(&found), ["1:19-23"]);
    assert_eq!(ranges(&editor.at("references", (1, 26))), ["0:6-9", "1:13-17", "1:25-28"]);
    let tokens = editor.at("semanticTokens/full", (0, 0))["data"].take();
    let lengths = Vec::from_iter(tokens.as_array().unwrap().chunks(5).map(|token| token[2].as_u64().unwrap()));
    assert_eq!(lengths[..5], [5, 3, 6, 4, 4]);
    assert_eq!(editor.write("cartel(1)"), json!([]));
}

#[test]
fn hover_gives_a_type_or_a_keyword_s_meaning() {
    let mut editor = Editor::with("mcr", "notas := [1.5]\npalanca $# notas > 0 antorcha_redstone cartel(1)");
    let mut hover = |place| editor.at("hover", place)["contents"]["value"].as_str().unwrap().to_owned();
    insta::assert_snapshot!([(1, 12), (1, 2), (1, 8)].map(&mut hover).join("\n"));
}

#[test]
fn a_name_leads_to_its_own_declaration() {
    let text = "var n: int;\nint doble(int N) {\n  return n * 2;\n}\nprintln(DOBLE(n = n));";
    let mut editor = Editor::with("jc", text);
    let targets = [(2, 9), (4, 9), (4, 14), (4, 18)].map(|place| ranges(&editor.at("definition", place)).remove(0));
    assert_eq!(targets, ["1:14-15", "1:4-9", "1:14-15", "0:4-5"]);
    let outline = editor.at("documentSymbol", (0, 0));
    assert_eq!((labels(&outline, "name"), labels(&outline[1]["children"], "name")), (vec!["n", "doble"], vec!["N"]));
}

#[test]
fn a_rename_that_would_change_the_program_is_refused() {
    let mut editor = Editor::with("ls", "$a: numero = 1;\n{ $b: numero = 2; imprimir(\"{{$a}}\", a, $b); }");
    let edits = editor.ask_at("rename", (0, 1), "total")["result"]["changes"]["file:///prog.ls"].take();
    assert_eq!(ranges(&edits), ["0:1-2", "1:31-32", "1:37-38"]);
    for name in ["b", "dos palabras", "1", ""] {
        assert!(editor.ask_at("rename", (0, 1), name)["error"].is_object(), "{name}");
    }
}

#[test]
fn completion_has_the_names_in_scope_keywords_and_operators() {
    let mut editor = Editor::with("mcr", "coord total\nredstone f(coord dentro) cartel(1)\ntotal = uni");
    let items = editor.at("completion", (2, 11));
    let offered = labels(&items, "label");
    assert!(["total", "f", "palanca"].iter().all(|name| offered.contains(name)) && !offered.contains(&"dentro"));
    let union = &items[offered.iter().position(|label| *label == "union").unwrap()]["textEdit"];
    assert_eq!((union["newText"].as_str(), ranges(&json!([union]))), (Some("©µ"), vec!["2:8-11".into()]));
}

#[test]
fn a_suggestion_becomes_a_quick_fix() {
    let mut editor = Editor::with("mcr", "coord total\ncartel(totl)\ncartel(Encendido && Apagado)");
    for (line, range, text) in [(1, "1:7-11", "total"), (2, "2:17-19", "!!")] {
        let edits = editor.at("codeAction", (line, 0))[0]["edit"]["changes"]["file:///prog.mcr"].take();
        assert_eq!((ranges(&edits), labels(&edits, "newText")), (vec![range.into()], vec![text]));
    }
}

#[test]
fn half_typed_code_never_ends_it() {
    let methods = "hover definition references prepareRename documentSymbol completion codeAction semanticTokens/full";
    for path in sample_of(programs_in(&["examples"])) {
        let text = std::fs::read_to_string(&path).unwrap();
        let mut editor = Editor::with(path.extension().unwrap().to_str().unwrap(), "");
        for (end, _) in text.char_indices().step_by(151) {
            let typed = &text[..end];
            assert!(!editor.write(typed).to_string().contains("bug in craft2rs"), "{typed}");
            let caret = (typed.matches('\n').count(), typed.rsplit('\n').next().unwrap().len());
            for (method, place) in methods.split(' ').flat_map(|method| [(method, caret), (method, (9999, 9999))]) {
                assert_eq!(editor.ask_at(method, place, "")["error"], Value::Null, "{method} in\n{typed}");
            }
        }
    }
}

#[test]
fn a_request_that_makes_no_sense_gets_an_error_and_shutting_down_works() {
    let mut editor = Editor::with("mcr", "");
    assert_eq!(editor.ask("no/such", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.ask("textDocument/hover", json!([1]))["error"]["code"], -32602);
    editor.ask("shutdown", Value::Null);
    editor.tell("exit", Value::Null);
    assert!(editor.server.wait().unwrap().success());
}

#[test]
fn neovim_gets_highlights_and_answers() {
    if !is_at_hand("nvim and tree-sitter", ["nvim", "tree-sitter"].iter().all(|tool| which::which(tool).is_ok())) {
        return;
    }
    let sandbox = Sandbox::new();
    sandbox.tool(project("editors/neovim/install-grammars"), &[sandbox.path("site").to_str().unwrap()]).expect(0);
    let mut command = sandbox.command("nvim", &["--clean", "--headless", "-n", "--cmd"]);
    command.arg("lua dofile(vim.env.PROJECT .. '/tests/editors/neovim.lua')");
    command.env("PROJECT", project("")).env("CRAFT2RS", env!("CARGO_BIN_EXE_craft2rs"));
    let outcome = finish(command.env("XDG_CACHE_HOME", sandbox.path("")), b"").expect(0);
    assert_eq!(outcome.out, "craftcode\njavacraft\nenderlang\nlibrescript\nfirelink\nthe server\n", "{}", outcome.err);
}
