//! A snippet for each command and definition.

use crate::lang::vocabulary::Snippet;

pub const SNIPPETS: &[Snippet] = &[
    Snippet {
        label: "fonksiyon ana … başla",
        body: "fonksiyon ana() {\n\t$0\n}\n\nbaşla ana().",
        about: ["Yeni bir program", "A new program"],
    },
    Snippet {
        label: "başla …",
        body: "başla ${1:ana}().",
        about: ["Programın başlangıcı", "The start of the program"],
    },
    Snippet {
        label: "fonksiyon …",
        body: "fonksiyon ${1:ad}(${2:tamsayı n}) {\n\t$0\n}",
        about: ["Sonuç vermeyen fonksiyon", "A function without a result"],
    },
    Snippet {
        label: "fonksiyon … değerini ver",
        body: "fonksiyon ${1:ad}(${2:tamsayı n} -> ${3:tamsayı}) {\n\t${4:n} değerini ver.\n}",
        about: ["Sonuç veren fonksiyon", "A function with a result"],
    },
    Snippet {
        label: "… olsun", body: "${1:ad} ${2:tamsayı} olsun.", about: ["Değişken tanımı", "Declare a variable"]
    },
    Snippet {
        label: "sabit … olsun",
        body: "sabit ${1:tamsayı} ${2:ad} = ${3:0} olsun.",
        about: ["Sabit tanımı", "Declare a constant"],
    },
    Snippet {
        label: "tür … kayıt",
        body: "tür ${1:ad} kayıt {${2:tamsayı} ${3:alan}} olsun.",
        about: ["Kayıt türü tanımı", "Declare a record type"],
    },
    Snippet {
        label: "… değişkenini … yap",
        body: "${1:ad} değişkenini ${2:değer} yap.",
        about: ["Değer atama", "Store a value"],
    },
    Snippet {
        label: "eğer … doğruysa",
        body: "eğer ${1:koşul} {\n\tdoğruysa: {\n\t\t$0\n\t}\n}",
        about: ["Koşul doğruysa çalıştır", "Run if a condition is true"],
    },
    Snippet {
        label: "eğer … doğruysa … yanlışsa",
        body: "eğer ${1:koşul} {\n\tdoğruysa: {\n\t\t${2:}\n\t}\n\tyanlışsa: {\n\t\t$0\n\t}\n}",
        about: ["İki yoldan birini seç", "Choose one of two ways"],
    },
    Snippet {
        label: "eğer … ise … hiçbiri değilse",
        body: "eğer ${1:değer} {\n\t${2:1} ise: {\n\t\t${3:}\n\t}\n\thiçbiri değilse: {\n\t\t$0\n\t}\n}",
        about: ["Değere göre seç", "Choose by a value"],
    },
    Snippet {
        label: "… oldukça",
        body: "${1:koşul} oldukça {\n\t$0\n}",
        about: ["Koşul doğru oldukça yinele", "Repeat while a condition is true"],
    },
    Snippet {
        label: "… ta ki … olana kadar",
        body: "{\n\t$0\n} ta ki ${1:koşul} olana kadar.",
        about: ["Koşul doğru olana kadar yinele", "Repeat until a condition is true"],
    },
    Snippet {
        label: "… ile … arasındaki … için",
        body: "${1:1} ile ${2:10} arasındaki ${3:i} için {\n\t$0\n}",
        about: ["Sayarak yinele", "Repeat while counting"],
    },
    Snippet {
        label: "ekrana … yaz",
        body: "ekrana ${1:değer}, \"\\n\" yaz.",
        about: ["Ekrana bir satır yaz", "Print a line"],
    },
    Snippet {
        label: "klavyeden … oku",
        body: "klavyeden ${1:ad} oku.",
        about: ["Klavyeden oku", "Read from the keyboard"],
    },
    Snippet {
        label: "… dosyasına … yaz",
        body: "${1:defter} dosyasına ${2:değer}, \"\\n\" yaz.",
        about: ["Dosyaya bir satır yaz", "Print a line to a file"],
    },
    Snippet {
        label: "… dosyasından … oku",
        body: "${1:defter} dosyasından ${2:ad} oku.",
        about: ["Dosyadan oku", "Read from a file"],
    },
    Snippet {
        label: "… değerini ver", body: "${1:sonuç} değerini ver.", about: ["Sonucu ver", "Give the result"]
    },
    Snippet {
        label: "fonksiyondan çık.", body: "fonksiyondan çık.", about: ["Fonksiyonu bitir", "End the function"]
    },
    Snippet { label: "bırak.", body: "bırak.", about: ["Döngüden çık", "Leave the loop"] },
    Snippet { label: "devam et.", body: "devam et.", about: ["Sonraki tura geç", "Go on to the next pass"] },
];
