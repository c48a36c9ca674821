//! `tpdc test` with programs that use other files, draw, throw dice or wait.

use std::os::unix::fs::symlink;

use libtest_mimic::Trial;

use crate::keys_and_chance::{DICE, THROWS};
use crate::marking::{mark, scores};
use crate::scratch::{Outcome, Scratch};
use crate::used_files::uses;

const ANSWER: &str = "fonksiyon yanıt(-> tamsayı) { 42 ver. }\n";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        a_used_file_is_part_of_its_submission,
        a_classmate_whose_program_is_used_keeps_her_row,
        a_use_cannot_leave_the_folder_of_the_submission,
        only_libraries_among_the_cases_can_be_used,
        a_drawing_is_judged_by_its_looks,
        the_expected_picture_is_not_data,
        every_run_has_the_same_seed,
        waiting_only_moves_the_clock,
    ]
}

/// One case, which expects this output.
fn class(expected: &str) -> Scratch {
    let scratch = Scratch::with("tmp/.keep", "");
    scratch.write("testler/1.out", expected);
    scratch
}

fn program(commands: &str) -> String {
    format!("fonksiyon ana() {{ {commands} }}\nbaşla ana().\n")
}

fn user_of(path: &str) -> String {
    uses(&[path]) + &program("ekrana yanıt() yaz.")
}

fn whole_solution() -> String {
    ANSWER.to_owned() + &program("ekrana yanıt() yaz.")
}

#[track_caller]
fn assert_scores(scratch: &Scratch, expected: &[&str]) -> String {
    let outcome = mark(scratch, &[]);
    assert_eq!(scores(&outcome), expected, "{outcome:#?}");
    outcome.out
}

fn a_used_file_is_part_of_its_submission() {
    let scratch = class("42");
    scratch.write("ödevler/ali/ana.tpd", user_of("araç/k.tpd"));
    scratch.write("ödevler/ali/araç/k.tpd", ANSWER);
    scratch.write("ödevler/can/ana.tpd", user_of("k.tpd"));
    scratch.write("ödevler/can/k.tpd", ANSWER.to_owned() + &program("ekrana \"deneme\" yaz."));
    assert_scores(&scratch, &["✓ ali/ana.tpd  1/1", "✓ can/ana.tpd  1/1"]);
    assert_eq!(mark(&scratch, &["--report", "notlar.csv"]).status, Some(0));
    assert_eq!(scratch.read("notlar.csv").lines().count(), 3);

    let mut alone = scratch.tpdc_command(&["test", "ana.tpd", "--cases", "../../testler"]);
    assert_eq!(scores(&Outcome::of(alone.current_dir(scratch.path("ödevler/ali")))), ["✓ ana.tpd  1/1"]);
}

fn a_classmate_whose_program_is_used_keeps_her_row() {
    let scratch = class("42");
    scratch.write("ödevler/ali.tpd", user_of("ece.tpd"));
    scratch.write("ödevler/ece.tpd", whole_solution());
    assert_scores(&scratch, &["✓ ali.tpd  1/1", "✓ ece.tpd  1/1"]);
}

fn a_use_cannot_leave_the_folder_of_the_submission() {
    let scratch = class("42");
    scratch.write("dış/k.tpd", ANSWER);
    scratch.write("ödevler/ece/ana.tpd", whole_solution());
    let absolute = scratch.path("dış/k.tpd").display().to_string();
    let paths = ["../ece/ana.tpd", "../../dış/k.tpd", &absolute, ".bağ.tpd", ".bağ/k.tpd"];
    for (path, student) in paths.into_iter().zip(["a", "b", "c", "ç", "d"]) {
        scratch.write(&format!("ödevler/{student}/ana.tpd"), user_of(path));
    }
    // The links are hidden, so that the search for submissions passes over them.
    symlink(&absolute, scratch.path("ödevler/ç/.bağ.tpd")).unwrap();
    symlink(scratch.path("dış"), scratch.path("ödevler/d/.bağ")).unwrap();
    let refused = ["a", "b", "c", "ç", "d"].map(|student| format!("✗ {student}/ana.tpd  0/1"));
    let out = assert_scores(&scratch, &[&refused.each_ref().map(String::as_str)[..], &["✓ ece/ana.tpd  1/1"]].concat());
    assert_eq!(out.matches("[H240]").count(), 5, "{out}");
}

