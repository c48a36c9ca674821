//! Repairs of commands that have the right parts in the shape of another language.

use std::ops::Range;

use super::repair::{Certainty, ParseFailure, Repair};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::spans::span;
use crate::lang::tpd::lexer::synthesise;
use crate::lang::tpd::syntax::{Literal, Postfix};
use crate::lang::tpd::token::{Lexeme, Token};

/// A piece of a rewritten command.
enum Part {
    Kept(Range<usize>),
    New(&'static str),
}

use Part::{Kept, New};

impl ParseFailure<'_> {
    pub fn misplaced_words(&self) -> Vec<Repair> {
        let repairs = [
            self.negation_first(),
            self.verb_first(),
            self.declaration(),
            self.name_before_type(),
            self.assignment_with_verb(),
            self.misplaced_arrow(),
        ];
        repairs.into_iter().flatten().collect()
    }

    /// Makes a repair that replaces the tokens of `place` by `parts`. `report` words the message, given the new text.
    fn rewrite(&self, place: Range<usize>, parts: &[Part], report: impl FnOnce(String) -> Diagnostic) -> Repair {
        let whole = self.span(place.clone());
        let (mut text, mut tokens) = (String::new(), Vec::new());
        for part in parts {
            let words = match part {
                Kept(kept) => self.spelling(kept.clone()),
                New(words) => words,
            };
            if !text.is_empty() && !words.is_empty() && !words.starts_with('.') {
                text.push(' ');
            }
            text.push_str(words);
            match part {
                Kept(kept) => tokens.extend_from_slice(&self.lexemes[kept.clone()]),
                New(words) => tokens.extend(synthesise(words, whole.start)),
            }
        }
        // The syntax tree identifies a name by its span, so names must keep theirs. The other tokens get empty spans
        // between them, and a name that would be out of source order becomes a broken literal.
        let mut end = whole.start;
        for lexeme in &mut tokens {
            if lexeme.token != Token::Name {
                lexeme.span = span(end, end);
            } else if lexeme.span.start < end {
                *lexeme = Lexeme::synthetic(Token::Literal(Literal::Broken), end);
            }
            end = lexeme.span.end;
        }
        Repair::new(Certainty::Likely, place, tokens, report(text.clone()).with_edit(whole, text))
    }

    /// Replaces the `words` that start a command by others before and after the rest of it. This turns `print(x)` into
    /// `ekrana x yaz.`
    pub fn surround(
        &self,
        words: Range<usize>,
        before: &'static str,
        after: &'static str,
        report: impl FnOnce(String) -> Diagnostic,
    ) -> Option<Repair> {
        let end = self.end_from(words.end - 1);
        let mut rest = Some(words.end..end).filter(|rest| !rest.is_empty())?;
        if self.token(rest.start) == Some(&Token::OpenParenthesis) && self.after_brackets(rest.start) == Some(end) {
            rest = rest.start + 1..end - 1;
        }
        let has_end = matches!(self.token(end), Some(Token::Period | Token::OpenBrace));
        let parts = [New(before), Kept(rest), New(after), New(if has_end { "" } else { "." })];
        Some(self.rewrite(words.start..end, &parts, report))
    }

    fn verb_first(&self) -> Option<Repair> {
        let (before, after) = match self.token(self.position)? {
            Token::Write => ("ekrana", "yaz"),
            Token::Read => ("klavyeden", "oku"),
            Token::Give => ("", "değerini ver"),
            Token::While => ("", "oldukça"),
            _ => return None,
        };
        let has_device = matches!(self.token(self.start), Some(Token::ToScreen | Token::FromKeyboard));
        if self.position != self.start + usize::from(has_device) {
            return None;
        }
        let verb = self.position..self.position + 1;
        self.surround(self.start..verb.end, before, after, |meant| {
            Diagnostic::new(
                MistakeMessage::VerbFirst { verb: self.spelling(verb.clone()).into(), meant },
                self.span(verb),
            )
        })
    }

    fn negation_first(&self) -> Option<Repair> {
        let at = Some(self.position).filter(|&at| self.token(at) == Some(&Token::Postfix(Postfix::Not)))?;
        let mut end = self.token(at + 1).and_then(|_| self.after_brackets(at + 1))?;
        while let Some(token) = self.token(end).filter(|token| token.opens_bracket() || **token == Token::At) {
            end = if *token == Token::At { end + 2 } else { self.after_brackets(end)? };
        }
        let operand = self.lexemes.get(at + 1..end)?;
        operand.iter().all(|lexeme| !lexeme.token.is_boundary()).then(|| {
            self.rewrite(at..end, &[Kept(at + 1..end), New("değil")], |meant| {
                Diagnostic::new(MistakeMessage::NegationFirst { meant }, self.span(at..at + 1))
            })
        })
    }

