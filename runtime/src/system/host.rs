//! The host that is this computer: its disk, its environment variables, its clock and its memory.

use std::ffi::OsString;
use std::fs::{self, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use tpd_base::host::{self, Console, File, FileKind, FileSystem, Host, OpenMode, TooManyOpenFiles};
use tpd_base::io::Wait;

use super::console::{BlockingConsole, StandardConsole};

pub struct SystemHost {
    console: Box<dyn BlockingConsole>,
    started: Instant,
    is_confined: bool,
    /// The settings that hold where no environment variable does.
    defaults: Vec<(&'static str, OsString)>,
}

impl SystemHost {
    /// With the standard streams of the process as its console.
    pub fn standard() -> Arc<Self> {
        Self::with_console(StandardConsole::open())
    }

    /// For a program that runs inside a tool, such as the IDE.
    pub fn with_console(console: impl BlockingConsole + 'static) -> Arc<Self> {
        Self::with_defaults(console, Vec::new())
    }

    /// The same with a value for some settings, in case the user has chosen none.
    pub fn with_defaults(
        console: impl BlockingConsole + 'static,
        defaults: Vec<(&'static str, OsString)>,
    ) -> Arc<Self> {
        Arc::new(Self { console: Box::new(console), started: Instant::now(), is_confined: false, defaults })
    }

    /// The same for a program that is being marked.
    pub fn confined(console: impl BlockingConsole + 'static) -> Arc<Self> {
        Arc::new(Self { console: Box::new(console), started: Instant::now(), is_confined: true, defaults: Vec::new() })
    }

    pub fn wait(&self, wait: Wait) {
        self.console.wait(wait);
    }

    pub fn exiting(&self, status: u8) {
        self.console.exiting(status);
    }
}

impl Host for SystemHost {
    fn console(&self) -> &dyn Console {
        &*self.console
    }

    fn files(&self) -> &dyn FileSystem {
        &Disk
    }

    fn is_confined(&self) -> bool {
        self.is_confined
    }

    fn setting(&self, name: &str) -> Option<OsString> {
        let default = || self.defaults.iter().find(|(known, _)| *known == name).map(|(_, value)| value.clone());
        std::env::var_os(name).or_else(default)
    }

    fn clock(&self) -> Duration {
        self.started.elapsed()
    }

    /// The standard library asks the system for the keys of its hash tables.
    fn entropy(&self) -> u64 {
        RandomState::new().hash_one(self.started)
    }

    fn heap_limit(&self) -> usize {
        super::heap_limit()
    }

    fn stack_limit(&self, wish: usize) -> usize {
        super::stack_limit(wish)
    }
}

/// The files of this computer.
pub struct Disk;

/// [`host::locate`] on the disk.
pub fn locate(path: &Path) -> PathBuf {
    host::locate(&Disk, path)
}

impl FileSystem for Disk {
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>> {
        let mut options = OpenOptions::new();
        match mode {
            OpenMode::Read => options.read(true),
            OpenMode::Write => options.write(true).create(true).truncate(true),
            OpenMode::Append => options.append(true).create(true),
            OpenMode::Update => options.read(true).write(true),
        };
        let file = options.open(path).map_err(|error| match super::is_too_many_files(&error) {
            true => io::Error::other(TooManyOpenFiles),
            false => error,
        })?;
        if file.metadata()?.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { Ok(Box::new(DiskFile(file))) }
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        match fs::metadata(path) {
            Ok(metadata) if metadata.is_file() => Some(FileKind::File),
            Ok(metadata) if metadata.is_dir() => Some(FileKind::Folder),
            _ => fs::symlink_metadata(path).ok().map(|_| FileKind::Other),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        Ok(fs::read_dir(folder)?.flatten().map(|entry| entry.file_name()).collect())
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        fs::canonicalize(path)
    }
}

struct DiskFile(fs::File);

impl File for DiskFile {
    fn length(&self) -> io::Result<u64> {
        Ok(self.0.metadata()?.len())
    }

    fn set_length(&mut self, length: u64) -> io::Result<()> {
        self.0.set_len(length)
    }
}

impl Read for DiskFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Write for DiskFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

impl Seek for DiskFile {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.0.seek(target)
    }
}
