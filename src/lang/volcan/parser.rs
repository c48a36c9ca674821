//! From the text of a VoLCAN program to its syntax tree.

use lalrpop_util::lalrpop_mod;
use tpd_base::source::Span;
use tpd_base::types::MAXIMUM_LENGTH;

use super::messages::VolcanMessage;
use super::syntax::{Program, Statement, StatementKind};
use super::vocabulary::VOCABULARY;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::parsing::{DEEPEST_NESTING, Error, Shape, triples};
use crate::lang::common::scanner::{Lexeme, Lexicon, Scanner, Token, length_while, scan};
use crate::lang::outline::is_word_character;

lalrpop_mod!(grammar, "/volcan.rs");

#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("~", "~"), ("&", "&"), ("|", "|"), ("\\", "|"), ("->", "->"), ("<->", "<->"),
    ("¬", "~"), ("∧", "&"), ("∨", "|"), ("→", "->"), ("↔", "<->"),
    ("=", "="), (",", ","), (";", ";"), ("(", "("), (")", ")"), ("[", "["), ("]", "]"), ("{", "{"), ("}", "}"),
];

/// The connectives of other languages, each with VoLCAN's.
const FOREIGN_SIGNS: &[(&str, &str)] =
    &[("&&", "&"), ("||", "|"), ("==", "<->"), ("<=>", "<->"), ("=>", "->"), ("!", "~")];

const LEXICON: Lexicon =
    Lexicon { vocabulary: &VOCABULARY, symbols: SYMBOLS, comments: &[("$", "$")], special: unknown_sign };

const SHAPE: Shape = Shape {
    opening: &["(", "[", "{"],
    closing: &[")", "]", "}"],
    operators: &["~", "NOT", "&", "|", "->", "<->"],
    command_end: ";",
};

pub fn parse(text: &str) -> Result<Program, Vec<Diagnostic>> {
    let mut mistakes = Vec::new();
    let lexemes = with_regular_semicolons(scan(0, text, &LEXICON, &mut mistakes));
    mistakes.extend(SHAPE.limit_exceeded(&lexemes));
    if !mistakes.is_empty() {
        return Err(mistakes);
    }
    let parsed = grammar::ProgramParser::new().parse(text, triples(&lexemes));
    parsed.map_err(|error| vec![SHAPE.explain(error, text, &lexemes)])
}

/// Reports a sign that VoLCAN lacks. The token that stands in for it never reaches the parser.
fn unknown_sign(scanner: &mut Scanner) -> Option<(Token, usize)> {
    let (rest, first) = (scanner.rest, scanner.rest.chars().next()?);
    let foreign = FOREIGN_SIGNS.iter().find(|(sign, _)| rest.starts_with(sign) && !rest.starts_with("!="));
    if foreign.is_none() && (is_word_character(first) || SYMBOLS.iter().any(|(sign, _)| rest.starts_with(sign))) {
        return None;
    }
    let sign = foreign.map_or(&rest[..first.len_utf8()], |(sign, _)| sign);
    let shown = if first.is_control() { first.escape_unicode().to_string() } else { sign.into() };
    let span = scanner.next(sign.len());
    let mistake = Diagnostic::new(VolcanMessage::UnknownSign { sign: shown }, span);
    scanner.diagnostics.push(foreign.into_iter().fold(mistake, |mistake, (_, meant)| mistake.with_edit(span, *meant)));
    Some((Token::Name, sign.len().max(length_while(rest, |character| character == first))))
}

/// A `;` is optional after `}` and before `değülse`. The grammar wants none in the first place and one in the second.
fn with_regular_semicolons(lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let mut regular: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    for lexeme in lexemes {
        match (regular.last().map(|last| &last.token), &lexeme.token) {
            (Some(Token::Fixed("}")), Token::Fixed(";")) => continue,
            (Some(Token::Fixed("}" | ";")), _) => {}
            (_, Token::Fixed("değülse")) => regular.push(Lexeme { token: Token::Fixed(";"), span: lexeme.span }),
            _ => {}
        }
        regular.push(lexeme);
    }
    regular
}

pub fn number(text: &str, span: Span) -> Result<i64, Error> {
    let number = text[span.range()].parse().ok().filter(|&number| number <= MAXIMUM_LENGTH);
    number.ok_or_else(|| Diagnostic::new(VolcanMessage::BadNumber { greatest: MAXIMUM_LENGTH }, span).into())
}

/// Makes a statement that holds others. An `eğer` nests without braces too, where [`Shape::limit_exceeded`] does not
/// see it.
pub fn nested(kind: StatementKind, span: Span) -> Result<Statement, Error> {
    let depth_of = |block: &[Statement]| block.iter().map(|statement| statement.depth + 1).max().unwrap_or(0);
    let depth = match &kind {
        StatementKind::If { then, otherwise, .. } => depth_of(then).max(depth_of(otherwise)),
        StatementKind::Loop { body, .. } => depth_of(body),
        _ => 0,
    };
    if depth > DEEPEST_NESTING {
        return Err(Diagnostic::new(SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING }, span).into());
    }
    Ok(Statement { kind, span, depth })
}
