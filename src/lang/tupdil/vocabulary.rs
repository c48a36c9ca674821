//! The keywords of TÜPDİL with their help, and the statements that an editor offers.

use crate::lang::common::spelling::fold;
use crate::lang::vocabulary::{Keyword, Snippet, Vocabulary};

pub const VOCABULARY: Vocabulary =
    Vocabulary { extensions: &["tup"], keywords: KEYWORDS, snippets: SNIPPETS, fold, outline: None };

pub fn keywords() -> impl Iterator<Item = &'static str> {
    KEYWORDS.iter().map(|keyword| keyword.spellings[0])
}

#[rustfmt::skip]
const KEYWORDS: &[Keyword] = &[
    Keyword::new(&["Programı"], "Programı başlat.\nProgramı bitir.",
        ["İlk ve son satır bu sözcükle başlar.", "The first and the last line begin with this word."]),
    Keyword::new(&["başlat"], "Programı başlat.", ["Programın ilk satırı.", "The first line of a program."]),
    Keyword::new(&["bitir"], "Programı bitir.",
        ["Programı bitirir. Son satır hep budur.", "Ends the program. It is always the last line."]),
    Keyword::new(&["bir"], "yaş bir tam-sayı olsun.",
        ["Bir değişken tanımlar; varsa eski değerini siler.", "Declares a variable, which loses any value it had."]),
    Keyword::new(&["değeri"], "yaş değeri 15 olsun.",
        ["Değişkene kendi türünden bir değer verir.", "Gives a variable a value of its own type."]),
    Keyword::new(&["olsun"], "yaş bir tam-sayı olsun.",
        ["Tanımın ya da değer vermenin son sözcüğü.", "The last word of a declaration or an assignment."]),
    Keyword::new(&["yazdır"], "!Merhaba! yazdır.", ["Değeri bir satıra yazar.", "Prints the value on a line."]),
    Keyword::new(&["satıra"], "5. satıra zıpla.",
        ["Gidilecek satırın numarasından sonra gelir.", "Follows the number of the line to go to."]),
    Keyword::new(&["zıpla"], "hedef. satıra zıpla.",
        ["Programı, numarası verilen satırdan sürdürür.", "Goes on from the line with the given number."]),
    Keyword::new(&["artı"], "2 artı 3 yazdır.", ["Sayıları toplar, metinleri birleştirir.", "Adds numbers, or joins texts."]),
    Keyword::new(&["eksi"], "5 eksi 3 yazdır.",
        ["Çıkarır; iki metinde sağdakini soldakinden siler.", "Subtracts, or removes one text from another."]),
    Keyword::new(&["çarp"], "2 çarp 3 yazdır.",
        ["Sayıları çarpıp bir reel-sayı verir ya da metni yineler.", "Multiplies to a reel-sayı, or repeats a text."]),
    Keyword::new(&["bölü"], "7 bölü 2 yazdır.", ["Böler; sonuç bir reel-sayıdır.", "Divides, giving a reel-sayı."]),
    Keyword::of_type(&["tam-sayı"], "adet bir tam-sayı olsun.",
        ["-10.000 ile 10.000 arasında bir tam sayı.", "An integer from -10.000 to 10.000."]),
    Keyword::of_type(&["reel-sayı"], "boy bir reel-sayı olsun.",
        ["Virgülden sonra en çok üç basamağı olan bir sayı.", "A number with up to three digits after the comma."]),
    Keyword::of_type(&["metin"], "ad bir metin olsun.",
        ["İki ünlem arasında en çok 50 karakter.", "Up to 50 characters between exclamation marks."]),
];

const SNIPPETS: &[Snippet] = &[
    Snippet {
        label: "Programı başlat",
        body: "Programı başlat.\n$0\nProgramı bitir.",
        about: ["Yeni bir program", "A new program"],
    },
    Snippet {
        label: "bir … olsun",
        body: "${1:ad} bir ${2:tam-sayı} olsun.",
        about: ["Değişken tanımı", "A declaration"],
    },
    Snippet {
        label: "değeri … olsun", body: "${1:ad} değeri ${2:0} olsun.", about: ["Değer verme", "An assignment"]
    },
    Snippet {
        label: "satıra zıpla", body: "${1:2}. satıra zıpla.", about: ["Bir satıra zıplama", "A jump to a line"]
    },
];
