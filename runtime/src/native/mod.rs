//! The library that compiled code calls, and the contract between the two.
//!
//! [`image`], [`layout`] and [`symbol`] are the contract. The rest trusts compiled code to keep it: every pointer that
//! arrives is to a live object of the declared kind, and stays so during the call. The exported functions take those
//! pointers as the handles of `counted` and `boxed`, so Rust's ownership does most of the reference counting. An
//! export that needs more than its parameters' types say, such as an offset within bounds, is an `unsafe fn`.
//!
//! The only way in is [`start_hosted`], which installs the state. So all else here runs after that, on the program's
//! one thread.

mod array;
mod audit;
mod boxed;
mod builtin;
mod counted;
mod descriptor;
mod dynamic;
mod failure;
mod frames;
mod free;
mod heap;
pub mod image;
pub mod layout;
mod list;
mod number;
mod open_array;
mod pages;
mod ranks;
mod scratch_array;
mod start;
mod state;
pub mod symbol;
#[cfg(test)]
mod tests;
mod text;
mod text_sort;
mod unset;
mod value;
mod world;

pub use start::{start_hosted, tpd_start};
pub use symbol::address;

/// Every function of the symbol table under one roof.
mod exports {
    pub(super) use super::{
        array::*, dynamic::*, failure::*, free::*, heap::*, list::*, number::*, open_array::*, scratch_array::*,
        text::*, unset::*, world::*,
    };
}
