//! The compile-time messages of VoLCAN. Those of a running program are in its library.

use tpd_base::message::Bilingual;

tpd_base::catalogue! {
    pub enum VolcanMessage {
        H650 UnknownSign { sign: String }
            tr "VoLCAN'da `{sign}` diye bir işaret yok."
                "Bağlaçlar şunlar: `~` değil, `&` ve, `|` veya, `->` ise, `<->` ancak ve ancak. Açıklamalar iki `$` \
                 arasına yazılır."
            en "VoLCAN has no sign `{sign}`."
                "The connectives are `~` not, `&` and, `|` or, `->` implies and `<->` if and only if. A comment goes \
                 between two `$` signs.";
        H651 BadNumber { greatest: i64 }
            tr "Bu, bir listenin boyu ya da bir elemanın numarası olamaz."
                "Yalnızca rakamlarla, 0 ile {greatest} arasında bir sayı yaz."
            en "This cannot be the length of a list or the number of an element."
                "Write a number from 0 to {greatest}, in digits only.";
        H652 MisplacedPredicate
            tr "Bu yüklem, tanımlar bölümünün dışında tanımlanmış."
                "Onu programın başına, `tanum_başladu` ile `tanum_bittu` arasına taşı."
            en "This predicate is defined outside the definitions."
                "Move it to the start of the program, between `tanum_başladu` and `tanum_bittu`.";
        H653 BadName { name: String, role: Bilingual<String> }
            tr "`{name}` {role} adı olamaz."
                "Adlar harflerden ve `_` işaretinden oluşur. Değişkenler `hava_açuk`, sabitler `HAVA_AÇUK`, \
                 yüklemler `Hava_açuk` biçiminde yazılır."
            en "`{name}` cannot be the name of {role}."
                "A name has only letters and `_`. Write a variable like `hava_açuk`, a constant like `HAVA_AÇUK` and \
                 a predicate like `Hava_açuk`.";
        H654 DefinedTwice { name: String }
            tr "`{name}` adı burada ikinci kez tanımlanıyor." "İkisinden birine başka bir ad ver."
            en "The name `{name}` is defined here for the second time." "Give one of the two another name.";
        H655 UnknownPredicate { name: String }
            tr "`{name}` adında bir yüklem yok." "Yüklemler `tanum_başladu` ile `tanum_bittu` arasında tanımlanır."
            en "There is no predicate named `{name}`." "Predicates are defined between `tanum_başladu` and `tanum_bittu`.";
        H656 ArgumentCount { name: String, needed: usize, found: usize }
            tr "`{name}` yüklemi {needed} değer alıyor, ama sen {found} değer verdin." "Her parametre için bir değer yaz."
            en "The number of values that `{name}` takes is {needed}, but you gave {found}."
                "Write one value for each parameter.";
        H657 MissingReturn { name: String }
            tr "`{name}` yüklemi bir sonuç vermeden sonuna varabiliyor." "Son komut olarak `dondür …;` yaz."
            en "The predicate `{name}` can reach its end without a result." "Make `dondür …;` its last command.";
        H658 ReturnOutsidePredicate
            tr "`dondür` yalnızca bir yüklemin içinde kullanılabilir." "Değeri göstermek için `bastur` kullan."
            en "`dondür` can only be used inside a predicate." "To show the value, use `bastur`.";
        H660 NeverSet { name: String }
            tr "`{name}` kullanılıyor, ama ona buradan önce hiçbir yerde değer verilmiyor."
                "Önce ona bir değer ver, örneğin `{name} = doğridur;` ya da bir liste için `dizü[…]` ile."
            en "`{name}` is used, but nothing before this point gives it a value."
                "Give it one first, as in `{name} = doğridur;`, or with `dizü[…]` for a list.";
        H661 OutsideVariable { name: String }
            tr "`{name}` programın başka bir bölümüne ait; buradan görülemez."
                "Her yüklemin kendi değişkenleri ve sabitleri vardır. Değerler yükleme parametreyle girer, `dondür` \
                 ile çıkar."
            en "`{name}` belongs to another part of the program, and cannot be seen from here."
                "Each predicate has its own variables and constants. Values go in as parameters and come out with \
                 `dondür`.";
        H662 ConstantValue { name: String }
            tr "`{name}` bir sabit; ona yalnızca `doğridur` ya da `yanluştur` yazılarak değer verilebilir."
                "Hesaplanan ya da okunan bir değer için küçük harfli bir ad, yani bir değişken kullan."
            en "`{name}` is a constant, so it can only be set to a written `doğridur` or `yanluştur`."
                "For a value that is worked out or read, use a variable: a name in small letters.";
        H663 MisplacedList
            tr "Burada yeni bir liste yazılamaz."
                "Listeyi önce bir değişkene koy. Sonra elemanlarını kullanabilir ya da değişkeni bir yükleme verebilirsin."
            en "A new list cannot be written here."
                "Store it in a variable first. Then you can use its elements, or give the variable to a predicate.";
    }
}
