//! One run of a program, over a WebSocket. The program lives no longer than the socket, so closing that is how to stop it.
//!
//! The page sends a [`Request`], and then lines of input; an empty message ends the input. It gets the output as bytes,
//! and all else as JSON.

use std::process::Stdio;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::State;
use axum::extract::ws::{Message, WebSocket, WebSocketUpgrade};
use axum::response::Response;
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::process::{Child, ChildStderr, ChildStdin};
use tokio::sync::mpsc;

use super::views::{Draft, problems};
use super::{App, LARGEST_REQUEST};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::driver::confine::confined;
use crate::driver::{self, Artifact, Profile, Toolchain};
use crate::emit::{Generated, Options, Purpose};
use crate::lang::OnErrors;
use crate::report::tables;
use crate::report::values::{self, Outcome};

/// The program goes on after this much, but the rest of its output is dropped.
const MOST_OUTPUT: usize = 200_000;
const MOST_VALUES: u64 = 64 << 20;
/// Output gathers this long between messages, so that a page gets few.
const GATHERING: Duration = Duration::from_millis(15);
const MOST_WAITING_LINES: usize = 1000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Request {
    #[serde(flatten)]
    draft: Draft,
    keep_going: bool,
    record_values: bool,
}

pub async fn connect(State(app): State<Arc<App>>, upgrade: WebSocketUpgrade) -> Response {
    upgrade.max_message_size(LARGEST_REQUEST).max_frame_size(LARGEST_REQUEST).on_upgrade(|mut socket| async move {
        let Some(Ok(Message::Text(first))) = socket.recv().await else { return };
        let Ok(request) = serde_json::from_str::<Request>(&first) else { return };
        let locale = request.draft.locale();
        let last = match attend(app, Arc::new(request), &mut socket).await {
            Ok(Some(last)) => last,
            Ok(None) => return,
            Err(reason) => json!({ "ended": "trouble", "complaint": reason.text(locale) }),
        };
        tell(&mut socket, last).await;
    })
}

async fn tell(socket: &mut WebSocket, news: Value) {
    // A closed socket shows when it is next read.
    let _ = socket.send(Message::text(news.to_string())).await;
}

/// Gives the last message, unless the page has gone.
async fn attend(app: Arc<App>, request: Arc<Request>, socket: &mut WebSocket) -> Result<Option<Value>, Phrase> {
    let (ours, asked) = (app.clone(), request.clone());
    let (errors, translated) = app.compile(move || translate(&ours, &asked)).await.map_err(|refusal| refusal.1)??;
    tell(socket, json!({ "problems": errors })).await;
    let Some((toolchain, generated)) = translated else { return Ok(Some(json!({ "ended": "refused" }))) };
    let ours = app.clone();
    let built = tokio::task::spawn_blocking(move || ours.driver.build(&toolchain, &generated, Profile::Quick)).await;
    let executable = built.map_err(|_| notices::our_bug())?.map_err(reason)?;
    let Some((status, said)) = relay(start(&app, &executable)?, socket).await else { return Ok(None) };
    let conclude = move || {
        let ((study, _), locale) = (request.draft.study()?, request.draft.locale());
        let outcome = Outcome::read(&said, study.source.file_name());
        let killed = status.code().is_none().then(|| notices::ended_by(status).text(locale).to_owned());
        Ok(Some(json!({
            "ended": "finished",
            "fault": outcome.fault.as_ref().map(|fault| json!({ "line": fault.line, "message": fault.message })),
            "complaint": killed.as_ref().or(outcome.fault.is_none().then_some(&outcome.complaint)),
            "symbols": tables::symbols(&study, &outcome, locale),
        })))
    };
    app.compile(conclude).await.map_err(|refusal| refusal.1)?
}

fn reason(error: driver::Error) -> Phrase {
    error.phrase().cloned().unwrap_or_else(|| notices::ended_by("Ctrl-C"))
}

type Translated = (Vec<Value>, Option<(Toolchain, Generated)>);

fn translate(app: &App, request: &Request) -> Result<Translated, Phrase> {
    let ((study, positions), locale) = (request.draft.study()?, request.draft.locale());
    let problems = problems(&study, &positions, locale);
    let Some(mut program) = study.program(if request.keep_going { OnErrors::KeepGoing } else { OnErrors::Refuse })
    else {
        return Ok((problems, None));
    };
    if request.record_values {
        values::watch(&mut program, &study);
    }
    program.show_output_at_once();
    let toolchain = app.driver.choose(None, Profile::Quick).map_err(reason)?;
    let generated = toolchain
        .kind
        .target()
        .emit(program, &Options { source_file: study.source.file_name(), locale, purpose: Purpose::Link });
    Ok((problems, Some((toolchain, generated))))
}

fn start(app: &App, executable: &Artifact) -> Result<Child, Phrase> {
    let mut command = tokio::process::Command::from(confined(&executable.path));
    command.current_dir(app.folder.path()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.kill_on_drop(true).spawn().map_err(notices::cannot_start)
}

/// Passes input and output on until the program ends, and gives its status and its standard error.
async fn relay(mut child: Child, socket: &mut WebSocket) -> Option<(std::process::ExitStatus, Vec<u8>)> {
    let (mut output, (lines, waiting)) = (child.stdout.take()?, mpsc::channel(MOST_WAITING_LINES));
    tokio::spawn(feed(child.stdin.take()?, waiting));
    let (said, mut lines) = (tokio::spawn(gather(child.stderr.take()?)), Some(lines));
    let (mut buffer, mut room) = (vec![0; 1 << 16], Some(MOST_OUTPUT));
    loop {
        tokio::select! {
            message = socket.recv() => match message {
                Some(Ok(Message::Text(line))) if line.is_empty() => lines = None,
                Some(Ok(Message::Text(line))) => _ = lines.as_ref().map(|lines| lines.try_send(line.to_string())),
                Some(Ok(Message::Close(_)) | Err(_)) | None => return child.kill().await.ok().and(None),
                Some(Ok(_)) => {}
            },
            read = output.read(&mut buffer) => {
                let size = read.ok().filter(|&size| size > 0);
                let Some(size) = size else { return Some((child.wait().await.ok()?, said.await.ok()?)) };
                let Some(left) = room else { continue };
                socket.send(Message::binary(buffer[..size.min(left)].to_vec())).await.ok()?;
                room = left.checked_sub(size);
                if room.is_none() {
                    tell(socket, json!({ "capped": true })).await;
                }
                tokio::time::sleep(GATHERING).await;
            }
        }
    }
}

async fn feed(mut input: ChildStdin, mut lines: mpsc::Receiver<String>) {
    while let Some(line) = lines.recv().await
        && input.write_all(line.as_bytes()).await.is_ok()
    {}
}

async fn gather(mut errors: ChildStderr) -> Vec<u8> {
    let mut said = Vec::new();
    let _ = (&mut errors).take(MOST_VALUES).read_to_end(&mut said).await;
    let _ = tokio::io::copy(&mut errors, &mut tokio::io::sink()).await;
    said
}
