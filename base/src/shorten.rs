//! Cuts a text to the length that a message has room for.

use std::fmt::{self, Write};

/// Keeps the first characters that are written to it, and refuses the rest.
///
/// A value can have an enormous text, so its writer must be told to stop instead of being cut afterwards.
pub struct Shortener {
    kept: String,
    room: usize,
}

impl Shortener {
    pub fn new(longest: usize) -> Self {
        Self { kept: String::new(), room: longest }
    }

    /// What was kept, with `…` at its end if something was refused.
    pub fn finish(self) -> String {
        self.kept
    }
}

impl Write for Shortener {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        for character in piece.chars() {
            let Some(room) = self.room.checked_sub(1) else {
                self.kept.push('…');
                return Err(fmt::Error);
            };
            self.room = room;
            self.kept.push(character);
        }
        Ok(())
    }
}

/// At most `longest` characters of `text`, followed by `…` if it has more.
pub fn shorten(text: &str, longest: usize) -> String {
    let mut shortener = Shortener::new(longest);
    // A refusal only means that the text was cut, which the result shows.
    let _ = shortener.write_str(text);
    shortener.finish()
}

/// The same for something that a user typed or computed, whose control characters must not reach a terminal.
pub fn quotable(text: &str, longest: usize) -> String {
    let mut quoted = String::new();
    for character in shorten(text, longest).chars() {
        if character.is_control() {
            quoted.extend(character.escape_default());
        } else {
            quoted.push(character);
        }
    }
    quoted
}

#[test]
fn only_a_text_that_is_too_long_is_marked() {
    assert_eq!([shorten("çığ", 3), shorten("çığır", 3), quotable("a\tbc", 3)], ["çığ", "çığ…", "a\\tb…"]);
}
