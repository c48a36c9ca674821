//! Runs the wrong and the corrected program of every explanation, and keeps a snapshot of the wrong one's message.

#[path = "../../src/explain/entry.rs"]
mod entry;

use std::path::Path;
use std::sync::LazyLock;
use std::{env, fs};

use libtest_mimic::Trial;

use self::entry::{Entry, Example};
use crate::scratch::{Outcome, Scratch, repository};

/// No program is known to make the compiler itself fail.
const WITHOUT_EXAMPLE: &str = "H999";

pub fn entries() -> impl Iterator<Item = Result<Entry<'static>, String>> {
    static TEXTS: LazyLock<Vec<String>> = LazyLock::new(|| {
        let paths = fs::read_dir(repository().join("src/explain/texts")).unwrap().map(|file| file.unwrap().path());
        let texts = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
        texts.map(|path| fs::read_to_string(path).unwrap()).collect()
    });
    TEXTS.iter().flat_map(|text| entry::parse(text))
}

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![
        explanation_shows_the_text_and_both_programs,
        every_code_is_listed_on_a_line,
        unknown_codes_are_answered,
        no_snapshot_outlives_its_code,
    ];
    trials.extend(entries().map(|entry| match entry {
        Ok(entry) => crate::trial(format!("explain/{}", entry.code), move || check(&entry)),
        Err(fault) => crate::trial(format!("explain/{fault}"), || panic!("the entry is malformed")),
    }));
    trials
}

fn check(entry: &Entry) {
    assert!(entry.text.iter().all(|text| !text.is_empty()) && entry.text[0] != entry.text[1]);
    if entry.code == WITHOUT_EXAMPLE {
        return;
    }
    let wrong = entry.wrong.as_ref().expect("the entry needs a wrong program");
    let right = entry.right.as_ref().expect("the entry needs a corrected program");
    let corrected = run(right, "tr");
    let is_quiet = corrected.err.lines().all(|line| line.starts_with("Çizim `"));
    assert!(corrected.status == Some(0) && is_quiet, "the corrected program: {corrected:#?}");

    let mut snapshot = wrong.text.to_owned();
    if !wrong.input.is_empty() {
        snapshot += &format!("--- input\n{}", wrong.input);
    }
    for language in ["tr", "en"] {
        let outcome = run(wrong, language);
        let mut found = codes(&outcome.err);
        // The compiler sees a missing result coming, so that error does not come without its warning.
        found.retain(|&code| ![("H430", "U123"), ("H754", "U702")].contains(&(entry.code, code)));
        assert_eq!(found, [entry.code], "the wrong program:\n{}", outcome.err);
        let goes_on = entry.code.starts_with('U') || wrong.text.contains("tpdc repl");
        assert_eq!(outcome.status == Some(0), goes_on, "{outcome:#?}");
        snapshot += &format!("--- {language}\n{}", outcome.err);
    }
    insta::with_settings!({snapshot_path => "../messages", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(entry.code, snapshot);
    });
}

/// The code of each message in `text`.
pub fn codes(text: &str) -> Vec<&str> {
    let headings = text.lines().filter_map(|line| line.trim_start().split_once("]: ")?.0.split_once('['));
    headings.filter(|(word, _)| ["hata", "uyarı", "error", "warning"].contains(word)).map(|(_, code)| code).collect()
}

/// A program must do the same in the interpreter and in compiled code.
fn run(example: &Example, language: &str) -> Outcome {
    let name = format!("örnek.{}", example.extension);
    let run_with = |program: &str, argument: &str| {
        let scratch = Scratch::with(&name, example.text);
        scratch.write(".input", example.input);
        let compiler_folder = Path::new(env!("CARGO_BIN_EXE_tpdc")).parent().unwrap();
        let mut command = scratch.command(program);
        command.env("PATH", format!("{}:{}", compiler_folder.display(), env::var("PATH").unwrap()));
        command.env("TPD_LANG", language).stdin(fs::File::open(scratch.path(".input")).unwrap());
        Outcome::of(command.args([argument, &name]))
    };
    if example.is_shell() {
        return run_with("sh", "-e");
    }
    let interpreted = run_with("tpdc", "interpret");
    assert_eq!(run_with("tpdc", "run"), interpreted);
    interpreted
}

fn tpdc(arguments: &[&str]) -> Outcome {
    Scratch::with("boş", "").tpdc(arguments)
}

fn explanation_shows_the_text_and_both_programs() {
    let entry = entries().flatten().find(|entry| entry.code == "H501").unwrap();
    let (wrong, right) = (entry.wrong.unwrap(), entry.right.unwrap());
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for (language, text) in ["tr", "en"].into_iter().zip(entry.text) {
        let page = tpdc(&["explain", "H501", "--lang", language]);
        for part in [&text, wrong.text, wrong.input, right.text] {
            assert!(words(&page.out).contains(&words(part)), "{part}: {page:#?}");
        }
        for written in ["h501", "hata[H501]:"] {
            assert_eq!(tpdc(&["explain", written, "--lang", language]), Outcome::printing(&page.out));
        }
    }
}

fn every_code_is_listed_on_a_line() {
    let mut codes: Vec<_> = entries().flatten().map(|entry| entry.code).collect();
    codes.sort_unstable();
    for language in ["tr", "en"] {
        let list = tpdc(&["explain", "--lang", language]).out;
        let lines = list.lines().take_while(|line| !line.is_empty());
        assert_eq!(lines.map(|line| line.split_once("  ").unwrap().0).collect::<Vec<_>>(), codes);
    }
}

fn unknown_codes_are_answered() {
    for (written, words) in [("501", "explain H501"), ("h5o1", "explain H501"), ("H000", "H907"), ("", "H907")] {
        tpdc(&["explain", written]).assert_fails(2, words);
    }
}

fn no_snapshot_outlives_its_code() {
    let codes: Vec<_> = entries().flatten().map(|entry| entry.code).collect();
    for file in fs::read_dir(repository().join("tests/messages")).unwrap() {
        let name = file.unwrap().file_name().into_string().unwrap();
        assert!(codes.iter().any(|code| name.starts_with(code)), "tests/messages/{name}");
    }
}
