//! The messages about the values and variables of TÜPDİL. Those about a constant can also come at compile time.

crate::catalogue! {
    pub enum Fault {
        H620 NotANumber { written: String }
            tr "`{written}` düzgün yazılmış bir sayı değil." "Binleri noktayla, ondalık kısmı virgülle ayır: `1.250,5`."
            en "`{written}` is not a well-formed number."
                "Set off thousands with a dot and decimals with a comma: `1.250,5`.";
        H621 MissingThousandsDot { written: String, meant: String }
            tr "`{written}` sayısında binleri ayıran nokta yok." "Şöyle yaz: `{meant}`."
            en "The number `{written}` lacks the dot that sets off thousands." "Write `{meant}`.";
        H622 OutOfRange { number: String }
            tr "`{number}` sayısı sınırların dışında." "Sayılar en az -10.000, en çok 10.000 olabilir."
            en "The number `{number}` is out of range." "Numbers go from -10.000 to 10.000.";
        H623 TooManyDecimals { number: String }
            tr "`{number}` için virgülden sonra üç basamak yetmiyor."
                "Bir reel-sayıda virgülden sonra en çok üç basamak olur; fazlası yuvarlanmaz."
            en "`{number}` takes more than three digits after the comma."
                "A reel-sayı has at most three decimals, and nothing is rounded.";
        H624 TextTooLong { length: usize }
            tr "Bu metin {length} karakter uzunluğunda." "Bir metinde en çok 50 karakter olabilir."
            en "This text is {length} characters long." "A metin holds at most 50 characters.";
        H625 Mismatch { left: &'static str, operator: &'static str, right: &'static str }
            tr "`{operator}` işlemi, solunda {left} ve sağında {right} varken yapılamaz."
                "İki yanda da aynı türden sayı kullan. Sayılar çarpılınca ya da bölününce sonuç hep reel-sayı olur."
            en "`{operator}` cannot work with a {left} on its left and a {right} on its right."
                "Use numbers of one type on both sides. Multiplying or dividing numbers always gives a reel-sayı.";
        H626 Inconvertible { text: String, wanted: &'static str }
            tr "`{text}` metni {wanted} türüne çevrilemiyor."
                "Metnin içinde yalnızca sayı olmalı: tam-sayı için `!3!`, reel-sayı için `!3,0!` gibi."
            en "The text `{text}` cannot be converted to a {wanted}."
                "It must hold just the number, such as `!3!` for a tam-sayı or `!3,0!` for a reel-sayı.";
        H627 DivisionByZero
            tr "Bir sayı sıfıra bölünemez." "`bölü` sözcüğünün sağındaki değeri gözden geçir."
            en "A number cannot be divided by zero." "Check the value to the right of `bölü`.";
        H628 NoSuchLine { value: String, last: i64 }
            tr "Numarası `{value}` olan bir satır yok." "İlk satırın numarası 1, son satırınki {last}."
            en "There is no line with the number `{value}`." "The first line is 1 and the last is {last}.";
        H629 NotDeclaredYet { name: String }
            tr "`{name}` değişkenini tanımlayan satır henüz çalışmadı." "Tanımı yukarı taşı; üzerinden zıplanmadığına da bak."
            en "The line that declares `{name}` has not run yet."
                "Move the declaration up, and see that no jump skips it.";
        H630 Unset { name: String }
            tr "`{name}` değişkenine, son tanımından beri değer verilmedi." "Önce bir değer ver: `{name} değeri … olsun.`"
            en "`{name}` has been given no value since it was last declared."
                "Give it one first: `{name} değeri … olsun.`";
        H631 WrongType { name: String, declared: &'static str, found: &'static str }
            tr "`{name}` bir {declared}, ona verilen değer ise bir {found}."
                "Değeri değiştir ya da değişkeni yeniden tanımla: `{name} bir {found} olsun.`"
            en "`{name}` is a {declared}, but the value given to it is a {found}."
                "Change the value, or declare the variable again: `{name} bir {found} olsun.`";
    }
}
