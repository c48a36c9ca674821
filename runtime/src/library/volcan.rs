//! The library of VoLCAN.

use super::{Plain, Refusal};

pub fn call(procedure: usize, _: &[Plain]) -> Result<Plain, Refusal> {
    unreachable!("there is no procedure {procedure}")
}
