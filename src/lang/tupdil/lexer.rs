//! Cuts one line into tokens. Spacing is part of the language, so the shared scanner, which skips it, does not serve.

use tpd_base::source::Span;

use super::messages::Mistake;
use super::vocabulary::keywords;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::scanner::{Lexeme, Token, is_blank, length_while};
use crate::lang::common::spans::source_offset;
use crate::lang::common::spelling::same;

/// A no-break space cannot be told from a space on the screen.
fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\u{A0}' | '\u{202F}')
}

fn beginning(span: Span, length: usize) -> Span {
    Span { end: span.start + source_offset(length), ..span }
}

pub fn scan(text: &str, line: Span) -> Result<Vec<Lexeme>, Diagnostic> {
    if text[line.range()].chars().all(is_blank) {
        return Err(Diagnostic::new(Mistake::BlankLine, line));
    }
    let (mut lexemes, mut rest) = (Vec::new(), line);
    while rest.start < rest.end {
        let gap = beginning(rest, length_while(&text[rest.range()], is_blank));
        rest.start = gap.end;
        let ahead = &text[rest.range()];
        let wanted = if lexemes.is_empty() || ahead.is_empty() || ahead.starts_with('.') { "" } else { " " };
        if !text[gap.range()].chars().map(plain_space).eq(wanted.chars()) {
            return Err(Diagnostic::new(Mistake::Spacing, gap).with_edit(gap, wanted));
        }
        let unclosed = || Diagnostic::new(SyntaxMessage::UnclosedQuote { closing: '!' }, rest);
        let (token, length) = token(ahead).ok_or_else(unclosed)?;
        lexemes.push(Lexeme { token, span: beginning(rest, length) });
        rest.start += source_offset(length);
    }
    Ok(lexemes)
}

fn plain_space(character: char) -> char {
    if is_space(character) { ' ' } else { character }
}

/// The next token and its length; `None` for a text that is not closed.
fn token(ahead: &str) -> Option<(Token, usize)> {
    if let Some(inside) = ahead.strip_prefix('!') {
        let (content, _) = inside.split_once('!')?;
        return Some((Token::Text(content.chars().map(plain_space).collect()), content.len() + 2));
    } else if ahead.starts_with('.') {
        return Some((Token::Fixed("."), 1));
    }
    let word = ahead[..length_while(ahead, |character| !is_blank(character))].trim_end_matches('.');
    let is_number = word.trim_start_matches(['-', '+', ',']).starts_with(|first: char| first.is_ascii_digit());
    let other = if is_number { Token::Number } else { Token::Name };
    Some((keywords().find(|keyword| same(keyword, word)).map_or(other, Token::Fixed), word.len()))
}
