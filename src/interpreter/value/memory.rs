//! Counts the memory that values take, so that exhausting it is a run-time error and not the end of the process.

use std::cell::Cell;
use std::hint::black_box;
use std::ops::{Deref, DerefMut};

use tpd_base::fault::Fault;

use crate::interpreter::stop::Outcome;

/// The system is asked about memory each time that values have grown by this many bytes.
const STRIDE: usize = 1 << 20;
/// What the counted header of a [`Storage`] and the allocator's own records take.
const STORAGE_OVERHEAD: usize = 80;

thread_local! {
    static LIMIT: Cell<usize> = const { Cell::new(0) };
    static USED: Cell<usize> = const { Cell::new(0) };
    /// Up to here, memory is known to be available.
    static GRANTED: Cell<usize> = const { Cell::new(0) };
}

#[cfg(test)]
thread_local! {
    /// All the bytes ever charged. Every copy is made into new memory, so tests measure a program's copying by this.
    pub static ALLOCATED: Cell<usize> = const { Cell::new(0) };
}

/// Sets how many bytes the values of this thread may take.
pub fn set_limit(bytes: usize) {
    LIMIT.set(bytes);
    GRANTED.set(0);
}

#[inline]
pub fn limit() -> usize {
    LIMIT.get()
}

#[inline(always)]
pub fn charge(bytes: usize) -> Outcome<()> {
    let used = USED.get().saturating_add(bytes);
    if used > GRANTED.get() {
        grant(used)?;
    }
    USED.set(used);
    #[cfg(test)]
    ALLOCATED.set(ALLOCATED.get() + bytes);
    Ok(())
}

#[inline(always)]
pub fn refund(bytes: usize) {
    USED.set(USED.get() - bytes);
}

/// Makes a part of the program's own text, which is counted but never refused.
pub fn without_limit<T>(make: impl FnOnce() -> T) -> T {
    let granted = GRANTED.replace(usize::MAX);
    let made = make();
    GRANTED.set(granted);
    made
}

/// Like [`charge`], for one block that an `Rc` is about to take. The margin covers only a small one.
#[inline]
pub fn charge_block(bytes: usize) -> Outcome<()> {
    if bytes > STRIDE && !system_has(bytes.saturating_add(STRIDE)) {
        return Err(Fault::OutOfMemory.into());
    }
    charge(bytes)
}

/// Fails unless values may grow by this many bytes.
pub fn require_room(bytes: usize) -> Outcome<()> {
    if USED.get().saturating_add(bytes) > limit() { Err(Fault::OutOfMemory.into()) } else { Ok(()) }
}

#[cold]
fn grant(used: usize) -> Outcome<()> {
    if used > limit() || !has_margin() {
        return Err(Fault::OutOfMemory.into());
    }
    GRANTED.set(limit().min(used + STRIDE));
    Ok(())
}

/// Whether the system has memory for the next stride and for a message. An `Rc` that it refused would abort.
pub fn has_margin() -> bool {
    system_has(4 * STRIDE)
}

fn system_has(bytes: usize) -> bool {
    black_box(&mut Vec::<u8>::new()).try_reserve_exact(bytes).is_ok()
}

/// As a field, it counts this many bytes for as long as its holder lives.
pub struct Charge<const BYTES: usize>(());

impl<const BYTES: usize> Charge<BYTES> {
    #[inline]
    pub fn new() -> Outcome<Self> {
        charge(BYTES).map(|()| Self(()))
    }
}

impl<const BYTES: usize> Drop for Charge<BYTES> {
    #[inline]
    fn drop(&mut self) {
        refund(BYTES);
    }
}

/// A vector whose memory is counted. Only [`set_length`](Self::set_length) may take it past its capacity.
pub struct Storage<T>(Vec<T>);

impl<T> Storage<T> {
    #[inline]
    pub fn with_capacity(capacity: usize) -> Outcome<Self> {
        let mut items = Vec::new();
        items.try_reserve_exact(capacity).map_err(|_| Fault::OutOfMemory)?;
        charge(size_of_storage(&items))?;
        Ok(Self(items))
    }

    /// When the room runs out, it doubles.
    pub fn set_length(&mut self, length: usize, filler: T) -> Outcome<()>
    where
        T: Clone,
    {
        if length > self.capacity() {
            let mut larger = Self::with_capacity(length.max(2 * self.capacity()))?;
            larger.append(self);
            *self = larger;
        }
        self.resize(length, filler);
        Ok(())
    }
}

fn size_of_storage<T>(items: &Vec<T>) -> usize {
    items.capacity() * size_of::<T>() + STORAGE_OVERHEAD
}

impl<T> Drop for Storage<T> {
    fn drop(&mut self) {
        refund(size_of_storage(&self.0));
    }
}

impl<T> Deref for Storage<T> {
    type Target = Vec<T>;

    #[inline(always)]
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Storage<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}
