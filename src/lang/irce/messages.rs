//! The messages about the names and types of an IRCE program.

tpd_base::catalogue! {
    pub enum IrceMessage {
        H801 VariableName { name: String }
            tr "`{name}` bir değişken adı olamaz." "Değişken adları yalnızca küçük harflerden oluşur: `hız` gibi."
            en "`{name}` cannot be the name of a variable." "Such a name has only lower-case letters, like `speed`.";
        H802 FunctionName { name: String }
            tr "`{name}` bir fonksiyon adı olamaz."
                "Fonksiyon adları büyük harfle başlar ve yalnızca harflerden oluşur: `YolBul` gibi."
            en "`{name}` cannot be the name of a function."
                "Such a name begins with a capital and has only letters, like `FindWay`.";
        H803 Unknown { name: String, example: String }
            tr "Burada `{name}` adında bir şey tanımlı değil." "Yazılışını gözden geçir ya da onu tanımla: `{example}`"
            en "Nothing named `{name}` is defined here." "Check its spelling, or define it: `{example}`";
        H804 NameTaken { name: String }
            tr "`{name}` adı zaten kullanılıyor." "Buna başka bir ad ver."
            en "The name `{name}` is already taken." "Give this one another name.";
        H805 OtherType { name: String, first: String, second: String }
            tr "`{name}` değişkeninin türü `{first}`; `{second}` olarak yeniden tanımlanamaz."
                "Aynı türü yaz ya da yeni değişkene başka bir ad ver."
            en "The variable `{name}` is of type `{first}`, so it cannot be declared again as `{second}`."
                "Write the same type, or give the new variable another name.";
        H806 ValueCount { wanted: usize, found: usize, shape: String }
            tr "Burada {wanted} değer gerekiyor, ama {found} değer var." "Beklenen biçim: `{shape}`."
            en "The number of values needed here is {wanted}, not {found}." "The expected form is `{shape}`.";
        H807 NoValue { source: String }
            tr "Burada bir değer gerekiyor, ama `{source}` bir değer vermiyor."
                "Bir fonksiyonun değer vermesi için içindeki her `RETURN` sözcüğünün ardından bir değer gelmeli."
            en "A value is needed here, but `{source}` gives none."
                "For a function to give a value, each of its `RETURN`s must be followed by one.";
        H808 BadNumber { written: String }
            tr "`{written}` bir `INT` değeri olamaz."
                "Sayılar yalnızca rakamlardan oluşur ve en çok 9223372036854775807 olabilir. Bu bir yazıysa çift \
                 tırnak içine al."
            en "`{written}` cannot be an `INT`."
                "A number has only digits and is at most 9223372036854775807. If this is a text, put it between \
                 double quotes.";
    }
}
