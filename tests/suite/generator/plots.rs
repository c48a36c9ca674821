//! The templates of the stories, in the notation of `templates`.
//!
//! `t` is always a small number that differs from pass to pass, and `öğe` is the type of the elements. A row has
//! `$length` elements. Only its first `$used` are sure to be set, and only a fault reads another. A value that nothing
//! shows any more is dead, so most templates may or may not show the value that they copied.

pub type Rules = &'static [(&'static str, &'static str)];

pub struct Plot {
    /// They define `$story`, which must be able to reach a `$fault`, and `$types` if it needs any.
    pub rules: Rules,
    /// A story gets one of these sets of rules too.
    pub variants: &'static [Rules],
}

pub const COMMON_RULES: Rules = &[
    ("types", ""),
    ("i", "‹1¦$used¦t // $used + 1¦(t * 5 + 2) // $used + 1¦t // $used + $1¦$fault‹1¦t * $length - $length + 1››"),
    ("k", "‹1¦$2¦3¦t // 3 + 1¦t // 3 + 1¦(t + 1) // 3 + 1¦t // 2 + 1¦$fault‹t // 2 + 2¦‹t + 1¦3 - t›››"),
    ("test", "‹t // 2 = 0¦t // 2 = 1¦t // 3 > 0¦t > 2¦t < $3¦t =/ 2¦t > $0›"),
    ("when", "eğer $test { doğruysa: { § } }"),
    ("maybe", "‹§¦$when‹§››"),
    ("print", "ekrana [§] yaz."),
    ("show", "‹göster(§).¦$print‹§[$i]››"),
    ("lives_on", "‹¦¦$show‹§›¦$when‹$show‹§›››"),
    ("change", "‹§ <- $new.¦$poke‹§››"),
    ("steps", "1 ile ‹3¦$4¦$6› arasındaki t için { $step ‹¦$step› ‹¦$step› }"),
    // What reading an element does before anything is stored in it.
    ("read_blank", "$fault‹¦$print‹§››"),
];

const INTEGERS: Rules = &[
    ("element", "tamsayı"),
    ("constant", "‹0¦1¦7¦-3¦42¦1000¦9223372036854775807›"),
    ("new", "‹t¦t * 7 + 1¦100 - t¦t * t + 20¦$extreme¦(t // 2 = 0 doğruysa $extreme değilse t)›"),
    ("poke", "§ <- § // 1000 + t + 1."),
];

/// `$new` makes an element, `$constant` does so without `t`, and `$poke` changes one in place.
pub const ELEMENTS: &[Rules] = &[
    INTEGERS,
    INTEGERS,
    INTEGERS,
    &[
        ("element", "gerçel"),
        ("constant", "‹0.0¦-0.0¦0.1¦2.5¦-37.0¦4›"),
        ("new", "‹t * 0.5¦t / 3¦0.25 - t¦t + 10›"),
        ("poke", "§ <- § * 0.5 + t."),
    ],
    &[
        ("element", "doğruluk"),
        ("constant", "‹doğru¦yanlış›"),
        ("new", "‹($test)¦$constant›"),
        ("poke", "§ <- (§) değil."),
    ],
    &[
        ("element", "karakter"),
        ("constant", "‹'a'¦'ğ'¦'語'¦'z'›"),
        ("new", "‹\"abcçd😀e\"[t // 7 + 1]¦$constant›"),
        ("poke", "§ <- § = 'x' doğruysa 'y' değilse 'x'."),
    ],
    &[
        ("element", "yazı"),
        ("constant", "‹\"\"¦\"a\"¦\"çay\"¦\"uzunca_bir_yazı_olsun_bu\"›"),
        ("new", "‹\"s\" + t¦t + \"ğ\"¦$constant›"),
        ("poke", "§ <- ‹§ + t¦'ö' : §¦§ + \"-\" + boyu(§)›."),
        ("read_blank", "$print‹§›"),
    ],
    &[
        ("element", "liste"),
        ("constant", "‹[]¦[1]¦[\"a\", [2.5]]›"),
        ("new", "‹[t]¦[\"s\" + t, [t]]¦[]›"),
        ("poke", "§ <- ‹t : §¦§ + [t]›."),
        ("read_blank", "$print‹§›"),
    ],
    &[
        ("element", "kayıt {tamsayı no, yazı ad}"),
        ("constant", "kayıt {tamsayı no = ‹1¦2¦-5›, yazı ad‹¦ = \"ece\"›}"),
        ("new", "kayıt {tamsayı no = ‹t¦t + 30¦$extreme›, yazı ad = \"k\" + t}"),
        ("poke", "‹no @ (§) <- no @ (§) // 1000 + t¦ad @ (§) <- ad @ (§) + t›."),
        ("read_blank", "$print‹ad @ (§)› $fault‹¦$print‹no @ (§)››"),
    ],
    &[
        ("element", "kayıt {gerçel pay, tamsayı[2] çift}"),
        ("constant", "kayıt {gerçel pay = ‹0.5¦2›, tamsayı[2] çift = dizi tamsayı[2] (‹1¦8›, 3)}"),
        ("new", "kayıt {gerçel pay = t, tamsayı[2] çift = dizi tamsayı[2] (t + 1, ‹0¦$extreme›)}"),
        ("poke", "‹çift @ (§)[t // 2 + 1] <- t + 50¦pay @ (§) <- pay @ (§) + 0.5›."),
        ("read_blank", "$fault‹¦$print‹çift @ (§)[2]››"),
    ],
];

