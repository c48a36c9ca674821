//! `"x.tpd" dosyasını kullan.` in a program and at the prompt: what each file sees, and what runs when.

use std::fs::File;

use libtest_mimic::Trial;

use crate::explanations::codes;
use crate::scratch::{Backend, Outcome, Scratch};

const SCALING: &str = "sabit tamsayı kat = 3 olsun.
tür nokta kayıt {tamsayı x, tamsayı y} olsun.
fonksiyon katla(tamsayı n -> tamsayı) { n * kat ver. }
fonksiyon paylaştır(tamsayı n -> tamsayı) {
    bölüm(6, n) ver.
}
";

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials_on_every_backend![
        functions_types_and_constants_are_visible_in_the_whole_file,
        own_names_hide_used_ones_which_hide_the_library,
        a_name_from_two_files_is_an_error_only_where_it_is_used,
        only_the_used_files_own_names_are_visible,
        the_start_of_a_used_file_is_checked_but_not_run,
        a_file_is_loaded_once_and_before_its_users,
        paths_start_at_the_file_that_has_them,
        a_missing_file_gets_one_message,
        a_circle_is_shown,
        a_failure_names_the_file_of_each_call,
        library_functions_work_on_the_types_of_a_used_file,
    ];
    trials.extend(crate::trials![
        the_prompt_uses_files,
        the_prompt_outlasts_failures_of_used_files,
        open_arrays_grow_at_the_prompt,
    ]);
    trials
}

pub fn uses(paths: &[&str]) -> String {
    paths.iter().map(|path| format!("\"{path}\" dosyasını kullan.\n")).collect()
}

fn starting(commands: &str) -> String {
    format!("fonksiyon ana() {{ {commands} }}\nbaşla ana().\n")
}

/// Runs `main` as `ana.tpd`, beside the `others`.
fn run(backend: Backend, main: &str, others: &[(&str, &str)]) -> Outcome {
    let scratch = Scratch::with("ana.tpd", main);
    others.iter().for_each(|(name, text)| scratch.write(name, text));
    scratch.run(backend, "ana.tpd", b"")
}

#[track_caller]
fn assert_refused(outcome: &Outcome, place: &str, code: &str) {
    outcome.assert_fails(1, place);
    assert_eq!(codes(&outcome.err), [code], "{}", outcome.err);
}

fn functions_types_and_constants_are_visible_in_the_whole_file(backend: Backend) {
    let main = starting("d nokta[kat] olsun. x @ (d[3]) <- KATLA(kat). ekrana x @ (d[3]) yaz.") + &uses(&["k.tpd"]);
    assert_eq!(run(backend, &main, &[("k.tpd", SCALING)]), Outcome::printing("9"));
}

fn own_names_hide_used_ones_which_hide_the_library(backend: Backend) {
    let used = SCALING.to_owned() + "fonksiyon ters(tamsayı n -> tamsayı) { 0 - n ver. }";
    let main = uses(&["k.tpd"]) + "sabit tamsayı kat = 10 olsun.\n" + &starting("ekrana [kat, katla(2), ters(4)] yaz.");
    assert_eq!(run(backend, &main, &[("k.tpd", &used)]), Outcome::printing("[10, 6, -4]"));
}

fn a_name_from_two_files_is_an_error_only_where_it_is_used(backend: Backend) {
    let others = [("k.tpd", SCALING), ("m.tpd", "sabit tamsayı kat = 5 olsun. sabit tamsayı ek = kat + 1 olsun.")];
    let run = |rest: &str| run(backend, &(uses(&["k.tpd", "m.tpd"]) + rest), &others);
    assert_eq!(run(&starting("ekrana katla(ek) yaz.")), Outcome::printing("18"));
    assert_eq!(run(&format!("sabit tamsayı kat = 7 olsun.\n{}", starting("ekrana kat yaz."))), Outcome::printing("7"));
    assert_refused(&run(&starting("ekrana kat yaz.")), "ana.tpd:3:26", "H243");
}

