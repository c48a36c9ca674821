//! Arrays and records. An array of several dimensions is an array of rows.

use std::rc::Rc;

use tpd_base::fault::Failure;
use tpd_base::types::{Type, TypeId, Types};

use super::memory::{self, Storage};
use super::overlay::{Base, Overlay};
use super::text::Text;
use super::{Value, mistyped, offset};
use crate::interpreter::stop::Outcome;

/// Up to this length, filling or copying an array costs less than an [`Overlay`] would.
const LONGEST_SMALL_ARRAY: usize = 128;

pub struct Composite {
    /// For an array, only the tag counts: its lengths are those of its parts.
    pub ty: TypeId,
    /// Empty if there is an overlay. So the test of an index also tells the two forms apart, at no cost to a flat one.
    pub(super) parts: Storage<Value>,
    /// Only a large array can have one.
    pub(super) overlay: Option<Box<Overlay>>,
}

impl Composite {
    /// With `count` parts, each made from its position.
    #[inline]
    pub fn new(ty: TypeId, count: usize, mut part: impl FnMut(usize) -> Outcome<Value>) -> Outcome<Rc<Self>> {
        let mut parts = Storage::with_capacity(count)?;
        for position in 0..count {
            parts.push(part(position)?);
        }
        Ok(Self::flat(ty, parts))
    }

    #[inline]
    pub fn flat(ty: TypeId, parts: Storage<Value>) -> Rc<Self> {
        Rc::new(Self { ty, parts, overlay: None })
    }

    fn overlaid(ty: TypeId, overlay: Overlay) -> Outcome<Rc<Self>> {
        Ok(Rc::new(Self { ty, parts: Storage::with_capacity(0)?, overlay: Some(Box::new(overlay)) }))
    }

    /// An array with the same part in every position.
    pub(super) fn repeated(ty: TypeId, length: usize, part: Value) -> Outcome<Rc<Self>> {
        if length > LONGEST_SMALL_ARRAY {
            return Self::overlaid(ty, Overlay::new(length, Base::Repeated(part))?);
        }
        let mut parts = Storage::with_capacity(length)?;
        parts.resize(length, part);
        Ok(Self::flat(ty, parts))
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.overlay.as_ref().map_or(self.parts.len(), |overlay| overlay.length())
    }

    #[inline]
    pub fn get(&self, position: usize) -> Option<&Value> {
        self.parts.get(position).or_else(|| {
            self.overlay.as_ref().filter(|overlay| position < overlay.length()).map(|overlay| overlay.get(position))
        })
    }

    /// The elements or rows of an array, or the fields of a record.
    pub fn iter(&self) -> impl Iterator<Item = &Value> {
        (0..).map_while(|position| self.get(position))
    }

    pub fn copy_of_parts(&self) -> Outcome<Storage<Value>> {
        let mut parts = Storage::with_capacity(self.length())?;
        match self.overlay {
            Some(_) => parts.extend(self.iter().cloned()),
            None => parts.extend_from_slice(&self.parts),
        }
        Ok(parts)
    }

    /// The part of an array with this index, counted from 1.
    #[inline(always)]
    pub(super) fn element(&self, index: i64) -> Outcome<&Value> {
        match flat_position(index, self) {
            Some(position) => Ok(&self.parts[position]),
            None => self.overlaid_element(index),
        }
    }

    #[cold]
    #[inline(never)]
    fn overlaid_element(&self, index: i64) -> Outcome<&Value> {
        let position = offset(index, self.length(), Failure::ArrayIndex)?;
        Ok(self.overlay.as_ref().expect("the index is beyond the flat parts").read(self.ty, position))
    }
}

/// Where the element with this index lies, if the array is flat and has one.
#[inline(always)]
fn flat_position(index: i64, array: &Composite) -> Option<usize> {
    usize::try_from(index.wrapping_sub(1).cast_unsigned()).ok().filter(|&position| position < array.parts.len())
}

impl Value {
    /// The state that a declaration gives a type. A length that it leaves open is 0.
    pub fn initial(ty: TypeId, types: &Types) -> Outcome<Self> {
        Ok(match &types[ty] {
            Type::List => Self::List(None),
            Type::Text => Text::new("")?.into(),
            Type::Array { .. } => {
                let known = |length: Option<u64>| usize::try_from(length.unwrap_or(0)).unwrap_or(usize::MAX);
                let lengths: Vec<_> = types.dimensions(ty).1.into_iter().map(known).collect();
                Self::initial_array(ty, &lengths, types)?
            }
            Type::Record(fields) => {
                Self::Record(Composite::new(ty, fields.len(), |position| Self::initial(fields[position].ty, types))?)
            }
            _ => Self::Unset,
        })
    }

