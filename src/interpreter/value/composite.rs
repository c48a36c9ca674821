//! Arrays and records. An array of several dimensions is an array of rows.

use std::rc::Rc;

use tpd_base::types::{Type, TypeId, Types};

use super::memory::{self, Storage};
use super::text::Text;
use super::{Value, mistyped};
use crate::interpreter::stop::Outcome;

pub struct Composite {
    /// For an array, only the tag counts: its lengths are those of its parts.
    pub ty: TypeId,
    pub parts: Storage<Value>,
}

impl Composite {
    /// With `count` parts, each made from its position.
    #[inline]
    pub fn new(ty: TypeId, count: usize, mut part: impl FnMut(usize) -> Outcome<Value>) -> Outcome<Rc<Self>> {
        let mut parts = Storage::with_capacity(count)?;
        for position in 0..count {
            parts.push(part(position)?);
        }
        Ok(Rc::new(Self { ty, parts }))
    }
}

impl Value {
    /// The state that a declaration gives a type whose lengths are all known.
    pub fn initial(ty: TypeId, types: &Types) -> Outcome<Self> {
        Ok(match &types[ty] {
            Type::List => Self::List(None),
            Type::Text => Text::new("")?.into(),
            Type::Array { .. } => {
                let known =
                    |length: Option<u64>| usize::try_from(length.unwrap_or_else(|| mistyped())).unwrap_or(usize::MAX);
                let lengths: Vec<_> = types.dimensions(ty).1.into_iter().map(known).collect();
                Self::initial_array(ty, &lengths, types)?
            }
            Type::Record(fields) => {
                Self::Record(Composite::new(ty, fields.len(), |position| Self::initial(fields[position].ty, types))?)
            }
            _ => Self::Unset,
        })
    }

    /// Its rows are shared until they change, but it fails here if they could never all be held.
    pub fn initial_array(ty: TypeId, lengths: &[usize], types: &Types) -> Outcome<Self> {
        let Some((&length, inner)) = lengths.split_first() else { return Self::initial(ty, types) };
        memory::require_room(lengths.iter().fold(size_of::<Self>(), |size, &length| size.saturating_mul(length)))?;
        let mut parts = Storage::with_capacity(length)?;
        if length > 0 {
            parts.resize(length, Self::initial_array(element_type(ty, types), inner, types)?);
        }
        Ok(Self::Array(Rc::new(Composite { ty, parts })))
    }

    /// From its elements in row-major order.
    pub fn array(ty: TypeId, lengths: &[usize], next: &mut impl FnMut() -> Self, types: &Types) -> Outcome<Self> {
        let Some((&length, inner)) = lengths.split_first() else { return Ok(next()) };
        let element = element_type(ty, types);
        Ok(Self::Array(Composite::new(ty, length, |_| Self::array(element, inner, next, types))?))
    }

    /// The parts of an array or a record, copied first if another value shares them.
    #[inline(always)]
    pub fn parts_mut(&mut self) -> Outcome<&mut [Self]> {
        let (Self::Array(whole) | Self::Record(whole)) = self else { mistyped() };
        if Rc::strong_count(whole) > 1 {
            unshare(whole)?;
        }
        Ok(&mut Rc::get_mut(whole).expect("shared parts were just copied").parts)
    }
}

#[inline(never)]
fn unshare(whole: &mut Rc<Composite>) -> Outcome<()> {
    let mut parts = Storage::with_capacity(whole.parts.len())?;
    parts.extend_from_slice(&whole.parts);
    *whole = Rc::new(Composite { ty: whole.ty, parts });
    Ok(())
}

fn element_type(array: TypeId, types: &Types) -> TypeId {
    if let Type::Array { element, .. } = types[array] { element } else { mistyped() }
}
