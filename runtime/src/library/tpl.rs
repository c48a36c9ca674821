//! The library of TPL: its conversions, and the words for its run-time errors.

use super::{Plain, Refusal};
use crate::operator::numbered;

crate::catalogue! {
    pub enum TplFault {
        H750 OutOfRange { value: String }
            tr "Buradaki değer ({value}) bir `san` içine sığmıyor."
                "`san` değerleri -2147483648 ile 2147483647 arasındadır. Daha büyük sayılar için `drob` kullan."
            en "The value here, {value}, does not fit in a `san`."
                "A `san` lies between -2147483648 and 2147483647. Use a `drob` for larger numbers.";
        H751 DivisionByZero
            tr "Burada bir sayı sıfıra bölünüyor."
                "Bölmeden önce bölenin sıfır olup olmadığına `eger` ile bakabilirsin."
            en "A number is divided by zero here." "You can check with `eger` whether the divisor is zero first.";
        H752 NoSuchElement { index: i64, last: i64 }
            tr "Bu dizide {index} numaralı bir eleman yok." "Elemanların numaraları 0 ile {last} arasındadır."
            en "This array has no element number {index}." "Its elements are numbered from 0 to {last}.";
        H753 NoSuchCharacter { code: i64 }
            tr "Kodu {code} olan bir karakter yok." "Sayının rakamlarını istiyorsan `(harpl)` ile dönüştür."
            en "No character has the code {code}." "If you want the digits of the number, convert it with `(harpl)`.";
        H754 MissingResult
            tr "Bu fonksiyonun bir değer vermesi gerekiyordu, ama değer vermeden sonuna geldi."
                "Fonksiyondaki her yolun `… yza.` ile bittiğinden emin ol."
            en "This function had to give a value, but it reached its end without giving one."
                "Make sure that every path through the function ends in `… yza.`";
    }
}

numbered! {
    pub enum Procedure {
        /// Fails for an integer or a real that is no `san`. The next three only fail too.
        OutOfRange,
        DivisionByZero,
        /// Takes the index and the last valid one.
        NoSuchElement,
        MissingResult,
        CharacterToInteger,
        CharacterToText,
        IntegerToCharacter,
        RealToText,
        TextToCharacter,
        TextToInteger,
        TextToReal,
    }
}

pub fn call(procedure: usize, arguments: &[Plain]) -> Result<Plain, Refusal> {
    use Plain::{Character, Integer, Real, Text};
    let answer = match (Procedure::ALL[procedure], arguments) {
        (Procedure::OutOfRange, [Integer(value)]) => Err(TplFault::OutOfRange { value: value.to_string() }),
        (Procedure::OutOfRange, &[Real(value)]) => Err(TplFault::OutOfRange { value: real_text(value) }),
        (Procedure::DivisionByZero, _) => Err(TplFault::DivisionByZero),
        (Procedure::NoSuchElement, &[Integer(index), Integer(last)]) => Err(TplFault::NoSuchElement { index, last }),
        (Procedure::MissingResult, _) => Err(TplFault::MissingResult),
        (Procedure::CharacterToInteger, &[Character(character)]) => Ok(Integer(u32::from(character).into())),
        (Procedure::CharacterToText, [Character('\0')]) => Ok(Text(String::new())),
        (Procedure::CharacterToText, [Character(character)]) => Ok(Text(character.to_string())),
        (Procedure::IntegerToCharacter, &[Integer(code)]) => {
            u32::try_from(code).ok().and_then(char::from_u32).map(Character).ok_or(TplFault::NoSuchCharacter { code })
        }
        (Procedure::RealToText, &[Real(value)]) => Ok(Text(real_text(value))),
        (Procedure::TextToCharacter, [Text(text)]) => Ok(Character(text.chars().next().unwrap_or('\0'))),
        (Procedure::TextToInteger, [Text(text)]) => {
            let (whole, _) = leading_number(text);
            whole
                .parse::<i32>()
                .map(|value| Integer(value.into()))
                .map_err(|_| TplFault::OutOfRange { value: whole.into() })
        }
        (Procedure::TextToReal, [Text(text)]) => {
            let (whole, fraction) = leading_number(text);
            Ok(Real(format!("{whole}.{fraction}").parse().unwrap_or_default()))
        }
        (procedure, _) => unreachable!("{procedure:?} does not take {arguments:?}"),
    };
    answer.map_err(Refusal::new)
}

/// The shortest digits that read back the same, with `_` for the point and never an exponent.
fn real_text(value: f64) -> String {
    let digits = (value + 0.0).to_string();
    if value.fract() == 0.0 { digits + "_0" } else { digits.replace('.', "_") }
}

/// The signed whole part and the fraction of the number that a text begins with, or of zero.
fn leading_number(text: &str) -> (&str, &str) {
    let digit_count = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let text = text.trim_start();
    let sign = usize::from(text.starts_with(['-', '+']));
    let (whole, rest) = text.split_at(sign + digit_count(&text[sign..]));
    let fraction = rest.strip_prefix('_').map_or("", |rest| &rest[..digit_count(rest)]);
    if whole.len() == sign { ("0", "") } else { (whole, fraction) }
}
