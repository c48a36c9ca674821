//! TPD's predefined functions.

use super::Environment;
use crate::io::IoError;
use crate::operator::Rounding;
use crate::rules::{Checked, number};

pub fn floor(value: f64) -> Checked<i64> {
    number::round(Rounding::Floor, value)
}

pub fn ceiling(value: f64) -> Checked<i64> {
    number::round(Rounding::Ceiling, value)
}

pub fn round(value: f64) -> Checked<i64> {
    number::round(Rounding::Nearest, value)
}

pub fn open(environment: &mut Environment, path: &str, mode: &str) -> Result<u64, IoError> {
    environment.io.open(path, mode)
}

pub fn close(environment: &mut Environment, file: u64) -> Result<(), IoError> {
    environment.io.close(file)
}

pub fn at_end(environment: &mut Environment, file: u64) -> Result<bool, IoError> {
    environment.io.at_end(file)
}
