//! From text to the syntax tree. Mistakes are reported and mended on the way, so the grammar only builds trees of
//! correct tokens.

use lalrpop_util::{ParseError, lalrpop_mod};
use rustc_hash::FxHashSet;
use tpd_base::source::Span;

use super::damage::{Damage, Findings};
use super::lexer::{self, Exclamation};
use super::syntax::{Block, Item, span};
use super::token::{Lexeme, Token};
use super::{braces, habits, limits, mend};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spelling;

lalrpop_mod!(grammar, "/tpd.rs");

#[derive(Default)]
pub struct Parsed {
    pub items: Vec<Item>,
    /// The name of every field of every record.
    pub field_names: Vec<Span>,
    /// The blocks of the commands that are left out of `items` for a mistake, in order.
    pub skipped_blocks: Vec<Block>,
    /// The blocks that lack their closing brace, in the order of their ends; of those with one end, the innermost first.
    pub unclosed_blocks: Vec<Span>,
    pub damage: Damage,
    /// The [dotted](spelling::dotted) names in the damage, any of which may have been declared there.
    pub doubtful_names: FxHashSet<String>,
    pub diagnostics: Vec<Diagnostic>,
}

/// What the grammar's actions note down beside the tree.
#[derive(Default)]
pub struct Notes {
    pub field_names: Vec<Span>,
    pub skipped_blocks: Vec<Block>,
}

/// Where the grammar has no place for a token.
pub struct Stop {
    /// It is past the last token if they end too early.
    pub position: usize,
    /// The grammar's names for the tokens that could have stood there, each in quotes.
    pub expected: Vec<String>,
}

pub fn parse(text: &str) -> Parsed {
    correct_program(text).unwrap_or_else(|| mended_program(text))
}

fn correct_program(text: &str) -> Option<Parsed> {
    let mut findings = Findings::default();
    let lexemes = lexer::lex(text, Exclamation::Comment, &mut findings);
    let is_clean = |findings: &Findings| !findings.diagnostics.iter().any(Diagnostic::is_error);
    if !is_clean(&findings) || limits::excess(&lexemes).is_some() {
        return None;
    }
    let lexemes = habits::translate(text, braces::pair(text, lexemes, &mut findings), &mut findings);
    let (items, Notes { field_names, .. }) = is_clean(&findings).then(|| tree(lexemes))??;
    let Findings { diagnostics, damage } = findings;
    Some(Parsed { items, field_names, damage, diagnostics, ..Parsed::default() })
}

fn mended_program(text: &str) -> Parsed {
    let mut findings = Findings::default();
    let lexemes = lexer::lex(text, Exclamation::Operator, &mut findings);
    if let Some(refusal) = limits::excess(&lexemes) {
        return unread(text, vec![refusal]);
    }
    let names: Vec<_> = lexemes.iter().filter(|lexeme| lexeme.token == Token::Name).map(|name| name.span).collect();
    let lexemes = habits::translate(text, braces::pair(text, lexemes, &mut findings), &mut findings);
    let lexemes = mend::mend(text, lexemes, &mut findings);

    let is_full = findings.is_full();
    let Findings { mut diagnostics, damage } = findings;
    if is_full {
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        let last = &mut diagnostics[MOST_MISTAKES];
        *last = Diagnostic::new(SyntaxMessage::TooManyMistakes { limit: MOST_MISTAKES }, last.span);
        return unread(text, diagnostics);
    }
    let unclosed_blocks = braces::unclosed_blocks(&lexemes);
    let (items, Notes { field_names, mut skipped_blocks }) =
        tree(lexemes).expect("commands that parse one by one parse together");
    skipped_blocks.sort_by_key(|block| block.span.start);
    let doubtful = names.into_iter().filter(|&name| damage.touches(name));
    let doubtful_names = doubtful.map(|name| spelling::dotted(&text[name.range()])).collect();
    Parsed { items, field_names, skipped_blocks, unclosed_blocks, damage, doubtful_names, diagnostics }
}

/// A program about which nothing more is said.
fn unread(text: &str, diagnostics: Vec<Diagnostic>) -> Parsed {
    let mut damage = Damage::default();
    damage.add(span(0, text.len() as u32));
    Parsed { damage, diagnostics, ..Parsed::default() }
}

fn tree(lexemes: Vec<Lexeme>) -> Option<(Vec<Item>, Notes)> {
    let mut notes = Notes::default();
    let triples = lexemes.into_iter().map(|lexeme| (lexeme.span.start, lexeme.token, lexeme.span.end));
    Some((grammar::ProgramParser::new().parse(&mut notes, triples).ok()?, notes))
}

/// The tokens in the form that [`first_stop`] takes; `None` if they nest too deeply to be parsed.
pub fn tokens_to_try(text: &str) -> Option<Vec<Lexeme>> {
    let (lexemes, findings) = (lexer::tokens(text), &mut Findings::default());
    limits::excess(&lexemes).is_none().then(|| habits::translate(text, braces::pair(text, lexemes, findings), findings))
}

/// Tries the tokens out as a sequence of commands and definitions.
pub fn first_stop<'a>(lexemes: impl Iterator<Item = &'a Lexeme>) -> Option<Stop> {
    let triples = lexemes.zip(0..).map(|(lexeme, position)| (position, lexeme.token.clone(), position + 1));
    match grammar::ProgramParser::new().parse(&mut Notes::default(), triples).err()? {
        ParseError::UnrecognizedToken { token: (position, ..), expected }
        | ParseError::UnrecognizedEof { location: position, expected } => {
            Some(Stop { position: position as usize, expected })
        }
        error => unreachable!("the grammar has no lexer and no action that fails: {error:?}"),
    }
}
