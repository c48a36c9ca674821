//! Repairs that put in something forgotten, or take out something extra.

use super::repair::{Certainty, ParseFailure, Repair};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spans::span;
use crate::lang::tpd::lexer::synthesise;
use crate::lang::tpd::token::Token;

const DECLARATION: &str = "sayı tamsayı olsun.";
const WRITE: &str = "ekrana \"merhaba\" yaz.";
const READ: &str = "klavyeden sayı oku.";
const ASSIGNMENT: &str = "sayı değişkenini 5 yap.";
const COUNTING: &str = "1 ile 10 arasındaki i için { … }";
const REPEAT: &str = "{ … } ta ki sayı = 0 olana kadar.";
const CASE: &str = "eğer sayı { 5 ise: … değilse: … }";
const FUNCTION: &str = "fonksiyon ana() { … }";

/// The last words of commands, each with an example.
const VERBS: &[(&str, &str)] =
    &[("olsun", DECLARATION), ("yaz", WRITE), ("oku", READ), ("yap", ASSIGNMENT), ("olana kadar", REPEAT)];

const INNER_WORDS: &[(&str, &str)] = &[
    (":", CASE),
    (",", "a, b, c"),
    ("için", COUNTING),
    ("arasındaki", COUNTING),
    ("ile", COUNTING),
    ("oldukça", "sayı > 0 oldukça { … }"),
    ("değişkenini", ASSIGNMENT),
    ("dosyasına", "f dosyasına sayı yaz."),
    ("dosyasından", "f dosyasından sayı oku."),
    ("değilse", "a > b doğruysa a değilse b"),
    ("ta ki", REPEAT),
    ("()", FUNCTION),
    ("[", "tamsayı[3]"),
    ("->", "fonksiyon kare(tamsayı x -> tamsayı) { … }"),
];

const FIRST_WORDS: &[(&str, &str)] = &[
    ("ekrana", WRITE),
    ("klavyeden", READ),
    ("sabit", "sabit tamsayı yıl = 365 olsun."),
    ("fonksiyon", FUNCTION),
    ("eğer", CASE),
];

