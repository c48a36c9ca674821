//! A place where the parser stopped, and the choice among the repairs proposed for it.

use std::ops::Range;

use rustc_hash::FxHashMap;
use tpd_base::source::Span;

use crate::diagnostic::Diagnostic;
use crate::lang::tpd::grammar::{Stop, first_stop};
use crate::lang::tpd::suppressed_spans::SuppressedSpans;
use crate::lang::tpd::token::{Lexeme, Token, extent};

/// A repair after which the segment still fails is accepted only if the parser gets this many tokens further. One token
/// fewer is enough if there is other evidence, such as a word that is nearly a keyword.
const CONVINCING_PROGRESS: usize = 3;

/// The positions of some tokens, and the tokens that replace them.
pub type Change = (Range<usize>, Vec<Lexeme>);

pub struct Repair {
    pub place: Range<usize>,
    /// The tokens that replace those at `place`. Their spans must keep the source order of the tokens around them.
    pub replacement: Vec<Lexeme>,
    pub diagnostic: Diagnostic,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Certainty {
    /// The repaired command is checked like any other.
    Certain,
    /// The repair is certain too, and has turned a keyword into a name. Later uses of the keyword are renamed silently.
    Renamed,
    /// The repair is a guess, so further messages about the command are suppressed.
    Likely,
    /// The segment is left out of the tree.
    Unrecoverable,
}

impl Repair {
    pub fn new(certainty: Certainty, place: Range<usize>, replacement: Vec<Lexeme>, diagnostic: Diagnostic) -> Self {
        Self { place, replacement, diagnostic, certainty }
    }

    pub fn unrecoverable(diagnostic: Diagnostic) -> Self {
        Self::new(Certainty::Unrecoverable, 0..0, Vec::new(), diagnostic)
    }
}

pub struct ParseFailure<'a> {
    pub text: &'a str,
    /// The tokens of the segment. There is at least one.
    pub lexemes: &'a [Lexeme],
    pub blocks: &'a FxHashMap<u32, Vec<Lexeme>>,
    /// The index of the token at which the parser stopped, or the number of tokens if the segment ends too early.
    pub position: usize,
    /// The position of the innermost command around the stop, after any case label or loop header.
    pub start: usize,
    expected: Vec<String>,
    pub is_outside_functions: bool,
}

impl<'a> ParseFailure<'a> {
    pub fn new(
        text: &'a str,
        lexemes: &'a [Lexeme],
        blocks: &'a FxHashMap<u32, Vec<Lexeme>>,
        Stop { position, expected }: Stop,
        is_outside_functions: bool,
    ) -> Self {
        let precedes_command = |&at: &usize| match lexemes[at].token {
            Token::While | Token::For | Token::CloseBrace | Token::Period => true,
            Token::Colon => at > 0 && lexemes[at - 1].token.ends_label(),
            _ => false,
        };
        let start = (0..position.min(lexemes.len() - 1)).rev().find(precedes_command).map_or(0, |at| at + 1);
        Self { text, lexemes, blocks, position, start, expected, is_outside_functions }
    }

    /// Chooses the repair that lets the parser get furthest. Of equally good ones the first wins, so specific causes,
    /// such as a misspelled keyword, are tried before general ones, such as a missing word.
    pub fn diagnose(&self, budget: &mut usize) -> Repair {
        let obvious = self.malformed_if().or_else(|| self.keywords_declared_together());
        if let Some(repair) = obvious.or_else(|| self.missing_name().map(Repair::unrecoverable)) {
            return repair;
        }
        let specific = [
            self.misspelled_keywords(),
            self.english_keywords(),
            self.decimal_comma().into_iter().collect(),
            self.misplaced_words(),
        ];
        let general = [
            self.missing_endings(),
            self.keywords_as_names(),
            self.missing_words(),
            self.extra_token().into_iter().collect(),
        ];
        let is_at_block = self.token(self.position) == Some(&Token::OpenBrace);
        let specific = specific.into_iter().flatten().map(|repair| (repair, true));
        let mut best = (0, None);
        for (repair, is_plausible) in specific.chain(general.into_iter().flatten().map(|repair| (repair, is_at_block)))
        {
            let convincing = self.position + CONVINCING_PROGRESS - usize::from(is_plausible);
            match self.reach(&repair, budget) {
                Some(usize::MAX) => return repair,
                Some(reach) if reach > best.0 && reach >= convincing => best = (reach, Some(repair)),
                _ => {}
            }
        }
        let english = self.english_command().map(Repair::unrecoverable);
        english.or(best.1).unwrap_or_else(|| Repair::unrecoverable(self.fallback_message()))
    }

