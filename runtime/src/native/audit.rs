//! The check of the heap that `TPD_CHECK_HEAP=1` asks for. It finds the compiler's mistakes in counting references.

use std::collections::VecDeque;

use tpd_base::types::TypeId;

use super::heap::Heap;
use super::state::Runtime;

/// How many bytes of freed blocks are kept from reuse.
const QUARANTINE_SIZE: usize = 2 << 20;
/// A block in quarantine has a count of zero, a tag that no live object has, and then only zeros. Freeing such an
/// object again releases nothing, and so gets as far as being noticed.
const DEAD_HEADER: [u32; 2] = [0, TypeId::VOID.0];

pub(super) const FREED_TWICE: &str = "a block was freed twice";
pub(super) const TOUCHED: &str = "a block was changed or released after it was freed";

/// The blocks that the runtime freed most recently.
#[derive(Default)]
pub(super) struct Quarantine {
    blocks: VecDeque<(*mut u8, usize)>,
    size: usize,
    damage: Option<&'static str>,
}

impl Quarantine {
    /// # Safety
    /// As for [`Heap::free`], except that the block may be in quarantine already.
    pub unsafe fn admit(&mut self, heap: &Heap, block: *mut u8, size: usize) {
        // SAFETY: the block has `size` bytes, which include the header, and nothing else may use them.
        unsafe {
            if block.cast::<[u32; 2]>().read() == DEAD_HEADER {
                self.damage.get_or_insert(FREED_TWICE);
                return;
            }
            if size > QUARANTINE_SIZE {
                return heap.recycle(block, size);
            }
            block.write_bytes(0, size);
            block.cast::<[u32; 2]>().write(DEAD_HEADER);
        }
        self.blocks.push_back((block, size));
        self.size += size;
        self.shrink_to(QUARANTINE_SIZE, heap);
    }

    /// Checks and releases the oldest blocks, until at most `limit` bytes are kept.
    pub fn shrink_to(&mut self, limit: usize, heap: &Heap) {
        while self.size > limit
            && let Some((block, size)) = self.blocks.pop_front()
        {
            self.size -= size;
            // SAFETY: `admit` wrote all `size` bytes, and the block has been out of use since.
            unsafe {
                let header = block.cast::<[u32; 2]>().replace([0, 0]);
                if header != DEAD_HEADER || std::slice::from_raw_parts(block, size).iter().any(|&byte| byte != 0) {
                    self.damage.get_or_insert(TOUCHED);
                }
                heap.recycle(block, size);
            }
        }
    }
}

/// Checks that a program which has ended gave back every block exactly once.
pub(super) fn audit(runtime: &Runtime) -> Result<(), String> {
    runtime.spare_arrays.clear();
    audit_heap(&runtime.heap)?;
    match runtime.empty_text.count.get() {
        1 => Ok(()),
        count => Err(format!("the empty text ends with a count of {count}, not 1")),
    }
}

pub(super) fn audit_heap(heap: &Heap) -> Result<(), String> {
    if let Some(quarantine) = &heap.quarantine {
        let mut quarantine = quarantine.borrow_mut();
        quarantine.shrink_to(0, heap);
        quarantine.damage.map_or(Ok(()), Err)?;
    }
    heap.damage.get().map_or(Ok(()), Err)?;
    if heap.pages.borrow().held_blocks().any(|block| block.count != 0) {
        return Err(TOUCHED.to_owned());
    }
    let mut leaks = Vec::new();
    for (class, (list, issued)) in heap.free_lists.iter().zip(&heap.issued).enumerate() {
        let (mut link, mut live) = (list.get(), issued.get());
        // SAFETY: a chunk stays in memory while a block of it is on a free list.
        while let Some(block) = unsafe { link.as_ref() } {
            // A block that is on its list twice makes the list endless.
            live = live.checked_sub(1).ok_or(FREED_TWICE)?;
            if block.count != 0 {
                return Err(TOUCHED.to_owned());
            }
            link = block.next;
        }
        if live > 0 {
            leaks.push(format!("{live} of {} bytes", 8 * class));
        }
    }
    match heap.large_blocks.get() {
        ..0 => return Err(FREED_TWICE.to_owned()),
        0 => {}
        live => leaks.push(format!("{live} large")),
    }
    if leaks.is_empty() { Ok(()) } else { Err(format!("blocks were leaked: {}", leaks.join(", "))) }
}
