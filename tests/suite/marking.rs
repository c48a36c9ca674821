//! `tpdc test`: verdicts, limits, the search for submissions, and the report.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;

use libtest_mimic::Trial;

use crate::scratch::{Outcome, Scratch, repository};
use crate::terminal::{pseudo_terminal, read_until, send};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        a_class_is_marked_and_reported,
        the_status_is_zero_only_if_all_pass,
        the_class_in_the_manual_shows_each_kind_of_failure,
        all_five_languages_are_marked,
        cases_may_be_saved_in_any_form,
        runaway_programs_cost_only_their_own_marks,
        files_outside_the_run_are_out_of_reach,
        each_run_has_fresh_data_files,
        the_model_solution_is_not_data,
        submissions_are_found_as_students_hand_them_in,
        names_from_an_old_archive_are_readable,
        a_tpl_program_may_have_several_files,
        the_report_keeps_names_as_text,
        no_student_is_missing_from_the_report,
        a_failure_comes_with_its_warnings,
        slips_in_the_command_line_are_named,
        the_report_replaces_nothing_precious,
        wrong_timeouts_are_refused,
        interrupting_leaves_nothing_behind,
        being_told_to_end_leaves_nothing_behind,
    ]
}

/// A program that reads `a` and `b`, and then does `rest`.
fn program(rest: &str) -> String {
    format!("fonksiyon ana() {{\n    a, b tamsayı olsun. klavyeden a, b oku.\n    {rest}\n}}\nbaşla ana().\n")
}

const SUM: &str = "ekrana a + b yaz.";

/// Cases in `testler` that ask for the sum, and these submissions in `ödevler`.
fn class(submissions: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::with("tmp/.keep", "");
    for (name, input, output) in [("1", "2 2", "4"), ("2", "5 0", "5"), ("10", "-1 3", "2")] {
        scratch.write(&format!("testler/{name}.in"), input);
        scratch.write(&format!("testler/{name}.out"), output);
    }
    submissions.iter().for_each(|(name, rest)| scratch.write(&format!("ödevler/{name}"), program(rest)));
    scratch
}

/// Also checks that the runs leave nothing behind.
pub fn mark(scratch: &Scratch, more: &[&str]) -> Outcome {
    let mut command = scratch.tpdc_command(&["test", "ödevler", "--cases", "testler"]);
    let outcome = Outcome::of(command.args(more).env("TMPDIR", scratch.path("tmp")));
    assert_eq!(fs::read_dir(scratch.path("tmp")).unwrap().count(), 1);
    outcome
}

/// The line of each submission.
pub fn scores(outcome: &Outcome) -> Vec<&str> {
    outcome.out.lines().filter(|line| line.starts_with(['✓', '✗'])).collect()
}

fn a_class_is_marked_and_reported() {
    let scratch = class(&[
        ("zeynep.tpd", SUM),
        ("çağrı.tpd", "ekrana a * b yaz."),
        ("can.tpd", "ekrana taban(a / b) + 3 yaz."),
        ("deniz.tpd", "ekrana toplam yaz."),
        ("İpek.tpd", "ekrana sonuç yaz."),
    ]);
    for language in ["tr", "en"] {
        let outcome = mark(&scratch, &["--report", "notlar.csv", "--lang", language]);
        assert_eq!((outcome.status, &*outcome.err), (Some(1), ""));
        let report = scratch.read("notlar.csv");
        assert!(report.starts_with('\u{feff}') && report.matches("\r\n").count() == 6, "{report:?}");
        insta::with_settings!({snapshot_path => "../marking", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(language, format!("{}--- notlar.csv\n{}", outcome.out, &report[3..]));
        });
    }
}

fn the_status_is_zero_only_if_all_pass() {
    let scratch = class(&[("a.tpd", SUM), ("b.tpd", "ekrana a + b, \" \\t\\r\\n\\n\" yaz.")]);
    assert_eq!(mark(&scratch, &[]).status, Some(0));
    scratch.write("geç.tpd", program("ekrana a + b yaz. a <- taban(a / b)."));
    let outcome = mark(&scratch, &["geç.tpd", "ödevler/a.tpd"]);
    assert_eq!(scores(&outcome), ["✓ ödevler/a.tpd  3/3", "✓ ödevler/b.tpd  3/3", "✗ geç.tpd  2/3"]);
    assert_eq!(outcome.status, Some(1));
}

fn the_class_in_the_manual_shows_each_kind_of_failure() {
    let mut command = class(&[]).tpdc_command(&["test", "odevler", "--cases", "testler"]);
    let out = Outcome::of(command.current_dir(repository().join("docs/marking"))).out;
    assert!(out.contains(": 1/4\n  derlenmedi: 1\n  yanlış çıktı: 1\n  çalışırken hata: 1\n"), "{out}");
}

