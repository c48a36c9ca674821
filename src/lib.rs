//! The TPD compiler. Its interface is the `tpdc` command; `docs/architecture.md` is the map of this crate.

#![deny(unsafe_code)]

mod diagnostic;
mod lang;
mod tree;
