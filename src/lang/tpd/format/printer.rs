//! Writes the tokens and the comments between them, and keeps track of the indentation.

use unicode_normalization::char::is_combining_mark;

use super::hints::{Hint, Placement};
use crate::lang::tpd::token::{Lexeme, Token};

const INDENTATION: &str = "    ";
/// Without a limit, the output would grow with the square of the nesting.
const DEEPEST_LEVEL: usize = 40;

/// A command, or a pair of brackets, whose further lines go one level deeper than `level`.
struct Anchor {
    level: usize,
    /// `None` for brackets, which their closing token ends.
    end: Option<u32>,
}

#[derive(Default)]
struct Printer {
    out: String,
    anchors: Vec<Anchor>,
    /// The indentation level of the line being written.
    level: usize,
    /// The last token was an opening bracket that takes no space after it.
    is_after_tight_opening: bool,
    /// Nothing has been written since the last opening token.
    is_after_opening: bool,
}

pub fn print(text: &str, lexemes: &[Lexeme], hints: &[Hint]) -> String {
    let (mut printer, mut previous_end) = (Printer::default(), 0);
    for (lexeme, &hint) in lexemes.iter().zip(hints) {
        printer.token(&text[previous_end..lexeme.span.start as usize], lexeme, &text[lexeme.span.range()], hint);
        previous_end = lexeme.span.end as usize;
    }
    printer.comments(&text[previous_end..], 0);
    if !printer.out.is_empty() {
        printer.out.push('\n');
    }
    printer.out
}

/// What stands between the last token or comment and the next token.
struct Gap {
    has_comment: bool,
    line_ends: usize,
}

impl Printer {
    fn token(&mut self, blanks: &str, lexeme: &Lexeme, spelling: &str, hint: Hint) {
        while self.anchors.pop_if(|anchor| anchor.end.is_some_and(|end| end <= lexeme.span.start)).is_some() {}
        let opens = matches!(lexeme.token, Token::OpenParenthesis | Token::OpenBracket | Token::OpenBrace);
        let closes = matches!(lexeme.token, Token::CloseParenthesis | Token::CloseBracket | Token::CloseBrace);
        let is_punctuation = matches!(lexeme.token, Token::Period | Token::Comma);
        let starts_body = opens && hint.is_of_block && hint.anchors_until.is_none();

        let inner = self.inner_level() + usize::from(hint.is_under_label);
        let gap = self.comments(blanks, inner);
        let starts_line = match hint.placement {
            Placement::NewLine => true,
            Placement::AsWritten if !is_punctuation => gap.line_ends > 0,
            _ => gap.has_comment,
        };
        if starts_line {
            let level = if closes || starts_body { self.outer_level() } else { inner };
            let may_follow_blank_line = hint.placement == Placement::NewLine && !closes;
            self.start_line(level, may_follow_blank_line && gap.line_ends > 1);
        } else if !(hint.is_tight || is_punctuation || self.is_after_tight_opening || closes && !hint.is_of_block) {
            self.space();
        }

        if hint.anchors_until.is_some() {
            self.anchors.push(Anchor { level: self.level, end: hint.anchors_until });
        }
        if opens {
            self.anchors
                .push(Anchor { level: if hint.is_of_block { self.outer_level() } else { self.level }, end: None });
        } else if closes {
            self.anchors.pop();
        }
        (self.is_after_opening, self.is_after_tight_opening) = (opens, opens && !hint.is_of_block);
        if matches!(lexeme.token, Token::Literal(_)) { self.out.push_str(spelling) } else { self.words(spelling) }
    }

    /// Writes a token that may be a phrase of two words, with blanks and even comments between them.
    fn words(&mut self, spelling: &str) {
        let is_letter =
            |character: char| character.is_alphanumeric() || character == '_' || is_combining_mark(character);
        let after_first = spelling.trim_start_matches(is_letter);
        let between = after_first.trim_end_matches(is_letter);
        if between.len() == after_first.len() {
            return self.out.push_str(spelling);
        }
        self.out.push_str(&spelling[..spelling.len() - after_first.len()]);
        let level = self.inner_level();
        if self.comments(between, level).has_comment {
            self.start_line(level, false)
        } else {
            self.space()
        }
        self.out.push_str(&after_first[between.len()..]);
    }

    /// Writes the comments among `blanks`. One that followed a token on its line still does; the others go at `level`.
    fn comments(&mut self, blanks: &str, level: usize) -> Gap {
        let mut gap = Gap { has_comment: false, line_ends: 0 };
        for (number, line) in blanks.split('\n').enumerate() {
            gap.line_ends += usize::from(number > 0);
            let Some(start) = line.find('!') else { continue };
            if number == 0 {
                self.space();
            } else {
                self.start_line(level, gap.line_ends > 1);
            }
            self.out.push_str(line[start..].trim_end());
            gap = Gap { has_comment: true, line_ends: 0 };
        }
        gap
    }

    fn outer_level(&self) -> usize {
        self.anchors.last().map_or(0, |anchor| anchor.level)
    }

    fn inner_level(&self) -> usize {
        self.anchors.last().map_or(0, |anchor| anchor.level + 1)
    }

    fn space(&mut self) {
        if !self.out.is_empty() {
            self.out.push(' ');
        }
    }

    fn start_line(&mut self, level: usize, follows_blank_line: bool) {
        if !self.out.is_empty() {
            self.out.push_str(if follows_blank_line && !self.is_after_opening { "\n\n" } else { "\n" });
        }
        self.out.extend(std::iter::repeat_n(INDENTATION, level.min(DEEPEST_LEVEL)));
        (self.level, self.is_after_opening) = (level, false);
    }
}
