//! Turns what the compiler said and what a run did into remarks and a verdict.

use tpd_base::decode::decode;
use tpd_base::drawing::Picture;
use tpd_base::message::{Language, Report, Severity};
use tpd_base::source::SourceFile;
use tpd_base::status;

use super::comparison::first_difference;
use super::drawing::{look_alike, read_picture};
use super::{Case, Remark, Verdict};
use crate::diagnostic::Diagnostic;

/// The number of remarks is limited because each costs a search for its line.
const MOST_REMARKS: usize = 100;
/// How many bytes a run may print beyond twice what is expected.
const SPARE_OUTPUT: usize = 1 << 20;

/// The compiler's messages about a program, the errors first.
pub fn remarks(diagnostics: &[Diagnostic], files: &[SourceFile], language: Language) -> Vec<Remark> {
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
    let kept = errors.into_iter().chain(warnings).take(MOST_REMARKS);
    kept.map(|diagnostic| Remark::new(&diagnostic.report(language), files)).collect()
}

/// What one run has printed and been told so far.
pub struct Transcript {
    expected: String,
    expected_drawing: Option<Picture>,
    printed: Vec<u8>,
    pub picture: Picture,
    error: Option<Remark>,
    pub warnings: Vec<Remark>,
}

impl Transcript {
    pub fn new(case: &Case) -> Self {
        let (expected, expected_drawing) = (case.expected.clone(), case.drawing.as_deref().and_then(read_picture));
        Self {
            expected,
            expected_drawing,
            printed: Vec::new(),
            picture: Picture::default(),
            error: None,
            warnings: Vec::new(),
        }
    }

    /// Fails with the verdict if the run has printed so much that it must be ended.
    pub fn print(&mut self, bytes: &[u8]) -> Result<(), Verdict> {
        if self.printed.len() + bytes.len() > 2 * self.expected.len() + SPARE_OUTPUT {
            return Err(Verdict::TooMuchOutput);
        }
        self.printed.extend_from_slice(bytes);
        Ok(())
    }

    /// Notes a run-time error or a warning.
    pub fn report(&mut self, report: &Report, files: &[SourceFile]) {
        let remark = Remark::new(report, files);
        match Severity::of(report.code) {
            Severity::Error => self.error = Some(remark),
            Severity::Warning => self.warnings.push(remark),
        }
    }

    /// The verdict on a run that has ended with this exit status.
    pub fn verdict(&self, status: u8) -> Verdict {
        match &self.error {
            Some(error) => Verdict::RunTimeError(error.clone()),
            None if status != status::SUCCESS => Verdict::Aborted,
            None if self.expected_drawing.as_ref().is_some_and(|expected| !look_alike(expected, &self.picture)) => {
                Verdict::WrongDrawing
            }
            None => {
                first_difference(&self.expected, &decode(&self.printed)).map_or(Verdict::Passed, Verdict::WrongOutput)
            }
        }
    }
}
