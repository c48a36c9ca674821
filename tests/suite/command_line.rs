//! The command line: what it makes and where, what it refuses, and the source files that it takes.

use std::fs;
use std::os::unix::fs::{FileTypeExt, symlink};

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};

const GREETING: &str = "! Bir selam\nbaşla \"Günaydın, Çağrı\".\n";
const GREETED: &str = "Günaydın, Çağrı\n";
const FAILING: &str = "fonksiyon böl(tamsayı n -> gerçel) { 1 / n ver. }\nbaşla böl(0).\n";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        executable_is_named_after_the_source_and_stands_alone,
        run_interpret_and_check_leave_no_files,
        listings_are_printed_unless_a_file_is_named,
        object_file_is_named_after_the_source,
        executable_for_this_cpu_runs,
        help_and_version_are_printed,
        wrong_command_lines_are_explained,
        language_follows_the_option_and_then_the_environment,
        files_that_hold_no_program_are_explained,
        source_is_read_however_it_was_saved,
        output_never_overwrites_a_source,
        failed_build_leaves_the_output_as_it_was,
        output_goes_through_links_and_into_pipes,
        missing_linker_is_explained_and_run_needs_none,
        open_files_are_flushed_also_after_an_error,
    ]
}

fn greeting() -> Scratch {
    Scratch::with("selam.tpd", GREETING)
}

#[track_caller]
fn assert_greets(scratch: &Scratch, executable: &str) {
    assert_eq!(Outcome::of(&mut scratch.command(executable)), Outcome::printing(GREETED));
}

fn executable_is_named_after_the_source_and_stands_alone() {
    let scratch = Scratch::with("Masaüstü/Ödev 1/ilk ödev.tpd", GREETING);
    assert_eq!(scratch.tpdc(&["Masaüstü/Ödev 1/ilk ödev.tpd"]), Outcome::printing(""));
    fs::remove_dir_all(scratch.path("Masaüstü")).unwrap();
    assert_eq!(scratch.names(), ["ilk ödev"]);
    assert_greets(&scratch, "./ilk ödev");
}

fn run_interpret_and_check_leave_no_files() {
    let scratch = greeting();
    for (arguments, out) in
        [(&["run"][..], GREETED), (&["run", "-O0"], GREETED), (&["interpret"], GREETED), (&["check"], "")]
    {
        assert_eq!(Outcome::of(scratch.tpdc_command(arguments).arg("selam.tpd")), Outcome::printing(out));
    }
    assert_eq!(scratch.names(), ["selam.tpd"]);
    scratch.write("selam.tpd", "başla yok.");
    scratch.tpdc(&["check", "selam.tpd"]).assert_fails(1, "selam.tpd:1:7");
}

fn listings_are_printed_unless_a_file_is_named() {
    let scratch = Scratch::with("kat.tpd", "fonksiyon kat(tamsayı n -> tamsayı) { n * 12345 ver. }\nbaşla kat(2).");
    for form in ["ir", "clif", "asm"] {
        let listing = scratch.tpdc(&["kat.tpd", "-O0", "--emit", form]);
        assert!(listing.status == Some(0) && (listing.out.contains("12345") || listing.out.contains("0x3039")));
        assert_eq!(scratch.tpdc(&["kat.tpd", "-O0", "--emit", form, "-o", form]), Outcome::printing(""));
        assert_eq!(scratch.read(form), listing.out);
    }
    assert_eq!(scratch.names(), ["asm", "clif", "ir", "kat.tpd"]);
}

fn object_file_is_named_after_the_source() {
    let scratch = greeting();
    assert_eq!(scratch.tpdc(&["selam.tpd", "--emit", "obj"]), Outcome::printing(""));
    assert!(fs::read(scratch.path("selam.o")).unwrap().starts_with(b"\x7FELF"));
}

fn executable_for_this_cpu_runs() {
    let scratch = greeting();
    assert_eq!(scratch.tpdc(&["selam.tpd", "--cpu", "native"]), Outcome::printing(""));
    assert_greets(&scratch, "./selam");
}

