//! The buffers that texts share.
//!
//! The cells in use form one run, with vacant cells on both sides. No text sees a vacant cell, so a text that reaches
//! the end of the run may extend it however many others share the buffer. A cell in use changes only when no other text
//! can tell. Until then the change is kept beside the buffer as an [`Edit`].

use std::cell::Cell;
use std::iter::{repeat_n, successors};
use std::ops::Range;
use std::rc::Rc;

use tpd_base::fault::Fault;

use super::memory::{self, Charge};
use crate::interpreter::stop::Outcome;

/// No character has this rank.
const VACANT: u32 = u32::MAX;
/// Every read searches the edits, so a text that needs more is copied.
const MOST_EDITS: usize = 16;

/// The bytes that each takes besides its cells, with its reference counts and the allocator's record of it.
const BUFFER_OVERHEAD: usize = 24;
const CHARACTERS_SIZE: usize = 56;
const EDIT_SIZE: usize = 48;

/// A buffer up to some end, as seen through some edits. Positions count from the start of the buffer.
pub struct Characters {
    buffer: Rc<[Cell<u32>]>,
    end: u32,
    has_grown: bool,
    latest_edit: Option<Rc<Edit>>,
    _charge: Charge<CHARACTERS_SIZE>,
}

struct Edit {
    position: usize,
    rank: u32,
    earlier: Option<Rc<Edit>>,
    _charge: Charge<EDIT_SIZE>,
}

impl Characters {
    /// A new buffer with this much room before the end and after it.
    #[inline]
    pub fn vacant(before: usize, after: usize, has_grown: bool) -> Outcome<Self> {
        // A value has 32 bits for where its text starts.
        let narrow = |count| u32::try_from(count).map_err(|_| Fault::OutOfMemory);
        let (end, capacity, _charge) = (narrow(before)?, narrow(before.saturating_add(after))?, Charge::new()?);
        memory::charge_block(size_of_buffer(capacity as usize))?;
        let buffer = repeat_n(VACANT, capacity as usize).map(Cell::new).collect();
        Ok(Self { buffer, end, has_grown, latest_edit: None, _charge })
    }

    /// The same characters in the same buffer, with an end and edits of their own.
    pub fn fork(&self) -> Outcome<Self> {
        let latest_edit = if self.write_edits() { None } else { self.latest_edit.clone() };
        Ok(Self { _charge: Charge::new()?, buffer: Rc::clone(&self.buffer), latest_edit, ..*self })
    }

    #[inline(always)]
    pub fn end(&self) -> usize {
        self.end as usize
    }

    /// Whether the buffer was made for a text that had outgrown another.
    pub fn has_grown(&self) -> bool {
        self.has_grown
    }

    #[inline(always)]
    pub fn owns_buffer(&self) -> bool {
        Rc::strong_count(&self.buffer) == 1
    }

    #[inline(always)]
    pub fn room_after(&self) -> usize {
        self.buffer.len() - self.end()
    }

    /// Whether no cell after the end is in use.
    #[inline(always)]
    pub fn is_vacant_after(&self) -> bool {
        self.buffer.get(self.end()).is_none_or(|cell| cell.get() == VACANT)
    }

    /// Takes back the cells after the end, if the texts that used them are gone.
    pub fn vacate_after(&self) {
        if self.owns_buffer() {
            self.buffer[self.end()..].iter().take_while(|cell| cell.get() != VACANT).for_each(|cell| cell.set(VACANT));
        }
    }

    /// Whether no cell before the start of a text is in use.
    #[inline(always)]
    pub fn is_vacant_before(&self, start: usize) -> bool {
        start == 0 || self.buffer[start - 1].get() == VACANT
    }

    #[inline(always)]
    pub fn get(&self, position: usize) -> u32 {
        if self.latest_edit.is_some() { self.get_edited(position) } else { self.buffer[position].get() }
    }

    #[cold]
    #[inline(never)]
    fn get_edited(&self, position: usize) -> u32 {
        self.edits().find(|edit| edit.position == position).map_or(self.buffer[position].get(), |edit| edit.rank)
    }

