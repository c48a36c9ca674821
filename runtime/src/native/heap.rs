//! The allocator: free lists for small blocks and the system's allocator for the rest, within the heap limit.

use std::alloc::{self, Layout};
use std::cell::{Cell, RefCell};
use std::ptr::null_mut;

use tpd_base::fault::Fault;

use super::audit::Quarantine;
use super::failure::fail;
use super::layout::{FREE_LINK, FreeBlock, FreeLists, SIZE_CLASSES};
use super::state::runtime;
use crate::system::heap_limit;

const WORD: usize = 8;
const SMALLEST_BLOCK: usize = FREE_LINK + WORD;
const LARGEST_SMALL_BLOCK: usize = WORD * (SIZE_CLASSES - 1);
/// An empty free list is given this many bytes at a time, cut from a chunk.
const REFILL_SIZE: usize = 8 << 10;
const CHUNK_SIZE: usize = 128 * REFILL_SIZE;

pub(super) struct Heap {
    pub free_lists: &'static FreeLists,
    /// Freed blocks below this size go straight to a free list. It is 0 in an audited run, which so costs others nothing.
    quick_free_limit: usize,
    /// The next unused part of the newest chunk, and how many bytes are left.
    chunk: Cell<(*mut u8, usize)>,
    /// The bytes that count against the limit.
    used: Cell<usize>,
    /// How many small blocks of each class were ever made.
    pub made: [Cell<usize>; SIZE_CLASSES],
    pub large_blocks: Cell<isize>,
    pub quarantine: Option<RefCell<Quarantine>>,
}

#[inline(always)]
fn class_of(size: usize) -> usize {
    size.max(SMALLEST_BLOCK).div_ceil(WORD)
}

#[cold]
pub(super) fn out_of_memory() -> ! {
    fail(&Fault::OutOfMemory)
}

fn system_layout(size: usize) -> Layout {
    Layout::from_size_align(size, WORD).unwrap_or_else(|_| out_of_memory())
}

fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() { out_of_memory() } else { block }
}

impl Heap {
    /// # Safety
    /// `free_lists` are empty, and whoever else changes them puts only dead blocks of this heap on them.
    pub unsafe fn new(free_lists: &'static FreeLists, is_audited: bool) -> Self {
        Self {
            free_lists,
            quick_free_limit: if is_audited { 0 } else { LARGEST_SMALL_BLOCK + 1 },
            chunk: Cell::new((null_mut(), 0)),
            used: Cell::new(0),
            made: [const { Cell::new(0) }; SIZE_CLASSES],
            large_blocks: Cell::new(0),
            quarantine: is_audited.then(RefCell::default),
        }
    }

    /// An uninitialised block, aligned to a word. Ends the program if there is no memory for it.
    #[inline(always)]
    pub fn allocate(&self, size: usize) -> *mut u8 {
        if size > LARGEST_SMALL_BLOCK {
            return self.allocate_large(size);
        }
        let list = &self.free_lists[class_of(size)];
        let block = if list.get().is_null() { self.refill(class_of(size)) } else { list.get() };
        // SAFETY: a free list holds free blocks.
        list.set(unsafe { (*block).next });
        block.cast()
    }

    /// # Safety
    /// `block` came from this heap with this size, its count is zero, and nothing uses it again.
    #[inline(always)]
    pub unsafe fn free(&self, block: *mut u8, size: usize) {
        // SAFETY: the caller's promise.
        unsafe { if size < self.quick_free_limit { self.push(block, size) } else { self.free_slowly(block, size) } }
    }

    /// Moves a block to a larger one, without copying where the system can.
    ///
    /// # Safety
    /// `block` came from this heap with `old_size`, and nothing uses it again.
    pub unsafe fn grow(&self, block: *mut u8, old_size: usize, new_size: usize) -> *mut u8 {
        if old_size > LARGEST_SMALL_BLOCK && self.quarantine.is_none() {
            self.charge(new_size - old_size);
            // SAFETY: a large block came from the system with this layout, and the new size is within the heap limit.
            return granted(unsafe { alloc::realloc(block, system_layout(old_size), new_size) });
        }
        let larger = self.allocate(new_size);
        // SAFETY: both blocks hold `old_size` bytes, and the caller gives up the old one.
        unsafe {
            larger.copy_from_nonoverlapping(block, old_size);
            block.cast::<u32>().write(0);
            self.free(block, old_size);
        }
        larger
    }

    /// Makes a dead block available again, past the quarantine.
    ///
    /// # Safety
    /// As for [`free`](Self::free).
    pub unsafe fn recycle(&self, block: *mut u8, size: usize) {
        if size <= LARGEST_SMALL_BLOCK {
            // SAFETY: the caller's promise.
            return unsafe { self.push(block, size) };
        }
        self.used.update(|used| used - size);
        self.large_blocks.update(|count| count - 1);
        // SAFETY: a large block came from the system with this layout.
        unsafe { alloc::dealloc(block, system_layout(size)) }
    }

    /// # Safety
    /// As for [`free`](Self::free), and the block is small.
    #[inline(always)]
    unsafe fn push(&self, block: *mut u8, size: usize) {
        let block = block.cast::<FreeBlock>();
        // SAFETY: the block is dead and small, so it has room for the link and its class has a list.
        unsafe { (*block).next = self.free_lists.get_unchecked(class_of(size)).replace(block) }
    }

    /// # Safety
    /// As for [`free`](Self::free).
    #[inline(never)]
    unsafe fn free_slowly(&self, block: *mut u8, size: usize) {
        // SAFETY: as for `free`.
        unsafe {
            match &self.quarantine {
                Some(quarantine) => quarantine.borrow_mut().admit(self, block, size.max(SMALLEST_BLOCK)),
                None => self.recycle(block, size),
            }
        }
    }

    #[inline(never)]
    fn allocate_large(&self, size: usize) -> *mut u8 {
        self.charge(size);
        self.large_blocks.update(|count| count + 1);
        // SAFETY: the size is not zero.
        granted(unsafe { alloc::alloc(system_layout(size)) })
    }

    /// A chain of new blocks in order of address, so that a list built from them is walked through consecutive memory.
    #[cold]
    fn refill(&self, class: usize) -> *mut FreeBlock {
        self.charge(REFILL_SIZE);
        let (start, left) = match self.chunk.get() {
            // SAFETY: the size is not zero.
            (_, 0) => (granted(unsafe { alloc::alloc(system_layout(CHUNK_SIZE)) }), CHUNK_SIZE),
            rest => rest,
        };
        self.chunk.set((start.wrapping_add(REFILL_SIZE), left - REFILL_SIZE));
        let count = REFILL_SIZE / (WORD * class);
        self.made[class].update(|made| made + count);
        (0..count).rev().fold(null_mut(), |next, position| {
            let block = start.wrapping_add(position * WORD * class).cast::<FreeBlock>();
            // SAFETY: the block lies in the part of the chunk that was just set aside.
            unsafe { block.write(FreeBlock { count: 0, next }) };
            block
        })
    }

    fn charge(&self, size: usize) {
        let used = self.used.get().saturating_add(size);
        if used > heap_limit() {
            out_of_memory();
        }
        self.used.set(used);
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_allocate(size: usize) -> *mut u8 {
    runtime().heap.allocate(size)
}