fn help_and_version_are_printed() {
    let scratch = greeting();
    for (arguments, words) in [
        (&["--help"][..], "Kullanım:"),
        (&["run", "-h"], "tpdc run [SEÇENEKLER] <DOSYA>"),
        (&["--help", "--lang", "en"], "Usage:"),
        (&["--version"], env!("CARGO_PKG_VERSION")),
    ] {
        let outcome = scratch.tpdc(arguments);
        assert!(outcome.status == Some(0) && outcome.out.contains(words), "{outcome:#?}");
    }
    scratch.tpdc(&[]).assert_fails(2, "Kullanım:");
}

fn wrong_command_lines_are_explained() {
    let scratch = greeting();
    scratch.write("klasör/boş", "");
    for (line, code) in [
        ("run", "H901"),
        ("-O0", "H901"),
        ("-o test", "H901"),
        ("check", "`tpdc check ödev.tpd`"),
        ("completions", "H950"),
        ("completions ", "H950"),
        ("--lang tr test", "`tpdc test` komutundan sonra `<ÖDEV>`"),
        ("completions tcsh", "H951"),
        ("run selam.tpd fazla.tpd", "H902"),
        ("check selam.tpd -o selam", "H902"),
        ("selam.tpd --emti ir", "H903"),
        ("rnu selam.tpd", "H903"),
        ("selam.tpd -o", "H904"),
        ("selam.tpd --emit java", "H905"),
        ("selam.tpd --lang de", "H905"),
        ("-o selam run selam.tpd", "H906"),
        ("selam.tpd run", "H906"),
        ("yok.tpd", "H910"),
        ("run selam", "H911"),
        ("klasör", "H912"),
        ("selam.tpd -o klasör", "H921"),
    ] {
        scratch.tpdc(&line.split(' ').collect::<Vec<_>>()).assert_fails(2, code);
    }
}

fn language_follows_the_option_and_then_the_environment() {
    let scratch = Scratch::with("a.tpd", FAILING);
    let with_environment = |arguments, language| Outcome::of(scratch.tpdc_command(arguments).env("TPD_LANG", language));
    scratch.tpdc(&["--lang=en", "run", "yok.tpd"]).assert_fails(2, "could not find");
    with_environment(&["run", "yok.tpd"], "en").assert_fails(2, "could not find");

    let (turkish, english) =
        (scratch.tpdc(&["interpret", "a.tpd"]), scratch.tpdc(&["interpret", "a.tpd", "--lang", "en"]));
    assert_ne!(turkish, english);
    assert_eq!(scratch.tpdc(&["run", "a.tpd", "--lang", "en"]), english);
    assert_eq!(with_environment(&["run", "a.tpd", "--lang", "tr"], "en"), turkish);
    assert_eq!(scratch.tpdc(&["a.tpd"]), Outcome::printing(""));
    assert_eq!(Outcome::of(&mut scratch.command("./a")), turkish);
    assert_eq!(Outcome::of(scratch.command("./a").env("TPD_LANG", "en")), english);
}

fn files_that_hold_no_program_are_explained() {
    for (contents, code) in [
        (&vec![b' '; (16 << 20) + 1][..], "H914"),
        (b"PK\x03\x04\x14\0\x06\0[Content_Types].xml", "H915"),
        (b"%PDF-1.7\n", "H915"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0", "H916"),
    ] {
        Scratch::with("ödev.tpd", contents).tpdc(&["check", "ödev.tpd"]).assert_fails(1, code);
    }
}

fn source_is_read_however_it_was_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{GREETING}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(GREETING, u16::to_le_bytes),
        b"ba\xFEla \"G\xFCnayd\xFDn, \xC7a\xF0r\xFD\".".to_vec(),
        GREETING.replace('\n', "\r\n").into_bytes(),
        GREETING.replace('\n', "\r").into_bytes(),
        GREETING.replace('ş', "s\u{327}").replace('ü', "u\u{308}").into_bytes(),
        GREETING.replace("başla ", "\u{200B}BAŞLA\u{A0}").into_bytes(),
    ] {
        let outcome = Scratch::with("selam.tpd", &bytes).tpdc(&["interpret", "selam.tpd"]);
        assert_eq!(outcome, Outcome::printing(GREETED), "{}", bytes.escape_ascii());
    }
}

