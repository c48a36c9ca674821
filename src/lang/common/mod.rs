//! What the front ends share.

pub mod spelling;
