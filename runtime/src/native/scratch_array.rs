//! Arrays that cost only the part that is used.
//!
//! A new array must be filled with unset elements, which takes time in proportion to its length. A function that
//! declares a large array and uses a little of it would pay that on every call. So compiled code notes which range of
//! such an array it writes. When the array dies, only that range is reset, and the next declaration of the same type and
//! length gets the buffer as it is.

use std::cell::RefCell;

use tpd_base::types::TypeId;

use super::array::{buffer_size, elements, repeat_first, tpd_array_new};
use super::counted::{Own, Ref};
use super::layout::Buffer;
use super::state::runtime;

/// Filling fewer bytes than this is quicker than keeping track.
const SMALLEST_SCRATCH: usize = 512;
/// A recursion has a scratch array at each level.
const MOST_SPARES: usize = 64;
/// Spares of other shapes than the newest may take this many bytes, and a few times the size of the newest.
const ROOM_FOR_OTHERS: usize = 2 << 20;
/// The dirty range grows by at least this many elements at a time.
const LEAST_GROWTH: u64 = 16;

impl Buffer {
    /// If much of a dead buffer was used, filling a new one costs little beside that use. Resizing keeps no track
    /// of what is dirty.
    #[inline]
    pub(super) fn is_worth_keeping(&self) -> bool {
        self.dirty_length.get() < self.length / 2 && self.capacity == 0
    }

    fn make_all_dirty(&self) {
        self.dirty_start.set(0);
        self.dirty_length.set(self.length);
    }

    fn shape(&self) -> (u32, u64) {
        (self.element, self.length)
    }
}

/// Buffers whose elements are all in their initial state, oldest first.
#[derive(Default)]
pub(super) struct SpareArrays(RefCell<Vec<Own<Buffer>>>);

impl SpareArrays {
    /// Resets the dirty elements of a buffer, and keeps it.
    ///
    /// # Safety
    /// The buffer is dead and [worth keeping](Buffer::is_worth_keeping). Its dirty elements hold no references.
    pub unsafe fn keep(&self, buffer: *mut Buffer) {
        // SAFETY: the buffer is dead, so this is its only reference. Less than half of it is dirty, so the element
        // before the dirty ones, or else the one after them, exists and is in its initial state.
        let buffer = unsafe {
            (*buffer).count.set(1);
            let buffer = Own::adopt(buffer);
            let (start, length) = (buffer.dirty_start.get() as usize, buffer.dirty_length.replace(0) as usize);
            if length > 0 {
                let descriptor = buffer.borrow().descriptor();
                let element = |position: usize| elements(buffer.borrow().pointer()).add(position * descriptor.size);
                element(start)
                    .copy_from_nonoverlapping(element(start.checked_sub(1).unwrap_or(length)), descriptor.size);
                descriptor.retain(element(start), 1, 1);
                repeat_first(descriptor, element(start), length);
                runtime().heap.count_traffic(length * descriptor.size);
            }
            buffer
        };
        buffer.known_set.set(0);
        buffer.marks.set(None);
        self.0.borrow_mut().push(buffer);
        while let Some(surplus) = self.surplus() {
            discard(surplus);
        }
    }

    /// Takes out the oldest spare, if there are too many.
    fn surplus(&self) -> Option<Own<Buffer>> {
        let mut spares = self.0.borrow_mut();
        let size = |spare: &Own<Buffer>| buffer_size(spare.borrow().descriptor(), spare.length as usize);
        let newest = spares.last()?;
        let others: usize = spares.iter().filter(|spare| spare.shape() != newest.shape()).map(size).sum();
        (spares.len() > MOST_SPARES || others > ROOM_FOR_OTHERS + 4 * size(newest)).then(|| spares.remove(0))
    }

    fn take(&self, shape: (u32, u64)) -> Option<Own<Buffer>> {
        let mut spares = self.0.borrow_mut();
        let position = spares.iter().rposition(|spare| spare.shape() == shape)?;
        Some(spares.remove(position))
    }

    pub fn clear(&self) {
        self.0.take().into_iter().for_each(discard);
    }
}

fn discard(spare: Own<Buffer>) {
    spare.make_all_dirty();
}

/// # Safety
/// Compiled code widens the dirty range before it stores outside it, and to the whole before it lets code that keeps no
/// track have the array.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_scratch_new(element: u64, length: usize) -> Own<Buffer> {
    if buffer_size(runtime().descriptor(TypeId(element as u32)), length) < SMALLEST_SCRATCH {
        return tpd_array_new(element, length);
    }
    runtime().spare_arrays.take((element as u32, length as u64)).unwrap_or_else(|| {
        let buffer = tpd_array_new(element, length);
        buffer.dirty_length.set(0);
        buffer
    })
}

/// The range at least doubles, so a loop that runs on past its end seldom comes here.
#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_scratch_widen(buffer: Ref<Buffer>, first: i64, last: i64) {
    if first > last {
        return buffer.make_all_dirty();
    }
    let [first, end] = [first, last.saturating_add(1)].map(|position| position.clamp(0, buffer.length as i64) as u64);
    let length = buffer.dirty_length.get();
    let (old_start, growth) = (if length == 0 { first } else { buffer.dirty_start.get() }, length.max(LEAST_GROWTH));
    let start = if first < old_start { first.min(old_start.saturating_sub(growth)) } else { old_start };
    let old_end = old_start + length;
    let end = if end > old_end { end.max(old_end + growth).min(buffer.length) } else { old_end };
    buffer.dirty_start.set(start);
    buffer.dirty_length.set(end - start);
}
