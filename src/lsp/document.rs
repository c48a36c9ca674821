//! One version of an open document. Each thing that can be known of it is worked out when it is first asked for.

use std::cell::OnceCell;
use std::path::Path;

use lsp_types::TextEdit;
use percent_encoding::percent_decode_str;
use serde_json::{Value, json};
use tpd_base::source::{SourceFile, Span};

use crate::diagnostic::Diagnostic;
use crate::lang::outline::Outline;
use crate::lang::{self, vocabulary::Vocabulary};
use crate::source::{self, positions::EditorText};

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
        self.diagnostics.get_or_init(|| {
            let mut files = vec![self.file.clone()];
            lang::add_included(&mut files, |uri| {
                let path = percent_decode_str(uri.strip_prefix("file://")?).decode_utf8().ok()?;
                Some(source::read_included(Path::new(&*path))?.0)
            });
            let diagnostics = lang::check(&files).diagnostics.into_iter();
            diagnostics
                .map(|diagnostic| diagnostic.within_first_file(|file| self.mention(&files[file as usize])))
                .collect()
        })
    }

    /// Where the document names a file that it includes.
    fn mention(&self, included: &SourceFile) -> Span {
        let name = included.name.rsplit('/').next().unwrap_or_default();
        let place = |start: usize| Span { file: 0, start: start as u32, end: (start + name.len()) as u32 };
        self.file.text.find(name).map(place).unwrap_or_default()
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
