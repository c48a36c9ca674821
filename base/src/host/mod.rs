//! The one way to everything outside the compiler and the program: the console, files, settings, time, chance
//! and memory.
//!
//! The runtime has a host for the operating system. [`MemoryHost`] needs none. It serves the tests, and holds the
//! files in a browser.

mod memory;
mod path;

pub use memory::MemoryHost;
pub use path::{locate, normalised, readable_name};

use std::ffi::OsString;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{error, fmt};

use crate::drawing::Sheet;
use crate::message::{Language, Report};
use crate::source::SourceFile;

pub trait Host: Send + Sync {
    fn console(&self) -> &dyn Console;

    fn files(&self) -> &dyn FileSystem;

    /// Whether the program is being marked. It may then open files only inside the current folder and make only a few,
    /// and its waits take no time.
    fn is_confined(&self) -> bool {
        false
    }

    /// What the user has chosen under a name such as `IRCE_MAP`. On a computer it is an environment variable.
    fn setting(&self, name: &str) -> Option<OsString>;

    /// The time since the host was made. It never goes back.
    fn clock(&self) -> Duration;

    /// A number that differs from run to run, to seed a program's random numbers.
    fn entropy(&self) -> u64;

    /// How many bytes a program's values may take.
    fn heap_limit(&self) -> usize;

    /// How many bytes a program's calls may take, up to `wish`.
    fn stack_limit(&self, wish: usize) -> usize;
}

/// The keyboard, the screen and the place for messages.
pub trait Console: Send + Sync {
    /// Takes bytes that have been typed, and gives how many; 0 means that the input has ended.
    ///
    /// It never waits. If nothing has been typed yet, it fails with [`io::ErrorKind::WouldBlock`].
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize>;

    /// Shows whole characters in UTF-8.
    fn write(&self, bytes: &[u8]) -> io::Result<()>;

    fn buffering(&self) -> Buffering;

    /// Shows a warning or a run-time error about these files. The output before it has been written.
    fn report(&self, report: &Report, files: &[SourceFile], language: Language);

    /// Shows a line that is neither output nor a complaint, such as where a drawing was saved.
    fn inform(&self, _line: &str) {}

    /// The next key that was pressed. It never waits.
    fn key(&self) -> Key {
        Key::FromInput
    }

    /// Undoes whatever was changed to hear single keys.
    fn release_keys(&self) {}

    /// `None` if there is nothing to draw on, so that a drawing is saved as a file.
    fn sheet(&self) -> Option<&dyn Sheet> {
        None
    }
}

pub enum Key {
    /// By the name that `tuş` gives it.
    Pressed(String),
    None,
    /// Nobody is at this console, so the characters of its input stand for keys.
    FromInput,
}

/// How long output may be held back before it is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    /// Until the buffer is full.
    Full,
    /// Until a line is complete.
    Line,
    None,
}

pub trait FileSystem {
    /// A folder is refused with [`io::ErrorKind::IsADirectory`].
    fn open(&self, path: &Path, mode: OpenMode) -> io::Result<Box<dyn File>>;

    /// `None` if nothing has this name.
    fn kind(&self, path: &Path) -> Option<FileKind>;

    /// The names in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>>;

    /// The one name that all paths to an existing file or folder share, whatever links and `..` parts they go through.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf>;

    fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Some(FileKind::File)
    }

    fn is_folder(&self, path: &Path) -> bool {
        self.kind(path) == Some(FileKind::Folder)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OpenMode {
    Read,
    /// Makes the file, or empties it.
    Write,
    /// Makes the file if it is missing. Every write goes to its end.
    Append,
    /// Reads and writes a file that exists.
    Update,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    File,
    Folder,
    /// A pipe, a device or a broken link.
    Other,
}

pub trait File: Read + Write + Seek + Send {
    /// In bytes. A pipe or a device has none.
    fn length(&self) -> io::Result<u64>;

    fn set_length(&mut self, length: u64) -> io::Result<()>;
}

/// Why a [`FileSystem`] refuses to open one more file. [`io::ErrorKind`] has no kind for this.
#[derive(Debug)]
pub struct TooManyOpenFiles;

impl fmt::Display for TooManyOpenFiles {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("too many open files")
    }
}

impl error::Error for TooManyOpenFiles {}
