//! What the manual page says beyond the grammar.

use tpd_base::message::Bilingual;

/// The date at the foot of the page.
pub const REVISED: &str = "2026-12-24";

pub const SUMMARY: Bilingual = [
    "Türkçe söz dizimli TPD programlama dilinin derleyicisi",
    "compiler for TPD, a programming language with Turkish syntax",
];

pub const DESCRIPTION: &[Bilingual] = &[
    [
        "TPD, programlamaya yeni başlayan lise öğrencileri için tasarlanmış bir dildir; komutları Türkçe cümleler gibi \
        okunur. `tpdc` bu dilde yazdığın programı makine koduna çevirir. Programın derlenirken ya da çalışırken bir \
        hata çıkarsa yerini gösterir ve nasıl düzeltebileceğini söyler.",
        "TPD is a language for high-school students who are new to programming; its commands read as Turkish \
        sentences. `tpdc` turns a program in it into machine code. If a mistake shows while the program is compiled \
        or while it runs, tpdc points at the place and says how to mend it.",
    ],
    [
        "Başlamanın en kolay yolu, tarayıcıda bir düzenleyici açan `tpdc ide` komutudur. Hazır bir programı \
        `tpdc run` çalıştırır.",
        "The easiest way to begin is `tpdc ide`, which opens an editor in the browser. `tpdc run` runs a program that \
        is already written.",
    ],
    [
        "Dört kardeş dil de derlenir. Dili dosyanın uzantısı belirler: `.tup` TÜPDİL, `.tepl` TPL, `.volcan` VoLCAN, \
        `.irce` IRCE demektir. Öteki dosyalar TPD sayılır; bu dilin uzantısı `.tpd` olarak yazılır.",
        "Four sister languages compile too. A file's extension names its language: `.tup` is TÜPDİL, `.tepl` is TPL, \
        `.volcan` is VoLCAN and `.irce` is IRCE. Any other file is TPD, whose own extension is `.tpd`.",
    ],
];

pub const OPTIONS: &[Bilingual] = &[
    [
        "Bir komut yazmazsan `tpdc`, kaynak dosya da tpdc de olmadan çalışabilen bir dosya üretir. Yalnızca bu iş için \
    bir C derleyicisi gerekir. Aşağıdakilerden `--lang` ile `--help` her komutla kullanılabilir.",
        "Without a command, `tpdc` makes an executable that needs neither the source nor tpdc. Only this needs a C \
    compiler. Of the following, `--lang` and `--help` go with every command.",
    ],
    [
        "Üretilen dosya, iletilerinde satırları gösterebilmek için kaynak kodun tamamını, yorumlarla birlikte içinde \
        taşır. `--hide-source` bunu önler; yazı sabitleri ile fonksiyon, alan ve dosya adları yine dosyada kalır.",
        "The executable holds its whole source, comments included, so that its messages can show lines. \
        `--hide-source` prevents that; string literals and the names of functions, fields and files remain.",
    ],
    [
        "`--emit runtime` kaynak dosya istemez; `--emit obj` çıktısının bağlanacağı `libtpd_runtime.a` kitaplığını \
        yazar. İkisini şu komut bağlar: `cc program.o libtpd_runtime.a -lm -o program`",
        "`--emit runtime` needs no source, and writes `libtpd_runtime.a`, the library for the product of \
        `--emit obj`. This links the two: `cc program.o libtpd_runtime.a -lm -o program`",
    ],
];

pub const STATUSES: &[(&str, Bilingual)] = &[
    ("0", ["İş tamamlandı; uyarı verilmiş olabilir.", "Success, with or without warnings."]),
    (
        "1",
        [
            "Program derlenemedi ya da çıktı yazılamadı; `fmt --check` düzenlenecek bir dosya, `test` tam puan \
            alamayan bir ödev buldu.",
            "The program does not compile or the output cannot be written; `fmt --check` found a file to tidy, or \
            `test` a submission without full marks.",
        ],
    ),
    (
        "2",
        [
            "Komut satırı yanlış ya da adı verilen dosya okunamıyor.",
            "The command line is wrong, or names a file that cannot be read.",
        ],
    ),
    ("3", ["Program çalışırken bir hata oldu.", "The program ended in a run-time error."]),
    ("70", ["Derleyicinin kendisinde bir hata var.", "tpdc itself is at fault."]),
    ("130", ["`test`, Ctrl+C ya da `kill` ile durduruldu.", "`test` was stopped with Ctrl+C or `kill`."]),
];

