//! `craft2rs ide`: serves the editor of templates/ide to a browser on this machine.
//!
//! The server has a thread of its own. Compiling needs a deep stack, so it is sent as a job to the thread that called [`serve`].

mod assets;
mod folder;
mod guard;
mod run;
mod views;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::{Arc, mpsc};

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use tokio::sync::oneshot;

use crate::diagnostics::catalogue::notices;
use crate::diagnostics::{Locale, Phrase};
use crate::driver::Driver;
use folder::Folder;
use guard::Guard;

/// Unsaved work is kept by the browser for each address, so the same port is tried first every time.
const USUAL_PORT: u16 = 27272;
/// A browser's text area is unusable well before this.
const LARGEST_REQUEST: usize = 2 << 20;

type Job = Box<dyn FnOnce() + Send>;

struct App {
    folder: Folder,
    locale: Locale,
    driver: Driver,
    jobs: mpsc::Sender<Job>,
}

impl App {
    async fn compile<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Result<T, Refusal> {
        let (answer, answered) = oneshot::channel();
        // No one waits for it once the page has asked about a newer text.
        let _ = self.jobs.send(Box::new(move || _ = (!answer.is_closed()).then(|| answer.send(work()))));
        answered.await.map_err(|_| Refusal(StatusCode::INTERNAL_SERVER_ERROR, notices::our_bug()))
    }
}

/// The page gets its reason in every locale.
struct Refusal(StatusCode, Phrase);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.0, axum::Json(assets::in_every_locale(|locale| self.1.text(locale).into()))).into_response()
    }
}

/// Serves until Ctrl-C. `announce` is given the address, once that answers.
pub fn serve(folder: &Path, port: Option<u16>, locale: Locale, announce: impl FnOnce(&str)) -> Result<(), Phrase> {
    let folder = Folder::open(folder)?;
    let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind).map_err(notices::cannot_serve)?;
    let guard = listener.local_addr().and_then(Guard::new).map_err(notices::cannot_serve)?;
    let (address, (jobs, waiting)) = (guard.address(), mpsc::channel());
    let router = router(App { folder, locale, driver: Driver::new(), jobs }, guard);
    let server = std::thread::spawn(move || listen(listener, router));
    announce(&address);
    // It ends when the server has dropped the `App`.
    waiting.into_iter().for_each(|job: Job| drop(catch_unwind(AssertUnwindSafe(job))));
    server.join().map_err(|_| notices::our_bug())?.map_err(notices::cannot_serve)
}

fn router(app: App, guard: Guard) -> Router {
    let at = |path: &str| format!("{}{path}", guard.prefix());
    Router::new()
        .route(&at(""), get(assets::page))
        .route(&at("{file}"), get(assets::file))
        .route(&at("api/setup"), get(assets::setup))
        .route(&at("api/programs"), get(folder::list))
        .route(&at("api/program"), get(folder::read).put(folder::save))
        .route(&at("api/study"), post(views::study))
        .route(&at("api/run"), get(run::connect))
        .with_state(Arc::new(app))
        .layer(DefaultBodyLimit::max(LARGEST_REQUEST))
        .layer(axum::middleware::from_fn_with_state(Arc::new(guard), guard::check))
}

/// Dropping the runtime drops each task, which kills the program that it is running.
fn listen(listener: TcpListener, router: Router) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        tokio::select! {
            served = axum::serve(tokio::net::TcpListener::from_std(listener)?, router).into_future() => served,
            ended = told_to_end() => ended,
        }
    })
}

#[cfg(unix)]
async fn told_to_end() -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut hang_up) = (signal(SignalKind::terminate())?, signal(SignalKind::hangup())?);
    tokio::select! {
        interrupted = tokio::signal::ctrl_c() => interrupted,
        _ = terminate.recv() => Ok(()),
        _ = hang_up.recv() => Ok(()),
    }
}

#[cfg(not(unix))]
async fn told_to_end() -> io::Result<()> {
    tokio::signal::ctrl_c().await
}
