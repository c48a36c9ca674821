//! The lexer's reading of the operators and comments of other languages, as what they are likely to mean.

use super::lexer::{self, Exclamation, Lexer};
use super::syntax::{Postfix, span};
use super::token::Token;
use crate::diagnostic::habits::HabitMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spelling;

/// Each with its TPD spelling. None can occur in a correct program. A longer one stands before its beginning.
const OPERATORS: &[(&str, &str)] = &[
    ("===", "="),
    ("==", "="),
    ("!==", "=/"),
    ("!=", "=/"),
    ("=/=", "=/"),
    ("<>", "=/"),
    ("=<", "<="),
    ("=>", ">="),
    (":=", "<-"),
    ("&&", "ve"),
    ("&", "ve"),
    ("||", "veya"),
    ("|", "veya"),
    ("%", "//"),
    ("×", "*"),
    ("÷", "/"),
    ("**", "*"),
    ("^", "*"),
];

impl Lexer<'_> {
    pub fn foreign_operator(&mut self) -> Option<(Token, usize)> {
        let rest = self.rest();
        let Some(&(written, meant)) = OPERATORS.iter().find(|(written, _)| rest.starts_with(written)) else {
            // It is reported as a `değil` before its operand.
            return rest.starts_with('!').then_some((Token::Postfix(Postfix::Not), 1));
        };
        let at = self.next(written.len());
        let gap = |neighbour: Option<char>| {
            if meant.starts_with(char::is_alphabetic) && neighbour != Some(' ') { " " } else { "" }
        };
        let (before, after) = (self.text[..self.start].chars().next_back(), rest[written.len()..].chars().next());
        let replacement = [gap(before), meant, gap(after)].concat();
        self.findings.report(match written {
            "**" | "^" => Diagnostic::new(HabitMessage::Power { written }, at),
            "%" => Diagnostic::new(SyntaxMessage::PercentSign, at).with_edit(at, replacement),
            "!=" | "!==" => Diagnostic::new(HabitMessage::ExclamationEqual, at).with_edit(at, replacement),
            _ => Diagnostic::new(HabitMessage::ForeignOperator { written, meant }, at).with_edit(at, replacement),
        });
        Some((lexer::supply(meant, 0).pop()?.token, written.len()))
    }

    /// Whether the `!` that comes next is to be read as an operator. A comment that looks like `!=` gets a warning.
    pub fn is_at_foreign_exclamation(&mut self) -> bool {
        let Some(last) = self.lexemes.last() else { return false };
        if self.text[last.span.end as usize..self.start].contains('\n') {
            return false;
        }
        let after = &self.rest()[1..];
        let is_comparison = last.token.ends_operand() && after.starts_with('=') && !after.starts_with("===");
        if self.exclamation == Exclamation::Comment {
            if is_comparison && self.findings.diagnostics.len() < MOST_MISTAKES {
                self.findings.report(Diagnostic::new(HabitMessage::CommentLikeOperator, self.next(2)));
            }
            return false;
        }
        let word = &self.text[last.span.range()];
        let wants_operand = matches!(last.token, Token::LeftArrow | Token::OpenParenthesis | Token::And | Token::Or)
            || ["eğer", "ve", "veya"].iter().any(|keyword| spelling::same(word, keyword));
        is_comparison || (wants_operand && after.starts_with(|next: char| next.is_alphabetic() || next == '('))
    }

    /// Reports the comment of another language that comes next, and gives its length.
    pub fn foreign_comment(&mut self) -> Option<usize> {
        let rest = self.rest();
        let written = ["#", "//", "/*"].into_iter().find(|start| rest.starts_with(start))?;
        let is_after_operand = |token: &Token| token.ends_operand() || matches!(token, Token::Postfix(_));
        if written == "//" && self.lexemes.last().is_some_and(|last| is_after_operand(&last.token)) {
            return None;
        }
        let mut mistake = Diagnostic::new(HabitMessage::ForeignComment { written }, self.next(written.len()));
        let mut length = 0;
        if written == "/*" {
            length = rest[2..].find("*/").map_or_else(|| self.rest_of_line().len(), |end| end + 4);
            let inside = rest[2..length].trim_end_matches("*/").trim_end().replace('\n', "\n!");
            let is_last_of_line = rest[length..].lines().next().is_none_or(|after| after.trim().is_empty());
            let line_end = if is_last_of_line { "" } else { "\n" };
            mistake = mistake.with_edit(self.next(length), format!("!{inside}{line_end}"));
        } else {
            // Lines that follow one another are one comment.
            for line in rest.split_inclusive('\n').take_while(|line| line.trim_start().starts_with(written)) {
                let start = (self.start + length + line.len() - line.trim_start().len()) as u32;
                mistake = mistake.with_edit(span(start, start + written.len() as u32), "!");
                length += line.len();
            }
        }
        self.findings.report(mistake);
        Some(length)
    }
}
