//! The intrinsics from which the library makes arrays of any length.

use std::iter::once;

use tpd_base::fault::Failure;
use tpd_base::types::{MAXIMUM_LENGTH, TypeId, Types};

use super::check::require_same_lengths;
use super::registers::Registers;
use crate::interpreter::code::{Instruction, Operation};
use crate::interpreter::stop::{Outcome, Stop};
use crate::interpreter::value::{Composite, Value, mistyped};

#[inline(never)]
pub fn perform(instruction: &Instruction, mut registers: Registers, types: &Types) -> Outcome<()> {
    let (left, right) = (registers.take(instruction.left), registers.take(instruction.right));
    let result = match (&instruction.operation, left) {
        (Operation::BlankArray(ty), length) => blank(*ty, &length, &right, types)?,
        (Operation::PushElement, mut array) => {
            if let (Some(row), Value::Array(_)) = (array.composite().get(0), &right) {
                require_same_lengths(row, &right, u8::MAX)?;
            }
            array.resize(array.composite().length() + 1)?;
            array.part_mut(array.composite().length() - 1)?.set(right);
            array
        }
        (Operation::PopElement, text @ Value::Text(..)) => text.into_text().without_last()?.into(),
        (Operation::PopElement, mut array) => array.resize(array.composite().length() - 1).map(|()| array)?,
        (Operation::SortElements, array) => sorted(array.composite())?,
        _ => mistyped(),
    };
    registers.set(instruction.target, result);
    Ok(())
}

fn blank(ty: TypeId, length: &Value, like: &Value, types: &Types) -> Outcome<Value> {
    match length.integer() {
        negative @ ..0 => return Err(Stop::failure(Failure::NegativeLength, negative, 0)),
        ..=MAXIMUM_LENGTH => {}
        _ => return Err(Failure::OutOfMemory.into()),
    }
    let inner = (0..).take(types.dimensions(ty).1.len() - 1).map(|dimension| like.length(dimension).unwrap_or(0));
    let lengths: Vec<_> = once(length.size()).chain(inner.map(|length| Value::Integer(length).size())).collect();
    Value::initial_array(ty, &lengths, types)
}

fn sorted(array: &Composite) -> Outcome<Value> {
    let mut elements = array.copy_of_parts()?;
    elements.sort_unstable_by(|one, other| match (one, other) {
        (Value::Integer(one), Value::Integer(other)) => one.cmp(other),
        _ => one.ranks().cmp(other.ranks()),
    });
    Ok(Value::Array(Composite::flat(array.ty, elements)))
}
