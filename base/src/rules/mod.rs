//! The rules on values that the interpreter and compiled programs share, so that both answer and fail alike.

pub mod compare;
pub mod dynamic;
pub mod number;
pub mod text;
pub mod view;

use crate::fault::Fault;

/// The result of an operation that can be a run-time error.
pub type Checked<T> = Result<T, Fault>;
