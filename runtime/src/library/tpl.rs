//! The library of TPL.

use super::{Plain, Refusal};

pub fn call(procedure: usize, _: &[Plain]) -> Result<Plain, Refusal> {
    unreachable!("there is no procedure {procedure}")
}
