//! Which words are numbers when a program reads them, or converts a text.

use std::num::IntErrorKind;

/// Why a word is not the number that was asked for.
pub enum Misread {
    Malformed,
    OutOfRange,
}

pub fn integer(word: &str, is_natural: bool) -> Result<i64, Misread> {
    as_typed(word, |word| match word.parse::<i64>() {
        _ if is_natural && word.starts_with('-') && word.parse() != Ok(0) => Err(Misread::Malformed),
        Ok(value) => Ok(value),
        Err(error) if matches!(error.kind(), IntErrorKind::PosOverflow | IntErrorKind::NegOverflow) => {
            Err(Misread::OutOfRange)
        }
        Err(_) => Err(Misread::Malformed),
    })
}

pub fn real(word: &str) -> Result<f64, Misread> {
    as_typed(word, |word| match word.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        // Unlike `inf` and `nan`, a number that is too large has digits.
        Ok(_) if word.contains(|character: char| character.is_ascii_digit()) => Err(Misread::OutOfRange),
        _ => Err(Misread::Malformed),
    })
}

/// Also takes the Turkish decimal comma, and the dashes that a word processor makes of a minus sign.
fn as_typed<T>(word: &str, parse: impl Fn(&str) -> Result<T, Misread>) -> Result<T, Misread> {
    parse(word).or_else(|_| parse(&word.replace(',', ".").replace(['−', '–'], "-")))
}
