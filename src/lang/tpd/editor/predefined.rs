//! The signature and the help of each predefined function.

use crate::lang::vocabulary::Help;

#[rustfmt::skip]
pub const PREDEFINED: &[(&str, Help)] = &[
    ("boyu(dizi | yazı -> tamsayı)", Help { example: "boyu(\"çay\").   ! 3", text: [
        "Bir dizinin eleman sayısını ya da bir yazının karakter sayısını verir.",
        "Gives the number of elements of an array, or of characters of a text.",
    ] }),
    ("ilki(liste | yazı -> eleman)", Help { example: "ilki([4, 5, 6]).   ! 4", text: [
        "Boş olmayan bir listenin ilk elemanını ya da bir yazının ilk karakterini verir.",
        "Gives the first element of a list, or the first character of a text. It must not be empty.",
    ] }),
    ("gerisi(liste | yazı -> liste | yazı)", Help { example: "gerisi([4, 5, 6]).   ! [5, 6]", text: [
        "Boş olmayan bir listenin ya da yazının ilk elemanından sonrasını verir.",
        "Gives all but the first element of a list or a text. It must not be empty.",
    ] }),
    ("taban(gerçel -> tamsayı)", Help { example: "taban(2.7).   ! 2", text: [
        "Sayıyı aşağı yuvarlar.",
        "Rounds a number down.",
    ] }),
    ("tavan(gerçel -> tamsayı)", Help { example: "tavan(2.1).   ! 3", text: [
        "Sayıyı yukarı yuvarlar.",
        "Rounds a number up.",
    ] }),
    ("yuvarla(gerçel -> tamsayı)", Help { example: "yuvarla(2.5).   ! 3", text: [
        "En yakın tam sayıyı verir. Buçuklar sıfırdan uzağa yuvarlanır.",
        "Gives the nearest integer. Halves go away from zero.",
    ] }),
    ("mutlak(gerçel -> gerçel)", Help { example: "mutlak(-4).   ! 4.0", text: [
        "Sayının mutlak değerini verir.",
        "Gives the absolute value of a number.",
    ] }),
    ("karekök(gerçel -> gerçel)", Help { example: "karekök(9).   ! 3.0", text: [
        "Negatif olmayan bir sayının karekökünü verir.",
        "Gives the square root of a number that is not negative.",
    ] }),
    ("aç(yazı yol, yazı kip -> dosya)", Help { example: "defter <- aç(\"notlar.txt\", \"oku\").", text: [
        "Bir dosyayı açar. Kip `\"oku\"`, `\"yaz\"` (içindekileri siler) ya da `\"ekle\"` olabilir.",
        "Opens a file to read (`\"oku\"`), to write afresh (`\"yaz\"`) or to add to (`\"ekle\"`).",
    ] }),
    ("kapat(dosya)", Help { example: "kapat(defter).", text: [
        "Açık bir dosyayı kapatır.",
        "Closes an open file.",
    ] }),
];