fn only_libraries_among_the_cases_can_be_used() {
    let scratch = class("42");
    scratch.write("testler/k.tpd", ANSWER);
    scratch.write("testler/çözüm.tpd", whole_solution());
    for (student, path) in [
        ("a", "k.tpd"),
        ("b", "../../testler/k.tpd"),
        ("c", "çözüm.tpd"),
        ("d", "../../testler/çözüm.tpd"),
        ("e", ".k.tpd"),
    ] {
        scratch.write(&format!("ödevler/{student}/ana.tpd"), user_of(path));
    }
    symlink(scratch.path("testler/çözüm.tpd"), scratch.path("ödevler/e/.k.tpd")).unwrap();
    let rows = ["✓ a/ana.tpd  1/1", "✓ b/ana.tpd  1/1", "✗ c/ana.tpd  0/1", "✗ d/ana.tpd  0/1", "✗ e/ana.tpd  0/1"];
    assert_eq!(assert_scores(&scratch, &rows).matches("[H240]").count(), 3);
}

/// Makes the picture that the case expects, as a teacher would.
fn expect_drawing(scratch: &Scratch, commands: &str) {
    scratch.write("çözüm.tpd", program(commands));
    let mut solution = scratch.tpdc_command(&["interpret", "çözüm.tpd"]);
    assert_eq!(Outcome::of(solution.env("TPD_DRAWING", "testler/1.svg")).status, Some(0));
}

fn a_drawing_is_judged_by_its_looks() {
    const SQUARE: &str = "1 ile 4 arasındaki i için { ileri(100). sola(90). }";
    let scratch = class("");
    expect_drawing(&scratch, SQUARE);
    scratch.write("ödevler/a.tpd", program("git(0, 100). git(100, 100). git(100, 50). git(100, 0). git(0, 0)."));
    scratch.write("ödevler/b.tpd", program(&SQUARE.replace('4', "3")));
    scratch.write("ödevler/c.tpd", program(&format!("renk(\"mavi\"). {SQUARE}")));
    scratch.write("ödevler/d.tpd", program(""));
    let out = assert_scores(&scratch, &["✓ a.tpd  1/1", "✗ b.tpd  0/1", "✗ c.tpd  0/1", "✗ d.tpd  0/1"]);
    assert!(out.contains("yanlış çizim: 3\n"), "{out}");
    assert_eq!(scratch.names(), ["testler", "tmp", "çözüm.tpd", "ödevler"]);
}

fn the_expected_picture_is_not_data() {
    let scratch = class("");
    expect_drawing(&scratch, "ileri(10).");
    scratch.write("testler/logo.svg", "<svg/>");
    for (student, picture) in [("a", "logo.svg"), ("b", "1.svg")] {
        let commands =
            format!("d dosya olsun. s yazı olsun. d <- aç(\"{picture}\", \"oku\"). d dosyasından s oku. ileri(10).");
        scratch.write(&format!("ödevler/{student}.tpd"), program(&commands));
    }
    assert_scores(&scratch, &["✓ a.tpd  1/1", "✗ b.tpd  0/1"]);
}

fn every_run_has_the_same_seed() {
    let scratch = class(THROWS[0]);
    scratch.write("testler/2.out", THROWS[0]);
    scratch.write("ödevler/a.tpd", DICE);
    assert_scores(&scratch, &["✓ a.tpd  2/2"]);
    scratch.write("testler/2.out", THROWS[1]);
    scratch.write("testler/3.out", THROWS[1]);
    let outcome = Outcome::of(scratch.tpdc_command(&["test", "ödevler", "--cases", "testler"]).env("TPD_SEED", "7"));
    assert_eq!(scores(&outcome), ["✗ a.tpd  2/3"]);
}

fn waiting_only_moves_the_clock() {
    let scratch = class("3600");
    scratch.write("ödevler/a.tpd", program("hız(1). ileri(1000). bekle(3600). ekrana taban(süre()) yaz."));
    scratch.write("ödevler/b.tpd", program("tuş() = \"\" oldukça bekle(1)."));
    let outcome = mark(&scratch, &["--timeout", "1"]);
    assert_eq!(scores(&outcome), ["✓ a.tpd  1/1", "✗ b.tpd  0/1"], "{outcome:#?}");
    assert!(outcome.out.contains("süre doldu"), "{}", outcome.out);
}
