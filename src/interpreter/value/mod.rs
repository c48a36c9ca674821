//! The interpreter's values. Copies share what they hold until one of them changes.

mod characters;
mod composite;
pub mod list;
pub mod memory;
mod overlay;
#[cfg(test)]
mod tests;
pub mod text;
mod view;

pub use composite::Composite;

use std::iter::once;
use std::rc::Rc;

use tpd_base::fault::Failure;
use tpd_base::number::Number;
use tpd_base::types::TypeId;

use self::characters::{Characters, Ranks};
use self::list::List;
use super::stop::{Outcome, Stop};
use crate::tree::FunctionId;

/// Every value knows its type, so boxing one does nothing. The accessors trust the checked tree about types.
#[derive(Clone, Default)]
pub enum Value {
    /// Also the result of a function that gives none.
    #[default]
    Unset,
    Integer(i64),
    Real(f64),
    /// A character's rank, which is its position in the language's order.
    Character(u32),
    Boolean(bool),
    File(u64),
    Function(FunctionId, TypeId),
    List(List),
    /// The fields of a [`text::Text`]. As one field they would leave no room for the tag.
    Text(Rc<Characters>, u32),
    Array(Rc<Composite>),
    Record(Rc<Composite>),
}

const _: () = assert!(size_of::<Value>() == 16);

#[cold]
pub fn mistyped() -> ! {
    unreachable!("the checked tree gives each operation values of the types that it takes")
}

impl Value {
    #[inline(always)]
    pub fn integer(&self) -> i64 {
        if let Self::Integer(integer) = *self { integer } else { mistyped() }
    }

    #[inline(always)]
    pub fn as_integer(&self) -> Option<i64> {
        if let Self::Integer(integer) = *self { Some(integer) } else { None }
    }

    #[inline(always)]
    pub fn as_real(&self) -> Option<f64> {
        if let Self::Real(real) = *self { Some(real) } else { None }
    }

    #[inline(always)]
    pub fn as_list(&self) -> Option<&List> {
        if let Self::List(list) = self { Some(list) } else { None }
    }

    /// Like `clone`, but an integer, which most values are, is spared the choice among all the kinds.
    #[inline(always)]
    pub fn copy(&self) -> Self {
        if let Self::Integer(integer) = *self { Self::Integer(integer) } else { self.clone() }
    }

    /// An integer that is known not to be negative. One beyond this machine's addresses is more than any memory holds.
    pub fn size(&self) -> usize {
        usize::try_from(self.integer()).unwrap_or(usize::MAX)
    }

    #[inline(always)]
    pub fn real(&self) -> f64 {
        if let Self::Real(real) = *self { real } else { mistyped() }
    }

    #[inline(always)]
    pub fn character(&self) -> u32 {
        if let Self::Character(rank) = *self { rank } else { mistyped() }
    }

    #[inline(always)]
    pub fn boolean(&self) -> bool {
        if let Self::Boolean(truth) = *self { truth } else { mistyped() }
    }

    pub fn file(&self) -> u64 {
        if let Self::File(file) = *self { file } else { mistyped() }
    }

    /// The characters of a text.
    #[inline(always)]
    pub fn ranks(&self) -> Ranks<'_> {
        if let Self::Text(characters, start) = self { characters.ranks(*start as usize) } else { mistyped() }
    }

    #[inline(always)]
    pub fn is_unset(&self) -> bool {
        matches!(self, Self::Unset)
    }

    /// Whether a list or a text is empty.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        if let Self::List(list) = self { list.is_none() } else { self.ranks().len() == 0 }
    }

    #[inline(always)]
    pub fn holds_memory(&self) -> bool {
        matches!(self, Self::List(_) | Self::Text(..) | Self::Array(_) | Self::Record(_))
    }

    /// Like an assignment, but without a call to drop an old value that holds no memory.
    #[inline(always)]
    pub fn set(&mut self, new: Self) {
        if self.holds_memory() {
            drop(std::mem::replace(self, new));
        } else {
            std::mem::forget(std::mem::replace(self, new));
        }
    }

    /// The same for a new value that holds no memory. It refuses if the old one does, and so never makes a call.
    #[inline(always)]
    pub fn overwrite(&mut self, new: Self) -> Option<()> {
        let new = std::mem::ManuallyDrop::new(new);
        if self.holds_memory() {
            return None;
        }
        std::mem::forget(std::mem::replace(self, std::mem::ManuallyDrop::into_inner(new)));
        Some(())
    }

    /// The character at a position from 0, if this is a text that has one.
    #[inline(always)]
    pub fn rank_at(&self, position: usize) -> Option<u32> {
        let Self::Text(characters, start) = self else { return None };
        (position < self.ranks().len()).then(|| characters.get(*start as usize + position))
    }

    /// The length of a text, or of one dimension of an array. `None` inside a dimension of length 0.
    #[inline]
    pub fn length(&self, dimension: u32) -> Option<i64> {
        if let Self::Text(..) = self {
            return Some(self.ranks().len() as i64);
        }
        Some((0..dimension).try_fold(self, |array, _| array.composite().get(0))?.composite().length() as i64)
    }

    /// An element of an array or a text, counted from 1.
    #[inline(always)]
    pub fn element(&self, index: i64) -> Outcome<Self> {
        if let Self::Array(array) = self {
            return array.element(index)?.read(Failure::UnsetElement);
        }
        let Self::Text(characters, start) = self else { mistyped() };
        let offset = offset(index, self.ranks().len(), Failure::TextIndex)?;
        Ok(Self::Character(characters.get(*start as usize + offset)))
    }

    /// A copy, or the failure if this is unset.
    #[inline(always)]
    pub fn read(&self, failure: Failure) -> Outcome<Self> {
        if self.is_unset() { Err(failure.into()) } else { Ok(self.clone()) }
    }

    /// The first element of a list or a text. `rest` and `prepend` take both kinds too.
    #[inline]
    pub fn first(&self) -> Outcome<Self> {
        match self {
            Self::List(list) => Ok(list.as_ref().ok_or(Failure::FirstOfEmptyList)?.first.clone()),
            _ => Ok(Self::Character(self.ranks().next().ok_or(Failure::FirstOfEmptyText)?)),
        }
    }

    #[inline]
    pub fn rest(self) -> Outcome<Self> {
        match self {
            Self::List(list) => Ok(Self::List(list.ok_or(Failure::RestOfEmptyList)?.rest.clone())),
            Self::Text(characters, start) if (start as usize) < characters.end() => {
                Ok(Self::Text(characters, start + 1))
            }
            _ => Err(Failure::RestOfEmptyText.into()),
        }
    }

    #[inline]
    pub fn prepend(self, first: Self) -> Outcome<Self> {
        match self {
            Self::List(rest) => Ok(Self::List(list::prepend(first, rest)?)),
            text => Ok(text.into_text().prepend(once(first.character()))?.into()),
        }
    }
}

/// Where the element with this index lies.
#[inline(always)]
pub fn offset(index: i64, length: usize, failure: Failure) -> Outcome<usize> {
    match usize::try_from(index.wrapping_sub(1).cast_unsigned()) {
        Ok(offset) if offset < length => Ok(offset),
        _ => Err(Stop::failure(failure, index, length as i64)),
    }
}

impl From<Number> for Value {
    #[inline(always)]
    fn from(number: Number) -> Self {
        match number {
            Number::Integer(integer) => Self::Integer(integer),
            Number::Real(real) => Self::Real(real),
        }
    }
}
