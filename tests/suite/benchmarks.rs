//! Runs the programs of `benches` on their small inputs, on every back end. A program of `benches/programs` must print
//! what its C twin does, and the two programs of a pair in `benches/growth` must print the same.

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch, repository};

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    let mut add = |title: String, folder: &Path, stem: &str| {
        for backend in Backend::ALL {
            let (folder, source) = (folder.to_owned(), format!("{stem}.tpd"));
            let title = format!("benchmarks/{title}::{}", backend.name());
            trials.push(crate::trial(title, move || check(&folder, &source, backend)));
        }
    };
    for (name, folder) in folders("benches/programs") {
        add(name.clone(), &folder, &name);
    }
    for (name, folder) in folders("benches/growth") {
        for stem in ["natural", "rewrite"] {
            add(format!("growth/{name}/{stem}"), &folder, stem);
        }
    }
    trials
}

fn folders(parent: &str) -> impl Iterator<Item = (String, PathBuf)> {
    let entries = fs::read_dir(repository().join(parent)).unwrap().map(Result::unwrap);
    entries.map(|entry| (entry.file_name().into_string().unwrap(), entry.path()))
}

fn check(folder: &Path, source: &str, backend: Backend) {
    let read = |file| fs::read_to_string(folder.join(file)).unwrap();
    let scratch = Scratch::with(source, read(source));
    let Outcome { status, out, err } = scratch.run(backend, source, read("small-input").as_bytes());
    assert_eq!((status, err.as_str()), (Some(0), ""));
    assert_eq!(out, read("small-output"));
}
