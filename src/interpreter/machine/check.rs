//! The checks that are instructions of their own.

use tpd_base::fault::Failure;
use tpd_base::rules::dynamic as rules;
use tpd_base::types::{MAXIMUM_LENGTH, Types};

use super::registers::Registers;
use crate::interpreter::code::{Instruction, Requirement};
use crate::interpreter::stop::{Outcome, Stop};
use crate::interpreter::value::Value;

#[inline(never)]
pub fn require(
    requirement: Requirement,
    instruction: &Instruction,
    registers: Registers,
    types: &Types,
) -> Outcome<()> {
    let (value, other) = (registers.get(instruction.left), registers.get(instruction.right));
    let ensure =
        |holds, failure, first, second| if holds { Ok(()) } else { Err(Stop::failure(failure, first, second)) };
    match requirement {
        Requirement::SetVariable => ensure(!value.is_unset(), Failure::UnsetVariable, 0, 0)?,
        Requirement::Result => ensure(!value.is_unset(), Failure::NoValue, 0, 0)?,
        Requirement::NotNegativeLength => ensure(value.integer() >= 0, Failure::NegativeLength, value.integer(), 0)?,
        Requirement::PossibleLength => ensure(value.integer() <= MAXIMUM_LENGTH, Failure::OutOfMemory, 0, 0)?,
        Requirement::ElementCount => {
            let needed =
                instruction.list.iter().map(|&length| registers.get(length).integer()).fold(1, i64::saturating_mul);
            ensure(needed == value.integer(), Failure::ElementCount, needed, value.integer())?;
        }
        Requirement::Length(dimension) => require_length(value, dimension, other.integer())?,
        Requirement::Indexable => _ = rules::index(value, types)?,
        Requirement::HasLength => _ = rules::length(value, types)?,
        Requirement::HasFirst => _ = rules::first(value, types)?,
        Requirement::HasRest => _ = rules::rest(value, types)?,
        Requirement::Prependable => _ = rules::prepend(value, other, types)?,
        Requirement::Callable(arity) => _ = rules::call(value, arity as usize, types)?,
    }
    Ok(())
}

fn require_length(array: &Value, dimension: u32, needed: i64) -> Outcome<()> {
    match array.length(dimension) {
        Some(found) if found != needed => Err(Stop::failure(Failure::LengthMismatch, needed, found)),
        _ => Ok(()),
    }
}

/// Checks, outermost first, that an array that replaces another has the first `count` of its lengths.
pub fn require_same_lengths(mut old: &Value, mut new: &Value, count: u8) -> Outcome<()> {
    for _ in 0..count {
        let Value::Array(array) = old else { break };
        require_length(new, 0, array.length() as i64)?;
        let Some(rows) = array.get(0).zip(new.composite().get(0)) else { break };
        (old, new) = rows;
    }
    Ok(())
}
