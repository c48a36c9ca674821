//! A table-driven lexer for the sister languages. TPD has its own, which also corrects common mistakes.

use rustc_hash::FxHashMap;
pub use tpd_base::character::is_blank;
use tpd_base::source::Span;

use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spans::source_offset;
use crate::lang::outline::is_word_character;
use crate::lang::vocabulary::Vocabulary;

/// A grammar names a keyword or a symbol as in `"(" => Token::Fixed("(")`.
#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// A symbol, or a keyword by its first spelling.
    Fixed(&'static str),
    Name,
    Number,
    Character(char),
    Text(String),
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
}

pub struct Lexicon {
    /// Its keywords are single words.
    pub vocabulary: &'static Vocabulary,
    /// Each spelling with the symbol that it stands for. The first match wins, so `<=` must be listed before `<`.
    pub symbols: &'static [(&'static str, &'static str)],
    /// How each kind of comment opens and closes.
    pub comments: &'static [(&'static str, &'static str)],
    /// Reads what is the language's own, such as a quoted literal, if one comes next. Gives it with its length.
    pub special: fn(&mut Scanner) -> Option<(Token, usize)>,
}

pub struct Scanner<'a> {
    /// The text from the next token on.
    pub rest: &'a str,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    start: Span,
}

impl<'a> Scanner<'a> {
    /// The span of the next `length` bytes.
    pub fn next(&self, length: usize) -> Span {
        Span { end: self.start.start + source_offset(length), ..self.start }
    }

    pub fn rest_of_line(&self) -> &'a str {
        self.rest.lines().next().unwrap_or_default()
    }

    fn skip(&mut self, length: usize) {
        self.rest = &self.rest[length..];
        self.start.start += source_offset(length);
    }

    /// Moves to the next token and gives its first character.
    fn skip_blanks(&mut self, comments: &[(&str, &'static str)]) -> Option<char> {
        loop {
            self.skip(length_while(self.rest, is_blank));
            let Some(&(opening, closing)) = comments.iter().find(|(opening, _)| self.rest.starts_with(opening)) else {
                return self.rest.chars().next();
            };
            let length = self.rest[opening.len()..].find(closing).map(|inside| opening.len() + inside + closing.len());
            if length.is_none() && closing != "\n" {
                self.diagnostics
                    .push(Diagnostic::new(SyntaxMessage::UnclosedComment { closing }, self.next(opening.len())));
            }
            self.skip(length.unwrap_or(self.rest.len()));
        }
    }
}

pub fn length_while(text: &str, wanted: impl Fn(char) -> bool) -> usize {
    text.find(|character| !wanted(character)).unwrap_or(text.len())
}

/// A word that begins with a digit is a number, whatever follows.
pub fn scan(file: u32, text: &str, lexicon: &Lexicon, diagnostics: &mut Vec<Diagnostic>) -> Vec<Lexeme> {
    let Vocabulary { keywords: listed, fold, .. } = lexicon.vocabulary;
    let mut keywords = FxHashMap::default();
    for spellings in listed.iter().map(|keyword| keyword.spellings) {
        keywords.extend(spellings.iter().map(|spelling| (fold(spelling), spellings[0])));
    }
    let mut scanner = Scanner { rest: text, diagnostics, start: Span { file, start: 0, end: 0 } };
    let mut lexemes = Vec::new();
    while let Some(first) = scanner.skip_blanks(lexicon.comments).filter(|_| scanner.diagnostics.len() < MOST_MISTAKES)
    {
        let rest = scanner.rest;
        let word = || {
            let word = &rest[..length_while(rest, is_word_character)];
            let other = if first.is_ascii_digit() { Token::Number } else { Token::Name };
            (!word.is_empty())
                .then(|| (keywords.get(&fold(word)).map_or(other, |keyword| Token::Fixed(keyword)), word.len()))
        };
        let symbol = || {
            let (spelling, symbol) = lexicon.symbols.iter().find(|(spelling, _)| rest.starts_with(spelling))?;
            Some((Token::Fixed(symbol), spelling.len()))
        };
        if let Some((token, length)) = (lexicon.special)(&mut scanner).or_else(symbol).or_else(word) {
            lexemes.push(Lexeme { token, span: scanner.next(length) });
            scanner.skip(length);
        } else {
            let symbol = if first.is_control() { first.escape_unicode().to_string() } else { first.into() };
            let span = scanner.next(first.len_utf8());
            scanner.diagnostics.push(Diagnostic::new(SyntaxMessage::UnknownSymbol { symbol }, span));
            scanner.skip(length_while(rest, |character| character == first));
        }
    }
    lexemes
}
