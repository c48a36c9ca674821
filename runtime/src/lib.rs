//! What a TPD program needs while it runs.
//!
//! [`native`] is the library that compiled code calls, and [`system`] is what depends on the operating system. The other
//! modules are rules that the compiler, compiled programs and the interpreter share, written in safe Rust.
//!
//! This crate is a part of `tpdc` and has no stable interface of its own.

#![deny(unsafe_code)]

pub mod host;
pub mod io;
pub mod library;
pub mod message;
#[allow(unsafe_code)]
pub mod native;
pub mod operator;
pub mod rules;
pub mod source;
pub mod status;
#[allow(unsafe_code)]
pub mod system;
pub mod types;