pub const ENVIRONMENT: &[(&str, Bilingual)] = &[
    (
        "TPD_LANG",
        [
            "`--lang` yazılmadığında iletilerin dili: `tr` (varsayılan) ya da `en`. Derlenmiş programlar da buna uyar.",
            "The language of messages when `--lang` is not given: `tr` (the default) or `en`. Executables honour it too.",
        ],
    ),
    (
        "TPD_MEMORY_MB",
        [
            "Çalışan bir programın değerlerine ayrılan bellek, MiB olarak. Varsayılanı, bilgisayarın belleğinin \
            yarısıdır (`test` için 256); en çok 32 GiB olabilir.",
            "The mebibytes that a running program's values may take, up to 32 GiB. The default is half of the \
            machine's memory, or 256 under `test`.",
        ],
    ),
    (
        "TPD_SEED",
        [
            "Rastgele sayıları sabitleyen bir tamsayı; programın başındaki `tohumla` gibidir. `test` için varsayılanı 1.",
            "An integer that fixes the random numbers, as `tohumla` does at the start. Under `test` the default is 1.",
        ],
    ),
    (
        "TPD_DRAWING",
        [
            "Çizimin kaydedileceği SVG dosyası. Varsayılanı, çalışma klasöründe programın adını taşıyan `.svg` \
            dosyasıdır.",
            "The SVG file that a drawing is saved as. The default is the program's name with `.svg`, in the working \
            folder.",
        ],
    ),
    (
        "IRCE_MAP",
        [
            "IRCE dilindeki harita fonksiyonlarının kullandığı GeoJSON dosyası.",
            "The GeoJSON file from which the map functions of IRCE answer.",
        ],
    ),
    (
        "CC",
        [
            "Çalıştırılabilir dosyayı bağlayan C derleyicisi. Verilmezse sırayla `cc`, `gcc` ve `clang` aranır.",
            "The C compiler that links an executable. The default is the first of `cc`, `gcc` and `clang` that exists.",
        ],
    ),
    (
        "BROWSER",
        [
            "`tpdc ide` komutunun açtığı tarayıcı. Verilmezse masaüstünün tarayıcısı kullanılır.",
            "The browser that `tpdc ide` opens. The default is the desktop's choice.",
        ],
    ),
    (
        "XDG_STATE_HOME",
        [
            "Geliştirme ortamının anahtarı ile `tpdc repl` geçmişi, bu klasörün altındaki `tpdc` klasöründe saklanır. \
            Varsayılanı: `~/.local/state`",
            "The IDE's token and the history of `tpdc repl` are kept in the folder `tpdc` under this one. The \
            default is `~/.local/state`.",
        ],
    ),
    (
        "TPD_IDE_PAGE",
        [
            "Geliştirme ortamının sayfası yerine dosyaları sunulacak klasör; sayfayı geliştirenler içindir.",
            "A folder whose files replace the IDE's page, for those who work on it.",
        ],
    ),
    ("NO_COLOR", ["İletilerin renklerini kapatır.", "Turns off the colour of messages."]),
];

/// A command line, and what it does.
pub const EXAMPLES: &[(Bilingual, Bilingual)] = &[
    (
        ["tpdc ide ödevler", "tpdc ide homework"],
        ["Bu klasördeki programları tarayıcıda açar.", "Opens the programs of that folder in the browser."],
    ),
    (
        ["echo 'başla 6 * 7.' > ilk.tpd && tpdc run ilk.tpd", "echo 'başla 6 * 7.' > first.tpd && tpdc run first.tpd"],
        ["Tek satırlık bir program yazıp çalıştırır; ekranda 42 görünür.", "Writes and runs a program that prints 42."],
    ),
    (
        ["tpdc ilk.tpd -o ilk && ./ilk", "tpdc first.tpd -o first && ./first"],
        ["Çalıştırılabilir bir dosya üretir ve onu çalıştırır.", "Makes an executable, and runs it."],
    ),
    (
        ["tpdc explain H403", "tpdc explain H403 --lang en"],
        [
            "Bu kodu taşıyan hatayı, yanlış bir program ve onun doğrusuyla açıklar.",
            "Explains the error with that code, with a wrong and a corrected program.",
        ],
    ),
    (
        [
            "tpdc test ödevler --cases testler --report puanlar.csv",
            "tpdc test homework --cases cases --report marks.csv",
        ],
        [
            "Bir sınıfın ödevlerini puanlar ve puanları bir tabloya yazar.",
            "Marks a class's submissions, and writes the marks to a spreadsheet.",
        ],
    ),
    (
        ["source <(tpdc completions bash)", "source <(tpdc completions bash)"],
        ["Açık olan bash kabuğunda Tab ile tamamlamayı başlatır.", "Turns on Tab completion in the running bash."],
    ),
];

pub const AUTHORS: &[Bilingual] = &[
    [
        "TPD dilini Sercan Tutar, 2004 yılında Orta Doğu Teknik Üniversitesinde yazdığı tezde tasarladı.",
        "Sercan Tutar designed TPD in his 2004 thesis at Middle East Technical University.",
    ],
    [
        "VoLCAN dilini Alper Şahıstan, E. Batuhan Kaynak ve Deniz Sipahioğlu; IRCE dilini Hacettepe Üniversitesinde \
        Deniz Ece Aktaş, İrem Dereli ve Ece Omurtay tasarladı. TÜPDİL, CMPE150 dersinin öğretmenlerince 2024 güz \
        dönemindeki bir ödev için tanımlandı. TPL (Testable Programming Language) kendi yazarlarının eseridir; tpdc \
        onların kılavuzunu izler.",
        "Alper Şahıstan, E. Batuhan Kaynak and Deniz Sipahioğlu designed VoLCAN. Deniz Ece Aktaş, İrem Dereli and Ece \
        Omurtay designed IRCE at Hacettepe University. The teachers of the course CMPE150 defined TÜPDİL for a \
        homework of autumn 2024. TPL, the Testable Programming Language, is the work of its own authors, whose manual \
        tpdc follows.",
    ],
    [
        "tpdc bu dillerin bağımsız bir gerçekleştirimidir ve MIT lisansıyla dağıtılır.",
        "tpdc is an independent implementation of these languages, under the MIT licence.",
    ],
];

pub const SEE_ALSO: &[Bilingual] = &[[
    "Debian paketi, Türkçe kursu ve dillerin İngilizce başvuru belgelerini `/usr/share/doc/tpdc/docs` klasörüne, \
    örnek programları `/usr/share/doc/tpdc/examples` klasörüne kurar.",
    "The Debian package puts the references of the languages and a course in Turkish in `/usr/share/doc/tpdc/docs`, \
    and example programs in `/usr/share/doc/tpdc/examples`.",
]];