    /// The position after the basic type at `from` and its sizes.
    fn after_type(&self, from: usize) -> Option<usize> {
        let mut end = matches!(self.token(from)?, Token::BasicType(_)).then_some(from + 1)?;
        while self.token(end) == Some(&Token::OpenBracket) {
            end = self.after_brackets(end)?;
        }
        Some(end)
    }

    fn after_names(&self, from: usize) -> Option<usize> {
        let mut end = (self.token(from)? == &Token::Name).then_some(from + 1)?;
        while self.token(end) == Some(&Token::Comma) && self.token(end + 1) == Some(&Token::Name) {
            end += 2;
        }
        Some(end)
    }

    /// Declarations in the style of other languages: `tamsayı x.`, `tamsayı x = 5.` and `x tamsayı <- 5 olsun.`, each
    /// with or without its `olsun`.
    fn declaration(&self) -> Option<Repair> {
        let start = self.start;
        let (names, ty) = match self.after_type(start) {
            Some(middle) => (middle..self.after_names(middle)?, start..middle),
            None => {
                self.after_names(start).and_then(|middle| Some((start..middle, middle..self.after_type(middle)?)))?
            }
        };
        let (is_type_first, mut next) = (ty.start == start, names.end.max(ty.end));
        let end = self.end_from(next - 1);
        let sizes = next;
        while is_type_first && self.token(next) == Some(&Token::OpenBracket) {
            next = self.after_brackets(next).filter(|&after| after <= end)?;
        }
        let mut parts = vec![Kept(names.clone()), Kept(ty), Kept(sizes..next), New("olsun")];
        let is_be = |at| usize::from(at < end && self.token(at) == Some(&Token::Be));
        next += is_be(next);
        let has_value = next < end && matches!(self.token(next), Some(Token::Equal | Token::LeftArrow));
        if has_value {
            let value = Some(next + 1..end - is_be(end - 1)).filter(|value| !value.is_empty())?;
            parts.extend([New("."), Kept(names.end - 1..names.end), New("<-"), Kept(value)]);
        } else if !is_type_first || next != end {
            return None;
        }
        parts.push(New("."));
        let end = end + usize::from(self.token(end) == Some(&Token::Period) && self.spelling(end..end + 1) == ".");
        if self.token(end) == Some(&Token::Period) {
            parts.pop();
        }
        Some(self.rewrite(start..end, &parts, |meant| match is_type_first {
            true => Diagnostic::new(MistakeMessage::TypeFirst { meant }, self.span(start..names.end)),
            false => Diagnostic::new(MistakeMessage::InitialValue { meant }, self.span(next..next + 1)),
        }))
    }

    /// A parameter or a field written as `x tamsayı` or `x: tamsayı`, where TPD wants `tamsayı x`.
    fn name_before_type(&self) -> Option<Repair> {
        let name = self.position.checked_sub(1).filter(|&at| self.token(at) == Some(&Token::Name))?;
        let ty = self.position + usize::from(self.token(self.position) == Some(&Token::Colon));
        let end = self.after_type(ty).filter(|_| name > self.start)?;
        Some(self.rewrite(name..end, &[Kept(ty..end), Kept(name..name + 1)], |meant| {
            Diagnostic::new(MistakeMessage::NameFirst { meant }, self.span(name..end))
        }))
    }

    /// An assignment that ends in the verb of another command, as in `x = 5 olsun.` and `x <- 5 yap.`
    fn assignment_with_verb(&self) -> Option<Repair> {
        let verb = Some(self.position).filter(|&at| matches!(self.token(at), Some(Token::Be | Token::Make)))?;
        let sign =
            (self.start + 1..verb).find(|&at| matches!(self.token(at), Some(Token::Equal | Token::LeftArrow)))?;
        let parts = [Kept(self.start..sign), New("<-"), Kept(sign + 1..verb)];
        Some(self.rewrite(self.start..verb + 1, &parts, |meant| {
            Diagnostic::new(MistakeMessage::AssignmentWithVerb { meant: meant + "." }, self.span(sign..verb + 1))
        }))
    }

