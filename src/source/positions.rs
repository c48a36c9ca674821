//! An editor's text as the compiler sees it, and the way between the places of one and of the other.

use lsp_types::{Position, Range};
use tpd_base::source::Span;
use unicode_normalization::UnicodeNormalization;

use super::saved::first_cluster;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Offsets are bytes of the normalised text. Positions count lines and UTF-16 units of the editor's own, from 0.
pub struct EditorText {
    text: String,
    /// In order, and never empty.
    stretches: Vec<Stretch>,
}

/// ASCII characters within one line, followed by at most one line end or other character with its accents.
struct Stretch {
    offset: u32,
    position: Position,
    ascii_length: u32,
}

impl EditorText {
    pub fn new(typed: &str) -> Self {
        let mut rest = typed.strip_prefix(BYTE_ORDER_MARK).unwrap_or(typed);
        let mut text = String::with_capacity(rest.len());
        let mut stretches = Vec::new();
        let mut open =
            Stretch { offset: 0, position: Position::new(0, (rest.len() < typed.len()).into()), ascii_length: 0 };
        while !rest.is_empty() {
            let cluster = first_cluster(rest);
            rest = &rest[cluster.len()..];
            let Position { line, character } = open.position;
            let position = if cluster.starts_with(['\r', '\n']) {
                text.push('\n');
                Position::new(line + 1, 0)
            } else if cluster.is_ascii() {
                text.push_str(cluster);
                open.ascii_length += 1;
                continue;
            } else {
                text.extend(cluster.nfc());
                Position::new(line, character + open.ascii_length + cluster.encode_utf16().count() as u32)
            };
            stretches
                .push(std::mem::replace(&mut open, Stretch { offset: text.len() as u32, position, ascii_length: 0 }));
        }
        stretches.push(open);
        Self { text, stretches }
    }

    /// The text in NFC, with `\n` for each line end and no byte order mark.
    pub fn normalised(&self) -> &str {
        &self.text
    }

    /// An offset inside a character stands for its start, and one past the end of the text for the end.
    pub fn position(&self, offset: u32) -> Position {
        let stretch = &self.stretches[self.stretches.partition_point(|stretch| stretch.offset <= offset) - 1];
        let Position { line, character } = stretch.position;
        Position::new(line, character + (offset - stretch.offset).min(stretch.ascii_length))
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    /// Always the boundary of a character: a position past the end of its line or of the text stands for that end.
    pub fn offset(&self, position: Position) -> u32 {
        let following = self.stretches.partition_point(|stretch| stretch.position <= position);
        let stretch = &self.stretches[following.saturating_sub(1)];
        if stretch.position.line < position.line {
            return self.text.len() as u32;
        }
        stretch.offset + position.character.saturating_sub(stretch.position.character).min(stretch.ascii_length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_survive_normalising() {
        let text = EditorText::new("\u{FEFF}ag\u{306}😀b\r\nş\rc");
        assert_eq!(text.normalised(), "ağ😀b\nş\nc");
        let places =
            [(0, 0, 1), (1, 0, 2), (3, 0, 4), (7, 0, 6), (8, 0, 7), (9, 1, 0), (11, 1, 1), (12, 2, 0), (13, 2, 1)];
        for (offset, line, character) in places {
            assert_eq!(text.position(offset), Position::new(line, character));
            assert_eq!(text.offset(Position::new(line, character)), offset);
        }
    }

    #[test]
    fn a_place_that_does_not_exist_becomes_the_nearest_one_before_it() {
        let text = EditorText::new("a😀\nb");
        assert_eq!(text.offset(Position::new(0, 2)), 1);
        assert_eq!(text.offset(Position::new(0, u32::MAX)), 5);
        assert_eq!(text.offset(Position::new(9, 0)), 7);
        assert_eq!(text.position(3), Position::new(0, 1));
        assert_eq!(text.position(u32::MAX), Position::new(1, 1));
        assert_eq!(EditorText::new("").offset(Position::new(0, 3)), 0);
    }
}
