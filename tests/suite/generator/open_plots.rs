//! The templates of the stories about open arrays. They follow the conventions of `plots`, but nobody knows how long an
//! array is, so every index stands behind a guard, which a fault loosens.

use super::plots::{Plot, Rules};

pub const PLOTS: &[Plot] = &[RESIZING, RESIZING, STALE_LENGTHS, OPEN_TABLES];

/// `$place` is one of several open arrays, which often share their elements.
const PLACES: &[Rules] = &[
    &[("declare", "a, b öğe[] olsun."), ("place", "‹a¦a¦b›")],
    &[("declare", "a sıra olsun. b öğe[] olsun."), ("place", "‹a¦b›")],
    &[("declare", "a sıra olsun. p, q torba olsun."), ("place", "‹a¦içi @ p¦içi @ p¦içi @ q›"), ("holders", BAGS)],
    &[
        ("declare", "a öğe[] olsun. p, q torba olsun. raf torba[] olsun. raf <- dolu_dizi(2, p)."),
        ("place", "‹a¦içi @ p¦içi @ (raf[1])¦içi @ (raf[t // 2 + 1])¦içi @ (raf[boyu(raf)])›"),
        (
            "holders",
            "‹raf <- sona_ekle(raf, ‹p¦raf[1]›).¦p <- raf[2].¦raf[1] <- ‹p¦doldur(raf[1], t)›.¦raf <- ters(raf).
             ¦$print‹raf›¦raf <- sondan_sil(sona_ekle(raf, q)).¦q <- p. p <- doldur(p, t). $print‹q››",
        ),
    ],
];
const BAGS: &str = "‹q <- p.¦p <- q.¦p <- doldur(p, t).¦q <- doldur(p, t).¦$print‹p, q, p = q››";

pub const COMMON_RULES: Rules = &[
    ("item", "‹yeni(t)¦yeni(t + 3)¦$new›"),
    ("push", "§ <- sona_ekle(§, $item)."),
    ("filled", "eğer boyu(§) { > $fault‹0¦-1› ise:"),
    ("pop", "$filled‹§› § <- sondan_sil(§). }"),
    ("end", "‹1¦boyu(§)¦t // boyu(§) + 1›"),
    ("holders", "$push‹a›"),
    ("open_types", "tür sıra öğe[] olsun. tür torba kayıt {yazı ad, ‹öğe[]¦sıra› içi} olsun."),
    ("all", "{ sabit tamsayı t = 1 olsun. $print‹a, $place, $place, $place› }"),
];

