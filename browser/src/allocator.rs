//! The standard allocator, with two additions.
//!
//! It keeps small blocks that have been freed for the next to ask, since a program makes and drops many small values.
//! And it notes whether it has ever failed, because to JavaScript the trap that follows is like any other.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// Small blocks are aligned to this, and their sizes are rounded up to a multiple of it.
const GRAIN: usize = 8;
const LARGEST_SMALL_BLOCK: usize = 128;
/// Of each size. The rest go back, so that their memory can serve other sizes.
const MOST_KEPT: usize = 1 << 16;

/// Free blocks of one size. Each begins with the address of the next.
struct Shelf {
    first: Cell<*mut u8>,
    count: Cell<usize>,
}

struct Allocator {
    shelves: [Shelf; LARGEST_SMALL_BLOCK / GRAIN],
    has_failed: Cell<bool>,
}

#[cfg(target_feature = "atomics")]
compile_error!("the allocator is for a module with one thread");
// SAFETY: without atomics, a module has one thread.
unsafe impl Sync for Allocator {}

#[global_allocator]
static ALLOCATOR: Allocator = Allocator {
    shelves: [const { Shelf { first: Cell::new(null_mut()), count: Cell::new(0) } }; _],
    has_failed: Cell::new(false),
};

pub fn has_failed() -> bool {
    ALLOCATOR.has_failed.get()
}

impl Allocator {
    /// For a small block, its shelf and the layout by which the system knows it.
    #[inline(always)]
    fn shelf(&self, layout: Layout) -> Option<(&Shelf, Layout)> {
        let number = layout.size().wrapping_sub(1) / GRAIN;
        let shelf = self.shelves.get(number).filter(|_| layout.align() <= GRAIN)?;
        Some((shelf, Layout::from_size_align((number + 1) * GRAIN, GRAIN).ok()?))
    }

    fn noted(&self, block: *mut u8) -> *mut u8 {
        self.has_failed.set(self.has_failed.get() || block.is_null());
        block
    }
}

// SAFETY: every block comes from `System` and returns to it with one layout, which is at least as large and as aligned as
// the one asked for. A block on a shelf belongs to no one else, and has room and alignment for an address.
unsafe impl GlobalAlloc for Allocator {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match self.shelf(layout) {
            Some((shelf, _)) if shelf.count.get() > 0 => {
                shelf.count.set(shelf.count.get() - 1);
                shelf.first.replace(unsafe { shelf.first.get().cast::<*mut u8>().read() })
            }
            small => self.noted(unsafe { System.alloc(small.map_or(layout, |(_, rounded)| rounded)) }),
        }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match self.shelf(layout) {
            Some((shelf, _)) if shelf.count.get() < MOST_KEPT => {
                shelf.count.set(shelf.count.get() + 1);
                unsafe { block.cast::<*mut u8>().write(shelf.first.replace(block)) }
            }
            small => unsafe { System.dealloc(block, small.map_or(layout, |(_, rounded)| rounded)) },
        }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // The caller promises that the new size makes a layout.
        let new_layout = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        if self.shelf(layout).is_none() && self.shelf(new_layout).is_none() {
            return self.noted(unsafe { System.realloc(block, layout, size) });
        }
        let new_block = unsafe { self.alloc(new_layout) };
        if !new_block.is_null() {
            unsafe {
                new_block.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
        }
        new_block
    }
}
