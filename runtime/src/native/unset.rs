//! Which elements of a buffer are set: the run at its start that is known to be, and the integers that only look unset.

use std::collections::HashSet;
use std::ops::Range;

use tpd_base::fault::Failure;
use tpd_base::types::{Type, TypeId};

use super::array::{Array, elements};
use super::counted::Ref;
use super::failure::fail_with;
use super::heap::out_of_memory;
use super::layout::{Buffer, UNSET_BOOLEAN, UNSET_CHARACTER, UNSET_HANDLE, UNSET_INTEGER, UNSET_REAL_HALF};
use super::state::runtime;

pub(super) const UNSET_REAL: u64 = UNSET_REAL_HALF as u64 * 0x1_0000_0001;

/// A search looks at this many elements at once, which lets it use vector instructions.
const STRETCH: usize = 32;

impl Ref<'_, Buffer> {
    fn position(self, address: *mut u8) -> u64 {
        // Most arrays start where their buffer does, and a division would be a large part of copying a small one.
        match address.addr() - elements(self.pointer()).addr() {
            0 => 0,
            distance => (distance / self.descriptor().size) as u64,
        }
    }

    /// Whether an element that looks unset is set nevertheless.
    pub(super) fn is_marked(self, address: *mut u8) -> bool {
        self.is_marked_at(self.position(address))
    }

    fn is_marked_at(self, position: u64) -> bool {
        position < self.known_set.get()
            || self.with_marks(|marks| marks.as_ref().is_some_and(|marks| marks.contains(&position)))
    }

    /// A cell lends nothing, so the marks are taken out of theirs for the moment.
    #[inline(always)]
    fn with_marks<T>(self, access: impl FnOnce(&mut Option<Box<HashSet<u64>>>) -> T) -> T {
        let mut marks = self.marks.take();
        let result = access(&mut marks);
        self.marks.set(marks);
        result
    }

    fn set_mark(self, position: u64, is_marked: bool) {
        self.with_marks(|marks| {
            if is_marked {
                let marks = marks.get_or_insert_default();
                marks.try_reserve(1).unwrap_or_else(|_| out_of_memory());
                marks.insert(position);
            } else if let Some(marks) = marks {
                marks.remove(&position);
            }
        });
    }

    /// For elements that have just been made unset.
    pub(super) fn forget_marks(self, positions: Range<u64>) {
        if self.with_marks(|marks| marks.is_some()) {
            positions.for_each(|position| self.set_mark(position, false));
        }
    }

    /// The first of these positions whose element looks unset.
    fn find_unset(self, positions: Range<u64>) -> Option<u64> {
        // SAFETY: each sentinel has the size of the elements that it is looked for among.
        unsafe {
            match runtime().types[TypeId(self.element)] {
                Type::Integer | Type::Natural => self.find(positions, UNSET_INTEGER),
                Type::Real => self.find(positions, UNSET_REAL),
                Type::Character => self.find(positions, UNSET_CHARACTER),
                Type::Boolean => self.find(positions, UNSET_BOOLEAN),
                Type::File | Type::Function { .. } => self.find(positions, UNSET_HANDLE),
                _ => None,
            }
        }
    }

    /// # Safety
    /// The elements are scalars, and `Element` is an integer type of their size.
    unsafe fn find<Element: Copy + Eq>(self, positions: Range<u64>, sentinel: Element) -> Option<u64> {
        // SAFETY: the buffer holds that many elements, and they are of this type.
        let all =
            unsafe { std::slice::from_raw_parts(elements(self.pointer()).cast::<Element>(), self.length as usize) };
        let searched = all.get(positions.start as usize..positions.end as usize)?;
        let has_it = |stretch: &[Element]| stretch.iter().fold(false, |found, &element| found | (element == sentinel));
        let start = searched.chunks(STRETCH).position(has_it)? * STRETCH;
        Some(positions.start + (start + searched[start..].iter().position(|&element| element == sentinel)?) as u64)
    }

    fn all_that_look_unset(self, Range { start, end }: Range<u64>) -> impl Iterator<Item = u64> {
        std::iter::successors(self.find_unset(start..end), move |last| self.find_unset(last + 1..end))
    }
}

/// After `length` elements were copied into a new buffer. What was known to be set stays so.
///
/// # Safety
/// That copy was just made. Compiled code reads the elements that are known to be set without any check.
pub(super) unsafe fn note_copy(source: Array, target: Array, length: usize) {
    let start = source.buffer.position(source.first);
    target.buffer.known_set.set(source.buffer.known_set.get().saturating_sub(start).min(length as u64));
    if source.buffer.with_marks(|marks| marks.is_some()) {
        copy_marks(source, target, length);
    }
}

/// After `length` elements were copied over others.
///
/// # Safety
/// That copy was just made.
pub(super) unsafe fn note_row(source: Array, target: Array, length: usize) {
    let (buffer, start) = (target.buffer, target.buffer.position(target.first));
    let end = start + length as u64;
    if let Some(first) = buffer.find_unset(start..end) {
        if first < buffer.known_set.get() {
            buffer
                .all_that_look_unset(end..buffer.known_set.get())
                .for_each(|position| buffer.set_mark(position, true));
            buffer.known_set.set(first);
        }
        copy_marks(source, target, length);
    }
}

fn copy_marks(source: Array, target: Array, length: usize) {
    let [from, to] = [source, target].map(|array| array.buffer.position(array.first));
    let has_marks =
        |array: Array| array.buffer.with_marks(|marks| marks.as_ref().is_some_and(|marks| !marks.is_empty()));
    let known = from..source.buffer.known_set.get().min(from + length as u64);
    // Usually all that looks unset is unset, and there is nothing to do.
    if !has_marks(source) && !has_marks(target) && source.buffer.find_unset(known).is_none() {
        return;
    }
    for position in target.buffer.all_that_look_unset(to..to + length as u64) {
        target.buffer.set_mark(position, source.buffer.is_marked_at(position - to + from));
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_find_set(buffer: Ref<Buffer>) {
    buffer.known_set.set(buffer.find_unset(buffer.known_set.get()..buffer.length).unwrap_or(buffer.length));
}

/// # Safety
/// `address` is that of an element of the buffer, which is unshared.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_mark(buffer: Ref<Buffer>, address: *mut u8) {
    buffer.set_mark(buffer.position(address), true);
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_array_is_marked(buffer: Ref<Buffer>, address: *mut u8) -> u64 {
    buffer.is_marked(address).into()
}

/// # Safety
/// `address` is that of an element of the buffer.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_array_require_mark(buffer: Ref<Buffer>, address: *mut u8) {
    if !buffer.is_marked(address) {
        fail_with(Failure::UnsetElement, 0, 0);
    }
}
