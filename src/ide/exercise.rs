//! Checks a student's solution of an exercise with the marker, and puts the mark as the page wants it.

use std::io;
use std::path::Path;

use serde::Serialize;
use tpd_base::message::Language;
use tpd_base::source::SourceFile;

use crate::course::Exercise;
use crate::drivers::supervisor;
use crate::loader::Sources;
use crate::marking::{Case, DEFAULT_TIMEOUT, Exam, Remark, Verdict};

#[derive(Serialize)]
pub struct Assessment {
    /// Why the program did not compile.
    errors: Vec<Remark>,
    /// One for each case.
    outcomes: Vec<Verdict>,
}

/// Blocks until every case has run. `text` is a decoded one.
pub fn assess(exercise: &Exercise, text: String, language: Language, compiler: &Path) -> io::Result<Assessment> {
    let cases = exercise.cases.iter().zip(1..).map(|(case, number): (_, u32)| Case {
        name: number.to_string(),
        input: case.input.clone().unwrap_or_default(),
        expected: case.output.clone().unwrap_or_default(),
        drawing: None,
        files: case.files.clone(),
    });
    let exam = Exam { cases: cases.collect(), files: Vec::new(), timeout: DEFAULT_TIMEOUT, language };
    let program = Sources::alone(SourceFile { name: format!("{}.tpd", exercise.id), text });
    let mark = supervisor::mark(&[&program], &exam, compiler, || ())?.remove(0);
    Ok(Assessment { errors: mark.compile_errors().cloned().collect(), outcomes: mark.verdicts })
}
