//! TPL programs of several files: what each file sees, the order in which they run, and declaration files.

use libtest_mimic::Trial;

use crate::explanations::codes;
use crate::scratch::{Backend, Outcome, Scratch};

const DECLARATIONS: &str = "san s.\n(2) hatar.\n<: harpl at :>adam tipi.\n( adam a )salam hiç_zat.\n";
const MAIN: &str = r#"#b1
#@"umumy.bashy"
adam a.
a / at <- "Maral".
(a)salam.
((harpl)(@s + hatar 1), "=s")chap_et.
"#;
const LIBRARY: &str = r#"#@"umumy.bashy"
@san s <- 40.
@(2)san hatar.
<: harpl at :>adam tipi.
( adam kim )salam hiç_zat -> ("Salam, ", kim / at, " ")chap_et. ===.
san a <- 2.
@hatar 1 <- a.
("library ")chap_et.
"#;

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials_on_every_backend![other_files_run_before_the_entry, failure_names_its_file];
    trials.extend(crate::trials![
        globals_of_an_earlier_file_need_no_declaration,
        locals_stay_in_their_file,
        declarations_need_a_matching_definition,
        program_has_one_entry,
        declaration_file_alone_is_checked_but_not_run,
        declaration_file_holds_only_declarations,
        two_paths_to_one_file_load_it_once,
    ]);
    trials
}

pub fn project() -> Scratch {
    let scratch = Scratch::with("kod/umumy.bashy", DECLARATIONS);
    scratch.write("kod/main.tepl", MAIN);
    scratch.write("kod/library.tepl", LIBRARY);
    scratch
}

fn run(scratch: &Scratch, backend: Backend, files: &[&str]) -> Outcome {
    let outcome = scratch.tpdc(&[backend.arguments(), files].concat());
    if !matches!(backend, Backend::Compiled | Backend::Unoptimised) {
        return outcome;
    }
    assert_eq!(outcome, Outcome::printing(""));
    Outcome::of(&mut scratch.command("./program"))
}

#[track_caller]
fn assert_refused(scratch: &Scratch, files: &[&str], place: &str, expected: &[&str]) {
    let outcome = scratch.tpdc(&[&["check"], files].concat());
    outcome.assert_fails(1, place);
    assert_eq!(codes(&outcome.err), expected, "{}", outcome.err);
}

fn other_files_run_before_the_entry(backend: Backend) {
    let scratch = project();
    scratch.write("first.tepl", "(\"first \")chap_et.");
    let outcome = run(&scratch, backend, &["first.tepl", "kod/main.tepl", "kod/library.tepl"]);
    assert_eq!(outcome, Outcome::printing("first library Salam, Maral 42\n"));
}

fn failure_names_its_file(backend: Backend) {
    let scratch = Scratch::with("a.tepl", "(san n)ters san ->\n1 : n yza.\n===.");
    scratch.write("b.tepl", "#b1\n\n(0)ters.");
    let outcome = run(&scratch, backend, &["a.tepl", "b.tepl"]);
    outcome.assert_fails(3, "a.tepl:2:1");
    outcome.assert_fails(3, "b.tepl:3");
}

fn globals_of_an_earlier_file_need_no_declaration() {
    let scratch = Scratch::with("a.tepl", "@harpl t <- \"a\".");
    scratch.write("b.tepl", "#b1\n(@t)chap_et.");
    assert_eq!(scratch.tpdc(&["run", "a.tepl", "b.tepl"]), Outcome::printing("a"));
    assert_refused(&scratch, &["b.tepl", "a.tepl"], "b.tepl:2:3", &["H711"]);
}

fn locals_stay_in_their_file() {
    let scratch = Scratch::with("a.tepl", "san s.");
    scratch.write("b.tepl", "#b1\ns <- 1.");
    assert_refused(&scratch, &["a.tepl", "b.tepl"], "b.tepl:2:1", &["H716"]);
}

fn declarations_need_a_matching_definition() {
    let scratch = project();
    assert_refused(&scratch, &["kod/main.tepl"], "main.tepl:5:4", &["H714"; 3]);
    scratch.write("kod/library.tepl", LIBRARY.replace("@(2)", "@(3)").replace("harpl at", "harpl at, san ýaş"));
    assert_refused(&scratch, &["kod/main.tepl", "kod/library.tepl"], "library.tepl:3:9", &["H713"; 2]);
}

fn program_has_one_entry() {
    let scratch = project();
    scratch.write("other.tepl", "#b1");
    assert_refused(&scratch, &["kod/library.tepl"], "library.tepl:1:1", &["H704"]);
    assert_refused(&scratch, &["kod/library.tepl", "kod/main.tepl", "other.tepl"], "other.tepl:1:1", &["H705"]);
}

fn declaration_file_alone_is_checked_but_not_run() {
    let scratch = project();
    assert_eq!(scratch.tpdc(&["check", "kod/umumy.bashy"]), Outcome::printing(""));
    scratch.tpdc(&["run", "kod/umumy.bashy"]).assert_fails(2, "H919");
}

fn declaration_file_holds_only_declarations() {
    let scratch = Scratch::with("a.bashy", "#b1\nsan s <- 1.\n(\"a\")chap_et.\n()f hiç_zat -> ===.\n");
    scratch.write("a.tepl", "#b1\n#@\"a.bashy\"\n");
    assert_refused(&scratch, &["a.tepl"], "a.bashy:4:1", &["H707"; 4]);
}

fn two_paths_to_one_file_load_it_once() {
    let scratch = Scratch::with("kod/a.bashy", "san s <- 1.\n");
    assert!(scratch.command("ln").args(["-s", "kod", "link"]).status().unwrap().success());
    let paths = ["kod/a.bashy", "./kod/../kod/a.bashy", "link/a.bashy"];
    scratch.write("a.tepl", format!("#b1\n{}", paths.map(|path| format!("#@\"{path}\"\n")).concat()));
    assert_refused(&scratch, &["a.tepl"], "kod/a.bashy:1:1", &["H707"]);
}
