//! The templates of the stories that call the library. They follow the conventions of `plots`.
//!
//! `$int`, `$real`, `$text` and `$char` make a small value of that type. `$any` may hide its argument's type.

use super::plots::{Plot, Rules};

pub const PLOTS: &[Plot] = &[NUMBERS, TEXTS, SEQUENCES, SEQUENCES, DRAWING];

pub const COMMON_RULES: Rules = &[
    ("any", "‹§¦§¦§¦ilki([$fault‹§¦‹doğru¦[t]¦\"x\"¦0.5››])›"),
    ("int", "‹t¦t¦$3¦(t - 4)¦(7 * t // 5)¦(-2)¦0¦rastgele(-3, t)›"),
    ("count", "‹0¦1¦$2¦t¦(t // 3)¦$fault‹4¦(2 - t)››"),
    ("real", "‹2.675¦(t / 4)¦(0.5 - t)¦(-0.0)¦(t * 15.0)¦1234.5¦rastgele_gerçel()¦$int›"),
    ("char", "‹'a'¦'I'¦'i'¦'ğ'¦'7'¦','¦'語'¦\"aİ3 ß😀\"[t // 6 + 1]›"),
    ("text", "‹\"\"¦\"Işık ılık\"¦\" a,b,,ç \"¦\"aaa\"¦(\"語a\" + t)¦(t + \",iİ\")¦gerisi(\"😀ab\")¦yazıya($real)›"),
];

