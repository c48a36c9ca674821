//! A request about one document, as the function that answers it sees it.

use lsp_server::ErrorCode;
use serde::de::DeserializeOwned;
use serde_json::Value;
use tpd_base::message::{Bilingual, Language};

use super::document::Document;
use super::program::Program;
use super::workspace::Workspace;
use crate::lang::outline::Outline;

pub type Answer = Result<Value, Refusal>;

pub struct Refusal {
    pub code: ErrorCode,
    pub reason: String,
}

impl Refusal {
    pub fn new(code: ErrorCode, reason: impl Into<String>) -> Self {
        Self { code, reason: reason.into() }
    }
}

#[derive(Clone, Copy)]
pub struct Preferences {
    pub language: Language,
    pub takes_snippets: bool,
}

/// Only the parameters that an answer needs are read, so an oddity in another one does no harm.
pub struct Question<'a> {
    pub document: &'a Document,
    pub workspace: &'a Workspace<'a>,
    pub preferences: Preferences,
    pub parameters: &'a Value,
}

impl<'a> Question<'a> {
    pub fn program(&self) -> &'a Program {
        self.workspace.program(self.document)
    }

    pub fn outline(&self) -> &'a Outline {
        self.program().outline()
    }

    pub fn parameter<T: DeserializeOwned>(&self, name: &str) -> Result<T, Refusal> {
        T::deserialize(&self.parameters[name])
            .map_err(|error| Refusal::new(ErrorCode::InvalidParams, format!("{name}: {error}")))
    }

    /// The offset of the cursor.
    pub fn offset(&self) -> Result<u32, Refusal> {
        Ok(self.document.places.offset(self.parameter("position")?))
    }

    pub fn said(&self, words: Bilingual) -> &'static str {
        self.preferences.language.pick(words)
    }
}
