//! From text to the syntax tree. Syntax errors are reported and repaired in the tokens, so the grammar only ever builds
//! a tree from tokens that parse.
//!
//! A program is first read as if it were correct. Only if that fails is it read again with error recovery, which may
//! take a `!` for the operator of another language instead of the start of a comment.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::source::Span;

use super::findings::Findings;
use super::grammar::{Notes, tree};
use super::lexer;
use super::mistakes::operators::Exclamation;
use super::mistakes::punctuation;
use super::suppressed_spans::SuppressedSpans;
use super::syntax::{Block, Item};
use super::token::{Lexeme, Token};
use super::{braces, limits, recovery};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spans::{source_offset, span};
use crate::lang::common::spelling;

#[derive(Default)]
pub struct Parsed {
    pub items: Vec<Item>,
    /// The name of every field of every record.
    pub field_names: Vec<Span>,
    /// The blocks of the commands that could not be repaired and so are missing from `items`, in source order. An
    /// editor still looks inside them.
    pub skipped_blocks: Vec<Block>,
    /// The blocks that lack their closing brace, in the order of their ends; of those with one end, the innermost first.
    pub unclosed_blocks: Vec<Span>,
    pub suppressed_spans: SuppressedSpans,
    /// The [dotted](spelling::dotted) names that occur in suppressed spans. A command that did not parse may have
    /// declared any of them, so the checker does not report them as unknown.
    pub maybe_declared: FxHashSet<String>,
    pub diagnostics: Vec<Diagnostic>,
    /// The number of the file that each `kullan` means, by where it starts. Whoever has the files fills this in.
    pub used_files: FxHashMap<u32, u32>,
}

/// `file` is the number that the spans get.
pub fn parse(text: &str, file: u32) -> Parsed {
    let mut parsed = correct_program(text, file).unwrap_or_else(|| recovered_program(text, file));
    parsed.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.move_to(file));
    parsed.unclosed_blocks.iter_mut().for_each(|block| block.file = file);
    parsed
}

fn correct_program(text: &str, file: u32) -> Option<Parsed> {
    let mut findings = Findings::default();
    let lexemes = lexer::lex(text, Exclamation::Comment, &mut findings);
    let is_clean = |findings: &Findings| !findings.diagnostics.iter().any(Diagnostic::is_error);
    if !is_clean(&findings) || limits::limit_exceeded(&lexemes).is_some() {
        return None;
    }
    let lexemes = punctuation::translate(text, braces::pair(text, lexemes, &mut findings), &mut findings);
    let (items, Notes { field_names, .. }) = is_clean(&findings).then(|| tree(lexemes, file))??;
    let Findings { diagnostics, suppressed_spans } = findings;
    Some(Parsed { items, field_names, suppressed_spans, diagnostics, ..Parsed::default() })
}

fn recovered_program(text: &str, file: u32) -> Parsed {
    let mut findings = Findings::default();
    let lexemes = lexer::lex(text, Exclamation::Operator, &mut findings);
    if let Some(refusal) = limits::limit_exceeded(&lexemes) {
        return abandoned(text, vec![refusal]);
    }
    let names: Vec<_> = lexemes.iter().filter(|lexeme| lexeme.token == Token::Name).map(|name| name.span).collect();
    let lexemes = punctuation::translate(text, braces::pair(text, lexemes, &mut findings), &mut findings);
    let lexemes = recovery::recover(text, lexemes, &mut findings);

    let is_full = findings.is_full();
    let Findings { mut diagnostics, suppressed_spans } = findings;
    if is_full {
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        let last = &mut diagnostics[MOST_MISTAKES];
        *last = Diagnostic::new(SyntaxMessage::TooManyMistakes { limit: MOST_MISTAKES }, last.span);
        return abandoned(text, diagnostics);
    }
    let unclosed_blocks = braces::unclosed_blocks(&lexemes);
    let (items, Notes { field_names, mut skipped_blocks }) =
        tree(lexemes, file).expect("commands that parse one by one parse together");
    skipped_blocks.sort_by_key(|block| block.span.start);
    let doubtful = names.into_iter().filter(|&name| suppressed_spans.touches(name));
    let maybe_declared = doubtful.map(|name| spelling::dotted(&text[name.range()])).collect();
    let used_files = FxHashMap::default();
    Parsed {
        items,
        field_names,
        skipped_blocks,
        unclosed_blocks,
        suppressed_spans,
        maybe_declared,
        diagnostics,
        used_files,
    }
}

/// The result for a program that is too faulty or too deep to parse. All of it is suppressed, so the checker adds no
/// messages.
fn abandoned(text: &str, diagnostics: Vec<Diagnostic>) -> Parsed {
    let mut suppressed_spans = SuppressedSpans::default();
    suppressed_spans.add(span(0, source_offset(text.len())));
    Parsed { suppressed_spans, diagnostics, ..Parsed::default() }
}

/// The tokens in the form that [`first_stop`](super::grammar::first_stop) takes. `None` if they nest too deeply.
pub fn tokens_to_try(text: &str) -> Option<Vec<Lexeme>> {
    let (lexemes, findings) = (lexer::tokens(text), &mut Findings::default());
    limits::limit_exceeded(&lexemes)
        .is_none()
        .then(|| punctuation::translate(text, braces::pair(text, lexemes, findings), findings))
}
