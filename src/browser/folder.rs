//! The user's files, in memory. It notes which ones a program changes, and limits how much it can add.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex};

use tpd_base::host::{File, FileKind, FileSystem, MemoryHost, OpenMode, normalised};

use super::lock;

/// How many bytes a run may add to the files. Beyond that, the disk is full.
const ROOM: u64 = 16 << 20;
/// What a file takes of that room even while it is empty, so that their number has a limit too.
const FILE_OVERHEAD: u64 = 16 << 10;

/// Its copies share the files.
#[derive(Clone, Default)]
pub struct Folder {
    memory: Arc<MemoryHost>,
    ledger: Arc<Mutex<Ledger>>,
}

#[derive(Default)]
struct Ledger {
    changed: BTreeSet<PathBuf>,
    added: u64,
    freed: u64,
}

impl Ledger {
    /// Notes that a file is about to change, and to go from one size to another.
    fn record(&mut self, path: &Path, old_size: u64, new_size: u64) -> io::Result<()> {
        let growth = new_size.saturating_sub(old_size);
        if self.added.saturating_add(growth) > ROOM + self.freed {
            return Err(ErrorKind::StorageFull.into());
        }
        self.added += growth;
        self.freed += old_size.saturating_sub(new_size);
        self.changed.insert(path.to_owned());
        Ok(())
    }
}

impl Folder {
    /// Takes a file from the page, which is no change to report.
    pub fn put(&self, path: &str, bytes: impl Into<Vec<u8>>) {
        self.memory.put_file(path, bytes);
    }

    pub fn remove(&self, path: &str) {
        self.memory.remove_file(path);
    }

    pub(super) fn has_changes(&self) -> bool {
        !lock(&self.ledger).changed.is_empty()
    }

    /// Gives `save` the path and the text of each file that has been written since the last call.
    pub(super) fn take_changes(&self, save: impl Fn(&str, &str)) {
        for path in std::mem::take(&mut lock(&self.ledger).changed) {
            save(&path.to_string_lossy(), &String::from_utf8_lossy(&self.memory.file(&path).unwrap_or_default()));
        }
    }

    /// Refuses a file that cannot be made, and otherwise pays for it.
    fn admit_new(&self, path: &Path) -> io::Result<()> {
        if !path.parent().is_some_and(|folder| self.is_folder(folder)) {
            return Err(ErrorKind::NotFound.into());
        }
        // The page has no place for a file outside its folder.
        if !path.components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        lock(&self.ledger).record(path, 0, FILE_OVERHEAD)
    }
}

impl FileSystem for Folder {
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>> {
        let path = normalised(path);
        match (mode, self.kind(&path)) {
            (OpenMode::Read, _) => return self.memory.open(&path, mode),
            (OpenMode::Write | OpenMode::Append, None) => self.admit_new(&path)?,
            (OpenMode::Write, Some(FileKind::File)) => {
                let emptied = self.memory.open(&path, OpenMode::Read)?.length()?;
                lock(&self.ledger).record(&path, emptied, 0)?;
            }
            _ => {}
        }
        Ok(Box::new(WatchedFile { file: self.memory.open(&path, mode)?, path, mode, ledger: self.ledger.clone() }))
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        self.memory.kind(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.memory.list(folder)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.memory.real_path(path)
    }
}

/// A file that is open for writing.
struct WatchedFile {
    file: Box<dyn File>,
    path: PathBuf,
    mode: OpenMode,
    ledger: Arc<Mutex<Ledger>>,
}

impl Read for WatchedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read(buffer)
    }
}

impl Write for WatchedFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let length = self.length()?;
        let start = if self.mode == OpenMode::Append { length } else { self.stream_position()? };
        lock(&self.ledger).record(&self.path, length, length.max(start + bytes.len() as u64))?;
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Seek for WatchedFile {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.file.seek(target)
    }
}

impl File for WatchedFile {
    fn length(&self) -> io::Result<u64> {
        self.file.length()
    }

    fn set_length(&mut self, length: u64) -> io::Result<()> {
        lock(&self.ledger).record(&self.path, self.length()?, length)?;
        self.file.set_length(length)
    }
}
