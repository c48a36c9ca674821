//! The front end of TPD: text to tokens ([`lexer`]), tokens to a syntax tree ([`parser`], with [`recovery`] for a
//! program that does not parse), and that to the checked tree ([`mod@check`]). Each stage asks [`mistakes`] whether an
//! error is one that it can explain.

#![deny(clippy::cast_possible_truncation)]

mod braces;
mod check;
pub mod dialogue;
mod editor;
mod files;
mod findings;
mod format;
mod grammar;
mod lexer;
mod library;
mod limits;
mod mistakes;
mod parser;
mod recovery;
mod suppressed_spans;
mod syntax;
#[cfg(test)]
mod tests;
mod token;

use tpd_base::source::SourceFile;

use super::{Aliases, Checked, FrontEnd};

pub const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &editor::VOCABULARY,
    check,
    includes: Some(|file| lexer::used_paths(&file.text)),
    parts: None,
    format: Some(format::format),
    chart: Some(editor::chart),
};

pub fn has_begin(text: &str) -> bool {
    lexer::tokens(text).iter().any(|lexeme| lexeme.token == token::Token::Begin)
}

fn check(sources: &[SourceFile], aliases: &Aliases) -> Checked {
    let (mut first, mut used) = files::parse(sources, aliases, &sources[0].text, 1);
    let (program, found) = check::check(check::Files { sources, used: &used }, &first);
    Checked::new(Some(program), files::with_syntax_errors(found, &mut first, &mut used))
}
