//! Growing, shrinking and sorting arrays. An unshared one changes in place, and doubles its room when that runs out.

use tpd_base::types::{MAXIMUM_LENGTH, TypeId};

use super::array::{OwnArray, buffer_size, copy_with_capacity, elements, initialise_elements};
use super::counted::{Own, Ref};
use super::free::release_values;
use super::heap::out_of_memory;
use super::layout::{Buffer, Text};
use super::state::runtime;
use super::text_sort::sort_texts;

const LEAST_CAPACITY: usize = 4;

impl OwnArray {
    /// Whether this array of `length` elements is the whole of its buffer, and nothing else can see that.
    fn is_alone(&self, length: usize) -> bool {
        self.buffer.is_unshared() && self.buffer.length == length as u64 && self.buffer.loans.get() == 0
    }

    /// An unshared buffer with the same elements, and room for `needed`.
    ///
    /// # Safety
    /// The array has `length` elements, and `needed` is at least that.
    unsafe fn reserve(self, length: usize, needed: usize) -> Own<Buffer> {
        if !self.is_alone(length) {
            // SAFETY: the caller's promise. A copy gets no spare room, since many are never extended again.
            return unsafe { copy_with_capacity(self, length, needed) };
        }
        let (descriptor, mut buffer) = (self.buffer.borrow().descriptor(), self.buffer);
        let mut capacity = length.max(buffer.capacity as usize);
        if capacity < needed {
            let old_size = buffer_size(descriptor, capacity);
            capacity = needed.max(2 * capacity).max(LEAST_CAPACITY);
            if capacity > MAXIMUM_LENGTH as usize {
                out_of_memory();
            }
            // Elements without slots take no room, however many there are.
            if descriptor.size > 0 {
                let (block, size) = (buffer.into_pointer().cast(), buffer_size(descriptor, capacity));
                // SAFETY: the block is unshared, has `old_size` bytes, and holds no pointer to itself.
                buffer = unsafe { Own::adopt(runtime().heap.grow(block, old_size, size).cast()) };
            }
        }
        // SAFETY: the buffer is unshared, and its block has this room.
        unsafe { buffer.header_mut() }.capacity = capacity as u64;
        // No store to it should ever have to widen the dirty range.
        buffer.dirty_start.set(0);
        buffer.dirty_length.set(capacity as u64);
        buffer
    }
}

/// # Safety
/// The array has `length` elements. The caller stores every slot of the new one before anything else sees the buffer.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_extend(array: OwnArray, length: usize) -> Own<Buffer> {
    // SAFETY: the caller's promise, and the room that is reserved.
    unsafe {
        let mut buffer = array.reserve(length, length + 1);
        buffer.header_mut().length += 1;
        buffer
    }
}

/// # Safety
/// The array has `length` elements.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_resize(array: OwnArray, length: usize, new_length: usize) -> Own<Buffer> {
    // SAFETY: the buffer is unshared and has room for both lengths. The elements between the two are either given their
    // initial state, or released and left outside.
    unsafe {
        if new_length < length && !array.is_alone(length) {
            return copy_with_capacity(array, new_length, 0);
        }
        let mut buffer = array.reserve(length, length.max(new_length));
        let descriptor = buffer.borrow().descriptor();
        let between = elements(buffer.borrow().pointer()).add(length.min(new_length) * descriptor.size);
        if new_length < length {
            release_values(descriptor, between, length - new_length);
            buffer.known_set.update(|known| known.min(new_length as u64));
        } else {
            initialise_elements(TypeId(buffer.element), between, new_length - length);
            buffer.borrow().forget_marks(length as u64..new_length as u64);
        }
        buffer.header_mut().length = new_length as u64;
        buffer
    }
}

/// Equal integers or texts cannot be told apart, so the sort need not be stable.
///
/// # Safety
/// The array has `length` elements, which are integers or texts, and are all set.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_sort(array: OwnArray, length: usize) -> Own<Buffer> {
    // SAFETY: the caller's promise. The buffer is unshared, and moving its elements about changes no count.
    unsafe {
        let buffer = array.reserve(length, length);
        let first = elements(buffer.borrow().pointer());
        if TypeId(buffer.element) == TypeId::TEXT {
            sort_texts(std::slice::from_raw_parts_mut(first.cast::<Ref<Text>>(), length));
        } else {
            std::slice::from_raw_parts_mut(first.cast::<i64>(), length).sort_unstable();
            // This also covers an integer that only looks unset, whose mark has stayed behind.
            buffer.known_set.set(length as u64);
        }
        buffer
    }
}