    #[inline(always)]
    pub fn ranks(&self, start: usize) -> Ranks<'_> {
        Ranks { characters: self, positions: start..self.end() }
    }

    /// Fills cells that no other text sees, and gives how many.
    #[inline(always)]
    pub fn write(&self, start: usize, ranks: impl Iterator<Item = u32>) -> usize {
        ranks.zip(&self.buffer[start..]).map(|(rank, cell)| cell.set(rank)).count()
    }

    #[inline(always)]
    pub fn append(&mut self, ranks: impl Iterator<Item = u32>) {
        self.extend_by(self.write(self.end(), ranks));
    }

    /// Appends another buffer's characters from `start` on. Without edits, this is a plain copy of memory.
    pub fn append_from(&mut self, other: &Self, start: usize) {
        if other.latest_edit.is_some() {
            return self.append(other.ranks(start));
        }
        let (end, cells) = (self.end(), &other.buffer[start..other.end()]);
        let buffer = Rc::get_mut(&mut self.buffer).expect("the buffer is new");
        buffer[end..end + cells.len()].clone_from_slice(cells);
        self.extend_by(cells.len());
    }

    #[inline(always)]
    fn extend_by(&mut self, count: usize) {
        self.end = u32::try_from(self.end() + count).expect("a buffer is never that long");
    }

    /// An edit of the last cell would come back to life if a character were appended in its place.
    pub fn can_drop_last(&self) -> bool {
        self.owns_buffer() || self.edits().all(|edit| edit.position + 1 < self.end())
    }

    pub fn drop_last(&mut self) {
        if self.write_edits() {
            self.latest_edit = None;
        }
        self.end -= 1;
    }

    pub fn can_take_edits(&self, count: usize) -> bool {
        count + if self.owns_buffer() { 0 } else { self.edits().count() } <= MOST_EDITS
    }

    /// The cell is in use, or is the vacant one just before those that are.
    #[inline]
    pub fn replace(&mut self, position: usize, rank: u32) -> Outcome<()> {
        if self.latest_edit.is_some() && self.write_edits() {
            self.latest_edit = None;
        }
        if self.owns_buffer() || self.buffer[position].get() == VACANT {
            self.buffer[position].set(rank);
        } else if self.get(position) != rank {
            let edit = Edit { _charge: Charge::new()?, position, rank, earlier: self.latest_edit.take() };
            self.latest_edit = Some(Rc::new(edit));
        }
        Ok(())
    }

    /// Writes the edits into the buffer if nothing else holds that, and gives whether it did. The texts that share
    /// these characters all see the edits already.
    fn write_edits(&self) -> bool {
        if self.owns_buffer() {
            self.edits().for_each(|edit| self.buffer[edit.position].set(self.get_edited(edit.position)));
        }
        self.owns_buffer()
    }

    /// The latest comes first.
    fn edits(&self) -> impl Iterator<Item = &Edit> {
        successors(self.latest_edit.as_deref(), |edit| edit.earlier.as_deref())
    }
}

fn size_of_buffer(capacity: usize) -> usize {
    capacity.saturating_mul(size_of::<u32>()).saturating_add(BUFFER_OVERHEAD)
}

impl Drop for Characters {
    #[inline]
    fn drop(&mut self) {
        if self.owns_buffer() {
            memory::refund(size_of_buffer(self.buffer.len()));
        }
    }
}

/// The ranks of a text's characters.
#[derive(Clone)]
pub struct Ranks<'a> {
    characters: &'a Characters,
    positions: Range<usize>,
}

impl Iterator for Ranks<'_> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        self.positions.next().map(|position| self.characters.get(position))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl DoubleEndedIterator for Ranks<'_> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<u32> {
        self.positions.next_back().map(|position| self.characters.get(position))
    }
}

impl ExactSizeIterator for Ranks<'_> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.positions.end - self.positions.start
    }
}