    /// An arrow that is no assignment: `sabit tamsayı n <- 5 olsun.` needs `=`, and the case `<-1 ise:` means `< -1`.
    fn misplaced_arrow(&self) -> Option<Repair> {
        let place = self.position..self.position + 1;
        let arrow =
            self.lexemes.get(self.position).filter(|it| it.token == Token::LeftArrow && self.expects("="))?.span;
        if self.position > self.start {
            let diagnostic = Diagnostic::new(MistakeMessage::ArrowInDefinition, arrow);
            return Some(Repair { certainty: Certainty::Certain, ..self.rewrite(place, &[New("=")], |_| diagnostic) });
        }
        let operand = self.lexemes.get(place.end)?.span;
        let message = TypeMessage::ArrowForLess { meant: format!("< -{}", &self.text[operand.range()]) };
        let diagnostic = Diagnostic::new(message, arrow).with_edit(arrow, "< -");
        Some(Repair::new(Certainty::Certain, place, synthesise("< -", arrow.start), diagnostic))
    }

    pub fn decimal_comma(&self) -> Option<Repair> {
        let place = self.position.checked_sub(1)?..self.position + 2;
        let [whole, comma, fraction] = self.lexemes.get(place.clone())? else { return None };
        let is_digits = |lexeme: &Lexeme| matches!(lexeme.token, Token::Literal(Literal::Integer(_)));
        if !is_digits(whole) || comma.token != Token::Comma || !is_digits(fraction) {
            return None;
        }
        let (at, meant) = (self.span(place.clone()), self.spelling(place.clone()).replace(',', "."));
        let real = Lexeme { token: Token::Literal(Literal::Real(meant.parse().ok()?)), span: at };
        let diagnostic = Diagnostic::new(MistakeMessage::DecimalComma { meant }, at).with_edit(comma.span, ".");
        Some(Repair::new(Certainty::Certain, place, vec![real], diagnostic))
    }

    /// An `eğer` in the shape of another language's `if`, without case labels inside braces: `eğer x ise …`,
    /// `eğer x ekrana 1 yaz.` and `eğer x { … } değilse { … }`.
    pub fn malformed_if(&self) -> Option<Repair> {
        let (found, last) = (self.token(self.position)?, self.lexemes.len() - 1);
        let word = |at: usize| self.spelling(at..at + 1);
        let is_otherwise = |at| matches!(self.token(at), Some(Token::Otherwise | Token::IfFalse | Token::IfNone));
        let outside = Some(self.start).filter(|&at| at > 0 && self.lexemes[at - 1].token == Token::CloseBrace);
        if let Some(at) = outside.filter(|&at| is_otherwise(at) && self.token(0) == Some(&Token::If)) {
            let message = SyntaxMessage::OtherwiseAfterIf { written: word(at).into() };
            return Some(Repair::unrecoverable(Diagnostic::new(message, self.span(at..at + 1))));
        }
        if self.token(self.start) != Some(&Token::If) || self.position <= self.start + 1 {
            return None;
        }
        let linking = match found {
            _ if self.token(self.position - 1) == Some(&Token::IfTrue) => self.position - 1,
            Token::Is | Token::ToScreen | Token::FromKeyboard | Token::Break | Token::Exit if self.expects("{") => {
                self.position
            }
            _ => return None,
        };
        let is_link = |&at: &usize| matches!(self.token(at), Some(Token::Is | Token::IfTrue | Token::Colon));
        let body = (linking..).find(|at| !is_link(at))?;
        let mut diagnostic = Diagnostic::new(SyntaxMessage::IfWithoutCases, self.span(linking..linking + 1));
        let between =
            span(self.lexemes[linking - 1].span.end, self.lexemes.get(body).map_or(0, |next| next.span.start));
        let end = if self.token(body) == Some(&Token::OpenBrace) { body + 1 } else { last };
        if self.opens_cases(body) {
            diagnostic = diagnostic.with_edit(between, " ");
        } else if body < last && self.lexemes[end].token.is_boundary() && !is_otherwise(end + 1) {
            let end = self.lexemes[end].span.end;
            diagnostic = diagnostic.with_edit(between, " { doğruysa: ").with_edit(span(end, end), " }");
        }
        Some(Repair::unrecoverable(diagnostic))
    }
}
