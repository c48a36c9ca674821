//! The formatter. It changes only the blanks between tokens: the syntax tree gives hints, and a printer follows them.

mod hints;
mod printer;

use super::token::Lexeme;
use super::{lexer, parser};
use crate::diagnostic::Diagnostic;

/// `None` if the text has a syntax error.
pub fn format(text: &str) -> Option<String> {
    let parsed = parser::parse(text, 0);
    if parsed.diagnostics.iter().any(Diagnostic::is_error) {
        return None;
    }
    let lexemes = lex(text);
    let formatted = printer::print(text, &lexemes, &hints::find(text, &lexemes, &parsed.items));
    let is_faithful = lex(&formatted).iter().map(|lexeme| &lexeme.token).eq(lexemes.iter().map(|lexeme| &lexeme.token));
    assert!(is_faithful, "formatting would change the program's tokens");
    Some(formatted)
}

fn lex(text: &str) -> Vec<Lexeme> {
    lexer::tokens(text)
}
