//! The front ends. Each turns the decoded text of one language into the checked tree.

mod common;
mod irce;
pub mod outline;
mod tpd;
mod tpl;
mod tupdil;
pub mod vocabulary;
mod volcan;

use std::ffi::OsStr;
use std::path::Path;

use rustc_hash::FxHashSet;
use tpd_base::source::SourceFile;

pub use self::common::spelling::{fold as in_lower_case, plain as without_turkish_letters};
pub use self::tpd::dialogue::Dialogue;
use self::vocabulary::Vocabulary;
use crate::diagnostic::Diagnostic;
use crate::tree::{Notation, Program};

/// The first is also that of a file whose extension is unknown.
const FRONT_ENDS: &[FrontEnd] =
    &[tpd::FRONT_END, irce::FRONT_END, tpl::FRONT_END, tupdil::FRONT_END, volcan::FRONT_END];

struct FrontEnd {
    vocabulary: &'static Vocabulary,
    /// Takes at least one file.
    check: fn(&[SourceFile]) -> Checked,
    /// `None` if a program is always one file.
    parts: Option<Parts>,
    format: Option<fn(&str) -> Option<String>>,
}

/// How the files of one program belong together.
struct Parts {
    /// The paths, as written, of the files that this one asks for.
    includes: fn(&SourceFile) -> Vec<String>,
    is_marked_as_main: fn(&SourceFile) -> bool,
    /// That of the files which are only there to be asked for.
    declaration_extension: &'static str,
}

pub struct Checked {
    /// `None` if any of the diagnostics is an error, or if the files hold only declarations.
    pub program: Option<Program>,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    /// What the language's definition wants on standard output when a program does not compile.
    pub output: String,
    /// How the debugger shows variables, if not as the tree has them.
    pub notation: Option<Notation>,
}

impl FrontEnd {
    fn has_extension(&self, extension: &OsStr) -> bool {
        self.vocabulary.extensions.iter().any(|own| extension.eq_ignore_ascii_case(own))
    }
}

impl Checked {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    fn new(program: Option<Program>, mut diagnostics: Vec<Diagnostic>) -> Self {
        diagnostics.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
        let program = program.filter(|_| !diagnostics.iter().any(Diagnostic::is_error));
        Self { program, diagnostics, output: String::new(), notation: None }
    }
}

fn front_end(file: &SourceFile) -> &'static FrontEnd {
    front_end_at(Path::new(&file.name))
}

fn front_end_at(path: &Path) -> &'static FrontEnd {
    let extension = path.extension().unwrap_or_default();
    FRONT_ENDS.iter().find(|front_end| front_end.has_extension(extension)).unwrap_or(&FRONT_ENDS[0])
}

/// Checks the files of one program, in the language that the first one's extension names. It recurses as deeply as the
/// program nests, so it needs a large stack.
pub fn check(files: &[SourceFile]) -> Checked {
    (front_end(&files[0]).check)(files)
}

/// Whether the two can be parts of one program.
pub fn go_together(first: &Path, other: &Path) -> bool {
    let [first, other] = [first, other].map(front_end_at);
    first.parts.is_some() && first.vocabulary.extensions == other.vocabulary.extensions
}

pub fn is_declaration_file(path: &(impl AsRef<Path> + ?Sized)) -> bool {
    let (parts, extension) = (&front_end_at(path.as_ref()).parts, path.as_ref().extension().unwrap_or_default());
    parts.as_ref().is_some_and(|parts| extension.eq_ignore_ascii_case(parts.declaration_extension))
}

pub fn is_marked_as_main(file: &SourceFile) -> bool {
    front_end(file).parts.as_ref().is_some_and(|parts| (parts.is_marked_as_main)(file))
}

/// The names of the files that this one asks for.
pub fn included_by(file: &SourceFile) -> Vec<String> {
    let written = front_end(file).parts.iter().flat_map(|parts| (parts.includes)(file));
    written.map(|written| included_name(file, &written)).collect()
}

/// The name under which the file that `includer` asks for is among a program's files.
pub fn included_name(includer: &SourceFile, written: &str) -> String {
    let folder = Path::new(&includer.name).parent().unwrap_or(Path::new(""));
    folder.join(written.replace('\\', "/")).display().to_string()
}

/// Appends the files that these ask for, as far as `read` can give their text.
pub fn add_included(files: &mut Vec<SourceFile>, mut read: impl FnMut(&str) -> Option<String>) {
    let mut seen: FxHashSet<_> = files.iter().map(|file| file.name.clone()).collect();
    let names: Vec<_> = files.iter().flat_map(included_by).filter(|name| seen.insert(name.clone())).collect();
    files.extend(names.into_iter().filter_map(|name| Some(SourceFile { text: read(&name)?, name })));
}

/// A file with an unknown extension may be anything, and has none.
pub fn has_formatter(file: &SourceFile) -> bool {
    let (front_end, extension) = (front_end(file), Path::new(&file.name).extension());
    front_end.format.is_some() && extension.is_none_or(|extension| front_end.has_extension(extension))
}

/// The text in the standard layout; `None` if it has a syntax error or no formatter. It needs a large stack too.
pub fn format(file: &SourceFile) -> Option<String> {
    front_end(file).format.filter(|_| has_formatter(file))?(&file.text)
}

/// What an editor needs to know of the file's language.
pub fn vocabulary(file: &SourceFile) -> &'static Vocabulary {
    front_end(file).vocabulary
}

/// Reading files comes before the front ends, and so has its own list.
#[test]
fn the_extensions_of_sources_are_those_of_the_front_ends() {
    let ours = FRONT_ENDS.iter().flat_map(|front_end| front_end.vocabulary.extensions);
    assert_eq!(FxHashSet::from_iter(ours), FxHashSet::from_iter(crate::source::EXTENSIONS));
}
