//! Arrays: their initial state, copies, rows, and the marks of integers that look unset.

use super::counted::{Own, Ref};
use super::descriptor::{Descriptor, Slots};
use super::failure::fail_with;
use super::free::release_values;
use super::heap::out_of_memory;
use super::layout::{Buffer, Text, UNSET_BOOLEAN, UNSET_CHARACTER, UNSET_HANDLE, UNSET_INTEGER, UNSET_REAL_HALF};
use super::state::runtime;
use super::symbol::Failure;
use crate::types::{MAXIMUM_LENGTH, Type, TypeId};

pub(super) const UNSET_REAL: u64 = UNSET_REAL_HALF as u64 * 0x1_0000_0001;

/// Consecutive elements of a buffer, which is either borrowed or owned.
#[repr(C)]
#[derive(Clone, Copy)]
pub(super) struct Array<Handle = Ref<Buffer>> {
    pub buffer: Handle,
    pub first: *mut u8,
}

pub(super) fn elements(buffer: *mut Buffer) -> *mut u8 {
    buffer.wrapping_add(1).cast()
}

pub(super) fn buffer_size(element: &Descriptor, length: usize) -> usize {
    length.saturating_mul(element.size).saturating_add(size_of::<Buffer>())
}

/// The number of elements in an array with these lengths, or more than fits in memory.
pub(super) fn element_count(lengths: &[u64]) -> usize {
    lengths.iter().fold(1, |count: usize, &length| count.saturating_mul(length as usize))
}

impl Ref<Buffer> {
    pub(super) fn descriptor(self) -> &'static Descriptor {
        runtime().descriptor(TypeId(self.element))
    }

    fn integer_position(self, address: *mut u8) -> u64 {
        ((address.addr() - elements(self.pointer()).addr()) / size_of::<i64>()) as u64
    }

    pub(super) fn is_marked(self, address: *mut u8) -> bool {
        self.marks.as_ref().is_some_and(|marks| marks.contains(&self.integer_position(address)))
    }

    /// Only for an unshared buffer.
    fn set_mark(self, address: *mut u8, is_marked: bool) {
        let position = self.integer_position(address);
        // SAFETY: the buffer is alive, and nothing else is looking at its marks.
        let marks = unsafe { &mut (*self.pointer()).marks };
        if is_marked {
            let marks = marks.get_or_insert_default();
            marks.try_reserve(1).unwrap_or_else(|_| out_of_memory());
            marks.insert(position);
        } else if let Some(marks) = marks {
            marks.remove(&position);
        }
    }
}

/// A buffer whose elements are still to be written.
fn allocate(element: TypeId, length: usize) -> Own<Buffer> {
    if length > MAXIMUM_LENGTH as usize {
        out_of_memory();
    }
    let header = Buffer { count: 1, element: element.0, length: length as u64, marks: None };
    Own::allocate(header, buffer_size(runtime().descriptor(element), length))
}

/// Copies elements with their marks, and takes references to what they hold.
///
/// # Safety
/// Both arrays have `length` elements of one type. The target is unshared, and its elements hold no references.
unsafe fn copy_elements(source: Array, target: Array, length: usize) {
    let descriptor = source.buffer.descriptor();
    // SAFETY: the caller's promise.
    unsafe {
        target.first.copy_from_nonoverlapping(source.first, length * descriptor.size);
        descriptor.retain(target.first, length, 1);
    }
    if source.buffer.marks.is_some() || target.buffer.marks.is_some() {
        for offset in (0..length).map(|position| position * size_of::<i64>()) {
            let is_marked = source.buffer.is_marked(source.first.wrapping_add(offset));
            target.buffer.set_mark(target.first.wrapping_add(offset), is_marked);
        }
    }
}

/// Stores the empty texts and unset arrays of a value in its initial state.
///
/// # Safety
/// `slots` are those of a value of type `ty` at `base`, which is filled with zeros.
unsafe fn initialise(ty: TypeId, base: *mut u8, slots: &Slots) {
    let descriptor = runtime().descriptor(ty);
    let place = || base.wrapping_add(slots[0].1 as usize);
    // SAFETY: each write is of the slot's own kind.
    unsafe {
        match runtime().types[ty] {
            Type::Text => place().cast::<Own<Text>>().write(runtime().empty_text.share()),
            Type::Array { .. } => {
                let buffer = tpd_array_new(descriptor.element.0.into(), element_count(&descriptor.lengths));
                place()
                    .cast::<Array<Own<Buffer>>>()
                    .write(Array { first: elements(buffer.borrow().pointer()), buffer });
            }
            _ => descriptor.fields.iter().for_each(|(field, own)| initialise(*field, base, &slots[own.clone()])),
        }
    }
}

/// # Safety
/// There is room for `length` values at `first`.
unsafe fn fill<T: Copy>(first: *mut u8, length: usize, value: T) {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts_mut(first.cast(), length) }.fill(std::mem::MaybeUninit::new(value));
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_new(element: u64, length: usize) -> Own<Buffer> {
    let element = TypeId(element as u32);
    let buffer = allocate(element, length);
    let first = elements(buffer.borrow().pointer());
    // SAFETY: the buffer has room for `length` elements of this type.
    unsafe {
        match runtime().types[element] {
            _ if length == 0 => {}
            Type::Integer | Type::Natural => fill(first, length, UNSET_INTEGER),
            Type::Real => fill(first, length, UNSET_REAL),
            Type::Character => fill(first, length, UNSET_CHARACTER),
            Type::Boolean => fill(first, length, UNSET_BOOLEAN),
            Type::File | Type::Function { .. } => fill(first, length, UNSET_HANDLE),
            _ => {
                let descriptor @ Descriptor { size, .. } = runtime().descriptor(element);
                first.write_bytes(0, *size);
                initialise(element, first, &descriptor.slots);
                // Every other element shares what the first one holds.
                descriptor.retain(first, 1, (length - 1) as u32);
                let mut done = 1;
                while done < length {
                    let count = done.min(length - done);
                    first.add(done * size).copy_from_nonoverlapping(first, count * size);
                    done += count;
                }
            }
        }
    }
    buffer
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_length(rows: i64, columns: i64) -> i64 {
    rows.checked_mul(columns).unwrap_or(i64::MAX)
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_copy(array: Array<Own<Buffer>>, length: usize) -> Own<Buffer> {
    let copy = allocate(TypeId(array.buffer.element), length);
    let target = Array { buffer: copy.borrow(), first: elements(copy.borrow().pointer()) };
    // SAFETY: the array has `length` elements, and the new buffer has room for them.
    unsafe { copy_elements(Array { buffer: array.buffer.borrow(), first: array.first }, target, length) };
    copy
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_set_row(array: Array, start: usize, row: Array, length: usize) {
    let descriptor = array.buffer.descriptor();
    let target = Array { first: array.first.wrapping_add(start * descriptor.size), ..array };
    // SAFETY: the range is within the unshared array. The row is in another buffer, which its holder keeps alive.
    unsafe {
        release_values(descriptor, target.first, length);
        copy_elements(row, target, length);
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_mark(buffer: Ref<Buffer>, address: *mut u8) {
    buffer.set_mark(address, true);
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_require_mark(buffer: Ref<Buffer>, address: *mut u8) {
    if !buffer.is_marked(address) {
        fail_with(Failure::UnsetElement, 0, 0);
    }
}
