//! The messages about the form of a TÜPDİL program. Those about its values are in its library.

tpd_base::catalogue! {
    pub enum Mistake {
        H601 NotStarted
            tr "Programın ilk satırı `Programı başlat.` olmalı." "En üste bu satırı ekle."
            en "The first line of a program must be `Programı başlat.`" "Add that line at the top.";
        H602 NotEnded
            tr "Programın son satırı `Programı bitir.` olmalı." "En alta bu satırı ekle."
            en "The last line of a program must be `Programı bitir.`" "Add that line at the bottom.";
        H603 BlankLine
            tr "Bu satır boş, oysa her satırda bir komut olmalı." "Satırı sil ya da bir komut yaz."
            en "This line is blank, but every line must hold a statement." "Delete it, or write a statement.";
        H604 Spacing
            tr "Buradaki boşluk kurala uymuyor."
                "Sözcüklerin arasına tek boşluk koy. Satır başında, satır sonunda ve noktadan önce boşluk olmaz."
            en "The spacing here breaks the rule."
                "Put one space between words, and none at either end of a line or before a dot.";
        H605 ForeignLetter { letter: String }
            tr "Bir adın içinde `{letter}` olamaz." "Yalnızca Türk alfabesinin harflerini kullan; q, w ve x bunlardan değil."
            en "A name cannot contain `{letter}`." "Use only letters of the Turkish alphabet, which has no q, w or x.";
        H606 NameLength { length: usize }
            tr "Bu ad {length} harfli." "En çok 20 harfli bir ad seç."
            en "This name has {length} letters." "Choose one of at most 20.";
        H607 ForeignSign { sign: String }
            tr "Bir metnin içinde `{sign}` olamaz."
                "Türk alfabesinin harflerini, rakamları, boşluğu ve şu işaretleri kullanabilirsin: `, . : ;`"
            en "A text cannot contain `{sign}`."
                "You can use the letters of the Turkish alphabet, digits, spaces and these signs: `, . : ;`";
        H608 Undeclared { name: String }
            tr "`{name}` programın hiçbir yerinde tanımlanmamış." "Önce tanımla, örneğin: `{name} bir tam-sayı olsun.`"
            en "`{name}` is declared nowhere in the program." "Declare it first, as in `{name} bir tam-sayı olsun.`";
    }
}
