//! Exports each row of the table of built-in functions under a symbol of its own, so that the linker keeps only those
//! that a program calls. Scalars travel in registers.

use tpd_base::builtin::{Builtin, BuiltinError, Environment, Plain, typed};
use tpd_base::character::{from_rank, rank};
use tpd_base::io::IoError;
use tpd_base::types::TypeId;

use super::boxed::Dynamic;
use super::counted::{Own, Ref};
use super::failure::{OrFail, fail};
use super::layout::{Cell, Text};
use super::state::runtime;

/// Calls an implementation, again after each wait that it asks for. An error ends the program.
#[inline(always)]
pub(super) fn perform<T>(mut call: impl FnMut(&mut Environment) -> Result<T, BuiltinError>) -> T {
    loop {
        let outcome = call(&mut runtime().environment.borrow_mut());
        match outcome {
            Ok(result) => return result,
            Err(error) => wait_or_fail(error),
        }
    }
}

#[cold]
#[inline(never)]
fn wait_or_fail(error: BuiltinError) {
    if let BuiltinError::Io(IoError::Blocked(wait)) = error {
        return runtime().host.wait(wait);
    }
    let fault = error.into_fault(&mut runtime().environment.borrow_mut().io);
    fail(&*fault.or_fail())
}

fn string(text: Ref<Text>) -> String {
    text.ranks().characters().collect()
}

fn values(list: Option<Ref<Cell>>) -> Vec<Plain> {
    std::iter::successors(list, |cell| cell.rest()).map(|cell| plain(cell.first())).collect()
}

fn plain(value: Dynamic) -> Plain {
    match (value.as_text(), value.tag()) {
        (Some(text), _) => Plain::Text(string(text)),
        (_, TypeId::REAL) => Plain::Real(f64::from_bits(value.payload())),
        (_, TypeId::CHARACTER) => Plain::Character(from_rank(value.payload() as u32)),
        (_, TypeId::BOOLEAN) => Plain::Boolean(value.payload() != 0),
        _ => Plain::Integer(value.payload() as i64),
    }
}

macro_rules! export_builtins {
    // How each form arrives from compiled code,
    (@parameter Text) => { Ref<Text> };
    (@parameter Values) => { Option<Ref<Cell>> };
    (@parameter $scalar:ident) => { export_builtins!(@result $scalar) };
    // becomes what the implementation takes,
    (@argument Text $value:ident) => { &string($value) };
    (@argument Values $value:ident) => { &values($value) };
    (@argument Character $value:ident) => { from_rank($value as u32) };
    (@argument Boolean $value:ident) => { $value != 0 };
    (@argument $same:ident $value:ident) => { $value };
    // and goes back.
    (@result Integer) => { i64 };
    (@result Real) => { f64 };
    (@result Text) => { Own<Text> };
    (@result Nothing) => { () };
    (@result Never) => { () };
    (@result $word:ident) => { u64 };
    (@answer Text $value:expr) => { Own::from_characters(&$value) };
    (@answer Character $value:expr) => { rank($value).into() };
    (@answer Boolean $value:expr) => { $value.into() };
    (@answer $same:ident $value:expr) => { $value };
    (intrinsics $intrinsics:tt templates $templates:tt functions {$(
        $(#[$doc:meta])*
        $variant:ident($($parameter:ident: $form:ident $($label:literal)?),*) -> $result:ident
        = $purity:ident $function:path
        $(, $namespace:ident $(($topic:ident))? $spelling:literal example $example:literal tr $turkish:literal en $english:literal)?;
    )*}) => {
        /// Where the export of a function is in this process.
        pub(super) fn address(builtin: Builtin) -> *const u8 {
            match builtin {
                $(Builtin::$variant => {
                    #[unsafe(export_name = concat!("tpd_builtin_", stringify!($variant)))]
                    extern "C" fn export(
                        $($parameter: export_builtins!(@parameter $form)),*
                    ) -> export_builtins!(@result $result) {
                        export_builtins!(@answer $result perform(|environment| {
                            typed::$variant(environment, $(export_builtins!(@argument $form $parameter)),*)
                        }))
                    }
                    export as *const u8
                })*
                _ => unreachable!("an intrinsic is always compiled in line"),
            }
        }
    };
}

tpd_base::builtin_table!(export_builtins);
