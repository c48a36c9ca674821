//! Decoded text that arrives on demand from the keyboard or a file.

use std::io::{self, ErrorKind, Read};

use super::decode::Decoder;

const CHUNK_SIZE: usize = 32 << 10;

pub(super) struct Reader {
    /// `None` once the whole text is held, so that it can be edited.
    source: Option<Box<dyn Read + Send>>,
    decoder: Decoder,
    text: String,
    /// Where the unread part of `text` begins.
    position: usize,
}

impl Reader {
    pub fn new(source: Box<dyn Read + Send>) -> Self {
        Self { source: Some(source), decoder: Decoder::default(), text: String::new(), position: 0 }
    }

    /// Reads all of `source` at once, and keeps the text even after it has been taken.
    pub fn whole(source: Box<dyn Read + Send>) -> io::Result<Self> {
        let mut reader = Self::new(source);
        while reader.fetch()? {}
        reader.source = None;
        Ok(reader)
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
        if self.text.len() + new.len() > crate::system::heap_limit() / 4 || self.text.try_reserve(new.len()).is_err() {
            return Err(ErrorKind::FileTooLarge.into());
        }
        let old_length: usize =
            self.text[self.position..].chars().zip(new.chars()).map(|(old, _)| old.len_utf8()).sum();
        self.text.replace_range(self.position..self.position + old_length, new);
        self.skip(new.len());
        Ok(())
    }

    /// Waits for more text, and tells whether there was any. The end is not final, since a file may grow.
    pub fn fetch(&mut self) -> io::Result<bool> {
        let Some(source) = &mut self.source else { return Ok(false) };
        self.text.drain(..std::mem::take(&mut self.position));
        let known = self.text.len();
        let mut chunk = [0; CHUNK_SIZE];
        let mut waiting = 0;
        loop {
            let length = match source.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => result?,
            };
            waiting += length;
            // A line without end must not take the machine's memory. A byte decodes to at most three.
            let is_long = known + waiting > 16 * CHUNK_SIZE;
            if is_long && known + 3 * waiting > crate::system::heap_limit() / 2 {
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
