//! The front ends. Each turns the decoded text of one language into the checked tree.

pub mod chart;
mod common;
mod irce;
pub mod outline;
mod tpd;
mod tpl;
mod tupdil;
pub mod vocabulary;
mod volcan;

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::path::Path;

use tpd_base::source::SourceFile;

use self::chart::{Chart, Charter, Obstacle};
#[cfg(target_family = "wasm")]
pub use self::common::parsing::DEEPEST_NESTING;
pub use self::common::spelling::{fold as in_lower_case, plain as without_turkish_letters};
pub use self::tpd::dialogue::Dialogue;
use self::vocabulary::Vocabulary;
use crate::diagnostic::Diagnostic;
use crate::tree::{Notation, Program};

/// The first also takes the files whose extension is unknown.
const FRONT_ENDS: &[FrontEnd] =
    &[tpd::FRONT_END, tupdil::FRONT_END, tpl::FRONT_END, volcan::FRONT_END, irce::FRONT_END];

struct FrontEnd {
    vocabulary: &'static Vocabulary,
    /// Takes at least one file.
    check: fn(&[SourceFile], &Aliases) -> Checked,
    /// Gives the paths, as written, of the files that one asks for. `None` if a program is always one file.
    includes: Option<fn(&SourceFile) -> Vec<String>>,
    /// `None` unless a user names several files to make one program.
    parts: Option<Parts>,
    format: Option<fn(&str) -> Option<String>>,
    chart: Option<Charter>,
}

/// How the files of one program belong together.
struct Parts {
    is_marked_as_main: fn(&SourceFile) -> bool,
    /// The extension of the files that hold only declarations, for other files to load.
    declaration_extension: &'static str,
}

/// The further names by which the files of a program ask for one another, each with the position of the file it means.
/// If `a.bashy` is also asked for as `../kod/a.bashy`, it is among the files once, and its second name is here.
pub type Aliases = BTreeMap<String, usize>;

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
    check_with_aliases(files, &Aliases::new())
}

/// The same for files that the loader has gathered.
pub fn check_with_aliases(files: &[SourceFile], aliases: &Aliases) -> Checked {
    (front_end(&files[0]).check)(files, aliases)
}

/// The extensions of the source files of every language.
pub fn extensions() -> Vec<&'static str> {
    FRONT_ENDS.iter().flat_map(|front_end| front_end.vocabulary.extensions).copied().collect()
}

/// Whether the name of `path` marks it as a program.
pub fn has_source_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| FRONT_ENDS.iter().any(|front_end| front_end.has_extension(extension)))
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

/// Whether the file is in TPD, where any program can be used by another.
pub fn has_modules(path: &Path) -> bool {
    front_end_at(path).vocabulary.extensions == tpd::FRONT_END.vocabulary.extensions
}

/// Whether it is such a file, and has no `başla`, so that it can only be used.
pub fn is_library(file: &SourceFile) -> bool {
    has_modules(Path::new(&file.name)) && !tpd::has_begin(&file.text)
}

/// The names of the files that this one asks for.
pub fn included_by(file: &SourceFile) -> Vec<String> {
    let written = front_end(file).includes.into_iter().flat_map(|includes| includes(file));
    written.map(|written| included_name(file, &written)).collect()
}

/// The path of the file that `includer` asks for: what is `written` starts from the includer's own folder.
fn included_name(includer: &SourceFile, written: &str) -> String {
    let folder = Path::new(&includer.name).parent().unwrap_or(Path::new(""));
    folder.join(written.replace('\\', "/")).display().to_string()
}

/// The position among `files` of the one that `includer` asks for. `None` if it could not be loaded.
fn find_included(files: &[SourceFile], aliases: &Aliases, includer: &SourceFile, written: &str) -> Option<usize> {
    let name = included_name(includer, written);
    aliases.get(&name).copied().or_else(|| files.iter().position(|file| file.name == name))
}

/// A file with an unknown extension has no formatter, since it may not be a program at all.
pub fn has_formatter(file: &SourceFile) -> bool {
    let (front_end, extension) = (front_end(file), Path::new(&file.name).extension());
    front_end.format.is_some() && extension.is_none_or(|extension| front_end.has_extension(extension))
}

/// The text in the standard layout; `None` if it has a syntax error or no formatter. It needs a large stack too.
pub fn format(file: &SourceFile) -> Option<String> {
    front_end(file).format.filter(|_| has_formatter(file))?(&file.text)
}

/// The flowchart of the function at an offset. It needs a large stack too.
pub fn chart_at(file: &SourceFile, offset: u32) -> Result<Chart, Obstacle> {
    front_end(file).chart.ok_or(Obstacle::Unsupported)?(&file.text, offset)
}

/// What an editor needs to know of the file's language.
pub fn vocabulary(file: &SourceFile) -> &'static Vocabulary {
    front_end(file).vocabulary
}
