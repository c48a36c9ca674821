//! Where the product of a build goes, and writing it there without harming what was there before.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tpd_base::host::readable_name;
use tpd_base::io::reason;
use tpd_runtime::system::{Access, is_same_file, locate};

use super::messages::Problem;
use crate::lang::has_source_extension;
use crate::saving::draft;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Emit {
    Executable,
    Ir,
    Clif,
    Assembly,
    Object,
    /// The static library that an object is linked with. It is the same for every program.
    Runtime,
}

const RUNTIME_NAME: &str = "libtpd_runtime.a";
/// Links can form a circle.
const LONGEST_CHAIN_OF_LINKS: usize = 40;

pub enum Output {
    Screen,
    File { path: PathBuf, is_executable: bool },
}

impl Output {
    /// The file that was `requested`, or else the usual place for this product of `source`. The runtime needs none.
    pub fn choose(requested: Option<&Path>, emit: Emit, source: Option<&Path>) -> Result<Self, Problem> {
        let stem = Path::new(source.and_then(Path::file_stem).unwrap_or_default());
        let path = match (requested, emit) {
            (Some(path), _) => path.to_owned(),
            (None, Emit::Executable) => stem.to_owned(),
            (None, Emit::Object) => stem.with_added_extension("o"),
            (None, Emit::Runtime) => RUNTIME_NAME.into(),
            (None, Emit::Ir | Emit::Clif | Emit::Assembly) => return Ok(Self::Screen),
        };
        if path.is_dir() {
            return Err(Problem::OutputIsFolder { path: readable_name(path) });
        }
        if would_replace_source(&path, source) {
            return Err(Problem::OutputIsSource { path: readable_name(path) });
        }
        Ok(Self::File { path, is_executable: emit == Emit::Executable })
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Problem> {
        match self {
            Self::Screen => printed(io::stdout().write_all(bytes).and_then(|()| io::stdout().flush())),
            Self::File { path, is_executable } => replace(path, bytes, *is_executable)
                .map_err(|error| Problem::Unwritable { path: readable_name(path), reason: reason(&error) }),
        }
    }
}

/// The outcome of writing to standard output. A reader that has seen enough, like `head`, is no failure.
pub fn printed(outcome: io::Result<()>) -> Result<(), Problem> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Problem::Unprintable { reason: reason(&error) }),
        _ => Ok(()),
    }
}

/// Whether `path` is `source` under any name, or has the name of a program.
fn would_replace_source(path: &Path, source: Option<&Path>) -> bool {
    has_source_extension(path)
        || has_source_extension(&behind_links(path))
        || source.is_some_and(|source| is_same_file(path, &locate(source)))
}

/// Fails as [`replace`] would for want of a folder or of permission, and changes nothing.
pub fn probe(path: &Path) -> io::Result<()> {
    match fs::metadata(path) {
        Ok(existing) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
        Ok(existing) if !existing.is_file() => Ok(()),
        _ => draft(&behind_links(path), &[], Access::Private).map(drop),
    }
}

/// Gives `path` all of `bytes` or leaves it as it was.
pub fn replace(path: &Path, bytes: &[u8], is_executable: bool) -> io::Result<()> {
    // Renaming onto a device or a pipe, such as /dev/null, would put a plain file in its place.
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let path = behind_links(path);
    draft(&path, bytes, if is_executable { Access::Executable } else { Access::Ordinary })?.persist(&path)?;
    Ok(())
}

/// The file that `path` leads to, even if that does not exist yet. Writing there leaves the links as they are.
pub fn behind_links(path: &Path) -> PathBuf {
    let target = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), target).take(LONGEST_CHAIN_OF_LINKS);
    fs::canonicalize(path).ok().or_else(|| chain.last()).unwrap_or_default()
}
