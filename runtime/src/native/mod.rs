//! The library that compiled code calls, and the contract between the two.

pub mod image;
pub mod layout;
pub mod symbol;
