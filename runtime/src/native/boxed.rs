//! Handles on dynamic values. Each is a tag and a payload, as compiled code passes them.

use std::marker::PhantomData;
use std::mem::ManuallyDrop;

use tpd_base::number::Number;
use tpd_base::types::TypeId;

use super::counted::{Own, Ref, retain, was_last};
use super::descriptor::Kind;
use super::free::tpd_free_dynamic;
use super::layout::{BOX_HEADER, Cell, Text};
use super::list::{self, List};
use super::state::{context, runtime};

/// A borrowed dynamic value, which someone else keeps alive for `'a`.
#[repr(C)]
#[derive(Clone, Copy)]
pub(super) struct Dynamic<'a> {
    tag: u64,
    payload: u64,
    object: PhantomData<Ref<'a, u8>>,
}

impl<'a> Dynamic<'a> {
    /// # Safety
    /// The payload is of this type, and what it points at stays alive and unchanged for `'a`.
    #[inline(always)]
    pub unsafe fn new(tag: TypeId, payload: u64) -> Self {
        Self { tag: tag.0.into(), payload, object: PhantomData }
    }

    #[inline(always)]
    pub fn tag(self) -> TypeId {
        TypeId(self.tag as u32)
    }

    #[inline(always)]
    pub fn payload(self) -> u64 {
        self.payload
    }

    /// The counted object, unless this is a scalar or the empty list.
    #[inline(always)]
    fn object(self) -> Option<*mut u8> {
        Kind::of(self.tag()).and((self.payload != 0).then_some(self.payload as *mut u8))
    }

    #[inline]
    pub fn as_text(self) -> Option<Ref<'a, Text>> {
        // SAFETY: the payload of a text is its address.
        (self.tag() == TypeId::TEXT).then(|| unsafe { Ref::new(self.payload as *mut Text) })
    }

    /// The first cell, if this is a list that has one.
    #[inline]
    pub fn as_cell(self) -> Option<Ref<'a, Cell>> {
        // SAFETY: the payload of a list is the address of its first cell.
        (self.tag() == TypeId::LIST && self.payload != 0).then(|| unsafe { Ref::new(self.payload as *mut Cell) })
    }

    #[inline]
    pub fn share(self) -> OwnDynamic {
        if let Some(object) = self.object() {
            // SAFETY: the object is alive.
            unsafe { retain(object, 1) };
        }
        // SAFETY: the reference that was just added is handed over.
        unsafe { OwnDynamic::adopt(self.tag(), self.payload) }
    }
}

/// A dynamic value that holds a reference, given up when it is dropped.
#[repr(transparent)]
pub(super) struct OwnDynamic(
    /// Lent out only through [`borrow`](Self::borrow), which gives it its true lifetime.
    Dynamic<'static>,
);

impl OwnDynamic {
    /// # Safety
    /// The payload is of this type, and the caller hands over a reference to what it points at.
    #[inline(always)]
    pub unsafe fn adopt(tag: TypeId, payload: u64) -> Self {
        // SAFETY: that reference keeps it alive.
        Self(unsafe { Dynamic::new(tag, payload) })
    }

    #[inline]
    pub fn character(rank: u32) -> Self {
        // SAFETY: a character points at nothing.
        unsafe { Self::adopt(TypeId::CHARACTER, rank.into()) }
    }

    /// A new box for a value with this tag.
    ///
    /// # Safety
    /// `fill` writes every slot at the address it is given. The box takes references to what they point at.
    pub unsafe fn new_box(tag: TypeId, fill: impl FnOnce(*mut u8)) -> Self {
        let descriptor = runtime().descriptor(tag);
        let block = runtime().heap.allocate(BOX_HEADER + descriptor.size);
        // SAFETY: the block has room for the header and the slots, which `fill` writes.
        unsafe {
            block.cast::<[u32; 2]>().write([1, tag.0]);
            fill(block.add(BOX_HEADER));
            descriptor.retain(block.add(BOX_HEADER), 1, 1);
            Self::adopt(tag, block as u64)
        }
    }

    #[inline(always)]
    pub fn borrow(&self) -> Dynamic<'_> {
        self.0
    }

    #[inline(always)]
    pub fn into_parts(self) -> (TypeId, u64) {
        let value = ManuallyDrop::new(self).0;
        (value.tag(), value.payload)
    }

    /// Hands the value to compiled code: the payload as the result, and the tag through the context.
    #[inline(always)]
    pub fn into_result(self) -> u64 {
        let (tag, payload) = self.into_parts();
        context().result_tag.set(tag.0.into());
        payload
    }

    /// For a value that is known to be a list.
    pub fn into_list(self) -> List {
        self.borrow().as_cell().map(Ref::share)
    }

    /// The text itself, or the text of any other value.
    pub fn into_text(self) -> Own<Text> {
        let value = self.borrow();
        value.as_text().map_or_else(|| Own::from_characters(&super::text::spell(value).0), Ref::share)
    }
}

impl From<Number> for OwnDynamic {
    #[inline(always)]
    fn from(number: Number) -> Self {
        let (tag, payload) = match number {
            Number::Integer(integer) => (TypeId::INTEGER, integer as u64),
            Number::Real(real) => (TypeId::REAL, real.to_bits()),
        };
        // SAFETY: a number points at nothing.
        unsafe { Self::adopt(tag, payload) }
    }
}

impl From<List> for OwnDynamic {
    fn from(list: List) -> Self {
        // SAFETY: the list's reference is handed over.
        unsafe { Self::adopt(TypeId::LIST, list::into_pointer(list) as u64) }
    }
}

impl From<Own<Text>> for OwnDynamic {
    fn from(text: Own<Text>) -> Self {
        // SAFETY: the text's reference is handed over.
        unsafe { Self::adopt(TypeId::TEXT, text.into_pointer() as u64) }
    }
}

impl Drop for OwnDynamic {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: this handle is a reference.
        if let Some(object) = self.0.object().filter(|&object| unsafe { was_last(object) }) {
            // SAFETY: it was the last one.
            unsafe { tpd_free_dynamic(self.0.tag, object) };
        }
    }
}
