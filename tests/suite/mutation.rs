//! Damages the examples at random. `tpdc check` must accept each mutant or point at a place in it, and never crash.

use std::path::{Path, PathBuf};
use std::{env, fs};

use libtest_mimic::Trial;

use crate::generator::dice::Dice;
use crate::scratch::{Outcome, Scratch, repository};

const MUTANTS_OF_EACH_EXAMPLE: u64 = 30;

/// The extensions of the files among the examples that are not programs. Any other names a language.
const NOT_PROGRAMS: &[&str] = &["md", "txt", "in", "out", "err", "csv", "json", "geojson"];

/// What a slip of the hand or a paste may bring in, besides the program's own words.
const INTRUDERS: &[&str] = &[
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ".",
    ",",
    ":",
    ";",
    "\"",
    "'",
    "\\",
    "!",
    "@",
    "-",
    "=",
    "_",
    "\n",
    "“",
    "İ",
    "🙂",
    "\u{307}",
    "\u{FEFF}",
    "0",
    "1.5",
    "99999999999999999999",
];

pub fn trials() -> Vec<Trial> {
    let trial = |example: PathBuf| {
        let name = format!("mutation::{}", example.strip_prefix(repository()).unwrap().display());
        crate::trial(name, move || check_mutants(&example))
    };
    programs_under(&repository().join("examples")).into_iter().map(trial).collect()
}

fn programs_under(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let is_program =
        |path: &Path| path.extension().is_some_and(|found| NOT_PROGRAMS.iter().all(|other| found != *other));
    let programs = |path: PathBuf| match path.is_dir() {
        true => programs_under(&path),
        false => Vec::from_iter(is_program(&path).then_some(path)),
    };
    paths.into_iter().flat_map(programs).collect()
}

fn check_mutants(example: &Path) {
    let name = example.file_name().unwrap().to_str().unwrap();
    let original = fs::read_to_string(example).unwrap();
    let scratch = Scratch::with(name, &original);
    let count = env::var("TPD_MUTANTS").map_or(MUTANTS_OF_EACH_EXAMPLE, |count| count.parse().unwrap());
    let mut refused = 0;
    for seed in 0..count {
        let mutant = mutate(&original, &Dice::new(seed << 32 | original.len() as u64));
        scratch.write(name, &mutant);
        let Outcome { status, out, err } = scratch.tpdc(&["check", name]);
        let is_answered = match status {
            Some(0) => err.is_empty() || has_position(&err, name),
            Some(1) => has_position(&err, name),
            _ => false,
        };
        let owes_a_line = status == Some(1) && name.ends_with(".tup");
        let is_output_right = if owes_a_line { out.starts_with("Compile error at line ") } else { out.is_empty() };
        assert!(is_answered && is_output_right && !err.contains("panicked"), "status {status:?}\n{err}\n{mutant}");
        refused += u64::from(status == Some(1));
    }
    assert!(refused > 0, "no mutant was refused");
}

/// Whether `name:line:column` is among the messages.
fn has_position(messages: &str, name: &str) -> bool {
    messages.split(&format!("{name}:")).skip(1).any(|after| {
        let mut numbers = after.split([':', '\n', ' ']).map(str::parse::<u32>);
        matches!((numbers.next(), numbers.next()), (Some(Ok(1..)), Some(Ok(1..))))
    })
}

fn mutate(program: &str, dice: &Dice) -> String {
    let original = words_and_signs(program);
    let mut pieces = original.clone();
    for _ in 0..dice.between(1, 4) {
        let Some(at) = dice.pick_any((0..pieces.len()).filter(|&at| pieces[at] != " ")) else { break };
        let (other, end) = (dice.below(pieces.len()), pieces.len().min(at + 1 + dice.below(20)));
        match dice.below(8) {
            0 => pieces[at] = "",
            1 | 2 => pieces[at] = dice.pick(&original),
            3 => pieces.insert(at, dice.pick(INTRUDERS)),
            4 => pieces.swap(at, other),
            5 => drop(pieces.drain(at..end)),
            6 => drop(pieces.splice(other..other, pieces[at..end].to_vec())),
            _ => pieces.truncate(at.max(other)),
        }
    }
    pieces.concat()
}

/// Cuts a text of any language into runs of letters and digits, and single other characters.
fn words_and_signs(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some(first) = text.chars().next() {
        let word = text.find(|character: char| !character.is_alphanumeric()).unwrap_or(text.len());
        let (piece, rest) = text.split_at(word.max(first.len_utf8()));
        pieces.push(piece);
        text = rest;
    }
    pieces
}
