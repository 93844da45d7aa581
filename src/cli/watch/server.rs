//! The preview's HTTP server. It listens on loopback, and answers from memory alone.

use super::preview::{self, Preview};
use crate::diag::{Diagnostic, Error};
use axum::extract::{Path, Query, Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use std::net::{Ipv4Addr, TcpListener};
use std::time::Duration;

/// How long a request for news is held before it is answered with none.
const PATIENCE: Duration = Duration::from_secs(25);
/// Nothing may be loaded from elsewhere, and no other site may show or embed what is served.
const GUARDS: [(&str, &str); 3] = [
    (
        "content-security-policy",
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
];

/// A page's picture and layer are named for their contents, so a browser may keep them.
const KEPT: &str = "private, max-age=3600, immutable";
/// The scripts of the preview's page, by their addresses.
const SCRIPTS: [(&str, &str); 9] = [
    ("/page.js", include_str!("page/page.js")),
    ("/checks.js", include_str!("page/checks.js")),
    ("/contents.js", include_str!("page/contents.js")),
    ("/elements.js", include_str!("page/elements.js")),
    ("/landmarks.js", include_str!("page/landmarks.js")),
    ("/layer.js", include_str!("page/layer.js")),
    ("/messages.js", include_str!("page/messages.js")),
    ("/sheets.js", include_str!("page/sheets.js")),
    ("/view.js", include_str!("page/view.js")),
];

/// The version of the state that the browser has.
#[derive(serde::Deserialize)]
struct Seen {
    seen: Option<u64>,
}

/// A site that has pointed its own name at this computer still sends that name. The port is free, for tunnels.
async fn guard(request: Request, next: Next) -> Response {
    let host = request.headers().get(header::HOST).and_then(|host| host.to_str().ok()).unwrap_or_default();
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    if !["127.0.0.1", "localhost", "[::1]"].iter().any(|own| own.eq_ignore_ascii_case(name)) {
        return (StatusCode::FORBIDDEN, "The preview answers only to 127.0.0.1 and localhost.").into_response();
    }
    let mut response = next.run(request).await;
    for (name, value) in GUARDS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response.headers_mut().entry(header::CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    response
}

async fn state(State(preview): State<Preview>, Query(query): Query<Seen>) -> Json<preview::State> {
    Json(tokio::time::timeout(PATIENCE, preview.after(query.seen)).await.unwrap_or_else(|_| preview.now()))
}

async fn page(State(preview): State<Preview>, Path(name): Path<String>) -> Response {
    let headers = [(header::CONTENT_TYPE, "image/svg+xml"), (header::CACHE_CONTROL, KEPT)];
    match tokio::task::spawn_blocking(move || preview.page(&name)).await {
        Ok(Some(svg)) => (headers, svg).into_response(),
        _ => StatusCode::NOT_FOUND.into_response(),
    }
}

async fn layer(State(preview): State<Preview>, Path(name): Path<String>) -> Response {
    match tokio::task::spawn_blocking(move || preview.layer(&name)).await {
        Ok(Some(layer)) => ([(header::CACHE_CONTROL, KEPT)], Json(layer)).into_response(),
        _ => StatusCode::NOT_FOUND.into_response(),
    }
}

async fn pdf(State(preview): State<Preview>) -> Response {
    match preview.pdf().await {
        Some(pdf) => ([(header::CONTENT_TYPE, "application/pdf")], pdf).into_response(),
        None => (StatusCode::NOT_FOUND, "There is no PDF of these pages. The preview says why.").into_response(),
    }
}

fn routes(preview: Preview) -> Router {
    let fixed =
        |kind: &'static str, text: &'static str| get(move || async move { ([(header::CONTENT_TYPE, kind)], text) });
    let mut router = Router::new();
    for (address, script) in SCRIPTS {
        router = router.route(address, fixed("text/javascript; charset=utf-8", script));
    }
    router
        .route("/", fixed("text/html; charset=utf-8", include_str!("page/page.html")))
        .route("/page.css", fixed("text/css; charset=utf-8", include_str!("page/page.css")))
        .route("/state", get(state))
        .route("/pages/{name}", get(page))
        .route("/layers/{name}", get(layer))
        .route("/report.pdf", get(pdf))
        .layer(middleware::from_fn(guard))
        .with_state(preview)
}

/// Serves on a thread of its own until the program ends, and gives the address.
pub fn start(preview: Preview, port: u16) -> Result<String, Error> {
    let start = || -> std::io::Result<String> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        let address = format!("http://{}/", listener.local_addr()?);
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().max_blocking_threads(2).build()?;
        let listener = runtime.block_on(async { tokio::net::TcpListener::from_std(listener) })?;
        std::thread::Builder::new()
            .spawn(move || runtime.block_on(async { axum::serve(listener, routes(preview)).await }))?;
        Ok(address)
    };
    start().map_err(|cause| {
        let error = Diagnostic::new(format!("cannot serve the preview on port {port}: {cause}"));
        error.hint("without `--port`, any free port is taken").into()
    })
}
