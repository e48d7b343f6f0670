//! `craft2rs ide`: each guard of its server, and the page in a real browser.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command};

use serde_json::{Value, json};

use crate::support::{Sandbox, finish, is_at_hand, project};

/// It serves the folder `tareas` of its sandbox.
pub struct Server {
    child: Child,
    host: String,
    token: String,
}

impl Server {
    pub const ARGUMENTS: &[&str] = &["ide", "tareas", "--no-open", "--port", "0"];

    fn new(sandbox: &Sandbox) -> Server {
        Server::start(sandbox, sandbox.prepare(Server::ARGUMENTS))
    }

    pub fn start(sandbox: &Sandbox, mut command: Command) -> Server {
        sandbox.write("tareas/uno.mcr", "cartel(1)\r\n");
        let (mut child, mut address) = (command.spawn().unwrap(), String::new());
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let parts = Vec::from_iter(address.split('/'));
        Server { child, host: parts[2].into(), token: parts[3].into() }
    }

    /// The head of a request as the page would send it.
    fn head(&self, method: &str, path: &str) -> String {
        let Server { host, token, .. } = self;
        format!("{method} /{token}/{path} HTTP/1.0\r\nHost: {host}\r\nOrigin: http://{host}\r\n")
    }

    /// The status and the whole response.
    fn send(&self, head: &str, body: &str) -> (u16, String) {
        let (mut stream, mut response) = (TcpStream::connect(&self.host).unwrap(), Vec::new());
        // A refusal may close the connection before all is sent.
        let _ = write!(stream, "{head}Content-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        let _ = stream.read_to_end(&mut response);
        let response = String::from_utf8(response).unwrap();
        (response.split(' ').nth(1).unwrap().parse().unwrap(), response)
    }

    pub fn ask(&self, method: &str, path: &str, body: Value) -> (u16, Value) {
        let (status, response) = self.send(&self.head(method, &format!("api/{path}")), &body.to_string());
        (status, serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap_or_default())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).unwrap();
    }
}

#[test]
fn only_our_own_page_is_served() {
    let sandbox = Sandbox::new();
    let server = Server::new(&sandbox);
    assert!(server.host.starts_with("127.0.0.1:") && server.token.len() == 32);
    assert_ne!(server.token, Server::new(&sandbox).token);
    let (status, page) = server.send(&server.head("GET", ""), "");
    assert!(status == 200 && page.contains("content-security-policy: default-src 'none'; script-src 'self';"));

    let saving = json!({ "name": "dos.mcr", "text": "" }).to_string();
    let (host, origin) = (format!("Host: {}\r\n", server.host), format!("Origin: http://{}\r\n", server.host));
    for (method, path) in [("GET", ""), ("GET", "main.js"), ("GET", "api/run"), ("PUT", "api/program")] {
        let head = server.head(method, path);
        let mut refused = vec![
            head.replace(&server.token, &"0".repeat(32)),
            head.replace(&format!("/{}", server.token), ""),
            head.replace("127.0.0.1", "otro.example"),
            head.replace(&host, ""),
            head.replace(&origin, "Origin: http://otro.example\r\n"),
            head.replace(&origin, "Origin: null\r\n"),
            head.replace(&origin, "Upgrade: websocket\r\n"),
        ];
        refused.extend((method != "GET").then(|| head.replace(&origin, "")));
        refused.iter().for_each(|head| assert_eq!(server.send(head, &saving).0, 403, "{head}"));
    }
    assert!(!sandbox.path("tareas/dos.mcr").exists());
    assert_eq!(server.send(&server.head("PUT", "api/program"), &saving).0, 200);
}

#[test]
#[cfg(unix)]
fn no_path_leads_out_of_the_folder() {
    let sandbox = Sandbox::with("privado");
    let server = Server::new(&sandbox);
    sandbox.write("tareas/notas.txt", "privado");
    for (link, target) in [("enlace.mcr", "../prog.mcr"), ("fuera", ".."), ("roto.mcr", "../nuevo.mcr")] {
        std::os::unix::fs::symlink(target, sandbox.path("tareas").join(link)).unwrap();
    }
    let absolute = sandbox.path("prog.mcr").display().to_string();
    for name in ["../prog.mcr", &absolute, "enlace.mcr", "fuera/prog.mcr", "fuera/nuevo.mcr", "roto.mcr", "notas.txt"] {
        assert_eq!(server.ask("GET", &format!("program?name={name}"), Value::Null).0, 403, "{name}");
        assert_eq!(server.ask("PUT", "program", json!({ "name": name, "text": "", "overwrite": true })).0, 403);
    }
    assert_eq!(server.ask("GET", "programs", Value::Null).1, json!(["uno.mcr"]));
    assert!(sandbox.read("prog.mcr") == "privado" && !sandbox.path("nuevo.mcr").exists());
}

#[test]
fn a_request_may_not_be_too_large() {
    let sandbox = Sandbox::new();
    let server = Server::new(&sandbox);
    let save = |size| server.ask("PUT", "program", json!({ "name": "dos.mcr", "text": " ".repeat(size) })).0;
    assert_eq!([save(2 << 20), save(1 << 20)], [413, 200]);
}

#[test]
fn a_file_that_changed_on_disk_is_not_overwritten_unasked() {
    let sandbox = Sandbox::new();
    let server = Server::new(&sandbox);
    let version = server.ask("GET", "program?name=uno.mcr", Value::Null).1["version"].take();
    let save = |overwrite| {
        let saving = json!({ "name": "uno.mcr", "text": "nuevo\n", "version": version, "overwrite": overwrite });
        (server.ask("PUT", "program", saving).0, sandbox.read("tareas/uno.mcr"))
    };
    assert_eq!(save(false), (200, "nuevo\r\n".into()));
    sandbox.write("tareas/uno.mcr", "ajeno");
    assert_eq!([save(false), save(true)], [(409, "ajeno".into()), (200, "nuevo\n".into())]);
}

#[test]
fn the_pages_work_in_a_browser() {
    let browser = ["chromium", "chromium-browser", "google-chrome"].iter().find_map(|name| which::which(name).ok());
    let has_driver = which::which("node").is_ok() && project("node_modules/playwright-core").exists();
    if !is_at_hand(
        "Linux, Chromium, Node.js and `npm ci`",
        cfg!(target_os = "linux") && browser.is_some() && has_driver,
    ) {
        return;
    }
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("node", &[project("tests/editors/browser.js").to_str().unwrap()]);
    command.env("BROWSER", browser.unwrap()).env("CRAFT2RS", env!("CARGO_BIN_EXE_craft2rs"));
    let outcome = finish(&mut command, b"");
    assert_eq!(outcome.status, Some(0), "{}{}", outcome.out, outcome.err);
}
