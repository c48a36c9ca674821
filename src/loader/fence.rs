//! Keeps the files that a program under marking uses within its own folder and that of the cases.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use tpd_base::host::{File, FileKind, FileSystem, OpenMode, locate};

use super::identity;
use crate::{lang, source};

/// A file system in which no other files exist. Paths are judged after following links.
pub struct Fence<'a> {
    disk: &'a dyn FileSystem,
    /// The program's own file, which may be a link to anywhere.
    program: &'a Path,
    folder: PathBuf,
    cases: PathBuf,
}

impl<'a> Fence<'a> {
    pub fn new(disk: &'a dyn FileSystem, program: &'a Path, cases: &Path) -> Self {
        let folder = identity(disk, program.parent().unwrap_or(Path::new("")));
        Self { disk, program, folder, cases: identity(disk, cases) }
    }

    /// The file that `path` may reach. One that the program's folder lacks is looked for among the cases.
    fn admitted(&self, path: &Path) -> io::Result<PathBuf> {
        if path == self.program || self.disk.is_folder(path) {
            return Ok(path.to_owned());
        }
        let real = self.disk.real_path(path).or_else(|missing| {
            let relative = path.strip_prefix(self.program.parent().unwrap_or(Path::new(""))).map_err(|_| missing)?;
            self.disk.real_path(&locate(self.disk, &self.cases.join(relative)))
        })?;
        // A whole program among the cases is most likely the teacher's solution.
        let is_library = || {
            self.disk.is_file(&real)
                && source::read_with_bytes(self.disk, &real).is_ok_and(|(file, _)| lang::is_library(&file))
        };
        let is_among_cases = real.starts_with(&self.cases) && !self.folder.starts_with(&self.cases);
        let is_admitted = if is_among_cases { is_library() } else { real.starts_with(&self.folder) };
        if is_admitted { Ok(real) } else { Err(io::ErrorKind::NotFound.into()) }
    }
}

impl FileSystem for Fence<'_> {
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>> {
        self.disk.open(&self.admitted(path)?, mode)
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        self.disk.kind(&self.admitted(path).ok()?)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.disk.list(folder)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.disk.real_path(&self.admitted(path)?)
    }
}
