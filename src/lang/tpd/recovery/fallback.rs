//! The message for a syntax error that no repair explains. It is worded from the tokens that the parser expected.

use tpd_base::message::{Bilingual, phrase};

use super::repair::ParseFailure;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::tpd::token::Token;

/// The parser usually expects many tokens, and the message names the first of these that is among them. Tokens that
/// finish a construct come before those that continue one.
const LIKELY: &[&str] = &[
    ")",
    "]",
    "record }",
    "olsun",
    "yaz",
    "oku",
    "yap",
    "olana kadar",
    "arasındaki",
    "için",
    "değilse",
    ".",
    "{",
    "record {",
    "ise",
    "(",
    ":",
];

impl ParseFailure<'_> {
    /// `tamsayı olsun.`, and a function definition without its name.
    pub fn missing_name(&self) -> Option<Diagnostic> {
        let example = match (self.token(0)?, self.token(1)?) {
            (Token::BasicType(_), Token::Be) => "sayı tamsayı olsun.",
            (Token::Function, Token::OpenParenthesis) if self.is_outside_functions => "fonksiyon ana() { … }",
            _ => return None,
        };
        Some(Diagnostic::new(SyntaxMessage::MissingName { example }, self.span(0..1)))
    }

    pub fn fallback_message(&self) -> Diagnostic {
        let word = |position: usize| self.spelling(position..position + 1).to_owned();
        let at = |position: usize| self.lexemes[position].span;
        let (position, wanted) = (self.position, self.wanted());
        let unexpected =
            |wanted| Diagnostic::new(SyntaxMessage::Unexpected { found: word(position), wanted }, at(position));
        let Some(last) = position.checked_sub(1) else { return unexpected(wanted) };
        let unfinished = |wanted| Diagnostic::new(SyntaxMessage::Unfinished { last: word(last), wanted }, at(last));
        match (&self.lexemes[last].token, self.token(position)) {
            (_, None) => unfinished(wanted),
            (_, Some(Token::Comma))
            | (Token::And | Token::Or, Some(Token::Order(_) | Token::Equal | Token::NotEqual))
                if self.is_in_label() =>
            {
                Diagnostic::new(SyntaxMessage::SeveralTestsInCase, at(position))
            }
            (Token::Name, Some(Token::Be)) if last == self.start || self.expects("basic type") => {
                Diagnostic::new(SyntaxMessage::UntypedVariable { name: word(last) }, at(last))
            }
            _ if at(position).range().is_empty() || (self.follows_a_break(position) && !self.expects("eğer")) => {
                unfinished(wanted)
            }
            (Token::Name | Token::BasicType(_), Some(Token::Comma | Token::CloseParenthesis | Token::RightArrow))
                if self.expects("name") && !self.expects("basic type") =>
            {
                Diagnostic::new(SyntaxMessage::UntypedParameter { name: word(last) }, at(last))
            }
            (left, Some(Token::Name | Token::Literal(_))) if left.ends_operand() && self.expects("product") => {
                let message = SyntaxMessage::MissingOperator { left: word(last), right: word(position) };
                Diagnostic::new(message, at(last).to(at(position)))
            }
            _ => unexpected(wanted),
        }
    }

    fn is_in_label(&self) -> bool {
        let mut rest = self.lexemes[self.position..self.end_from(self.position)].iter();
        self.token(self.start) != Some(&Token::If) && rest.any(|lexeme| lexeme.token == Token::Is)
    }

    /// What would most naturally have come instead.
    fn wanted(&self) -> Bilingual<String> {
        if self.expects("eğer") {
            phrase("yeni bir komut", "a new command")
        } else if self.expects("literal") {
            phrase("bir değer", "a value")
        } else if self.expects("basic type") && !self.expects(".") {
            phrase("`tamsayı` gibi bir tür", "a type such as `tamsayı`")
        } else if self.expects("name") && !self.expects(".") {
            phrase("bir ad", "a name")
        } else {
            let likely = LIKELY.iter().find(|name| self.expects(name)).unwrap_or(&".");
            let code = format!("`{}`", likely.trim_start_matches("record "));
            phrase(&code, &code)
        }
    }
}
