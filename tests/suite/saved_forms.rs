//! Programs, data files and keyboard input give the clean result in every form in which people save and type them.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;

use libtest_mimic::Trial;
use unicode_normalization::UnicodeNormalization;

use crate::scratch::{Backend, Outcome, Scratch, repository};

/// Copies names and marks from a file, and then from the keyboard, to the screen.
const REGISTER: &str = r#"
fonksiyon aktar(dosya defter) {
    ad yazı olsun. şube karakter olsun. numara tamsayı olsun. ortalama gerçel olsun.
    defter bitmedi oldukça {
        defter dosyasından ad, şube, numara, ortalama oku.
        ekrana [ad, boyu(ad), şube, numara, ortalama], '\n' yaz.
    }
}
fonksiyon ana() {
    ad yazı olsun. fark tamsayı olsun.
    aktar(aç("Ödev 1/sınıf.txt", "oku")).
    klavyeden fark, ad oku.
    ekrana [fark, ad] yaz.
}
başla ana().
"#;
const REGISTER_FILE: (&str, &str) = ("Ödev 1/sınıf.txt", "İpek Çağlı\nÇ 87 92,5\nIşıl Öğüt\nŞ 112 70\n");
const REGISTER_TYPED: &str = "-3 \nGülşah\n";
const REGISTER_SHOWN: &str =
    "[\"İpek Çağlı\", 10, 'Ç', 87, 92.5]\n[\"Işıl Öğüt\", 9, 'Ş', 112, 70.0]\n[-3, \"Gülşah\"]";

const EXAMPLES: &[&str] = &["karne", "listeler", "palindrom", "sayi_tahmini", "sicaklik_dosyasi", "sinif_listesi"];

/// Gives the bytes of a text in one form.
type Save = fn(&str) -> Vec<u8>;

/// The forms of programs and data alike.
const ENCODINGS: &[(&str, Save)] = &[
    ("byte_order_mark", |text| marked(text).into()),
    ("utf16_le", |text| utf16(&marked(text), u16::to_le_bytes)),
    ("utf16_be", |text| utf16(&marked(text), u16::to_be_bytes)),
    ("utf16_le_unmarked", |text| utf16(text, u16::to_le_bytes)),
    ("utf16_be_unmarked", |text| utf16(text, u16::to_be_bytes)),
    ("windows_1254", windows_1254),
    ("crlf", |text| text.replace('\n', "\r\n").into()),
    ("cr", |text| text.replace('\n', "\r").into()),
    ("decomposed", |text| decomposed(text).into()),
    ("no_final_newline", |text| text.trim_end().into()),
    ("ctrl_z", |text| format!("{text}\x1A").into()),
    ("ctrl_z_on_the_last_line", |text| windows_1254(&format!("{}\x1A", text.trim_end()))),
];

/// The forms that leave what a program prints alone: how the program is saved, and how its data is.
const TYPINGS: &[(&str, Save, Save)] = &[
    ("pasted", |text| pasted(text).into(), |text| pasted_numbers(text).replace('-', "−").into()),
    (
        "pasted_into_windows_1254",
        |text| windows_1254(&pasted(&turkish_capitals(text))),
        |text| windows_1254(&pasted_numbers(text)),
    ),
    ("turkish_capitals", |text| turkish_capitals(text).into(), |text| text.into()),
    ("english_capitals", |text| capitals(text, str::to_uppercase).into(), |text| text.into()),
];

pub fn trials() -> Vec<Trial> {
    let forms = ENCODINGS.iter().map(|&(name, save)| (name, save, save)).chain(TYPINGS.iter().copied());
    let forms = forms.enumerate().map(|(turn, (name, program, data))| {
        crate::trial(format!("saved_forms::{name}"), move || check_form(program, data, turn))
    });
    forms.chain(crate::trials_on_every_backend![names_are_found_however_they_are_stored, locale_is_ignored]).collect()
}

