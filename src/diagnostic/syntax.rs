//! The messages about the text and the grammar of a TPD program.

use tpd_base::message::Bilingual;

tpd_base::catalogue! {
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
        H111 UnpairedQuote
            tr "Bu satırdaki tırnaklardan birinin eşi yok." "Her yazının hem başında hem sonunda tırnak olmalı."
            en "One of the quotes on this line has no partner." "Every text needs a quote at both of its ends.";
        H120 Unexpected { found: String, wanted: Bilingual<String> }
            tr "Burada {wanted} bekliyordum ama `{found}` buldum."
                "Bu noktada eksik ya da fazla bir şey olup olmadığına bak."
            en "I expected {wanted} here, but found `{found}`." "Look for something missing or extra at this point.";
        H121 Unfinished { last: String, wanted: Bilingual<String> }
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
        H127 MisspelledKeyword { written: String, keyword: &'static str }
            tr "`{written}` yazmışsın; sanırım `{keyword}` demek istedin." "Doğrusu: `{keyword}`."
            en "You wrote `{written}`; I think you meant `{keyword}`." "Write `{keyword}`.";
        H128 MissingOpeningBrace
            tr "Bu satırın sonunda `{{` eksik." "Aşağıdaki `}}` işaretinin eşi olarak buraya `{{` koy."
            en "A `{{` is missing at the end of this line." "Put one here, to go with the `}}` below.";
        H129 Extra { found: String }
            tr "Buradaki `{found}` fazla görünüyor." "Onu silebilirsin."
            en "This `{found}` seems to be extra." "You can delete it.";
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
        H135 IfWithoutCases
            tr "`eğer` komutunda koşuldan hemen sonra `{{` gelir; durumlar onun içine yazılır."
                "Şöyle yaz: `eğer x > 0 {{ doğruysa: … değilse: … }}`."
            en "In an `eğer`, a `{{` comes straight after the condition, and the cases go inside it."
                "Write it like this: `eğer x > 0 {{ doğruysa: … değilse: … }}`.";
        H136 OtherwiseAfterIf { written: String }
            tr "`{written}` burada `eğer` komutunun dışında kalmış."
                "Bütün durumlar aynı `{{ }}` içine yazılır: `eğer x > 0 {{ doğruysa: … değilse: … }}`."
            en "This `{written}` is outside its `eğer`."
                "All the cases go inside the same `{{ }}`: `eğer x > 0 {{ doğruysa: … değilse: … }}`.";
        H137 SeveralTestsInCase
            tr "Bir durumda yalnızca tek bir değer ya da tek bir karşılaştırma olabilir."
                "Ayrı durumlar yaz ya da koşulu başa al: `eğer x = 4 veya x = 6 {{ doğruysa: … }}`."
            en "A case can have only one value or one comparison."
                "Write separate cases, or put the condition first: `eğer x = 4 veya x = 6 {{ doğruysa: … }}`.";
        H140 MissingVerb { verb: &'static str, example: &'static str }
            tr "Bu komutun sonunda `{verb}` eksik." "Komut şöyle yazılır: `{example}`"
            en "This command lacks `{verb}` at its end." "It is written like this: `{example}`";
        H141 MissingAfter { missing: &'static str, example: &'static str }
            tr "Bundan sonra `{missing}` eksik." "Örnek: `{example}`"
            en "`{missing}` is missing after this." "For example: `{example}`";
        H142 MissingBefore { missing: &'static str, example: &'static str }
            tr "Bu komutun başında `{missing}` eksik." "Komut şöyle yazılır: `{example}`"
            en "This command lacks `{missing}` at its start." "It is written like this: `{example}`";
        H143 UnclosedBracket { opening: String, closing: &'static str }
            tr "Burada açılan `{opening}` kapanmamış." "İçindekilerin bittiği yere `{closing}` koy."
            en "The `{opening}` that opens here is never closed." "Put `{closing}` where its contents end.";
        H144 MissingOperator { left: String, right: String }
            tr "`{left}` ile `{right}` arasında bir şey eksik."
                "Araya `+`, `*` gibi bir işlem gelebilir. Bu tek bir adsa boşluk yerine `_` kullan; yazıysa çift \
                 tırnak içine al."
            en "Something is missing between `{left}` and `{right}`."
                "An operator such as `+` or `*` could go there. If this is one name, use `_` for the space; if it is \
                 a text, put it between double quotes.";
        H145 UntypedParameter { name: String }
            tr "Burada yalnızca `{name}` yazıyor, oysa hem bir tür hem bir ad gerekiyor."
                "Önce türü, sonra adı yaz: `tamsayı sayı`."
            en "There is only `{name}` here, but both a type and a name are needed."
                "Write the type and then the name: `tamsayı sayı`.";
        H146 UntypedVariable { name: String }
            tr "Bu tanımda `{name}` için bir tür yazılmamış." "Addan sonra türünü yaz: `{name} tamsayı olsun.`"
            en "This declaration gives `{name}` no type." "Write the type after the name: `{name} tamsayı olsun.`";
        H147 MissingName { example: &'static str }
            tr "Burada tanımlanan şeyin adı yazılmamış." "Ona bir ad ver: `{example}`"
            en "What is defined here has no name." "Give it one: `{example}`";
        H180 MissingEnd { end: &'static str }
            tr "Bu komutun sonunda `{end}` işareti yok." "Bu dilde her komut bu işaretle biter; sonuna `{end}` koy."
            en "This command has no `{end}` at its end." "Every command of this language ends with it; put `{end}` after it.";
        H181 UnclosedComment { closing: &'static str }
            tr "Burada başlayan açıklama hiç bitmiyor." "Bittiği yere `{closing}` koy."
            en "The comment that opens here never ends." "Put `{closing}` where it ends.";
        H190 NestedTooDeeply { limit: usize }
            tr "Program burada çok fazla iç içe geçmiş: en çok {limit} kat olabilir."
                "İçteki parçaları ayrı değişkenlere ya da fonksiyonlara taşı."
            en "The program is nested too deeply here: {limit} levels is the most."
                "Move the inner parts to variables or functions of their own.";
        H191 ChainTooLong { limit: usize }
            tr "Bu hesap çok uzun: art arda en çok {limit} işlem olabilir." "Hesabı birkaç komuta böl."
            en "This calculation is too long: {limit} operations in a row is the most."
                "Split it into several commands.";
        H192 TooManyMistakes { limit: usize }
            tr "{limit} yazım hatasından sonra burada durdum."
                "Önce yukarıdakileri düzelt. Bu dosyanın bir TPD programı olduğundan da emin ol."
            en "I stopped here, after {limit} mistakes of syntax."
                "Mend those above first, and make sure that this file is a TPD program.";
    }
}
