//! The memory that small blocks are cut from: chunks from the system, divided into pages of one size class each.
//!
//! Freeing a block only puts it on a free list. When memory runs short the heap hands the blocks on those lists back
//! to their pages, which *hold* them until their class needs more. A page that holds all its blocks becomes a spare
//! page for any class, and a chunk of nothing but spare pages returns to the system. All the bookkeeping lies in the
//! pages themselves, because it happens just when no more memory can be had.

use std::alloc::{self, Layout};
use std::ptr::null_mut;

use super::layout::{FreeBlock, SIZE_CLASSES};

pub(super) const WORD: usize = 8;
/// Pages are aligned to their size, so the address of a block tells its page.
pub(super) const PAGE_SIZE: usize = 8 << 10;
const PAGES_IN_CHUNK: u8 = 128;
pub(super) const CHUNK_SIZE: usize = PAGES_IN_CHUNK as usize * PAGE_SIZE;
const CHUNK: Layout = match Layout::from_size_align(CHUNK_SIZE, PAGE_SIZE) {
    Ok(layout) => layout,
    Err(_) => panic!("the size of a page is a power of two"),
};

/// The header of a page. Its blocks follow.
struct Page {
    /// The neighbours in the [`PageList`] that the page is on, if it is on one.
    previous: *mut Page,
    next: *mut Page,
    held: *mut FreeBlock,
    held_count: u16,
    /// How many pages of the chunk come before this one.
    position: u8,
    /// In the first page of a chunk, how many of the chunk's pages belong to a size class.
    pages_in_use: u8,
}

/// How many blocks of this class fit in a page.
fn capacity(class: usize) -> usize {
    (PAGE_SIZE - size_of::<Page>()) / (WORD * class)
}

fn page_of(chunk: *mut Page, position: u8) -> *mut Page {
    chunk.wrapping_byte_add(usize::from(position) * PAGE_SIZE)
}

/// The first page of the chunk that `page` is in.
///
/// # Safety
/// The page has been cut, and its chunk is still in memory.
unsafe fn chunk_of(page: *mut Page) -> *mut Page {
    // SAFETY: the caller's promise.
    unsafe { page.byte_sub(usize::from((*page).position) * PAGE_SIZE) }
}

/// A doubly linked list, so that a page can leave it from anywhere.
struct PageList(*mut Page);

impl PageList {
    /// # Safety
    /// The page is on no list, and stays in memory while it is on this one.
    unsafe fn push(&mut self, page: *mut Page) {
        // SAFETY: this page and those on the list are in memory.
        unsafe {
            ((*page).previous, (*page).next) = (null_mut(), self.0);
            if !self.0.is_null() {
                (*self.0).previous = page;
            }
        }
        self.0 = page;
    }

    /// # Safety
    /// The page is on this list.
    unsafe fn remove(&mut self, page: *mut Page) {
        // SAFETY: the pages on the list are in memory.
        unsafe {
            let Page { previous, next, .. } = *page;
            *(if previous.is_null() { &mut self.0 } else { &mut (*previous).next }) = next;
            if !next.is_null() {
                (*next).previous = previous;
            }
        }
    }

    fn pop(&mut self) -> Option<*mut Page> {
        // SAFETY: the first page is on the list.
        Some(self.0).filter(|page| !page.is_null()).inspect(|&page| unsafe { self.remove(page) })
    }
}

/// A chain of free blocks that a page has given out.
pub(super) struct Batch {
    pub first: *mut FreeBlock,
    pub count: usize,
    /// The bytes that count against the limit from now on.
    pub cost: usize,
}

pub(super) struct Pages {
    /// For each class, the pages that hold some of their blocks but not all.
    holding: [PageList; SIZE_CLASSES],
    spare: PageList,
    /// The newest chunk, and how many of its pages have been cut. The others are untouched and so cost no memory yet.
    newest: (*mut Page, u8),
    chunks: usize,
}

impl Pages {
    pub fn new() -> Self {
        Self {
            holding: [const { PageList(null_mut()) }; SIZE_CLASSES],
            spare: PageList(null_mut()),
            newest: (null_mut(), PAGES_IN_CHUNK),
            chunks: 0,
        }
    }

    /// How many bytes have been taken from the system.
    pub fn size(&self) -> usize {
        self.chunks * CHUNK_SIZE
    }