fn check_form(save_program: Save, save_data: Save, turn: usize) {
    let scratch = Scratch::with("a.tpd", save_program(REGISTER));
    scratch.write(REGISTER_FILE.0, save_data(REGISTER_FILE.1));
    for backend in Backend::ALL {
        let outcome = scratch.run(backend, "a.tpd", &save_data(REGISTER_TYPED));
        assert_eq!(outcome, Outcome::printing(REGISTER_SHOWN), "{}", backend.name());
    }
    // The examples take the back ends in turn, which keeps the number of builds down.
    for (example, backend) in EXAMPLES.iter().zip(Backend::ALL.into_iter().cycle().skip(turn)) {
        let read = |path: String| fs::read_to_string(repository().join(path));
        scratch.write("a.tpd", save_program(&read(format!("examples/{example}.tpd")).unwrap()));
        let typed = save_data(&read(format!("tests/examples/{example}.in")).unwrap_or_default());
        let shown = read(format!("tests/examples/{example}.out")).unwrap();
        assert_eq!(scratch.run(backend, "a.tpd", &typed), Outcome::printing(&shown), "{example}, {}", backend.name());
    }
}

fn names_are_found_however_they_are_stored(backend: Backend) {
    let source = "Masaüstü/Ödev 1/sınıf listesi.tpd";
    let stores: [Save; 3] = [|name| name.into(), |name| decomposed(name).into(), windows_1254];
    for store in stores {
        let scratch = Scratch::with("boş", "");
        for (name, contents) in [(source, REGISTER), REGISTER_FILE] {
            let path = scratch.path("").join(OsStr::from_bytes(&store(name)));
            fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, contents)).unwrap();
        }
        assert_eq!(scratch.run(backend, source, REGISTER_TYPED.as_bytes()), Outcome::printing(REGISTER_SHOWN));
    }
    let scratch = Scratch::with(source, "başla yok.");
    scratch.run(backend, &decomposed(source), b"").assert_fails(1, &format!("{source}:1:7"));
}

fn locale_is_ignored(backend: Backend) {
    let scratch = Scratch::with("ölçü.tpd", r#"BAŞLA [2.5, 1234567, "çay" < "dağ", 'ı' < 'i']."#);
    let words = scratch.prepare(backend, "ölçü.tpd");
    for locale in ["", "C", "tr_TR.UTF-8", "tr_TR.ISO-8859-9", "de_DE@euro"] {
        let mut command = scratch.command("env");
        let outcome = Outcome::of(command.arg(format!("LC_ALL={locale}")).arg(format!("LANG={locale}")).args(&words));
        assert_eq!(outcome, Outcome::printing("[2.5, 1234567, doğru, doğru]\n"), "{locale}");
    }
}

fn marked(text: &str) -> String {
    format!("\u{FEFF}{text}")
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1254(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1254.encode(text).0.into()
}

fn decomposed(text: &str) -> String {
    text.nfd().collect()
}

fn pasted(program: &str) -> String {
    rewrite(
        program,
        |code| code.replace(' ', "\u{A0}").replace('-', "–"),
        |quote, inside| if quote == '"' { format!("“{inside}”") } else { format!("‘{inside}’") },
    )
}

/// Puts no-break spaces into the lines that hold numbers.
fn pasted_numbers(data: &str) -> String {
    let has_digit = |line: &str| line.contains(|character: char| character.is_ascii_digit());
    data.split_inclusive('\n').map(|line| line.replace(' ', if has_digit(line) { "\u{A0}" } else { " " })).collect()
}

fn turkish_capitals(program: &str) -> String {
    capitals(program, |code| code.replace('i', "İ").to_uppercase())
}

/// Leaves the literals as they are, except the modes of files.
fn capitals(program: &str, upper_case: fn(&str) -> String) -> String {
    let program = rewrite(program, upper_case, |quote, inside| format!("{quote}{inside}{quote}"));
    program.replace("\"oku\"", "\"OKU\"").replace("\"yaz\"", "\"YAZ\"")
}

/// Rewrites the literals of a program in one way, and the rest in another. No literal may hold its own quote.
fn rewrite(mut program: &str, code: fn(&str) -> String, literal: fn(char, &str) -> String) -> String {
    let mut rewritten = String::new();
    while let Some(start) = program.find(['"', '\'', '!']) {
        let opening = char::from(program.as_bytes()[start]);
        let (inside, rest) = program[start + 1..].split_once(if opening == '!' { '\n' } else { opening }).unwrap();
        rewritten += &code(&program[..start]);
        rewritten += &if opening == '!' { code(&format!("!{inside}\n")) } else { literal(opening, inside) };
        program = rest;
    }
    rewritten + &code(program)
}
