//! The messages about the text and the grammar of a TPD program.

use tpd_runtime::message::Phrase;

tpd_runtime::catalogue! {
    pub enum SyntaxMessage {
        H101 UnknownSymbol { symbol: String }
            tr "`{symbol}` işaretinin bu dilde bir anlamı yok."
                "Onu silebilirsin. Bir yazının parçasıysa çift tırnak içine al."
            en "The sign `{symbol}` has no meaning in this language."
                "You can delete it. If it is part of a text, put it between double quotes.";
        H102 PercentSign
            tr "Bu dilde `%` işareti yok." "Bölümden kalanı bulmak için `//` kullan: `7 // 2`."
            en "This language has no `%` sign." "Use `//` for the remainder of a division: `7 // 2`.";
        H103 Semicolon
            tr "Bu dilde `;` işareti yok." "Komutları cümle gibi noktayla bitir, sıraladığın şeyleri virgülle ayır."
            en "This language has no `;` sign."
                "End a command with a period, like a sentence, and separate the things you list with commas.";
        H104 MisplacedUnderscore { name: String }
            tr "`{name}` bir ad olamaz: her `_` işaretinin iki yanında da harf ya da rakam bulunmalı."
                "`en_büyük` gibi bir ad seçebilirsin."
            en "`{name}` cannot be a name: every `_` needs a letter or a digit on both sides."
                "You could choose a name like `en_büyük`.";
        H105 UnclosedQuote { closing: char }
            tr "Burada açılan tırnak, satır bitmeden kapanmamış." "Bittiği yere `{closing}` koy."
            en "The quote that opens here is not closed on its line." "Put `{closing}` where it ends.";
        H106 UnknownEscape { escape: String }
            tr "Tırnak içindeki `{escape}` burada bir karakter belirtmiyor."
                "Ters bölü işaretinin kendisi için `\\\\` yaz. Yeni satır `\\n`, sekme `\\t`, kodu bilinen bir \
                 karakter de `\\u00E7` biçiminde yazılır."
            en "`{escape}` does not stand for a character here."
                "Write `\\\\` for a backslash itself. A new line is `\\n`, a tab is `\\t`, and a character is given \
                 by its code as in `\\u00E7`.";
        H107 EmptyCharacter
            tr "Tek tırnakların arasında karakter yok." "`'a'` gibi bir karakter yaz. Boş yazı için `\"\"` kullan."
            en "There is no character between the single quotes."
                "Write one, as in `'a'`. For an empty text use `\"\"`.";
        H108 LongCharacter { count: usize }
            tr "Tek tırnak arasına bir karakter sığar, burada ise {count} karakter var."
                "Yazıları çift tırnak içine al: `\"merhaba\"`."
            en "Single quotes hold one character, but here there are {count}."
                "Put a text between double quotes: `\"merhaba\"`.";
        H109 IntegerOutOfRange
            tr "Bu sayı bir tamsayıya sığmıyor."
                "Tamsayılar -9223372036854775808 ile 9223372036854775807 arasındadır. Sonuna `.0` ekleyerek gerçel \
                 sayı yapabilirsin."
            en "This number does not fit in an integer."
                "Integers lie between -9223372036854775808 and 9223372036854775807. Add `.0` to make it a real number.";
        H110 RealOutOfRange
            tr "Bu sayı, bir gerçel sayıya sığmayacak kadar büyük ya da sıfıra yakın." "Basamaklarını gözden geçir."
            en "This number is too large, or too close to zero, for a real number." "Check its digits.";
        H120 Unexpected { found: String, wanted: Phrase }
            tr "Burada {wanted} bekliyordum ama `{found}` buldum."
                "Bu noktada eksik ya da fazla bir şey olup olmadığına bak."
            en "I expected {wanted} here, but found `{found}`." "Look for something missing or extra at this point.";
        H121 Unfinished { last: String, wanted: Phrase }
            tr "Burası yarım kalmış: en son `{last}` yazıyor, ardından {wanted} gelmeliydi." "Eksik kalanı tamamla."
            en "This is unfinished: {wanted} should come after `{last}`." "Add what is missing.";
        H122 MissingPeriod
            tr "Bu komutun sonunda nokta yok." "Her komut bir cümle gibi biter; sonuna `.` koy."
            en "This command has no period at its end." "Every command ends like a sentence; put `.` after it.";
        H123 UnclosedBrace
            tr "Burada açılan `{{` kapanmamış." "İçindekilerin bittiği yere `}}` koy."
            en "The `{{` that opens here is never closed." "Put `}}` where its contents end.";
        H124 UnopenedBrace
            tr "Bu `}}` işaretinin kapatacağı bir `{{` yok."
                "Fazlaysa sil; değilse yukarıda unuttuğun `{{` işaretini ekle."
            en "There is no `{{` for this `}}` to close." "Delete it if it is extra, or add the `{{` missing above.";
        H125 MissingTurkishLetters { written: String, keyword: &'static str }
            tr "`{written}` yazmışsın, ama bu sözcük Türkçe harflerle yazılır." "Doğrusu: `{keyword}`."
            en "You wrote `{written}`, but this word is spelled with Turkish letters." "Write `{keyword}`.";
        H126 KeywordAsName { word: String }
            tr "`{word}` dilin kendi sözcüklerinden biri, bu yüzden ad olamaz." "Başka bir ad seç."
            en "`{word}` is one of the language's own words, so it cannot be a name." "Choose another name.";
        H130 MissingLabel
            tr "Bu `eğer` içinde, komutun hangi durumda çalışacağı yazmıyor."
                "Komutun önüne `doğruysa:` ya da `5 ise:` gibi bir durum yaz."
            en "This `eğer` does not say in which case the command runs."
                "Put a case such as `doğruysa:` or `5 ise:` before the command.";
        H131 SeveralCommandsInCase
            tr "Bir durumun ardından yalnızca bir komut gelebilir; bu ikincisi."
                "Birlikte çalışacak komutları `{{` ile `}}` arasına al."
            en "Only one command can follow a case, and this is a second one."
                "Put the commands that run together between `{{` and `}}`.";
        H132 EmptyCase
            tr "Bu durumun ardından bir komut gelmiyor."
                "Ne yapılacağını yaz. Hiçbir şey yapılmayacaksa `{{}}` yazabilirsin."
            en "No command follows this case." "Write what should happen. If nothing should, you can write `{{}}`.";
        H133 LabelOutsideIf
            tr "Bir durum yalnızca doğrudan `eğer … {{ }}` içinde yazılabilir."
                "Çevresindeki `{{` ve `}}` işaretlerinin yerini gözden geçir."
            en "A case can only stand directly inside `eğer … {{ }}`." "Check the `{{` and `}}` around it.";
        H134 DefinitionInCases
            tr "`eğer` içindeki durumların arasında tanım yapılamaz."
                "Tanımı `eğer` komutundan önceye taşı ya da durumun komutlarıyla birlikte `{{` ile `}}` arasına al."
            en "Nothing can be defined among the cases of an `eğer`."
                "Move it before the `eğer`, or put it between `{{` and `}}` with the commands of its case.";
    }
}
