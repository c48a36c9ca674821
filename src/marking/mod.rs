//! Marks programs against cases, for `tpdc test` and for the exercises of the course. `docs/marking.md` is the manual.
//!
//! This is the part that needs no processes: finding the cases and the submissions, judging a run, and wording the marks.
//! The shell's `drivers::supervisor` and `drivers::examiner` run the programs.

pub mod cases;
mod comparison;
mod drawing;
pub mod judging;
mod listing;
pub mod messages;
pub mod protocol;
pub mod spreadsheet;
pub mod submissions;
pub mod summary;

use std::collections::BTreeMap;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use tpd_base::message::{Language, Report, Severity};
use tpd_base::source::SourceFile;

use self::comparison::Difference;
pub use self::drawing::read_picture;
pub use self::listing::{is_half_of_a_case, meant};
use crate::source::DataFile;

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);

/// What every program is measured against.
#[derive(Serialize, Deserialize)]
pub struct Exam {
    pub cases: Vec<Case>,
    /// What every run finds in its folder.
    pub files: Vec<DataFile>,
    /// The processor time of one run.
    pub timeout: Duration,
    pub language: Language,
}

#[derive(Serialize, Deserialize)]
pub struct Case {
    pub name: String,
    pub input: String,
    pub expected: String,
    /// The picture that it must leave on the sheet, as tpdc saves one.
    pub drawing: Option<String>,
    /// What this run finds in its folder besides, or in place of, the files of the exam.
    pub files: Vec<DataFile>,
}

/// How one program did.
#[derive(Clone, Default)]
pub struct Mark {
    /// The compiler's errors and warnings, and then the warnings of the runs.
    pub remarks: Vec<Remark>,
    /// One for each case.
    pub verdicts: Vec<Verdict>,
}

/// The IDE's page reads this too, as the `Outcome` of `editors/web/src/course/protocol.ts`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Verdict {
    Passed,
    WrongOutput(Difference),
    WrongDrawing,
    RunTimeError(Remark),
    OutOfTime,
    TooMuchOutput,
    /// The remarks of the mark say why.
    NotCompiled,
    /// The compiler ran out of its own time or memory, or the process died without a word.
    Aborted,
}

/// A message of the compiler or of a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub code: String,
    pub text: String,
    pub help: Option<String>,
    pub place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    /// Counted from 1.
    pub line: usize,
}

impl Mark {
    /// For a file that could not even be read as a program.
    pub fn refusal(why: &Report, exam: &Exam) -> Self {
        Self { remarks: vec![Remark::new(why, &[])], verdicts: vec![Verdict::NotCompiled; exam.cases.len()] }
    }

    pub fn passed(&self) -> usize {
        self.verdicts.iter().filter(|verdict| **verdict == Verdict::Passed).count()
    }

    pub fn is_full(&self) -> bool {
        self.passed() == self.verdicts.len()
    }

    pub fn compile_errors(&self) -> impl Iterator<Item = &Remark> {
        self.remarks.iter().filter(|remark| Severity::of(&remark.code) == Severity::Error)
    }

    /// The first message of each code that the program was given.
    fn messages(&self) -> BTreeMap<&str, &Remark> {
        let errors = self.verdicts.iter().filter_map(|verdict| match verdict {
            Verdict::RunTimeError(error) => Some(error),
            _ => None,
        });
        self.remarks.iter().chain(errors).rev().map(|remark| (remark.code.as_str(), remark)).collect()
    }
}

impl Verdict {
    /// A word or two that name the kind.
    fn label(&self, language: Language) -> &'static str {
        match self {
            Self::Passed => language.pick(["geçti", "passed"]),
            Self::WrongOutput(_) => language.pick(["yanlış çıktı", "wrong output"]),
            Self::WrongDrawing => language.pick(["yanlış çizim", "wrong drawing"]),
            Self::RunTimeError(_) => language.pick(["çalışırken hata", "run-time error"]),
            Self::OutOfTime => language.pick(["süre doldu", "out of time"]),
            Self::TooMuchOutput => language.pick(["çok fazla çıktı", "too much output"]),
            Self::NotCompiled => language.pick(["derlenmedi", "did not compile"]),
            Self::Aborted => language.pick(["yarıda kaldı", "aborted"]),
        }
    }
}

impl Remark {
    fn new(report: &Report, files: &[SourceFile]) -> Self {
        let place = report.span.and_then(|span| {
            let file = files.get(span.file as usize)?;
            Some(Place { file: file.name.clone(), line: file.position(span.start).0 })
        });
        Self { code: report.code.to_owned(), text: report.text.clone(), help: report.help.clone(), place }
    }
}