    /// Where the parser stops after the repair, as an index into the unrepaired tokens, or `usize::MAX` if all of them
    /// parse. `None` if it stops before the end of the replacement, or if the budget is used up.
    pub fn reach(&self, repair: &Repair, budget: &mut usize) -> Option<usize> {
        let Repair { place, replacement, .. } = repair;
        *budget = budget.checked_sub(self.position + 1)?;
        let repaired = self.lexemes[..place.start].iter().chain(replacement).chain(&self.lexemes[place.end..]);
        let mut read = 0;
        let stop = first_stop(repaired.inspect(|_| read += 1));
        *budget = budget.saturating_sub(read);
        let Some(Stop { position, .. }) = stop else { return Some(usize::MAX) };
        Some(place.end + position.checked_sub(place.start + replacement.len())?)
    }

    /// Whether a mistake that has been reported is the likely cause of this one.
    pub fn is_near(&self, suppressed_spans: &SuppressedSpans) -> bool {
        let around = &self.lexemes[..self.lexemes.len().min(self.position + 1)];
        let is_stray = self.token(self.position) == Some(&Token::Stray) && !self.is_word(self.position);
        is_stray || around[self.start..].iter().any(|lexeme| suppressed_spans.touches(lexeme.span))
    }

    /// The number of leading tokens that form correct commands and can be kept when the rest is given up. A segment has
    /// such tokens when it was unclear whether a block ended its command.
    pub fn correct_start(&self) -> usize {
        let (before, next) = (&self.lexemes[..self.start], self.start..self.start + 1);
        let is_separate = before.last().is_some_and(|last| last.token == Token::CloseBrace)
            && self.token(self.start) == Some(&Token::Name)
            && !self.spelling(next).eq_ignore_ascii_case("else");
        if is_separate && first_stop(before.iter()).is_none() { self.start } else { 0 }
    }

    pub fn expects(&self, name: &str) -> bool {
        self.expected.iter().any(|expected| expected.trim_matches('"') == name)
    }

    pub fn token(&self, position: usize) -> Option<&'a Token> {
        self.lexemes.get(position).map(|lexeme| &lexeme.token)
    }

    pub fn span(&self, place: Range<usize>) -> Span {
        extent(&self.lexemes[place])
    }

    pub fn spelling(&self, place: Range<usize>) -> &'a str {
        &self.text[self.span(place).range()]
    }

    pub fn is_word(&self, position: usize) -> bool {
        position < self.lexemes.len() && self.spelling(position..position + 1).starts_with(char::is_alphabetic)
    }

    /// Whether the token is the first of its line, or the segment has ended.
    pub fn follows_a_break(&self, position: usize) -> bool {
        let Some(lexeme) = self.lexemes.get(position).filter(|_| position > 0) else { return true };
        !lexeme.is_on_line_of(&self.lexemes[position - 1], self.text)
    }

    /// The position of the first period, brace or new line after `from`.
    pub fn end_from(&self, from: usize) -> usize {
        let ends = |&at: &usize| self.follows_a_break(at) || self.lexemes[at].token.is_boundary();
        (from + 1..).find(ends).unwrap_or(from)
    }

    /// The position after the brackets that open at `from`.
    pub fn after_brackets(&self, from: usize) -> Option<usize> {
        let mut depth = 0;
        let closes = |lexeme: &Lexeme| {
            depth += i32::from(lexeme.token.opens_bracket()) - i32::from(lexeme.token.closes_bracket());
            depth <= 0
        };
        Some(from + self.lexemes[from..].iter().position(closes)? + 1)
    }

    /// The innermost command, as far as the line of the stop and without its blocks.
    pub fn command_span(&self) -> Span {
        let last = self.position.min(self.lexemes.len() - 1);
        let end = if self.position > self.start && self.follows_a_break(self.position) {
            self.position
        } else {
            self.end_from(last)
        };
        self.span(self.start..end.max(self.start + 1))
    }

    /// The innermost command, with its period.
    pub fn header_span(&self) -> Span {
        let command = self.command_span();
        Span { end: command.end + 1, ..command }
    }
}
