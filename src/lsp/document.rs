//! One version of an open document. Each thing that can be known of it is worked out when it is first asked for.

use std::cell::OnceCell;
use std::slice;

use lsp_types::TextEdit;
use serde_json::{Value, json};
use tpd_runtime::source::{SourceFile, Span};

use crate::diagnostic::Diagnostic;
use crate::lang::outline::Outline;
use crate::lang::{self, vocabulary::Vocabulary};
use crate::source::positions::EditorText;

pub struct Document {
    pub version: Option<i64>,
    /// Its name is the document's URI.
    pub file: SourceFile,
    pub places: EditorText,
    pub vocabulary: &'static Vocabulary,
    line_end: &'static str,
    diagnostics: OnceCell<Vec<Diagnostic>>,
    outline: OnceCell<Outline>,
}

impl Document {
    pub fn new(uri: &str, typed: &str, version: Option<i64>) -> Self {
        let places = EditorText::new(typed);
        let file = SourceFile { name: uri.to_owned(), text: places.normalised().to_owned() };
        let vocabulary = lang::vocabulary(&file);
        let line_end = if typed.contains("\r\n") { "\r\n" } else { "\n" };
        Self { version, file, places, vocabulary, line_end, diagnostics: OnceCell::new(), outline: OnceCell::new() }
    }

    pub fn uri(&self) -> &str {
        &self.file.name
    }

    pub fn spelling(&self, span: Span) -> &str {
        &self.file.text[span.range()]
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.diagnostics.get_or_init(|| lang::check(slice::from_ref(&self.file)).diagnostics)
    }

    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| self.vocabulary.outline_of(&self.file.text))
    }

    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.uri(), "range": self.places.range(span) })
    }

    /// New lines end as the document's own do.
    pub fn edit(&self, span: Span, replacement: &str) -> TextEdit {
        TextEdit::new(self.places.range(span), replacement.replace('\n', self.line_end))
    }

    pub fn workspace_edit(&self, edits: &[TextEdit]) -> Value {
        json!({ "changes": { self.uri(): edits } })
    }
}
