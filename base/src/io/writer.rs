//! Buffered output to the screen or a file.

use std::io::{self, Write};

use encoding_rs::{Encoding, UTF_16LE};

use crate::host::Buffering;

const BUFFER_SIZE: usize = 32 << 10;

pub(super) struct Writer {
    sink: Box<dyn Write + Send>,
    buffer: Vec<u8>,
    buffering: Buffering,
    /// Set when adding to a file that is in UTF-16, which UTF-8 would spoil.
    utf16: Option<&'static Encoding>,
}

impl Writer {
    pub fn new(sink: Box<dyn Write + Send>, buffering: Buffering, utf16: Option<&'static Encoding>) -> Self {
        Self { sink, buffer: Vec::new(), buffering, utf16 }
    }

    #[inline]
    pub fn write(&mut self, text: &str) -> io::Result<()> {
        match text.as_bytes() {
            &[byte] if self.utf16.is_none() => self.buffer.push(byte),
            bytes if self.utf16.is_none() && bytes.len() < BUFFER_SIZE => self.buffer.extend_from_slice(bytes),
            _ => self.write_in_pieces(text)?,
        }
        let is_due = match self.buffering {
            Buffering::Full => false,
            Buffering::Line => text.contains('\n'),
            Buffering::None => true,
        };
        if is_due || self.buffer.len() >= BUFFER_SIZE {
            self.flush()?;
        }
        Ok(())
    }

    #[cold]
    fn write_in_pieces(&mut self, text: &str) -> io::Result<()> {
        let Some(encoding) = self.utf16 else {
            self.flush()?;
            return self.sink.write_all(text.as_bytes()).and_then(|()| self.sink.flush());
        };
        let bytes = if encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        self.buffer.extend(text.encode_utf16().flat_map(bytes));
        Ok(())
    }

    /// What could not be written is dropped, so that one failure is reported once.
    pub fn flush(&mut self) -> io::Result<()> {
        if self.buffer.is_empty() {
            return Ok(());
        }
        let result = self.sink.write_all(&self.buffer).and_then(|()| self.sink.flush());
        self.buffer.clear();
        result
    }
}
