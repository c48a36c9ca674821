//! The built-in functions of TPL: its conversions, and the words for its run-time errors.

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

pub(super) fn integer_out_of_range(value: i64) -> TplFault {
    TplFault::OutOfRange { value: value.to_string() }
}

pub(super) fn real_out_of_range(value: f64) -> TplFault {
    TplFault::OutOfRange { value: real_to_text(value) }
}

pub(super) fn division_by_zero() -> TplFault {
    TplFault::DivisionByZero
}

pub(super) fn no_such_element(index: i64, last: i64) -> TplFault {
    TplFault::NoSuchElement { index, last }
}

pub(super) fn missing_result() -> TplFault {
    TplFault::MissingResult
}

pub(super) fn character_to_integer(character: char) -> i64 {
    u32::from(character).into()
}

/// As in C, the character with code 0 is the end of a text.
pub(super) fn character_to_text(character: char) -> String {
    if character == '\0' { String::new() } else { character.to_string() }
}

pub(super) fn integer_to_character(code: i64) -> Result<char, TplFault> {
    u32::try_from(code).ok().and_then(char::from_u32).ok_or(TplFault::NoSuchCharacter { code })
}

pub(super) fn text_to_character(text: &str) -> char {
    text.chars().next().unwrap_or('\0')
}

pub(super) fn text_to_integer(text: &str) -> Result<i64, TplFault> {
    let (whole, _) = leading_number(text);
    whole.parse::<i32>().map(i64::from).map_err(|_| TplFault::OutOfRange { value: whole.into() })
}

pub(super) fn text_to_real(text: &str) -> f64 {
    let (whole, fraction) = leading_number(text);
    format!("{whole}.{fraction}").parse().unwrap_or_default()
}

/// The shortest digits that read back the same, with `_` for the point and never an exponent.
pub(super) fn real_to_text(value: f64) -> String {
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