/// Arrays that grow and shrink while others, in variables, records and lists, must stay as they were.
const RESIZING: Plot = Plot {
    rules: &[
        ("types", "$open_types"),
        ("story", "$declare anı liste olsun. $start $steps $steps $all $print‹anı›"),
        ("start", "1 ile ‹0¦$1¦3¦4¦$9› arasındaki t için $push‹$place›"),
        ("step", "‹$act‹$place›¦$act‹$place› $act‹$place›¦$holders¦$when‹$act‹$place››¦$print‹$place››"),
        (
            "act",
            "‹$push‹§›¦$push‹§›¦$pop‹§›¦$pop‹§› $push‹§›¦§ <- $place.¦§ <- sona_ekle($place, $item).¦anı <- § : anı.
             ¦$filled‹§› $place <- sondan_sil(§). }¦$filled‹§› § <- sona_ekle(§, §[$end‹§›]). }
             ¦$filled‹§› { $change‹§[$end‹§›]› } }¦§ <- sona_ekle(sona_ekle(§, $item), $item).
             ¦§ <- ‹ekle(§, t)¦ekle($place, t)¦azalt(§)¦azalt(ekle(§, t))¦kat(§, §)¦kat($place, §)¦yığ(§, t // 4)›.
             ¦$print‹‹ekle(§, t)¦azalt(§)¦sona_ekle(§, $item)›, §›¦§ <- $test doğruysa $place değilse ekle(§, t).
             ¦{ c ‹sıra¦öğe[]› olsun. $maybe‹c <- §.› $push‹c› $push‹§› $print‹c› ‹¦§ <- c.› }
             ¦{ sabit öğe[] c = § olsun. $pop‹§› $push‹§› $print‹c› }
             ¦{ c öğe[boyu(§)] olsun. c <- §. $push‹§› $fault‹¦c <- §.› $print‹c› }
             ¦{ c öğe[$2] olsun. c[1] <- $item. § <- c. $push‹§› $print‹§[1], §[3]› $read_blank‹§[2]› §[2] <- $item. }
             ¦{ c öğe[3] olsun. c[1] <- $item. § <- sondan_sil(sondan_sil(c)). $push‹§› }
             ¦§ <- ‹ters(§)¦dolu_dizi(t // $fault‹3¦3 - 2›, yeni(t))¦dizi öğe[2] (yeni(t), yeni(1))¦karıştır(§)›.
             ¦§ <- parça(§, en_küçük(t, boyu(§) + 1), boyu(§) + $fault‹0¦1›).¦§ <- sırala(§, ‹kısa_mı¦önce_mi›).
             ¦$print‹‹bul¦içerir›(§, yeni(t)), § = $place, uzunluk(§), birleştir(§, \"-\"), türü(§)›
             ¦§ <- ‹ilki([§])¦ters(ilki([§]))¦sona_ekle(ilki([§]), yeni(t))›.
             ¦1 ile ‹$5¦40› arasındaki j için { $push‹§› eğer j // 8 { > 0 ise: § <- sondan_sil(§). } }›",
        ),
    ],
    variants: PLACES,
};

/// A length that was true before a resize proves nothing about an index after it.
const STALE_LENGTHS: Plot = Plot {
    rules: &[
        ("types", "$open_types"),
        ("story", "$declare n tamsayı olsun. $steps $all"),
        ("step", "‹$trap‹$place›¦$trap‹$place›¦$holders›"),
        ("trap", "1 ile ‹2¦$3› arasındaki j için $push‹§› n <- boyu(§). $bait‹§›"),
        ("shrink", "§ <- ‹sondan_sil(§)¦sondan_sil(§)¦azalt(§)¦parça(§, 2, boyu(§))¦ilki([sondan_sil(§)])›."),
        ("touch", "‹$print‹§›¦§ <- $item.›"),
        (
            "bait",
            "‹$touch‹§[n]› $shrink‹§› $touch‹§[$fault‹n - 1¦n›]›¦$when‹$shrink‹§›› $touch‹§[$fault‹n - 1¦n›]›
             ¦$push‹§› $touch‹§[n + $fault‹1¦2›]›¦$when‹$push‹§›› $touch‹§[$fault‹boyu(§)¦n + 1›]›
             ¦1 ile boyu(§) arasındaki j için eğer $fault‹j <= boyu(§)¦doğru› {
                doğruysa: { $touch‹§[j]› $shrink‹§› } }
             ¦1 ile boyu(§) arasındaki j için { $shrink‹§› $touch‹§[$fault‹en_küçük(j, n - 1)¦j›]› $push‹§› }
             ¦boyu(§) > $fault‹1¦0› oldukça { $shrink‹§› $touch‹§[‹1¦boyu(§)›]› }
             ¦1 ile 3 arasındaki j için { $push‹§› $touch‹§[n + j + $fault‹0¦1›]› }
             ¦1 ile $fault‹n¦n + 1› arasındaki j için { $touch‹§[1]› § <- azalt(§). }
             ¦n > 0 oldukça { $touch‹§[n]› $shrink‹§› n <- n - $fault‹1¦t // 2›. }
             ¦eğer boyu(§) { >= 2 ise: { § <- dolu_dizi($fault‹2¦$1›, yeni(t)). $touch‹§[2]› } }›",
        ),
    ],
    variants: PLACES,
};

/// Tables that gain and lose rows, while a row is held elsewhere.
const OPEN_TABLES: Plot = Plot {
    rules: &[
        ("types", "tür tablo öğe[]‹[]¦[$used]› olsun. tür çerçeve kayıt {tablo içi} olsun."),
        (
            "story",
            "m tablo olsun. k öğe[][] olsun. ç çerçeve olsun. r öğe[] olsun. r <- dolu_dizi($used, yeni(0)).
             $steps $steps $print‹m, k, ç, r›",
        ),
        ("place", "‹m¦m¦k¦içi @ ç›"),
        ("step", "‹$act‹$place›¦$act‹$place› $act‹$place›¦$change‹r[$i]›¦$print‹$place››"),
        ("row", "‹r¦ters(r)¦dolu_dizi($fault‹$used¦$used + t // 2›, yeni(t))¦sondan_sil(ekle(r, t))›"),
        (
            "act",
            "‹§ <- sona_ekle(§, $row).¦§ <- sona_ekle(§, $row).¦$pop‹§›¦§ <- $place.¦§ <- sona_ekle($place, $row).
             ¦$filled‹§› § <- sona_ekle(§, §[$end‹§›]). }¦$filled‹§› §[$end‹§›] <- $row. }
             ¦$filled‹§› { r <- §[$end‹§›]. ‹$pop‹§›¦§ <- sona_ekle(§, r).¦$change‹§[1][$i]›› $print‹r› } }
             ¦$filled‹§› { $change‹§[$end‹§›][$i]› } }¦$filled‹§› §[1] <- ‹azalt¦$fault‹azalt¦ters››(ekle(§[1], t)). }
             ¦$filled‹§› $print‹‹ekle(§[1], t)¦sona_ekle(§[boyu(§)], $item)¦sondan_sil(§[1])›, §› }
             ¦$filled‹§› §[1] <- sondan_sil(sona_ekle(§[1], $item)). }
             ¦§ <- ‹ters(§)¦karıştır(§)¦dolu_dizi(t // 3, r)¦parça(§, 1, bölüm(boyu(§), 2))¦ilki([§])›.
             ¦§ <- sırala(§, fonksiyon (öğe[] x, öğe[] y) { önce_mi(x[1], y[1]) ver. }).
             ¦$print‹bul(§, r), § = $place, boyu(§)››",
        ),
    ],
    variants: &[&[]],
};

