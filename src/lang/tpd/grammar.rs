//! Runs the parser that is generated from `grammar/tpd.lalrpop`, either to build the syntax tree or only to find out
//! how far some tokens parse.

use lalrpop_util::{ParseError, lalrpop_mod};
use tpd_base::source::Span;

use super::syntax::{Block, Item};
use super::token::Lexeme;

lalrpop_mod!(generated, "/tpd.rs");

/// What the grammar's actions collect besides the tree. [`Parsed`](super::parser::Parsed) describes the fields.
#[derive(Default)]
pub struct Notes {
    pub field_names: Vec<Span>,
    pub skipped_blocks: Vec<Block>,
}

/// The first token that the grammar does not accept.
pub struct Stop {
    /// The index of that token, or the number of tokens if they end too early.
    pub position: usize,
    /// The grammar's names for the tokens that could have stood there, each in quotes.
    pub expected: Vec<String>,
}

/// The syntax tree, with its spans in the file with this number, or `None` if the tokens do not parse.
pub fn tree(lexemes: Vec<Lexeme>, file: u32) -> Option<(Vec<Item>, Notes)> {
    let mut notes = Notes::default();
    let triples = lexemes.into_iter().map(|lexeme| (lexeme.span.start, lexeme.token, lexeme.span.end));
    Some((generated::ProgramParser::new().parse(file, &mut notes, triples).ok()?, notes))
}

/// Parses the tokens as a sequence of commands and definitions, only to see where that fails. `None` if they parse.
pub fn first_stop<'a>(lexemes: impl Iterator<Item = &'a Lexeme>) -> Option<Stop> {
    let triples = lexemes.zip(0..).map(|(lexeme, position)| (position, lexeme.token.clone(), position + 1));
    match generated::ProgramParser::new().parse(0, &mut Notes::default(), triples).err()? {
        ParseError::UnrecognizedToken { token: (position, ..), expected }
        | ParseError::UnrecognizedEof { location: position, expected } => {
            Some(Stop { position: position as usize, expected })
        }
        error => unreachable!("the grammar has no lexer and no action that fails: {error:?}"),
    }
}
