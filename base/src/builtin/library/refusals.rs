//! The run-time errors of the library.

use std::fmt::Display;

use crate::builtin::Form;
use crate::message::Bilingual;

crate::catalogue! {
    pub enum LibraryFault {
        H460 WrongArgument { function: String, number: i64, wanted: Bilingual<String>, found: String }
            tr "`{function}` fonksiyonuna verilen {number}. değer {wanted} olmalı, ama buradakinin türü `{found}`."
               "Bir listeden aldığın değerin türüne `türü(…)` ile bakabilirsin."
            en "Value {number} given to `{function}` must be {wanted}, but this one is of type `{found}`."
               "You can ask with `türü(…)` what type a value from a list has.";
        H461 NegativeExponent { base: i64, exponent: i64 }
            tr "İki tamsayıyla `üs` bir tamsayı verir; bu yüzden üs negatif olamaz. Buradaki üs {exponent}."
               "Gerçel sayılarla hesapla: `üs({base}.0, {exponent})`."
            en "With two integers `üs` gives an integer, so the exponent cannot be negative. Here it is {exponent}."
               "Compute with reals: `üs({base}.0, {exponent})`.";
        H462 PowerOverflow { base: i64, exponent: i64 }
            tr "`üs({base}, {exponent})` bir tamsayıya sığmıyor."
               "Yaklaşık sonuç yetiyorsa gerçel sayılarla hesapla: `üs({base}.0, {exponent})`."
            en "`üs({base}, {exponent})` does not fit in an integer."
               "If an approximate result will do, compute with reals: `üs({base}.0, {exponent})`.";
        H463 Undefined { call: String, rule: Bilingual<String> }
            tr "`{call}` tanımsızdır." "{rule}"
            en "`{call}` is undefined." "{rule}";
        H464 EmptyRange { low: i64, high: i64 }
            tr "{low} ile {high} arasından sayı seçilemez, çünkü ilk sınır ikincisinden büyük."
               "Önce küçük sınırı yaz. Bir diziden eleman seçiyorsan dizi boş olabilir."
            en "No number can be picked from {low} to {high}, because the first bound is above the second."
               "Write the smaller bound first. If you are picking from an array, it may be empty.";
        H465 OutOfRange { function: &'static str, found: String, rule: Bilingual<String> }
            tr "`{function}` fonksiyonuna {found} verilemez." "{rule}"
            en "`{function}` cannot be given {found}." "{rule}";
        H466 NotANumeral { text: String, wanted: Bilingual<String>, advice: Bilingual<String> }
            tr "`\"{text}\"` yazısı {wanted} çevrilemiyor." "{advice}"
            en "The text `\"{text}\"` cannot become {wanted}." "{advice}";
        H467 EmptySequence { function: String }
            tr "`{function}` için en az bir eleman gerekiyor, ama verilen değer boş."
               "Önce `uzunluk` ile boş olup olmadığına bakabilirsin."
            en "`{function}` needs at least one element, but the value given is empty."
               "You can check with `uzunluk` whether it is empty first.";
        H468 NoSuchSlice { first: i64, last: i64, length: i64 }
            tr "{length} eleman var; {first} ile {last} arasındaki parça alınamaz."
               "İlk sıra en az 1, son sıra en çok {length} olmalı. Son sıra, ilkinin bir eksiğinden küçük olamaz."
            en "The length is {length}, so there is no part from {first} to {last}."
               "The first position must be at least 1, and the last at most {length} and at least the first less one.";
        H469 NoSuchListElement { index: i64, length: i64 }
            tr "Listenin {length} elemanı var, ama sen {index} numaralı elemanı istedin."
               "Saymaya 1'den başlanır. Son elemanın numarasını `uzunluk` verir."
            en "The list has length {length}, but you asked for element number {index}."
               "Counting starts at 1, and `uzunluk` gives the number of the last element.";
        H470 EmptyPattern { function: String }
            tr "`{function}` fonksiyonunun yazıda arayacağı parça boş olamaz."
               "En az bir karakter ver. Bir yazının karakterlerine `s[1]`, `s[2]` diye ulaşabilirsin."
            en "The piece that `{function}` looks for in the text cannot be empty."
               "Give at least one character. You can reach the characters of a text as `s[1]`, `s[2]` and so on.";
        H471 UnknownColour { name: String, nearest: &'static str }
            tr "`\"{name}\"` adında bir renk yok."
               "En yakını `\"{nearest}\"`. İstediğin rengi `renk(255, 128, 0)` ya da `renk(\"#ff8000\")` diye de seçebilirsin."
            en "There is no colour named `\"{name}\"`."
               "The nearest is `\"{nearest}\"`. You can also choose any colour as `renk(255, 128, 0)` or `renk(\"#ff8000\")`.";
        H472 SheetFull { most: usize }
            tr "Kâğıt doldu: en çok {most} şekil alabiliyor."
               "Döngün hiç bitmiyor olabilir. Bir oyun yazıyorsan her karenin başında `temizle()` çağır."
            en "The sheet is full: it holds {most} shapes at most."
               "Your loop may never end. If this is a game, call `temizle()` at the start of each frame.";
        H473 NoFillBegun
            tr "Boyanacak bir şekil yok, çünkü boyamaya başlanmadı." "Şekli çizmeden önce `boyamaya_başla()` çağır."
            en "There is no shape to fill, because no filling has begun." "Call `boyamaya_başla()` before walking the shape.";
        H474 WrongSeed { value: String }
            tr "`TPD_SEED` bir tamsayı olmalı, ama değeri `{value}`." "Onu `TPD_SEED=42` gibi ayarla ya da kaldır."
            en "`TPD_SEED` must be an integer, but it is `{value}`." "Set it as in `TPD_SEED=42`, or unset it.";
    }
}

#[cold]
pub(super) fn out_of_range(function: &'static str, found: impl Display, rule: Bilingual) -> LibraryFault {
    LibraryFault::OutOfRange { function, found: found.to_string(), rule: rule.map(str::to_owned) }
}

pub fn wrong_argument(function: &str, number: i64, form: i64, found: &str) -> LibraryFault {
    let form = usize::try_from(form).ok().and_then(|form| Form::ALL.get(form)).unwrap_or(&Form::Any);
    LibraryFault::WrongArgument { function: function.into(), number, wanted: form.description(), found: found.into() }
}

pub fn empty_sequence(function: &str) -> LibraryFault {
    LibraryFault::EmptySequence { function: function.into() }
}

pub fn empty_pattern(function: &str) -> LibraryFault {
    LibraryFault::EmptyPattern { function: function.into() }
}

pub fn no_such_slice(first: i64, last: i64, length: i64) -> LibraryFault {
    LibraryFault::NoSuchSlice { first, last, length }
}

pub fn no_such_list_element(index: i64, length: i64) -> LibraryFault {
    LibraryFault::NoSuchListElement { index, length }
}
