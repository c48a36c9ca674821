//! Texts. One grows in place wherever its buffer has room, even while it is shared, and otherwise moves to a buffer
//! with spare room at the end that grew.

use std::fmt;
use std::iter::once;
use std::rc::Rc;

use tpd_base::character::rank;
use tpd_base::rules::text::{push_within_memory, write_value};
use tpd_base::types::Types;

use super::characters::{Characters, Ranks};
use super::{Value, memory, mistyped};
use crate::interpreter::stop::Outcome;

/// Even a copy that may never grow gets this many spare characters at the end that made it necessary.
const LEAST_SPARE: usize = 8;
/// Up to this length, copying a text costs less than finding a way to share it.
const LONGEST_SHORT_TEXT: usize = 64;

/// The characters from `start` on. A text and its rest share them.
pub struct Text {
    characters: Rc<Characters>,
    start: usize,
}

impl Text {
    pub fn literal(text: &str) -> Self {
        memory::without_limit(|| Self::new(text)).ok().expect("a source file is far smaller than the memory")
    }

    pub fn new(text: &str) -> Outcome<Self> {
        let mut characters = Characters::vacant(0, text.chars().count(), false)?;
        characters.append(text.chars().map(rank));
        Ok(Self { characters: Rc::new(characters), start: 0 })
    }

    #[inline(always)]
    fn ranks(&self) -> Ranks<'_> {
        self.characters.ranks(self.start)
    }

    #[inline(always)]
    fn length(&self) -> usize {
        self.ranks().len()
    }

    #[inline(always)]
    fn is_unshared(&self) -> bool {
        Rc::strong_count(&self.characters) == 1 && self.characters.owns_buffer()
    }

    /// The characters, for a change that other texts must not see. They may still share the buffer.
    #[inline(always)]
    fn characters_mut(&mut self) -> Outcome<&mut Characters> {
        if Rc::strong_count(&self.characters) > 1 {
            self.characters = Rc::new(self.characters.fork()?);
        }
        Ok(Rc::get_mut(&mut self.characters).expect("shared characters were just forked"))
    }

    /// Moves to a new buffer with room for this many characters before and after the text.
    ///
    /// A text that is being built up doubles, and keeps the room at its other end in case it grows at both. A shared
    /// one counts as such if it has outgrown a buffer before, and no other text has taken the room that it needs now.
    #[inline(never)]
    fn relocate(&mut self, front: usize, back: usize) -> Outcome<()> {
        let (old, length) = (&self.characters, self.length());
        let is_last_to_grow = (front > 0 && old.is_vacant_before(self.start)) || (back > 0 && old.is_vacant_after());
        let kept = if self.is_unshared() || (old.has_grown() && is_last_to_grow) { length } else { 0 };
        let room = |needed, old: usize| if needed > 0 { needed + kept.max(LEAST_SPARE) } else { old.min(kept) };
        let start = room(front, self.start);
        let mut characters = Characters::vacant(start, length + room(back, old.room_after()), front + back > 0)?;
        characters.append_from(old, self.start);
        *self = Self { characters: Rc::new(characters), start };
        Ok(())
    }

    #[inline(always)]
    pub(super) fn append(mut self, ranks: impl ExactSizeIterator<Item = u32>) -> Outcome<Self> {
        if !self.characters.is_vacant_after() {
            self.characters.vacate_after();
        }
        if self.characters.room_after() < ranks.len() || !self.characters.is_vacant_after() {
            self.relocate(0, ranks.len())?;
        }
        self.characters_mut()?.append(ranks);
        Ok(self)
    }

    #[inline(always)]
    pub(super) fn prepend(mut self, ranks: impl ExactSizeIterator<Item = u32> + DoubleEndedIterator) -> Outcome<Self> {
        let count = ranks.len();
        if self.start < count {
            self.relocate(count, 0)?;
        } else if !self.characters.is_vacant_before(self.start) {
            if self.can_replace(count) {
                return self.replace_before(ranks);
            }
            self.relocate(count, 0)?;
        }
        self.start -= count;
        self.characters.write(self.start, ranks);
        Ok(self)
    }

    /// Prepends over characters that were dropped from the front, as when a text serves as a stack.
    fn replace_before(mut self, ranks: impl DoubleEndedIterator<Item = u32>) -> Outcome<Self> {
        for rank in ranks.rev() {
            self.start -= 1;
            let position = self.start;
            self.characters_mut()?.replace(position, rank)?;
        }
        Ok(self)
    }

    /// Whether this many characters can be replaced without a copy, and that is worth doing.
    #[inline(always)]
    fn can_replace(&self, count: usize) -> bool {
        self.is_unshared() || (self.length() > LONGEST_SHORT_TEXT && self.characters.can_take_edits(count))
    }

    pub fn replace(mut self, offset: usize, rank: u32) -> Outcome<Self> {
        if !self.can_replace(1) {
            self.relocate(0, 0)?;
        }
        let position = self.start + offset;
        self.characters_mut()?.replace(position, rank)?;
        Ok(self)
    }

    /// The text is not empty.
    pub fn without_last(mut self) -> Outcome<Self> {
        if !self.characters.can_drop_last() {
            self.relocate(0, 0)?;
        }
        self.characters_mut()?.drop_last();
        Ok(self)
    }

    /// Grows the longer of the two, unless that is a short and shared one on the right, such as a literal.
    pub(super) fn join(self, right: Self) -> Outcome<Self> {
        if right.length() == 0 {
            Ok(self)
        } else if self.length() == 0 {
            Ok(right)
        } else if right.length() > self.length() && (right.is_unshared() || right.length() > LONGEST_SHORT_TEXT) {
            right.prepend(self.ranks())
        } else {
            self.append(right.ranks())
        }
    }
}

impl From<Text> for Value {
    #[inline(always)]
    fn from(text: Text) -> Self {
        Self::Text(text.characters, u32::try_from(text.start).expect("a buffer is never that long"))
    }
}

impl Value {
    #[inline(always)]
    pub fn into_text(self) -> Text {
        if let Self::Text(characters, start) = self { Text { characters, start: start as usize } } else { mistyped() }
    }
}

/// Makes the texts of values, in memory that is reused from one to the next.
#[derive(Default)]
pub struct Speller(String);

impl Speller {
    /// The text of a value, as `yaz` shows it.
    pub fn spell(&mut self, value: &Value, types: &Types) -> Outcome<&str> {
        self.0.clear();
        write_value(value, types, self)?;
        Ok(&self.0)
    }

    /// The texts of two values, one after the other. At least one of them is a text.
    #[inline]
    pub fn join(&mut self, left: Value, right: Value, types: &Types) -> Outcome<Text> {
        match (left, right) {
            (text, Value::Character(rank)) => text.into_text().append(once(rank)),
            (Value::Character(rank), text) => text.into_text().prepend(once(rank)),
            (left, right) => self.text_of(left, types)?.join(self.text_of(right, types)?),
        }
    }

    fn text_of(&mut self, value: Value, types: &Types) -> Outcome<Text> {
        if let Value::Text(..) = value { Ok(value.into_text()) } else { Text::new(self.spell(&value, types)?) }
    }
}

impl fmt::Write for Speller {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        push_within_memory(&mut self.0, piece, memory::limit())
    }
}
