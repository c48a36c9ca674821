//! Cuts the text of a TPD program into tokens. A comment is the text from a `!` between two tokens to its line's end.

mod quoted;

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use unicode_normalization::char::is_combining_mark;

use super::findings::Findings;
use super::mistakes::operators::{self, Exclamation};
use super::mistakes::{Cursor, comments};
use super::syntax::Literal;
use super::token::{KEYWORDS, Lexeme, Token};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::scanner::{is_blank, length_while};
use crate::lang::common::spans::span_at;
use crate::lang::common::spelling;

/// The first match wins, so a symbol such as `<=` must be listed before its prefix `<`.
const SYMBOLS: &[(&str, Token)] = &[
    (".", Token::Period),
    (",", Token::Comma),
    ("(", Token::OpenParenthesis),
    (")", Token::CloseParenthesis),
    ("[", Token::OpenBracket),
    ("]", Token::CloseBracket),
    ("{", Token::OpenBrace),
    ("}", Token::CloseBrace),
    ("<-", Token::LeftArrow),
    ("->", Token::RightArrow),
    ("<=", Token::Order(Comparison::LessOrEqual)),
    (">=", Token::Order(Comparison::GreaterOrEqual)),
    ("<", Token::Order(Comparison::Less)),
    (">", Token::Order(Comparison::Greater)),
    ("=/", Token::NotEqual),
    ("=", Token::Equal),
    ("+", Token::Sign(Arithmetic::Add)),
    ("-", Token::Sign(Arithmetic::Subtract)),
    ("*", Token::Product(Arithmetic::Multiply)),
    ("//", Token::Product(Arithmetic::Modulo)),
    ("/", Token::Product(Arithmetic::Divide)),
    (":", Token::Colon),
    ("@", Token::At),
    // A semicolon is a mistake. `mistakes::punctuation` reports it later, when the tokens around it show whether a
    // period or a comma was meant.
    (";", Token::Period),
    ("←", Token::LeftArrow),
    ("→", Token::RightArrow),
    ("≤", Token::Order(Comparison::LessOrEqual)),
    ("≥", Token::Order(Comparison::GreaterOrEqual)),
    ("≠", Token::NotEqual),
];

pub fn lex(text: &str, exclamation: Exclamation, findings: &mut Findings) -> Vec<Lexeme> {
    let mut lexer = Lexer { text, start: 0, exclamation, lexemes: Vec::new(), findings };
    while let Some(first) = lexer.skip_blanks().filter(|_| !lexer.findings.is_full()) {
        let (token, length) = lexer.token(first);
        lexer.lexemes.push(Lexeme { token, span: lexer.next(length) });
        lexer.start += length;
    }
    recognise_keywords(text, &lexer.lexemes)
}

/// The tokens as they are written, whatever is wrong with them.
pub fn tokens(text: &str) -> Vec<Lexeme> {
    lex(text, Exclamation::Comment, &mut Findings::default())
}

/// The paths, as written, of the files that a text uses.
pub fn used_paths(text: &str) -> Vec<String> {
    if !text.as_bytes().windows(6).any(|word| word.eq_ignore_ascii_case(b"kullan")) {
        return Vec::new();
    }
    let path = |pair: &[Lexeme]| match (&pair[0].token, &pair[1].token) {
        (Token::Literal(Literal::Text(path)), Token::Use) => Some(path.clone()),
        _ => None,
    };
    tokens(text).windows(2).filter_map(path).collect()
}

