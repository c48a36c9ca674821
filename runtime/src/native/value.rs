//! A view of any value or part of one, wherever it lies, for the shared rules and for taking parts out.

use tpd_base::number::Number;
use tpd_base::rules::view::{Shape, View};
use tpd_base::types::{Type, TypeId};

use super::array::{Array, Lengths};
use super::boxed::{Dynamic, OwnDynamic};
use super::counted::Ref;
use super::descriptor::Slots;
use super::layout::{BOX_HEADER, Cell, Slot, UNSET_BOOLEAN, UNSET_CHARACTER, UNSET_HANDLE, UNSET_INTEGER};
use super::ranks::Ranks;
use super::state::runtime;
use super::unset::UNSET_REAL;

/// Borrowed from a value that stays alive and unchanged for `'a`.
#[derive(Clone, Copy)]
pub(super) struct Value<'a>(Place<'a>);

/// Where a value lies. It is private because the safe methods of [`Value`] trust its addresses and lengths.
#[derive(Clone, Copy)]
enum Place<'a> {
    Unset,
    /// Anything that a dynamic value holds without a box.
    Plain(Dynamic<'a>),
    Function {
        ty: TypeId,
        address: u64,
    },
    Array {
        ty: TypeId,
        array: Array<'a>,
        lengths: Lengths<'a>,
    },
    /// The offsets are those of the outermost record, which has mingled its own slots with this one's.
    Record {
        ty: TypeId,
        base: *mut u8,
        slots: &'static Slots,
    },
}

impl<'a> From<Dynamic<'a>> for Value<'a> {
    #[inline(always)]
    fn from(value: Dynamic<'a>) -> Self {
        if value.tag() <= TypeId::TEXT {
            return Self(Place::Plain(value));
        }
        let base = (value.payload() as *mut u8).wrapping_add(BOX_HEADER);
        // SAFETY: a box holds the slots of its tag.
        unsafe { Self::stored(value.tag(), base, &runtime().descriptor(value.tag()).slots) }
    }
}

impl<'a> Value<'a> {
    /// # Safety
    /// `array` is of type `ty` and has these lengths where that leaves them open.
    pub unsafe fn array(ty: TypeId, array: Array<'a>, open: &'a [u64]) -> Self {
        Self(Place::Array { ty, array, lengths: Lengths { fixed: &runtime().descriptor(ty).lengths, open } })
    }

    /// # Safety
    /// `slots` are those of a value of type `ty` at `base`, which stays alive and unchanged for `'a`.
    unsafe fn stored(ty: TypeId, base: *mut u8, slots: &'static Slots) -> Self {
        let types = &runtime().types;
        if let Type::Record(_) = types[ty] {
            return Self(Place::Record { ty, base, slots });
        }
        let (slot, offset) = slots[0];
        // SAFETY: each read is of the slot's own kind. The lengths that a type leaves open follow the array's slot.
        unsafe {
            let place = base.add(offset as usize);
            let words = place.cast::<u64>();
            match slot {
                Slot::Array => {
                    let open = std::slice::from_raw_parts(words.add(2), slots.len() - 1);
                    Self::array(ty, place.cast::<Array>().read(), open)
                }
                Slot::Dynamic => Dynamic::new(TypeId(words.add(1).read() as u32), words.read()).into(),
                Slot::Byte => Self(Place::Plain(Dynamic::new(ty, place.read().into()))),
                Slot::Character => Self(Place::Plain(Dynamic::new(ty, place.cast::<u32>().read().into()))),
                _ if ty > TypeId::TEXT => Self(Place::Function { ty, address: words.read() }),
                _ => Self(Place::Plain(Dynamic::new(types.tag(ty), words.read()))),
            }
        }
    }

    /// How many rows, elements or fields an array or a record has.
    pub fn part_count(self) -> u64 {
        match self.0 {
            Place::Array { mut lengths, .. } => lengths.next().unwrap_or(0),
            Place::Record { ty, .. } => runtime().descriptor(ty).fields.len() as u64,
            _ => 0,
        }
    }

    /// One of those, counted from 0.
    pub fn part(self, position: u64) -> Option<Self> {
        if position >= self.part_count() {
            return None;
        }
        Some(match self.0 {
            Place::Array { ty, array, mut lengths } => {
                let Type::Array { element, .. } = runtime().types[ty] else { return None };
                let descriptor = array.buffer.descriptor();
                lengths.next();
                let first = array.first.wrapping_add(position as usize * lengths.element_count() * descriptor.size);
                let array = Array { first, ..array };
                if lengths.fixed.is_empty() {
                    // SAFETY: the position is within the array.
                    unsafe { Self::stored(element, first, &descriptor.slots) }.unless_unset_in(array)
                } else {
                    Self(Place::Array { ty: element, array, lengths })
                }
            }
            Place::Record { ty, base, slots } => {
                let (field, own) = runtime().descriptor(ty).fields[position as usize].clone();
                // SAFETY: these are the field's slots, and a field that starts unset has its flag after them.
                unsafe {
                    let is_unset =
                        runtime().types.starts_unset(field) && base.add(slots[own.end].1 as usize).read() == 0;
                    if is_unset { Self(Place::Unset) } else { Self::stored(field, base, &slots[own]) }
                }
            }
            _ => return None,
        })
    }