fn all_five_languages_are_marked() {
    for example in ["karne.tpd", "tupdil/fis.tup", "tpl/salam.tepl", "volcan/toplayici.volcan", "irce/yolculuk.irce"] {
        let (source, case) = (repository().join("examples").join(example), repository().join("tests/examples"));
        let scratch = Scratch::with("map.geojson", fs::read(repository().join("examples/irce/map.geojson")).unwrap());
        for half in ["in", "out"] {
            let text = fs::read(case.join(example).with_extension(half)).unwrap_or_default();
            scratch.write(&format!("testler/1.{half}"), text);
        }
        let outcome = scratch.tpdc(&["test", source.to_str().unwrap(), "--cases", "testler"]);
        assert!(outcome.status == Some(0) && outcome.out.contains("  1/1"), "{example}: {outcome:#?}");
    }
}

fn cases_may_be_saved_in_any_form() {
    let scratch = class(&[("a.tpd", "ekrana \"çığ\\n\", a + b yaz.")]);
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    scratch.write("testler/1.in", utf16("\u{feff}2\r\n2\r\n"));
    scratch.write("testler/1.out", utf16("\u{feff}çığ \r\n4\r\n\r\n"));
    scratch.write("testler/2.out", encoding_rs::WINDOWS_1254.encode("çığ\r5").0);
    fs::remove_file(scratch.path("testler/10.out")).unwrap();
    scratch.write("testler/10.OUT", "\u{feff}c\u{327}ıg\u{306}\n2");
    scratch.write("testler/._1.out", "\0\0");
    assert_eq!(scores(&mark(&scratch, &[])), ["✓ a.tpd  3/3"]);
}

fn runaway_programs_cost_only_their_own_marks() {
    let fill = "d dosya olsun. d <- aç(\"x\", \"yaz\"). s yazı olsun. s <- \"0123456789\".
        1 ile 12 arasındaki i için s <- s + s. a =/ 99 oldukça d dosyasına s yaz.";
    for (rest, timeout, words) in [
        ("b = 0 oldukça { }", "0,5", "2: süre doldu (0,5 saniye)"),
        ("b = 0 oldukça ekrana \"hiç durmadan yazılan bir satır\\n\" yaz.", "60", "2: çok fazla çıktı"),
        ("b = 0 oldukça { d tamsayı[a * 10000000] olsun. d[a] <- 1. b <- d[a * a] - 1. }", "60", "[H433]"),
        (
            "fonksiyon f(tamsayı n -> tamsayı) { n = 2 doğruysa 0 değilse f(n + 1) + 1 ver. } b <- b + f(2 + (b = 0 doğruysa 1 değilse 0)).",
            "60",
            "[H432]",
        ),
        (&format!("b = 0 oldukça {{ {fill} }}"), "60", "[H520]"),
    ] {
        let scratch = class(&[("a.tpd", &format!("{rest} {SUM}")), ("b.tpd", SUM)]);
        let outcome = mark(&scratch, &["--timeout", timeout]);
        assert!(scores(&outcome) == ["✗ a.tpd  2/3", "✓ b.tpd  3/3"] && outcome.out.contains(words), "{outcome:#?}");
    }
}

fn files_outside_the_run_are_out_of_reach() {
    let scratch = class(&[]);
    let precious = scratch.path("testler/1.out").display().to_string();
    let paths = [&precious, "../../../testler/1.out", "./x/../../../../testler/1.out", "../run/x", ".."];
    let attempts: Vec<_> =
        paths.iter().flat_map(|path| ["oku", "yaz", "ekle", "r+"].map(|mode| (path, mode))).collect();
    for (number, (path, mode)) in attempts.iter().enumerate() {
        scratch.write(&format!("ödevler/{number}.tpd"), program(&format!("kapat(aç(\"{path}\", \"{mode}\")). {SUM}")));
    }
    let outcome = mark(&scratch, &[]);
    assert_eq!(outcome.out.matches("hata[H516]").count(), attempts.len(), "{}", outcome.out);
    assert_eq!(scratch.read("testler/1.out"), "4");
}

