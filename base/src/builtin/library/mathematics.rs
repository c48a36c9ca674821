//! Powers, logarithms and trigonometry. They use the `libm` crate, whose digits do not depend on the system.
//!
//! Angles are in degrees. Whole quarter turns are taken off exactly, before any rounding, and the angles that are
//! learnt by heart at school give exactly the values that are learnt with them.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use super::{Checked, LibraryFault};
use crate::message::Bilingual;
use crate::number::Number;

/// The real nearest to the square root of 3.
const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// Below this, a multiple of 90 is exact as a real.
const LARGEST_DIRECT_ANGLE: f64 = 1e15;

pub fn pi() -> f64 {
    PI
}

pub fn integer_power(base: i64, exponent: i64) -> Checked<i64> {
    if exponent < 0 {
        return Err(LibraryFault::NegativeExponent { base, exponent });
    }
    // Only -1, 0 and 1 have such large powers, and for them only the parity of the exponent counts.
    let small = u32::try_from(exponent).unwrap_or(u32::MAX - u32::from(exponent % 2 == 0));
    base.checked_pow(small).ok_or(LibraryFault::PowerOverflow { base, exponent })
}

pub fn real_power(base: f64, exponent: f64) -> Checked<f64> {
    let rule = if base == 0.0 && exponent < 0.0 {
        ["Sıfırın negatif kuvveti, sıfıra bölmek demektir.", "A negative power of zero is a division by zero."]
    } else if base < 0.0 && exponent.is_finite() && libm::trunc(exponent) != exponent {
        ["Negatif bir sayının kesirli kuvveti alınamaz.", "A negative number has no fractional power."]
    } else {
        return Ok(libm::pow(base, exponent));
    };
    Err(undefined("üs", &[base, exponent], rule))
}

pub fn natural_logarithm(number: f64) -> Checked<f64> {
    positive("ln", number).map(libm::log)
}

pub fn logarithm(number: f64) -> Checked<f64> {
    positive("log", number).map(libm::log10)
}

fn positive(function: &str, number: f64) -> Checked<f64> {
    let rule = ["Yalnızca sıfırdan büyük sayıların logaritması vardır.", "Only numbers above zero have a logarithm."];
    if number > 0.0 { Ok(number) } else { Err(undefined(function, &[number], rule)) }
}

#[inline]
pub fn sine(degrees: f64) -> Checked<f64> {
    finite("sin", degrees).map(|degrees| shifted_sine(degrees, 0))
}

#[inline]
pub fn cosine(degrees: f64) -> Checked<f64> {
    finite("cos", degrees).map(|degrees| shifted_sine(degrees, 1))
}

/// The cosine and the sine of a finite angle.
pub fn direction(degrees: f64) -> [f64; 2] {
    [1, 0].map(|quarters| shifted_sine(degrees, quarters))
}

pub fn tangent(degrees: f64) -> Checked<f64> {
    let (quarters, rest) = quarter_turns(finite("tan", degrees)?);
    let is_steep = quarters % 2 != 0;
    let size = match (rest.abs(), is_steep) {
        (0.0, true) => {
            let rule = ["Kosinüsü 0 olan açıların tanjantı yoktur.", "An angle whose cosine is 0 has no tangent."];
            return Err(undefined("tan", &[degrees], rule));
        }
        (45.0, _) => 1.0,
        (30.0, true) => SQRT_3,
        (angle, true) => 1.0 / libm::tan(angle.to_radians()),
        (angle, false) => libm::tan(angle.to_radians()),
    };
    Ok(without_negative_zero(size.copysign(if is_steep { -rest } else { rest })))
}

pub fn arc_sine(number: f64) -> Checked<f64> {
    Ok(in_degrees(libm::asin(within_one("arksin", number)?), number, sine))
}

pub fn arc_cosine(number: f64) -> Checked<f64> {
    Ok(in_degrees(libm::acos(within_one("arkcos", number)?), number, cosine))
}

