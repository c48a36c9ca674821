//! What the front ends share.

pub mod flow;
pub mod spelling;