fn output_never_overwrites_a_source() {
    let scratch = greeting();
    scratch.write("öteki.tpd", FAILING);
    symlink("selam.tpd", scratch.path("bağ")).unwrap();
    symlink("öteki.tpd", scratch.path("öteki_bağ")).unwrap();
    fs::hard_link(scratch.path("selam.tpd"), scratch.path("ikiz")).unwrap();
    for output in ["selam.tpd", "./selam.tpd", "öteki.tpd", "YENİ.TPD", "bağ", "öteki_bağ", "ikiz"] {
        scratch.tpdc(&["selam.tpd", "-o", output]).assert_fails(2, "H920");
    }
    scratch.tpdc(&["ikiz"]).assert_fails(2, "H920");
    assert_eq!(
        [scratch.read("selam.tpd"), scratch.read("ikiz"), scratch.read("öteki.tpd")],
        [GREETING, GREETING, FAILING]
    );
}

fn failed_build_leaves_the_output_as_it_was() {
    let scratch = greeting();
    scratch.write("bozuk.tpd", "başla yok.");
    scratch.write("selam", "eski");
    scratch.tpdc(&["bozuk.tpd", "-o", "selam"]).assert_fails(1, "bozuk.tpd:1:7");
    Outcome::of(scratch.tpdc_command(&["selam.tpd"]).env("CC", "cc --no-such-option")).assert_fails(1, "H931");
    scratch.tpdc(&["selam.tpd", "-o", "yok/selam"]).assert_fails(1, "H922");
    assert_eq!(scratch.read("selam"), "eski");
    assert_eq!(scratch.names(), ["bozuk.tpd", "selam", "selam.tpd"]);

    assert_eq!(scratch.tpdc(&["selam.tpd"]), Outcome::printing(""));
    assert_greets(&scratch, "./selam");
}

fn output_goes_through_links_and_into_pipes() {
    let scratch = greeting();
    scratch.write("hedef", "eski");
    symlink("hedef", scratch.path("bağ")).unwrap();
    assert_eq!(scratch.tpdc(&["selam.tpd", "-o", "bağ"]), Outcome::printing(""));
    assert_greets(&scratch, "./hedef");
    symlink("yeni", scratch.path("boş_bağ")).unwrap();
    assert_eq!(scratch.tpdc(&["selam.tpd", "-o", "boş_bağ"]), Outcome::printing(""));
    assert!(scratch.path("boş_bağ").is_symlink());
    assert_greets(&scratch, "./yeni");

    // A pipe stands in for /dev/null, which a failure of this test would otherwise replace.
    assert_eq!(Outcome::of(scratch.command("mkfifo").arg("boru")), Outcome::printing(""));
    let pipe = scratch.path("boru");
    let reader = std::thread::spawn(|| fs::read(pipe).unwrap());
    assert_eq!(scratch.tpdc(&["selam.tpd", "-o", "boru"]), Outcome::printing(""));
    assert!(fs::metadata(scratch.path("boru")).unwrap().file_type().is_fifo());
    assert!(reader.join().unwrap().starts_with(b"\x7FELF"));
}

fn missing_linker_is_explained_and_run_needs_none() {
    let scratch = greeting();
    let without_tools =
        |arguments| Outcome::of(scratch.tpdc_command(arguments).env("PATH", scratch.path("boş")).env_remove("CC"));
    let build = without_tools(&["selam.tpd"]);
    build.assert_fails(1, "apt install gcc");
    build.assert_fails(1, "tpdc run");
    assert_eq!(without_tools(&["run", "selam.tpd"]), Outcome::printing(GREETED));
}

fn open_files_are_flushed_also_after_an_error() {
    for backend in Backend::ALL {
        for (result, status) in [("[1]", 0), ("gerisi(l)", 3)] {
            let body = format!("aç(\"not.txt\", \"w\") dosyasına \"şimdi\" yaz. {result} ver.");
            let scratch = Scratch::with("a.tpd", format!("fonksiyon f(liste l -> liste) {{ {body} }} başla f([])."));
            assert_eq!(scratch.run(backend, "a.tpd", b"").status, Some(status));
            assert_eq!(scratch.read("not.txt"), "şimdi");
        }
    }
}