pub fn arc_tangent(number: f64) -> f64 {
    in_degrees(libm::atan(number), number, tangent)
}

/// The angle for which `function` gives `value`. It is a whole number of degrees if one gives exactly that.
fn in_degrees(radians: f64, value: f64, function: fn(f64) -> Checked<f64>) -> f64 {
    let (degrees, whole) = (radians.to_degrees(), libm::round(radians.to_degrees()));
    without_negative_zero(if function(whole) == Ok(value) { whole } else { degrees })
}

/// The sine of the angle plus this many quarter turns.
#[inline]
fn shifted_sine(degrees: f64, shift: i64) -> f64 {
    let (quarters, rest) = quarter_turns(degrees);
    let quadrant = (quarters + shift) & 3;
    let value = match (rest.abs(), quadrant & 1 == 0) {
        (30.0, true) => 0.5f64.copysign(rest),
        (45.0, true) => FRAC_1_SQRT_2.copysign(rest),
        (_, true) => libm::sin(rest.to_radians()),
        (30.0, false) => SQRT_3 / 2.0,
        (45.0, false) => FRAC_1_SQRT_2,
        (_, false) => libm::cos(rest.to_radians()),
    };
    without_negative_zero(if quadrant < 2 { value } else { -value })
}

/// The nearest number of quarter turns, and the degrees that are left, from -45 to 45.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the cast rounds, and the angle has been brought into range")]
fn quarter_turns(degrees: f64) -> (i64, f64) {
    let degrees = if degrees.abs() < LARGEST_DIRECT_ANGLE { degrees } else { libm::fmod(degrees, 360.0) };
    let quarters = (degrees * (1.0 / 90.0) + 0.5f64.copysign(degrees)) as i64;
    (quarters, degrees - 90.0 * quarters as f64)
}

#[inline]
fn without_negative_zero(number: f64) -> f64 {
    number + 0.0
}

#[inline]
fn finite(function: &str, degrees: f64) -> Checked<f64> {
    let rule = ["Açı sonlu bir sayı olmalı.", "The angle must be a finite number."];
    if degrees.is_finite() { Ok(degrees) } else { Err(undefined(function, &[degrees], rule)) }
}

fn within_one(function: &str, number: f64) -> Checked<f64> {
    let rule = ["Sinüs ve kosinüs hep -1 ile 1 arasındadır.", "A sine or a cosine is always between -1 and 1."];
    if number.abs() <= 1.0 { Ok(number) } else { Err(undefined(function, &[number], rule)) }
}

#[cold]
fn undefined(function: &str, arguments: &[f64], rule: Bilingual) -> LibraryFault {
    let arguments: Vec<_> = arguments.iter().map(|&argument| Number::Real(argument).to_string()).collect();
    LibraryFault::Undefined { call: format!("{function}({})", arguments.join(", ")), rule: rule.map(str::to_owned) }
}

#[test]
fn every_whole_angle_agrees_with_radians_and_comes_back() {
    for degrees in (-1000..=1000).map(f64::from) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        assert!((sine(degrees).unwrap() - sin).abs() < 1e-14 && (cosine(degrees).unwrap() - cos).abs() < 1e-14);
        match tangent(degrees) {
            Ok(tan) => assert!((tan - sin / cos).abs() < 1e-10, "{degrees}"),
            Err(_) => assert_eq!(degrees.abs() % 180.0, 90.0),
        }
    }
    for degrees in (-89..=89).map(f64::from) {
        assert_eq!(sine(degrees).and_then(arc_sine), Ok(degrees));
        assert_eq!(cosine(degrees + 90.0).and_then(arc_cosine), Ok(degrees + 90.0));
        assert_eq!(tangent(degrees).map(arc_tangent), Ok(degrees));
    }
    assert!((0..=22).all(|power| logarithm(10f64.powi(power)) == Ok(power.into())));
}
