//! Collects the syntax errors that the stages before the checker find.

use tpd_base::source::Span;

use super::suppressed_spans::SuppressedSpans;
use crate::diagnostic::{Diagnostic, Edit, MOST_MISTAKES};

#[derive(Default)]
pub struct Findings {
    pub diagnostics: Vec<Diagnostic>,
    pub suppressed_spans: SuppressedSpans,
}

impl Findings {
    /// Reports a mistake whose correction is certain, such as `==` for `=`, so the code around it is still checked.
    pub fn report(&mut self, mistake: Diagnostic) {
        if !self.is_full() {
            self.diagnostics.push(mistake);
        }
    }

    /// Reports a mistake that leaves the meaning of `unclear` in doubt, and suppresses further messages there. A
    /// mistake in a span that is suppressed already is taken for a consequence of the earlier one, and is left out.
    pub fn report_and_suppress(&mut self, mistake: Diagnostic, unclear: Span) {
        if !self.suppressed_spans.touches(mistake.span) {
            self.report(mistake);
        }
        self.suppressed_spans.add(unclear);
    }

    /// Drops the findings that start in `span`, because the caller is about to report one that explains all of it.
    ///
    /// An earlier stage sees too little to know this. The lexer objects to the `%` of `x %= 2`, and only a later
    /// stage finds that the whole assignment must be written another way.
    pub fn supersede(&mut self, span: Span) {
        self.diagnostics.retain(|earlier| !(span.start..span.end).contains(&earlier.span.start));
    }

    /// Adds edits to the fix of the finding at `span`, when the same mistake turns up again further on.
    pub fn extend_fix(&mut self, span: Span, edits: Vec<Edit>) {
        if let Some(first) = self.diagnostics.iter_mut().find(|diagnostic| diagnostic.span == span) {
            first.fix.extend(edits);
        }
    }

    /// Whether there are so many mistakes that reading on would help nobody.
    pub fn is_full(&self) -> bool {
        self.diagnostics.len() > MOST_MISTAKES
    }
}
