//! Frees objects, and all that only they kept alive, without recursing in proportion to the data.
//!
//! Only a list can nest deeper than a type does. So a dead cell whose element has died too waits on a stack that is
//! threaded through such cells, and freeing needs no memory of its own.

use std::ptr::null_mut;

use tpd_base::types::TypeId;

use super::array::{buffer_size, elements};
use super::counted::{Counted, was_last};
use super::descriptor::{Descriptor, Kind};
use super::layout::{BOX_HEADER, Buffer, Cell, Text};
use super::state::{Runtime, runtime};

struct Sweep {
    runtime: &'static Runtime,
    /// Dead cells, linked through `next`, whose elements are still to be freed.
    waiting: *mut Cell,
}

impl Sweep {
    #[inline(always)]
    fn new() -> Self {
        Self { runtime: runtime(), waiting: null_mut() }
    }

    /// Frees a dead cell and the cells that die with it, but leaves their dead elements waiting.
    ///
    /// # Safety
    /// The count of the cell has just reached zero.
    #[inline(always)]
    unsafe fn spine(&mut self, mut cell: *mut Cell) {
        // SAFETY: the cell is dead, so its references to its element and to the next cell are ours to give up.
        unsafe {
            loop {
                let Cell { tag, payload, next, .. } = cell.read();
                if TypeId(tag) >= TypeId::LIST && payload != 0 && was_last(payload as *mut u8) {
                    (*cell).next = std::mem::replace(&mut self.waiting, cell);
                } else {
                    self.runtime.heap.free(cell.cast(), size_of::<Cell>());
                }
                if next.is_null() || !was_last(next) {
                    return;
                }
                cell = next;
            }
        }
    }

    #[inline(always)]
    fn finish(mut self) {
        while !self.waiting.is_null() {
            // SAFETY: a waiting cell and its element are both dead.
            unsafe {
                let Cell { tag, payload, next, .. } = self.waiting.read();
                self.runtime.heap.free(std::mem::replace(&mut self.waiting, next).cast(), size_of::<Cell>());
                match Kind::of(TypeId(tag)) {
                    Some(Kind::List) => self.spine(payload as *mut Cell),
                    Some(kind) => self.waiting = Self { ..self }.other(kind, payload as *mut u8),
                    None => {}
                }
            }
        }
    }

    /// Takes the sweep by value and gives back its stack, which lets the loop over cells keep that in a register.
    ///
    /// # Safety
    /// As for [`free_object`].
    #[inline(never)]
    unsafe fn other(mut self, kind: Kind, object: *mut u8) -> *mut Cell {
        // SAFETY: the object is dead.
        unsafe { self.object(kind, object) };
        self.waiting
    }

    /// # Safety
    /// As for [`free_object`].
    #[inline(always)]
    unsafe fn object(&mut self, kind: Kind, object: *mut u8) {
        // SAFETY: the object is dead and of this kind, and its size is worked out as when it was allocated.
        unsafe {
            match kind {
                Kind::List => self.spine(object.cast()),
                Kind::Text => Text::free(object.cast()),
                Kind::Buffer => {
                    let buffer = object.cast::<Buffer>();
                    if (*buffer).loans.get() > 0 {
                        return;
                    } else if (*buffer).is_worth_keeping() {
                        return self.keep_as_spare(buffer);
                    }
                    let Buffer { element, length, capacity, marks, .. } = buffer.read();
                    drop(marks);
                    let descriptor = self.runtime.descriptor(TypeId(element));
                    self.values(descriptor, elements(buffer), length as usize);
                    self.runtime.heap.free(object, buffer_size(descriptor, length.max(capacity) as usize));
                }
                Kind::Box(tag) => {
                    let descriptor = self.runtime.descriptor(tag);
                    self.values(descriptor, object.add(BOX_HEADER), 1);
                    self.runtime.heap.free(object, BOX_HEADER + descriptor.size);
                }
            }
        }
    }

