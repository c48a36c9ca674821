//! What the runtime works out once about a type, to copy, free and show its values.

use std::ops::Range;

use tpd_base::types::{TypeId, Types};

use super::counted::retain;
use super::layout::{Layout, Slot, push_slots};

/// Slots with their offsets, as in a [`Layout`].
pub(super) type Slots = [(Slot, u32)];

/// A kind of counted object.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    List,
    Text,
    Buffer,
    Box(TypeId),
}

impl Kind {
    /// What the payload of a dynamic value points at, unless it is a scalar.
    #[inline(always)]
    pub fn of(tag: TypeId) -> Option<Self> {
        match tag {
            TypeId::LIST => Some(Self::List),
            TypeId::TEXT => Some(Self::Text),
            _ => (tag > TypeId::TEXT).then_some(Self::Box(tag)),
        }
    }
}

pub(super) struct Descriptor {
    pub size: usize,
    pub slots: Vec<(Slot, u32)>,
    /// The slots that hold a reference.
    pub references: Vec<(Slot, u32)>,
    /// For a record, each field's type and which of the slots are its own. Its flag, if it has one, comes next.
    pub fields: Vec<(TypeId, Range<usize>)>,
    /// The innermost element type of an array.
    pub element: TypeId,
    /// For each dimension of an array, the length that its type fixes.
    pub lengths: Vec<Option<u64>>,
}

impl Descriptor {
    pub fn of(types: &Types, ty: TypeId) -> Self {
        let Layout { slots, size } = Layout::of(types, ty);
        let is_reference = |slot| matches!(slot, Slot::List | Slot::Text | Slot::Array | Slot::Dynamic);
        let mut start = 0;
        let fields = types.fields(ty).iter().map(|field| {
            let mut own = Vec::new();
            push_slots(types, field.ty, &mut own);
            let range = start..start + own.len();
            start = range.end + usize::from(types.starts_unset(field.ty));
            (field.ty, range)
        });
        let (element, lengths) = types.dimensions(ty);
        Self {
            size: size as usize,
            references: slots.iter().copied().filter(|&(slot, _)| is_reference(slot)).collect(),
            slots,
            fields: fields.collect(),
            element,
            lengths,
        }
    }

    /// Each object that `count` consecutive values refer to.
    ///
    /// # Safety
    /// That many values of this type lie at `first` while the iterator is used.
    #[inline]
    pub unsafe fn objects(&self, first: *mut u8, count: usize) -> impl Iterator<Item = (Kind, *mut u8)> {
        let count = if self.references.is_empty() { 0 } else { count };
        (0..count).flat_map(move |position| {
            self.references.iter().filter_map(move |&(slot, offset)| {
                let words = first.wrapping_add(position * self.size + offset as usize).cast::<*mut u8>();
                let kind = match slot {
                    Slot::List => Kind::List,
                    Slot::Text => Kind::Text,
                    Slot::Array => Kind::Buffer,
                    // SAFETY: the second word of a dynamic slot is its tag.
                    _ => Kind::of(TypeId(unsafe { words.add(1).read() }.addr() as u32))?,
                };
                // SAFETY: each of these slots begins with the address of its object.
                Some((kind, unsafe { words.read() })).filter(|(_, object)| !object.is_null())
            })
        })
    }

    /// Adds `references` to each object that `count` consecutive values refer to.
    ///
    /// # Safety
    /// That many values of this type lie at `first`.
    #[inline]
    pub unsafe fn retain(&self, first: *mut u8, count: usize, references: u32) {
        // SAFETY: the values keep their objects alive.
        unsafe { self.objects(first, count).for_each(|(_, object)| retain(object, references)) }
    }
}
