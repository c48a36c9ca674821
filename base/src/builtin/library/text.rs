//! The functions on characters and texts.

use super::refusals::{empty_pattern, out_of_range};
use super::{Checked, LibraryFault};
use crate::builtin::BuiltinError;
use crate::character::is_blank;
use crate::fault::Fault;
use crate::io::numeral::{self, Misread};
use crate::message::Bilingual;
use crate::shorten::quotable;

/// A result is built outside the program's own memory first, so it has a limit of its own, in bytes.
const LARGEST_RESULT: usize = 1 << 30;

pub fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

pub fn code(character: char) -> i64 {
    u32::from(character).into()
}

pub fn of_code(code: i64) -> Checked<char> {
    let rule = [
        "Karakterlerin numaraları 0 ile 1114111 arasındadır; 55296 ile 57343 arası kullanılmaz.",
        "Characters are numbered from 0 to 1114111, leaving out 55296 to 57343.",
    ];
    u32::try_from(code).ok().and_then(char::from_u32).ok_or_else(|| out_of_range("karakteri", code, rule))
}

pub fn to_integer(text: &str) -> Checked<i64> {
    numeral::integer(text.trim_matches(is_blank), false).map_err(|misread| {
        let advice = match misread {
            _ if !is_number(text) => CHECK_FIRST,
            Misread::OutOfRange => {
                ["Bu sayı çok büyük; `gerçele` kullanabilirsin.", "It is too large; you can use `gerçele`."]
            }
            Misread::Malformed => {
                ["Kesirli sayılar için `gerçele` kullan.", "Use `gerçele` for a number with a fraction."]
            }
        };
        not_a_numeral(text, ["tamsayıya", "an integer"], advice)
    })
}

pub fn to_real(text: &str) -> Checked<f64> {
    numeral::real(text.trim_matches(is_blank))
        .map_err(|_| not_a_numeral(text, ["gerçel sayıya", "a real"], CHECK_FIRST))
}

pub fn is_number(text: &str) -> bool {
    numeral::real(text.trim_matches(is_blank)).is_ok()
}

const CHECK_FIRST: Bilingual = [
    "Önce `sayı_mı` ile yazının bir sayı olup olmadığına bakabilirsin.",
    "You can check with `sayı_mı` whether the text is a number first.",
];

fn not_a_numeral(text: &str, wanted: Bilingual, advice: Bilingual) -> LibraryFault {
    let [wanted, advice] = [wanted, advice].map(|words| words.map(str::to_owned));
    LibraryFault::NotANumeral { text: quotable(text, 40), wanted, advice }
}

pub fn trim(text: &str) -> String {
    text.trim_matches(is_blank).to_owned()
}

/// Counted in characters from 1, or 0.
pub fn find(text: &str, sought: &str) -> i64 {
    text.find(sought).map_or(0, |start| text[..start].chars().count() as i64 + 1)
}

pub fn replace(text: &str, old: &str, new: &str) -> Result<String, BuiltinError> {
    if old.is_empty() {
        return Err(empty_pattern("değiştir").into());
    }
    let count = text.matches(old).count();
    let mut result = with_room(count.saturating_mul(new.len()).saturating_add(text.len() - count * old.len()))?;
    for (number, piece) in text.split(old).enumerate() {
        result.extend([if number > 0 { new } else { "" }, piece]);
    }
    Ok(result)
}

pub fn repeat(text: &str, times: i64) -> Result<String, BuiltinError> {
    if times < 0 {
        let rule = ["Yineleme sayısı 0 ya da daha büyük olmalı.", "The number of times must be 0 or more."];
        return Err(out_of_range("yinele", times, rule).into());
    }
    let size = usize::try_from(times).unwrap_or(usize::MAX).saturating_mul(text.len());
    let mut result = with_room(size)?;
    while result.len() < size {
        result.push_str(text);
    }
    Ok(result)
}

fn with_room(bytes: usize) -> Result<String, Fault> {
    let mut result = String::new();
    if bytes > LARGEST_RESULT || result.try_reserve_exact(bytes).is_err() {
        Err(Fault::OutOfMemory)
    } else {
        Ok(result)
    }
}
