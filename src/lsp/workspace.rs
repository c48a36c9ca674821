//! The open documents, and the saved files that they may ask for.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use tpd_base::host::{FileSystem, normalised};
use tpd_base::message::Message;
use tpd_base::source::SourceFile;

use super::document::Document;
use super::program::{Program, View};
use super::users::neighbours;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::loader::{self, Loader, Sources};
use crate::source::positions::EditorText;
use crate::{lang, source};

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
        let uses = |document: &Option<Document>| {
            document.iter().flat_map(|it| lang::included_by(&it.file)).collect::<Vec<_>>()
        };
        if uses(&old) != uses(&new) {
            let libraries = self.documents.iter().filter(|(_, document)| lang::is_library(&document.file));
            self.outdated.extend(libraries.map(|(uri, _)| uri.clone()));
        }
        self.documents.extend(new.map(|document| (uri.to_owned(), document)));
        self.outdated.insert(uri.to_owned());
    }

    pub fn take_outdated(&mut self) -> BTreeSet<String> {
        mem::take(&mut self.outdated)
    }

    pub fn program<'d>(&self, document: &'d Document) -> &'d Program {
        document.program.get_or_init(|| match document.as_file() {
            Some(file) => self.load(file.clone(), Some(document)),
            None => Program::new(Sources::alone(document.file.clone()), vec![self.view(document)]),
        })
    }

    /// A file that another one uses needs no `başla`, and so is not told to add one.
    pub fn diagnostics<'d>(&self, document: &'d Document) -> Vec<&'d Diagnostic> {
        let program = self.program(document);
        let is_used = || !self.users(&program.views[0].identity).is_empty();
        program.diagnostics().iter().filter(|diagnostic| !is_about_no_start(diagnostic) || !is_used()).collect()
    }

    /// The other programs, open or saved nearby, that use the file with this identity, directly or not.
    pub fn users(&self, identity: &Path) -> Vec<Program> {
        let open = self.documents.values().filter_map(|document| Some((document.as_file()?.clone(), Some(document))));
        let paths = neighbours(self.file_system, identity).into_iter().filter(|path| self.open_at(path).is_none());
        let saved = paths.filter_map(|path| Some((source::read_with_bytes(self.file_system, &path).ok()?.0, None)));
        let users = open.chain(saved).filter(|(file, _)| !lang::included_by(file).is_empty());
        let programs = users.map(|(file, document)| self.load(file, document));
        programs.filter(|program| program.file(identity).is_some_and(|file| file > 0)).collect()
    }

    /// A file that it asks for is taken from the editor if it is open, since it may have unsaved changes.
    fn load(&self, first: SourceFile, document: Option<&Document>) -> Program {
        let open: Vec<_> = self.documents.values().filter_map(Document::as_file).collect();
        let sources = Loader { file_system: self.file_system, open: &open }.load_text(first);
        let views = sources.files.iter().enumerate().map(|(position, file)| {
            let path = Path::new(&file.name);
            match document.filter(|_| position == 0).or_else(|| self.open_at(path)) {
                Some(open) => self.view(open),
                None => {
                    let (uri, places) = (uri_of(&normalised(path)), Rc::new(EditorText::new(&file.text)));
                    View { uri, identity: self.identity(path), places }
                }
            }
        });
        let views = views.collect();
        Program::new(sources, views)
    }

    fn view(&self, document: &Document) -> View {
        let identity = self.identity(document.file.name.as_ref());
        View { uri: document.uri().to_owned(), identity, places: document.places.clone() }
    }

    fn open_at(&self, path: &Path) -> Option<&Document> {
        let wanted = self.identity(path);
        let is_there = |file: &SourceFile| self.identity(file.name.as_ref()) == wanted;
        self.documents.values().find(|document| document.as_file().is_some_and(is_there))
    }

    fn identity(&self, path: &Path) -> PathBuf {
        loader::identity(self.file_system, path)
    }
}

fn is_about_no_start(diagnostic: &Diagnostic) -> bool {
    [NameMessage::NoBegin { call: String::new() }.code(), NameMessage::NothingToRun.code()].contains(&diagnostic.code())
}

/// The URI of an absolute path.
pub fn uri_of(path: &Path) -> String {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');
    format!("file://{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED))
}
