//! The keywords of TPL, with the help that an editor shows.

use crate::lang::vocabulary::{Keyword, Snippet, Vocabulary};

pub const VOCABULARY: Vocabulary = Vocabulary {
    extensions: &["tepl", "bashy"],
    keywords: KEYWORDS,
    snippets: SNIPPETS,
    fold: str::to_owned,
    outline: None,
};

const CHOICE: &str = "eger ( s < 0 ) bolsa\n    s <- 0.\nya ( s > 9 ) bolsa\n    s <- 9.\nyogsa\n    s <- s + 1.\n===.";
const LOOP: &str = "ta ( s = 10 ) bolyancha\n    s <- s + 1.\n===.";

const KEYWORDS: &[Keyword] = &[
    Keyword::of_type(&["san"], "san s <- 42.", ["32 bitlik tam sayı.", "An integer of 32 bits."]),
    Keyword::of_type(
        &["drob"],
        "drob d <- 2_5.",
        ["Ondalık sayı; `_` ile yazılır.", "A real number, written with `_`."],
    ),
    Keyword::of_type(&["harp"], "harp h <- 'a'.", ["Tek bir karakter.", "One character."]),
    Keyword::of_type(&["harpl"], "harpl at <- \"Maral\".", ["Bir yazı.", "A text."]),
    Keyword::of_type(
        &["hiç_zat", "hic_zat", "hich_zat"],
        "()salam hiç_zat ->\n    (\"Salam=s\")chap_et.\n===.",
        ["Fonksiyonun değer vermediğini söyler.", "Says that a function gives no value."],
    ),
    Keyword::new(&["eger"], CHOICE, ["Koşul doğruysa komutları çalıştırır.", "Runs commands if a condition holds."]),
    Keyword::new(
        &["ya"],
        CHOICE,
        ["Öncekiler tutmadıysa yeni bir koşul dener.", "Tries another condition if none has held."],
    ),
    Keyword::new(&["yogsa"], CHOICE, ["Hiçbir koşul tutmadıysa çalışır.", "Runs if no condition has held."]),
    Keyword::new(
        &["bolsa"],
        CHOICE,
        ["`eger` ya da `ya` koşulunun ardından gelir.", "Follows the condition of `eger` or `ya`."],
    ),
    Keyword::new(
        &["ta"],
        LOOP,
        ["Koşul doğru olana kadar komutları yineler.", "Repeats commands until a condition holds."],
    ),
    Keyword::new(&["bolyancha"], LOOP, ["`ta` koşulunun ardından gelir.", "Follows the condition of `ta`."]),
    Keyword::new(
        &["yza"],
        "x + y yza.",
        ["Fonksiyonu bitirir ve önündeki değeri verir.", "Ends a function, giving the value before it."],
    ),
    Keyword::new(
        &["tipi"],
        "<: san x, san y :>nokat tipi.",
        ["Alanları olan yeni bir tür tanımlar.", "Defines a new type with fields."],
    ),
];

const SNIPPETS: &[Snippet] = &[
    Snippet { label: "eger bolsa", body: "eger ( $1 ) bolsa\n\t$0\n===.", about: ["Koşul", "A choice"] },
    Snippet { label: "ta bolyancha", body: "ta ( $1 ) bolyancha\n\t$0\n===.", about: ["Döngü", "A loop"] },
    Snippet { label: "chap_et", body: "(\"$1=s\")chap_et.", about: ["Ekrana yaz", "Print a text"] },
    Snippet { label: "kabul_et", body: "harpl ${1:setir} <- ()kabul_et.", about: ["Bir satır oku", "Read a line"] },
];
