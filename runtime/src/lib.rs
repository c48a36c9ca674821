//! What a compiled TPD program needs while it runs.
//!
//! [`native`] is the library that compiled code calls, and [`system`] is what depends on the operating system. The rules
//! that compiled programs share with the interpreter are in [`tpd_base`].
//!
//! This crate is a part of `tpdc` and has no stable interface of its own.

pub mod native;
pub mod system;