    /// # Safety
    /// The buffer is dead and [worth keeping](Buffer::is_worth_keeping).
    #[inline(never)]
    unsafe fn keep_as_spare(&mut self, buffer: *mut Buffer) {
        // SAFETY: the dirty elements are within the buffer, and are reset as soon as their references are given up.
        unsafe {
            let descriptor = self.runtime.descriptor(TypeId((*buffer).element));
            let first = elements(buffer).add((*buffer).dirty_start.get() as usize * descriptor.size);
            self.values(descriptor, first, (*buffer).dirty_length.get() as usize);
            self.runtime.spare_arrays.keep(buffer);
        }
    }

    /// # Safety
    /// As for [`release_values`].
    #[inline]
    unsafe fn values(&mut self, descriptor: &Descriptor, first: *mut u8, count: usize) {
        // SAFETY: the values are being discarded, so their references are ours to give up.
        unsafe {
            for (kind, object) in descriptor.objects(first, count) {
                if was_last(object) {
                    self.waiting = Self { ..*self }.other(kind, object);
                }
            }
        }
    }
}

/// # Safety
/// The count of the object, which is of this kind, has just reached zero.
#[inline(always)]
pub(super) unsafe fn free_object(kind: Kind, object: *mut u8) {
    let mut sweep = Sweep::new();
    // SAFETY: the caller's promise.
    unsafe { sweep.object(kind, object) };
    sweep.finish();
}

/// Gives up the references of `count` consecutive values.
///
/// # Safety
/// That many values of the descriptor's type lie at `first`, and are overwritten next.
pub(super) unsafe fn release_values(descriptor: &Descriptor, first: *mut u8, count: usize) {
    let mut sweep = Sweep::new();
    // SAFETY: the caller's promise.
    unsafe { sweep.values(descriptor, first, count) };
    sweep.finish();
}

// SAFETY: the type is `repr(C)` and begins with its count.
unsafe impl Counted for Cell {
    unsafe fn free(cell: *mut Self) {
        // SAFETY: the caller's promise.
        unsafe { tpd_free_list(cell) }
    }
}

// SAFETY: the type is `repr(C)` and begins with its count.
unsafe impl Counted for Buffer {
    unsafe fn free(buffer: *mut Self) {
        // SAFETY: the caller's promise.
        unsafe { tpd_free_buffer(buffer) }
    }
}

// SAFETY: the type is `repr(C)` and begins with its count.
unsafe impl Counted for Text {
    #[inline]
    unsafe fn free(text: *mut Self) {
        let heap = &runtime().heap;
        // SAFETY: the text is dead. A view holds a reference to a text that is not a view.
        unsafe {
            let Text { is_view, extent, .. } = text.read();
            if is_view == 0 {
                return heap.free(text.cast(), extent as usize);
            }
            heap.free(text.cast(), size_of::<Text>());
            let base = extent as *mut Text;
            if was_last(base) {
                heap.free(base.cast(), (*base).extent as usize);
            }
        }
    }
}

/// # Safety
/// The count of the cell has just reached zero.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_free_list(cell: *mut Cell) {
    // SAFETY: the caller's promise.
    unsafe { free_object(Kind::List, cell.cast()) }
}

/// # Safety
/// The count of the text has just reached zero.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_free_text(text: *mut Text) {
    // SAFETY: the caller's promise.
    unsafe { Text::free(text) }
}

/// # Safety
/// The count of the buffer has just reached zero.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_free_buffer(buffer: *mut Buffer) {
    // SAFETY: the caller's promise.
    unsafe { free_object(Kind::Buffer, buffer.cast()) }
}

/// # Safety
/// The two are a dynamic value, and the count of its object has just reached zero.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_free_dynamic(tag: u64, payload: *mut u8) {
    if let Some(kind) = Kind::of(TypeId(tag as u32)) {
        // SAFETY: the caller's promise.
        unsafe { free_object(kind, payload) }
    }
}
