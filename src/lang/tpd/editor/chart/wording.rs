//! The words in a shape: a piece of the program on one line, without its comments.

use tpd_base::source::Span;

use crate::lang::chart::Caption;
use crate::lang::tpd::lexer;
use crate::lang::tpd::token::{Lexeme, Token};

/// In characters.
const LONGEST_CAPTION: usize = 200;

pub struct Wording<'a> {
    text: &'a str,
    lexemes: Vec<Lexeme>,
}

impl<'a> Wording<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, lexemes: lexer::tokens(text) }
    }

    /// The period of a command is left out, and so is the body of an unnamed function, which has a chart of its own.
    pub fn of(&self, span: Span) -> String {
        let position = |offset| self.lexemes.partition_point(|lexeme| lexeme.span.start < offset);
        let mut rest = self.lexemes[position(span.start)..position(span.end)].iter();
        let (mut words, mut previous) = (String::new(), None::<&Lexeme>);
        while let Some(mut lexeme) = rest.next().filter(|lexeme| lexeme.token != Token::Period) {
            if previous.is_some_and(|previous| previous.span.end < lexeme.span.start) {
                words.push(' ');
            }
            let written = &self.text[lexeme.span.range()];
            match lexeme.token {
                Token::LeftArrow => words.push('←'),
                Token::RightArrow => words.push('→'),
                Token::Literal(_) => words.push_str(written),
                Token::OpenBrace if previous.is_none_or(|previous| previous.token != Token::Record) => {
                    words.push_str("{…}");
                    lexeme = closing_brace(&mut rest).unwrap_or(lexeme);
                }
                // A phrase such as `devam et` is one token.
                _ => words.push_str(&written.split_whitespace().collect::<Vec<_>>().join(" ")),
            }
            previous = Some(lexeme);
        }
        words
    }

    pub fn caption(&self, span: Span) -> Caption {
        caption(&self.of(span), span)
    }
}

/// Skips the rest of a block.
fn closing_brace<'a>(rest: &mut impl Iterator<Item = &'a Lexeme>) -> Option<&'a Lexeme> {
    let mut depth = 1;
    rest.find(|lexeme| {
        depth += i32::from(lexeme.token == Token::OpenBrace) - i32::from(lexeme.token == Token::CloseBrace);
        depth == 0
    })
}

pub fn caption(words: &str, span: Span) -> Caption {
    let cut = words.char_indices().nth(LONGEST_CAPTION);
    Caption { text: cut.map_or_else(|| words.to_owned(), |(end, _)| format!("{}…", &words[..end])), span }
}
