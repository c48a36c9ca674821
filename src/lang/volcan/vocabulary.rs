//! The keywords of VoLCAN, with their help, and its snippets.

use tpd_base::builtin::volcan::{FALSE_WORDS, TRUE_WORDS, plain_letters};

use crate::lang::vocabulary::{Keyword, Snippet, Vocabulary};

pub const VOCABULARY: Vocabulary =
    Vocabulary { extensions: &["volcan"], keywords: KEYWORDS, snippets: SNIPPETS, fold: plain_letters, outline: None };

const DEFINITIONS: &str = "tanum_başladu\nİkisu(p, q) { dondür p & q; }\ntanum_bittu";

const KEYWORDS: &[Keyword] = &[
    Keyword::new(
        &["tanum_başladu", "tanum_basladi"],
        DEFINITIONS,
        ["Programın başında, yüklem tanımlarını açar.", "Opens the predicates, at the start of the program."],
    ),
    Keyword::new(&["tanum_bittu"], DEFINITIONS, ["Yüklem tanımlarını kapatır.", "Closes the predicates."]),
    Keyword::new(
        &["dondür"],
        "dondür p & q;",
        ["Yüklemi bitirir ve sonucunu verir.", "Ends a predicate with its result."],
    ),
    Keyword::new(
        &["eğer"],
        "eğer (p) { bastur q; }",
        ["Koşul doğruysa komutları çalıştırır.", "Runs commands if the condition is true."],
    ),
    Keyword::new(
        &["değülse"],
        "eğer (p) { bastur q; } değülse { bastur r; }",
        ["Koşul yanlışsa çalışacak komutları başlatır.", "Begins the commands that run if the condition is false."],
    ),
    Keyword::new(
        &["turla"],
        "turla (p) { tarattur p; }",
        ["Koşul doğru oldukça komutları yineler.", "Repeats commands while the condition is true."],
    ),
    Keyword::new(&["bastur"], "bastur p -> q;", ["Bir doğruluk değerini yazar.", "Prints a truth value."]),
    Keyword::new(&["tarattur"], "tarattur p;", ["Klavyeden bir doğruluk değeri okur.", "Reads a truth value."]),
    Keyword::new(
        &["dizü"],
        "lambalar = dizü[3];",
        [
            "Bütün elemanları yanlış olan bir liste yapar. Saymaya 0'dan başlanır.",
            "Makes a list of false values, counted from 0.",
        ],
    ),
    Keyword::new(TRUE_WORDS, "p = doğridur;", ["Doğru değeri.", "The value true."]),
    Keyword::new(FALSE_WORDS, "p = yanluştur;", ["Yanlış değeri.", "The value false."]),
    Keyword::new(&["NOT"], "bastur NOT p;", ["Bir önermenin değili; `~` ile aynıdır.", "Negation; the same as `~`."]),
];

const SNIPPETS: &[Snippet] = &[
    Snippet {
        label: "tanum_başladu … tanum_bittu",
        body: "tanum_başladu\n${1:Yüklem}(${2:p}) {\n\tdondür $0;\n}\ntanum_bittu",
        about: ["Yüklem tanımları", "Predicates"],
    },
    Snippet {
        label: "eğer … değülse",
        body: "eğer (${1:p}) {\n\t$2\n} değülse {\n\t$0\n}",
        about: ["İki yoldan birini seç", "Choose one of two ways"],
    },
    Snippet { label: "turla …", body: "turla (${1:p}) {\n\t$0\n}", about: ["Döngü", "A loop"] },
];