pub const PLOTS: &[Plot] = &[OVERWRITING, SCRATCH, ROWS, ROWS, PUTTING_BACK, TEXTS, HEADS, TABLES, STATE, STATE, LOOPS];

/// Arrays and records that are declared, and then overwritten or left unused on some paths.
const OVERWRITING: Plot = Plot {
    rules: &[
        ("types", "tür paket kayıt {tamsayı no, öğe[$length] içi, öğe[$length] boşu} olsun."),
        (
            "story",
            "a, b öğe[$size] olsun. p paket olsun. a <- dolu(1). b <- ‹a¦dolu(2)›. $steps göster(a). ‹¦göster(b).›",
        ),
        (
            "step",
            "‹a <- işle(a, t).¦a <- işle(işle(a, t), t + 1).¦b <- işle(a, t). $show‹b›¦a <- takas(a, $i, $i).
             ¦p <- paketle(a, t). a <- içi @ p. $print‹no @ p› $read_blank‹boşu @ p[$i]›
             ¦b <- içi @ (paketle(b, t)). $change‹b[$i]› $show‹b›
             ¦{ c öğe[$fault‹$size¦$length + t - 1›] olsun. c <- a. $change‹c[$i]› $lives_on‹a› a <- c. }
             ¦{ c öğe[$fault‹t¦2 - t›] olsun. $when‹c[t] <- $new. $print‹c[t], boyu(c)›› }
             ¦{ c öğe[$size] olsun. eğer t { 1 ise: c <- a. 2 ise: { $read_blank‹c[1]› } 3 ise: c <- b. } }
             ¦{ c öğe[$size] olsun. 2 ile t arasındaki j için c <- a. eğer t { > $fault‹1¦0› ise: $show‹c› } }
             ¦{ c öğe[$size] olsun. c <- a. a <- b. b <- c. $change‹a[$i]› }›",
        ),
    ],
    variants: &[&[]],
};

