//! Handles on objects that begin with a reference count. Each is one pointer, as compiled code passes it.

use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::ptr::NonNull;

use super::state::runtime;

/// A heap object with a reference count.
///
/// # Safety
/// The first four bytes of the type are the count, in a cell.
pub(super) unsafe trait Counted {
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

/// A borrowed object, which someone else's reference keeps alive for `'a`.
///
/// Unlike `&'a T`, it may also be used to reach the characters or elements that follow the header.
#[repr(transparent)]
pub(super) struct Ref<'a, T>(NonNull<T>, PhantomData<&'a T>);

impl<T> Clone for Ref<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Ref<'_, T> {}

impl<T: Counted> Ref<'_, T> {
    /// # Safety
    /// For the lifetime of the handle, the object stays alive and nothing but its cells changes.
    #[inline(always)]
    pub unsafe fn new(object: *mut T) -> Self {
        // SAFETY: a live object is not at null.
        Self(unsafe { NonNull::new_unchecked(object) }, PhantomData)
    }

    #[inline(always)]
    pub fn pointer(self) -> *mut T {
        self.0.as_ptr()
    }

    #[inline(always)]
    pub fn share(self) -> Own<T> {
        // SAFETY: the object is alive.
        unsafe { retain(self.pointer(), 1) };
        Own(self.0)
    }
}

impl<T> Deref for Ref<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: the object is alive.
        unsafe { self.0.as_ref() }
    }
}

/// One reference to an object, given up when it is dropped.
#[repr(transparent)]
pub(super) struct Own<T: Counted>(NonNull<T>);

impl<T: Counted> Own<T> {
    /// Puts `header`, whose count is 1, at the start of a new block of `size` bytes.
    ///
    /// # Safety
    /// `size` is the size that freeing works out from the header. The caller completes the object before it is read
    /// or dropped, and the references in the header become the object's.
    #[inline(always)]
    pub unsafe fn allocate(header: T, size: usize) -> Self {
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
        // SAFETY: a live object is not at null.
        Self(unsafe { NonNull::new_unchecked(object) })
    }

    #[inline(always)]
    pub fn into_pointer(self) -> *mut T {
        ManuallyDrop::new(self).0.as_ptr()
    }

    #[inline(always)]
    pub fn borrow(&self) -> Ref<'_, T> {
        Ref(self.0, PhantomData)
    }

    #[inline(always)]
    pub fn is_unshared(&self) -> bool {
        // SAFETY: the object is alive and begins with its count.
        unsafe { *self.0.as_ptr().cast::<u32>() == 1 }
    }

    /// # Safety
    /// The object is unshared, and the caller leaves its fields true to their descriptions.
    #[inline(always)]
    pub unsafe fn header_mut(&mut self) -> &mut T {
        debug_assert!(self.is_unshared());
        // SAFETY: the object is alive and this is its only reference.
        unsafe { self.0.as_mut() }
    }
}

impl<T: Counted> Deref for Own<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: this reference keeps the object alive.
        unsafe { self.0.as_ref() }
    }
}

impl<T: Counted> Drop for Own<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: this handle is a reference.
        unsafe {
            if was_last(self.0.as_ptr()) {
                T::free(self.0.as_ptr());
            }
        }
    }
}
