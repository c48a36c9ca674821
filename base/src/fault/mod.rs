//! The catalogue of run-time errors and warnings about values, and the report that shows one.

mod failure;
pub mod trace;

pub use failure::Failure;

use crate::number::Number;

crate::catalogue! {
    /// A field called `source` is a piece of the program. `left`, `right` and `found`, where they are strings, are
    /// [described](crate::rules::dynamic::describe) values and bring their own quotes.
    pub enum Fault {
        H401 Overflow { left: i64, operator: &'static str, right: i64 }
            tr "`{left} {operator} {right}` işleminin sonucu bir tamsayıya sığmıyor."
               "Tamsayılar -9223372036854775808 ile 9223372036854775807 arasında olabilir. Daha büyükleri için \
                gerçel sayıları kullanabilirsin."
            en "The result of `{left} {operator} {right}` does not fit in an integer."
               "Integers go from -9223372036854775808 to 9223372036854775807. For larger ones you can use real \
                numbers.";
        H402 NegateOverflow { value: i64 }
            tr "{value} sayısının ters işaretlisi bir tamsayıya sığmıyor."
               "En büyük tamsayı 9223372036854775807. Daha büyük sayılar için `gerçel` türünü kullanabilirsin."
            en "The opposite of {value} does not fit in an integer."
               "The largest integer is 9223372036854775807. For larger numbers you can use the type `gerçel`.";
        H403 DivisionByZero
            tr "Burada bir sayı sıfıra bölünüyor." "Bölmeden önce bölenin sıfır olup olmadığına `eğer` ile bakabilirsin."
            en "A number is divided by zero here." "You can check with `eğer` whether the divisor is zero first.";
        H404 ModuloNotPositive { divisor: Number }
            tr "`//` ile kalanı bulmak için bölen sıfırdan büyük olmalı, ama burada bölen {divisor}."
               "Kalanı bulmadan önce bölenin sıfırdan büyük olup olmadığına `eğer` ile bakabilirsin."
            en "To find a remainder with `//` the divisor must be above zero, but here it is {divisor}."
               "You can check with `eğer` whether the divisor is above zero first.";
        H405 NegativeSquareRoot { value: Number }
            tr "Negatif bir sayının karekökü alınamaz; buradaki sayı {value}."
               "Önce sayının negatif olup olmadığına bakabilir ya da `mutlak` kullanabilirsin."
            en "A negative number has no square root, and the number here is {value}."
               "You can check first whether the number is negative, or use `mutlak`.";
        H406 OutOfRange { value: Number }
            tr "`{value}` değeri bir tamsayıya ya da doğal sayıya çevrilemiyor, çünkü sınırların dışında."
               "Bu değeri `gerçel` türünde bir değişkende tutabilirsin."
            en "`{value}` cannot become an integer or a natural number, because it is outside their range."
               "You can keep this value in a variable of type `gerçel`.";

        H410 ArrayIndex { source: String, index: i64, length: i64 }
            tr "`{source}`: dizinin {length} elemanı var, ama sen {index} numaralı elemanı istedin."
               "Bu dizide 1 ile {length} arasındaki numaraları kullanabilirsin."
            en "`{source}`: the array has length {length}, but you asked for element number {index}."
               "In this array you can use the numbers from 1 to {length}.";
        H411 TextIndex { source: String, index: i64, length: i64 }
            tr "`{source}`: yazıda {length} karakter var, ama sen {index} numaralı karakteri istedin."
               "Bu yazıda 1 ile {length} arasındaki numaraları kullanabilirsin."
            en "`{source}`: the text has length {length}, but you asked for character number {index}."
               "In this text you can use the numbers from 1 to {length}.";
        H412 IndexZero { source: String, length: i64 }
            tr "`{source}`: 0 numaralı elemanı istedin, ama TPD'de saymaya 1'den başlanır."
               "İlk elemanın numarası 1, son elemanın numarası {length}."
            en "`{source}`: you asked for element number 0, but TPD counts from 1."
               "The first element is number 1, and the last is number {length}.";
        H413 EmptyArrayIndex { source: String, index: i64 }
            tr "`{source}`: {index} numaralı elemanı istedin, ama bu dizinin hiç elemanı yok."
               "Eleman eklemek için `d <- sona_ekle(d, x).` yaz. Dizinin boş olup olmadığına `boyu` ile bakabilirsin."
            en "`{source}`: you asked for element number {index}, but this array has no elements."
               "To add an element, write `d <- sona_ekle(d, x).` You can check with `boyu` whether the array is empty.";
        H414 EmptyTextIndex { source: String, index: i64 }
            tr "`{source}`: {index} numaralı karakteri istedin, ama bu yazı boş."
               "Önce `boyu` ile yazının boş olup olmadığına bakabilirsin. Bir yazıyı uzatmak için `+` kullanılır."
            en "`{source}`: you asked for character number {index}, but this text is empty."
               "You can check with `boyu` whether the text is empty first. To make a text longer, use `+`.";
        H415 NegativeLength { length: i64 }
            tr "Bir dizinin boyu negatif olamaz; burada istenen boy {length}." "Boy olarak 0 ya da daha büyük bir sayı ver."
            en "An array cannot have a negative length, and the length here is {length}." "Give a length of 0 or more.";
        H416 LengthMismatch { needed: i64, found: i64 }
            tr "Burada {needed} elemanlı bir dizi gerekiyor, ama verilen dizi {found} elemanlı."
               "Boyu yazılarak tanımlanan bir dizi o boyda kalır; bir tablonun satırları da hep aynı boydadır. Boyu \
                değişecek diziyi `d tamsayı[] olsun.` gibi yeni bir değişkende tut."
            en "An array of length {needed} is needed here, but the one given has length {found}."
               "An array that is declared with a length keeps it, and the rows of a table are all equally long. Keep \
                an array whose length is to change in a new variable, such as `d tamsayı[] olsun.`";
        H417 ElementCount { needed: i64, found: i64 }
            tr "Bu dizinin {needed} elemanı olmalı, ama {found} eleman yazılmış."
               "Dizinin boyunu ya da yazdığın elemanları değiştirerek sayıları eşitleyebilirsin."
            en "The number of elements in this array must be {needed}, but the number written is {found}."
               "You can change the length or the elements so that they agree.";
        H418 EmptyList { operation: &'static str }
            tr "Bu liste boş; `{operation}` için listede en az bir eleman olmalı."
               "Önce listenin boş olup olmadığına `= []` ile bakabilirsin."
            en "This list is empty, and `{operation}` needs at least one element."
               "You can check with `= []` whether the list is empty first.";
        H419 EmptyText { operation: &'static str }
            tr "Bu yazı boş; `{operation}` için yazıda en az bir karakter olmalı."
               "Önce yazının boş olup olmadığına `= \"\"` ile bakabilirsin."
            en "This text is empty, and `{operation}` needs at least one character."
               "You can check with `= \"\"` whether the text is empty first.";

        H420 UnsetVariable { source: String }
            tr "`{source}` kullanılıyor, ama ona henüz bir değer verilmedi."
               "Kullanmadan önce ona bir değer ver: `{source} <- …`"
            en "`{source}` is used, but it has not been given a value yet."
               "Give it a value before you use it: `{source} <- …`";
        H421 UnsetElement { source: String }
            tr "`{source}` kullanılıyor, ama dizinin bu elemanına henüz bir değer verilmedi."
               "Dizinin elemanları başta boştur. Önce bir döngüyle hepsine değer verebilirsin."
            en "`{source}` is used, but this element of the array has not been given a value yet."
               "The elements of an array start without values. You can give them all one in a loop first.";
        H422 UnsetField { source: String }
            tr "`{source}` kullanılıyor, ama kaydın bu alanına henüz bir değer verilmedi."
               "Kullanmadan önce bu alana bir değer ver."
            en "`{source}` is used, but this field of the record has not been given a value yet."
               "Give the field a value before you use it.";
        H423 WritingUnset
            tr "Bu değer yazılamıyor, çünkü içinde henüz değer verilmemiş bir eleman ya da alan var."
               "Önce hepsine değer verebilir ya da yalnızca değeri olanları yazabilirsin."
            en "This value cannot be written, because an element or a field in it has not been given a value yet."
               "You can give them all a value first, or write only those that have one.";
        H424 ComparingUnset
            tr "Bu değerler karşılaştırılamıyor, çünkü içlerinde henüz değer verilmemiş bir eleman ya da alan var."
               "Karşılaştırmadan önce bütün elemanlara ve alanlara değer ver."
            en "These values cannot be compared, because an element or a field in them has not been given a value yet."
               "Give every element and field a value before you compare them.";
        H425 UnsetInArgument { source: String }
            tr "`{source}`: bu dizinin henüz değer verilmemiş bir elemanı var."
               "Dizinin yalnızca başı doluysa o bölümü `parça(d, 1, n)` ile al ya da `[]` ile tanımlayıp `sona_ekle` ile \
                büyüttüğün bir dizi kullan."
            en "`{source}`: this array has an element that has not been given a value yet."
               "If only its start is filled, take that part with `parça(d, 1, n)`, or use an array that you declare with \
                `[]` and grow with `sona_ekle`.";

        H430 MissingResult
            tr "Bu fonksiyonun bir değer vermesi gerekiyordu, ama değer vermeden sonuna geldi."
               "Fonksiyondaki her yolun `… değerini ver.` ile bittiğinden emin ol."
            en "This function had to give a value, but it reached its end without giving one."
               "Make sure that every path through the function ends in `… değerini ver.`";
        H431 NoValue { source: String }
            tr "Burada bir değer gerekiyor, ama `{source}` çağrısı bir değer vermedi."
               "Değer vermeyen bir fonksiyonu tek başına bir komut olarak çağırabilirsin."
            en "A value is needed here, but the call `{source}` did not give one."
               "You can call a function that gives no value as a command of its own.";
        H432 RunawayRecursion
            tr "Bir fonksiyon durmadan kendini çağırıyor: iç içe o kadar çok çağrı birikti ki yenisine yer kalmadı."
               "Fonksiyonun kendini çağırmadan bittiği bir durum olduğundan ve her çağrının o duruma yaklaştığından \
                emin ol."
            en "A function keeps calling itself: so many calls have piled up that there is no room for another."
               "Make sure that there is a case in which the function does not call itself, and that every call comes \
                closer to it.";
        H433 OutOfMemory
            tr "Programın için yeterli bellek kalmadı."
               "Çok büyük bir dizi ya da durmadan büyüyen bir liste veya yazı olup olmadığına bak."
            en "There is not enough memory left for your program."
               "Look for a very large array, or for a list or a text that keeps growing.";

        H440 WrongType { needed: String, found: String }
            tr "Burada `{needed}` türünde bir değer gerekiyor, ama gelen değer {found}."
               "Bir listede her türden değer bulunabilir. Bu değerin nereden geldiğine bak."
            en "A value of type `{needed}` is needed here, but the value is {found}."
               "A list can hold values of any type. Look at where this one comes from.";
        H441 CannotAdd { left: String, right: String }
            tr "{left} ile {right} toplanamaz."
               "`+` iki sayıyı toplar, iki listeyi birleştirir ya da bir yazıya bir değer ekler."
            en "{left} and {right} cannot be added."
               "`+` adds two numbers, joins two lists, or joins a text and a value.";
        H442 OperandsNotNumbers { operator: &'static str, left: String, right: String }
            tr "`{operator}` işlemi iki sayı ister, ama gelen değerler {left} ve {right}."
               "Bir listede her türden değer bulunabilir. Sayı olmayan değerin nereden geldiğine bak."
            en "`{operator}` needs two numbers, but the values are {left} and {right}."
               "A list can hold values of any type. Look at where the one that is not a number comes from.";
        H443 NotANumber { operation: &'static str, found: String }
            tr "`{operation}` bir sayı ister, ama gelen değer {found}."
               "Bir listede her türden değer bulunabilir. Bu değerin nereden geldiğine bak."
            en "`{operation}` needs a number, but the value is {found}."
               "A list can hold values of any type. Look at where this one comes from.";
        H444 Incomparable { left: String, right: String }
            tr "{left} ile {right} karşılaştırılamaz, çünkü türleri farklı."
               "Yalnızca iki sayı ya da aynı türden iki değer karşılaştırılabilir."
            en "{left} and {right} cannot be compared, because their types differ."
               "Only two numbers, or two values of the same type, can be compared.";
        H445 Unordered { operator: &'static str, left: String, right: String }
            tr "{left} ile {right} arasında büyüklük küçüklük karşılaştırması yapılamaz."
               "`{operator}` iki sayıyı, iki karakteri ya da iki yazıyı karşılaştırır."
            en "{left} and {right} cannot be put in order."
               "`{operator}` compares two numbers, two characters or two texts.";
        H446 ComparingFunctions
            tr "Fonksiyonlar karşılaştırılamaz; buradaki değerlerde ise bir fonksiyon var."
               "Fonksiyonları çağırıp verdikleri değerleri karşılaştırabilirsin."
            en "Functions cannot be compared, and there is one in these values."
               "You can call the functions and compare the values that they give.";
        H447 NoText { ty: String }
            tr "Burada `{ty}` türünde bir değer var; fonksiyonlar ve dosyalar yazıya çevrilemez."
               "Fonksiyonu çağırıp verdiği değeri ya da dosyadan okuduklarını yazabilirsin."
            en "There is a value of type `{ty}` here, and functions and files have no text."
               "You can write the value that a call of the function gives, or what you read from the file.";
        H448 PrependingToText { found: String }
            tr "`:` bir yazının başına yalnızca bir karakter ekleyebilir, ama gelen değer {found}."
               "Bir yazıya başka değerler eklemek için `+` kullanabilirsin."
            en "`:` can put only a character before a text, but the value is {found}."
               "To join other values to a text you can use `+`.";
        H449 PrependingToOther { found: String }
            tr "`:` işaretinin sağında bir liste ya da yazı olmalı, ama gelen değer {found}."
               "İki değerden bir liste yapmak için `[a, b]` yazabilirsin."
            en "There must be a list or a text on the right of `:`, but the value is {found}."
               "To make a list of two values you can write `[a, b]`.";
        H450 NotASequence { operation: &'static str, found: String }
            tr "`{operation}` bir liste ya da yazı ister, ama gelen değer {found}."
               "Bir listenin kendisi yerine elemanlarından birini vermiş olabilir misin?"
            en "`{operation}` needs a list or a text, but the value is {found}."
               "Could you have given one of a list's elements instead of the list itself?";
        H451 NotIndexable { found: String }
            tr "`[…]` ile yalnızca dizilerden ve yazılardan eleman seçilebilir, ama gelen değer {found}."
               "Bir listenin elemanlarına `ilki` ve `gerisi` ile ulaşabilirsin."
            en "`[…]` picks only from arrays and texts, but the value is {found}."
               "You can reach the elements of a list with `ilki` and `gerisi`.";
        H452 NoLength { found: String }
            tr "`boyu` bir dizi ya da yazı ister, ama gelen değer {found}."
               "Bir listenin elemanlarını `gerisi` ile ilerleyerek sayabilirsin."
            en "`boyu` needs an array or a text, but the value is {found}."
               "You can count the elements of a list by walking it with `gerisi`.";
        H453 NotARecord { name: String, found: String }
            tr "`{name}` alanını seçmek için bir kayıt gerekiyor, ama gelen değer {found}."
               "`@` işaretinin sağındaki değerin nereden geldiğine bak."
            en "A record is needed to pick the field `{name}` from, but the value is {found}."
               "Look at where the value on the right of `@` comes from.";
        H454 NoSuchField { name: String, ty: String }
            tr "Bu kaydın `{name}` adında bir alanı yok." "Kaydın türü şöyle: `{ty}`. Bu alanlardan birini seçebilirsin."
            en "This record has no field called `{name}`." "Its type is `{ty}`. You can pick one of those fields.";
        H455 NotAFunction { found: String }
            tr "Yalnızca fonksiyonlar çağrılabilir, ama gelen değer {found}."
               "Çarpmak istediysen parantezden önce `*` yaz."
            en "Only functions can be called, but the value is {found}."
               "If you meant to multiply, write `*` before the bracket.";
        H456 ArgumentCount { ty: String, needed: usize, found: usize }
            tr "Bu fonksiyon {needed} değer alıyor, ama sen {found} değer verdin." "Fonksiyonun türü şöyle: `{ty}`."
            en "The number of values that this function takes is {needed}, but you gave {found}." "Its type is `{ty}`.";

        U401 LostFraction { value: Number, result: i64 }
            tr "{value} sayısı tamsayıya çevrilirken kesirli kısmı kayboldu ve {result} oldu."
               "İstediğin buysa `taban`, `tavan` ya da `yuvarla` kullan; değilse sayıyı `gerçel` türünde tut."
            en "{value} lost its fraction when it was made whole, and became {result}."
               "If you meant that, use `taban`, `tavan` or `yuvarla`. If not, keep the number as a `gerçel`.";
        U402 LostSign { value: Number, result: i64 }
            tr "{value} sayısı doğal sayıya çevrilirken işareti kayboldu ve {result} oldu."
               "Negatif olabilen sayılar için `tamsayı` türünü kullanabilirsin."
            en "{value} lost its sign when it was made a natural number, and became {result}."
               "For numbers that can be negative you can use the type `tamsayı`.";
        U403 LostSignAndFraction { value: Number, result: i64 }
            tr "{value} sayısı doğal sayıya çevrilirken işareti ve kesirli kısmı kayboldu ve {result} oldu."
               "Negatif ve kesirli olabilen sayılar için `gerçel` türünü kullanabilirsin."
            en "{value} lost its sign and its fraction when it was made a natural number, and became {result}."
               "For numbers that can be negative and have a fraction you can use the type `gerçel`.";
        U404 LostRemainder { dividend: i64, divisor: i64, result: i64 }
            tr "`{dividend} / {divisor}` bölmesi tam çıkmıyor; kesirli kısmı kayboldu ve sonuç {result} oldu."
               "İstediğin buysa bölmeyi `taban(…)` içine al; değilse sonucu `gerçel` türünde tut."
            en "`{dividend} / {divisor}` is not whole, so it lost its fraction and became {result}."
               "If you meant that, put the division inside `taban(…)`. If not, keep the result as a `gerçel`.";
    }
}