    /// It takes memory only as it is used, but it fails here if its elements could never all be held.
    pub fn initial_array(ty: TypeId, lengths: &[usize], types: &Types) -> Outcome<Self> {
        let Some((&length, inner)) = lengths.split_first() else { return Self::initial(ty, types) };
        let elements = lengths.iter().copied().fold(1, usize::saturating_mul);
        memory::require_room(elements.max(length).saturating_mul(size_of::<Self>()))?;
        let part = if length > 0 { Self::initial_array(element_type(ty, types), inner, types)? } else { Self::Unset };
        Ok(Self::Array(Composite::repeated(ty, length, part)?))
    }

    /// From its elements in row-major order.
    pub fn array(ty: TypeId, lengths: &[usize], next: &mut impl FnMut() -> Self, types: &Types) -> Outcome<Self> {
        let Some((&length, inner)) = lengths.split_first() else { return Ok(next()) };
        let element = element_type(ty, types);
        Ok(Self::Array(Composite::new(ty, length, |_| Self::array(element, inner, next, types))?))
    }

    #[inline(always)]
    pub fn composite(&self) -> &Composite {
        if let Self::Array(whole) | Self::Record(whole) = self { whole } else { mistyped() }
    }

    #[inline(always)]
    pub fn field(&self, position: usize) -> Outcome<Self> {
        self.composite().parts[position].read(Failure::UnsetField)
    }

    /// The part at a position from 0, if this is a record or a flat array that has one.
    #[inline(always)]
    pub fn flat_part(&self, position: usize) -> Option<&Self> {
        if let Self::Array(whole) | Self::Record(whole) = self { whole.parts.get(position) } else { None }
    }

    /// The same if nothing else holds the whole.
    #[inline(always)]
    pub fn unshared_flat_part(&mut self, position: usize) -> Option<&mut Self> {
        let (Self::Array(whole) | Self::Record(whole)) = self else { return None };
        Rc::get_mut(whole)?.parts.get_mut(position)
    }

    /// The part of an array or a record at a position that is in range. No other value sees a change to it.
    #[inline(always)]
    pub fn part_mut(&mut self, position: usize) -> Outcome<&mut Self> {
        let is_array = matches!(self, Self::Array(_));
        let (Self::Array(whole) | Self::Record(whole)) = self else { mistyped() };
        if Rc::strong_count(whole) > 1 || position >= whole.parts.len() {
            return unshare_part(whole, is_array, position);
        }
        Ok(&mut Rc::get_mut(whole).expect("nothing else holds it").parts[position])
    }

    /// Makes an array one element longer or shorter. A new element must be stored next.
    pub fn resize(&mut self, length: usize) -> Outcome<()> {
        let Self::Array(whole) = self else { mistyped() };
        let Composite { ty, parts, overlay } = unshare(whole, true)?;
        match overlay {
            Some(overlay) => overlay.resize(*ty, length),
            None => parts.set_length(length, Self::Unset),
        }
    }
}

#[inline(never)]
fn unshare_part(whole: &mut Rc<Composite>, is_array: bool, position: usize) -> Outcome<&mut Value> {
    let Composite { ty, parts, overlay } = unshare(whole, is_array)?;
    match overlay {
        Some(overlay) => overlay.get_mut(*ty, position),
        None => Ok(&mut parts[position]),
    }
}

#[inline(always)]
fn unshare(whole: &mut Rc<Composite>, is_array: bool) -> Outcome<&mut Composite> {
    let ty = whole.ty;
    let merged = Rc::get_mut(whole).and_then(|whole| whole.overlay.as_mut()?.merge());
    if let Some(flat) = merged.or_else(|| whole.overlay.as_ref()?.visit(ty).cloned()) {
        *whole = flat;
    }
    if Rc::strong_count(whole) > 1 {
        let length = whole.length();
        *whole = if let Some(overlay) = &whole.overlay {
            Composite::overlaid(ty, overlay.fork()?)?
        } else if is_array && length > LONGEST_SMALL_ARRAY {
            Composite::overlaid(ty, Overlay::new(length, Base::Flat(Rc::clone(whole)))?)?
        } else {
            Composite::flat(ty, whole.copy_of_parts()?)
        };
    }
    Ok(Rc::get_mut(whole).expect("a shared composite was just copied"))
}

fn element_type(array: TypeId, types: &Types) -> TypeId {
    if let Type::Array { element, .. } = types[array] { element } else { mistyped() }
}
