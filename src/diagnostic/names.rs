//! The messages about names, and about what may stand where.

tpd_runtime::catalogue! {
    pub enum NameMessage {
        H201 Unknown { name: String }
            tr "`{name}` adında bir şey tanımlanmamış."
                "Yazılışını gözden geçir. Yeni bir değişkense önce tanımla, örneğin: `{name} tamsayı olsun.`"
            en "Nothing named `{name}` has been defined."
                "Check its spelling. If it is a new variable, declare it first, as in `{name} tamsayı olsun.`";
        H202 Misspelled { name: String, meant: String }
            tr "`{name}` adında bir şey tanımlanmamış." "`{meant}` yazmak istemiş olabilir misin?"
            en "Nothing named `{name}` has been defined." "Did you mean `{meant}`?";
        H203 UsedBeforeDefinition { name: String }
            tr "`{name}` burada henüz tanımlanmış değil." "Tanımını, ilk kullanıldığı yerden önceye taşı."
            en "`{name}` is not defined yet at this point." "Move its definition before its first use.";
        H204 DefinedTwice { name: String }
            tr "`{name}` adı burada zaten kullanılıyor."
                "İkisinden birine başka bir ad ver. Büyük ya da küçük harfle yazmak adı değiştirmez."
            en "The name `{name}` is already taken here."
                "Give one of the two another name. Capital letters do not make a name different.";
        H205 PredefinedRebound { name: String }
            tr "`{name}` hazır bir fonksiyonun adı; başka bir şeye verilemez." "Başka bir ad seç, örneğin `{name}1`."
            en "`{name}` is the name of a built-in function, so nothing else can have it."
                "Choose another name, such as `{name}1`.";
        H206 PredefinedAsValue { name: String }
            tr "`{name}` hazır bir fonksiyon; yalnızca çağrılabilir." "Şöyle kullan: `{name}(…)`."
            en "`{name}` is a built-in function, which can only be called." "Use it like this: `{name}(…)`.";
        H207 OuterVariable { name: String }
            tr "`{name}` dıştaki fonksiyona ait; içteki fonksiyon onu kullanamaz."
                "Değerini içteki fonksiyona parametre olarak verebilirsin."
            en "`{name}` belongs to the outer function, so the inner one cannot use it."
                "You can pass its value to the inner function as a parameter.";
        H208 TypeAsValue { name: String }
            tr "`{name}` bir türün adı; burada ise bir değer gerekiyor."
                "Bu türden bir değişken tanımlayıp onu kullanabilirsin: `x {name} olsun.`"
            en "`{name}` is the name of a type, but a value is needed here."
                "You can declare a variable of this type and use that: `x {name} olsun.`";
        H209 NotAType { name: String }
            tr "`{name}` adında bir tür yok."
                "`tamsayı` ya da `yazı` gibi bir tür, ya da `tür` ile tanımladığın bir ad yaz."
            en "There is no type named `{name}`."
                "Write a type such as `tamsayı` or `yazı`, or a name that you defined with `tür`.";
        H210 RecursiveType { name: String }
            tr "`{name}` türü kendi tanımının içinde kullanılamaz." "İç içe veriler için `liste` kullanabilirsin."
            en "The type `{name}` cannot be used in its own definition." "You can use a `liste` for nested data.";
        H211 NotAssignable
            tr "Buraya bir değer konamaz, çünkü bu bir değişken değil."
                "Bir değişken, bir dizi elemanı ya da bir kayıt alanı yaz."
            en "No value can be stored here, because this is not a variable."
                "Write a variable, an element of an array or a field of a record.";
        H212 ConstantChanged { name: String }
            tr "`{name}` bir sabit; değeri değiştirilemez." "Değişmesi gerekiyorsa onu değişken olarak tanımla."
            en "`{name}` is a constant, so its value cannot change." "If it has to change, declare it as a variable.";
        H213 CounterChanged { name: String }
            tr "`{name}` döngünün sayacı; onu yalnızca döngü değiştirebilir."
                "Başka bir değişken ya da bir `oldukça` döngüsü kullanabilirsin."
            en "`{name}` is the counter of the loop, and only the loop can change it."
                "You can use another variable, or an `oldukça` loop.";
        H220 VariableOutsideFunction
            tr "Değişkenler yalnızca bir fonksiyonun içinde tanımlanabilir."
                "Bu tanımı bir fonksiyonun içine taşı. Değeri hiç değişmeyecekse `sabit` yapabilirsin."
            en "Variables can only be declared inside a function."
                "Move this into a function. If its value never changes, you can make it a `sabit`.";
        H221 CommandOutsideFunction
            tr "Bu komut hiçbir fonksiyonun içinde değil."
                "Komutlarını `fonksiyon ana() {{ … }}` içine yaz ve programı `başla ana().` ile başlat."
            en "This command is not inside any function."
                "Put your commands in `fonksiyon ana() {{ … }}` and start the program with `başla ana().`";
        H222 BeginInsideFunction
            tr "`başla` bir fonksiyonun içinde kullanılamaz." "Onu fonksiyonların dışına, programın sonuna taşı."
            en "`başla` cannot be used inside a function." "Move it outside the functions, to the end of the program.";
        H223 NoBegin
            tr "Programın nereden başlayacağı yazmıyor." "Sonuna `başla ana().` gibi bir komut ekle."
            en "The program does not say where to start." "Add a command such as `başla ana().` at its end.";
        H224 SecondBegin
            tr "Bir programda yalnızca bir `başla` olabilir; bu ikincisi."
                "Birini sil. Birkaç işi sırayla yapmak için onları bir fonksiyonda topla."
            en "A program has only one `başla`, and this is a second one."
                "Delete one. To do several things in turn, gather them in a function.";
        H225 EscapeOutsideLoop { word: &'static str }
            tr "`{word}` yalnızca bir döngünün içinde kullanılabilir."
                "Fonksiyondan ayrılmak istiyorsan `çık` ya da `ver` kullan."
            en "`{word}` can only be used inside a loop." "To leave the function, use `çık` or `ver`.";
        H226 SeveralFiles
            tr "Bir TPD programı tek bir dosyadan oluşur." "Dosyaları birleştir ya da ayrı ayrı çalıştır."
            en "A TPD program is a single file." "Join the files, or run them one by one.";
        U101 NoEffect
            tr "Bu komut bir değer hesaplıyor ama onunla hiçbir şey yapmıyor."
                "Değeri `<-` ile bir değişkene koyabilir ya da `ekrana … yaz` ile gösterebilirsin."
            en "This command works out a value but does nothing with it."
                "You can store the value in a variable with `<-`, or show it with `ekrana … yaz`.";
    }
}
