//! How values lie in memory. Compiled code reads and writes these structures in line.
//!
//! Every heap object begins with a 32-bit reference count. A character is held as its rank in the language's order of
//! characters, so that comparing characters is comparing integers, and the Turkish alphabet fits in a byte.
//!
//! A field that changes while the object is shared is a [`std::cell::Cell`], which lies in memory as its content does.

use std::cell;
use std::collections::HashSet;

use tpd_base::types::{Type, TypeId, Types};

/// Blocks smaller than `8 * SIZE_CLASSES` bytes come from free lists.
pub const SIZE_CLASSES: usize = 129;
/// The offset, in a free block, of the pointer to the next one. The reference count before it is zero.
pub const FREE_LINK: usize = std::mem::offset_of!(FreeBlock, next);

/// The start of a block on a free list.
#[repr(C)]
pub struct FreeBlock {
    pub count: u32,
    pub next: *mut FreeBlock,
}

/// For each index, the first free block of `8 * index` bytes, or null.
pub type FreeLists = [cell::Cell<*mut FreeBlock>; SIZE_CLASSES];

/// One element of a list and the rest of it. The empty list is null.
#[repr(C)]
pub struct Cell {
    pub count: cell::Cell<u32>,
    pub tag: u32,
    pub payload: u64,
    pub next: *mut Cell,
}

/// A text. It is never null; a literal is a static object whose count starts at 1 and never returns to 0.
#[repr(C)]
pub struct Text {
    pub count: cell::Cell<u32>,
    /// 1 if each character takes four bytes, 0 if one. A wide text may hold only small ranks.
    pub is_wide: u8,
    /// 1 if `data` points into the block of another text, whose address is in `extent`.
    pub is_view: u8,
    /// Whether no other text reaches further back, and in the next further forward, in the block that holds the
    /// characters. The spare room there may then be given to a longer view, even while this text is shared.
    pub owns_back: cell::Cell<bool>,
    pub owns_front: cell::Cell<bool>,
    pub length: u64,
    pub data: *mut u8,
    /// While `length` is below this, the only owner may append a rank below 256 by storing one byte. It is 0 for wide
    /// texts, views and literals.
    pub room: u64,
    /// For a view, the text it keeps alive. Otherwise the size of this block, whose characters follow the header.
    pub extent: u64,
}

/// The elements of an array of any rank, in row-major order, following this header.
///
/// An array value is a buffer, the address of its first element in that buffer, and its lengths. So a row is a value
/// that costs nothing to make.
#[repr(C)]
pub struct Buffer {
    pub count: cell::Cell<u32>,
    /// The innermost element type.
    pub element: u32,
    /// The number of elements.
    pub length: u64,
    /// How many elements the block has room for, if the array has ever been resized. Otherwise 0.
    pub capacity: u64,
    /// This many elements at the start are set, whatever they look like. More may be.
    pub known_set: cell::Cell<u64>,
    /// The later positions where [`UNSET_INTEGER`] was stored as an ordinary number. A mark counts only while the element
    /// holds that number.
    pub marks: cell::Cell<Option<Box<HashSet<u64>>>>,
    /// Only `dirty_length` elements, from this position on, may have left their initial state. That is all of them,
    /// except in a scratch array, whose stores widen the range as they need.
    pub dirty_start: cell::Cell<u64>,
    pub dirty_length: cell::Cell<u64>,
    /// How many arrays have handed their reference to one of their rows, so that the row can change in place. They take
    /// it back later, so the buffer outlives a count of zero until then.
    pub loans: cell::Cell<u64>,
}

/// What an unset `tamsayı` or `doğal` element holds: a number that programs seldom meet and that fits the immediate of
/// a compare instruction.
pub const UNSET_INTEGER: i64 = -0x7A5C_3E19;
/// Both halves of an unset real element. It makes a not-a-number that no arithmetic produces.
pub const UNSET_REAL_HALF: u32 = 0x7FF4_A5C3;
pub const UNSET_CHARACTER: u32 = 0x7FFF_FFFF;
pub const UNSET_BOOLEAN: u8 = 2;
/// An unset file or function element. A file is a positive number, and a function is its address.
pub const UNSET_HANDLE: u64 = 0;

/// The size of the header of a boxed array, record or function: its count and its tag. The value's slots follow.
///
/// A dynamic value is a tag, which is a type id, and a payload. The payload of a scalar is the scalar itself, widened
/// with zeros; of a list or a text, its pointer; of any other value, its box.
pub const BOX_HEADER: usize = 8;

/// One machine-level part of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// An integer, a length, a file or a function.
    Word,
    Real,
    Character,
    /// A boolean, or whether a field is set.
    Byte,
    List,
    Text,
    /// A buffer, then the address of the first element.
    Array,
    /// A payload, then a tag in a word of its own.
    Dynamic,
}

impl Slot {
    pub fn size(self) -> u32 {
        match self {
            Self::Byte => 1,
            Self::Character => 4,
            Self::Word | Self::Real | Self::List | Self::Text => 8,
            Self::Array | Self::Dynamic => 16,
        }
    }
}

/// Appends the slots of a value of type `ty`.
///
/// An array is its `Array` slot, then a `Word` for each length that the type leaves open. A record is its fields in
/// order, where a field that starts unset is followed by a `Byte` that is 1 once it is set.
pub fn push_slots(types: &Types, ty: TypeId, slots: &mut Vec<Slot>) {
    match &types[ty] {
        Type::Void => {}
        Type::Integer | Type::Natural | Type::File | Type::Function { .. } => slots.push(Slot::Word),
        Type::Real => slots.push(Slot::Real),
        Type::Character => slots.push(Slot::Character),
        Type::Boolean => slots.push(Slot::Byte),
        Type::List => slots.push(Slot::List),
        Type::Text => slots.push(Slot::Text),
        Type::Dynamic => slots.push(Slot::Dynamic),
        Type::Array { .. } => {
            slots.push(Slot::Array);
            slots.extend(types.dimensions(ty).1.iter().filter(|length| length.is_none()).map(|_| Slot::Word));
        }
        Type::Record(fields) => {
            for field in fields {
                push_slots(types, field.ty, slots);
                if types.starts_unset(field.ty) {
                    slots.push(Slot::Byte);
                }
            }
        }
    }
}

/// A value as it lies in a box or among the elements of an array.
#[derive(Clone, Debug)]
pub struct Layout {
    /// Each slot with its offset, in the order of [`push_slots`].
    pub slots: Vec<(Slot, u32)>,
    /// The distance between two elements.
    pub size: u32,
}

impl Layout {
    /// Places the widest slots first, so that no padding is needed between them.
    pub fn of(types: &Types, ty: TypeId) -> Self {
        let mut kinds = Vec::new();
        push_slots(types, ty, &mut kinds);
        let mut slots: Vec<_> = kinds.into_iter().map(|slot| (slot, 0)).collect();
        let alignment = |slot: Slot| slot.size().min(8);
        let mut end = 0;
        for wanted in [8, 4, 1] {
            for (slot, offset) in slots.iter_mut().filter(|(slot, _)| alignment(*slot) == wanted) {
                *offset = end;
                end += slot.size();
            }
        }
        let size = end.next_multiple_of(slots.iter().map(|&(slot, _)| alignment(slot)).max().unwrap_or(1));
        Self { slots, size }
    }
}
