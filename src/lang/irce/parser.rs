//! From the text of an IRCE program to its syntax tree.

use lalrpop_util::lalrpop_mod;

use super::keywords::VOCABULARY;
use super::syntax::Block;
use super::types::is_built_in;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::parsing::{Shape, triples};
use crate::lang::common::scanner::{Lexeme, Lexicon, Scanner, Token, scan};
use crate::lang::common::spelling;

lalrpop_mod!(grammar, "/irce.rs");

#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("==", "=="), ("!=", "!="), ("<=", "<="), (">=", ">="), ("<", "<"), (">", ">"), ("=", "="), ("+", "+"), ("-", "-"),
    ("*", "*"), ("/", "/"), ("(", "("), (")", ")"), (",", ","), (":", ":"), (";", ";"),
];

const LEXICON: Lexicon = Lexicon { vocabulary: &VOCABULARY, symbols: SYMBOLS, comments: &[], special: quoted };

const SHAPE: Shape = Shape {
    opening: &["(", "IF", "WHILE", "FOR", "FUNC"],
    closing: &[")", "ENDIF", "ENDWHILE", "ENDFOR", "ENDFUNC"],
    operators: &["+", "-", "*", "/", "==", "!=", "<", "<=", ">", ">=", "AND", "OR", "NOT"],
    command_end: ";",
};

pub fn parse(text: &str) -> Result<Block, Vec<Diagnostic>> {
    let mut diagnostics = Vec::new();
    let mut lexemes = scan(0, text, &LEXICON, &mut diagnostics);
    diagnostics.extend(SHAPE.limit_exceeded(&lexemes));
    if !diagnostics.is_empty() {
        return Err(diagnostics);
    }
    for lexeme in &mut lexemes {
        if matches!(lexeme.token, Token::Fixed(word) if is_built_in(word)) {
            lexeme.token = Token::Name;
        }
    }
    grammar::ProgramParser::new().parse(triples(&lexemes)).map_err(|error| {
        let mistake = SHAPE.explain(error, text, &lexemes);
        vec![misspelled_keyword(text, &lexemes, &mistake).unwrap_or(mistake)]
    })
}

/// Finds a name at the mistake, or before it, in whose place a similar keyword lets the parser get further.
fn misspelled_keyword(text: &str, lexemes: &[Lexeme], mistake: &Diagnostic) -> Option<Diagnostic> {
    let at = lexemes.partition_point(|lexeme| lexeme.span.start < mistake.span.start);
    // A misspelled `ENDIF;` is a well-formed statement, so the mistake shows only later.
    let lone_word = lexemes[..at].windows(3).rposition(|three| {
        matches!(
            [&three[0].token, &three[1].token, &three[2].token],
            [Token::Fixed(";"), Token::Name, Token::Fixed(";")]
        )
    });
    (at.saturating_sub(1)..lexemes.len().min(at + 1)).chain(lone_word.map(|before| before + 1)).find_map(|position| {
        let Lexeme { token: Token::Name, span } = lexemes[position] else { return None };
        let (written, keywords) = (&text[span.range()], VOCABULARY.keywords.iter().map(|keyword| keyword.spellings[0]));
        let keyword = spelling::closest(written, keywords)?;
        let mut mended = lexemes[..lexemes.len().min(at + 2)].to_vec();
        mended[position].token = Token::Fixed(keyword);
        let outcome = grammar::ProgramParser::new().parse(triples(&mended));
        let message = SyntaxMessage::MisspelledKeyword { written: written.to_owned(), keyword };
        matches!(outcome, Ok(_) | Err(lalrpop_util::ParseError::UnrecognizedEof { .. }))
            .then(|| Diagnostic::new(message, span).with_edit(span, keyword))
    })
}

/// A text has no escapes. In `"39°52'17""` the first of the last two quotes marks the seconds.
fn quoted(scanner: &mut Scanner) -> Option<(Token, usize)> {
    const CURLY: &[char] = &['”', '“', '"'];
    let closing = if scanner.rest.starts_with('"') { &CURLY[2..] } else { CURLY };
    let inside = scanner.rest.strip_prefix(CURLY)?;
    let opening = scanner.rest.len() - inside.len();
    for (at, character) in inside.char_indices().take_while(|&(_, character)| character != '\n') {
        let (content, end) = (&inside[..at], at + character.len_utf8());
        if closing.contains(&character) && !marks_seconds(content, &inside[end..], closing) {
            return Some((Token::Text(content.to_owned()), opening + end));
        }
    }
    let length = scanner.rest_of_line().len();
    let message = SyntaxMessage::UnclosedQuote { closing: closing[0] };
    scanner.diagnostics.push(Diagnostic::new(message, scanner.next(length)));
    Some((Token::Text(String::new()), length))
}

fn marks_seconds(before: &str, after: &str, closing: &[char]) -> bool {
    let minutes = before.trim_end_matches(|digit: char| digit.is_ascii_digit());
    minutes.len() < before.len()
        && minutes.trim_end().ends_with(['\'', '’', '′'])
        && after.strip_prefix(['N', 'S', 'E', 'W', 'K', 'G', 'D', 'B']).unwrap_or(after).starts_with(closing)
}
