//! Decoded text that arrives on demand from the keyboard or a file.

use std::io::{self, ErrorKind, Read};

use crate::decode::Decoder;

const CHUNK_SIZE: usize = 32 << 10;

pub(super) struct Reader {
    /// `None` once the whole text is held, so that it can be edited.
    source: Option<Box<dyn Read + Send>>,
    decoder: Decoder,
    text: String,
    /// Where the unread part of `text` begins.
    position: usize,
    /// How many bytes the program's values may take.
    heap_limit: usize,
    /// What was being measured when the keyboard ran dry, so that the next try need not go over a long line again.
    bookmark: Option<Bookmark>,
}

/// A kind of character that the scanner passes over as far as it goes on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Run {
    Line,
    Word,
    Blanks,
    BlanksInLine,
}

/// The unread text is known to have a run of this kind from `start` to `end`.
#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    pub run: Run,
    pub start: usize,
    pub end: usize,
}

impl Reader {
    pub fn new(source: Box<dyn Read + Send>, heap_limit: usize) -> Self {
        Self { source: Some(source), ..Self::empty(heap_limit) }
    }

    fn empty(heap_limit: usize) -> Self {
        Self { source: None, decoder: Decoder::default(), text: String::new(), position: 0, heap_limit, bookmark: None }
    }

    /// Reads all of `source` at once, and keeps the text even after it has been taken.
    pub fn whole(source: &mut dyn Read, heap_limit: usize) -> io::Result<Self> {
        let mut reader = Self::empty(heap_limit);
        while reader.fetch_from(source)? {}
        Ok(reader)
    }

    /// Holds only until some of the text is taken.
    pub fn set_bookmark(&mut self, bookmark: Bookmark) {
        self.bookmark = Some(bookmark);
    }

    /// How far this run is known to go.
    #[inline]
    pub fn known_end(&self, run: Run, start: usize) -> usize {
        let fits = |mark: &Bookmark| self.position == 0 && mark.run == run && mark.start == start;
        self.bookmark.filter(fits).map_or(start, |mark| mark.end)
    }

    pub fn held(&self) -> &str {
        &self.text
    }

    #[inline]
    pub fn unread(&self) -> &[u8] {
        &self.text.as_bytes()[self.position..]
    }

    /// The character that begins `offset` bytes into the unread text.
    pub fn character_at(&self, offset: usize) -> Option<char> {
        self.text[self.position + offset..].chars().next()
    }

    /// The first bytes of the unread text, which stay unread.
    pub fn look_at(&self, length: usize) -> &str {
        &self.text[self.position..][..length]
    }

    #[inline]
    pub fn skip(&mut self, length: usize) {
        self.position += length;
    }

    pub fn take(&mut self, length: usize) -> &str {
        self.skip(length);
        &self.text[self.position - length..self.position]
    }

    /// Replaces as many unread characters as `new` has, and moves past them.
    pub fn overwrite(&mut self, new: &str) -> io::Result<()> {
        // The whole text is in memory, so writing without end must stop before the machine's runs out.
        if self.text.len() + new.len() > self.heap_limit / 4 || self.text.try_reserve(new.len()).is_err() {
            return Err(ErrorKind::FileTooLarge.into());
        }
        let old_length: usize =
            self.text[self.position..].chars().zip(new.chars()).map(|(old, _)| old.len_utf8()).sum();
        self.text.replace_range(self.position..self.position + old_length, new);
        self.skip(new.len());
        Ok(())
    }

    /// Adds more text, and tells whether there was any. The end is not final, since a file may grow.
    pub fn fetch(&mut self) -> io::Result<bool> {
        let Some(mut source) = self.source.take() else { return Ok(false) };
        self.text.drain(..std::mem::take(&mut self.position));
        self.bookmark = None;
        let outcome = self.fetch_from(&mut source);
        self.source = Some(source);
        outcome
    }

    fn fetch_from(&mut self, source: &mut dyn Read) -> io::Result<bool> {
        let known = self.text.len();
        let mut chunk = [0; CHUNK_SIZE];
        loop {
            let length = match source.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => result?,
            };
            let waiting = self.decoder.held_back() + length;
            // A line without end must not take the machine's memory. A byte decodes to at most three.
            let is_long = known + waiting > 16 * CHUNK_SIZE;
            if is_long && known + 3 * waiting > self.heap_limit / 2 {
                return Err(ErrorKind::OutOfMemory.into());
            }
            self.text.try_reserve(3 * waiting)?;
            self.decoder.feed(&chunk[..length], length == 0, &mut self.text);
            if length == 0 || self.text.len() > known {
                return Ok(self.text.len() > known);
            }
        }
    }
}
