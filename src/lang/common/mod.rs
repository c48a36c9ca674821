//! What the front ends share.

pub mod build;
pub mod flow;
pub mod parsing;
pub mod scanner;
pub mod spelling;
