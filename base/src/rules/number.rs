//! Arithmetic, coercion and rounding of numbers.

use super::Checked;
use crate::fault::Fault;
use crate::number::{Number, whole_to_integer};
use crate::operator::{Arithmetic, Rounding};
use crate::types::TypeId;

/// A number made whole, with the warning to give if something was lost. Making the warning allocates nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Coerced {
    pub value: i64,
    pub warning: Option<Fault>,
}

/// `Divide` gives the exact quotient, rounded down.
#[inline(always)]
pub fn integer_arithmetic(operator: Arithmetic, left: i64, right: i64) -> Checked<i64> {
    let result = match operator {
        Arithmetic::Add => left.checked_add(right),
        Arithmetic::Subtract => left.checked_sub(right),
        // A 32-bit target, such as WebAssembly, finds an overflow only by a slow call, and small factors cannot have one.
        Arithmetic::Multiply if usize::BITS < 64 && i32::try_from(left).is_ok() && i32::try_from(right).is_ok() => {
            Some(left * right)
        }
        Arithmetic::Multiply => left.checked_mul(right),
        Arithmetic::Divide if right == 0 => return Err(Fault::DivisionByZero),
        Arithmetic::Divide => {
            left.checked_div(right).map(|quotient| quotient - i64::from(left % right != 0 && (left < 0) != (right < 0)))
        }
        Arithmetic::Modulo if right <= 0 => return Err(Fault::ModuloNotPositive { divisor: Number::Integer(right) }),
        Arithmetic::Modulo => Some(left.rem_euclid(right)),
    };
    match result {
        Some(result) => Ok(result),
        None => Err(Fault::Overflow { left, operator: operator.symbol(), right }),
    }
}

#[inline(always)]
pub fn real_arithmetic(operator: Arithmetic, left: f64, right: f64) -> Checked<f64> {
    match operator {
        Arithmetic::Add => Ok(left + right),
        Arithmetic::Subtract => Ok(left - right),
        Arithmetic::Multiply => Ok(left * right),
        Arithmetic::Divide if right == 0.0 => Err(Fault::DivisionByZero),
        Arithmetic::Divide => Ok(left / right),
        Arithmetic::Modulo if right > 0.0 => {
            // Adding zero clears the sign of -0.0. A tiny negative dividend rounds up to the divisor, which is too far.
            let remainder = left.rem_euclid(right) + 0.0;
            Ok(if remainder == right { right.next_down() } else { remainder })
        }
        Arithmetic::Modulo => Err(Fault::ModuloNotPositive { divisor: Number::Real(right) }),
    }
}

#[inline]
pub fn negate(value: i64) -> Checked<i64> {
    value.checked_neg().ok_or(Fault::NegateOverflow { value })
}

#[inline]
pub fn square_root(value: f64) -> Checked<f64> {
    if value < 0.0 { Err(Fault::NegativeSquareRoot { value: Number::Real(value) }) } else { Ok(value.sqrt()) }
}

#[inline]
pub fn round(rounding: Rounding, value: f64) -> Checked<i64> {
    let whole = match rounding {
        Rounding::Floor => value.floor(),
        Rounding::Ceiling => value.ceil(),
        Rounding::Nearest => value.round(),
    };
    within_range(whole, value)
}

#[inline]
fn within_range(whole: f64, original: f64) -> Checked<i64> {
    whole_to_integer(whole).ok_or(Fault::OutOfRange { value: Number::Real(original) })
}

/// Coerces to `target`, which is the integer or the natural type, as in the next function.
#[inline]
pub fn coerce(number: Number, target: TypeId) -> Checked<Coerced> {
    let loses_sign = target == TypeId::NATURAL && number.to_real() < 0.0;
    let (value, loses_fraction) = match number {
        Number::Integer(i64::MIN) if loses_sign => return Err(Fault::OutOfRange { value: number }),
        Number::Integer(value) => (if loses_sign { -value } else { value }, false),
        Number::Real(real) => {
            let kept = if loses_sign { -real } else { real };
            let whole = kept.floor();
            (within_range(whole, real)?, whole != kept)
        }
    };
    let warning = match (loses_sign, loses_fraction) {
        (false, false) => None,
        (false, true) => Some(Fault::LostFraction { value: number, result: value }),
        (true, false) => Some(Fault::LostSign { value: number, result: value }),
        (true, true) => Some(Fault::LostSignAndFraction { value: number, result: value }),
    };
    Ok(Coerced { value, warning })
}

/// Coerces the exact quotient of two integers.
#[inline]
pub fn coerce_quotient(dividend: i64, divisor: i64, target: TypeId) -> Checked<Coerced> {
    let floor = integer_arithmetic(Arithmetic::Divide, dividend, divisor)?;
    if dividend % divisor == 0 {
        return coerce(Number::Integer(floor), target);
    }
    Ok(if target == TypeId::NATURAL && floor < 0 {
        let result = -(floor + 1);
        let value = Number::Real(dividend as f64 / divisor as f64);
        Coerced { value: result, warning: Some(Fault::LostSignAndFraction { value, result }) }
    } else {
        Coerced { value: floor, warning: Some(Fault::LostRemainder { dividend, divisor, result: floor }) }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Message;
    use crate::number::INTEGER_LIMIT;

    #[test]
    fn quotients_round_down_and_remainders_are_never_negative() {
        for (left, right, quotient) in [(7, 2, 3), (-7, 2, -4), (7, -2, -4), (-7, -2, 3), (i64::MAX, 1, i64::MAX)] {
            assert_eq!(integer_arithmetic(Arithmetic::Divide, left, right), Ok(quotient));
        }
        assert!(integer_arithmetic(Arithmetic::Divide, i64::MIN, -1).is_err());
        assert_eq!(integer_arithmetic(Arithmetic::Modulo, -7, 3), Ok(2));
        assert_eq!(real_arithmetic(Arithmetic::Modulo, -1e-30, 1.0), Ok(1f64.next_down()));
    }

    #[test]
    fn coercions_say_what_they_lose() {
        let outcome = |coerced: Checked<Coerced>| coerced.map(|it| (it.value, it.warning.map(|fault| fault.code())));
        assert_eq!(outcome(coerce(Number::Real(3.0), TypeId::NATURAL)), Ok((3, None)));
        assert_eq!(outcome(coerce(Number::Real(-2.5), TypeId::INTEGER)), Ok((-3, Some("U401"))));
        assert_eq!(outcome(coerce(Number::Integer(-2), TypeId::NATURAL)), Ok((2, Some("U402"))));
        assert_eq!(outcome(coerce(Number::Real(-2.5), TypeId::NATURAL)), Ok((2, Some("U403"))));
        assert_eq!(outcome(coerce_quotient(-5, 2, TypeId::NATURAL)), Ok((2, Some("U403"))));
        assert_eq!(outcome(coerce_quotient(-5, 2, TypeId::INTEGER)), Ok((-3, Some("U404"))));
        assert!(coerce(Number::Integer(i64::MIN), TypeId::NATURAL).is_err());
        assert!(coerce(Number::Real(INTEGER_LIMIT), TypeId::INTEGER).is_err());
    }
}
