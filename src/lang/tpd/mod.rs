//! The front end of TPD: text to tokens, tokens to a syntax tree, and that to the checked tree.

mod braces;
mod check;
mod damage;
mod editor;
mod foreign;
pub mod format;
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

pub use self::editor::VOCABULARY;
use crate::diagnostic::Diagnostic;
use crate::tree::Program;

/// The program means something only if none of the diagnostics is an error.
pub fn check(text: &str) -> (Program, Vec<Diagnostic>) {
    let parsed = parser::parse(text);
    let (program, found) = check::check(text, &parsed);
    let mut diagnostics = parsed.diagnostics;
    diagnostics.extend(found.into_iter().filter(|diagnostic| !parsed.damage.touches(diagnostic.span)));
    (program, diagnostics)
}
