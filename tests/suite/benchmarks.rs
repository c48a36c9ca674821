//! Runs each program of `benches/programs` on its small input, on every back end, against what its C twin prints.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch, repository};

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for entry in fs::read_dir(repository().join("benches/programs")).unwrap() {
        let entry = entry.unwrap();
        for backend in Backend::ALL {
            let (folder, name) = (entry.path(), entry.file_name().into_string().unwrap());
            let title = format!("benchmarks/{name}::{}", backend.name());
            trials.push(crate::trial(title, move || check(&folder, &format!("{name}.tpd"), backend)));
        }
    }
    trials
}

fn check(folder: &Path, source: &str, backend: Backend) {
    let read = |file| fs::read_to_string(folder.join(file)).unwrap();
    let scratch = Scratch::with(source, read(source));
    let Outcome { status, out, err } = scratch.run(backend, source, read("small-input").as_bytes());
    assert_eq!((status, err.as_str()), (Some(0), ""));
    assert_eq!(out, read("small-output"));
}
