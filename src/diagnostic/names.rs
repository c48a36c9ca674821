//! The messages about names, and about what may stand where.

tpd_base::catalogue! {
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
            tr "`{name}` adı burada ikinci kez tanımlanıyor."
                "İkisinden birine başka bir ad ver. Büyük ya da küçük harfle yazmak adı değiştirmez."
            en "The name `{name}` is defined here for the second time."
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
        H211 NotAssignable { source: String }
            tr "`{source}` bir değişken değil, bu yüzden ona değer konamaz."
                "Okun ucu bir değişkeni, bir dizi elemanını ya da bir kayıt alanını göstermeli: `x <- 5`."
            en "`{source}` is not a variable, so no value can be stored in it."
                "The arrow must point at a variable, an element of an array or a field of a record: `x <- 5`.";
        H212 ConstantChanged { name: String }
            tr "`{name}` bir sabit; değeri değiştirilemez." "Değişmesi gerekiyorsa onu değişken olarak tanımla."
            en "`{name}` is a constant, so its value cannot change." "If it has to change, declare it as a variable.";
        H213 CounterChanged { name: String }
            tr "`{name}` döngünün sayacı; onu yalnızca döngü değiştirebilir."
                "Başka bir değişken ya da bir `oldukça` döngüsü kullanabilirsin."
            en "`{name}` is the counter of the loop, and only the loop can change it."
                "You can use another variable, or an `oldukça` loop.";
        H214 EqualsForArrow { place: String, value: String }
            tr "`=` ile `{place}` değişkenine değer konmaz; bu işaret yalnızca \"eşit mi?\" diye sorar."
                "Değer koymak için ok kullan: `{place} <- {value}.`"
            en "`=` stores nothing in `{place}`; it only asks \"are they equal?\""
                "Use the arrow to store a value: `{place} <- {value}.`";
        H215 ForeignWord { name: String, meant: &'static str }
            tr "`{name}` başka programlama dillerinin bir sözcüğü; bu dilde yok." "Buradaki karşılığı: `{meant}`."
            en "`{name}` is a word of other programming languages, not of this one." "Here it is written `{meant}`.";
        H216 OtherLetters { name: String, meant: String }
            tr "`{name}` adında bir şey yok, ama `{meant}` var."
                "`ı` ile `i`, `ş` ile `s` gibi harfler ayrı harflerdir. Adı tanımındaki gibi yaz: `{meant}`."
            en "Nothing is named `{name}`, but there is `{meant}`."
                "Letters such as `ı` and `i`, or `ş` and `s`, are different. Spell it as it was defined: `{meant}`.";
        H217 OutOfScope { name: String }
            tr "`{name}` yalnızca tanımlandığı bölümün içinde geçerli; burası o bölümün dışında."
                "Tanımını, iki yeri de kapsayan bir yere taşı. Başka bir fonksiyonun değişkeniyse parametre olarak al."
            en "`{name}` exists only inside the part where it is defined, and this is outside it."
                "Define it where both places can see it. If it is another function's variable, take it as a parameter.";
        H218 CounterOutsideLoop { name: String }
            tr "`{name}` bir döngünün sayacı; burası ise o döngünün dışında."
                "Döngü, `için` sözcüğünden sonraki tek komutu yineler. Birkaç komutu yinelemek için onları `{{ }}` içine al."
            en "`{name}` is the counter of a loop, and this is outside that loop."
                "A loop repeats the one command after `için`. To repeat several, put them inside `{{ }}`.";
        H220 VariableOutsideFunction { name: String }
            tr "`{name}` hiçbir fonksiyonun içinde değil; değişkenler ise yalnızca fonksiyon içinde tanımlanabilir."
                "Bu tanımı bir fonksiyonun içine taşı. Değeri hiç değişmeyecekse `sabit` yapabilirsin."
            en "`{name}` is not inside any function, and variables can only be declared inside one."
                "Move this into a function. If its value never changes, you can make it a `sabit`.";
        H221 CommandOutsideFunction
            tr "Bu komut hiçbir fonksiyonun içinde değil."
                "Komutlarını `fonksiyon ana() {{ … }}` içine yaz ve programı `başla ana().` ile başlat."
            en "This command is not inside any function."
                "Put your commands in `fonksiyon ana() {{ … }}` and start the program with `başla ana().`";
        H222 BeginInsideFunction
            tr "`başla` bir fonksiyonun içinde kullanılamaz." "Onu fonksiyonların dışına, programın sonuna taşı."
            en "`başla` cannot be used inside a function." "Move it outside the functions, to the end of the program.";
        H223 NoBegin { call: String }
            tr "Programın nereden başlayacağı yazmıyor." "En sona şu komutu ekle: `başla {call}.`"
            en "The program does not say where to start." "Add this command at its end: `başla {call}.`";
        H224 SecondBegin
            tr "Bir programda yalnızca bir `başla` olabilir; bu ikincisi."
                "Birini sil. Birkaç işi sırayla yapmak için onları bir fonksiyonda topla."
            en "A program has only one `başla`, and this is a second one."
                "Delete one. To do several things in turn, gather them in a function.";
        H225 EscapeOutsideLoop { word: &'static str }
            tr "`{word}` yalnızca bir döngünün içinde kullanılabilir."
                "Fonksiyondan ayrılmak istiyorsan `çık` ya da `ver` kullan."
            en "`{word}` can only be used inside a loop." "To leave the function, use `çık` or `ver`.";
        H227 CallWithoutBegin { call: String }
            tr "`{call}` fonksiyonların dışında tek başına duramaz."
                "Programı bu çağrıyla başlatmak için önüne `başla` yaz: `başla {call}.`"
            en "`{call}` cannot stand on its own outside the functions."
                "To start the program with this call, put `başla` before it: `başla {call}.`";
        H228 NothingToRun
            tr "Bu dosyada çalıştırılacak bir şey yok."
                "Şununla başlayabilirsin: `fonksiyon ana() {{ ekrana \"Merhaba\" yaz. }} başla ana().`"
            en "There is nothing to run in this file."
                "You could start with this: `fonksiyon ana() {{ ekrana \"Merhaba\" yaz. }} başla ana().`";
        H229 PromptVariable { name: String }
            tr "`{name}` fonksiyonun dışında tanımlanmış bir değişken; fonksiyonlar onu göremez."
                "Değerini fonksiyona parametre olarak ver. Hiç değişmeyecekse `sabit` de yapabilirsin."
            en "`{name}` is a variable declared outside the function, and functions cannot see it."
                "Pass its value as a parameter. If it never changes, you can also make it a `sabit`.";
        H230 GiveAtPrompt
            tr "`ver` yalnızca bir fonksiyonun içinde kullanılabilir."
                "Bir değeri görmek için onu tek başına yaz ya da `ekrana … yaz` kullan."
            en "`ver` can only be used inside a function."
                "To see a value, type it on its own, or use `ekrana … yaz`.";
        H231 LibraryNameAsValue { name: String, function: &'static str }
            tr "`{name}` adında bir değişken tanımlanmamış; bu ad yalnızca hazır bir fonksiyonda geçiyor."
                "Bir değişken olacaksa önce tanımla: `{name} tamsayı olsun.` Fonksiyonu istiyorsan \
                 çağır: `{function}(…)`. Bu fonksiyon bir değer olarak verilemez; onu çağıran bir fonksiyon yazabilirsin."
            en "No variable named `{name}` has been declared; only a function of the library has this name."
                "If it is a variable, declare it first: `{name} tamsayı olsun.` If you mean the function, call it: \
                 `{function}(…)`. It cannot be passed as a value, but a function of your own that calls it can.";
        H240 MissingFile { path: String }
            tr "{path} dosyası bulunamadı ya da okunamadı."
                "Adını gözden geçir. Yol, bu dosyanın durduğu klasörden başlar. Puanlanan bir ödev ise yalnızca kendi \
                 klasöründeki ve testlerin klasöründeki dosyaları kullanabilir."
            en "The file {path} was not found, or could not be read."
                "Check its name. The path starts from the folder that this file is in. A submission that is being marked \
                 can use only the files in its own folder and in that of the cases.";
        H241 NotATpdFile { path: String }
            tr "{path} bir TPD dosyasının adı değil."
                "Adı `.tpd` uzantısıyla ve çift tırnak içinde yaz: `\"geometri.tpd\" dosyasını kullan.` Veri dosyaları `aç` ile açılır."
            en "{path} is not the name of a TPD file."
                "Write it in double quotes, with its `.tpd`: `\"geometri.tpd\" dosyasını kullan.` Data files are opened with `aç`.";
        H242 CircularUse { circle: String }
            tr "Dosyalar birbirini bir halka oluşturacak biçimde kullanıyor: {circle}."
                "Hepsinin gerek duyduğu tanımları ayrı bir dosyaya taşı ve onu kullan."
            en "The files use one another in a circle: {circle}."
                "Move the definitions that they all need to a file of their own, and use that.";
        H243 Ambiguous { name: String, one: String, other: String }
            tr "`{name}` hem `{one}` hem de `{other}` dosyasında tanımlanmış; hangisini istediğin belli değil."
                "İkisinden birine başka bir ad ver."
            en "`{name}` is defined both in `{one}` and in `{other}`, so it is not clear which you mean."
                "Give one of the two another name.";
        H244 NotUsedHere { name: String, file: String }
            tr "`{name}`, `{file}` dosyasında tanımlanmış; ama bu dosya onu kullanmıyor."
                "Her dosya, gerek duyduğu dosyaları kendisi kullanmalı. Buraya da `{file}` için bir `dosyasını kullan` satırı ekle."
            en "`{name}` is defined in `{file}`, but this file does not use that one."
                "Each file has to use those that it needs itself. Add a `dosyasını kullan` line for `{file}` here too.";
        H245 UseInsideBlock
            tr "`dosyasını kullan` bir fonksiyonun içinde yazılamaz." "Bu satırı fonksiyonların dışına, dosyanın başına taşı."
            en "`dosyasını kullan` cannot stand inside a function." "Move this line outside the functions, to the top of the file.";
    }
}
