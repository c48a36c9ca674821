//! A number of either kind, its order and its text.

pub mod numeral;

use std::cmp::Ordering;
use std::fmt;

use self::numeral::{write_integer, write_real};
use crate::message::{Language, Say};

/// 2^63: the first real above every integer.
pub const INTEGER_LIMIT: f64 = -(i64::MIN as f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i64),
    Real(f64),
}

impl Number {
    #[inline]
    pub fn to_real(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Real(value) => value,
        }
    }

    /// By exact value. `None` if either is undefined.
    #[inline]
    pub fn order(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(left), Self::Integer(right)) => Some(left.cmp(&right)),
            (Self::Integer(left), Self::Real(right)) => order_mixed(left, right),
            (Self::Real(left), Self::Integer(right)) => order_mixed(right, left).map(Ordering::reverse),
            (Self::Real(left), Self::Real(right)) => left.partial_cmp(&right),
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(value) => write_integer(value, out),
            Self::Real(value) => write_real(value, out),
        }
    }
}

impl Say for Number {
    fn say(&self, _: Language) -> String {
        self.to_string()
    }
}

/// Orders an integer and a real without rounding the integer.
pub fn order_mixed(left: i64, right: f64) -> Option<Ordering> {
    match (left as f64).partial_cmp(&right)? {
        Ordering::Equal => Some(whole_to_integer(right).map_or(Ordering::Less, |right| left.cmp(&right))),
        unequal => Some(unequal),
    }
}

/// The integer that equals a real without a fraction, if it is in range.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the range is checked first")]
pub fn whole_to_integer(whole: f64) -> Option<i64> {
    (-INTEGER_LIMIT..INTEGER_LIMIT).contains(&whole).then_some(whole as i64)
}

#[test]
fn integers_and_reals_are_ordered_exactly() {
    assert_eq!(order_mixed((1 << 53) + 1, (1u64 << 53) as f64), Some(Ordering::Greater));
    assert_eq!(order_mixed(i64::MAX, INTEGER_LIMIT), Some(Ordering::Less));
    assert_eq!(order_mixed(i64::MIN, -INTEGER_LIMIT), Some(Ordering::Equal));
    assert_eq!(order_mixed(0, f64::NAN), None);
}
