//! The text of a number, made without allocating.

use std::fmt::{self, Write};

/// The powers of ten of a first digit for which a real is written without an exponent.
const PLAIN_EXPONENTS: std::ops::Range<i32> = -7..21;
const ZEROS: &str = "00000000000000000000";

#[inline]
pub fn write_integer(value: i64, out: &mut impl Write) -> fmt::Result {
    out.write_str(itoa::Buffer::new().format(value))
}

/// Writes the shortest digits that read back as `value`, always with a point.
pub fn write_real(value: f64, out: &mut impl Write) -> fmt::Result {
    if value.is_nan() {
        return out.write_str("tanımsız");
    }
    if value.is_sign_negative() {
        out.write_char('-')?;
    }
    if value.is_infinite() {
        return out.write_str("sonsuz");
    }
    let mut buffer = ryu::Buffer::new();
    let shortest = buffer.format_finite(value.abs());
    // Ryu turns to an exponent sooner than TPD does, and leaves out a fraction of zero there.
    let Some((mantissa, exponent)) = shortest.split_once('e') else { return out.write_str(shortest) };
    let (first, rest) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let pieces = match exponent.parse::<i32>() {
        Ok(power @ ..0) if PLAIN_EXPONENTS.contains(&power) => ["0.", &ZEROS[..(-power - 1) as usize], first, rest, ""],
        Ok(power) if PLAIN_EXPONENTS.contains(&power) => [first, rest, &ZEROS[..power as usize - rest.len()], ".0", ""],
        _ => [first, ".", if rest.is_empty() { "0" } else { rest }, "E", exponent],
    };
    pieces.into_iter().try_for_each(|piece| out.write_str(piece))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reals_take_an_exponent_only_at_the_extremes() {
        for (value, expected) in [
            (2.0, "2.0"),
            (-0.1, "-0.1"),
            (1e16, "10000000000000000.0"),
            (1.2345678901234568e16, "12345678901234568.0"),
            (1.5e20, "150000000000000000000.0"),
            (1.5e21, "1.5E21"),
            (1.25e-7, "0.000000125"),
            (1e-8, "1.0E-8"),
            (f64::NEG_INFINITY, "-sonsuz"),
            (-f64::NAN, "tanımsız"),
        ] {
            let mut text = String::new();
            write_real(value, &mut text).unwrap();
            assert_eq!(text, expected);
        }
    }
}
