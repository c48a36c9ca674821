//! The tokens of TPD, and how its keywords are spelled.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::syntax::{Literal, Postfix};
use crate::lang::common::spans::span;
use crate::lang::common::spelling;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Name,
    Literal(Literal),
    Truth(bool),
    BasicType(TypeId),
    Product(Arithmetic),
    Sign(Arithmetic),
    Order(Comparison),
    Postfix(Postfix),
    /// Something that has no place in the grammar, such as half of a phrase.
    Stray,
    /// Stands for a command whose mistake has been reported. The blocks of the command and a period follow it.
    Broken,
    Equal,
    NotEqual,
    Period,
    Comma,
    Colon,
    At,
    LeftArrow,
    RightArrow,
    OpenParenthesis,
    CloseParenthesis,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    /// The braces of a record are told apart, so that the parser never takes them for a block after a mistake.
    OpenRecord,
    CloseRecord,
    And,
    Or,
    Constant,
    Type,
    Be,
    Record,
    Array,
    Function,
    Variable,
    Make,
    ToScreen,
    ToFile,
    Use,
    Write,
    FromKeyboard,
    FromFile,
    Read,
    Begin,
    Give,
    Exit,
    Break,
    Continue,
    While,
    Until,
    Holds,
    With,
    Between,
    For,
    If,
    Is,
    IfTrue,
    IfFalse,
    Otherwise,
    IfNone,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
}

/// The keywords, and the phrases of two words that make one token.
pub const KEYWORDS: &[(&str, Token)] = &[
    ("arasındaki", Token::Between),
    ("başla", Token::Begin),
    ("bırak", Token::Break),
    ("bitmedi", Token::Postfix(Postfix::NotAtEnd)),
    ("bitti", Token::Postfix(Postfix::AtEnd)),
    ("çık", Token::Exit),
    ("değerini", Token::Stray),
    ("değerini ver", Token::Give),
    ("değil", Token::Postfix(Postfix::Not)),
    ("değilse", Token::Otherwise),
    ("değişkenini", Token::Variable),
    ("devam et", Token::Continue),
    ("dizi", Token::Array),
    ("doğal", Token::BasicType(TypeId::NATURAL)),
    ("doğal sayı", Token::BasicType(TypeId::NATURAL)),
    ("doğru", Token::Truth(true)),
    ("doğruluk", Token::BasicType(TypeId::BOOLEAN)),
    ("doğruluk değeri", Token::BasicType(TypeId::BOOLEAN)),
    ("doğruysa", Token::IfTrue),
    ("dosya", Token::BasicType(TypeId::FILE)),
    ("dosyasına", Token::ToFile),
    ("dosyasından", Token::FromFile),
    ("dosyasını kullan", Token::Use),
    ("eğer", Token::If),
    ("ekrana", Token::ToScreen),
    ("fonksiyon", Token::Function),
    ("fonksiyondan", Token::Stray),
    ("fonksiyondan çık", Token::Exit),
    ("gerçek", Token::BasicType(TypeId::REAL)),
    ("gerçek sayı", Token::BasicType(TypeId::REAL)),
    ("gerçel", Token::BasicType(TypeId::REAL)),
    ("gerçel sayı", Token::BasicType(TypeId::REAL)),
    ("hiçbiri", Token::Stray),
    ("hiçbiri değilse", Token::IfNone),
    ("için", Token::For),
    ("ile", Token::With),
    ("ise", Token::Is),
    ("karakter", Token::BasicType(TypeId::CHARACTER)),
    ("kayıt", Token::Record),
    ("klavyeden", Token::FromKeyboard),
    ("liste", Token::BasicType(TypeId::LIST)),
    ("oku", Token::Read),
    ("olana kadar", Token::Holds),
    ("oldukça", Token::While),
    ("olsun", Token::Be),
    ("sabit", Token::Constant),
    ("ta ki", Token::Until),
    ("tamsayı", Token::BasicType(TypeId::INTEGER)),
    ("tür", Token::Type),
    ("ve", Token::And),
    ("ver", Token::Give),
    ("veya", Token::Or),
    ("yanlış", Token::Truth(false)),
    ("yanlışsa", Token::IfFalse),
    ("yap", Token::Make),
    ("yaz", Token::Write),
    ("yazı", Token::BasicType(TypeId::TEXT)),
];

/// The keyword or phrase that `words` would be if it had its Turkish letters.
pub fn keyword_without_turkish_letters(words: &str) -> Option<&'static (&'static str, Token)> {
    let plain = spelling::plain(words);
    KEYWORDS.iter().find(|(keyword, _)| spelling::plain(keyword) == plain && !spelling::fit(words, keyword))
}

impl Token {
    /// Whether one command stops and another may start here.
    pub fn is_boundary(&self) -> bool {
        matches!(self, Self::Period | Self::OpenBrace | Self::CloseBrace)
    }

    pub fn ends_operand(&self) -> bool {
        matches!(self, Self::Name | Self::Literal(_) | Self::Truth(_) | Self::CloseParenthesis | Self::CloseBracket)
    }

    pub fn is_infix(&self) -> bool {
        use Token::*;
        matches!(self, Product(_) | Sign(_) | Order(_) | Equal | NotEqual | And | Or | Colon | LeftArrow | RightArrow)
    }

    pub fn opens_bracket(&self) -> bool {
        matches!(self, Self::OpenParenthesis | Self::OpenBracket | Self::OpenRecord)
    }

    pub fn closes_bracket(&self) -> bool {
        matches!(self, Self::CloseParenthesis | Self::CloseBracket | Self::CloseRecord)
    }

    /// Whether it is the last word of a case label.
    pub fn ends_label(&self) -> bool {
        matches!(self, Self::Is | Self::IfTrue | Self::IfFalse | Self::Otherwise | Self::IfNone)
    }
}

impl Lexeme {
    /// A token that is not in the text.
    pub fn synthetic(token: Token, offset: u32) -> Self {
        Self { token, span: span(offset, offset) }
    }

    pub fn is_on_line_of(&self, previous: &Self, text: &str) -> bool {
        text.get(previous.span.end as usize..self.span.start as usize).is_none_or(|gap| !gap.contains('\n'))
    }
}

pub fn extent(lexemes: &[Lexeme]) -> Span {
    lexemes.iter().map(|lexeme| lexeme.span).reduce(Span::to).unwrap_or_default()
}
