//! What every language's checker needs in order to word and report an error.

use tpd_base::source::Span;

use crate::diagnostic::{Diagnostic, Reportable, quote};

/// Access to the text of the program that is being checked.
pub trait SourceText {
    fn text_at(&self, span: Span) -> &str;

    /// The text at `span`, shortened so that a message can repeat it.
    fn quote(&self, span: Span) -> String {
        quote(self.text_at(span))
    }
}

pub trait Reporter {
    fn emit(&mut self, diagnostic: Diagnostic);

    fn report(&mut self, message: impl Reportable, span: Span) {
        self.emit(Diagnostic::new(message, span));
    }

    /// Reports an error and gives `None`, which is how a check tells its caller that the error has been reported.
    fn refuse<T>(&mut self, message: impl Reportable, span: Span) -> Option<T> {
        self.report(message, span);
        None
    }
}
