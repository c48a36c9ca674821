//! Checks that the programs of `benches/growth` hide no copies, by counting the bytes that compiled code allocates and
//! copies. Unlike a time, the count is the same on every run.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::scratch::{Outcome, Scratch, repository};

const SIZE: u64 = 2000;
/// Ten times the input may cost this many times the bytes.
const MOST_GROWTH: u64 = 15;
/// The natural program may cost this many times the bytes of its rewrite, plus `ALLOWANCE`.
const MOST_WASTE: u64 = 4;
const ALLOWANCE: u64 = 10_000;

pub fn trials() -> Vec<Trial> {
    let trial = |entry: fs::DirEntry| {
        crate::trial(format!("growth::{}", entry.file_name().display()), move || check(&entry.path()))
    };
    fs::read_dir(repository().join("benches/growth")).unwrap().map(Result::unwrap).map(trial).collect()
}

fn check(folder: &Path) {
    let (natural, rewrite) = (folder.join("natural.tpd"), folder.join("rewrite.tpd"));
    let (small, large, best) = (bytes(&natural, SIZE), bytes(&natural, 10 * SIZE), bytes(&rewrite, 10 * SIZE));
    assert!(large <= MOST_GROWTH * small, "{small} bytes grow to {large}");
    assert!(large <= MOST_WASTE * best + ALLOWANCE, "{large} bytes, against {best} for the rewrite");
}

fn bytes(source: &Path, size: u64) -> u64 {
    let scratch = Scratch::with("a.tpd", fs::read(source).unwrap());
    scratch.write("input", format!("{size} 1"));
    let mut command = scratch.tpdc_command(&["run", "a.tpd"]);
    let outcome =
        Outcome::of(command.env("TPD_COUNT_BYTES", "1").stdin(fs::File::open(scratch.path("input")).unwrap()));
    assert_eq!(outcome.status, Some(0), "{outcome:#?}");
    outcome.err.strip_prefix("bytes allocated and copied: ").unwrap().trim().parse().unwrap()
}
