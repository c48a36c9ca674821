//! The front end of TPD: text to tokens ([`lexer`]), tokens to a syntax tree ([`parser`], with [`recovery`] for a
//! program that does not parse), and that to the checked tree ([`mod@check`]). Each stage asks [`mistakes`] whether an
//! error is one that it can explain.

#![deny(clippy::cast_possible_truncation)]

mod braces;
mod check;
pub mod dialogue;
mod editor;
mod findings;
mod format;
mod grammar;
mod lexer;
mod limits;
mod mistakes;
mod parser;
mod recovery;
mod suppressed_spans;
mod syntax;
#[cfg(test)]
mod tests;
mod token;

use super::{Checked, FrontEnd};
use crate::diagnostic::Diagnostic;
use crate::tree::Program;

pub const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &editor::VOCABULARY,
    check: |files, _| {
        let (program, diagnostics) = check(&files[0].text);
        Checked::new(Some(program), diagnostics)
    },
    parts: None,
    format: Some(format::format),
};

/// The program means something only if none of the diagnostics is an error.
fn check(text: &str) -> (Program, Vec<Diagnostic>) {
    let parsed = parser::parse(text);
    let (program, found) = check::check(text, &parsed);
    let mut diagnostics = parsed.diagnostics;
    diagnostics.extend(found.into_iter().filter(|diagnostic| !parsed.suppressed_spans.touches(diagnostic.span)));
    (program, diagnostics)
}