const NUMBERS: Plot = Plot {
    rules: &[
        ("story", "$steps $steps"),
        ("step", "‹$print‹$whole, $fraction›¦$print‹$whole›¦$print‹$fraction›¦$draw¦$bounded›"),
        (
            "whole",
            "‹üs($any‹$int›, $any‹$count›)¦üs(‹2¦-2¦$2›, $fault‹56¦60› + t)¦üs(t // 3 - 1, 9223372036854775807)
             ¦bölüm($any‹$int¦$real¦$int›, $any‹t¦-3¦0.5¦$fault‹2¦t - 2››)¦bölüm($extreme, $fault‹t¦-1›)
             ¦‹en_küçük¦en_büyük›($any‹$int¦$real›, $any‹$int¦$real¦$extreme›)
             ¦‹en_küçük¦en_büyük›($any‹[$int, $real, t]›)
             ¦rastgele($any‹$fault‹1¦3››, $any‹t›)›",
        ),
        (
            "fraction",
            "‹‹sin¦cos¦arktan›($any‹$real¦t * 30¦$extreme›)¦tan($any‹t * $fault‹20¦45››)¦pi * t
             ¦‹arksin¦arkcos›($any‹$fault‹1¦2› / t¦sin($real)›)¦‹ln¦log›($any‹t - $fault‹0¦1›¦t / 8›)
             ¦üs($any‹t / 2¦$fault‹2.5¦0.5 - t››, $any‹0.5¦-t¦1 / 3›)¦yuvarla($any‹$real›, $any‹$count›)
             ¦ondalıklı($any‹$real›, $any‹$count›)¦(‹sin¦cos›)($real)¦ilki([‹sin¦arktan›])(t)›",
        ),
        (
            "draw",
            "‹tohumla($any‹t¦$extreme›). $print‹rastgele(1, 100)›¦rastgele(1, 6). $print‹rastgele_gerçel()›
             ¦$print‹rastgele(-9223372036854775807 - ‹0¦$1›, $extreme), rastgele($extreme, 9223372036854775807)›
             ¦1 ile $5 arasındaki j için $print‹rastgele(1, 6) - rastgele(1, 6), rastgele(-j, 6917529027641081856)››",
        ),
        (
            "bounded",
            "{ d tamsayı[4] olsun. d <- dolu_dizi(4, t). 1 ile 9 arasındaki j için
             $print‹d[‹rastgele(1, $fault‹4¦5›)¦en_küçük(j, $fault‹4¦5›)¦en_büyük(5 - j, $fault‹1¦0›)
             ¦bölüm(j, $fault‹3¦2›) + 1¦üs(2, j // $fault‹3¦4›)›]› }",
        ),
    ],
    variants: &[&[]],
};

const TEXTS: Plot = Plot {
    rules: &[
        ("story", "s, eski yazı olsun. s <- \"Çay, iki\". $steps $steps $print‹s, eski›"),
        (
            "step",
            "‹s <- $made. s <- parça(s, 1, en_küçük(boyu(s), 30)).
             ¦eski <- s.¦$print‹$made›¦$print‹$fact, $fact››",
        ),
        ("s", "$any‹s¦s¦$text›"),
        ("piece", "$any‹\"a\"¦\",\"¦\"aa\"¦\"語\"¦$fault‹\"ı\"¦\"\"››"),
        (
            "made",
            "‹‹büyük_harf¦küçük_harf¦kırp¦ters¦sırala¦karıştır›($s)¦değiştir($s, $piece, $any‹$text›)
             ¦yinele($s, $any‹$count›)¦‹sağa_yasla¦sola_yasla›($any‹s¦$real¦$char¦[t]›, $any‹9¦t›)
             ¦birleştir($any‹ayır($s)¦ayır($s, $piece)¦[s, t]¦sırala(ayır($s, $piece))›, $any‹$text›)
             ¦sona_ekle($s, $any‹$char›)¦sondan_sil($any‹$fault‹s + $char¦\"\"››)¦yazıya($any‹$int¦[s]›) + s
             ¦parça(s + \"abcdef\", $any‹t›, $any‹t - 1¦6¦$fault‹t¦t - 2››)›",
        ),
        (
            "fact",
            "‹‹harf_mi¦rakam_mı¦kodu¦büyük_harf¦küçük_harf›($any‹$char›)
             ¦karakteri($any‹t + ‹64¦300¦$fault‹128512¦55295›››)
             ¦‹bul¦içerir›($s, $any‹$char¦$text›)¦‹uzunluk¦sayı_mı¦ayır¦türü›($s)¦ayır($s, $piece)
             ¦tamsayıya($any‹\" -\" + t¦yazıya($extreme)¦$fault‹\"12\"¦t + \"x\"››)¦‹en_küçük¦en_büyük›($s, $s)
             ¦gerçele($any‹t + \",5\"¦yazıya(t / 8)¦$fault‹\"3\"¦\"\"››)
             ¦eleman(s + \"abcdef\", $any‹t - $fault‹0¦1››)›",
        ),
    ],
    variants: &[&[]],
};

/// One story for lists, texts and arrays of whatever `<` orders. `$member` is an element of a `$kind`.
const SEQUENCES: Plot = Plot {
    rules: &[
        (
            "story",
            "x, y $kind olsun. 1 ile ‹1¦$3¦7¦$40› arasındaki t için x <- sona_ekle(x, $member).
             $steps $steps $print‹x, y›",
        ),
        ("step", "‹x <- $made.¦x <- $made.¦y <- ‹x¦$made›.¦$print‹$made›¦$print‹$fact, $fact››"),
        ("x", "$any‹x¦x¦y›"),
        ("some", "$any‹sona_ekle(x, $member)¦$fault‹sona_ekle(y, $member)¦parça(x, 1, 0)››"),
        (
            "made",
            "‹‹ters¦sırala¦sırala¦karıştır›($x)¦sona_ekle($x, $any‹$member›)¦sondan_sil($some)¦ters(sırala($x))
             ¦sırala($x, fonksiyon ($part a, $part b) { ‹a > b¦a <= b¦boyu(yazıya(a)) < boyu(yazıya(b))› ver. })
             ¦parça(x, $any‹1¦bölüm(uzunluk(x), 2) + 1¦$fault‹1¦0››, $any‹uzunluk(x) + $fault‹0¦1››)›",
        ),
        (
            "fact",
            "‹‹uzunluk¦türü¦yazıya›($x)¦eleman($some, $any‹1¦$fault‹1¦t * 20››)¦‹bul¦içerir›($x, $any‹$member›)
             ¦$extremes¦dolu_dizi($any‹$count›, $any‹$member¦x›)›",
        ),
        ("extremes", "‹‹en_küçük¦en_büyük›($some)¦birleştir($x, \"+\")›"),
    ],
    variants: &[
        &[("kind", "tamsayı[]"), ("part", "tamsayı"), ("member", "‹$int¦$extreme¦rastgele(1, 9)›")],
        &[("kind", "gerçel[]"), ("part", "gerçel"), ("member", "$real")],
        &[("kind", "karakter[]"), ("part", "karakter"), ("member", "$char")],
        &[
            ("kind", "yazı[]"),
            ("part", "yazı"),
            ("member", "‹$text¦‹\"ortak_başı\"¦\"sekizlik\"¦\"語\"› + $text + $int›"),
        ],
        &[("kind", "yazı"), ("part", "karakter"), ("member", "$char"), ("extremes", "x < y")],
        &[("kind", "liste"), ("part", "gerçel"), ("member", "‹$int¦$real›")],
        &[("kind", "liste"), ("part", "yazı"), ("member", "$text")],
    ],
};

const DRAWING: Plot = Plot {
    rules: &[
        ("story", "$steps $steps $print‹\"çizildi\"›"),
        ("step", "‹$move $move¦$pen $move¦$shape¦boyamaya_başla(). $move $move $pen $move boyamayı_bitir().›"),
        ("n", "$any‹$real¦t * 40›"),
        ("extent", "$any‹t¦2.5¦$fault‹30¦1 - t››"),
        ("move", "‹‹ileri¦ileri¦geri¦sağa¦sola›($n).¦git($n, $n).¦sola(360 / t). ileri($50).›"),
        (
            "pen",
            "‹kalemi_kaldır().¦kalemi_indir().¦kalınlık($extent).¦hız($any‹t + $fault‹0¦8››).
             ¦renk($any‹\"kırmızı\"¦\"#10a0f\" + t¦$fault‹\"mavi\"¦\"mavu\"››).¦renk(t, $any‹t * $fault‹40¦90››, $0).›",
        ),
        (
            "shape",
            "‹daire($n, $n, $extent).¦dikdörtgen($n, $n, $extent, $extent).¦yazı_çiz($n, $n, $any‹$text¦\"<&>\"›).
             ¦$when‹temizle().›¦$fault‹bekle(0).¦boyamayı_bitir().››",
        ),
    ],
    variants: &[&[]],
};
