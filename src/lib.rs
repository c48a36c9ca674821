//! The TPD compiler. Its interface is the `tpdc` command; `docs/architecture.md` is the map of this crate.
//!
//! The modules form three layers, and none imports from a later layer than its own.

#![deny(unsafe_code)]
// Only the shell calls into the other layers, so without it they all look unused.
#![cfg_attr(not(feature = "shell"), allow(dead_code, unused_imports))]
#![cfg_attr(test, allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types))]

// The core. It reaches the world only through `tpd_base::host`; `clippy.toml` forbids every other way.
#[cfg(target_family = "wasm")]
pub mod browser;
mod course;
mod diagnostic;
mod explain;
mod interpreter;
mod lang;
mod loader;
mod lsp;
mod marking;
mod source;
mod tree;
mod worker;

// The native back end.
#[cfg(feature = "native")]
mod codegen;
#[cfg(fuzzing)]
#[cfg(feature = "native")]
pub mod fuzzing;
#[cfg(feature = "native")]
mod ir;

// The shell, which may use files, processes and threads directly.
#[cfg(feature = "shell")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod cli;
#[cfg(feature = "shell")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod drivers;
#[cfg(feature = "shell")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod ide;
#[cfg(feature = "shell")]
mod platform;
#[cfg(feature = "shell")]
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
mod saving;

#[cfg(feature = "shell")]
pub use cli::main;
