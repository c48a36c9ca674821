//! What every part of `tpdc` means by a value: the compiler, the interpreter and compiled programs all take their
//! types, rules and messages from here.
//!
//! This crate has no `unsafe` and asks nothing of an operating system. Whatever lies outside the program is reached
//! through a [`host::Host`]. It is a part of `tpdc` and has no stable interface of its own.

#![forbid(unsafe_code)]
// A program's integers have 64 bits on every machine, so a cast must not drop any in silence.
#![deny(clippy::cast_possible_truncation)]

pub mod builtin;
pub mod character;
pub mod decode;
pub mod drawing;
pub mod fault;
pub mod host;
pub mod io;
pub mod message;
pub mod number;
pub mod operator;
pub mod rules;
pub mod shorten;
pub mod source;
pub mod status;
pub mod types;
