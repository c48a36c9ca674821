//! Source files and places in them.

use serde::{Deserialize, Serialize};

/// A range of bytes in the decoded text of one of a program's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    /// An index into the program's list of [`SourceFile`]s.
    pub file: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Stands for the text of the library functions that are written in TPD. It is in no list of files, and no message
    /// shows it: whatever happens there is reported at the program's call of the library.
    pub const LIBRARY_FILE: u32 = u32::MAX;

    pub fn is_in_library(self) -> bool {
        self.file == Self::LIBRARY_FILE
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A decoded file: its text is in NFC and its lines end in `\n`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceFile {
    /// The path as the user wrote it.
    pub name: String,
    pub text: String,
}

impl SourceFile {
    /// The line and the column of a byte offset, both counted from 1. Columns count characters.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let before = &self.text[..self.text.floor_char_boundary(offset as usize)];
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        (before.bytes().filter(|&byte| byte == b'\n').count() + 1, before[line_start..].chars().count() + 1)
    }
}
