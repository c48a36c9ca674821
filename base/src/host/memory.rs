//! A host that keeps its console, files, settings and clock in memory.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ffi::OsString;
use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::{Buffering, Console, File, FileKind, FileSystem, Host, OpenMode, normalised};
use crate::message::{Language, Report};
use crate::source::SourceFile;

/// For values, and as much again for calls.
const MEMORY: usize = 256 << 20;

#[derive(Default)]
pub struct MemoryHost(Mutex<State>);

#[derive(Default)]
struct State {
    typed: VecDeque<u8>,
    has_input_ended: bool,
    screen: Vec<u8>,
    reports: Vec<Report>,
    /// A folder exists as long as a file lies in it.
    files: BTreeMap<PathBuf, Contents>,
    settings: BTreeMap<String, OsString>,
    clock: Duration,
}

/// The bytes of a file, which all its openings share.
type Contents = Arc<Mutex<Vec<u8>>>;

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl MemoryHost {
    pub fn type_in(&self, bytes: impl AsRef<[u8]>) {
        lock(&self.0).typed.extend(bytes.as_ref());
    }

    /// From now on a program that has read all that was typed finds the end, and does not wait for more.
    pub fn end_input(&self) {
        lock(&self.0).has_input_ended = true;
    }

    /// All that has been written to the screen.
    pub fn screen(&self) -> String {
        String::from_utf8_lossy(&lock(&self.0).screen).into_owned()
    }

    pub fn reports(&self) -> Vec<Report> {
        lock(&self.0).reports.clone()
    }

    pub fn put_file(&self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) {
        lock(&self.0).files.insert(normalised(path.as_ref()), Arc::new(Mutex::new(bytes.into())));
    }

    pub fn remove_file(&self, path: impl AsRef<Path>) {
        lock(&self.0).files.remove(&normalised(path.as_ref()));
    }

    pub fn file(&self, path: impl AsRef<Path>) -> Option<Vec<u8>> {
        lock(&self.0).files.get(&normalised(path.as_ref())).map(|contents| lock(contents).clone())
    }

    pub fn set(&self, name: &str, value: impl Into<OsString>) {
        lock(&self.0).settings.insert(name.to_owned(), value.into());
    }

    /// Nothing else moves the clock.
    pub fn pass_time(&self, time: Duration) {
        lock(&self.0).clock += time;
    }
}

impl Host for MemoryHost {
    fn console(&self) -> &dyn Console {
        self
    }

    fn files(&self) -> &dyn FileSystem {
        self
    }

    fn setting(&self, name: &str) -> Option<OsString> {
        lock(&self.0).settings.get(name).cloned()
    }

    fn clock(&self) -> Duration {
        lock(&self.0).clock
    }

    /// Like everything about this host, it is the same every time.
    fn entropy(&self) -> u64 {
        0
    }

    fn heap_limit(&self) -> usize {
        MEMORY
    }

    fn stack_limit(&self, wish: usize) -> usize {
        wish.min(MEMORY)
    }
}

impl Console for MemoryHost {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut state = lock(&self.0);
        if state.typed.is_empty() && !state.has_input_ended {
            return Err(ErrorKind::WouldBlock.into());
        }
        state.typed.read(buffer)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        lock(&self.0).screen.write_all(bytes)
    }

    fn buffering(&self) -> Buffering {
        Buffering::Full
    }

    fn report(&self, report: &Report, _: &[SourceFile], _: Language) {
        lock(&self.0).reports.push(report.clone());
    }
}

impl FileSystem for MemoryHost {
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>> {
        let path = normalised(path);
        let may_create = matches!(mode, OpenMode::Write | OpenMode::Append)
            && path.parent().is_some_and(|folder| self.kind(folder) == Some(FileKind::Folder));
        match self.kind(&path) {
            Some(FileKind::Folder) => return Err(ErrorKind::IsADirectory.into()),
            None if !may_create => return Err(ErrorKind::NotFound.into()),
            _ => {}
        }
        let contents = lock(&self.0).files.entry(path).or_default().clone();
        if mode == OpenMode::Write {
            lock(&contents).clear();
        }
        Ok(Box::new(OpenFile { contents, position: 0, mode }))
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        let (path, state) = (normalised(path), lock(&self.0));
        if state.files.contains_key(&path) {
            return Some(FileKind::File);
        }
        (path.file_name().is_none() || state.files.keys().any(|file| file.starts_with(&path)))
            .then_some(FileKind::Folder)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        if self.kind(folder) != Some(FileKind::Folder) {
            return Err(ErrorKind::NotFound.into());
        }
        let (folder, state) = (normalised(folder), lock(&self.0));
        let names = state.files.keys().filter_map(|file| file.strip_prefix(&folder).ok()?.iter().next());
        Ok(names.collect::<BTreeSet<_>>().into_iter().map(OsString::from).collect())
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.kind(path).map(|_| normalised(path)).ok_or(ErrorKind::NotFound.into())
    }
}

struct OpenFile {
    contents: Contents,
    position: u64,
    mode: OpenMode,
}

impl OpenFile {
    fn at_position<T>(&mut self, work: impl FnOnce(&mut Cursor<&mut Vec<u8>>) -> T) -> T {
        let mut contents = lock(&self.contents);
        let mut cursor = Cursor::new(&mut *contents);
        cursor.set_position(self.position);
        let result = work(&mut cursor);
        self.position = cursor.position();
        result
    }
}

impl Read for OpenFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.at_position(|cursor| cursor.read(buffer))
    }
}

impl Write for OpenFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.mode {
            OpenMode::Read => return Err(ErrorKind::PermissionDenied.into()),
            OpenMode::Append => self.position = self.length()?,
            OpenMode::Write | OpenMode::Update => {}
        }
        self.at_position(|cursor| cursor.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for OpenFile {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.at_position(|cursor| cursor.seek(target))
    }
}

impl File for OpenFile {
    fn length(&self) -> io::Result<u64> {
        Ok(lock(&self.contents).len() as u64)
    }

    fn set_length(&mut self, length: u64) -> io::Result<()> {
        lock(&self.contents).resize(usize::try_from(length).map_err(|_| ErrorKind::FileTooLarge)?, 0);
        Ok(())
    }
}