fn only_the_used_files_own_names_are_visible(backend: Backend) {
    let main = uses(&["m.tpd"]) + &starting("ekrana katla(1) yaz.");
    assert_refused(&run(backend, &main, &[("m.tpd", &uses(&["k.tpd"])), ("k.tpd", SCALING)]), "ana.tpd:2:26", "H244");

    let main = uses(&["m.tpd"]) + "sabit tamsayı gizli = 1 olsun.\n" + &starting("ekrana f() yaz.");
    run(backend, &main, &[("m.tpd", "fonksiyon f(-> tamsayı) {\ngizli ver. }")]).assert_fails(1, "m.tpd:2:1");
}

fn the_start_of_a_used_file_is_checked_but_not_run(backend: Backend) {
    let main = uses(&["k.tpd"]) + &starting("ekrana katla(1) yaz.");
    let run = |start: &str| run(backend, &main, &[("k.tpd", &format!("{SCALING}{start}"))]);
    assert_eq!(run(&starting("ekrana \"deneme\" yaz.")), Outcome::printing("3"));
    assert_refused(&run("başla katla(bilinmeyen)."), "k.tpd:7:13", "H201");
}

fn a_file_is_loaded_once_and_before_its_users(backend: Backend) {
    let base = "fonksiyon söyle(yazı s, tamsayı n -> tamsayı) { ekrana s, \" \" yaz. n ver. }
        sabit tamsayı kök = söyle(\"alt\", 1) olsun.";
    let side = |name, path| uses(&[path]) + &format!("sabit tamsayı {name} = söyle(\"{name}\", kök + 1) olsun.");
    let main = "sabit tamsayı üst = söyle(\"üst\", doğu + batı) olsun.\n".to_owned()
        + &uses(&["doğu.tpd", "batı.tpd", "alt.tpd", "doğu.tpd"])
        + &starting("ekrana üst yaz.");
    let others = [("alt.tpd", base), ("doğu.tpd", &side("doğu", "alt.tpd")), ("batı.tpd", &side("batı", "./alt.tpd"))];
    assert_eq!(run(backend, &main, &others), Outcome::printing("alt doğu batı üst 4"));
}

fn paths_start_at_the_file_that_has_them(backend: Backend) {
    let scratch = Scratch::with("iş/k.tpd", SCALING);
    scratch.write("iş/araç/k.tpd", "sabit tamsayı ek = 4 olsun.");
    scratch.write("iş/araç/m.tpd", uses(&["k.tpd", "../k.tpd"]) + "sabit tamsayı sonuç = katla(ek) olsun.");
    for path in ["araç/m.tpd", r"araç\m.tpd", r"araç\\m.tpd"] {
        scratch.write("iş/ana.tpd", uses(&[path]) + &starting("ekrana sonuç yaz."));
        assert_eq!(scratch.run(backend, "iş/ana.tpd", b""), Outcome::printing("12"), "{path}");
    }
}

fn a_missing_file_gets_one_message(backend: Backend) {
    let main = uses(&["yok.tpd"]) + &starting("p nokta olsun. ekrana katla(kat) yaz.");
    assert_refused(&run(backend, &main, &[]), "ana.tpd:1:1", "H240");
    assert_refused(&run(backend, &main, &[("yok.tpd/içinde", "")]), "ana.tpd:1:1", "H240");
}

fn a_circle_is_shown(backend: Backend) {
    let main = uses(&["a.tpd"]) + &starting("");
    let outcome = run(backend, &main, &[("a.tpd", &uses(&["b.tpd"])), ("b.tpd", &uses(&["a.tpd"]))]);
    assert_refused(&outcome, "b.tpd:1:1", "H242");
    outcome.assert_fails(1, "a.tpd → b.tpd → a.tpd");
    assert_refused(&run(backend, &main, &[("a.tpd", &uses(&["ana.tpd"]))]), "ana.tpd → a.tpd → ana.tpd", "H242");
    assert_refused(&run(backend, &(uses(&["ana.tpd"]) + &starting("")), &[]), "ana.tpd → ana.tpd", "H242");
}

fn a_failure_names_the_file_of_each_call(backend: Backend) {
    let middle = uses(&["../k.tpd"]) + "fonksiyon ara(-> tamsayı) {\npaylaştır(0) ver. }";
    let main = uses(&["alt/m.tpd"]) + &starting("ekrana ara() yaz.");
    let outcome = run(backend, &main, &[("k.tpd", SCALING), ("alt/m.tpd", &middle)]);
    for words in ["k.tpd:5:5", "5 |     bölüm(6, n) ver.", "alt/m.tpd:3:1, `ara`", "ana.tpd:2:26, `ana`"] {
        outcome.assert_fails(3, words);
    }
    let main = uses(&["k.tpd"]) + &starting("ekrana pay yaz.");
    let used = format!("{SCALING}sabit tamsayı pay = paylaştır(0) olsun.");
    run(backend, &main, &[("k.tpd", &used)]).assert_fails(3, "k.tpd:7:21");
}

fn library_functions_work_on_the_types_of_a_used_file(backend: Backend) {
    let used = format!("{SCALING}fonksiyon önce(nokta a, nokta b -> doğruluk) {{ x @ a < x @ b ver. }}");
    let main = uses(&["k.tpd"])
        + &starting(
            "d nokta[] olsun. p nokta olsun. y @ p <- 0.
            1 ile 3 arasındaki i için { x @ p <- 10 - i. d <- sona_ekle(d, p). }
            d <- sırala(d, önce). ekrana x @ (d[1]), x @ (d[3]) yaz.",
        );
    assert_eq!(run(backend, &main, &[("k.tpd", &used)]), Outcome::printing("79"));
}

#[track_caller]
fn assert_session(entries: &str, out: &str, messages: &[&str]) -> String {
    let scratch = Scratch::with("k.tpd", SCALING);
    scratch.write("bozuk.tpd", "sabit tamsayı b = bilinmeyen olsun.");
    scratch.write("duran.tpd", uses(&["k.tpd"]) + "sabit tamsayı pay = paylaştır(0) olsun.");
    scratch.write("girdi", entries);
    let outcome = Outcome::of(scratch.tpdc_command(&["repl"]).stdin(File::open(scratch.path("girdi")).unwrap()));
    assert_eq!((outcome.status, &*outcome.out, &*codes(&outcome.err)), (Some(0), out, messages), "{}", outcome.err);
    outcome.err
}

fn the_prompt_uses_files() {
    let entries = "\"k.tpd\" dosyasını kullan
        p nokta olsun
        x @ p <- katla(2)
        \"k.tpd\" dosyasını kullan
        katla(x @ p)
        sabit tamsayı kat = 10 olsun
        [kat, katla(1)]";
    assert_session(entries, "18\n[10, 3]\n", &[]);
}

fn the_prompt_outlasts_failures_of_used_files() {
    let entries = uses(&["yok.tpd", "bozuk.tpd", "duran.tpd"]) + "pay\n" + &uses(&["k.tpd"]) + "paylaştır(0)\nkatla(2)";
    let err = assert_session(&entries, "6\n", &["H240", "H201", "H403", "H420", "H403"]);
    assert!(err.contains("bozuk.tpd:1:19") && err.contains("k.tpd:5:5"), "{err}");
}

fn open_arrays_grow_at_the_prompt() {
    let entries = "d tamsayı[] olsun\nd\nd <- sona_ekle(d, 4)\nd <- sona_ekle(d, 1)\nsırala(d)\nd[3]\nd
        d <- dolu_dizi(3, 0)\nuzunluk(d)";
    assert_session(entries, "()\n(1, 4)\n(4, 1)\n3\n", &["H410"]);
}
