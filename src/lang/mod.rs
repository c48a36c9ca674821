//! The front ends. Each turns the decoded text of one language into the checked tree.

use tpd_runtime::source::SourceFile;

use crate::diagnostic::Diagnostic;
use crate::tree::Program;

pub struct Checked {
    /// `None` if any of the diagnostics is an error.
    pub program: Option<Program>,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the files of one program. It recurses as deeply as the program nests, so it needs a large stack.
pub fn check(_files: &[SourceFile]) -> Checked {
    Checked { program: None, diagnostics: Vec::new() }
}
