//! Runs the generated parser, and keeps one message for each mistake.

use lalrpop_util::{ParseError, lalrpop_mod};
use rustc_hash::FxHashSet;
use tpd_runtime::source::Span;

use super::damage::Damage;
use super::syntax::{Block, Item};
use super::syntax_error::Mistake;
use super::token::{Lexeme, Token};
use super::{braces, lexer};
use crate::diagnostic::Diagnostic;
use crate::lang::common::spelling;

lalrpop_mod!(grammar, "/tpd.rs");

pub struct Parsed {
    pub items: Vec<Item>,
    /// The name of every field of every record.
    pub field_names: Vec<Span>,
    /// The blocks that follow a mistake and are left out of `items`, in order.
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
    pub errors: Vec<ParseError<u32, Token, &'static str>>,
    pub field_names: Vec<Span>,
    pub skipped_blocks: Vec<Block>,
}

pub fn parse(text: &str) -> Parsed {
    let (mut diagnostics, mut damage) = (Vec::new(), Damage::default());
    let lexemes = lexer::lex(text, &mut diagnostics);
    diagnostics.retain(|diagnostic| {
        let is_first = !damage.touches(diagnostic.span);
        if is_first {
            damage.add(extent(command_around(&lexemes, position_of(&lexemes, diagnostic.span.start))));
        }
        is_first
    });
    let lexemes = braces::pair(text, lexemes, &mut damage, &mut diagnostics);

    let (items, mut notes) = run(&lexemes);
    let mut stops: Vec<_> = notes.errors.drain(..).map(|error| stop(&lexemes, error)).collect();
    stops.sort_by_key(|&(position, _)| position);
    for (position, expected) in stops {
        // The end of the file belongs to the last command.
        if !damage.touches(lexemes[position.min(lexemes.len() - 1)].span) {
            let (diagnostic, stretch) =
                Mistake { text, lexemes: &lexemes, position, expected, damage: &damage }.explain();
            diagnostics.push(diagnostic);
            damage.add(stretch);
        }
    }

    let doubtful = lexemes.iter().filter(|lexeme| lexeme.token == Token::Name && damage.touches(lexeme.span));
    let doubtful_names = doubtful.map(|lexeme| spelling::dotted(&text[lexeme.span.range()])).collect();
    let Notes { field_names, mut skipped_blocks, .. } = notes;
    skipped_blocks.sort_by_key(|block| block.span.start);
    let unclosed_blocks = braces::unclosed_blocks(&lexemes);
    Parsed { items, field_names, skipped_blocks, unclosed_blocks, damage, doubtful_names, diagnostics }
}

/// The position of the first token that the grammar has no place for.
pub fn first_stop(lexemes: &[Lexeme]) -> Option<usize> {
    run(lexemes).1.errors.into_iter().map(|error| stop(lexemes, error).0).min()
}

fn run(lexemes: &[Lexeme]) -> (Vec<Item>, Notes) {
    let mut notes = Notes::default();
    let triples = lexemes.iter().map(|lexeme| (lexeme.span.start, lexeme.token.clone(), lexeme.span.end));
    let items = grammar::ProgramParser::new().parse(&mut notes, triples).unwrap_or_else(|error| {
        notes.errors.push(error);
        Vec::new()
    });
    (items, notes)
}

/// The position of the token at which the parser stopped, and the grammar's names for those it could have taken.
fn stop(lexemes: &[Lexeme], error: ParseError<u32, Token, &str>) -> (usize, Vec<String>) {
    let unquoted = |names: Vec<String>| names.iter().map(|name| name.trim_matches('"').to_owned()).collect();
    match error {
        ParseError::UnrecognizedToken { token: (start, _, end), expected } => {
            (lexemes.partition_point(|lexeme| (lexeme.span.start, lexeme.span.end) < (start, end)), unquoted(expected))
        }
        ParseError::UnrecognizedEof { expected, .. } => (lexemes.len(), unquoted(expected)),
        _ => (lexemes.len(), Vec::new()),
    }
}

fn position_of(lexemes: &[Lexeme], offset: u32) -> usize {
    lexemes.partition_point(|lexeme| lexeme.span.end <= offset)
}

/// The tokens from the last boundary before `position` up to and including the next one.
fn command_around(lexemes: &[Lexeme], position: usize) -> &[Lexeme] {
    let start = lexemes[..position].iter().rposition(|lexeme| lexeme.token.is_boundary()).map_or(0, |at| at + 1);
    &lexemes[start..command_end(lexemes, position)]
}

/// The position after the first boundary from `position` on.
pub fn command_end(lexemes: &[Lexeme], position: usize) -> usize {
    let boundary = lexemes[position..].iter().position(|lexeme| lexeme.token.is_boundary());
    boundary.map_or(lexemes.len(), |distance| position + distance + 1)
}

pub fn extent(lexemes: &[Lexeme]) -> Span {
    lexemes.iter().map(|lexeme| lexeme.span).reduce(Span::to).unwrap_or_default()
}
