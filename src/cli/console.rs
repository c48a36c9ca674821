//! Shows the compiler's messages on standard error.

use std::io::{self, Write};

use tpd_runtime::message::{Language, Report, present, wants_colour};
use tpd_runtime::source::SourceFile;

use super::messages::Problem;
use crate::diagnostic::Diagnostic;

pub struct Console {
    pub language: Language,
    is_in_colour: bool,
}

impl Console {
    pub fn new(language: Language) -> Self {
        Self { language, is_in_colour: wants_colour() }
    }

    pub fn complain(&self, problem: &Problem) {
        self.show(&Report::new(problem, None, self.language), &[]);
    }

    pub fn diagnose(&self, diagnostics: &[Diagnostic], files: &[SourceFile]) {
        for diagnostic in diagnostics {
            self.show(&diagnostic.report(self.language), files);
        }
    }

    fn show(&self, report: &Report, files: &[SourceFile]) {
        // If standard error is closed there is nobody left to tell, and the exit status still says what happened.
        let _ = io::stderr().write_all(present(report, files, self.language, self.is_in_colour).as_bytes());
    }
}
