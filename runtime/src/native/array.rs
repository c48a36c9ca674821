//! Arrays: their initial state, copies and rows.

use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};

use super::counted::{Own, Ref};
use super::descriptor::{Descriptor, Slots};
use super::free::release_values;
use super::heap::out_of_memory;
use super::layout::{Buffer, Text, UNSET_BOOLEAN, UNSET_CHARACTER, UNSET_HANDLE, UNSET_INTEGER};
use super::state::runtime;
use super::unset::{UNSET_REAL, note_copy, note_row};
use crate::system::fill;

/// Consecutive elements of a borrowed buffer. It does not say how many, so whatever reads them is unsafe.
#[repr(C)]
#[derive(Clone, Copy)]
pub(super) struct Array<'a> {
    pub buffer: Ref<'a, Buffer>,
    pub first: *mut u8,
}

/// The same with a reference to the buffer.
#[repr(C)]
pub(super) struct OwnArray {
    pub buffer: Own<Buffer>,
    pub first: *mut u8,
}

impl<'a> Array<'a> {
    pub fn whole(buffer: Ref<'a, Buffer>) -> Self {
        Self { buffer, first: elements(buffer.pointer()) }
    }
}

pub(super) fn elements(buffer: *mut Buffer) -> *mut u8 {
    buffer.wrapping_add(1).cast()
}

pub(super) fn buffer_size(element: &Descriptor, length: usize) -> usize {
    length.saturating_mul(element.size).saturating_add(size_of::<Buffer>())
}

/// The lengths of an array, outermost first: those that its type fixes, with the others filled in from its slots.
#[derive(Clone, Copy)]
pub(super) struct Lengths<'a> {
    pub fixed: &'a [Option<u64>],
    /// Those that are missing here are 0, as in an open array's initial state.
    pub open: &'a [u64],
}

impl Iterator for Lengths<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        Some(self.fixed.split_off_first()?.or_else(|| self.open.split_off_first().copied()).unwrap_or(0))
    }
}

impl Lengths<'_> {
    /// The number of elements, or more than fits in memory.
    pub fn element_count(self) -> usize {
        self.fold(1, |count: usize, length| count.saturating_mul(length as usize))
    }
}

impl Ref<'_, Buffer> {
    pub(super) fn descriptor(self) -> &'static Descriptor {
        runtime().descriptor(TypeId(self.element))
    }
}

/// A buffer whose elements are still to be written. `capacity` is 0, or at least `length`.
///
/// # Safety
/// The caller writes them all before the buffer is read or dropped.
unsafe fn allocate(element: TypeId, length: usize, capacity: usize) -> Own<Buffer> {
    if length.max(capacity) > MAXIMUM_LENGTH as usize {
        out_of_memory();
    }
    let header = Buffer {
        count: 1.into(),
        element: element.0,
        length: length as u64,
        capacity: capacity as u64,
        known_set: 0.into(),
        marks: None.into(),
        dirty_start: 0.into(),
        dirty_length: (length as u64).into(),
        loans: 0.into(),
    };
    // SAFETY: freeing works out the same size, and the caller writes the elements.
    unsafe { Own::allocate(header, buffer_size(runtime().descriptor(element), length.max(capacity))) }
}

/// Copies elements, and takes references to what they hold.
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
}

/// Puts elements in their initial state.
///
/// # Safety
/// There is room for `length` elements of this type at `first`, and they hold no references.
#[inline(always)]
pub(super) unsafe fn initialise_elements(element: TypeId, first: *mut u8, length: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        match runtime().types[element] {
            _ if length == 0 => {}
            Type::Integer | Type::Natural => fill(first, length, UNSET_INTEGER),
            Type::Real => fill(first, length, UNSET_REAL),
            Type::Character => fill(first, length, UNSET_CHARACTER),
            Type::Boolean => fill(first, length, UNSET_BOOLEAN),
            Type::File | Type::Function { .. } => fill(first, length, UNSET_HANDLE),
            _ => {
                let descriptor = runtime().descriptor(element);
                first.write_bytes(0, descriptor.size);
                initialise(element, first, &descriptor.slots);
                repeat_first(descriptor, first, length);
            }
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
                let length = Lengths { fixed: &descriptor.lengths, open: &[] }.element_count();
                let buffer = tpd_array_new(descriptor.element.0.into(), length);
                place().cast::<OwnArray>().write(OwnArray { first: elements(buffer.borrow().pointer()), buffer });
            }
            _ => descriptor.fields.iter().for_each(|(field, own)| initialise(*field, base, &slots[own.clone()])),
        }
    }
}

