//! A document together with the files that it uses. Each thing that can be known of it is worked out when it is first
//! asked for.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::{Range, TextEdit};
use serde_json::{Value, json};
use tpd_base::source::Span;

use crate::diagnostic::Diagnostic;
use crate::lang;
use crate::lang::outline::Outline;
use crate::loader::Sources;
use crate::source::positions::EditorText;

pub struct Program {
    pub sources: Sources,
    /// One for each of the files.
    pub views: Vec<View>,
    diagnostics: OnceCell<Vec<Diagnostic>>,
    outline: OnceCell<Outline>,
}

/// A file as the editor knows it.
#[derive(Clone)]
pub struct View {
    pub uri: String,
    /// The same for every path to the file.
    pub identity: PathBuf,
    pub places: Rc<EditorText>,
}

impl Program {
    pub fn new(sources: Sources, views: Vec<View>) -> Self {
        Self { sources, views, diagnostics: OnceCell::new(), outline: OnceCell::new() }
    }

    /// The errors of all its files, and the warnings of the first.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        let is_shown = |diagnostic: &Diagnostic| diagnostic.span.file == 0 || diagnostic.is_error();
        self.diagnostics.get_or_init(|| self.sources.check().diagnostics.into_iter().filter(is_shown).collect())
    }

    pub fn outline(&self) -> &Outline {
        let Sources { files, aliases, .. } = &self.sources;
        self.outline.get_or_init(|| lang::vocabulary(&files[0]).outline_of(files, aliases))
    }

    pub fn view(&self, span: Span) -> &View {
        &self.views[span.file as usize]
    }

    /// The number of the file with this identity.
    pub fn file(&self, identity: &Path) -> Option<u32> {
        self.views.iter().zip(0..).find(|(view, _)| view.identity == identity).map(|(_, file)| file)
    }

    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.view(span).uri, "range": self.view(span).places.range(span) })
    }

    pub fn edit(&self, span: Span, replacement: &str) -> TextEdit {
        TextEdit::new(self.view(span).places.range(span), replacement.to_owned())
    }

    /// The name of a place's file, without its folder.
    pub fn file_name(&self, span: Span) -> &str {
        self.sources.files[span.file as usize].name.rsplit('/').next().unwrap_or_default()
    }

    /// A place in another file is shown where the first one names that file, or else at its start.
    pub fn range_in_first_file(&self, span: Span) -> Range {
        let name = self.file_name(span);
        let mention = |start: usize| Span { file: 0, start: start as u32, end: (start + name.len()) as u32 };
        let shown = if span.file == 0 { Some(span) } else { self.sources.files[0].text.find(name).map(mention) };
        self.views[0].places.range(shown.unwrap_or_default())
    }
}
