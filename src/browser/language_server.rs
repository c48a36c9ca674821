//! Carries the language server's messages to and from the page.

use tpd_base::message::Language;

use super::{Folder, Next, Outside, Service};
use crate::lsp::Server;

pub struct LanguageServer {
    outside: &'static dyn Outside,
    server: Server<'static>,
}

impl LanguageServer {
    /// The folder's paths are the absolute ones of the documents' URIs.
    pub fn new(outside: &'static dyn Outside, folder: &'static Folder, language: Language) -> Self {
        Self { outside, server: Server::new(folder, language) }
    }
}

impl Service for LanguageServer {
    fn receive(&mut self, message: &[u8]) {
        if let Some(response) = self.server.receive(message) {
            self.outside.send(&response);
        }
    }

    fn advance(&mut self) -> Next {
        if self.server.has_exited() {
            return Next::Never;
        }
        self.server.publish_diagnostics().iter().for_each(|notification| self.outside.send(notification));
        Next::OnMessage
    }
}
