//! The front end of TPD: text to tokens, tokens to a syntax tree, and that to the checked tree.

mod braces;
mod check;
mod damage;
pub mod dialogue;
mod editor;
mod foreign;
mod format;
mod habits;
mod lexer;
mod limits;
mod mend;
mod parser;
mod quoted;
mod syntax;
#[cfg(test)]
mod tests;
mod token;

use super::{Checked, FrontEnd};
use crate::diagnostic::Diagnostic;
use crate::tree::Program;

pub const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &editor::VOCABULARY,
    check: |files| {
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
    diagnostics.extend(found.into_iter().filter(|diagnostic| !parsed.damage.touches(diagnostic.span)));
    (program, diagnostics)
}
