//! What TPL's front end says about a program.

use tpd_base::message::Bilingual;

tpd_base::catalogue! {
    pub enum TplMessage {
        H701 UnknownEscape
            tr "Tırnak içindeki bu `=`, ardındaki harfle birlikte bir karakter belirtmiyor."
                "İşaretin kendisi için `==` yaz. Yeni satır `=s`, sekme `=t`, tırnaklar da `=\"` ve `='` diye yazılır."
            en "This `=` and what follows it do not stand for a character."
                "Write `==` for the sign itself. A new line is `=s`, a tab is `=t`, and the quotes are `=\"` and `='`.";
        H702 MalformedNumber
            tr "Bu sayıyı okuyamadım." "Bir `san` değeri `25` gibi, bir `drob` değeri de alt çizgiyle `2_5` gibi yazılır."
            en "I cannot read this number." "A `san` is written like `25`, and a `drob` with an underscore, like `2_5`.";
        H703 UnknownPragma
            tr "Böyle bir pragma yok." "İki pragma var: `#b1` ve `#@\"dosya.bashy\"`. Boşluksuz ve kendi satırında yaz."
            en "There is no such pragma."
                "There are two: `#b1` and `#@\"file.bashy\"`. Write one without spaces, on a line of its own.";
        H704 NoEntry
            tr "Programın hangi dosyadan başlayacağı yazmıyor."
                "Ana dosyanın başına `#b1` satırını ekle. Ana dosya başkaysa onu da komut satırına yaz."
            en "The program does not say which file it starts from."
                "Add the line `#b1` at the top of the main file. If that is another file, name it in the command too.";
        H705 SecondEntry
            tr "Bir programda yalnızca bir `#b1` olabilir; bu ikincisi." "Yalnızca ana dosyadakini bırak."
            en "A program has only one `#b1`, and this is a second one." "Keep only the one in the main file.";
        H706 MissingFile { path: String }
            tr "`{path}` adında bir bildirim dosyası okuyamadım."
                "Adı `.bashy` ile bitmeli. Yolu, bu dosyanın bulunduğu klasörden başlayarak yaz."
            en "I could not read a declaration file named `{path}`."
                "Its name must end in `.bashy`. Write its path starting from the folder that holds this file.";
        H707 NotADeclaration
            tr "Bir `.bashy` dosyasında yalnızca bildirimler bulunabilir."
                "Komutları, pragmaları, ilk değerleri ve fonksiyon gövdelerini bir `.tepl` dosyasına taşı."
            en "A `.bashy` file can only hold declarations."
                "Move commands, pragmas, first values and the bodies of functions to a `.tepl` file.";
        H710 Unknown { kind: Bilingual<String>, name: String }
            tr "`{name}` adında bir {kind} tanımlanmamış." "Yazılışını gözden geçir; yeniyse kullanmadan önce tanımla."
            en "No {kind} named `{name}` has been defined." "Check its spelling. If it is new, define it before you use it.";
        H711 NotKnownYet { name: String }
            tr "`{name}` daha sonra tanımlanıyor; burada henüz bilinmiyor."
                "Tanımını daha önceye taşı. Genel bir adsa bir `.bashy` dosyasında da bildirebilirsin."
            en "`{name}` is defined later, and is not known here yet."
                "Move its definition earlier. If it is global, you can also declare it in a `.bashy` file.";
        H712 DefinedTwice { name: String }
            tr "`{name}` adı zaten kullanılıyor." "Başka bir ad seç."
            en "The name `{name}` is already taken." "Choose another name.";
        H713 Disagreement { name: String }
            tr "`{name}` daha önce başka türlü bildirilmiş." "Türleri ve dizi boylarını iki yerde de aynı yaz."
            en "`{name}` was described differently before." "Write the same types and lengths in both places.";
        H714 NeverDefined { name: String }
            tr "`{name}` bildirilmiş, ama hiçbir dosyada tanımlanmamış." "Onu tanımla ya da tanımlayan dosyayı da komut satırına yaz."
            en "`{name}` is declared, but no file defines it." "Define it, or name the file that does in the command too.";
        H715 MisplacedDefinition { name: String }
            tr "`{name}` bu bloğun içinde tanımlanamaz."
                "Tanımı bloktan önceye taşı. `eger` ve `ta` içinde tanım olmaz; fonksiyon içinde de yalnızca `@` \
                 taşımayan değişkenler ve diziler tanımlanır."
            en "`{name}` cannot be defined inside this block."
                "Move it before the block. Nothing is defined inside `eger` or `ta`, and a function defines only \
                 variables and arrays without `@`.";
        H716 OutOfScope { name: String }
            tr "`{name}` yerel bir değişken; fonksiyonların içinden ve başka dosyalardan görülmez."
                "Onu parametre olarak ver ya da tanımının başına `@` koyarak genel yap."
            en "`{name}` is a local variable, which functions and other files cannot see."
                "Pass it as a parameter, or make it global with an `@` before its definition.";
        H717 NotAssignable
            tr "Bu bir değişken değil, bu yüzden ona değer konamaz."
                "Okun ucu bir değişkeni, bir dizi elemanını ya da bir alanı göstermeli: `x <- 5.`"
            en "This is not a variable, so no value can be stored in it."
                "The arrow must point at a variable, an element of an array or a field: `x <- 5.`";
        H718 RecursiveType { name: String }
            tr "`{name}` türü kendi tanımının içinde kullanılamaz."
                "Değerleri bir dizide tut ve bu alana ötekinin eleman numarasını koy."
            en "The type `{name}` cannot be used in its own definition."
                "Keep the values in an array, and store the index of the other one in this field.";
        H720 WrongType { wanted: Bilingual<String>, found: Bilingual<String>, advice: Bilingual<String> }
            tr "Burada {wanted} gerekiyor, ama {found} var." "{advice}"
            en "This is {found}, but {wanted} is needed here." "{advice}";
        H721 NeedlessConversion { name: String }
            tr "Bu değerin türü zaten `{name}`." "Bir değer kendi türüne dönüştürülemez; `({name})` kısmını sil."
            en "This value is a `{name}` already." "A value cannot be converted to its own type; delete the `({name})`.";
        H722 IndexCount { name: String, wanted: usize, found: usize }
            tr "`{name}` ardından {wanted} eleman numarası gelmeli, ama {found} tane var."
                "Bir dizinin her boyutu için bir numara yazılır: `tablo 0 2`. Dizi olmayan bir değer numara almaz."
            en "The number of indexes after `{name}` must be {wanted}, but it is {found}."
                "An array takes one for each dimension, as in `table 0 2`. Other values take none.";
        H723 BadLength { most: usize }
            tr "Bir dizinin boyu böyle yazılamaz."
                "Her boyut için sıfırdan büyük bir sayı yaz: `(3, 2)san tablo.` En çok {most} boyut olabilir."
            en "This cannot be the length of an array."
                "Write a number above zero for each dimension, as in `(3, 2)san table.` There can be up to {most}.";
        H724 ArrayWithValue
            tr "Bir diziye topluca değer verilemez." "Elemanlar sıfırla başlar. Onlara tek tek değer ver: `dizi 0 <- 5.`"
            en "An array cannot be given a value as a whole." "Its elements start at zero. Set them one by one: `row 0 <- 5.`";
        H725 NoSuchField { name: String, fields: String }
            tr "`{name}` türünde böyle bir alan yok." "Alanları şunlar: {fields}."
            en "The type `{name}` has no such field." "Its fields are: {fields}.";
        H726 ArgumentCount { name: String, wanted: usize, found: usize }
            tr "`{name}` fonksiyonuna {wanted} değer verilmeli, ama {found} tane verilmiş."
                "Değerleri adın önündeki parantezin içine, virgülle ayırarak yaz."
            en "The number of values for `{name}` must be {wanted}, but it is {found}."
                "Write the values in the parentheses before the name, with commas between them.";
        H727 CallWithoutName
            tr "Bu değerlerin hangi fonksiyona verileceği yazmıyor." "Fonksiyonun adını parantezin ardına yaz: `(1, 2)gosh`."
            en "No function is named to take these values." "Write its name after the parentheses: `(1, 2)gosh`.";
        H728 ReturnOutsideFunction
            tr "`yza` yalnızca bir fonksiyonun içinde kullanılabilir." "Bir değeri göstermek için `chap_et` kullan."
            en "`yza` can only be used inside a function." "To show a value, use `chap_et`.";
        H729 FunctionAsValue { name: String }
            tr "`{name}` bir fonksiyon; yalnızca çağrılabilir."
                "Değerleri adın önüne yaz: `(…){name}`. Çağrı bir eleman numarasıysa onu da paranteze al."
            en "`{name}` is a function, which can only be called."
                "Write the values before the name: `(…){name}`. If the call is an index, put it in parentheses too.";
        U701 NoEffect
            tr "Bu komut bir değer hesaplıyor ama bu değer hiçbir yerde kullanılmıyor."
                "Değeri `<-` ile bir değişkene koyabilir ya da `chap_et` ile gösterebilirsin."
            en "This command works out a value, but nothing is done with it."
                "You can store the value in a variable with `<-`, or show it with `chap_et`.";
        U702 PathWithoutResult { name: String }
            tr "`{name}` bir değer vermeli; ama değer vermeden sonuna varabiliyor."
                "Her yolu `… yza.` ile bitir. Değer vermesi gerekmiyorsa sonuç türü olarak `hiç_zat` yaz."
            en "`{name}` must give a value, but it can reach its end without giving one."
                "End every path with `… yza.` If it need not give a value, make its result type `hiç_zat`.";
    }
}
