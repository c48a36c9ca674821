//! Calls the implementation that a row names: with Rust's types for the runtime, and with [`Plain`] values for the
//! interpreter and the checker.

use super::library::{chance, mathematics, refusals, rounding, text, time, turtle};
use super::{Builtin, BuiltinError, Environment, Plain, irce, tpd, tpl, tupdil, volcan};
use crate::character;
use crate::rules::number;

/// Lets an implementation give either its value or, if it can fail, a `Result`.
trait IntoOutcome<T> {
    fn into_outcome(self) -> Result<T, BuiltinError>;
}

impl<T> IntoOutcome<T> for T {
    #[inline(always)]
    fn into_outcome(self) -> Result<T, BuiltinError> {
        Ok(self)
    }
}

impl<T, E: Into<BuiltinError>> IntoOutcome<T> for Result<T, E> {
    #[inline(always)]
    fn into_outcome(self) -> Result<T, BuiltinError> {
        self.map_err(Into::into)
    }
}

macro_rules! define_calls {
    (@parameter Text) => { &str };
    (@parameter Values) => { &[Plain] };
    (@parameter $scalar:ident) => { define_calls!(@result $scalar) };
    (@result Integer) => { i64 };
    (@result Real) => { f64 };
    (@result Character) => { char };
    (@result Boolean) => { bool };
    (@result Text) => { String };
    (@result File) => { u64 };
    (@result Nothing) => { () };
    (@result Never) => { () };
    (@lend Text $argument:ident) => { $argument };
    (@lend Values $argument:ident) => { $argument };
    (@lend $scalar:ident $argument:ident) => { *$argument };
    (@plain Never) => { Plain::Nothing };
    (@plain $form:ident) => { Plain::$form };
    (@call pure $function:path, $environment:expr, ($($argument:expr),*) -> Never) => {
        Err($function($($argument),*).into())
    };
    (@call pure $function:path, $environment:expr, ($($argument:expr),*) -> $result:ident) => {
        $function($($argument),*).into_outcome()
    };
    (@call effect $function:path, $environment:expr, ($($argument:expr),*) -> $result:ident) => {
        $function($environment, $($argument),*).into_outcome()
    };
    (intrinsics $intrinsics:tt templates $templates:tt functions {$(
        $(#[$doc:meta])*
        $variant:ident($($parameter:ident: $form:ident $($label:literal)?),*) -> $result:ident
        = $purity:ident $function:path
        $(, $namespace:ident $(($topic:ident))? $spelling:literal example $example:literal tr $turkish:literal en $english:literal)?;
    )*}) => {
        /// One function for each row, under the row's name. Nothing is boxed on the way.
        #[expect(non_snake_case, unused_variables)]
        pub mod typed {
            use super::*;
            $(
                #[inline(always)]
                pub fn $variant(
                    environment: &mut Environment,
                    $($parameter: define_calls!(@parameter $form)),*
                ) -> Result<define_calls!(@result $result), BuiltinError> {
                    define_calls!(@call $purity $function, environment, ($($parameter),*) -> $result)
                }
            )*
        }

        impl Builtin {
            /// `None` for an intrinsic or a template, for arguments of other forms than the row's, and for a function with effects
            /// that is given no environment.
            pub fn call(
                self,
                arguments: &[Plain],
                environment: Option<&mut Environment>,
            ) -> Option<Result<Plain, BuiltinError>> {
                match (self, arguments) {
                    $((Self::$variant, [$(Plain::$form($parameter)),*]) => {
                        let outcome: Result<define_calls!(@result $result), BuiltinError> = define_calls!(
                            @call $purity $function, environment?, ($(define_calls!(@lend $form $parameter)),*) -> $result
                        );
                        Some(outcome.map(define_calls!(@plain $result)))
                    })*
                    _ => None,
                }
            }
        }
    };
}

crate::builtin_table!(define_calls);
