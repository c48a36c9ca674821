//! The TPD compiler. Its interface is the `tpdc` command; `docs/architecture.md` is the map of this crate.

#![deny(unsafe_code)]

mod cli;
mod codegen;
mod course;
mod diagnostic;
mod explain;
#[cfg(fuzzing)]
pub mod fuzzing;
mod ide;
mod interpreter;
mod ir;
mod lang;
mod lsp;
mod marking;
mod platform;
mod source;
mod tree;
mod worker;

pub use cli::main;