/// A large array of which each call or pass uses a few elements. `$cell` is one of them, counted from 0.
const SCRATCH: Plot = Plot {
    rules: &[
        (
            "story",
            "1 ile ‹3¦$5› arasındaki t için ‹$print‹karala(t, ‹0¦$1¦2›)›¦$print‹karala(t, $1)›¦{ $scratch $slice }›",
        ),
        ("scratch", "b $area olsun. baş tamsayı olsun. baş <- ‹t * 9¦t * 61¦$big - t * 9¦t * 509¦t * 64 - 2›."),
        ("at", "(§) // $big"),
        (
            "slice",
            "$sweep‹‹baş + j¦baş - j¦baş + j * 67›› ‹¦$change_first› $stray
             ‹¦¦{ c $area olsun. c <- b. $cell_of_copy <- $new. $print‹$cell_of_copy, $cell‹$at‹baş››› }›",
        ),
        (
            "sweep",
            "0 ile t // 4 arasındaki j için $cell‹$at‹§›› <- $new. $between
             0 ile t // 4 arasındaki j için $print‹$cell‹$at‹§›››",
        ),
        ("between", "‹¦¦eğer t { < 3 ise: $print‹karala(t + 2, 0)› }›"),
        ("change_first", "$poke‹$cell‹‹$at‹baş›¦$fault‹$at‹baş›¦$big››››"),
        // Mostly the call before has set one of these, and this call has set none.
        ("stray", "eğer t { > 1 ise: { $read_blank‹$cell‹$at‹baş ‹- 9¦- 61¦+ 9¦- 509¦- 64¦+ 4›››› } }"),
    ],
    variants: &[
        &[("area", "öğe[‹$big¦$big + $0›]"), ("cell", "b[§ + 1]"), ("cell_of_copy", "c[$at‹baş› + 1]")],
        &[("area", "öğe[$big + $0]"), ("cell", "b[§ + 1]"), ("cell_of_copy", "c[$at‹baş› + 1]")],
        &[
            ("area", "öğe[taban($big / 10)][$10]"),
            ("cell", "b[taban(§ / 10) + 1][§ // 10 + 1]"),
            ("cell_of_copy", "c[taban($at‹baş› / 10) + 1][baş // 10 + 1]"),
        ],
        &[
            ("area", "kayıt {tamsayı adet, öğe[$big] göz}"),
            ("cell", "göz @ b[§ + 1]"),
            ("cell_of_copy", "göz @ c[$at‹baş› + 1]"),
        ],
    ],
};

