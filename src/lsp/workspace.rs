//! The open documents, and the saved files that they may ask for.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;

use tpd_base::host::FileSystem;

use super::document::Document;
use crate::diagnostic::Diagnostic;
use crate::loader::{self, Loader};

pub struct Workspace<'a> {
    file_system: &'a dyn FileSystem,
    /// By their URIs, which stay exactly as the editor wrote them.
    documents: BTreeMap<String, Document>,
    /// The URIs of the documents whose diagnostics are out of date in the editor.
    outdated: BTreeSet<String>,
}

impl<'a> Workspace<'a> {
    pub fn new(file_system: &'a dyn FileSystem) -> Self {
        Self { file_system, documents: BTreeMap::new(), outdated: BTreeSet::new() }
    }

    pub fn document(&self, uri: &str) -> Option<&Document> {
        self.documents.get(uri)
    }

    /// Opens or replaces a document, or closes it if there is no `new` one. Those that load it must be checked again.
    pub fn set(&mut self, uri: &str, new: Option<Document>) {
        let old = self.documents.remove(uri);
        if let Some(file) = new.as_ref().or(old.as_ref()).and_then(Document::as_file) {
            let identity = loader::identity(self.file_system, file.name.as_ref());
            for (uri, document) in &mut self.documents {
                if document.forget_if_dependent_on(&identity) {
                    self.outdated.insert(uri.clone());
                }
            }
        }
        self.documents.extend(new.map(|document| (uri.to_owned(), document)));
        self.outdated.insert(uri.to_owned());
    }

    pub fn take_outdated(&mut self) -> BTreeSet<String> {
        mem::take(&mut self.outdated)
    }

    /// A file that the document asks for is taken from the editor if it is open, since it may have unsaved changes.
    pub fn diagnostics<'d>(&self, document: &'d Document) -> &'d [Diagnostic] {
        let open: Vec<_> = self.documents.values().filter_map(Document::as_file).collect();
        document.diagnostics(&Loader { file_system: self.file_system, open: &open })
    }
}
