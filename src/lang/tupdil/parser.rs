//! Parses one line, and finds the words for a line that is none of the six statements.

use lalrpop_util::lalrpop_mod;
use tpd_base::source::Span;

use super::lexer;
use super::syntax::{Command, Written};
use super::vocabulary::keywords;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::parsing::{Shape, triples};
use crate::lang::common::scanner::{Lexeme, Token};
use crate::lang::common::spelling::plain;

lalrpop_mod!(
    #[allow(clippy::type_complexity)]
    grammar,
    "/tupdil.rs"
);

const SHAPE: Shape =
    Shape { opening: &[], closing: &[], operators: &["artı", "eksi", "çarp", "bölü"], command_end: "." };

pub fn parse(text: &str, line: Span) -> Result<Command<Written>, Diagnostic> {
    let lexemes = lexer::scan(text, line)?;
    if let Some(excess) = SHAPE.limit_exceeded(&lexemes) {
        return Err(excess);
    }
    grammar::LineParser::new().parse(triples(&lexemes)).map_err(|error| {
        let general = SHAPE.explain(error, text, &lexemes);
        keyword_as_name(text, &lexemes).or_else(|| missing_letters(text, &lexemes, general.span)).unwrap_or(general)
    })
}

fn keyword_as_name(text: &str, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let [Lexeme { token: Token::Fixed(first), span }, Lexeme { token: Token::Fixed("bir" | "değeri"), .. }, ..] =
        lexemes
    else {
        return None;
    };
    (*first != ".")
        .then(|| Diagnostic::new(SyntaxMessage::KeywordAsName { word: text[span.range()].to_owned() }, *span))
}

/// A keyword without its Turkish letters is a name, so the parser stops at it or just after it.
fn missing_letters(text: &str, lexemes: &[Lexeme], stop: Span) -> Option<Diagnostic> {
    let reached = lexemes.iter().rev().skip_while(|lexeme| lexeme.span.start > stop.start);
    reached.take(2).filter(|lexeme| lexeme.token == Token::Name).find_map(|&Lexeme { span, .. }| {
        let written = text[span.range()].to_owned();
        let keyword = keywords().find(|keyword| plain(keyword) == plain(&written))?;
        Some(Diagnostic::new(SyntaxMessage::MissingTurkishLetters { written, keyword }, span).with_edit(span, keyword))
    })
}
