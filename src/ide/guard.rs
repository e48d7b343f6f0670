//! Keeps out all but the page that we opened. The server runs programs and writes files, and any site that the user
//! visits can send it requests.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
                      base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub fn new(address: SocketAddr) -> io::Result<Guard> {
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Guard { port: address.port(), token: format!("{:032x}", u128::from_le_bytes(secret)) })
    }

    /// Every path starts with this, so the page's relative links carry the token by themselves.
    pub fn prefix(&self) -> String {
        format!("/{}/", self.token)
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}{}", self.port, self.prefix())
    }

    fn admits(&self, request: &Request) -> bool {
        let value = |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
        let token = request.uri().path().split('/').nth(1).unwrap_or_default();
        // Hashes are compared in constant time.
        let has_token = blake3::hash(token.as_bytes()) == blake3::hash(self.token.as_bytes());
        // A site whose name is made to lead here would bring its own name.
        let host = value(header::HOST)
            .filter(|host| ["127.0.0.1", "localhost"].iter().any(|name| *host == format!("{name}:{}", self.port)));
        // A browser leaves the origin out only of a plain GET.
        let is_plain_get = request.method() == Method::GET && value(header::UPGRADE).is_none();
        has_token
            && host.is_some_and(|host| {
                value(header::ORIGIN).map_or(is_plain_get, |origin| origin == format!("http://{host}"))
            })
    }
}

pub async fn check(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let mut response =
        if guard.admits(&request) { next.run(request).await } else { StatusCode::FORBIDDEN.into_response() };
    let headers = [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::REFERRER_POLICY, "same-origin"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
