//! The help of each keyword.

use crate::lang::vocabulary::Keyword;

const TEST: &str = "eğer yaş >= 18 {
    doğruysa: ekrana \"yetişkin\" yaz.
    yanlışsa: ekrana \"çocuk\" yaz.
}";
const CASES: &str = "eğer puan {
    100 ise: ekrana \"tam\" yaz.
    >= 50 ise: ekrana \"geçti\" yaz.
    hiçbiri değilse: ekrana \"kaldı\" yaz.
}";
const FUNCTION: &str = "fonksiyon kare(tamsayı n -> tamsayı) {\n    n * n değerini ver.\n}";

#[rustfmt::skip]
pub const KEYWORDS: &[Keyword] = &[
    Keyword::new(&["başla"], "başla ana().", [
        "Programın nereden başlayacağını söyler. Her programda bir tane bulunur.",
        "Says where the program starts. Every program has exactly one.",
    ]),
    Keyword::new(&["dosyasını kullan"], "\"geometri.tpd\" dosyasını kullan.", [
        "Başka bir dosyanın fonksiyonlarını, türlerini ve sabitlerini bu dosyada kullanılabilir yapar.",
        "Makes the functions, types and constants of another file available in this one.",
    ]),
    Keyword::new(&["fonksiyon"], FUNCTION, [
        "Bir fonksiyon tanımlar. Önce parametreler, oktan sonra da sonucun türü yazılır.",
        "Defines a function. Its parameters come first, and the type of its result follows the arrow.",
    ]),
    Keyword::new(&["değerini ver", "ver"], FUNCTION, [
        "Fonksiyonu bitirir ve önündeki değeri sonuç olarak verir.",
        "Ends the function, with the value before it as the result.",
    ]),
    Keyword::new(&["fonksiyondan çık", "çık"], "fonksiyondan çık.", [
        "Sonuç vermeyen bir fonksiyonu hemen bitirir.",
        "Ends a function that gives no result, at once.",
    ]),
    Keyword::new(&["olsun"], "en, boy tamsayı olsun.", [
        "Bir değişkenin, sabitin ya da türün tanımını bitirir.",
        "Ends the declaration of a variable, a constant or a type.",
    ]),
    Keyword::new(&["sabit"], "sabit gerçel pi = 3.14159 olsun.", [
        "Değeri sonradan değiştirilemeyen bir ad tanımlar.",
        "Declares a name whose value cannot be changed later.",
    ]),
    Keyword::new(&["tür"], "tür nokta kayıt {gerçel x, gerçel y} olsun.", [
        "Bir türe yeni bir ad verir.",
        "Gives a type a new name.",
    ]),
    Keyword::new(&["değişkenini", "yap"], "sayaç değişkenini 0 yap.", [
        "Bir değişkene değer atar. Kısaca `sayaç <- 0.` da yazabilirsin.",
        "Stores a value in a variable. The short form is `sayaç <- 0.`",
    ]),
    Keyword::new(&["eğer"], TEST, [
        "Bir değere bakar ve ona uyan ilk durumun komutunu çalıştırır.",
        "Looks at a value and runs the command of the first case that matches it.",
    ]),
    Keyword::new(&["doğruysa"], TEST, [
        "Koşul doğru olduğunda seçilen durum. `k doğruysa a değilse b` ise iki değerden birini seçer.",
        "The case that is chosen when the condition is true. `k doğruysa a değilse b` picks one of two values.",
    ]),
    Keyword::new(&["yanlışsa"], TEST, [
        "Koşul yanlış olduğunda seçilen durum.",
        "The case that is chosen when the condition is false.",
    ]),
    Keyword::new(&["ise"], CASES, [
        "Bakılan değer buna eşitse ya da karşılaştırma tutuyorsa seçilen durum.",
        "The case that is chosen when the subject equals this value, or the comparison holds.",
    ]),
    Keyword::new(&["hiçbiri değilse"], CASES, [
        "Önceki durumların hiçbiri uymadığında seçilen durum.",
        "The case that is chosen when none of the earlier ones matches.",
    ]),
    Keyword::new(&["değilse"], "büyük <- a > b doğruysa a değilse b.", [
        "Koşul tutmadığında seçilen değeri ya da durumu başlatır.",
        "Starts the value or the case that is chosen when the condition does not hold.",
    ]),
    Keyword::new(&["oldukça"], "n > 0 oldukça {\n    n <- n - 1.\n}", [
        "Koşul doğru kaldığı sürece komutu yineler. Koşula her turdan önce bakılır.",
        "Repeats a command while the condition is true. It is tested before each pass.",
    ]),
    Keyword::new(&["ta ki", "olana kadar"], "{\n    klavyeden n oku.\n} ta ki n > 0 olana kadar.", [
        "Komutu çalıştırır ve koşul doğru olana kadar yineler. Komut en az bir kez çalışır.",
        "Runs a command and repeats it until the condition is true. It runs at least once.",
    ]),
    Keyword::new(&["ile", "arasındaki", "için"], "1 ile 10 arasındaki i için {\n    ekrana i, \"\\n\" yaz.\n}", [
        "İlk sayıdan son sayıya kadar birer birer sayar ve her sayı için komutu çalıştırır. İki uç da sayılır.",
        "Counts from the first number up to and including the last, and runs the command for each.",
    ]),
    Keyword::new(&["bırak"], "bırak.", [
        "İçinde bulunduğu döngüden hemen çıkar.",
        "Leaves the nearest loop at once.",
    ]),
    Keyword::new(&["devam et"], "devam et.", [
        "Bu turun kalanını atlar ve döngünün sonraki turuna geçer.",
        "Skips the rest of this pass and goes on to the loop's next one.",
    ]),
    Keyword::new(&["ekrana", "yaz"], "ekrana \"Toplam: \", toplam, \"\\n\" yaz.", [
        "Değerleri art arda yazar. Alt satıra geçmek için `\"\\n\"` ekle.",
        "Prints the values one after another. Add `\"\\n\"` to start a new line.",
    ]),
    Keyword::new(&["klavyeden", "oku"], "klavyeden yaş oku.", [
        "Bir sayıyı, karakteri ya da satırı okur ve değişkene koyar.",
        "Reads a number, a character or a line into a variable.",
    ]),
    Keyword::new(&["dosyasına"], "defter dosyasına ad, \"\\n\" yaz.", [
        "Değerleri açık bir dosyaya yazar.",
        "Prints the values to an open file.",
    ]),
    Keyword::new(&["dosyasından"], "defter dosyasından satır oku.", [
        "Açık bir dosyadan değişkenlere okur.",
        "Reads from an open file into variables.",
    ]),
    Keyword::new(&["bitti", "bitmedi"], "defter bitmedi oldukça defter dosyasından satır oku.", [
        "Dosyanın sonuna gelinip gelinmediğini söyler.",
        "Tells whether the end of a file has been reached (`bitti`) or not (`bitmedi`).",
    ]),
    Keyword::new(&["ve"], "uygun <- n >= 1 ve n <= 10.", [
        "İki koşul da doğruysa doğrudur. İlki yanlışsa ikincisine bakılmaz.",
        "True if both conditions are. If the first is false, the second is not evaluated.",
    ]),
    Keyword::new(&["veya"], "tatil <- gün = 6 veya gün = 7.", [
        "Koşullardan en az biri doğruysa doğrudur. İlki doğruysa ikincisine bakılmaz.",
        "True if either condition is. If the first is true, the second is not evaluated.",
    ]),
    Keyword::new(&["değil"], "büyük <- (yaş < 18) değil.", [
        "Önündeki doğruluk değerini tersine çevirir. Karşılaştırmayı parantez içine al.",
        "Gives the opposite of the truth value before it. Put a comparison in parentheses.",
    ]),
    Keyword::new(&["doğru", "yanlış"], "bulundu <- doğru.", [
        "İki doğruluk değerinden biri.",
        "One of the two truth values: `doğru` is true and `yanlış` is false.",
    ]),
    Keyword::new(&["dizi"], "notlar <- dizi tamsayı[3] (70, 85, 90).", [
        "Elemanları sayarak bir dizi oluşturur. İlk eleman `notlar[1]` olur.",
        "Makes an array from its elements. The first of them is `notlar[1]`.",
    ]),
    Keyword::new(&["kayıt"], "kişi <- kayıt {yazı ad = \"Ece\", tamsayı yaş = 15}.", [
        "Adı olan birkaç değeri bir arada tutar. Bir alana `ad @ kişi` biçiminde ulaşırsın.",
        "Keeps several named values together. A field is reached as in `ad @ kişi`.",
    ]),
    Keyword::of_type(&["tamsayı"], "sayaç tamsayı olsun.", [
        "Kesirsiz sayıların türü: −3, 0, 42 gibi.",
        "The type of whole numbers, such as −3, 0 and 42.",
    ]),
    Keyword::of_type(&["doğal", "doğal sayı"], "adet doğal olsun.", [
        "Sıfırın ve sıfırdan büyük tam sayıların türü.",
        "The type of whole numbers from zero up.",
    ]),
    Keyword::of_type(&["gerçel", "gerçel sayı", "gerçek", "gerçek sayı"], "ortalama gerçel olsun.", [
        "Kesirli olabilen sayıların türü. Kesir noktayla yazılır: `2.75`.",
        "The type of numbers that may have a fraction, written with a point: `2.75`.",
    ]),
    Keyword::of_type(&["karakter"], "harf karakter olsun.", [
        "Tek bir harfin, rakamın ya da işaretin türü. Tek tırnakla yazılır: `'ğ'`.",
        "The type of one letter, digit or sign, written in single quotes: `'ğ'`.",
    ]),
    Keyword::of_type(&["doğruluk", "doğruluk değeri"], "bulundu doğruluk olsun.", [
        "`doğru` ve `yanlış` değerlerinin türü.",
        "The type of `doğru` (true) and `yanlış` (false).",
    ]),
    Keyword::of_type(&["yazı"], "ad yazı olsun.", [
        "Metinlerin türü. Çift tırnakla yazılır: `\"merhaba\"`.",
        "The type of texts, written in double quotes: `\"merhaba\"`.",
    ]),
    Keyword::of_type(&["liste"], "sepet liste olsun.", [
        "Uzayıp kısalabilen ve her türden eleman tutabilen listelerin türü: `[1, \"iki\"]`.",
        "The type of lists, which can grow and hold elements of any type: `[1, \"iki\"]`.",
    ]),
    Keyword::of_type(&["dosya"], "defter dosya olsun.", [
        "`aç` ile açılan dosyaların türü.",
        "The type of the files that `aç` opens.",
    ]),
];
