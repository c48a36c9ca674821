//! The checks that every request passes, and the headers that every answer carries.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::HeaderValue;
use axum::http::header::{AUTHORIZATION, CONTENT_SECURITY_POLICY, HOST, ORIGIN, UPGRADE};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::Shared;
use super::refusal::Refusal;

const HEADERS: &[(&str, &str)] = &[
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    ("referrer-policy", "no-referrer"),
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub async fn guard(State(shared): State<Arc<Shared>>, request: Request, next: Next) -> Response {
    let port = shared.session.port;
    let needs_token = request.uri().path().starts_with("/api");
    let is_admitted = is_from_own_page(&request, port)
        && (!needs_token || token(&request).is_some_and(|token| shared.session.admits(token)));
    let mut response = if is_admitted { next.run(request).await } else { Refusal::Forbidden.into_response() };
    for (name, value) in HEADERS {
        response.headers_mut().insert(*name, HeaderValue::from_static(value));
    }
    response.headers_mut().insert(CONTENT_SECURITY_POLICY, policy(port));
    response
}

/// Another site can point its own name at this computer, which `Host` shows, or call from its page, which `Origin` does.
fn is_from_own_page(request: &Request, port: u16) -> bool {
    let Some(host) = request.headers().get(HOST).and_then(|host| host.to_str().ok()) else { return false };
    let (name, named_port) = host.split_once(':').unwrap_or((host, "80"));
    ["127.0.0.1", "localhost"].contains(&name)
        && named_port == port.to_string()
        && request.headers().get_all(ORIGIN).iter().all(|origin| *origin == format!("http://{host}"))
}

/// A browser cannot add a header to a socket's request, so there the token is in the query.
fn token(request: &Request) -> Option<&str> {
    if request.headers().contains_key(UPGRADE) {
        request.uri().query()?.split('&').find_map(|pair| pair.strip_prefix("token="))
    } else {
        request.headers().get(AUTHORIZATION)?.to_str().ok()?.strip_prefix("Bearer ")
    }
}

/// The editor writes its styles into the page, and draws its markers with `data:` images.
fn policy(port: u16) -> HeaderValue {
    let policy = format!(
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src data:; \
        connect-src 'self' ws://127.0.0.1:{port} ws://localhost:{port}; \
        base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    );
    HeaderValue::try_from(policy).expect("the policy is plain ASCII")
}
