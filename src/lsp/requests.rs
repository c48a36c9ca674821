//! The requests about a document: which there are, and who answers each.

use lsp_server::ErrorCode;
use serde_json::{Value, json};

use super::question::{Answer, Preferences, Question, Refusal};
use super::workspace::Workspace;
use super::{completion, diagnostics, flowchart, formatting, hover, navigation, rename, semantic_tokens, symbols};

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
        "experimental": { "flowchartProvider": true },
    })
}

/// There is nothing to say about a document that is not open.
pub fn answer(method: &str, parameters: &Value, workspace: &Workspace, preferences: Preferences) -> Answer {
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
        "textDocument/flowchart" => flowchart::flowchart,
        _ => return Err(Refusal::new(ErrorCode::MethodNotFound, format!("unknown method {method}"))),
    };
    let uri = parameters["textDocument"]["uri"].as_str();
    let uri = uri.ok_or_else(|| Refusal::new(ErrorCode::InvalidParams, "textDocument.uri is missing"))?;
    workspace
        .document(uri)
        .map_or(Ok(Value::Null), |document| answer(&Question { document, workspace, preferences, parameters }))
}
