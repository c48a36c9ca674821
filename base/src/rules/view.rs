//! How a back end shows its values to the shared rules.

use super::Checked;
use crate::fault::Fault;
use crate::number::Number;
use crate::types::TypeId;

/// A cheap handle on a value, or on a part of one, that stays valid while a rule looks at it.
pub trait View: Copy {
    /// The [ranks](crate::character::rank) of a text's characters.
    type Characters: Iterator<Item = u32>;
    /// The elements of a list, the elements or rows of an array, or the fields of a record, in order.
    type Parts: Iterator<Item = Self>;

    /// The value's type or that type's tag; never the dynamic type. It is not asked of an unset part.
    fn ty(self) -> TypeId;

    /// Takes constant time.
    fn shape(self) -> Shape<Self>;
}

pub enum Shape<V: View> {
    /// An element or a field that has no value yet.
    Unset,
    Number(Number),
    /// By its rank.
    Character(u32),
    Boolean(bool),
    /// A number that tells one opening from another.
    File(u64),
    Function,
    Text(V::Characters),
    List(V::Parts),
    /// The length of the first dimension, and that many parts.
    Array(u64, V::Parts),
    Record(V::Parts),
}

/// Pushes onto the stack with which a rule walks a value. The data decides how far that grows.
pub(super) fn descend<T>(stack: &mut Vec<T>, level: T) -> Checked<()> {
    stack.try_reserve(1).map_err(|_| Fault::OutOfMemory)?;
    stack.push(level);
    Ok(())
}
