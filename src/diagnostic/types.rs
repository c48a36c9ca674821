//! The messages about types.

use tpd_runtime::message::Phrase;

tpd_runtime::catalogue! {
    pub enum TypeMessage {
        H301 Mismatch { role: Phrase, wanted: String, found: String }
            tr "{role} `{wanted}` türünde olmalı, ama buradaki değerin türü `{found}`."
                "Buraya `{wanted}` türünde bir değer yaz."
            en "{role} must be of type `{wanted}`, but this value is of type `{found}`."
                "Put a value of type `{wanted}` here.";
        H302 LengthMismatch { wanted: String, found: String }
            tr "Dizilerin boyları uyuşmuyor: `{wanted}` gerekiyor, buradaki ise `{found}`."
                "Bir dizinin boyu sonradan değişmez; ikisini aynı boyda tanımla."
            en "The lengths of the arrays differ: `{wanted}` is needed, but this is `{found}`."
                "An array never changes its length, so declare both with the same one.";
        H303 NoValue
            tr "Bu fonksiyon bir değer vermiyor, burada ise bir değer gerekiyor."
                "Onu ayrı bir komut olarak çağır ya da `->` ve `ver` ile değer vermesini sağla."
            en "This function gives no value, but a value is needed here."
                "Call it as a command of its own, or make it give a value with `->` and `ver`.";
        H304 Operands { operator: &'static str, left: String, right: String, rule: Phrase }
            tr "`{operator}` işlemi `{left}` ile `{right}` arasında yapılamaz." "{rule}"
            en "`{operator}` does not work between `{left}` and `{right}`." "{rule}";
        H305 Operand { operator: String, found: String, rule: Phrase }
            tr "`{operator}` işlemi `{found}` türünde bir değerle yapılamaz." "{rule}"
            en "`{operator}` does not work on a value of type `{found}`." "{rule}";
        H306 NotIndexable { found: String }
            tr "`{found}` türünde bir değerden `[ ]` ile eleman seçilemez."
                "`[ ]` dizilerde ve yazılarda kullanılır. Listelerde `ilki` ve `gerisi` kullan."
            en "`[ ]` cannot pick an element from a value of type `{found}`."
                "`[ ]` is for arrays and texts. For lists, use `ilki` and `gerisi`.";
        H307 NotARecord { field: String, found: String }
            tr "`{field}` alanı istenen değer bir kayıt değil; türü `{found}`."
                "`@` işaretinin sağına bir kayıt yaz. Kayıt bir dizideyse ya da bir fonksiyondan geliyorsa parantez \
                 kullan: `{field} @ (a[1])`."
            en "The field `{field}` is asked of a value of type `{found}`, which is not a record."
                "Put a record to the right of `@`. If it is in an array or comes from a function, use parentheses: \
                 `{field} @ (a[1])`.";
        H308 UnknownField { field: String, record: String }
            tr "Bu kayıtta `{field}` adında bir alan yok." "Kaydın alanlarından birini seç: `{record}`."
            en "This record has no field named `{field}`." "Choose one of its fields: `{record}`.";
        H309 NotCallable { found: String }
            tr "Bu bir fonksiyon değil, bu yüzden çağrılamaz; türü `{found}`."
                "Eleman seçmek için `[ ]`, çarpmak için `*` kullan."
            en "This is of type `{found}`, not a function, so it cannot be called."
                "Use `[ ]` to pick an element, or `*` to multiply.";
        H310 ArgumentCount { wanted: usize, found: usize }
            tr "Bu fonksiyon {wanted} değer alıyor, sen {found} değer verdin."
                "Her parametre için parantezin içine bir değer yaz."
            en "The number of values this function takes is {wanted}, but you gave it {found}."
                "Put one value between the parentheses for each parameter.";
        H311 NotPrintable { found: String }
            tr "`{found}` türünde bir değer yazdırılamaz."
                "Fonksiyonların ve dosyaların yazılı bir biçimi yoktur. Bir fonksiyonun sonucunu istiyorsan onu \
                 `( )` ile çağır."
            en "A value of type `{found}` cannot be printed."
                "Functions and files have no written form. If you want a function's result, call it with `( )`.";
        H312 NotReadable { found: String }
            tr "`{found}` türünde bir değer okunamaz." "Sayıları, karakterleri ve yazıları birer birer okuyabilirsin."
            en "A value of type `{found}` cannot be read." "You can read numbers, characters and texts, one by one.";
        H313 UnexpectedResult { found: String }
            tr "Bu fonksiyonun başlığında bir değer vereceği yazmıyor."
                "Parametrelerin ardına, parantezin içine `-> {found}` ekle."
            en "The heading of this function does not say that it gives a value."
                "Add `-> {found}` after the parameters, inside the parentheses.";
        H314 MissingResult { wanted: String }
            tr "Bu fonksiyon `{wanted}` türünde bir değer vermeli; değer vermeden çıkamaz."
                "Bunun yerine `… değerini ver.` yaz."
            en "This function must give a value of type `{wanted}`, so it cannot leave without one."
                "Write `… değerini ver.` instead.";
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
                "Bir tamsayı ya da bir `sabit` kullan. Parametrelerde boyu `[]` ile boş bırakabilirsin."
            en "The length of this array must be a whole number that is known before the program runs."
                "Use a whole number or a `sabit`. In a parameter you can leave the length open with `[]`.";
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
    }
}
