//! Rounding to a number of decimals. It works on the digits that printing would show, as one does on paper: 2.675 is
//! stored as a little less than that, and still rounds up to 2.68.

use super::Checked;
use super::refusals::out_of_range;
use crate::number::Number;

const MOST_DECIMALS: usize = 1000;
/// Every digit of a real lies fewer places than this from the point.
const FARTHEST_PLACE: i64 = 400;

/// The size of a number, as `digits` times ten to the `exponent`.
struct Decimal {
    digits: u64,
    exponent: i64,
}

impl Decimal {
    /// From the shortest digits of a finite number, of which there are at most 17.
    fn of(number: f64) -> Self {
        let mut buffer = ryu::Buffer::new();
        let shortest = buffer.format_finite(number.abs());
        let (mantissa, power) = shortest.split_once('e').unwrap_or((shortest, "0"));
        let fraction = mantissa.split_once('.').map_or("", |(_, fraction)| fraction);
        let digits =
            mantissa.bytes().filter(u8::is_ascii_digit).fold(0, |all, digit| all * 10 + u64::from(digit - b'0'));
        Self { digits, exponent: power.parse::<i64>().unwrap_or(0) - fraction.len() as i64 }
    }

    fn rounded(self, decimals: i64) -> Self {
        let exponent = -decimals.clamp(-FARTHEST_PLACE, FARTHEST_PLACE);
        let Ok(dropped) = u32::try_from(exponent - self.exponent) else { return self };
        Self { digits: 10u64.checked_pow(dropped).map_or(0, |unit| (self.digits + unit / 2) / unit), exponent }
    }

    /// A zero has no sign.
    fn sign(&self, number: f64) -> &'static str {
        if number < 0.0 && self.digits > 0 { "-" } else { "" }
    }
}

pub fn round(number: f64, decimals: i64) -> f64 {
    if !number.is_finite() {
        return number;
    }
    let rounded = Decimal::of(number).rounded(decimals);
    format!("{}{}e{}", rounded.sign(number), rounded.digits, rounded.exponent).parse().unwrap_or(number)
}

pub fn with_decimals(number: f64, decimals: i64) -> Checked<String> {
    let rule = ["Basamak sayısı 0 ile 1000 arasında olmalı.", "The number of decimals must be from 0 to 1000."];
    let count = usize::try_from(decimals).ok().filter(|&count| count <= MOST_DECIMALS);
    let count = count.ok_or_else(|| out_of_range("ondalıklı", decimals, rule))?;
    if !number.is_finite() {
        return Ok(Number::Real(number).to_string());
    }
    let rounded = Decimal::of(number).rounded(decimals);
    let zeros = "0".repeat(usize::try_from(rounded.exponent + decimals).unwrap_or(0));
    let digits = format!("{:0>1$}", rounded.digits.to_string() + &zeros, count + 1);
    let (whole, fraction) = digits.split_at(digits.len() - count);
    Ok([rounded.sign(number), whole, if count > 0 { "." } else { "" }, fraction].concat())
}

#[test]
fn halves_of_the_printed_digits_go_away_from_zero() {
    for (number, decimals, text) in [
        (2.675, 2, "2.68"),
        (-1.005, 2, "-1.01"),
        (0.5, 0, "1"),
        (0.0, 3, "0.000"),
        (-0.004, 2, "0.00"),
        (9.996, 2, "10.00"),
        (1e-30, 1, "0.0"),
        (0.00005, 4, "0.0001"),
        (1.5e22, 1, "15000000000000000000000.0"),
        (0.1, 20, "0.10000000000000000000"),
    ] {
        assert_eq!(with_decimals(number, decimals).as_deref(), Ok(text));
        assert_eq!(round(number, decimals).to_bits(), text.parse::<f64>().unwrap().to_bits());
    }
    assert_eq!([round(1250.0, -2), round(0.1, i64::MAX), round(7.0, i64::MIN)], [1300.0, 0.1, 0.0]);
}
