//! One opening of a file, or the screen together with the keyboard.

use std::io::{self, ErrorKind, Read, SeekFrom};
use std::path::Path;

use super::fault::{IoError, IoFault, reason};
use super::name::Name;
use super::reader::Reader;
use super::scanner::Scanner;
use super::writer::Writer;
use crate::decode::{SAMPLE_SIZE, recognise_utf16};
use crate::host::{Buffering, File, Host, OpenMode, locate};
use crate::shorten::quotable;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Read,
    /// Empties the file. If it `also_reads`, reading has a position of its own, which starts at the beginning.
    Write {
        also_reads: bool,
    },
    /// The same, but keeps what the file holds.
    Append {
        also_reads: bool,
    },
    /// Reading and writing share one position, and writing replaces the characters there.
    Edit,
}

impl Mode {
    fn parse(mode: &str) -> Option<Self> {
        let mode = mode.to_ascii_lowercase();
        Some(match mode.as_str() {
            "r" | "oku" => Self::Read,
            "w" | "yaz" | "w+" => Self::Write { also_reads: mode == "w+" },
            "a" | "ekle" | "a+" => Self::Append { also_reads: mode == "a+" },
            "r+" | "rw" => Self::Edit,
            _ => return None,
        })
    }
}

/// The only place where a program's paths reach the file system.
fn open_path(host: &dyn Host, path: &str, mode: Mode) -> io::Result<Box<dyn File>> {
    let mode = match mode {
        Mode::Read => OpenMode::Read,
        Mode::Write { .. } => OpenMode::Write,
        Mode::Append { .. } => OpenMode::Append,
        Mode::Edit => OpenMode::Update,
    };
    host.files().open(&locate(host.files(), Path::new(path)), mode)
}

enum Ends {
    Input(Reader),
    Output(Writer),
    Both(Reader, Writer),
    /// The text is edited in memory and saved whole, because a letter and its replacement may differ in size.
    Edited {
        text: Reader,
        file: Box<dyn File>,
        is_changed: bool,
    },
}

impl Ends {
    fn open(host: &dyn Host, path: &str, mode: Mode) -> io::Result<Self> {
        let (mut file, limit) = (open_path(host, path, mode)?, host.heap_limit());
        let also_reads = match mode {
            Mode::Read => return Ok(Self::Input(Reader::new(file, limit))),
            Mode::Edit => {
                return Ok(Self::Edited { text: Reader::whole(&mut file, limit)?, file, is_changed: false });
            }
            Mode::Write { also_reads } | Mode::Append { also_reads } => also_reads,
        };
        let mut start = Vec::new();
        if file.length()? > 0
            && let Ok(existing) = open_path(host, path, Mode::Read)
        {
            existing.take(SAMPLE_SIZE as u64).read_to_end(&mut start)?;
        }
        let writer = Writer::new(file, Buffering::Full, recognise_utf16(&start));
        if also_reads {
            Ok(Self::Both(Reader::new(open_path(host, path, Mode::Read)?, limit), writer))
        } else {
            Ok(Self::Output(writer))
        }
    }
}

pub(super) struct Channel {
    name: Name,
    ends: Ends,
}

impl Channel {
    pub fn console(keyboard: Reader, screen: Writer) -> Self {
        Self { name: Name::Console, ends: Ends::Both(keyboard, screen) }
    }

    pub fn open(host: &dyn Host, path: &str, mode: &str) -> Result<Self, IoFault> {
        let mode = Mode::parse(mode).ok_or_else(|| IoFault::UnknownMode { mode: quotable(mode, 40) })?;
        let ends = Ends::open(host, path, mode);
        let path = quotable(path, 200);
        match ends {
            Ok(ends) => Ok(Self { name: Name::Path(path), ends }),
            Err(error) if error.kind() == ErrorKind::NotFound && matches!(mode, Mode::Read | Mode::Edit) => {
                Err(IoFault::FileNotFound { path })
            }
            Err(error) => Err(IoFault::OpenFailed { path, reason: reason(&error) }),
        }
    }

    #[inline]
    pub fn scanner(&mut self) -> Result<Scanner<'_>, IoError> {
        let (reader, writer) = match &mut self.ends {
            Ends::Input(reader) | Ends::Edited { text: reader, .. } => (reader, None),
            Ends::Both(reader, writer) => (reader, Some(writer)),
            Ends::Output(_) => return Err(IoFault::NotOpenForReading { path: self.name.path() }.into()),
        };
        Ok(Scanner { name: &self.name, reader, writer, has_met_end: false })
    }

    #[inline]
    pub fn write(&mut self, new: &str) -> Result<(), IoError> {
        match &mut self.ends {
            Ends::Output(writer) | Ends::Both(_, writer) => {
                writer.write(new).map_err(|error| self.name.write_failed(error))
            }
            Ends::Edited { text, is_changed, .. } => {
                *is_changed = true;
                text.overwrite(new).map_err(|error| self.name.write_failed(error))
            }
            Ends::Input(_) => Err(IoFault::NotOpenForWriting { path: self.name.path() }.into()),
        }
    }

    pub fn flush(&mut self) -> Result<(), IoError> {
        let result = match &mut self.ends {
            Ends::Output(writer) | Ends::Both(_, writer) => writer.flush(),
            Ends::Edited { text, file, is_changed: is_changed @ true } => {
                *is_changed = false;
                save(&mut **file, text.held())
            }
            Ends::Input(_) | Ends::Edited { .. } => Ok(()),
        };
        result.map_err(|error| self.name.write_failed(error))
    }
}

/// Writes the part that needs new room first, and then over the old contents, so that a full disk leaves them whole.
fn save(file: &mut dyn File, text: &str) -> io::Result<()> {
    let old_length = file.seek(SeekFrom::End(0))?;
    let (within, beyond) = text.as_bytes().split_at(usize::try_from(old_length).unwrap_or(usize::MAX).min(text.len()));
    if let Err(error) = file.write_all(beyond) {
        return file.set_length(old_length).and(Err(error));
    }
    file.rewind()?;
    file.write_all(within)?;
    file.set_length(text.len() as u64)
}
