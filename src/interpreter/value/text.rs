//! Texts. An unshared one changes in place, and keeps spare room at whichever end it has grown.

use std::fmt;
use std::rc::Rc;

use tpd_base::character::rank;
use tpd_base::fault::Fault;
use tpd_base::rules::text::{push_within_memory, write_value};
use tpd_base::types::Types;

use super::memory::{self, Storage};
use super::{Value, mistyped};
use crate::interpreter::stop::Outcome;

/// Even a copy that may never grow gets this many spare characters at the end that made it necessary.
const LEAST_SPARE: usize = 8;

/// The ranks in a buffer from `start` to its end. A text and its rest share one buffer.
pub struct Text {
    buffer: Rc<Storage<u32>>,
    start: usize,
}

impl Text {
    pub fn literal(characters: &str) -> Self {
        Self { buffer: Rc::new(Storage::literal(characters.chars().map(rank).collect())), start: 0 }
    }

    pub fn new(characters: &str) -> Outcome<Self> {
        let mut buffer = new_buffer(characters.chars().count())?;
        buffer.extend(characters.chars().map(rank));
        Ok(Self { buffer: Rc::new(buffer), start: 0 })
    }

    #[inline(always)]
    fn ranks(&self) -> &[u32] {
        &self.buffer[self.start..]
    }

    #[inline(always)]
    fn is_unshared(&self) -> bool {
        Rc::strong_count(&self.buffer) == 1
    }

    #[inline(always)]
    fn spare_at_back(&self) -> usize {
        self.buffer.capacity() - self.buffer.len()
    }

    /// The buffer, unshared and with room for this many characters before and after the text, and the text's start.
    #[inline(always)]
    fn reserve(&mut self, front: usize, back: usize) -> Outcome<(&mut Vec<u32>, usize)> {
        if !self.is_unshared() || self.start < front || self.spare_at_back() < back {
            self.relocate(front, back)?;
        }
        Ok((Rc::get_mut(&mut self.buffer).expect("a shared buffer was just copied"), self.start))
    }

    /// An unshared text is being built up, so it doubles. It keeps the room at its other end, in case it grows at both.
    fn relocate(&mut self, front: usize, back: usize) -> Outcome<()> {
        let length = self.ranks().len();
        let kept = if self.is_unshared() { length } else { 0 };
        let room = |needed, old: usize| if needed > 0 { needed + kept.max(LEAST_SPARE) } else { old.min(kept) };
        let start = room(front, self.start);
        let mut buffer = new_buffer(start + length + room(back, self.spare_at_back()))?;
        buffer.resize(start, 0);
        buffer.extend_from_slice(self.ranks());
        *self = Self { buffer: Rc::new(buffer), start };
        Ok(())
    }

    #[inline(always)]
    fn append(mut self, ranks: &[u32]) -> Outcome<Self> {
        self.reserve(0, ranks.len())?.0.extend_from_slice(ranks);
        Ok(self)
    }

    #[inline(always)]
    pub fn prepend(mut self, ranks: &[u32]) -> Outcome<Self> {
        let (buffer, start) = self.reserve(ranks.len(), 0)?;
        buffer[start - ranks.len()..start].copy_from_slice(ranks);
        self.start -= ranks.len();
        Ok(self)
    }

    pub fn replace(mut self, offset: usize, rank: u32) -> Outcome<Self> {
        let (buffer, start) = self.reserve(0, 0)?;
        buffer[start + offset] = rank;
        Ok(self)
    }

    /// Grows whichever of the two costs less to grow.
    fn join(self, right: Self) -> Outcome<Self> {
        if right.ranks().is_empty() {
            Ok(self)
        } else if self.ranks().is_empty() {
            Ok(right)
        } else if right.is_unshared() && (!self.is_unshared() || right.ranks().len() > self.ranks().len()) {
            right.prepend(self.ranks())
        } else {
            self.append(right.ranks())
        }
    }
}

/// A value has 32 bits for where its text starts.
fn new_buffer(capacity: usize) -> Outcome<Storage<u32>> {
    u32::try_from(capacity).map_err(|_| Fault::OutOfMemory)?;
    Storage::with_capacity(capacity)
}

impl From<Text> for Value {
    #[inline(always)]
    fn from(text: Text) -> Self {
        Self::Text(text.buffer, u32::try_from(text.start).expect("a buffer is never that long"))
    }
}

impl Value {
    #[inline(always)]
    pub fn into_text(self) -> Text {
        if let Self::Text(buffer, start) = self { Text { buffer, start: start as usize } } else { mistyped() }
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
            (text, Value::Character(rank)) => text.into_text().append(&[rank]),
            (Value::Character(rank), text) => text.into_text().prepend(&[rank]),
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
