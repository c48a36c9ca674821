//! The messages about what other languages, or mathematics lessons, write differently from TPD.

tpd_base::catalogue! {
    pub enum MistakeMessage {
        H150 ForeignOperator { written: &'static str, meant: &'static str }
            tr "Bu dilde `{written}` işareti yok." "Onun yerine `{meant}` yaz."
            en "This language has no `{written}` sign." "Write `{meant}` instead.";
        H151 ExclamationEqual
            tr "`!=` bu dilde “eşit değil” demek değildir: `!` bir yorum başlatır ve satırın kalanı okunmaz."
                "“Eşit değil” için `=/` yaz."
            en "`!=` does not mean “not equal” here: `!` starts a comment, so the rest of the line is not read."
                "Write `=/` for “not equal”.";
        H152 ForeignComment { written: &'static str }
            tr "Bu dilde yorumlar `{written}` ile başlamaz." "Her yorum satırının başına `!` koy."
            en "Comments do not start with `{written}` in this language." "Start each line of a comment with `!`.";
        H153 ShortAssignment { written: String, meant: String }
            tr "Bu dilde `{written}` kısaltması yok." "Açıkça yaz: `{meant}`."
            en "This language has no `{written}` shorthand." "Write it out: `{meant}`.";
        H154 Power { written: &'static str }
            tr "Bu dilde `{written}` ile üs alınmaz." "Çarparak yaz: `x * x`. Büyük üsler için bir döngü kullan."
            en "`{written}` does not raise to a power in this language."
                "Multiply instead: `x * x`. Use a loop for higher powers.";
        H155 Backticks
            tr "Yazılar bu işaretlerin arasına değil, çift tırnak içine yazılır." "Örnek: `\"merhaba\"`."
            en "A text goes between double quotes, not between these marks." "For example: `\"merhaba\"`.";
        H156 DecimalComma { meant: String }
            tr "Programın içinde ondalık sayılar virgülle değil, noktayla yazılır." "Doğrusu: `{meant}`."
            en "In a program, a decimal number has a point, not a comma." "Write `{meant}`.";
        H157 DottedField { meant: String }
            tr "Bir kaydın alanına noktayla ulaşılmaz; nokta komutu bitirir."
                "Önce alanı, sonra `@` işaretini ve kaydı yaz: `{meant}`."
            en "A period does not reach a field of a record; it ends the command."
                "Write the field, then `@` and the record: `{meant}`.";
        H158 NegationFirst { meant: String }
            tr "Olumsuzluk, Türkçedeki gibi sona gelen `değil` ile yazılır." "Doğrusu: `{meant}`."
            en "To negate something, put `değil` after it, as Turkish does." "Write `{meant}`.";
        H159 EnglishKeyword { written: String, example: &'static str }
            tr "`{written}` başka dillerden bir sözcük; bu dilin sözcükleri Türkçedir." "Burada şöyle yazılır: `{example}`"
            en "`{written}` is a word of other languages; the words of this one are Turkish."
                "Here it is written like this: `{example}`";
        H160 TypeFirst { meant: String }
            tr "Değişken tanımlarken önce ad, sonra tür yazılır." "Doğrusu: `{meant}`"
            en "To declare a variable, write its name first and then its type." "Write `{meant}`";
        H161 NameFirst { meant: String }
            tr "Parametrelerde, alanlarda ve sabitlerde önce tür, sonra ad yazılır." "Doğrusu: `{meant}`."
            en "For a parameter, a field or a constant, the type comes before the name." "Write `{meant}`.";
        H162 InitialValue { meant: String }
            tr "Bir değişkene, tanımlandığı komutta değer verilemez." "Önce tanımla, sonra `<-` ile değer ver: `{meant}`"
            en "A variable cannot be given a value in the command that declares it."
                "Declare it, then assign with `<-`: `{meant}`";
        H163 AssignmentWithVerb { meant: String }
            tr "Bir değişkene böyle değer verilmez." "Değer vermek için `<-` yeter: `{meant}`"
            en "This is not how a variable gets a value." "An assignment needs only `<-`: `{meant}`";
        H164 ArrowInDefinition
            tr "Sabitlerin ve kayıt alanlarının değeri `<-` ile verilmez." "Burada `=` kullan."
            en "A constant or a field of a new record does not get its value with `<-`." "Use `=` here.";
        H165 VerbFirst { verb: String, meant: String }
            tr "`{verb}` sözcüğü, Türkçe bir cümledeki gibi sona gelir." "Doğrusu: `{meant}`"
            en "`{verb}` comes last, as it does in a Turkish sentence." "Write `{meant}`";
        U150 CommentLikeOperator
            tr "Buradaki `!` bir yorum başlatıyor, yani satırın kalanı okunmuyor."
                "“Eşit değil” demek istediysen `=/` yaz. Bu bir yorumsa `!` işaretinden sonra boşluk bırak."
            en "This `!` starts a comment, so the rest of the line is not read."
                "If you meant “not equal”, write `=/`. If it is a comment, put a space after the `!`.";
    }
}
