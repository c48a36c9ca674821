//! The words of other programming languages that pass for names, and what TPD has in their place.

use super::name::Usage;

/// The TPD word, and the foreign words for it.
type Table = &'static [(&'static str, &'static [&'static str])];

const TYPES: Table = &[
    ("tamsayı", &["int", "integer", "long", "short"]),
    ("doğal", &["unsigned", "uint", "natural"]),
    ("gerçel", &["float", "double", "real", "decimal"]),
    ("yazı", &["string", "str", "text"]),
    ("karakter", &["char", "character"]),
    ("doğruluk", &["bool", "boolean"]),
    ("liste", &["list"]),
    ("dosya", &["file"]),
];

const VALUES: Table = &[
    ("doğru", &["true"]),
    ("yanlış", &["false"]),
    ("boyu", &["len", "length", "size", "strlen"]),
    ("karekök", &["sqrt"]),
    ("mutlak", &["abs", "fabs"]),
    ("taban", &["floor", "int"]),
    ("tavan", &["ceil", "ceiling"]),
    ("yuvarla", &["round"]),
    ("ilki", &["first", "head"]),
    ("gerisi", &["rest", "tail"]),
    ("aç", &["open", "fopen"]),
    ("kapat", &["close", "fclose"]),
    ("bırak", &["break"]),
    ("devam et", &["continue"]),
];

pub const PRINTING: &str = "ekrana … yaz";

/// These are not written as calls, so changing the word is not enough.
const FORMS: Table = &[
    (PRINTING, &["print", "println", "printf", "puts", "write", "writeln", "echo"]),
    ("klavyeden … oku", &["input", "read", "readln", "readline", "scanf"]),
    ("… değerini ver", &["return"]),
    ("çık", &["exit", "quit"]),
    ("\"\" + …", &["str", "string", "tostring"]),
    ("1 ile 10 arasındaki i için …", &["range"]),
];

/// The word that can stand in the place of `word`.
pub fn word_for(word: &str, usage: Usage) -> Option<&'static str> {
    look_up(if usage == Usage::Type { TYPES } else { VALUES }, word)
}

/// How TPD writes what `word` does.
pub fn form_for(word: &str) -> Option<&'static str> {
    look_up(FORMS, word)
}

fn look_up(table: Table, word: &str) -> Option<&'static str> {
    table.iter().find(|(_, words)| words.iter().any(|it| it.eq_ignore_ascii_case(word))).map(|&(ours, _)| ours)
}
