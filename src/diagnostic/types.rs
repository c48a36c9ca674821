//! The messages about types.

use tpd_base::message::Bilingual;

tpd_base::catalogue! {
    pub enum TypeMessage {
        H301 Mismatch { role: Bilingual<String>, wanted: String, source: String, found: String, advice: Bilingual<String> }
            tr "{role} `{wanted}` türünde olmalı, ama `{source}` değerinin türü `{found}`." "{advice}"
            en "{role} must be of type `{wanted}`, but `{source}` is of type `{found}`." "{advice}";
        H302 LengthMismatch { wanted: String, found: String }
            tr "Dizilerin boyları uyuşmuyor: `{wanted}` gerekiyor, buradaki ise `{found}`."
                "İkisini aynı boyda tanımla. Boyu değişebilecek bir dizi için köşeli parantezin içini boş bırak: `[]`."
            en "The lengths of the arrays differ: `{wanted}` is needed, but this is `{found}`."
                "Declare both with the same length. For an array whose length can change, leave the brackets empty: `[]`.";
        H303 NoValue { name: String }
            tr "`{name}` bir değer vermiyor, burada ise bir değer gerekiyor."
                "Onu ayrı bir komut olarak çağır ya da `->` ve `ver` ile değer vermesini sağla."
            en "`{name}` gives no value, but a value is needed here."
                "Call it as a command of its own, or make it give a value with `->` and `ver`.";
        H304 Operands { operator: &'static str, left: String, right: String, rule: Bilingual<String> }
            tr "`{operator}` işlemi `{left}` ile `{right}` arasında yapılamaz." "{rule}"
            en "`{operator}` does not work between `{left}` and `{right}`." "{rule}";
        H305 Operand { operator: String, found: String, rule: Bilingual<String> }
            tr "`{operator}` işlemi `{found}` türünde bir değerle yapılamaz." "{rule}"
            en "`{operator}` does not work on a value of type `{found}`." "{rule}";
        H306 NotIndexable { source: String, found: String }
            tr "`{source}` içinden `[ ]` ile eleman seçilemez, çünkü türü `{found}`."
                "`[ ]` dizilerde ve yazılarda kullanılır. Listelerde `eleman(l, 2)` ya da `ilki` ve `gerisi` kullan."
            en "`[ ]` cannot pick an element from `{source}`, because its type is `{found}`."
                "`[ ]` is for arrays and texts. For lists, use `eleman(l, 2)`, or `ilki` and `gerisi`.";
        H307 NotARecord { field: String, source: String, found: String }
            tr "`{source}` bir kayıt değil, bu yüzden `{field}` adında bir alanı da yok; türü `{found}`."
                "`@` işaretinin soluna alanın adını, sağına kaydı yaz: `ad @ öğrenci`."
            en "`{source}` is of type `{found}`, not a record, so it has no field `{field}`."
                "Write the name of the field to the left of `@` and the record to its right: `ad @ öğrenci`.";
        H308 UnknownField { field: String, source: String, advice: Bilingual<String> }
            tr "`{source}` kaydında `{field}` adında bir alan yok." "{advice}"
            en "The record `{source}` has no field named `{field}`." "{advice}";
        H309 NotCallable { source: String, found: String }
            tr "`{source}` bir fonksiyon değil, bu yüzden çağrılamaz; türü `{found}`."
                "Eleman seçmek için `[ ]`, çarpmak için `*` kullan."
            en "`{source}` is of type `{found}`, not a function, so it cannot be called."
                "Use `[ ]` to pick an element, or `*` to multiply.";
        H310 ArgumentCount { name: String, wanted: usize, found: usize, shape: String }
            tr "`{name}` {wanted} değer alıyor, ama sen {found} değer verdin." "Şu biçimde çağır: `{name}({shape})`."
            en "The number of values that `{name}` takes is {wanted}, but you gave it {found}."
                "Call it in this form: `{name}({shape})`.";
        H311 NotPrintable { source: String, found: String }
            tr "`{source}` yazdırılamaz, çünkü türü `{found}`."
                "Fonksiyonların ve dosyaların yazılı bir biçimi yoktur. Bir dosyanın içindekileri göstermek için \
                 önce onları oku."
            en "`{source}` cannot be printed, because its type is `{found}`."
                "Functions and files have no written form. To show what is in a file, read it first.";
        H312 NotReadable { source: String, found: String }
            tr "`{source}` içine değer okunamaz, çünkü türü `{found}`."
                "Sayıları, karakterleri ve yazıları birer birer okuyabilirsin."
            en "Nothing can be read into `{source}`, because its type is `{found}`."
                "You can read numbers, characters and texts, one by one.";
        H313 UnexpectedResult { name: String, found: String }
            tr "`{name}` burada bir değer veriyor, ama başlığında değer vereceği yazmıyor."
                "Parametrelerin ardına, parantezin içine `-> {found}` ekle."
            en "`{name}` gives a value here, but its heading does not say that it gives one."
                "Add `-> {found}` after the parameters, inside the parentheses.";
        H314 MissingResult { name: String, wanted: String }
            tr "`{name}`, `{wanted}` türünde bir değer vermeli; değer vermeden çıkamaz."
                "Bunun yerine `… değerini ver.` yaz."
            en "`{name}` must give a value of type `{wanted}`, so it cannot leave without one."
                "Write `… değerini ver.` instead.";
        H315 LibraryArgument { name: String, number: usize, wanted: Bilingual<String>, source: String, found: String,
            advice: Bilingual<String> }
            tr "`{name}` fonksiyonuna verilen {number}. değer {wanted} olmalı, ama `{source}` değerinin türü `{found}`."
                "{advice}"
            en "Value {number} given to `{name}` must be {wanted}, but `{source}` is of type `{found}`." "{advice}";
        H316 LibraryArgumentCount { name: String, found: usize, examples: Bilingual<String> }
            tr "`{name}` fonksiyonu {found} değerle çağrılamaz." "Şöyle kullanılır: {examples}."
            en "`{name}` cannot be called with this number of values: {found}." "It is used like this: {examples}.";
        H320 NotAnArrayType { found: String }
            tr "`dizi` sözcüğünün ardından bir dizi türü gelmeli; `{found}` bir dizi türü değil."
                "Köşeli parantez ekle: `dizi {found}[] (…)`."
            en "An array type must follow `dizi`, and `{found}` is not one." "Add brackets: `dizi {found}[] (…)`.";
        H321 ElementCount { wanted: u64, found: usize }
            tr "Bu dizinin {wanted} elemanı olmalı, sen {found} eleman yazdın."
                "Dizinin boyunu ya da elemanlarını düzelt."
            en "The number of elements of this array is {wanted}, but you wrote {found}."
                "Correct its length or its elements.";
        H322 MissingSize
            tr "Burada dizinin boyu boş bırakılamaz." "Köşeli parantezin içine kaç eleman olacağını yaz: `[10]`."
            en "The length of the array cannot be left out here."
                "Write the number of elements between the brackets: `[10]`.";
        H323 SizeNotConstant
            tr "Buradaki dizi boyu, program çalışmadan önce bilinen bir tamsayı olmalı."
                "Bir tamsayı ya da bir `sabit` kullan. Boyu `[]` ile boş da bırakabilirsin."
            en "The length of this array must be a whole number that is known before the program runs."
                "Use a whole number or a `sabit`. You can also leave the length open with `[]`.";
        H324 SizeOutOfRange { size: i64, most: i64 }
            tr "Bir dizinin boyu {size} olamaz." "0 ile {most} arasında bir boy seç."
            en "An array cannot have the length {size}." "Choose a length between 0 and {most}.";
        H325 TooManyDimensions { most: usize }
            tr "Bir dizinin en çok {most} boyutu olabilir." "Boyutlardan bazılarını birleştir."
            en "An array can have at most {most} dimensions." "Merge some of the dimensions.";
        H326 RecordTooLarge
            tr "Bu kaydın, içindeki kayıtlarla birlikte, çok fazla alanı var."
                "Birbirine benzeyen alanları bir dizide topla."
            en "This record, with the records inside it, has too many fields." "Gather similar fields in an array.";
        H327 FixedLength { name: String, advice: Bilingual<String> }
            tr "`{name}` dizisinin boyu değişemez." "{advice}"
            en "The length of the array `{name}` cannot change." "{advice}";
        H330 ArrowForLess { meant: String }
            tr "Bitişik yazılan `<-` değer koyma okudur; burada ise bir karşılaştırma gerekiyor."
                "\"Küçük mü?\" diye sormak için `<` ile `-` arasında boşluk bırak: `{meant}`."
            en "Without a space, `<-` is the arrow that stores a value, but a comparison is needed here."
                "To ask \"is it less?\", put a space between `<` and `-`: `{meant}`.";
        H331 ArrowForEquals { left: String, right: String }
            tr "`<-` bir değişkene değer koyar; burada ise bir koşul gerekiyor."
                "\"Eşit mi?\" diye sormak için `=` kullan: `{left} = {right}`."
            en "`<-` stores a value in a variable, but a condition is needed here."
                "Use `=` to ask \"are they equal?\": `{left} = {right}`.";
        H332 NegatedOperand { operand: String, test: String }
            tr "`değil` burada karşılaştırmanın tamamına değil, yalnızca `{operand}` değerine uygulanıyor."
                "Karşılaştırmayı parantez içine al: `({test}) değil`."
            en "Here `değil` applies to `{operand}` alone, not to the whole comparison."
                "Put the comparison in parentheses: `({test}) değil`.";
        H333 ChainedComparison { first: String, second: String }
            tr "Karşılaştırmalar matematikteki gibi art arda yazılamaz."
                "İkisini ayrı ayrı yazıp `ve` ile bağla: `{first} ve {second}`."
            en "Comparisons cannot be chained as they are in mathematics."
                "Write each on its own and join them with `ve`: `{first} ve {second}`.";
        H334 BareAlternative { first: String, subject: String, value: String }
            tr "`veya` iki koşulu bağlar, ama `{value}` tek başına bir koşul değil."
                "Karşılaştırmayı iki yanda da yaz: `{first} veya {subject} = {value}`."
            en "`veya` joins two conditions, but `{value}` is not a condition on its own."
                "Write the comparison on both sides: `{first} veya {subject} = {value}`.";
        H335 FieldOfElement { field: String, holder: String, record: String }
            tr "`{field}` alanı burada `{record}` içinde değil, `{holder}` içinde aranıyor; o ise bir kayıt değil."
                "`@` yalnızca hemen sağındakine bakar. Kaydı parantez içine al: `{field} @ ({record})`."
            en "The field `{field}` is looked for in `{holder}`, which is not a record, instead of in `{record}`."
                "`@` takes only what is right next to it. Put the record in parentheses: `{field} @ ({record})`.";
        H336 DecimalComma { whole: String, fraction: String }
            tr "`{whole},{fraction}` burada tek bir sayı değil, virgülle ayrılmış iki değer sayılıyor."
                "Programda ondalık sayılar noktayla yazılır: `{whole}.{fraction}`."
            en "`{whole},{fraction}` counts as two values with a comma between them here, not as one number."
                "In a program, a decimal is written with a point: `{whole}.{fraction}`.";
        H337 Uncalled { name: String, call: String }
            tr "`{name}` bir fonksiyon; adının ardında parantez olmadan çalışmaz ve sonuç vermez."
                "Çağırmak için şöyle yaz: `{call}`."
            en "`{name}` is a function; without parentheses after its name it does not run, and gives no result."
                "To call it, write `{call}`.";
    }
}