fn each_run_has_fresh_data_files() {
    let rest = "d dosya olsun. d <- aç(\"./ek.txt\", \"oku\"). ek tamsayı olsun. d dosyasından ek oku.
        aç(\"ek.txt\", \"yaz\") dosyasına 99 yaz. ekrana a + b + ek yaz.";
    let scratch = class(&[("a.tpd", rest), ("b.tpd", rest), ("meraklı.tpd", "kapat(aç(\"1.out\", \"oku\")).")]);
    scratch.write("asıl.txt", "0");
    symlink(scratch.path("asıl.txt"), scratch.path("testler/ek.txt")).unwrap();
    scratch.write("testler/10/ek.txt", "100");
    scratch.write("testler/10.out", "102");
    let outcome = mark(&scratch, &[]);
    assert_eq!(scores(&outcome), ["✓ a.tpd  3/3", "✓ b.tpd  3/3", "✗ meraklı.tpd  0/3"]);
    assert!(outcome.out.contains("H511") && scratch.read("asıl.txt") == "0", "{outcome:#?}");
}

fn the_model_solution_is_not_data() {
    for name in ["çözüm.tpd", "çözüm.tpd.txt"] {
        let scratch = class(&[("a.tpd", &format!("kapat(aç(\"{name}\", \"oku\")). {SUM}"))]);
        scratch.write(&format!("testler/{name}"), program(SUM));
        let out = mark(&scratch, &[]).out;
        assert!(out.contains("H511"), "{out}");
    }
}

fn submissions_are_found_as_students_hand_them_in() {
    let names = ["9-A/Ali Öz/ödev.TPD", "9-A/ece.tpd.txt", "__MACOSX/ece.tpd", ".gizli.tpd", "nur.docx", "\x1b[2J.tpd"];
    let scratch = class(&names.map(|name| (name, SUM)));
    scratch.write("ödevler/word.tpd", b"PK\x03\x04");
    scratch.write("ödevler/boş.tpd", "");
    symlink(scratch.path("ödevler"), scratch.path("ödevler/9-A/döngü")).unwrap();
    let outcome = mark(&scratch, &[]);
    let found = ["✓ \\u{1b}[2J.tpd  3/3", "✓ 9-A/Ali Öz/ödev.TPD  3/3", "✓ 9-A/ece.tpd.txt  3/3"];
    assert_eq!(scores(&outcome), [&found[..], &["✗ boş.tpd  0/3", "✗ word.tpd  0/3"]].concat());
    assert!(outcome.out.contains("ödevler:\n  nur.docx\n\n") && outcome.out.contains("H915"), "{}", outcome.out);

    let scratch = class(&[("a.tpd", SUM)]);
    scratch.write("testler/çözüm.tpd", program(SUM));
    assert_eq!(scores(&scratch.tpdc(&["test", ".", "--cases", "testler/"])), ["✓ ödevler/a.tpd  3/3"]);
    assert_eq!(scores(&scratch.tpdc(&["test", "testler", "--cases", "testler"])), ["✓ çözüm.tpd  3/3"]);
}

fn names_from_an_old_archive_are_readable() {
    let scratch = class(&[("a.tpd", SUM)]);
    let name = encoding_rs::WINDOWS_1254.encode("çağrı.tpd").0;
    fs::write(scratch.path("ödevler").join(OsStr::from_bytes(&name)), b"PK\x03\x04").unwrap();
    let out = mark(&scratch, &[]).out;
    assert!(out.contains("✗ çağrı.tpd") && out.contains("`ödevler/çağrı.tpd`"), "{out}");
}

fn a_tpl_program_may_have_several_files() {
    let scratch = crate::several_files::project();
    scratch.write("testler/1.out", scratch.tpdc(&["run", "kod/main.tepl", "kod/library.tepl"]).out);
    assert_eq!(scores(&scratch.tpdc(&["test", ".", "--cases", "testler"])), ["✓ kod/main.tepl  1/1"]);
    scratch.write("kod/other.tepl", "#b1\n");
    assert_eq!(scores(&scratch.tpdc(&["test", ".", "--cases", "testler"])).len(), 3);
}

fn no_student_is_missing_from_the_report() {
    let names = ["Burak.txt", "Deniz", "Ece/ödev.tpd", "Ece/ek.pdf", "Fatma/ödev.docx", "Gül/.keep", "Sena.zip"];
    let scratch = class(&names.map(|name| (name, SUM)));
    scratch.write("ödevler/liste.txt", "Burak\nDeniz");
    let in_dos = OsStr::from_bytes(b"Bar\x8d\x9f \x80\x8dnar.tpd");
    fs::write(scratch.path("ödevler").join(in_dos), program(SUM)).unwrap();
    fs::rename(scratch.path("testler/1.in"), scratch.path("testler/1.in.txt")).unwrap();
    fs::rename(scratch.path("testler/2.out"), scratch.path("testler/2.out.txt")).unwrap();
    for _ in 0..2 {
        let outcome = mark(&scratch, &["--report", "notlar"]);
        assert!(outcome.status == Some(0) && outcome.out.contains("  liste.txt\n"), "{outcome:#?}");
    }
    let report = scratch.read("notlar").replace('"', "");
    let rows: Vec<_> = report.lines().skip(1).map(|row| row.split(';').take(3).collect::<Vec<_>>().join(" ")).collect();
    let marked = ["Barış Çınar.tpd 3 3", "Burak.txt 3 3", "Deniz 3 3", "Ece/ödev.tpd 3 3"];
    assert_eq!(rows, [&marked[..], &["Fatma  ", "Gül  ", "Sena.zip  "]].concat());
}

fn a_failure_comes_with_its_warnings() {
    let outcome = mark(&class(&[("a.tpd", "a = a + b. ekrana a yaz."), ("b.tpd", &format!("a = b. {SUM}"))]), &[]);
    assert_eq!(outcome.out.matches("uyarı[U102]: ödevler/").count(), 1, "{}", outcome.out);
    assert!(outcome.out.contains("\n  U102  2  "), "{}", outcome.out);
}

fn slips_in_the_command_line_are_named() {
    let scratch = class(&[("a.tpd", SUM)]);
    scratch.tpdc(&["test", "ödevler", "-cases", "testler"]).assert_fails(2, "`--cases` yazmak");
    scratch.tpdc(&["test", "--cases", "testler"]).assert_fails(2, "H950");
    mark(&scratch, &["--report"]).assert_fails(2, "`tpdc test --help`");
    scratch.write("notlar.txt", "önemli");
    mark(&scratch, &["--report", "notlar.txt"]).assert_fails(2, "H946");
    assert!(scratch.tpdc(&["test", "--help"]).out.contains("<ÖDEV> --cases <KLASÖR>"));
}

fn the_report_keeps_names_as_text() {
    let scratch = class(&["=1+1.tpd", "@a;\"b\".tpd", "iki\nsatır.tpd"].map(|name| (name, SUM)));
    assert_eq!(mark(&scratch, &["--report", "notlar.csv"]).status, Some(0));
    let report = scratch.read("notlar.csv");
    let names: Vec<_> = report.lines().skip(1).map(|row| row.split_once(";3;3;100;").unwrap().0).collect();
    assert_eq!(names, [r#""'=1+1.tpd""#, r#""'@a;""b"".tpd""#, r#""iki\nsatır.tpd""#]);
}

fn the_report_replaces_nothing_precious() {
    let scratch = class(&[("a.tpd", SUM), ("b.tpd.txt", SUM)]);
    symlink(scratch.path("testler/1.out"), scratch.path("bağ.csv")).unwrap();
    for report in ["ödevler/a.tpd", "ödevler/b.tpd.txt", "testler/1.out", "bağ.csv", "testler", "yok/n.csv", "n.XLSX"]
    {
        mark(&scratch, &["--report", report]).assert_fails(2, "H946");
    }
    assert_eq!(scores(&mark(&scratch, &[])), ["✓ a.tpd  3/3", "✓ b.tpd.txt  3/3"]);
}

fn wrong_timeouts_are_refused() {
    let scratch = class(&[("a.tpd", SUM)]);
    for timeout in ["0", "-1", "nan", "inf", "1e30", "iki"] {
        mark(&scratch, &["--timeout", timeout]).assert_fails(2, "H945");
    }
}

fn interrupting_leaves_nothing_behind() {
    assert_stops_cleanly(libc::SIGINT);
}

fn being_told_to_end_leaves_nothing_behind() {
    assert_stops_cleanly(libc::SIGTERM);
}

fn assert_stops_cleanly(signal: libc::c_int) {
    let scratch = class(&[]);
    (0..200).for_each(|number| scratch.write(&format!("ödevler/{number}.tpd"), program("a =/ 99 oldukça { }")));
    scratch.write("notlar.csv", "eski");
    let (mut person, terminal) = pseudo_terminal();
    let mut command = scratch.tpdc_command(&["test", "ödevler", "--cases", "testler", "--report", "notlar.csv"]);
    command.args(["--timeout", "0.2"]).env("TMPDIR", scratch.path("tmp")).env("TERM", "xterm").stderr(terminal);
    let mut child = command.spawn().unwrap();
    assert!(read_until(&mut person, " 1/600").contains("Testler çalışıyor"));
    send(&child, signal);
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!((scratch.read("notlar.csv"), fs::read_dir(scratch.path("tmp")).unwrap().count()), ("eski".into(), 1));
}
