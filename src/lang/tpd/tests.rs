//! Tests of recovery from mistakes of syntax, of their fixes, and of the limits.

use std::fs;
use std::path::Path;

use tpd_base::message::{Language, present};
use tpd_base::source::SourceFile;

use super::lexer::tokens;
use super::parser::parse;
use super::token::Token;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};

/// The programs in a folder of the repository, in order.
fn programs(folder: &str) -> Vec<SourceFile> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "tpd"));
    paths.sort();
    let name = |path: &Path| path.file_name().unwrap().to_str().unwrap().to_owned();
    paths.iter().map(|path| SourceFile { name: name(path), text: fs::read_to_string(path).unwrap() }).collect()
}

fn errors(text: &str) -> Vec<Diagnostic> {
    let checked = crate::lang::check(&[SourceFile { name: "a.tpd".to_owned(), text: text.to_owned() }]);
    let mut errors: Vec<_> = checked.diagnostics.into_iter().filter(Diagnostic::is_error).collect();
    errors.sort_by_key(|error| error.span.start);
    errors
}

fn codes(text: &str) -> Vec<&'static str> {
    parse(text, 0).diagnostics.iter().map(Diagnostic::code).collect()
}

fn fixed(text: &str, diagnostic: &Diagnostic) -> String {
    let (mut text, mut edits) = (text.to_owned(), diagnostic.fix.clone());
    edits.sort_by_key(|edit| edit.span.start);
    edits.iter().rev().for_each(|edit| text.replace_range(edit.span.range(), &edit.replacement));
    text
}

#[test]
fn every_mistake_of_a_beginner_gets_one_message() {
    for file in programs("tests/mistakes") {
        let show = |error: &Diagnostic| {
            present(&error.report(Language::Turkish), std::slice::from_ref(&file), Language::Turkish, false)
        };
        let messages: Vec<_> = errors(&file.text).iter().map(show).collect();
        let mut mended = file.text.clone();
        for _ in 0..MOST_MISTAKES {
            let Some(error) = errors(&mended).into_iter().find(|error| !error.fix.is_empty()) else { break };
            mended = fixed(&mended, &error);
        }
        let snapshot = format!("{}\n{}\n── after the fixes ──\n{mended}", file.text, messages.join("\n"));
        insta::with_settings!({snapshot_path => "../../../tests/mistakes", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(file.name.trim_end_matches(".tpd"), snapshot);
        });
    }
}

#[test]
fn each_fix_removes_its_message_and_brings_no_other() {
    for SourceFile { name, text } in programs("tests/mistakes") {
        let before = parse(&text, 0).diagnostics;
        for error in before.iter().filter(|error| !error.fix.is_empty()) {
            let mended = fixed(&text, error);
            let after = codes(&mended);
            let left = after.iter().filter(|&&code| code == error.code()).count();
            let found = before.iter().filter(|other| other.code() == error.code()).count();
            assert!(left < found && after.len() < before.len(), "{name}: {error:?}\n{mended}\n{after:?}");
        }
    }
}

#[test]
fn deleting_one_token_rarely_gives_several_messages() {
    let (mut tried, mut noisy) = (0, Vec::new());
    for SourceFile { name, text } in programs("examples") {
        for lexeme in tokens(&text) {
            let mut faulty = text.clone();
            faulty.replace_range(lexeme.span.range(), " ");
            let mut codes: Vec<_> = errors(&faulty).iter().map(Diagnostic::code).collect();
            // Without the name in its definition, the uses of a name are rightly unknown.
            codes.retain(|code| lexeme.token != Token::Name || !["H201", "H202"].contains(code));
            tried += 1;
            if codes.len() > 1 {
                let line = faulty[..lexeme.span.start as usize].matches('\n').count();
                noisy.push(format!(
                    "{name} `{}` {codes:?} {}",
                    &text[lexeme.span.range()],
                    faulty.lines().nth(line).unwrap()
                ));
            }
        }
    }
    println!("{} of {tried}:\n{}", noisy.len(), noisy.join("\n"));
    assert!(noisy.len() * 50 < tried);
}

#[test]
fn any_jumble_of_tokens_is_reported_in_place() {
    let texts: Vec<_> = programs("tests/mistakes").into_iter().map(|file| file.text).collect();
    let words: Vec<_> = texts.iter().flat_map(|text| text.split_inclusive([' ', '(', ')', '.', '\n'])).collect();
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        usize::try_from(state >> 33).unwrap() % bound
    };
    for _ in 0..1_000 {
        let runs = (0..1 + below(8)).flat_map(|_| words.iter().skip(below(words.len())).take(1 + below(8)));
        let text: String = runs.copied().collect();
        let found = std::panic::catch_unwind(|| errors(&text)).unwrap_or_else(|_| panic!("{text}"));
        for error in found {
            let mut spans = error.fix.iter().map(|edit| edit.span).chain([error.span]);
            assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}\n{error:?}");
        }
    }
}

#[test]
fn what_only_looks_like_a_mistake_stays_correct() {
    for text in [
        "!= a heading\nbaşla 1. != a note",
        "başla 7\n// 2.",
        "başla [3,14, 1++2].",
        "tür n kayıt {tamsayı x} olsun. fonksiyon f(tamsayı a, tamsayı x) {a<-x.x<-a.}",
        "fonksiyon f(tamsayı not, tamsayı if) { not <- if. }",
    ] {
        assert_eq!(codes(text), [""; 0], "{text}");
    }
}

#[test]
fn garbage_gets_a_bounded_number_of_messages() {
    for piece in ["$.", "$", "}", ") ", "a b.\n", "x\n", "'", "\"\n", "== ", ";", "# a\nb ", "a.b", "ekrana "] {
        assert!((1..=MOST_MISTAKES + 1).contains(&codes(&piece.repeat(20_000)).len()), "{piece}");
    }
}