/// Copies the element at `first` over those after it, which then share what it holds.
///
/// # Safety
/// There is room for `length` elements of this type, at least one, of which only the first holds references.
pub(super) unsafe fn repeat_first(descriptor: &Descriptor, first: *mut u8, length: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        if descriptor.size == size_of::<u64>() {
            fill(first, length, first.cast::<u64>().read());
        } else {
            let mut done = 1;
            while done < length {
                let count = done.min(length - done);
                first.add(done * descriptor.size).copy_from_nonoverlapping(first, count * descriptor.size);
                done += count;
            }
        }
        descriptor.retain(first, 1, (length - 1) as u32);
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_new(element: u64, length: usize) -> Own<Buffer> {
    let element = TypeId(element as u32);
    // SAFETY: every element is written below.
    let buffer = unsafe { allocate(element, length, 0) };
    let first = elements(buffer.borrow().pointer());
    // SAFETY: the buffer has room for `length` elements of this type.
    unsafe { initialise_elements(element, first, length) };
    buffer
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_length(rows: i64, columns: i64) -> i64 {
    rows.checked_mul(columns).unwrap_or(i64::MAX)
}

/// # Safety
/// The array has `length` elements.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_copy(array: OwnArray, length: usize) -> Own<Buffer> {
    // SAFETY: the caller's promise.
    unsafe { copy_with_capacity(array, length, 0) }
}

/// The first `length` elements in a buffer of their own.
///
/// # Safety
/// The array has at least that many, and `capacity` is 0 or at least that.
#[inline(always)]
pub(super) unsafe fn copy_with_capacity(array: OwnArray, length: usize, capacity: usize) -> Own<Buffer> {
    let source = Array { buffer: array.buffer.borrow(), first: array.first };
    // SAFETY: the array has `length` elements, and they fill the new buffer.
    unsafe {
        let copy = allocate(TypeId(source.buffer.element), length, capacity);
        let target = Array::whole(copy.borrow());
        copy_elements(source, target, length);
        note_copy(source, target, length);
        copy
    }
}

/// # Safety
/// `array` has `length` elements, which include `row_length` from number `start` on. `row` has that many of the same
/// type, and if it is in the same buffer it is either those very elements or apart from them.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_set_row(
    mut array: OwnArray,
    length: usize,
    start: usize,
    row: OwnArray,
    row_length: usize,
) -> Own<Buffer> {
    let descriptor = array.buffer.borrow().descriptor();
    let is_inside = array.buffer.borrow().pointer() == row.buffer.borrow().pointer();
    let is_in_place = is_inside && row.first == array.first.wrapping_add(start * descriptor.size);
    // The row's own reference is given up below, so it does not make the array shared.
    if array.buffer.count.get() != 1 + u32::from(is_inside) {
        // SAFETY: the array has `length` elements.
        let buffer = unsafe { tpd_array_copy(array, length) };
        array = OwnArray { first: elements(buffer.borrow().pointer()), buffer };
    }
    if !is_in_place {
        let source = Array { buffer: row.buffer.borrow(), first: row.first };
        let target = Array { buffer: array.buffer.borrow(), first: array.first.wrapping_add(start * descriptor.size) };
        runtime().heap.count_traffic(row_length * descriptor.size);
        // SAFETY: the range is within the array, nothing else can see it, and it does not overlap the row.
        unsafe {
            release_values(descriptor, target.first, row_length);
            copy_elements(source, target, row_length);
            note_row(source, target, row_length);
        }
    }
    array.buffer
}

/// # Safety
/// `length` elements of an unshared array lie at `first`. They are scalars of `size` bytes, and `value` is of their type.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_fill(first: *mut u8, length: usize, value: u64, size: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        match size {
            1 => fill(first, length, value as u8),
            4 => fill(first, length, value as u32),
            _ => fill(first, length, value),
        }
    }
}
