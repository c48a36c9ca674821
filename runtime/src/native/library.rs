//! The languages' [libraries](crate::library), for compiled code.

use super::boxed::{Dynamic, OwnDynamic};
use super::counted::{Own, Ref};
use super::failure::{OrFail, fail};
use super::layout::Cell;
use super::state::runtime;
use crate::io::CONSOLE;
use crate::library::{Call, Plain, irce, tpl, tupdil, volcan};
use crate::rules::character::{from_rank, rank};
use crate::rules::number::Number;
use crate::types::TypeId;

type Arguments = Option<Ref<Cell>>;

fn plain(value: Dynamic) -> Plain {
    match (value.as_text(), value.tag()) {
        (Some(text), _) => Plain::Text(text.ranks().characters().collect()),
        (_, TypeId::REAL) => Plain::Real(f64::from_bits(value.payload())),
        (_, TypeId::CHARACTER) => Plain::Character(from_rank(value.payload() as u32)),
        (_, TypeId::BOOLEAN) => Plain::Boolean(value.payload() != 0),
        _ => Plain::Integer(value.payload() as i64),
    }
}

fn boxed(value: Plain) -> OwnDynamic {
    match value {
        Plain::Integer(integer) => Number::Integer(integer).into(),
        Plain::Real(real) => Number::Real(real).into(),
        Plain::Character(character) => OwnDynamic::character(rank(character)),
        Plain::Boolean(truth) => OwnDynamic::boolean(truth),
        Plain::Text(text) => Own::from_characters(&text).into(),
    }
}

fn perform(call: Call, procedure: usize, arguments: Arguments) -> u64 {
    let cells = std::iter::successors(arguments, |cell| cell.rest());
    let arguments: Vec<_> = cells.map(|cell| plain(cell.first())).collect();
    let result = call(procedure, &arguments).unwrap_or_else(|refusal| {
        let written = runtime().io.borrow_mut().write(CONSOLE, &refusal.output);
        written.or_fail();
        fail(&refusal)
    });
    boxed(result).into_result()
}

macro_rules! export {
    ($($symbol:ident = $library:ident,)*) => {$(
        #[unsafe(no_mangle)]
        pub(super) extern "C" fn $symbol(procedure: usize, arguments: Arguments) -> u64 {
            perform($library::call, procedure, arguments)
        }
    )*};
}

export! {
    tpd_irce = irce,
    tpd_tpl = tpl,
    tpd_tupdil = tupdil,
    tpd_volcan = volcan,
}
