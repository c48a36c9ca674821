//! Finds places of the decoded text in the file as it was saved, for tools that edit the file.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::iter::once;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1254};
use serde::Serialize;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Position {
    /// From 1, like `column`, which counts the characters as they were saved.
    pub line: usize,
    pub column: usize,
    /// From the first byte of the file, if it has one encoding.
    pub byte: Option<usize>,
}

/// A file's characters before they were normalised.
pub struct Saved<'a> {
    /// `None` if the file mixes encodings; the decoded text then stands in for it.
    pub encoding: Option<&'static Encoding>,
    mark_length: usize,
    characters: Cow<'a, str>,
}

impl<'a> Saved<'a> {
    /// Finds the encoding in which `bytes` give the decoded `text`.
    pub fn new(bytes: &'a [u8], text: &'a str) -> Self {
        let mark_length = Encoding::for_bom(bytes).map_or(0, |(_, length)| length);
        let read_as = |encoding: &'static Encoding| {
            let characters = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark_length..])?;
            let fits =
                characters == text || characters.replace("\r\n", "\n").replace('\r', "\n").nfc().eq(text.chars());
            fits.then_some(Self { encoding: Some(encoding), mark_length, characters })
        };
        let saved = [UTF_8, WINDOWS_1254, UTF_16LE, UTF_16BE].into_iter().find_map(read_as);
        saved.unwrap_or(Self { encoding: None, mark_length, characters: text.into() })
    }

    /// The position of each of these offsets into the decoded text, found in one pass.
    pub fn positions(&self, offsets: impl Iterator<Item = u32>) -> BTreeMap<u32, Position> {
        let mut here = Position { line: 1, column: 1, byte: self.encoding.map(|_| self.mark_length) };
        let mut positions: BTreeMap<_, _> = offsets.map(|offset| (offset, here)).collect();
        let (mut rest, mut decoded) = (&*self.characters, 0);
        for (&offset, position) in &mut positions {
            while decoded < offset as usize && !rest.is_empty() {
                let cluster = first_cluster(rest);
                rest = &rest[cluster.len()..];
                here.byte = here.byte.map(|byte| byte + self.size_of(cluster));
                if cluster.starts_with(['\r', '\n']) {
                    (here.line, here.column) = (here.line + 1, 1);
                    decoded += 1;
                } else {
                    here.column += cluster.chars().count();
                    decoded += if cluster.is_ascii() { 1 } else { cluster.nfc().map(char::len_utf8).sum() };
                }
            }
            *position = here;
        }
        positions
    }

    fn size_of(&self, piece: &str) -> usize {
        if self.encoding == Some(UTF_8) {
            piece.len()
        } else if self.encoding == Some(WINDOWS_1254) {
            piece.chars().count()
        } else {
            2 * piece.encode_utf16().count()
        }
    }
}

/// A line end, or a character with the accents that normalising may join to it.
pub(super) fn first_cluster(text: &str) -> &str {
    if let Some(line_end) = ["\r\n", "\r", "\n"].into_iter().find(|line_end| text.starts_with(line_end)) {
        return line_end;
    }
    let stands_alone = |next: char| {
        next.is_ascii() || canonical_combining_class(next) == 0 && is_nfc_quick(once(next)) != IsNormalized::Maybe
    };
    text.char_indices().skip(1).find(|&(_, next)| stands_alone(next)).map_or(text, |(end, _)| &text[..end])
}
