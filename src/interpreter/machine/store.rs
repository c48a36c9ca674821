//! Stores to a part of a variable, copying on the way whatever another value shares.

use std::mem::take;

use tpd_base::fault::Failure;
use tpd_base::source::Span;

use super::check::require_same_lengths;
use super::operation::Context;
use super::registers::Registers;
use crate::interpreter::code::{Instruction, PathStep};
use crate::interpreter::stop::{Outcome, Stop};
use crate::interpreter::value::{Value, offset};
use crate::tree::GlobalId;

#[inline(never)]
pub fn in_register(instruction: &Instruction, path: &[PathStep], kept: u8, mut registers: Registers) -> Outcome<()> {
    let mut whole = take(registers.get_mut(instruction.target));
    let outcome = store(&mut whole, path, kept, instruction, &mut registers);
    registers.set(instruction.target, whole);
    outcome
}

#[inline(never)]
pub fn in_global(
    instruction: &Instruction,
    (global, span, path): &(GlobalId, Span, Box<[PathStep]>),
    kept: u8,
    mut registers: Registers,
    context: &mut Context,
) -> Outcome<()> {
    match &mut context.globals[*global] {
        Value::Unset => Err(Stop::from(Failure::UnsetVariable).at(*span)),
        whole => store(whole, path, kept, instruction, &mut registers),
    }
}

#[inline(always)]
fn store(
    mut part: &mut Value,
    path: &[PathStep],
    kept: u8,
    instruction: &Instruction,
    registers: &mut Registers,
) -> Outcome<()> {
    let mut indexes = instruction.list.iter();
    for step in path {
        let position = match *step {
            PathStep::Field(position) => position,
            PathStep::Index(span) => {
                let index = registers.get(*indexes.next().expect("each index has an operand")).integer();
                if let Value::Text(..) = part {
                    return store_character(part, index, registers.get(instruction.left).character(), span);
                }
                offset(index, part.composite().length(), Failure::ArrayIndex).map_err(|stop| stop.at(span))?
            }
        };
        part = part.part_mut(position)?;
    }
    if let Value::Array(_) = part {
        require_same_lengths(part, registers.get(instruction.left), kept)?;
    }
    part.set(registers.take(instruction.left));
    Ok(())
}

fn store_character(text: &mut Value, index: i64, rank: u32, span: Span) -> Outcome<()> {
    let offset = offset(index, text.ranks().len(), Failure::TextIndex).map_err(|stop| stop.at(span))?;
    *text = take(text).into_text().replace(offset, rank)?.into();
    Ok(())
}
