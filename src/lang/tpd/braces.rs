//! Pairs the braces before the parser sees them, so that one brace too few or too many is one mistake.

use tpd_base::source::Span;

use super::findings::Findings;
use super::token::{Lexeme, Token};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spans::{source_offset, span};

struct OpenBrace {
    /// The index of the brace among the paired tokens.
    position: usize,
    /// The indentation of the line that the brace is on.
    indentation: usize,
    has_indented_lines: bool,
}

struct Pairing<'a> {
    paired: Vec<Lexeme>,
    open: Vec<OpenBrace>,
    /// How many closing braces the rest of the program lacks.
    missing: usize,
    text: &'a str,
    findings: &'a mut Findings,
}

/// Gives the tokens with every brace paired, and with the braces of records turned into tokens of their own. A missing
/// `}` is inserted where the indentation returns to that of its `{`.
pub fn pair(text: &str, lexemes: Vec<Lexeme>, findings: &mut Findings) -> Vec<Lexeme> {
    let lexemes = insert_opening_braces(text, lexemes, findings);
    let missing = lexemes.iter().fold(0, |depth: usize, lexeme| match lexeme.token {
        Token::OpenBrace => depth + 1,
        Token::CloseBrace => depth.saturating_sub(1),
        _ => depth,
    });
    let mut pairing = Pairing { paired: Vec::with_capacity(lexemes.len()), open: Vec::new(), missing, text, findings };
    let (mut indentation, mut previous_end, mut last_closed) = (0, 0, 0);
    for Lexeme { mut token, span: at } in lexemes {
        let gap = &text[previous_end..at.start as usize];
        let new_indentation = gap.rsplit_once('\n').map(|(_, blanks)| width(blanks));
        indentation = new_indentation.unwrap_or(indentation);
        previous_end = at.end as usize;
        while pairing.missing > 0 && pairing.should_close_before(&token, new_indentation) {
            pairing.insert_closing_brace();
        }
        match token {
            Token::OpenBrace => {
                if pairing.paired.last().is_some_and(|last| last.token == Token::Record) {
                    token = Token::OpenRecord;
                }
                pairing.open.push(OpenBrace { position: pairing.paired.len(), indentation, has_indented_lines: false });
            }
            Token::CloseBrace if pairing.open.is_empty() => {
                // What came since the last function closed was probably meant to be inside it.
                let mistake = Diagnostic::new(SyntaxMessage::UnopenedBrace, at).with_edit(at, "");
                pairing.findings.report_and_suppress(mistake, span(last_closed, at.end));
                last_closed = at.end;
                continue;
            }
            Token::CloseBrace => {
                token = pairing.close();
                if token == Token::CloseBrace && new_indentation.is_some() && pairing.open.is_empty() {
                    last_closed = at.end;
                }
            }
            Token::Period if pairing.is_in_record() => token = Token::Stray,
            _ => {}
        }
        pairing.paired.push(Lexeme { token, span: at });
    }
    while !pairing.open.is_empty() {
        pairing.insert_closing_brace();
    }
    pairing.paired
}

/// The blocks among paired tokens whose closing brace had to be supplied.
pub fn unclosed_blocks(paired: &[Lexeme]) -> Vec<Span> {
    let mut open = Vec::new();
    let unclosed = |lexeme: &Lexeme| match lexeme.token {
        Token::OpenBrace => {
            open.push(lexeme.span);
            None
        }
        Token::CloseBrace => open.pop().filter(|_| lexeme.span.range().is_empty()).map(|brace| brace.to(lexeme.span)),
        _ => None,
    };
    paired.iter().filter_map(unclosed).collect()
}

/// Where there are too many `}`, a `{` is missing from a line that has indented lines below it and then a `}`.
fn insert_opening_braces(text: &str, lexemes: Vec<Lexeme>, findings: &mut Findings) -> Vec<Lexeme> {
    let count = |token: Token| lexemes.iter().filter(|lexeme| lexeme.token == token).count();
    let mut missing = count(Token::CloseBrace).saturating_sub(count(Token::OpenBrace));
    if missing == 0 {
        return lexemes;
    }
    let indentation = |line: &[Lexeme]| width(text[..line[0].span.start as usize].rsplit('\n').next().unwrap_or(""));
    let lines = lexemes.chunk_by(|previous, next| next.is_on_line_of(previous, text));
    let lines: Vec<_> = lines.map(|line| (indentation(line), line)).collect();
    let mut supplied = Vec::with_capacity(lexemes.len());
    for (number, &(depth, line)) in lines.iter().enumerate() {
        supplied.extend_from_slice(line);
        let (last, below) = (&line[line.len() - 1], &lines[number + 1..]);
        let opens = line.iter().any(|lexeme| lexeme.token == Token::OpenBrace);
        if missing == 0 || opens || last.token.is_boundary() {
            continue;
        }
        let end = below.iter().position(|&(inner, _)| inner <= depth).filter(|&distance| distance > 0);
        if end.is_some_and(|end| below[end].0 == depth && below[end].1[0].token == Token::CloseBrace) {
            let brace = Lexeme::synthetic(Token::OpenBrace, last.span.end);
            findings.report(Diagnostic::new(SyntaxMessage::MissingOpeningBrace, last.span).with_edit(brace.span, " {"));
            supplied.push(brace);
            missing -= 1;
        }
    }
    supplied
}

fn width(blanks: &str) -> usize {
    blanks.chars().map(|blank| if blank == '\t' { 4 } else { 1 }).sum()
}

impl Pairing<'_> {
    fn is_in_record(&self) -> bool {
        self.open.last().is_some_and(|brace| self.paired[brace.position].token == Token::OpenRecord)
    }

    /// Whether a missing `}` belongs just before `token`. `indentation` is given only for the first token of a line.
    fn should_close_before(&mut self, token: &Token, indentation: Option<usize>) -> bool {
        if self.is_in_record() {
            return matches!(token, Token::Be | Token::Period);
        }
        let Some(brace) = self.open.last_mut() else { return false };
        let Some(indentation) = indentation else { return *token == Token::Begin };
        brace.has_indented_lines |= indentation > brace.indentation;
        let has_left = indentation + usize::from(*token == Token::CloseBrace) <= brace.indentation;
        *token == Token::Begin || (brace.has_indented_lines && has_left)
    }

    fn close(&mut self) -> Token {
        let token = if self.is_in_record() { Token::CloseRecord } else { Token::CloseBrace };
        self.open.pop();
        token
    }

    fn insert_closing_brace(&mut self) {
        let (Some(brace), Some(last)) = (self.open.last(), self.paired.last()) else { return };
        let here = span(last.span.end, last.span.end);
        let mistake = Diagnostic::new(SyntaxMessage::UnclosedBrace, self.paired[brace.position].span);
        if !self.findings.is_full() {
            let mistake = mistake.with_related(here, ["burada kapanmalı gibi", "it seems to end here"]);
            let line = self.text[here.end as usize..].lines().next().unwrap_or_default();
            let line_end = here.end + source_offset(line.len());
            let is_last_of_line = line.trim_start().chars().next().is_none_or(|next| next == '!');
            self.findings.report(match is_last_of_line && !self.is_in_record() {
                true => mistake.with_edit(span(line_end, line_end), format!("\n{}}}", " ".repeat(brace.indentation))),
                false => mistake.with_edit(here, "}"),
            });
        }
        self.missing = self.missing.saturating_sub(1);
        let token = self.close();
        self.paired.push(Lexeme { token, span: here });
    }
}
