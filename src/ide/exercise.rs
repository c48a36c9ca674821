//! Checks a student's solution of an exercise with the marker.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use tpd_base::host::{File, FileKind, FileSystem, OpenMode};
use tpd_base::message::Language;
use tpd_runtime::system::Disk;

use super::Shared;
use crate::course::{Assessment, Exercise, Solution};
use crate::drivers::supervisor;

/// Blocks until every case has run. The texts of the solution are decoded ones.
pub fn assess(exercise: &Exercise, solution: Solution, language: Language, shared: &Shared) -> io::Result<Assessment> {
    let program = exercise.load(solution, &Inside(shared.folder.path()));
    Ok(supervisor::mark(&[&program], &exercise.exam(language), &shared.compiler, || ())?.remove(0).into())
}

/// The disk, with paths that start from a folder.
struct Inside<'a>(&'a Path);

impl FileSystem for Inside<'_> {
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>> {
        Disk.open(&self.0.join(path), mode)
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        Disk.kind(&self.0.join(path))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        Disk.list(&self.0.join(folder))
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Disk.real_path(&self.0.join(path))
    }
}
