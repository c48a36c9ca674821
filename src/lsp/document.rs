//! One version of an open document.

use std::cell::OnceCell;
use std::path::Path;
use std::rc::Rc;

use lsp_types::TextEdit;
use percent_encoding::percent_decode_str;
use serde_json::{Value, json};
use tpd_base::source::{SourceFile, Span};

use super::program::Program;
use crate::lang::{self, vocabulary::Vocabulary};
use crate::source::positions::EditorText;

pub struct Document {
    pub version: Option<i64>,
    uri: String,
    /// It is named by the document's path if there is one, and otherwise by the URI.
    pub file: SourceFile,
    has_path: bool,
    pub places: Rc<EditorText>,
    pub vocabulary: &'static Vocabulary,
    line_end: &'static str,
    /// The workspace loads it when it is first needed.
    pub program: OnceCell<Program>,
}

impl Document {
    pub fn new(uri: &str, typed: &str, version: Option<i64>) -> Self {
        let places = Rc::new(EditorText::new(typed));
        let path = uri.strip_prefix("file://").and_then(|path| percent_decode_str(path).decode_utf8().ok());
        let file = SourceFile { name: path.as_deref().unwrap_or(uri).to_owned(), text: places.normalised().to_owned() };
        let vocabulary = lang::vocabulary(&file);
        let line_end = if typed.contains("\r\n") { "\r\n" } else { "\n" };
        let (uri, program) = (uri.to_owned(), OnceCell::new());
        Self { version, uri, file, has_path: path.is_some(), places, vocabulary, line_end, program }
    }

    pub fn uri(&self) -> &str {
        &self.uri
    }

    pub fn spelling(&self, span: Span) -> &str {
        &self.file.text[span.range()]
    }

    /// The document as a file named by its path. `None` if it has no path, as before it is first saved.
    pub fn as_file(&self) -> Option<&SourceFile> {
        self.has_path.then_some(&self.file)
    }

    /// Forgets the program if it depends on the file with this identity, and tells whether it did.
    pub fn forget_if_dependent_on(&mut self, identity: &Path) -> bool {
        let is_dependent = self.program.get().is_some_and(|program| program.sources.requested.contains(identity));
        if is_dependent {
            self.program.take();
        }
        is_dependent
    }

    /// New lines end as the document's own do.
    pub fn edit(&self, span: Span, replacement: &str) -> TextEdit {
        TextEdit::new(self.places.range(span), replacement.replace('\n', self.line_end))
    }

    pub fn workspace_edit(&self, edits: &[TextEdit]) -> Value {
        json!({ "changes": { self.uri(): edits } })
    }
}
