//! The front ends. Each turns the decoded text of one language into the checked tree.

mod common;
pub mod outline;
mod tpd;
pub mod vocabulary;

use std::path::Path;

use tpd_runtime::source::SourceFile;

pub use self::common::spelling::plain as without_turkish_letters;
use self::vocabulary::Vocabulary;
use crate::diagnostic::Diagnostic;
use crate::tree::Program;

/// The first is also that of a file whose extension is unknown.
const VOCABULARIES: &[Vocabulary] = &[tpd::VOCABULARY];

pub struct Checked {
    /// `None` if any of the diagnostics is an error.
    pub program: Option<Program>,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the files of one program; a TPD program has one. It recurses as deeply as the program nests, so it needs a
/// large stack.
pub fn check(files: &[SourceFile]) -> Checked {
    let (program, mut diagnostics) = tpd::check(files.first().map_or("", |file| &file.text));
    diagnostics.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
    Checked { program: (!diagnostics.iter().any(Diagnostic::is_error)).then_some(program), diagnostics }
}

/// Only TPD has a formatter. A file without an extension is taken for TPD.
pub fn has_formatter(file: &SourceFile) -> bool {
    Path::new(&file.name).extension().is_none_or(|extension| extension.eq_ignore_ascii_case("tpd"))
}

/// The text in the standard layout; `None` if it has a syntax error or no formatter. It needs a large stack too.
pub fn format(file: &SourceFile) -> Option<String> {
    has_formatter(file).then(|| tpd::format::format(&file.text))?
}

/// What an editor needs to know of the language that the file's extension names.
pub fn vocabulary(file: &SourceFile) -> &'static Vocabulary {
    let extension = file.name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let is_named = |language: &&Vocabulary| language.extensions.iter().any(|it| it.eq_ignore_ascii_case(extension));
    VOCABULARIES.iter().find(is_named).unwrap_or(&VOCABULARIES[0])
}
