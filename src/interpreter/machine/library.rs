//! Calls of the languages' libraries.

use tpd_runtime::io::CONSOLE;
use tpd_runtime::library::{Library, Plain};
use tpd_runtime::rules::character::{from_rank, rank};

use super::World;
use crate::interpreter::stop::Outcome;
use crate::interpreter::value::text::Text;
use crate::interpreter::value::{Value, mistyped};

fn plain(value: &Value) -> Plain {
    match *value {
        Value::Integer(integer) => Plain::Integer(integer),
        Value::Real(real) => Plain::Real(real),
        Value::Character(rank) => Plain::Character(from_rank(rank)),
        Value::Boolean(truth) => Plain::Boolean(truth),
        _ => Plain::Text(value.ranks().iter().copied().map(from_rank).collect()),
    }
}

#[inline(never)]
pub fn call(library: Library, procedure: u8, arguments: &Value, world: &mut World) -> Outcome<Value> {
    let Value::List(list) = arguments else { mistyped() };
    let cells = std::iter::successors(list.as_deref(), |cell| cell.rest.as_deref());
    let arguments: Vec<_> = cells.map(|cell| plain(&cell.first)).collect();
    Ok(match library.call()(procedure.into(), &arguments) {
        Ok(Plain::Integer(integer)) => Value::Integer(integer),
        Ok(Plain::Real(real)) => Value::Real(real),
        Ok(Plain::Character(character)) => Value::Character(rank(character)),
        Ok(Plain::Boolean(truth)) => Value::Boolean(truth),
        Ok(Plain::Text(text)) => Text::new(&text)?.into(),
        Err(refusal) => {
            world.io.write(CONSOLE, &refusal.output)?;
            return Err(refusal.into());
        }
    })
}