    /// Recognises the patterns that stand for an unset element, for the first element of `array`.
    fn unless_unset_in(self, array: Array) -> Self {
        let is_unset = match self.0 {
            Place::Plain(value) => match value.tag() {
                TypeId::INTEGER => value.payload() as i64 == UNSET_INTEGER && !array.buffer.is_marked(array.first),
                TypeId::REAL => value.payload() == UNSET_REAL,
                TypeId::CHARACTER => value.payload() == UNSET_CHARACTER as u64,
                TypeId::BOOLEAN => value.payload() == UNSET_BOOLEAN as u64,
                TypeId::FILE => value.payload() == UNSET_HANDLE,
                _ => false,
            },
            Place::Function { address, .. } => address == UNSET_HANDLE,
            _ => false,
        };
        if is_unset { Self(Place::Unset) } else { self }
    }

    /// This value on its own, boxed if it needs to be. `None` if it is unset.
    pub fn share(self) -> Option<OwnDynamic> {
        // SAFETY: each closure writes the slots of the tag: an address; an array and all its lengths; or a record's.
        Some(unsafe {
            match self.0 {
                Place::Unset => return None,
                Place::Plain(value) => value.share(),
                Place::Function { ty, address } => {
                    OwnDynamic::new_box(ty, |target| target.cast::<u64>().write(address))
                }
                Place::Array { ty, array, lengths } => OwnDynamic::new_box(runtime().types.tag(ty), |target| {
                    target.cast::<Array>().write(array);
                    lengths.zip(2..).for_each(|(length, word)| target.cast::<u64>().add(word).write(length));
                }),
                Place::Record { ty, base, slots } => OwnDynamic::new_box(ty, |target| {
                    for (&(slot, from), &(_, to)) in slots.iter().zip(&runtime().descriptor(ty).slots) {
                        target.add(to as usize).copy_from_nonoverlapping(base.add(from as usize), slot.size() as usize);
                    }
                }),
            }
        })
    }
}

impl<'a> View for Value<'a> {
    type Characters = Ranks<'a>;
    type Parts = Parts<'a>;

    #[inline(always)]
    fn ty(self) -> TypeId {
        match self.0 {
            Place::Unset => TypeId::VOID,
            Place::Plain(value) => value.tag(),
            Place::Function { ty, .. } | Place::Array { ty, .. } | Place::Record { ty, .. } => ty,
        }
    }

    #[inline(always)]
    fn shape(self) -> Shape<Self> {
        match self.0 {
            Place::Unset => Shape::Unset,
            Place::Plain(value) => match value.tag() {
                TypeId::INTEGER | TypeId::NATURAL => Shape::Number(Number::Integer(value.payload() as i64)),
                TypeId::REAL => Shape::Number(Number::Real(f64::from_bits(value.payload()))),
                TypeId::CHARACTER => Shape::Character(value.payload() as u32),
                TypeId::BOOLEAN => Shape::Boolean(value.payload() != 0),
                TypeId::FILE => Shape::File(value.payload()),
                TypeId::LIST => Shape::List(Parts::Cells(value.as_cell())),
                _ => value.as_text().map_or(Shape::Unset, |text| Shape::Text(text.ranks())),
            },
            Place::Function { .. } => Shape::Function,
            Place::Array { .. } => Shape::Array(self.part_count(), Parts::Numbered(self, 0)),
            Place::Record { .. } => Shape::Record(Parts::Numbered(self, 0)),
        }
    }
}

pub(super) enum Parts<'a> {
    Cells(Option<Ref<'a, Cell>>),
    /// An array or a record, and the position of its next part.
    Numbered(Value<'a>, u64),
}

impl<'a> Iterator for Parts<'a> {
    type Item = Value<'a>;

    #[inline]
    fn next(&mut self) -> Option<Value<'a>> {
        match self {
            Self::Cells(next) => {
                let cell = (*next)?;
                *next = cell.rest();
                Some(cell.first().into())
            }
            Self::Numbered(whole, position) => whole.part(*position).inspect(|_| *position += 1),
        }
    }
}
