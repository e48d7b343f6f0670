//! From an edit to its diagnostics in the language server, beside `craft2rs check` on the same text.

use std::io::BufReader;
use std::process::Stdio;
use std::time::Instant;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::sources::program;
use crate::support::{Bench, EXTENSIONS, head, medians, time};

const ROUNDS: usize = 21;

pub fn report(bench: &Bench) {
    head(
        "Language | No errors, ms | An unknown name | A half-typed line | The same, near the end | `check`, no errors",
    );
    for extension in EXTENSIONS {
        let mut server =
            bench.craft2rs(&["lsp"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("it starts");
        let (mut input, mut output) =
            (server.stdin.take().expect("a pipe"), BufReader::new(server.stdout.take().expect("a pipe")));
        let mut exchange = |messages: &[Message]| {
            messages.iter().for_each(|message| message.write(&mut input).expect("it listens"));
            serde_json::to_value(Message::read(&mut output).expect("it answers")).expect("JSON")
        };
        let notice = |method: &str, params: Value| Message::from(Notification::new(method.into(), params));
        let (name, right) = (format!("prog.{extension}"), program(extension, 1000, false));
        let document = json!({ "uri": format!("file:///{name}"), "languageId": "", "version": 0, "text": "" });
        exchange(&[Request::new(1.into(), "initialize".into(), json!({ "capabilities": {} })).into()]);
        exchange(&[
            notice("initialized", json!({})),
            notice("textDocument/didOpen", json!({ "textDocument": document })),
        ]);

        let (before, after) =
            right.split_at(right.len() / 2 + right[right.len() / 2..].find("* 3").expect("a product"));
        let half_typed =
            |at: usize| format!("{}* ({}", &right[..at], &right[at + right[at..].find('\n').expect("a line")..]);
        let texts = [
            right.clone(),
            format!("{before}* nada {after}"),
            half_typed(before.len()),
            half_typed(right.rfind("* 3").expect("a product")),
        ];
        bench.write(&name, &right);
        let figures = medians(ROUNDS, || {
            let [clean, unknown, broken, broken_late] = texts.each_ref().map(|text| {
                let change = notice(
                    "textDocument/didChange",
                    json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
                );
                let start = Instant::now();
                let found = exchange(&[change]);
                assert_eq!(found["params"]["diagnostics"] == json!([]), *text == right);
                start.elapsed().as_secs_f64() * 1000.0
            });
            [clean, unknown, broken, broken_late, time(&mut bench.craft2rs(&["check", &name]))]
        });
        println!("| `.{extension}` | {} |", figures.map(|time| format!("{time:.1}")).join(" | "));
        drop(input);
        server.wait().expect("it ends");
    }
}
