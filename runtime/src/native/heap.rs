//! The allocator: free lists for small blocks and the system's allocator for the rest, within the heap limit.
//!
//! Compiled code takes small blocks from the free lists and puts them back without telling anyone. So a block counts
//! against the limit while it is on a list too, and the lists are emptied before the program is refused memory.

use std::alloc::{self, Layout};
use std::cell::{Cell, RefCell};
use std::ptr::null_mut;

use tpd_base::fault::Fault;

use super::audit::{FREED_TWICE, Quarantine, TOUCHED};
use super::failure::fail;
use super::layout::{FREE_LINK, FreeBlock, FreeLists, SIZE_CLASSES};
use super::pages::{Batch, CHUNK_SIZE, PAGE_SIZE, Pages, WORD};
use super::state::runtime;

const SMALLEST_BLOCK: usize = FREE_LINK + WORD;
const LARGEST_SMALL_BLOCK: usize = WORD * (SIZE_CLASSES - 1);

#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// How many bytes the program's values may take.
    pub values: usize,
    /// How many may be taken from the system. That includes the gaps between live small blocks.
    pub footprint: usize,
}

pub(super) struct Heap {
    pub free_lists: &'static FreeLists,
    /// Freed blocks below this size go straight to a free list. It is 0 in an audited run, which so costs others nothing.
    quick_free_limit: usize,
    pub pages: RefCell<Pages>,
    limits: Limits,
    /// The bytes that count against the limit on values.
    used: Cell<usize>,
    /// The bytes of the large blocks.
    large_size: Cell<usize>,
    /// How many small blocks of each class are out of their pages, whether alive or on a free list.
    pub issued: [Cell<usize>; SIZE_CLASSES],
    /// What was found wrong with the free lists when they were emptied, for the audit.
    pub damage: Cell<Option<&'static str>>,
    pub large_blocks: Cell<isize>,
    /// Lets go of what is only kept in case it is needed again.
    pub on_pressure: Cell<fn()>,
    /// The bytes of all large blocks so far, and of what was copied into or reset in existing ones. Hidden copies show
    /// here, so the tests watch how it grows.
    pub traffic: Cell<u64>,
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

impl Heap {
    /// # Safety
    /// `free_lists` are empty, and whoever else changes them puts only dead blocks of this heap on them.
    pub unsafe fn new(free_lists: &'static FreeLists, limits: Limits, is_audited: bool) -> Self {
        Self {
            free_lists,
            quick_free_limit: if is_audited { 0 } else { LARGEST_SMALL_BLOCK + 1 },
            pages: RefCell::new(Pages::new()),
            limits,
            used: Cell::new(0),
            large_size: Cell::new(0),
            issued: [const { Cell::new(0) }; SIZE_CLASSES],
            damage: Cell::new(None),
            large_blocks: Cell::new(0),
            on_pressure: Cell::new(|| {}),
            traffic: Cell::new(0),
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
        let block = if list.get().is_null() { self.refill(size) } else { list.get() };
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
    /// `block` came from this heap with `old_size`, which is below `new_size`, and nothing uses it again.
    pub unsafe fn grow(&self, block: *mut u8, old_size: usize, new_size: usize) -> *mut u8 {
        if old_size > LARGEST_SMALL_BLOCK && self.quarantine.is_none() {
            let layout = system_layout(old_size);
            // SAFETY: a large block came from the system with this layout, and the new size is within the heap limit.
            return self.obtain_large(new_size - old_size, || unsafe { alloc::realloc(block, layout, new_size) });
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
        self.large_size.update(|total| total - size);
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
        self.large_blocks.update(|count| count + 1);
        // SAFETY: the size is not zero.
        self.obtain_large(size, || unsafe { alloc::alloc(system_layout(size)) })
    }

    /// Charges for `size` more bytes of large blocks, and makes a `request` for them, which gives null if it fails.
    fn obtain_large(&self, size: usize, request: impl Fn() -> *mut u8) -> *mut u8 {
        self.make_room(size);
        self.charge(size);
        let block = self.insist(|| self.may_take(size).then(&request).filter(|block| !block.is_null()));
        self.large_size.update(|total| total + size);
        self.count_traffic(size);
        block
    }

    #[inline]
    pub fn count_traffic(&self, bytes: usize) {
        self.traffic.update(|traffic| traffic + bytes as u64);
    }

    /// A chain of free blocks for the empty list of this size.
    #[cold]
    fn refill(&self, size: usize) -> *mut FreeBlock {
        let class = class_of(size);
        self.make_room(PAGE_SIZE);
        let Batch { first, count, cost } = self.insist(|| {
            let may_grow = self.may_take(CHUNK_SIZE);
            // SAFETY: `class_of` gives no class below that of the smallest block.
            unsafe { self.pages.borrow_mut().take(class, may_grow) }
        });
        self.charge(cost);
        self.issued[class].update(|issued| issued + count);
        first
    }

    /// Reclaims the free blocks if `size` more bytes would pass the limit.
    fn make_room(&self, size: usize) {
        if self.used.get().saturating_add(size) > self.limits.values {
            self.reclaim();
        }
    }

    fn charge(&self, size: usize) {
        let used = self.used.get().saturating_add(size);
        if used > self.limits.values {
            out_of_memory();
        }
        self.used.set(used);
    }

    /// Whether `size` more bytes may be taken from the system.
    fn may_take(&self, size: usize) -> bool {
        (self.pages.borrow().size() + self.large_size.get()).saturating_add(size) <= self.limits.footprint
    }

    /// Makes an attempt to get memory, and another after reclaiming the free blocks. If both fail the program ends.
    fn insist<T>(&self, attempt: impl Fn() -> Option<T>) -> T {
        attempt().unwrap_or_else(|| {
            self.reclaim();
            attempt().unwrap_or_else(|| out_of_memory())
        })
    }

    /// Hands every free small block back to its page and stops charging for it. The work is in proportion to the
    /// blocks that came onto the lists since the last time, so a program that stays near its limit does not crawl.
    #[cold]
    pub fn reclaim(&self) {
        self.on_pressure.get()();
        if let Some(quarantine) = &self.quarantine {
            quarantine.borrow_mut().shrink_to(0, self);
        }
        let mut pages = self.pages.borrow_mut();
        for (class, (list, issued)) in self.free_lists.iter().zip(&self.issued).enumerate() {
            let mut block = list.replace(null_mut());
            while !block.is_null() {
                // A block that is on its list twice makes the list longer than it can be.
                let Some(remaining) = issued.get().checked_sub(1) else { return self.damage.set(Some(FREED_TWICE)) };
                issued.set(remaining);
                // SAFETY: a free list holds dead blocks of its class, and this one has been taken from its place.
                let (FreeBlock { count, next }, refund) = unsafe { (block.read(), pages.hold(block, class)) };
                if count != 0 {
                    self.damage.set(Some(TOUCHED));
                }
                self.used.update(|used| used - refund);
                block = next;
            }
        }
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_allocate(size: usize) -> *mut u8 {
    runtime().heap.allocate(size)
}

#[cfg(test)]
mod tests {
    use super::super::audit::audit_heap;
    use super::*;

    const LIMIT: usize = 4 << 20;

    fn heap(footprint: usize, is_audited: bool) -> Heap {
        let free_lists = Box::leak(Box::new([const { Cell::new(null_mut()) }; SIZE_CLASSES]));
        // SAFETY: the lists are empty, and nothing else has them.
        unsafe { Heap::new(free_lists, Limits { values: LIMIT, footprint }, is_audited) }
    }

    /// A block that is filled with a pattern of its own, which shows if another was given the same memory.
    struct Block<'a>(&'a Heap, *mut u8, usize);

    impl<'a> Block<'a> {
        fn new(heap: &'a Heap, size: usize) -> Self {
            let block = Self(heap, heap.allocate(size), size);
            // SAFETY: the block is new and has that many bytes.
            unsafe { block.1.write_bytes(block.pattern(), size) };
            block
        }

        fn pattern(&self) -> u8 {
            (self.1.addr() % 251) as u8 + 1
        }
    }

    impl Drop for Block<'_> {
        fn drop(&mut self) {
            let Self(heap, block, size) = *self;
            // SAFETY: the block came from this heap with this size, and this is its last use.
            unsafe {
                assert!(std::slice::from_raw_parts(block, size).iter().all(|&byte| byte == self.pattern()));
                block.cast::<u32>().write(0);
                heap.free(block, size);
            }
        }
    }

    /// Blocks of one size that take three quarters of the limit together.
    fn most_of_the_limit(heap: &Heap, size: usize) -> Vec<Block<'_>> {
        (0..LIMIT / 4 * 3 / size).map(|_| Block::new(heap, size)).collect()
    }

    #[track_caller]
    fn assert_everything_returns(heap: &Heap) {
        assert_eq!(audit_heap(heap), Ok(()));
        heap.reclaim();
        assert_eq!((heap.used.get(), heap.large_size.get(), heap.pages.borrow().size()), (0, 0, 0));
        assert_eq!(audit_heap(heap), Ok(()));
    }

    #[test]
    fn freed_blocks_make_room_for_any_size_however_the_survivors_lie() {
        for is_audited in [false, true] {
            let (heap, mut survivors) = (heap(usize::MAX, is_audited), Vec::new());
            for size in [24, 40, 5000, 256, 24, 16, LIMIT / 2, 40] {
                survivors.extend(most_of_the_limit(&heap, size).into_iter().skip(99).step_by(100));
            }
            drop(survivors);
            assert_everything_returns(&heap);
        }
    }

    #[test]
    fn the_gaps_between_survivors_are_filled_before_new_pages_are_cut() {
        let heap = heap(usize::MAX, false);
        let survivors: Vec<_> = most_of_the_limit(&heap, 24).into_iter().step_by(100).collect();
        heap.reclaim();
        let size = heap.pages.borrow().size();
        let _more = most_of_the_limit(&heap, 24);
        assert!(size >= 24 * 99 * survivors.len() && heap.pages.borrow().size() == size);
    }

    #[test]
    fn free_blocks_are_reclaimed_when_the_system_has_no_more() {
        let mut heap = heap(LIMIT, false);
        heap.limits.values = usize::MAX;
        for size in [24, 64, 9000, 256, LIMIT / 2, 24] {
            drop(most_of_the_limit(&heap, size));
            assert!(heap.pages.borrow().size() + heap.large_size.get() <= LIMIT);
        }
        assert_everything_returns(&heap);
    }

    #[test]
    fn the_audit_sees_through_reclaiming() {
        for is_touched_first in [true, false] {
            let heap = heap(usize::MAX, false);
            let (leaked, dead) = (Block::new(&heap, 24), Block::new(&heap, 24).1);
            std::mem::forget(leaked);
            if !is_touched_first {
                heap.reclaim();
                assert_eq!(audit_heap(&heap), Err("blocks were leaked: 1 of 24 bytes".to_owned()));
            }
            // SAFETY: the leaked block keeps the page in memory.
            unsafe { dead.write(1) };
            heap.reclaim();
            assert_eq!(audit_heap(&heap), Err(TOUCHED.to_owned()));
        }
    }
}