impl ParseFailure<'_> {
    /// Puts `words` after the token before `position`, and reports that token.
    fn insertion(&self, certainty: Certainty, position: usize, words: &str, message: SyntaxMessage) -> Repair {
        let last = self.lexemes[position - 1].span;
        let gap = if words.starts_with(|first: char| first.is_alphabetic() || first == '<') { " " } else { "" };
        let diagnostic = Diagnostic::new(message, last).with_edit(span(last.end, last.end), [gap, words].concat());
        Repair::new(certainty, position..position, synthesise(words, last.end), diagnostic)
    }

    /// Tries a missing period or closing verb, both where the parser stopped and at the start of that line. The parser
    /// may have read on into the line, taking it for the rest of the command above.
    pub fn missing_endings(&self) -> Vec<Repair> {
        let line_start = (1..self.position).rev().find(|&at| self.follows_a_break(at));
        let mut repairs = Vec::new();
        for position in [Some(self.position).filter(|&at| at > 0), line_start].into_iter().flatten() {
            let (last, next) = (&self.lexemes[position - 1].token, self.token(position));
            let may_end = self.follows_a_break(position)
                || matches!(next, Some(Token::ToScreen | Token::FromKeyboard | Token::If | Token::Begin))
                || matches!(last, Token::Be | Token::Write | Token::Read | Token::Make | Token::Give | Token::Holds);
            // A line that is only a name or a value is no command.
            let is_lone = position == self.start + 1 && last.ends_operand() && next.is_some();
            if may_end && !is_lone {
                repairs.push(self.insertion(Certainty::Certain, position, ".", SyntaxMessage::MissingPeriod));
            }
            for &(verb, example) in VERBS {
                let words = if may_end && next != Some(&Token::Period) { format!("{verb}.") } else { verb.into() };
                let certainty =
                    if *last == Token::Name && verb == "olsun" { Certainty::Likely } else { Certainty::Certain };
                repairs.push(self.insertion(certainty, position, &words, SyntaxMessage::MissingVerb { verb, example }));
            }
        }
        repairs
    }

    pub fn missing_words(&self) -> Vec<Repair> {
        let after = |position, missing, example| {
            self.insertion(Certainty::Likely, position, missing, SyntaxMessage::MissingAfter { missing, example })
        };
        let mut repairs: Vec<_> =
            FIRST_WORDS.iter().filter_map(|&(word, example)| self.first_word(word, example)).collect();
        if self.position == 0 {
            return repairs;
        }
        repairs.extend(self.closing_bracket());
        if self.spelling(self.position..self.lexemes.len().min(self.position + 1)) == "değerini" {
            let message = SyntaxMessage::MissingVerb { verb: "ver", example: "sayı değerini ver." };
            let mut repair = self.insertion(Certainty::Certain, self.position + 1, "ver", message);
            repair.place.start -= 1;
            repairs.push(repair);
        }
        let colon = (self.start + 1..self.lexemes.len().min(self.position + 1))
            .find(|&at| self.token(at) == Some(&Token::Colon));
        repairs.extend(colon.map(|colon| after(colon, "ise", CASE)));
        let is_before_command = matches!(self.token(self.position), Some(Token::OpenBrace | Token::ToScreen));
        let words = INNER_WORDS.iter().filter(|(word, _)| match *word {
            "oldukça" => is_before_command,
            "->" => self.expects(")") && !self.expects("product"),
            ":" => self.lexemes[self.position - 1].token.ends_label(),
            _ => true,
        });
        repairs.extend(words.map(|&(word, example)| after(self.position, word, example)));
        if self.position == self.start + 1 && matches!(self.token(self.position), Some(Token::Literal(_))) {
            repairs.push(after(self.position, "<-", "sayı <- 5."));
        }
        repairs
    }

    fn first_word(&self, missing: &'static str, example: &'static str) -> Option<Repair> {
        let fits = match missing {
            "fonksiyon" => self.is_outside_functions,
            "eğer" => self.opens_cases(self.position),
            _ => true,
        };
        let first = self.lexemes[self.start].span;
        let diagnostic = Diagnostic::new(SyntaxMessage::MissingBefore { missing, example }, first)
            .with_edit(span(first.start, first.start), format!("{missing} "));
        fits.then(|| {
            Repair::new(Certainty::Likely, self.start..self.start, synthesise(missing, first.start), diagnostic)
        })
    }

    /// Whether a block opens at `position` that starts with a case label.
    pub fn opens_cases(&self, position: usize) -> bool {
        let inside = self.lexemes.get(position).and_then(|brace| self.blocks.get(&brace.span.start));
        let mut pairs =
            inside.map_or(&[][..], Vec::as_slice).windows(2).take_while(|pair| !pair[0].token.is_boundary());
        pairs.any(|pair| pair[0].token.ends_label() && pair[1].token == Token::Colon)
    }

    fn closing_bracket(&self) -> Option<Repair> {
        let mut depth = 0;
        let opening = self.lexemes[..self.position].iter().rfind(|lexeme| {
            depth += i32::from(lexeme.token.closes_bracket()) - i32::from(lexeme.token.opens_bracket());
            depth < 0
        })?;
        let closing = if opening.token == Token::OpenBracket { "]" } else { ")" };
        let message = SyntaxMessage::UnclosedBracket { opening: self.text[opening.span.range()].into(), closing };
        let mut repair = self.insertion(Certainty::Likely, self.position, closing, message);
        repair.diagnostic.span = opening.span;
        let here = repair.replacement[0].span;
        repair.diagnostic = repair.diagnostic.with_related(here, ["burada kapanmalı gibi", "it seems to end here"]);
        Some(repair)
    }

    /// Tries deleting a token, such as the second comma of `a,, b`. A value is never deleted, nor is an operator that
    /// may be missing its operand, because that would change what the program means.
    pub fn extra_token(&self) -> Option<Repair> {
        let last = self.position.checked_sub(1).and_then(|at| self.token(at));
        let found = self.token(self.position)?;
        let position = match found {
            _ if last == Some(found) && !matches!(found, Token::Name | Token::Literal(_) | Token::CloseBrace) => {
                self.position
            }
            Token::Write | Token::Read | Token::CloseParenthesis | Token::CloseBracket | Token::CloseRecord
                if last == Some(&Token::Comma) =>
            {
                self.position - 1
            }
            Token::Comma if last.is_some_and(Token::ends_operand) => return None,
            Token::Period | Token::CloseParenthesis | Token::CloseBracket | Token::Colon | Token::Comma => {
                self.position
            }
            Token::Equal | Token::LeftArrow if last == Some(&Token::Variable) => self.position,
            _ => return None,
        };
        let place = position..position + 1;
        let (at, found) = (self.span(place.clone()), self.spelling(place.clone()).to_owned());
        let diagnostic = Diagnostic::new(SyntaxMessage::Extra { found }, at).with_edit(at, "");
        (!at.range().is_empty()).then(|| Repair::new(Certainty::Likely, place, Vec::new(), diagnostic))
    }
}
