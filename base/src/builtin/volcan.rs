//! The built-in functions of VoLCAN: the words for truth values, and the errors about what a variable holds.

use crate::shorten::quotable;

/// The first of each is the one that is printed.
pub const TRUE_WORDS: &[&str] = &["doğridur", "doğri"];
pub const FALSE_WORDS: &[&str] = &["yanluştur", "yanluş", "yanlış"];

/// A variable's *shape* is one of these two, or else the length of the list that it holds.
pub const UNSET: i64 = -2;
pub const TRUTH: i64 = -1;

crate::catalogue! {
    /// The front end gives the same messages where it can tell beforehand.
    pub enum VolcanFault {
        H680 Unset { name: String }
            tr "`{name}` kullanılıyor, ama ona henüz bir değer verilmedi."
               "Ona değer veren komut çalışmadı. `eğer` ya da `turla` komutundan önce bir ilk değer verebilirsin."
            en "`{name}` is used, but it has not been given a value yet."
               "The command that sets it has not run. You can give it a first value before the `eğer` or `turla`.";
        H681 ListAsTruth { name: String }
            tr "Burada bir doğruluk değeri gerekiyor, ama `{name}` bir liste tutuyor."
               "Elemanlarından birini seçebilirsin: `{name}[0]`."
            en "A truth value is needed here, but `{name}` holds a list." "You can pick one of its elements: `{name}[0]`.";
        H682 TruthAsList { name: String }
            tr "`{name}` bir liste değil, tek bir doğruluk değeri tutuyor; elemanı yok."
               "Köşeli parantezi sil ya da `dizü[…]` ile yaptığın bir listeyi kullan."
            en "`{name}` holds a single truth value, not a list, so it has no elements."
               "Delete the square brackets, or use a list that you made with `dizü[…]`.";
        H683 NoSuchElement { name: String, index: i64, length: i64 }
            tr "`{name}` listesinin {length} elemanı var, ama sen {index} numaralı elemanı istedin."
               "Saymaya 0'dan başlanır; bu yüzden numara, eleman sayısından küçük olmalı."
            en "The list `{name}` has length {length}, but you asked for element number {index}."
               "Counting starts at 0, so the number must be less than the length.";
        H684 ConstantChanged { name: String }
            tr "`{name}` bir sabit ve değerini daha önce aldı."
               "Bir sabite yalnızca bir kez değer verilir. Değişmesi gerekiyorsa adını küçük harflerle yaz."
            en "`{name}` is a constant, and it already has its value."
               "A constant is set only once. If it has to change, write its name in small letters.";
        H685 NotATruthValue { found: String }
            tr "Klavyeden bir doğruluk değeri okuyacaktım ama şunu buldum: `{found}`."
               "`doğridur`, `yanluştur`, `1` ya da `0` yazabilirsin."
            en "I was going to read a truth value from the keyboard, but found `{found}`."
               "You can type `doğridur`, `yanluştur`, `1` or `0`.";
    }
}

impl VolcanFault {
    /// Why a variable of this shape has no element `index`, or without one, no truth value.
    pub fn of_shape(name: String, shape: i64, index: Option<i64>) -> Self {
        match (shape, index) {
            (UNSET, _) => Self::Unset { name },
            (_, None) => Self::ListAsTruth { name },
            (TRUTH, Some(_)) => Self::TruthAsList { name },
            (length, Some(index)) => Self::NoSuchElement { name, index, length },
        }
    }
}

pub(super) fn not_a_truth_value(word: &str) -> VolcanFault {
    VolcanFault::NotATruthValue { found: quotable(word, 40) }
}

pub(super) fn no_truth_value(name: &str, shape: i64) -> VolcanFault {
    VolcanFault::of_shape(name.into(), shape, None)
}

pub(super) fn no_element(name: &str, shape: i64, index: i64) -> VolcanFault {
    VolcanFault::of_shape(name.into(), shape, Some(index))
}

pub(super) fn constant_changed(name: &str) -> VolcanFault {
    VolcanFault::ConstantChanged { name: name.into() }
}

/// The word without its small Turkish letters. Capitals stay, since they tell constants and predicates from keywords.
pub fn plain_letters(word: &str) -> String {
    let plain =
        |letter| "çğıöşü".chars().zip("cgiosu".chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1);
    word.chars().map(plain).collect()
}

pub(super) fn encode_line(line: &str) -> String {
    let mut digits = String::new();
    for word in line.split_whitespace() {
        let plain = plain_letters(&word.replace('İ', "i").to_lowercase());
        let is_among = |words: &[&str]| words.iter().any(|known| plain_letters(known) == plain);
        if word == "1" || is_among(TRUE_WORDS) {
            digits.push('1');
        } else if word == "0" || is_among(FALSE_WORDS) {
            digits.push('0');
        } else {
            return format!("{digits}?{word}");
        }
    }
    digits
}