    /// The blocks that one page holds, or else all those of an unused page. `None` if that takes a new chunk, and either
    /// the system has none or `may_grow` is false.
    ///
    /// # Safety
    /// A block of this class has room for a [`FreeBlock`].
    pub unsafe fn take(&mut self, class: usize, may_grow: bool) -> Option<Batch> {
        if let Some(page) = self.holding[class].pop() {
            // SAFETY: a page on a list is in memory.
            let page = unsafe { &mut *page };
            let count = usize::from(std::mem::take(&mut page.held_count));
            return Some(Batch { first: std::mem::take(&mut page.held), count, cost: count * WORD * class });
        }
        let page = self.spare.pop().or_else(|| self.cut(may_grow))?;
        // SAFETY: the page is unused, and its capacity counts the blocks that fit after its header.
        unsafe {
            (*chunk_of(page)).pages_in_use += 1;
            // The chain is in order of address, so that a list built from it is walked through consecutive memory.
            let first = (0..capacity(class)).rev().fold(null_mut(), |next, position| {
                let block = page.add(1).byte_add(position * WORD * class).cast::<FreeBlock>();
                block.write(FreeBlock { count: 0, next });
                block
            });
            Some(Batch { first, count: capacity(class), cost: PAGE_SIZE })
        }
    }

    fn cut(&mut self, may_grow: bool) -> Option<*mut Page> {
        if self.newest.1 == PAGES_IN_CHUNK {
            // SAFETY: the size is not zero.
            let chunk = may_grow.then(|| unsafe { alloc::alloc(CHUNK) }).filter(|chunk| !chunk.is_null())?;
            self.newest = (chunk.cast(), 0);
            self.chunks += 1;
        }
        let (chunk, position) = self.newest;
        self.newest.1 += 1;
        let page = page_of(chunk, position);
        let header =
            Page { previous: null_mut(), next: null_mut(), held: null_mut(), held_count: 0, position, pages_in_use: 0 };
        // SAFETY: the page is within the chunk, and nothing has used it yet.
        unsafe { page.write(header) };
        Some(page)
    }

    /// Hands a block back to its page, and gives the bytes that no longer count against the limit.
    ///
    /// # Safety
    /// The block came from [`take`](Self::take) with this class, and nothing uses it again.
    pub unsafe fn hold(&mut self, block: *mut FreeBlock, class: usize) -> usize {
        let page = block.map_addr(|address| address & !(PAGE_SIZE - 1)).cast::<Page>();
        // SAFETY: a page stays in memory while a block of it is out. It is on its class's list while it holds any.
        unsafe {
            if (*page).held.is_null() {
                self.holding[class].push(page);
            }
            (*block).next = std::mem::replace(&mut (*page).held, block);
            (*page).held_count += 1;
            if usize::from((*page).held_count) < capacity(class) {
                return WORD * class;
            }
            self.holding[class].remove(page);
            self.retire(page);
        }
        // The other blocks were refunded one by one, which leaves this one, the header and the unused end.
        PAGE_SIZE - (capacity(class) - 1) * WORD * class
    }

    /// Makes a page spare, and returns its chunk to the system if it was the last in use.
    ///
    /// # Safety
    /// The page holds all its blocks and is on no list.
    unsafe fn retire(&mut self, page: *mut Page) {
        // SAFETY: when no page of a chunk is in use, all that were cut are on the spare list and no block of it is out.
        unsafe {
            ((*page).held, (*page).held_count) = (null_mut(), 0);
            self.spare.push(page);
            let chunk = chunk_of(page);
            (*chunk).pages_in_use -= 1;
            if (*chunk).pages_in_use > 0 {
                return;
            }
            let mut cut = PAGES_IN_CHUNK;
            if chunk == self.newest.0 {
                (_, cut) = std::mem::replace(&mut self.newest, (null_mut(), PAGES_IN_CHUNK));
            }
            (0..cut).for_each(|position| self.spare.remove(page_of(chunk, position)));
            alloc::dealloc(chunk.cast(), CHUNK);
        }
        self.chunks -= 1;
    }

    /// Every block that a page holds, for the audit.
    pub fn held_blocks(&self) -> impl Iterator<Item = &FreeBlock> {
        use std::iter::successors;
        // SAFETY: the pages on a list and the blocks that they hold stay as they are while this is borrowed.
        unsafe {
            let pages = self.holding.iter().flat_map(|list| successors(list.0.as_ref(), |page| page.next.as_ref()));
            pages.flat_map(|page| {
                successors(page.held.as_ref(), |block| block.next.as_ref()).take(page.held_count.into())
            })
        }
    }
}