/// `$m` is a matrix of three rows: a variable, a field, or a plane of a three-dimensional array.
const ROWS: Plot = Plot {
    rules: &[
        (
            "story",
            "m, eski $whole olsun. r öğe[$size] olsun. saklı liste olsun. r <- dolu(8). saklı <- [dolu(9)].
             1 ile 6 arasındaki t için ‹$each <- dolu(t).¦1 ile $used arasındaki j için $each[j] <- $new.›
             ‹$steps¦$steps¦eski <- m. $steps $show_all m <- eski.› $show_all ‹¦göster(r).› göster(ilki(saklı)).",
        ),
        ("each", "$every_matrix[t // 3 + 1]"),
        ("show_all", "1 ile 6 arasındaki t için göster($each)."),
        ("row", "$m[$k]"),
        (
            "step",
            "$maybe‹$through‹$row›¦$through‹$row›¦$swap‹$row›¦$beside‹$m›¦$named‹$row›¦$row <- $row.
             ¦$row <- r. ‹¦$change‹r[$i]››¦r <- $row. ‹¦$change‹$row[$i]›› $show‹r›¦$change‹$row[$i]›
             ¦$row <- işle($row, t).¦$m <- $m. $print‹$row[$i]›¦saklı <- $row : saklı. $change‹$row[$i]›
             ¦$row <- ‹ilki(saklı)¦$fault‹dolu(t)¦ilki([dizi öğe[] ()])››.›",
        ),
        (
            "through",
            "§ <- ‹işle(§, t)¦işle(§, t)¦işle(işle(§, t), t + 1)¦seç(§, ‹r¦$row¦§›, t)¦takas(§, $i, $i)
             ¦işle(ilki(saklı <- § : saklı), t)¦ilki(saklı <- işle(§, t) : saklı)¦satırdan(§, $m, t)
             ¦işle(§, boyu(\"\" + [$row[$i] <- $new]))¦işle(r <- §, t)›.",
        ),
        ("swap", "‹$swap_in‹r›¦{ ara öğe[$size] olsun. $swap_in‹ara› }¦r <- §. § <- $row. $row <- r.›"),
        ("swap_in", "§ <- $every_matrix[t // 3 + 1]. $every_matrix[t // 3 + 1] <- $m[2]. $m[2] <- §."),
        ("beside", "§ <- yanında(§, ‹§[$k]¦$row¦r›, t)."),
        (
            "named",
            "{ ‹ad öğe[$size] olsun. ad <- §. ‹¦$maybe‹$change‹ad[$i]›››¦sabit öğe[$length] ad = § olsun.›
             ‹¦¦$change‹§[$i]›› $show‹ad› ‹¦§ <- ad.¦$row <- ad.› $lives_on‹ad› }",
        ),
    ],
    variants: &[
        &[("whole", "öğe[$3][$size]"), ("m", "m"), ("every_matrix", "m")],
        &[("whole", "öğe[3][$size]"), ("m", "m"), ("every_matrix", "m")],
        &[("whole", "kayıt {yazı ad, öğe[3][$length] sıra}"), ("m", "sıra @ m"), ("every_matrix", "sıra @ m")],
        &[("whole", "öğe[$2][3][$size]"), ("m", "m[‹1¦$2¦t // 2 + 1›]"), ("every_matrix", "m[t // 2 + 1]")],
    ],
};

/// A record is taken out of an array, perhaps changed, and mostly put back where it was.
const PUTTING_BACK: Plot = Plot {
    rules: &[
        ("types", "tür kutu kayıt {öğe[$length] içi, tamsayı adet, yazı ad} olsun."),
        (
            "story",
            "raf, eski kutu[$3] olsun. k kutu olsun.
             1 ile 3 arasındaki t için { içi @ (raf[t]) <- dolu(t). adet @ (raf[t]) <- t. }
             ‹$steps¦$steps¦eski <- raf. $steps göster(içi @ (eski[2])).›
             1 ile 3 arasındaki t için { göster(içi @ (raf[t])). $print‹adet @ (raf[t]), ad @ (raf[t])› }",
        ),
        ("step", "‹$visit‹raf[$k]›¦{ yer tamsayı olsun. yer <- $k. $visit‹raf[yer]› }¦$moving¦$field‹raf[$k]››"),
        (
            "visit",
            "k <- §. $maybe‹$edit› ‹¦¦¦$show‹içi @ (‹§¦raf[$k]›)›¦$when‹‹devam et¦bırak›.›¦$change‹içi @ (raf[$k])[$i]››
             ‹§ <- k.¦§ <- k.¦$when‹§ <- k.›¦raf[$k] <- k.› ‹¦¦$edit› $lives_on‹içi @ k›",
        ),
        ("moving", "{ yer tamsayı olsun. yer <- $k. k <- raf[yer]. $edit $when‹yer <- yer // 3 + 1.› raf[yer] <- k. }"),
        ("field", "içi @ (§) <- ‹işle(içi @ (§), t)¦seç(içi @ (§), içi @ (raf[$k]), t)›."),
        (
            "edit",
            "‹adet @ k <- adet @ k + 1. $change‹içi @ k[adet @ k // $used + 1]›¦$change‹içi @ k[$i]›
             ¦ad @ k <- ad @ k + t.¦içi @ k <- işle(içi @ k, t).›",
        ),
    ],
    variants: &[&[]],
};

/// Long strings that grow from their own characters, and from each other's.
const TEXTS: Plot = Plot {
    rules: &[
        (
            "story",
            "$texts eski yazı olsun. saklı liste olsun. $first <- $long_text ‹¦+ $7›. $second <- ‹$first¦\"söz\"›.
             $steps ekrana $first, \"\\n\", $second, \"\\n\" ‹¦, eski› ‹¦, saklı› yaz.",
        ),
        ("text", "‹$first¦$first¦$second›"),
        ("letter", "§[$fault‹‹1¦t // boyu(§) + 1¦boyu(§)›¦boyu(§) + ‹1¦2››]"),
        ("step", "‹¦¦$maybe‹‹eski <- $text.¦saklı <- $text : saklı.¦$second <- $first.››› $maybe‹$grow‹$text››"),
        (
            "grow",
            "‹§ <- § + \" \" + $letter‹§›.¦§ <- § + $letter‹§› + $letter‹$text› + boyu(§).¦§ <- $letter‹§› : §.
             ¦§ <- \"<\" + § + \">\" + ilki(§).¦$letter‹§› <- ‹'x'¦'ğ'¦'😀'¦$letter‹$text››.¦§ <- gerisi(§) + ilki(§).
             ¦eğer boyu(§) + boyu($first) + boyu($second) { < 900 ise: § <- § + \",\" + $text. }
             ¦§ <- uzat(§, t) + $letter‹§›.¦§ <- uzat(§, t).¦§ <- § + (§[1] <- 'ç') + §[1].
             ¦§ <- § + \"-\" + boyu(eski <- §).¦§ <- § + \"=\" + (§ = $text) + 7 // $fault‹t¦(2 - t)›.›",
        ),
    ],
    variants: &[
        &[("texts", "s, z yazı olsun."), ("first", "s"), ("second", "z")],
        &[("texts", "s yazı[$3] olsun."), ("first", "s[1]"), ("second", "s[$3]")],
        &[("texts", "s kayıt {yazı ad, yazı[2] ek} olsun."), ("first", "ad @ s"), ("second", "ek @ s[2]")],
    ],
};

/// The first cells of a list are replaced, while other lists may still hold them.
const HEADS: Plot = Plot {
    rules: &[
        (
            "story",
            "l, eski liste olsun. l <- [$head, $head, $head]. $steps
             ‹¦eski <- eski + l. l <- eski.› l =/ [] oldukça { $show_head l <- gerisi(l). }",
        ),
        (
            "step",
            "‹¦¦$maybe‹eski <- ‹l¦gerisi(l)¦[ilki(l)]›.›› $maybe‹l <- $grown‹ilki(l)› : gerisi(l).
             ¦l <- ilki(l) : $grown‹ilki(gerisi(l))› : gerisi(gerisi(l)).¦l <- $grown‹ilki(l)› : l.
             ¦l <- ilki(gerisi(l)) : $grown‹ilki(l)› : gerisi(gerisi(l)).¦l <- yenile(l, t // 3, t).
             ¦l <- [$grown‹ilki(l)›, ilki(l), ilki(gerisi(l))].¦l <- $grown‹ilki(l)› : gerisi(eski <- l).
             ¦$print‹$head_is_empty, ilki([gerisi(l), t]) =/ [], $fault‹t¦ilki(gerisi([ilki(l)]))›››",
        ),
        ("show_head", "$print‹ilki(l)›"),
        ("head_is_empty", "$fault‹l¦ilki(l)› = []"),
    ],
    variants: &[
        &[("head", "‹\"baş\" + $1¦$long_text›"), ("grown", "(‹§ + 'x'¦§ + \" \" + t¦'y' : §¦§ + ilki(§)›)")],
        &[("head", "‹[]¦[$1]¦[[], 2]›"), ("grown", "(‹t : §¦§ + [t]›)"), ("head_is_empty", "ilki(l) = []")],
        &[("head", "‹$1¦2.5¦$extreme›"), ("grown", "(§ // 1000 + t)")],
        &[
            ("head", "dolu($2)"),
            ("grown", "işle(§, t)"),
            ("show_head", "göster(ilki(l))."),
            ("step", "‹¦$maybe‹eski <- l.›› l <- ‹$grown‹ilki(l)› : gerisi(l)¦yenile(l, t // 3, t)›."),
        ],
    ],
};

/// A table of constants in a function must be the same on every call, whatever became of its copies.
const TABLES: Plot = Plot {
    rules: &[
        ("story", "a, b öğe[$used] olsun. a <- tablodan(0). b <- a. $steps göster(a). göster(tablodan(1)). göster(b)."),
        ("table", "dizi öğe[$used] ($entries)"),
        (
            "step",
            "‹a <- tablodan(t). $change‹a[$i]› $show‹a›¦b <- işle(tablodan(t), t). $show‹b›¦$print‹tablodan(t)[$i]›
             ¦a <- $table. $maybe‹$change‹a[$i]›› göster(a). ‹¦b <- a.›¦göster(takas($table, $i, $i)).
             ¦{ sabit liste sabitler = [$constant, $table] olsun. a <- ilki(gerisi(sabitler)). $poke‹a[$i]›
             $print‹sabitler› }
             ¦{ m öğe[2][$used] olsun. m <- dizi öğe[2][$used] ($entries, $entries). $poke‹m[2][$i]› $print‹m› }›",
        ),
    ],
    variants: &[&[]],
};

/// A record of several arrays goes through chains of functions.
const STATE: Plot = Plot {
    rules: &[
        (
            "types",
            "tür durum kayıt {öğe[$length] sol, tamsayı adet, öğe[$length] sağ, tamsayı[3][2] sayaç, yazı iz} olsun.",
        ),
        (
            "story",
            "d, eski durum olsun. saklı liste olsun. d <- kur(1). eski <- ‹d¦kur(2)›. saklı <- [‹eski¦kur(3)›].
             $steps dök(d). ‹¦dök(eski).› ‹¦dök(ilki(saklı)).›",
        ),
        ("stage", "‹ilerle¦ilerle¦zincir›"),
        (
            "step",
            "$maybe‹d <- $stage(d, t).¦d <- $stage($stage(d, t), t + 1).¦d <- in(d, t // 3, t).¦eski <- d.
             d <- $stage(d, t).
             ¦d <- uygula(‹$stage¦fonksiyon (durum d, tamsayı t -> durum) { $update d ver. }›, d, t).
             ¦eski <- $stage(d, t). $print‹adet @ d, sol @ d[$i], sağ @ eski[$i]›¦d <- katıştır(d, ‹d¦eski›, t).
             ¦saklı <- d : saklı. d <- ilki([$stage])(d, t).¦d <- $stage(d, adet @ (ilerle(d, t)) // 5 + 1).¦$update›",
        ),
        (
            "update",
            "‹$change‹‹sol¦sağ› @ d[$i]›¦$change‹‹sol¦sağ› @ d[$i]›¦sol @ d[$i] <- sağ @ d[$i].¦sağ @ d <- sol @ d.
             ¦adet @ d <- adet @ d + 1. $change‹sol @ d[adet @ d // $used + 1]›¦iz @ d <- iz @ d + t.
             ¦1 ile 3 arasındaki j için sayaç @ d[j][t // 2 + 1] <- sayaç @ d[$k][1] // 100 + j.
             ¦1 ile $used arasındaki j için $poke‹sağ @ d[j]›¦sol @ d <- işle(‹sol¦sağ› @ d, t).›",
        ),
    ],
    variants: &[&[]],
};

/// Element-wise loops and sums over numbers, whose reads and writes overlap.
const LOOPS: Plot = Plot {
    rules: &[
        ("story", "a, b, c $number[$span + ‹3¦$3›] olsun. 1 ile ‹1¦$2› arasındaki t için { $step ‹¦$step› }"),
        ("step", "$fill ‹¦¦b <- a.¦c <- b.› ‹$loop¦$loop¦$sum¦$brink› ekrana a ‹¦, b›, \"\\n\" yaz."),
        (
            "fill",
            "1 ile boyu(a) $fault‹¦- 4› arasındaki j için { a[j] <- (j * 7 + t) // 11 - 3. b[j] <- j // 5 $fraction.
             c[j] <- 9 - j. }",
        ),
        ("over", "‹1¦1¦$1¦2¦t› ile ‹$span¦boyu(a) - 3¦$span - t¦$fault‹$span¦$span + 4›› arasındaki j için"),
        ("j", "j ‹¦¦¦+ 1¦+ 2¦+ 3¦+ $1¦+ t›"),
        ("any", "‹a¦b¦c›[$j]"),
        (
            "loop",
            "$over ‹a[$j] <- $formula.¦a[$j] <- $formula.¦{ a[$j] <- $any + 1. b[$j] <- $any - c[j]. }
             ¦eğer $any { > ‹0¦a[j]› ise: a[$j] <- $any. }›",
        ),
        (
            "formula",
            "‹$any¦$any + $any¦$any - $any¦$any + ‹t¦j¦$5›¦b[$j] * ‹c[$j]¦3¦t› + $any¦-$any¦t¦a[j] + b[j] * c[t]›",
        ),
        (
            "sum",
            "‹$over $add_to‹a[‹1¦t¦$4¦$span›]›¦1 ile 3 arasındaki k için $over $add_to‹a[k]›
             ¦{ $over { $add_to‹a[$2]› eğer j { $4 ise: ‹bırak¦b <- a¦a[t] <- 0¦ekrana a[2] yaz›. } } }
             ¦{ toplam $number olsun. toplam <- 0. $over toplam <- toplam + $any. $print‹toplam› }›",
        ),
        ("add_to", "§ <- § ‹+¦-› ‹$any¦b[$j] * c[$j]¦j›."),
        // The sum in the middle is an extreme integer, or overflows.
        (
            "brink",
            "{ sabit tamsayı uç = $extreme olsun. sabit tamsayı yer = taban($span / 2) + ‹0¦1¦t› olsun.
             b[yer] <- $fault‹taban(uç / 2)¦9223372036854775807›.
             c[yer] <- $fault‹uç - taban(uç / 2)¦9223372036854775807›.
             $over ‹a[$j] <- b[j] + c[j]¦a[$j] <- b[j] + c[j]¦a[$j] <- b[j] * 2¦a[$j] <- c[j] - (-b[j])›. }",
        ),
    ],
    variants: &[
        &[("number", "tamsayı"), ("fraction", "")],
        &[("number", "tamsayı"), ("fraction", "- 2")],
        &[("number", "gerçel"), ("fraction", "* 0.1")],
    ],
};

/// The functions that a story gets if it names them. One may name only itself and those after it.
pub const HELPERS: Rules = &[
    (
        "karala",
        "(tamsayı t, tamsayı derinlik -> tamsayı) { $scratch ‹¦eğer t { 4 ise: 0 ver. }›
         $cell‹$at‹baş›› <- $new. eğer derinlik { > 0 ise: $print‹karala(t + 1, derinlik - 1)› } $print‹$cell‹$at‹baş›››
         $slice baş ver. }",
    ),
    (
        "paketle",
        "(öğe[] a, tamsayı t -> paket) { p, yedek paket olsun. no @ p <- t. ‹¦$change‹a[$i]››
         ‹içi @ p <- a.¦içi @ p <- a. $change‹içi @ p[$i]› $lives_on‹a›¦içi @ p[1] <- $new. içi @ p <- a.›
         ‹¦$when‹yedek <- p. $change‹içi @ yedek[$i]› ‹yedek ver.¦››› p ver. }",
    ),
    (
        "yanında",
        "(öğe[][] m, öğe[] r, tamsayı t -> öğe[][]) {
         ‹1 ile $used arasındaki j için m[$k][j] <- r[$used + 1 - j].¦$change‹m[$k][$i]› $show‹r›¦m[$k] <- r.
         ¦$change‹r[$i]› m[$k][$i] <- r[$i].¦$show‹r› $change‹m[$k][$i]›› m ver. }",
    ),
    ("satırdan", "(öğe[] r, öğe[][] m, tamsayı t -> öğe[]) { $change‹r[$i]› r[$i] <- m[$k][$i]. ‹r¦r¦m[$k]› ver. }"),
    ("uzat", "(yazı s, tamsayı t -> yazı) { ‹s + t¦'(' : s¦s + \" \" + $letter‹s›¦s[1] <- 'u'. s› ver. }"),
    (
        "yenile",
        "(liste l, tamsayı yer, tamsayı t -> liste) { eğer yer { 0 ise: $grown‹ilki(l)› : gerisi(l) ver. }
         ilki(l) : yenile(gerisi(l), yer - 1, t) ver. }",
    ),
    (
        "tablodan",
        "(tamsayı t -> öğe[]) { sabit öğe[$used] tablo = $table olsun. kopya öğe[$used] olsun. $when‹tablo ver.›
         kopya <- ‹tablo¦$table›. $change‹kopya[$i]› ‹¦$print‹tablo[$i]›› kopya ver. }",
    ),
    (
        "uygula",
        "(fonksiyon(durum, tamsayı -> durum) f, durum d, tamsayı t -> durum) {
         ‹f(d, t)¦f(f(d, t), t + 1)¦$print‹adet @ (f(d, t))› d› ver. }",
    ),
    (
        "in",
        "(durum d, tamsayı derinlik, tamsayı t -> durum) { eğer derinlik { 0 ise: ‹d¦ilerle(d, t)› ver. } $update
         ‹in(d, derinlik - 1, t + 1)¦d <- in(d, derinlik - 1, t). $update d¦in(in(d, derinlik - 1, t), derinlik - 1, t)
         ¦$print‹sol @ (in(d, derinlik - 1, t))[$i]› d› ver. }",
    ),
    (
        "katıştır",
        "(durum d, durum öteki, tamsayı t -> durum) { $update sağ @ d[$i] <- sol @ öteki[$i]. ‹¦$when‹öteki ver.››
         d ver. }",
    ),
    (
        "zincir",
        "(durum d, tamsayı t -> durum) { ‹d <- ilerle(d, t).
         $update d¦1 ile 2 arasındaki kez için d <- ilerle(d, t + kez). d
         ¦önce durum olsun. önce <- d. d <- ilerle(d, t). $test doğruysa önce değilse d› ver. }",
    ),
    ("ilerle", "(durum d, tamsayı t -> durum) { $update ‹¦$when‹d ver.›› ‹¦$update› d ver. }"),
    (
        "kur",
        "(tamsayı t -> durum) { d durum olsun. sol @ d <- dolu(t). sağ @ d <- ‹sol @ d¦dolu(t + 1)›. adet @ d <- t.
         sayaç @ d <- dizi tamsayı[3][2] (1, 2, 3, 4, 5, ‹6¦t›). d ver. }",
    ),
    ("dök", "(durum d) { göster(sol @ d). göster(sağ @ d). $print‹adet @ d, sayaç @ d, iz @ d› }"),
    (
        "seç",
        "(öğe[] a, öğe[] b, tamsayı t -> öğe[]) { $change‹a[$i]› ‹¦a[$i] <- b[$i].› $test doğruysa a değilse b ver. }",
    ),
    (
        "işle",
        "(öğe[] a, tamsayı t -> öğe[]) { ‹$change‹a[$i]› a¦$change‹a[$i]› a¦$maybe‹$change‹a[$i]›› a[boyu(a)] <- $new. a
         ¦b öğe[boyu(a)] olsun. ‹¦$when‹a ver.›› b <- a. $change‹b[$i]› ‹¦b[$i] <- a[$i].› $lives_on‹a› b
         ¦b öğe[boyu(a)] olsun. $when‹1 ile $used arasındaki j için b[j] <- a[$used + 1 - j]. b ver.› $poke‹a[$i]› a
         ¦b öğe[boyu(a)] olsun. eğer $test { doğruysa: b <- a. değilse: 1 ile $used arasındaki j için b[j] <- $new. } b›
         ver. }",
    ),
    (
        "takas",
        "(öğe[] a, tamsayı i, tamsayı j -> öğe[]) { ‹b öğe[boyu(a)] olsun. b <- a. b[i] <- a[j]. b[j] <- a[i]. b
         ¦b öğe[boyu(a)] olsun. b <- a. a[i] <- b[j]. $print‹i› a[j] <- b[i]. a
         ¦ara öğe olsun. ara <- a[i]. a[i] <- a[j]. a[j] <- ara. a› ver. }",
    ),
    (
        "dolu",
        "(tamsayı ilk -> öğe[]) { r öğe[$size] olsun.
         ilk ile ilk + $used - 1 arasındaki t için r[t - ilk + 1] <- $new. r ver. }",
    ),
    ("göster", "(öğe[] r) { 1 ile $used arasındaki j için $print‹r[j]› ekrana \"\\n\" yaz. }"),
];
