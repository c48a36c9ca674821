//! What the front ends share.

#![deny(clippy::cast_possible_truncation)]

pub mod build;
pub mod flow;
pub mod parsing;
pub mod reporting;
pub mod scanner;
pub mod spans;
pub mod spelling;
