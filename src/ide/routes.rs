//! What the server answers at each address.

use std::io;
use std::sync::Arc;

use axum::extract::rejection::JsonRejection;
use axum::extract::{self, DefaultBodyLimit, Query, WebSocketUpgrade};
use axum::http::Uri;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum::{Json, Router, middleware};
use serde::Deserialize;
use serde_json::{Value, json};
use tpd_base::message::Language;

use super::bridge::{self, Framing};
use super::document::Document;
use super::exercise::assess;
use super::folder::as_if_read;
use super::refusal::Refusal;
use super::session::is_same_secret;
use super::{LARGEST_REQUEST, Shared, guard};
use crate::course::{self, Assessment, Example, Lesson, Reference, Solution};
use crate::lang;

type State = extract::State<Arc<Shared>>;

pub fn router(shared: Arc<Shared>) -> Router {
    Router::new()
        .route("/open/{ticket}", get(admit))
        .route("/hello", get(greet))
        .route("/api/folder", get(describe_folder))
        .route("/api/file", get(read_file).put(save_file).delete(delete_file))
        .route("/api/rename", post(rename_file))
        .route("/api/examples", get(list_examples))
        .route("/api/course", get(list_lessons))
        .route("/api/reference", get(give_reference))
        .route("/api/check", post(check_solution))
        .route("/api/lsp", get(connect_language_server))
        .route("/api/run", get(connect_worker))
        .fallback(get(serve_page))
        .layer(DefaultBodyLimit::max(LARGEST_REQUEST))
        .layer(middleware::from_fn_with_state(Arc::clone(&shared), guard::guard))
        .with_state(shared)
}

#[derive(Deserialize)]
struct Parameters {
    #[serde(default)]
    path: String,
    #[serde(default)]
    lang: String,
    #[serde(default)]
    challenge: String,
}

impl Parameters {
    fn language(&self, shared: &Shared) -> Language {
        Language::from_name(&self.lang).unwrap_or(shared.language)
    }
}

#[derive(Deserialize)]
struct Save {
    text: String,
    version: Option<String>,
}

#[derive(Deserialize)]
struct Rename {
    to: String,
}

async fn serve_page(shared: State, uri: Uri) -> Result<Response, Refusal> {
    let name = uri.path().strip_prefix('/').filter(|name| !name.is_empty()).unwrap_or("index.html");
    let (media_type, contents) = shared.page.file(name).ok_or(Refusal::Missing)?;
    Ok(([(CONTENT_TYPE, media_type)], contents).into_response())
}

async fn admit(shared: State, extract::Path(guess): extract::Path<String>) -> Redirect {
    match shared.ticket.lock().ok().and_then(|mut ticket| ticket.take_if(|ticket| is_same_secret(&guess, ticket))) {
        Some(_) => Redirect::to(&format!("/#token={}", shared.session.token)),
        None => Redirect::to("/"),
    }
}

async fn greet(shared: State, query: Query<Parameters>) -> Json<Value> {
    Json(json!({ "run": shared.session.run, "proof": shared.session.proof(&query.challenge) }))
}

async fn describe_folder(shared: State) -> Json<Value> {
    let folder = &shared.folder;
    Json(json!({
        "name": folder.name(),
        "id": folder.id(),
        "uri": folder.uri(),
        "language": shared.language.name(),
        "extensions": lang::extensions(),
        "files": folder.files(),
    }))
}

async fn read_file(shared: State, query: Query<Parameters>) -> Result<Json<Document>, Refusal> {
    shared.folder.read(&query.path).map(Json)
}

async fn save_file(
    shared: State,
    query: Query<Parameters>,
    body: Result<Json<Save>, JsonRejection>,
) -> Result<Json<Value>, Refusal> {
    let save = body?;
    let version = shared.folder.save(&query.path, &save.text, save.version.as_deref())?;
    Ok(Json(json!({ "version": version })))
}

async fn rename_file(
    shared: State,
    query: Query<Parameters>,
    body: Result<Json<Rename>, JsonRejection>,
) -> Result<Json<Value>, Refusal> {
    shared.folder.rename(&query.path, &body?.to).map(|()| Json(json!({})))
}

async fn delete_file(shared: State, query: Query<Parameters>) -> Result<Json<Value>, Refusal> {
    shared.folder.delete(&query.path).map(|()| Json(json!({})))
}

async fn list_examples() -> Json<Vec<Example>> {
    Json(course::examples())
}

async fn list_lessons() -> Json<&'static [Lesson]> {
    Json(course::lessons())
}

async fn give_reference() -> Json<Reference> {
    Json(course::reference())
}

async fn check_solution(
    shared: State,
    query: Query<Parameters>,
    body: Result<Json<Solution>, JsonRejection>,
) -> Result<Json<Assessment>, Refusal> {
    let Json(mut solution) = body?;
    let exercise = course::exercise(&solution.exercise).ok_or(Refusal::Missing)?;
    for text in solution.others.iter_mut().map(|file| &mut file.text).chain([&mut solution.text]) {
        *text = as_if_read(text)?;
    }
    let room = shared.reserve_process()?;
    let checking = tokio::task::spawn_blocking(move || {
        // The check goes on even if the page stops waiting, so the check and not this request holds the permit.
        let _room = room;
        assess(exercise, solution, query.language(&shared), &shared)
    });
    checking.await.map_err(io::Error::from).flatten().map(Json).map_err(Refusal::failure)
}

async fn connect_language_server(
    shared: State,
    query: Query<Parameters>,
    socket: WebSocketUpgrade,
) -> Result<Response, Refusal> {
    let language = query.language(&shared).name();
    bridge::connect(&shared, socket, &["lsp", "--lang", language], Framing::Headers)
}

async fn connect_worker(shared: State, socket: WebSocketUpgrade) -> Result<Response, Refusal> {
    bridge::connect(&shared, socket, &["worker"], Framing::Lines)
}
