//! One version of an open document. Each thing that can be known of it is worked out when it is first asked for.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use lsp_types::TextEdit;
use percent_encoding::percent_decode_str;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};
use tpd_base::source::{SourceFile, Span};

use crate::diagnostic::Diagnostic;
use crate::lang::outline::Outline;
use crate::lang::{self, vocabulary::Vocabulary};
use crate::loader::{Loader, Sources};
use crate::source::positions::EditorText;

pub struct Document {
    pub version: Option<i64>,
    uri: String,
    /// It is named by the document's path if there is one, and otherwise by the URI.
    pub file: SourceFile,
    has_path: bool,
    pub places: EditorText,
    pub vocabulary: &'static Vocabulary,
    line_end: &'static str,
    findings: OnceCell<Findings>,
    outline: OnceCell<Outline>,
}

/// What checking the document has found.
struct Findings {
    diagnostics: Vec<Diagnostic>,
    /// The identities of the files that the document asks for, directly or not.
    requested: FxHashSet<PathBuf>,
}

impl Document {
    pub fn new(uri: &str, typed: &str, version: Option<i64>) -> Self {
        let places = EditorText::new(typed);
        let path = uri.strip_prefix("file://").and_then(|path| percent_decode_str(path).decode_utf8().ok());
        let file = SourceFile { name: path.as_deref().unwrap_or(uri).to_owned(), text: places.normalised().to_owned() };
        let vocabulary = lang::vocabulary(&file);
        let line_end = if typed.contains("\r\n") { "\r\n" } else { "\n" };
        Self {
            version,
            uri: uri.to_owned(),
            file,
            has_path: path.is_some(),
            places,
            vocabulary,
            line_end,
            findings: OnceCell::new(),
            outline: OnceCell::new(),
        }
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

    /// The loader is used only if the diagnostics are not known yet.
    pub fn diagnostics(&self, loader: &Loader) -> &[Diagnostic] {
        let check = || {
            let file = self.file.clone();
            let sources = if self.has_path { loader.load_text(file) } else { Sources::alone(file) };
            let mention = |file: u32| self.mention(&sources.files[file as usize]);
            let found = sources.check().diagnostics.into_iter();
            let diagnostics = found.map(|diagnostic| diagnostic.within_first_file(mention)).collect();
            Findings { diagnostics, requested: sources.requested }
        };
        &self.findings.get_or_init(check).diagnostics
    }

    /// Forgets the diagnostics if they depend on the file with this identity, and tells whether they did.
    pub fn forget_if_dependent_on(&mut self, identity: &Path) -> bool {
        let is_dependent = self.findings.get().is_some_and(|findings| findings.requested.contains(identity));
        if is_dependent {
            self.findings.take();
        }
        is_dependent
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
