//! Turns bytes, as people save and type them, into text in NFC whose lines end in `\n`.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1254};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// How many bytes at the start of a stream are examined to recognise UTF-16.
pub(crate) const SAMPLE_SIZE: usize = 512;

/// Ctrl-Z, with which DOS editors and the `copy` command of Windows end a file.
const END_MARK: u8 = 0x1A;

/// Decodes UTF-8 or UTF-16, with or without a byte order mark, or Windows-1254.
pub fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    Decoder::default().feed(bytes, true, &mut text);
    text
}

/// The kind of UTF-16 that a stream beginning with these bytes is in, if any.
pub(crate) fn recognise_utf16(start: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        return [UTF_16LE, UTF_16BE].into_iter().find(|&wide| wide == encoding);
    }
    // The high byte of every Turkish letter is 0 or 1, and those two bytes appear in no other encoding of text.
    let (units, _) = start[..start.len().min(SAMPLE_SIZE)].as_chunks::<2>();
    let is_mostly_latin =
        |high: usize| 2 * units.iter().filter(|unit| unit[high] <= 1 && unit[1 - high] > 1).count() > units.len();
    [(UTF_16LE, 1), (UTF_16BE, 0)].into_iter().find(|&(_, high)| is_mostly_latin(high)).map(|(encoding, _)| encoding)
}

#[derive(Default)]
enum Form {
    #[default]
    Undecided,
    /// UTF-8 or Windows-1254, which are told apart line by line: a program may have appended one to the other.
    Narrow,
    Utf16(encoding_rs::Decoder),
}

/// Decodes a stream piece by piece. It never holds back any part of a line whose end has arrived.
#[derive(Default)]
pub(crate) struct Decoder {
    form: Form,
    /// The bytes whose meaning depends on what follows. UTF-16 has already become UTF-8 here.
    pending: Vec<u8>,
    has_seen_windows_1254: bool,
    follows_carriage_return: bool,
}

impl Decoder {
    /// How many bytes have been fed but not yet given out.
    pub fn held_back(&self) -> usize {
        self.pending.len()
    }

    /// Appends to `text` as much as is certain, which is everything if no more bytes follow.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool, text: &mut String) {
        let held = if matches!(self.form, Form::Undecided) { 0 } else { self.pending.len() };
        self.accept(bytes, is_last);
        if matches!(self.form, Form::Undecided) {
            return;
        }
        let mut pending = std::mem::take(&mut self.pending);
        while is_last && pending.pop_if(|byte| *byte == END_MARK).is_some() {}
        let fresh = pending.get(held..).unwrap_or_default();
        let certain = match fresh.iter().rposition(|&byte| byte.is_ascii() && byte != END_MARK) {
            _ if is_last => pending.len(),
            // An accent may still follow a letter, but it combines with no blank or line end.
            Some(at) => held + at + usize::from(pending[held + at] <= b' '),
            None => 0,
        };
        self.convert(&pending[..certain], text);
        pending.drain(..certain);
        self.pending = pending;
    }

    fn accept(&mut self, bytes: &[u8], is_last: bool) {
        match &mut self.form {
            Form::Narrow => self.pending.extend_from_slice(bytes),
            Form::Utf16(decoder) => {
                let mut narrow = String::with_capacity(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
                // The capacity suffices, so every byte is read.
                // A last odd byte, such as the end mark that `copy` adds, is never given out.
                let _ = decoder.decode_to_string(bytes, &mut narrow, false);
                self.pending.extend_from_slice(narrow.as_bytes());
            }
            Form::Undecided => {
                self.pending.extend_from_slice(bytes);
                let Some(last) = self.pending.last() else { return };
                if self.pending.len() < 3 && !is_last && !b"\r\n".contains(last) {
                    return;
                }
                let start = std::mem::take(&mut self.pending);
                self.form = recognise_utf16(&start)
                    .map_or(Form::Narrow, |encoding| Form::Utf16(encoding.new_decoder_without_bom_handling()));
                let mark_length = Encoding::for_bom(&start).map_or(0, |(_, length)| length);
                self.accept(&start[mark_length..], is_last);
            }
        }
    }

    fn convert(&mut self, bytes: &[u8], text: &mut String) {
        if let Some(ascii) = str::from_utf8(bytes).ok().filter(|valid| valid.is_ascii()) {
            return self.push_lines(ascii, text);
        }
        for line in bytes.split_inclusive(|byte| b"\r\n".contains(byte)) {
            let line = self.decode_line(line);
            if is_nfc_quick(line.chars()) == IsNormalized::Yes {
                self.push_lines(&line, text);
            } else {
                self.push_lines(&line.nfc().collect::<String>(), text);
            }
        }
    }

    fn decode_line<'a>(&mut self, line: &'a [u8]) -> Cow<'a, str> {
        // In Windows-1254 a Turkish capital before a curly quote happens to be valid UTF-8 for another script.
        let is_doubtful = self.has_seen_windows_1254 && line.iter().any(|byte| (0xC6..=0xDF).contains(byte));
        match str::from_utf8(line) {
            Ok(valid) if !is_doubtful => Cow::Borrowed(valid),
            _ => {
                self.has_seen_windows_1254 = true;
                WINDOWS_1254.decode_without_bom_handling(line).0
            }
        }
    }

    fn push_lines(&mut self, mut piece: &str, text: &mut String) {
        while !piece.is_empty() {
            if std::mem::take(&mut self.follows_carriage_return) {
                piece = piece.strip_prefix('\n').unwrap_or(piece);
            }
            let Some((line, rest)) = piece.split_once('\r') else { return text.push_str(piece) };
            text.push_str(line);
            text.push('\n');
            self.follows_carriage_return = true;
            piece = rest;
        }
    }
}