struct Lexer<'a> {
    text: &'a str,
    /// Where the next token starts.
    start: usize,
    exclamation: Exclamation,
    /// The tokens so far. Every word is a name until [`recognise_keywords`] has run.
    lexemes: Vec<Lexeme>,
    findings: &'a mut Findings,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    fn rest_of_line(&self) -> &'a str {
        self.rest().lines().next().unwrap_or_default()
    }

    /// The span of the next `length` bytes.
    fn next(&self, length: usize) -> Span {
        span_at(self.start, length)
    }

    fn cursor(&mut self) -> Cursor<'_> {
        Cursor { text: self.text, start: self.start, previous: self.lexemes.last(), findings: self.findings }
    }

    fn report_and_suppress(&mut self, message: SyntaxMessage, length: usize) {
        self.findings.report_and_suppress(Diagnostic::new(message, self.next(length)), self.next(length));
    }

    /// Moves to the next token and gives its first character.
    fn skip_blanks(&mut self) -> Option<char> {
        let exclamation = self.exclamation;
        loop {
            self.start += length_while(self.rest(), is_blank);
            self.start += match self.rest().chars().next()? {
                '!' if !operators::is_exclamation_an_operator(&mut self.cursor(), exclamation) => {
                    self.rest_of_line().len()
                }
                first @ ('#' | '/') => match comments::read(&mut self.cursor()) {
                    Some(length) => length,
                    None => return Some(first),
                },
                first => return Some(first),
            };
        }
    }

    /// The next token and its length.
    fn token(&mut self, first: char) -> (Token, usize) {
        if first.is_alphabetic() || first == '_' {
            self.word()
        } else if first.is_ascii_digit() {
            self.number()
        } else if let Some((literal, length)) = quoted::read(self) {
            (Token::Literal(literal), length)
        } else {
            operators::read(&mut self.cursor())
                .or_else(|| symbol(self.rest()))
                .unwrap_or_else(|| self.unknown_symbol(first))
        }
    }

    fn word(&mut self) -> (Token, usize) {
        let length = length_while(self.rest(), |c| c.is_alphanumeric() || c == '_' || is_combining_mark(c));
        let name = &self.rest()[..length];
        if name.split('_').any(str::is_empty) {
            // Every use of the name would give the same message.
            let is_same = |earlier: &Diagnostic| self.text[earlier.span.range()] == *name;
            if !self.findings.diagnostics.iter().any(is_same) {
                let message = SyntaxMessage::MisplacedUnderscore { name: name.into() };
                self.findings.report(Diagnostic::new(message, self.next(length)));
            }
        }
        (Token::Name, length)
    }

    fn number(&mut self) -> (Token, usize) {
        let rest = self.rest();
        let digits = |text| length_while(text, |character| character.is_ascii_digit());
        let whole = digits(rest);
        // A period with no digit after it ends the command.
        let fraction = rest[whole..].strip_prefix('.').map_or(0, digits);
        if fraction == 0 {
            return (Token::Literal(Literal::Integer(rest[..whole].parse().unwrap_or(u64::MAX))), whole);
        }
        let length = whole + 1 + fraction;
        let written = &rest[..length];
        let is_zero = written.bytes().all(|digit| matches!(digit, b'0' | b'.'));
        let value = written.parse().ok().filter(|&value: &f64| value.is_finite() && (value != 0.0 || is_zero));
        if value.is_none() {
            self.report_and_suppress(SyntaxMessage::RealOutOfRange, length);
        }
        (Token::Literal(value.map_or(Literal::Broken, Literal::Real)), length)
    }

    /// Unknown symbols in one command are one mistake.
    fn unknown_symbol(&mut self, symbol: char) -> (Token, usize) {
        let length = symbol.len_utf8();
        let mut command = self.lexemes.iter().rev().take_while(|lexeme| !lexeme.token.is_boundary());
        if !command.any(|lexeme| lexeme.token == Token::Stray) {
            let symbol = if symbol.is_control() { symbol.escape_unicode().to_string() } else { symbol.into() };
            self.report_and_suppress(SyntaxMessage::UnknownSymbol { symbol }, length);
        }
        (Token::Stray, length)
    }
}

fn symbol(text: &str) -> Option<(Token, usize)> {
    SYMBOLS.iter().find_map(|(spelling, token)| {
        let mut rest = text;
        for wanted in spelling.chars() {
            rest = rest.strip_prefix(|found| found == wanted || (wanted == '-' && matches!(found, '−' | '–')))?;
        }
        Some((token.clone(), text.len() - rest.len()))
    })
}

/// Turns the words that are keywords, and the pairs of words that are phrases, into their tokens.
fn recognise_keywords(text: &str, lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let keywords: FxHashMap<_, _> = KEYWORDS.iter().map(|entry| (spelling::dotted(entry.0), entry)).collect();
    let word = |lexeme: &Lexeme| (lexeme.token == Token::Name).then(|| &text[lexeme.span.range()]);
    // The Turkish reading of a capital `I` comes first: in a program that has a `dızı`, `DIZI` is that name.
    let dotless_names: FxHashSet<_> =
        lexemes.iter().filter_map(word).filter(|word| word.contains('ı')).map(spelling::fold).collect();
    let keyword = |words: &str| {
        let (keyword, token) = keywords.get(&spelling::dotted(words))?;
        let fits = || spelling::fit(words, keyword) && !dotless_names.contains(&spelling::fold(words));
        (spelling::same(words, keyword) || fits()).then(|| token.clone())
    };
    let phrase = |first: &Lexeme, second: &Lexeme| {
        let token = keyword(&[word(first)?, word(second)?].join(" "))?;
        Some(Lexeme { token, span: first.span.to(second.span) })
    };

    let mut recognised = Vec::with_capacity(lexemes.len());
    let mut rest = lexemes.iter().peekable();
    while let Some(lexeme) = rest.next() {
        // Anywhere else, `dosyasını` and `kullan` are names.
        let follows_literal = matches!(recognised.last(), Some(Lexeme { token: Token::Literal(_), .. }));
        let is_in_place = |phrase: &Lexeme| phrase.token != Token::Use || follows_literal;
        if let Some(phrase) = rest.peek().and_then(|next| phrase(lexeme, next)).filter(is_in_place) {
            recognised.push(phrase);
            rest.next();
        } else {
            let token = word(lexeme).and_then(keyword).unwrap_or_else(|| lexeme.token.clone());
            recognised.push(Lexeme { token, span: lexeme.span });
        }
    }
    recognised
}

/// The tokens of `words`, for a repair to insert. They are not in the text, so each has an empty span at `offset`.
pub fn synthesise(words: &str, offset: u32) -> Vec<Lexeme> {
    // The `0` in front keeps `//` from being taken for the start of a comment.
    let lexemes = tokens(&format!("0 {words}"));
    lexemes.into_iter().skip(1).map(|lexeme| Lexeme::synthetic(lexeme.token, offset)).collect()
}
