//! The warnings about a program that can run, but is unlikely to do what was meant.

tpd_base::catalogue! {
    pub enum Warning {
        U101 NoEffect { source: String }
            tr "`{source}` bir değer hesaplıyor ama bu değer hiçbir yerde kullanılmıyor."
                "Değeri `<-` ile bir değişkene koyabilir ya da `ekrana … yaz` ile gösterebilirsin."
            en "`{source}` works out a value, but nothing is done with it."
                "You can store the value in a variable with `<-`, or show it with `ekrana … yaz`.";
        U102 ComparisonAsCommand { place: String, value: String }
            tr "Bu komut `{place}` değişkenine değer koymuyor: `=` yalnızca \"eşit mi?\" diye sorar."
                "Değer koymak için ok kullan: `{place} <- {value}.`"
            en "This command stores nothing in `{place}`: `=` only asks \"are they equal?\""
                "Use the arrow to store a value: `{place} <- {value}.`";
        U103 FunctionAsCommand { name: String, call: String }
            tr "`{name}` fonksiyonu burada çalışmaz, çünkü adının ardında parantez yok."
                "Çalıştırmak için şöyle yaz: `{call}.`"
            en "The function `{name}` does not run here, because no parentheses follow its name."
                "To run it, write `{call}.`";
        U104 PrintedDecimalComma { whole: String, fraction: String }
            tr "`{whole},{fraction}` burada tek bir sayı değil, art arda yazdırılan iki ayrı değer."
                "Ondalık sayıyı noktayla yaz: `{whole}.{fraction}`. İki ayrı değer istiyorsan virgülden sonra boşluk \
                 bırak."
            en "`{whole},{fraction}` is not one number here, but two values printed one after the other."
                "Write a decimal with a point: `{whole}.{fraction}`. If you mean two values, put a space after the \
                 comma.";
        U105 IndexBeforeFirst { base: String, index: i64 }
            tr "`{base}` içinde {index} numaralı bir eleman olamaz, çünkü saymaya 1'den başlanır."
                "Program buraya gelirse hata verip durur. İlk eleman `{base}[1]` diye yazılır."
            en "`{base}` cannot have an element number {index}, because counting starts at 1."
                "The program stops with an error if it gets here. The first element is `{base}[1]`.";
        U106 IndexAfterLast { base: String, index: i64, length: u64 }
            tr "`{base}` {length} elemanlı, ama sen {index} numaralı elemanını istiyorsun."
                "Program buraya gelirse hata verip durur. Numara, eleman sayısından büyük olamaz."
            en "`{base}` has length {length}, but you ask for element number {index}."
                "The program stops with an error if it gets here. The number cannot be greater than the length.";
        U107 DroppedResult { name: String, call: String }
            tr "Bu çağrı `{name}` değişkenini değiştirmez; verdiği sonuç da hiçbir yerde kullanılmıyor."
                "Fonksiyon bir kopya üzerinde çalışır. Sonucu saklamak için şöyle yaz: `{name} <- {call}.`"
            en "This call does not change `{name}`, and nothing is done with its result."
                "The function works on a copy. To keep the result, write `{name} <- {call}.`";
        U108 SlashForBackslash
            tr "`/n` alt satıra geçirmez; ekrana olduğu gibi yazılır." "Alt satıra geçmek için ters çizgi kullan: `\\n`."
            en "`/n` does not start a new line; it is printed as it is." "For a new line, use a backslash: `\\n`.";
        U110 UnusedVariable { name: String }
            tr "`{name}` değişkeni tanımlanmış ama hiç kullanılmamış."
                "Gerekmiyorsa silebilirsin. Gerekiyorsa, onun yerine başka bir ad yazmış olabilirsin."
            en "The variable `{name}` is declared but never used."
                "If you do not need it, delete it. If you do, you may have written another name in its place.";
        U111 UnreadVariable { name: String }
            tr "`{name}` değişkenine değer konuyor ama bu değer hiç kullanılmıyor."
                "Onu yazdırmayı ya da bir hesapta kullanmayı unutmuş olabilirsin. Gerekmiyorsa silebilirsin."
            en "A value is stored in `{name}`, but it is never used."
                "You may have forgotten to print it or to calculate with it. If you do not need it, delete it.";
        U112 ReadBeforeSet { name: String }
            tr "`{name}` burada kullanılıyor, ama ona henüz bir değer konmadı."
                "Program buraya gelirse hata verip durur. Değişkenler boş başlar; önce ona bir ilk değer ver."
            en "`{name}` is used here, but no value has been stored in it yet."
                "The program stops with an error if it gets here. Variables start empty, so give it a first value.";
        U113 PartReadBeforeSet { name: String }
            tr "`{name}` içindeki bir değer burada kullanılıyor, ama oraya henüz hiçbir şey konmadı."
                "Program buraya gelirse hata verip durur. Elemanlar ve alanlar boş başlar; önce onlara değer ver."
            en "A value inside `{name}` is used here, but nothing has been stored there yet."
                "The program stops with an error if it gets here. Elements and fields start empty, so fill them first.";
        U120 UnreachableCommand
            tr "Bu komut hiçbir zaman çalışmaz, çünkü program buraya hiç gelmez."
                "Çalışması gerekiyorsa onu daha önceye taşı; gerekmiyorsa sil."
            en "This command never runs, because the program never gets here."
                "If it should run, move it earlier; if not, delete it.";
        U121 CoveredCase
            tr "Bu durum hiçbir zaman seçilmez: ona uyan her değer, önceki bir duruma da uyuyor."
                "Yalnızca ilk uyan durum çalışır. Durumların sırasını ya da bu durumun değerini değiştir."
            en "This case is never chosen: every value that fits it fits an earlier case too."
                "Only the first case that fits runs. Change the order of the cases, or the value of this one.";
        U122 CaseAfterOtherwise { otherwise: String }
            tr "Bu durum hiçbir zaman seçilmez, çünkü önündeki `{otherwise}` geriye kalan her değeri alıyor."
                "`{otherwise}` durumunu en sona taşı."
            en "This case is never chosen, because the `{otherwise}` before it takes every value that is left."
                "Move the `{otherwise}` case to the end.";
        U123 PathWithoutResult { name: String, wanted: String }
            tr "`{name}`, `{wanted}` türünde bir değer vermeli; ama değer vermeden sonuna varabiliyor."
                "Hiçbir durum uymadığında ya da döngü bittiğinde de bir değer verildiğinden emin ol."
            en "`{name}` must give a value of type `{wanted}`, but it can reach its end without giving one."
                "Make sure that it also gives a value when no case fits, and when a loop runs out.";
        U124 NoResult { name: String, wanted: String }
            tr "`{name}`, `{wanted}` türünde bir değer vermeli; ama içinde değer veren hiçbir komut yok."
                "Sonucu veren komutu ekle. Değer vermesi gerekmiyorsa başlığındaki sonuç türünü sil."
            en "`{name}` must give a value of type `{wanted}`, but no command in it gives one."
                "Add the command that gives the result. If it need not give one, delete the result type from its \
                 heading.";
    }
}
