//! Finds the likely cause of the parser's stopping at a token, and words it.

use tpd_runtime::message::Phrase;
use tpd_runtime::source::Span;

use super::damage::Damage;
use super::parser::{command_end, extent, first_stop};
use super::syntax::span;
use super::token::{self, Lexeme, Token};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;

/// The tokens that finish something begun, by their names in the grammar. Where one is possible it is the best guess.
const CLOSERS: &[&str] =
    &[")", "]", "record }", "olsun", "yaz", "oku", "yap", "olana kadar", "arasındaki", "için", "değilse"];

/// Each guess at a cause is tried out by parsing the command again, so their number is limited.
const MOST_GUESSES: usize = 4;

pub struct Mistake<'a> {
    pub text: &'a str,
    pub lexemes: &'a [Lexeme],
    /// Of the token that the parser had no place for. It is past the last one at the end of the file.
    pub position: usize,
    /// The grammar's names for the tokens that could have stood there.
    pub expected: Vec<String>,
    /// From the mistakes before this one.
    pub damage: &'a Damage,
}

impl Mistake<'_> {
    /// The message, and the stretch of the program that the mistake spoils.
    pub fn explain(&self) -> (Diagnostic, Span) {
        let is_before_command = |lexeme: &Lexeme| lexeme.token.is_boundary() || self.damage.touches(lexeme.span);
        let start = self.lexemes[..self.position].iter().rposition(is_before_command).map_or(0, |at| at + 1);
        let command = &self.lexemes[start..command_end(self.lexemes, self.position)];
        if let Some(diagnostic) = self.misspelled_keyword(command, self.position - start) {
            (diagnostic, extent(command))
        } else if let Some(diagnostic) = self.missing_period().filter(|_| start < self.position) {
            (diagnostic, extent(&self.lexemes[start..self.position]))
        } else {
            (self.keyword_as_name().unwrap_or_else(|| self.unexpected()), extent(command))
        }
    }

    fn expects(&self, name: &str) -> bool {
        self.expected.iter().any(|expected| expected == name)
    }

    fn spelling(&self, lexeme: &Lexeme) -> &str {
        // Only a closing brace that was supplied has no text.
        if lexeme.span.range().is_empty() { "}" } else { &self.text[lexeme.span.range()] }
    }

    fn previous(&self) -> Option<&Lexeme> {
        self.lexemes[..self.position].last()
    }

    /// Whether the token is the first of its line, a closing brace or the end of the file.
    fn follows_a_break(&self) -> bool {
        let (Some(previous), Some(found)) = (self.previous(), self.lexemes.get(self.position)) else { return true };
        found.token == Token::CloseBrace
            || self.text[previous.span.end as usize..found.span.start as usize].contains('\n')
    }

    /// A keyword typed without its Turkish letters, if the parser gets further with the right spelling.
    fn misspelled_keyword(&self, command: &[Lexeme], stop: usize) -> Option<Diagnostic> {
        let places = (0..command.len().min(stop + 1)).flat_map(|at| [at..at + 2, at..at + 1]);
        let guesses = places.filter_map(|place| {
            let words =
                command.get(place.clone()).filter(|words| words.iter().any(|word| word.token == Token::Name))?;
            let written = words.iter().map(|word| self.spelling(word)).collect::<Vec<_>>().join(" ");
            Some((token::keyword_without_turkish_letters(&written)?, written, extent(words), place))
        });
        guesses.take(MOST_GUESSES).find_map(|((keyword, token), written, at, place)| {
            let removed = place.len() - 1;
            let mut mended = command.to_vec();
            mended.splice(place, [Lexeme { token: token.clone(), span: at }]);
            first_stop(&mended).is_none_or(|new_stop| new_stop + removed > stop).then(|| {
                Diagnostic::new(SyntaxMessage::MissingTurkishLetters { written, keyword }, at).with_edit(at, *keyword)
            })
        })
    }

    fn missing_period(&self) -> Option<Diagnostic> {
        let last =
            self.previous().filter(|_| self.expects(".") && (self.follows_a_break() || self.expected.len() <= 2))?;
        let end = span(last.span.end, last.span.end);
        Some(Diagnostic::new(SyntaxMessage::MissingPeriod, last.span).with_edit(end, "."))
    }

    fn keyword_as_name(&self) -> Option<Diagnostic> {
        let found = self.lexemes.get(self.position)?;
        let word = self.spelling(found);
        let is_keyword = found.token != Token::Name && word.starts_with(char::is_alphabetic);
        let is_named = match self.lexemes.get(self.position + 1).map(|next| &next.token) {
            Some(Token::LeftArrow | Token::Comma | Token::BasicType(_)) => true,
            Some(Token::CloseParenthesis | Token::RightArrow | Token::OpenParenthesis) => !self.expects("literal"),
            _ => false,
        };
        (is_keyword && is_named && self.expects("name"))
            .then(|| Diagnostic::new(SyntaxMessage::KeywordAsName { word: word.into() }, found.span))
    }

    fn unexpected(&self) -> Diagnostic {
        let wanted = self.wanted();
        match (self.previous(), self.lexemes.get(self.position)) {
            (Some(last), found) if found.is_none() || (self.follows_a_break() && !self.expects("eğer")) => {
                Diagnostic::new(SyntaxMessage::Unfinished { last: self.spelling(last).into(), wanted }, last.span)
            }
            (_, found) => {
                let (found, at) = found.map(|found| (self.spelling(found).into(), found.span)).unwrap_or_default();
                Diagnostic::new(SyntaxMessage::Unexpected { found, wanted }, at)
            }
        }
    }

    /// What would most naturally have come instead.
    fn wanted(&self) -> Phrase {
        let quoted = |name: &str| {
            let code = format!("`{}`", name.trim_start_matches("record "));
            Phrase::new(&code, &code)
        };
        if self.expects("eğer") {
            Phrase::new("yeni bir komut", "a new command")
        } else if self.expects("literal") {
            Phrase::new("bir değer", "a value")
        } else if self.expects("basic type") && !self.expects(".") {
            Phrase::new("`tamsayı` gibi bir tür", "a type such as `tamsayı`")
        } else if self.expects("name") && !self.expects(".") {
            Phrase::new("bir ad", "a name")
        } else {
            let known = CLOSERS.iter().chain(&[".", "{", "ise"]).copied().find(|name| self.expects(name));
            quoted(known.or(self.expected.first().map(String::as_str)).unwrap_or("."))
        }
    }
}
