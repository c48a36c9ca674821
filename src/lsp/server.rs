//! The life of a session: its start and end, the open documents, and surviving whatever a message causes.

use std::panic::{self, AssertUnwindSafe};

use lsp_server::{ErrorCode, Message, Notification, Request};
use serde_json::{Value, json};
use tpd_base::host::FileSystem;
use tpd_base::message::Language;

use super::arrival::{self, Arrival};
use super::document::Document;
use super::question::{Answer, Preferences, Refusal};
use super::workspace::Workspace;
use super::{diagnostics, requests};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

/// Messages come and go as JSON, without the headers that a stream puts between them.
pub struct Server<'a> {
    stage: Stage,
    has_exited: bool,
    preferences: Preferences,
    workspace: Workspace<'a>,
}

impl<'a> Server<'a> {
    pub fn new(file_system: &'a dyn FileSystem, language: Language) -> Self {
        let preferences = Preferences { language, takes_snippets: true };
        Self { stage: Stage::Starting, has_exited: false, preferences, workspace: Workspace::new(file_system) }
    }

    pub fn is_shut_down(&self) -> bool {
        self.stage == Stage::ShutDown
    }

    /// Whether the editor has said that it will send nothing more.
    pub fn has_exited(&self) -> bool {
        self.has_exited
    }

    /// Gives the response, if the message needs one. It needs the compiler's large stack.
    pub fn receive(&mut self, message: &[u8]) -> Option<String> {
        let (id, answer) = match arrival::parse(message) {
            Arrival::Message(Message::Request(request)) => {
                (json!(request.id), self.surviving(|server| server.answer(&request)))
            }
            Arrival::Malformed { id, code, reason } => (id, Err(Refusal::new(code, reason))),
            Arrival::Message(Message::Notification(notification)) => {
                self.has_exited |= notification.method == "exit";
                self.take_note(&notification);
                return None;
            }
            Arrival::Message(Message::Response(_)) => return None,
        };
        let mut response = json!({ "jsonrpc": "2.0", "id": id });
        match answer {
            Ok(result) => response["result"] = result,
            Err(Refusal { code, reason }) => response["error"] = json!({ "code": code as i32, "message": reason }),
        }
        Some(response.to_string())
    }

    /// Checks the documents that have changed, and gives a notification for each. Call it when no message is waiting.
    pub fn publish_diagnostics(&mut self) -> Vec<String> {
        self.workspace.take_outdated().iter().map(|uri| self.notification_about(uri)).collect()
    }

    fn notification_about(&mut self, uri: &str) -> String {
        let mut parameters = json!({ "uri": uri, "diagnostics": [] });
        if let Some(version) = self.workspace.document(uri).map(|document| document.version) {
            let found = self.surviving(|Self { workspace, preferences, .. }| {
                let document = workspace.document(uri).expect("the document is open");
                Ok(diagnostics::published(workspace, document, preferences.language))
            });
            parameters["diagnostics"] = found.unwrap_or_else(|apology| diagnostics::of_failure(&apology.reason));
            parameters["version"] = version.into();
        }
        json!({ "jsonrpc": "2.0", "method": "textDocument/publishDiagnostics", "params": parameters }).to_string()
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
            (Stage::Serving, _) => requests::answer(method, params, &self.workspace, self.preferences),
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
        self.workspace.set(uri, text.map(|text| Document::new(uri, text, document["version"].as_i64())));
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use tpd_base::host::MemoryHost;

    use super::*;

    #[test]
    fn a_panic_fails_only_its_own_request() {
        let host = MemoryHost::default();
        let mut server = Server::new(&host, Language::English);
        let refusal = server.surviving(|_| panic!("jargon")).err().unwrap();
        assert!(matches!(refusal.code, ErrorCode::InternalError) && refusal.reason.starts_with("Sorry"));
        assert!(server.answer(&Request::new(1.into(), "initialize".to_owned(), ())).is_ok());
    }

    /// Opens or closes a document, and gives the codes that are then published, by document.
    fn published_after(server: &mut Server, method: &str, uri: &str, text: &str) -> Value {
        let parameters = json!({ "textDocument": { "uri": uri, "text": text } });
        let message = json!({ "method": format!("textDocument/{method}"), "params": parameters });
        assert_eq!(server.receive(message.to_string().as_bytes()), None);
        let mut codes = json!({});
        for notification in server.publish_diagnostics() {
            let parameters = &serde_json::from_str::<Value>(&notification).unwrap()["params"];
            let diagnostics = parameters["diagnostics"].as_array().unwrap().iter();
            codes[parameters["uri"].as_str().unwrap()] = diagnostics.map(|found| found["code"].clone()).collect();
        }
        codes
    }

    #[test]
    fn a_document_is_checked_again_when_one_that_it_loads_changes() {
        let (main, loaded, other) = ("file:///%C3%B6/a.tepl", "file:///%C3%B6/a.bashy", "file:///%C3%B6/b.bashy");
        let (host, text) = (MemoryHost::default(), "#b1\n#@\"a.bashy\"\n");
        host.put_file("/ö/a.bashy", "san s.");
        let server = &mut Server::new(&host, Language::English);
        assert!(server.receive(br#"{ "id": 1, "method": "initialize" }"#).unwrap().contains("capabilities"));
        assert_eq!(published_after(server, "didOpen", main, text), json!({ main: [] }));
        assert_eq!(published_after(server, "didOpen", other, ""), json!({ other: [] }));
        assert_eq!(
            published_after(server, "didOpen", loaded, "san s <- 1."),
            json!({ main: ["H707"], loaded: ["H707"] })
        );
        assert_eq!(published_after(server, "didClose", loaded, ""), json!({ main: [], loaded: [] }));
    }
}
