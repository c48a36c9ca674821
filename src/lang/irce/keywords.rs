//! The words of IRCE, with their help for editors.

use tpd_base::builtin::Builtin;

use crate::lang::vocabulary::{Keyword, Vocabulary};

pub const VOCABULARY: Vocabulary =
    Vocabulary { extensions: &["irce"], keywords: KEYWORDS, snippets: &[], fold: str::to_owned, outline: None };

const KEYWORDS: &[Keyword] = &[
    Keyword::new(&["START"], "START … END", ["Programı başlatır.", "Begins the program."]),
    Keyword::new(&["END"], "START … END", ["Programı bitirir.", "Ends the program."]),
    Keyword::new(
        &["IS"],
        "INT hız IS 50;",
        ["Tanımlanan değişkene değerini verir.", "Gives a declared variable its value."],
    ),
    Keyword::new(
        &["IF"],
        "IF hız > 50: … ELSE … ENDIF;",
        ["Koşul doğruysa komutları çalıştırır.", "Runs commands if a condition holds."],
    ),
    Keyword::new(
        &["ELSE"],
        "IF hız > 50: … ELSE … ENDIF;",
        ["Koşul yanlışsa çalışacak komutları başlatır.", "Begins what runs if the condition fails."],
    ),
    Keyword::new(&["ENDIF"], "ENDIF;", ["`IF` komutunu bitirir.", "Ends an `IF`."]),
    Keyword::new(
        &["WHILE"],
        "WHILE n < 3: … ENDWHILE;",
        ["Koşul doğru oldukça yineler.", "Repeats while a condition holds."],
    ),
    Keyword::new(&["ENDWHILE"], "ENDWHILE;", ["`WHILE` döngüsünü bitirir.", "Ends a `WHILE` loop."]),
    Keyword::new(
        &["FOR"],
        "FOR INT n IS 1, n <= 3, n = n + 1: … ENDFOR;",
        ["Sayaçlı döngü.", "A loop with a counter."],
    ),
    Keyword::new(&["ENDFOR"], "ENDFOR;", ["`FOR` döngüsünü bitirir.", "Ends a `FOR` loop."]),
    Keyword::new(
        &["FUNC"],
        "FUNC Topla(INT a INT b): RETURN a + b; ENDFUNC;",
        ["Fonksiyon tanımlar.", "Defines a function."],
    ),
    Keyword::new(&["ENDFUNC"], "ENDFUNC;", ["Fonksiyon tanımını bitirir.", "Ends a function."]),
    Keyword::new(&["CALL"], "CALL Topla(3 5);", ["Bir fonksiyonu çağırır.", "Calls a function."]),
    Keyword::new(
        &["RETURN"],
        "RETURN a + b;",
        ["Fonksiyonu bir değerle ya da programı bitirir.", "Ends a function with a value, or the program."],
    ),
    Keyword::new(&["NOTHING"], "RETURN NOTHING;", ["Değer vermeden döner.", "Returns without a value."]),
    Keyword::new(&["TRUE"], "WHILE TRUE: … ENDWHILE;", ["Doğru; sayı olarak 1.", "True; 1 as a number."]),
    Keyword::new(&["FALSE"], "INT bitti IS FALSE;", ["Yanlış; sayı olarak 0.", "False; 0 as a number."]),
    Keyword::new(&["AND"], "a > 0 AND b > 0", ["İki koşul da doğruysa doğrudur.", "Holds if both conditions do."]),
    Keyword::new(&["OR"], "a > 0 OR b > 0", ["Koşullardan biri doğruysa doğrudur.", "Holds if either condition does."]),
    Keyword::new(&["NOT"], "NOT a > 0", ["Koşulu tersine çevirir.", "Turns a condition round."]),
    Keyword::new(&["Print"], "CALL Print(\"Merhaba\");", ["Değeri bir satıra yazar.", "Prints a value on a line."]),
    Keyword::of_builtin(Builtin::ShowOnMap),
    Keyword::of_builtin(Builtin::SearchLocation),
    Keyword::of_builtin(Builtin::GetRoadSpeed),
    Keyword::of_builtin(Builtin::GetLocation),
    Keyword::of_builtin(Builtin::ShowTarget),
    Keyword::of_builtin(Builtin::ShowCrossRoad),
    Keyword::of_builtin(Builtin::FindDestination),
    Keyword::of_type(&["INT", "INTEGER"], "INT hız IS 50;", ["Tamsayı.", "A whole number."]),
    Keyword::of_type(&["STR"], "STR ad IS \"Ada\";", ["Yazı.", "A text."]),
    Keyword::of_type(
        &["ADDRESS"],
        "ADDRESS ev IS \"Çınar Sokağı 3\";",
        ["Bir yerin adı ya da adresi.", "The name or address of a place."],
    ),
    Keyword::of_type(
        &["ROAD"],
        "ROAD yol IS \"D 1\";",
        ["Bir yolun adı ya da numarası.", "The name or number of a road."],
    ),
    Keyword::of_type(&["USER"], "USER ben IS ada;", ["Haritadaki bir kullanıcı.", "A user on the map."]),
    Keyword::of_type(
        &["CROSSROAD"],
        "CROSSROAD kavşak IS 7;",
        ["Bir kavşağın adı ya da numarası.", "The name or number of a crossroad."],
    ),
    Keyword::of_type(
        &["LONGITUDE"],
        "LONGITUDE boylam IS 32 44 12;",
        ["Boylam: derece, dakika, saniye.", "A longitude: degrees, minutes, seconds."],
    ),
    Keyword::of_type(
        &["LATITUDE"],
        "LATITUDE enlem IS 39 52 17;",
        ["Enlem: derece, dakika, saniye.", "A latitude: degrees, minutes, seconds."],
    ),
    Keyword::of_type(&["ARRAY"], "ARRAY INT hızlar IS (30 50 90);", ["Aynı türden değerler.", "Values of one type."]),
    Keyword::of_type(
        &["GRAPH"],
        "GRAPH LONGITUDE LATITUDE rota IS (32 44 12,39 52 17);",
        ["Noktalar listesi.", "A list of points."],
    ),
];