/// Like the helpers of `plots`, each comes before those that it calls.
pub const HELPERS: Rules = &[
    ("doldur", "(torba p, tamsayı t -> torba) { ad @ p <- ad @ p + t. $push‹içi @ p› ‹¦$when‹$pop‹içi @ p››› p ver. }"),
    (
        "yığ",
        "(öğe[] d, tamsayı t -> öğe[]) { eğer t { 0 ise: d ver. }
         ‹yığ(ekle(d, t), t - 1)¦ekle(yığ(d, t - 1), t)› ver. }",
    ),
    (
        "kat",
        "(öğe[] d, öğe[] e -> öğe[]) { 1 ile en_küçük(boyu(e), 3) arasındaki j için d <- sona_ekle(d, e[j]).
         ‹¦$print‹e›› d ver. }",
    ),
    ("ekle", "(öğe[] d, tamsayı t -> öğe[]) { ‹$push‹d› d¦sona_ekle(d, $item)¦$push‹d› $change‹d[1]› d› ver. }"),
    ("azalt", "(öğe[] d -> öğe[]) { ‹$pop‹d› d¦boyu(d) = 0 doğruysa d değilse sondan_sil(d)› ver. }"),
    ("kısa_mı", "(öğe x, öğe y -> doğruluk) { boyu(yazıya(x)) < boyu(yazıya(y)) ver. }"),
    ("önce_mi", "(öğe x, öğe y -> doğruluk) { yazıya(x) ‹<¦>¦<=› yazıya(y) ver. }"),
    ("yeni", "(tamsayı t -> öğe) { $new ver. }"),
];
