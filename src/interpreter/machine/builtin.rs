//! Calls of the built-in functions that have no instruction of their own.

use std::iter::successors;

use smallvec::SmallVec;
use tpd_base::builtin::{Builtin, Plain};
use tpd_base::character::{from_rank, rank};

use super::World;
use super::registers::Registers;
use crate::interpreter::code::Instruction;
use crate::interpreter::stop::Outcome;
use crate::interpreter::value::text::Text;
use crate::interpreter::value::{Value, mistyped};

fn plain(value: &Value) -> Plain {
    match *value {
        Value::Integer(integer) => Plain::Integer(integer),
        Value::Real(real) => Plain::Real(real),
        Value::Character(rank) => Plain::Character(from_rank(rank)),
        Value::Boolean(truth) => Plain::Boolean(truth),
        Value::File(file) => Plain::File(file),
        Value::List(ref list) => {
            let cells = successors(list.as_deref(), |cell| cell.rest.as_deref());
            Plain::Values(cells.map(|cell| plain(&cell.first)).collect())
        }
        _ => Plain::Text(value.ranks().map(from_rank).collect()),
    }
}

#[inline(never)]
pub fn call(builtin: Builtin, instruction: &Instruction, mut registers: Registers, world: &mut World) -> Outcome<()> {
    let arguments: SmallVec<[_; 4]> = instruction.list.iter().map(|&argument| plain(registers.get(argument))).collect();
    let result = match builtin.call(&arguments, Some(world.environment)).unwrap_or_else(|| mistyped()) {
        Ok(Plain::Integer(integer)) => Value::Integer(integer),
        Ok(Plain::Real(real)) => Value::Real(real),
        Ok(Plain::Character(character)) => Value::Character(rank(character)),
        Ok(Plain::Boolean(truth)) => Value::Boolean(truth),
        Ok(Plain::Text(text)) => Text::new(&text)?.into(),
        Ok(Plain::File(file)) => Value::File(file),
        Ok(Plain::Nothing(())) => Value::Unset,
        Ok(Plain::Values(_)) => mistyped(),
        Err(error) => return Err(error.into_fault(&mut world.environment.io)?.into()),
    };
    registers.set(instruction.target, result);
    Ok(())
}
