//! Handles on objects that begin with a reference count. Each is one pointer, as compiled code passes it.

use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

use super::state::runtime;

/// A heap object whose first four bytes are its count.
pub(super) trait Counted {
    /// # Safety
    /// The object's count has just reached zero.
    unsafe fn free(object: *mut Self);
}

/// Adds references to the object at this address.
///
/// # Safety
/// The object is alive.
#[inline(always)]
pub(super) unsafe fn retain<T>(object: *mut T, references: u32) {
    // SAFETY: every object begins with its count.
    unsafe { *object.cast::<u32>() += references }
}

/// Gives up one reference, and tells whether it was the last.
///
/// # Safety
/// The caller has a reference to the object.
#[inline(always)]
pub(super) unsafe fn was_last<T>(object: *mut T) -> bool {
    // SAFETY: every object begins with its count.
    let count = unsafe { &mut *object.cast::<u32>() };
    // A count that goes below zero is for the audit to report.
    *count = count.wrapping_sub(1);
    *count == 0
}

/// A borrowed object. Someone else's reference keeps it alive until the runtime returns to compiled code.
#[repr(transparent)]
pub(super) struct Ref<T>(NonNull<T>);

impl<T> Clone for Ref<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Ref<T> {}

impl<T: Counted> Ref<T> {
    /// # Safety
    /// The object stays alive while the handle is used.
    #[inline(always)]
    pub unsafe fn new(object: *mut T) -> Self {
        // SAFETY: a live object is not at null.
        Self(unsafe { NonNull::new_unchecked(object) })
    }

    #[inline(always)]
    pub fn pointer(self) -> *mut T {
        self.0.as_ptr()
    }

    #[inline(always)]
    pub fn share(self) -> Own<T> {
        // SAFETY: the object is alive.
        unsafe { retain(self.pointer(), 1) };
        Own(self)
    }
}

impl<T> Deref for Ref<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: the object is alive.
        unsafe { self.0.as_ref() }
    }
}

/// One reference to an object, given up when it is dropped.
#[repr(transparent)]
pub(super) struct Own<T: Counted>(Ref<T>);

impl<T: Counted> Own<T> {
    /// Puts `header`, whose count is 1, at the start of a new block of `size` bytes.
    #[inline(always)]
    pub fn allocate(header: T, size: usize) -> Self {
        let object = runtime().heap.allocate(size.max(size_of::<T>())).cast::<T>();
        // SAFETY: the block is new, aligned and large enough.
        unsafe {
            object.write(header);
            Self::adopt(object)
        }
    }

    /// # Safety
    /// The caller hands over a reference to a live object.
    #[inline(always)]
    pub unsafe fn adopt(object: *mut T) -> Self {
        // SAFETY: that reference keeps it alive.
        Self(unsafe { Ref::new(object) })
    }

    #[inline(always)]
    pub fn into_pointer(self) -> *mut T {
        ManuallyDrop::new(self).0.pointer()
    }

    #[inline(always)]
    pub fn borrow(&self) -> Ref<T> {
        self.0
    }

    #[inline(always)]
    pub fn is_unshared(&self) -> bool {
        // SAFETY: the object is alive and begins with its count.
        unsafe { *self.0.pointer().cast::<u32>() == 1 }
    }
}

impl<T: Counted> Deref for Own<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// Only for an unshared object.
impl<T: Counted> DerefMut for Own<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        debug_assert!(self.is_unshared());
        // SAFETY: the object is alive and this is its only reference.
        unsafe { self.0.0.as_mut() }
    }
}

impl<T: Counted> Drop for Own<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: this handle is a reference.
        unsafe {
            if was_last(self.0.pointer()) {
                T::free(self.0.pointer());
            }
        }
    }
}
