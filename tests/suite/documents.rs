//! Runs each program in the documentation against the output that is shown after it.

use std::fs;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch, repository};

const DOCUMENTS: &[&str] = &["README.md", "docs/language.md"];

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for document in DOCUMENTS {
        let text = fs::read_to_string(repository().join(document)).unwrap();
        let blocks: Vec<_> = text.split("```").skip(1).step_by(2).collect();
        let programs = blocks.iter().enumerate().filter_map(|(at, block)| Some((at, block.strip_prefix("tpd\n")?)));
        for ((at, program), number) in programs.zip(1..) {
            let shown = blocks.get(at + 1).and_then(|block| block.strip_prefix("text\n")).unwrap_or_default();
            let (program, expected) = (program.to_owned(), Outcome::printing(shown));
            trials.push(crate::trial(format!("{document}::program_{number}"), move || {
                for backend in Backend::ALL {
                    let outcome = Scratch::with("örnek.tpd", &program).run(backend, "örnek.tpd", b"");
                    assert_eq!(outcome, expected, "{}:\n{program}", backend.name());
                }
            }));
        }
    }
    trials
}
