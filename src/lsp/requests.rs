//! The requests about a document: which there are, and who answers each.

use std::collections::BTreeMap;

use lsp_server::ErrorCode;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tpd_base::message::{Bilingual, Language};

use super::document::Document;
use super::{completion, diagnostics, formatting, hover, navigation, rename, semantic_tokens, symbols};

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
    pub preferences: Preferences,
    pub parameters: &'a Value,
}

impl Question<'_> {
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

pub fn capabilities() -> Value {
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::FULL },
        "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        "completionProvider": {},
        "documentFormattingProvider": true,
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": { "prepareProvider": true },
        "documentSymbolProvider": true,
        "semanticTokensProvider": { "legend": semantic_tokens::legend(), "full": true },
    })
}

/// There is nothing to say about a document that is not open.
pub fn answer(method: &str, parameters: &Value, open: &BTreeMap<String, Document>, preferences: Preferences) -> Answer {
    let answer = match method {
        "textDocument/codeAction" => diagnostics::quick_fixes,
        "textDocument/completion" => completion::complete,
        "textDocument/formatting" => formatting::format,
        "textDocument/hover" => hover::hover,
        "textDocument/definition" => navigation::definition,
        "textDocument/references" => navigation::references,
        "textDocument/documentHighlight" => navigation::highlights,
        "textDocument/prepareRename" => rename::prepare,
        "textDocument/rename" => rename::rename,
        "textDocument/documentSymbol" => symbols::symbols,
        "textDocument/semanticTokens/full" => semantic_tokens::all,
        _ => return Err(Refusal::new(ErrorCode::MethodNotFound, format!("unknown method {method}"))),
    };
    let uri = parameters["textDocument"]["uri"].as_str();
    let uri = uri.ok_or_else(|| Refusal::new(ErrorCode::InvalidParams, "textDocument.uri is missing"))?;
    open.get(uri).map_or(Ok(Value::Null), |document| answer(&Question { document, preferences, parameters }))
}
