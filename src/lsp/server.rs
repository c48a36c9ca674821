//! The life of a session: its start and end, the open documents, and surviving whatever a message causes.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::mem;
use std::ops::ControlFlow;
use std::panic::{self, AssertUnwindSafe};

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};
use tpd_base::message::Language;

use super::diagnostics;
use super::document::Document;
use super::requests::{self, Answer, Preferences, Refusal};
use super::transport::Arrival;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

pub struct Server<Output> {
    output: Output,
    stage: Stage,
    preferences: Preferences,
    /// By their URIs, which stay exactly as the editor wrote them.
    documents: BTreeMap<String, Document>,
    /// The documents whose diagnostics are out of date in the editor.
    changed: BTreeSet<String>,
}

impl<Output: Write> Server<Output> {
    pub fn new(output: Output, language: Language) -> Self {
        let preferences = Preferences { language, takes_snippets: true };
        Self { output, stage: Stage::Starting, preferences, documents: BTreeMap::new(), changed: BTreeSet::new() }
    }

    pub fn is_shut_down(&self) -> bool {
        self.stage == Stage::ShutDown
    }

    pub fn receive(&mut self, arrival: Arrival) -> io::Result<ControlFlow<()>> {
        match arrival {
            Arrival::Message(Message::Request(request)) => {
                let response = match self.surviving(|server| server.answer(&request)) {
                    Ok(result) => Response::new_ok(request.id, result),
                    Err(Refusal { code, reason }) => Response::new_err(request.id, code as i32, reason),
                };
                Message::from(response).write(&mut self.output)?;
            }
            Arrival::Message(Message::Notification(notification)) if notification.method == "exit" => {
                return Ok(ControlFlow::Break(()));
            }
            Arrival::Message(Message::Notification(notification)) => {
                self.take_note(&notification);
            }
            Arrival::Message(Message::Response(_)) => {}
            Arrival::Malformed { id, code, reason } => {
                let error = json!({ "code": code as i32, "message": reason });
                let body = json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string();
                write!(self.output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
                self.output.flush()?;
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    pub fn publish_diagnostics(&mut self) -> io::Result<()> {
        for uri in mem::take(&mut self.changed) {
            let mut parameters = json!({ "uri": uri, "diagnostics": [] });
            if let Some(version) = self.documents.get(&uri).map(|document| document.version) {
                let found =
                    self.surviving(|it| Ok(diagnostics::published(&it.documents[&uri], it.preferences.language)));
                parameters["diagnostics"] = found.unwrap_or_else(|apology| diagnostics::of_failure(&apology.reason));
                parameters["version"] = version.into();
            }
            let notification = Notification::new("textDocument/publishDiagnostics".to_owned(), parameters);
            Message::from(notification).write(&mut self.output)?;
        }
        Ok(())
    }

    /// A panic fails the one piece of work. No document is changed by work that can panic.
    fn surviving(&mut self, work: impl FnOnce(&mut Self) -> Answer) -> Answer {
        panic::catch_unwind(AssertUnwindSafe(|| work(self))).unwrap_or_else(|_| {
            let apology = self.preferences.language.pick([
                "Özür dileriz, tpdc bu metni incelerken kendi içinde bir hatayla karşılaştı.",
                "Sorry, tpdc ran into a fault of its own while examining this text.",
            ]);
            Err(Refusal::new(ErrorCode::InternalError, apology))
        })
    }

    fn answer(&mut self, Request { method, params, .. }: &Request) -> Answer {
        match (self.stage, method.as_str()) {
            (Stage::Starting, "initialize") => {
                let snippets =
                    &params["capabilities"]["textDocument"]["completion"]["completionItem"]["snippetSupport"];
                self.preferences.takes_snippets = snippets.as_bool().unwrap_or(true);
                self.stage = Stage::Serving;
                let about = json!({ "name": "tpdc", "version": env!("CARGO_PKG_VERSION") });
                Ok(json!({ "capabilities": requests::capabilities(), "serverInfo": about }))
            }
            (Stage::Starting, _) => Err(Refusal::new(ErrorCode::ServerNotInitialized, "initialize must come first")),
            (Stage::Serving, "initialize") => Err(Refusal::new(ErrorCode::InvalidRequest, "already initialized")),
            (Stage::Serving, "shutdown") => {
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            (Stage::Serving, _) => requests::answer(method, params, &self.documents, self.preferences),
            (Stage::ShutDown, _) => Err(Refusal::new(ErrorCode::InvalidRequest, "the server is shut down")),
        }
    }

    /// `None` for a notification that is ignored.
    fn take_note(&mut self, Notification { method, params }: &Notification) -> Option<()> {
        let document = &params["textDocument"];
        let uri = document["uri"].as_str().filter(|_| self.stage == Stage::Serving)?;
        let text = match method.as_str() {
            "textDocument/didOpen" => Some(document["text"].as_str()?),
            "textDocument/didChange" => {
                let whole = params["contentChanges"].as_array()?.last().filter(|change| change["range"].is_null())?;
                Some(whole["text"].as_str()?)
            }
            "textDocument/didClose" => None,
            _ => return None,
        };
        match text {
            Some(text) => self.documents.insert(uri.to_owned(), Document::new(uri, text, document["version"].as_i64())),
            None => self.documents.remove(uri),
        };
        self.changed.insert(uri.to_owned());
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_fails_only_its_own_request() {
        let mut server = Server::new(Vec::new(), Language::English);
        let refusal = server.surviving(|_| panic!("jargon")).err().unwrap();
        assert!(matches!(refusal.code, ErrorCode::InternalError) && refusal.reason.starts_with("Sorry"));
        assert!(server.answer(&Request::new(1.into(), "initialize".to_owned(), ())).is_ok());
    }
}
