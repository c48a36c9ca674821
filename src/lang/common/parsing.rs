//! Between the [scanner](super::scanner) and a generated parser: the limits on depth, and the words for its errors.

use lalrpop_util::ParseError;
use tpd_base::message::{Bilingual, Language, phrase};
use tpd_base::shorten::shorten;
use tpd_base::source::Span;

use super::scanner::{Lexeme, Token};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;

/// A browser lends its own stack to WebAssembly, and that is small and cannot be enlarged.
const HAS_SMALL_STACK: bool = cfg!(target_family = "wasm");

/// What a person calls one level often counts as several here: a loop and its block, a call and a function in it.
pub const DEEPEST_NESTING: usize = if HAS_SMALL_STACK { 128 } else { 5_000 };
pub const LONGEST_CHAIN: usize = if HAS_SMALL_STACK { 300 } else { 250_000 };

/// More choices than this are no help.
const MOST_CHOICES: usize = 5;

/// How many characters of a token a message repeats.
const LONGEST_TOKEN: usize = 40;

pub type Error = ParseError<u32, Token, Diagnostic>;

/// The fixed tokens that give a program its shape.
pub struct Shape {
    pub opening: &'static [&'static str],
    pub closing: &'static [&'static str],
    pub operators: &'static [&'static str],
    pub command_end: &'static str,
}

impl Shape {
    /// Refuses a program whose tree would be too deep for the stages that recurse over it.
    pub fn limit_exceeded(&self, lexemes: &[Lexeme]) -> Option<Diagnostic> {
        let (mut nesting, mut chain) = (0usize, 0);
        lexemes.iter().find_map(|lexeme| {
            let Token::Fixed(fixed) = lexeme.token else { return None };
            nesting = (nesting + usize::from(self.opening.contains(&fixed)))
                .saturating_sub(self.closing.contains(&fixed).into());
            chain = if fixed == self.command_end { 0 } else { chain + usize::from(self.operators.contains(&fixed)) };
            let too_deep =
                (nesting > DEEPEST_NESTING).then_some(SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING });
            let too_long = (chain > LONGEST_CHAIN).then_some(SyntaxMessage::ChainTooLong { limit: LONGEST_CHAIN });
            Some(Diagnostic::new(too_deep.or(too_long)?, lexeme.span))
        })
    }

    /// The grammar calls its tokens by their spelling, or "name", "number", "character" and "text".
    pub fn explain(&self, error: Error, text: &str, lexemes: &[Lexeme]) -> Diagnostic {
        let (start, expected) = match error {
            ParseError::UnrecognizedToken { token: (start, ..), expected } => (start, expected),
            ParseError::ExtraToken { token: (start, ..) } | ParseError::InvalidToken { location: start } => {
                (start, Vec::new())
            }
            ParseError::UnrecognizedEof { expected, .. } => (u32::MAX, expected),
            ParseError::User { error } => return error,
        };
        let expected: Vec<_> =
            expected.iter().map(|quoted| quoted[1..quoted.len() - 1].replace("\\\\", "\\")).collect();
        let (before, after) = lexemes.split_at(lexemes.partition_point(|lexeme| lexeme.span.start < start));
        let (last, found) = (before.last().map(|lexeme| lexeme.span), after.first().map(|lexeme| lexeme.span));
        let quote = |span: Span| shorten(&text[span.range()], LONGEST_TOKEN);
        let ends_line =
            |last: &Span| found.is_none_or(|found| text[last.end as usize..found.start as usize].contains('\n'));
        if let Some(last) = last.filter(ends_line).filter(|_| expected.iter().any(|token| token == self.command_end)) {
            let (message, end) =
                (SyntaxMessage::MissingEnd { end: self.command_end }, Span { start: last.end, ..last });
            return Diagnostic::new(message, end).with_edit(end, self.command_end);
        }
        let wanted = self.wanted(&expected);
        match (found, last) {
            (Some(span), _) => Diagnostic::new(SyntaxMessage::Unexpected { found: quote(span), wanted }, span),
            (None, Some(span)) => Diagnostic::new(SyntaxMessage::Unfinished { last: quote(span), wanted }, span),
            (None, None) => Diagnostic::new(SyntaxMessage::Unfinished { last: String::new(), wanted }, Span::default()),
        }
    }

    fn wanted(&self, expected: &[String]) -> Bilingual<String> {
        let has = |token: &str| expected.iter().any(|other| other == token);
        let mut choices: Vec<_> = expected.iter().filter(|token| !self.operators.contains(&token.as_str())).collect();
        if choices.is_empty() {
            choices = expected.iter().collect();
        }
        if choices.is_empty() {
            return phrase("programın bitmesini", "the end of the program");
        } else if choices.len() > MOST_CHOICES && has(self.command_end) {
            return phrase(
                format!("bir işlem ya da `{}`", self.command_end),
                format!("an operator or `{}`", self.command_end),
            );
        } else if choices.len() > MOST_CHOICES {
            return phrase("bir komut ya da değer", "a command or a value");
        }
        let describe = |token: &str| match token {
            "name" => phrase("bir ad", "a name"),
            "number" => phrase("bir sayı", "a number"),
            "character" => phrase("bir karakter", "a character"),
            "text" => phrase("bir yazı", "a text"),
            fixed => phrase(format!("`{fixed}`"), format!("`{fixed}`")),
        };
        [Language::Turkish, Language::English].map(|language| {
            let described: Vec<_> = choices.iter().map(|token| language.pick(describe(token))).collect();
            described.join(language.pick([" ya da ", " or "]))
        })
    }
}

/// The tokens as a generated parser takes them.
pub fn triples(lexemes: &[Lexeme]) -> impl Iterator<Item = Result<(u32, Token, u32), Diagnostic>> {
    lexemes.iter().map(|lexeme| Ok((lexeme.span.start, lexeme.token.clone(), lexeme.span.end)))
}
