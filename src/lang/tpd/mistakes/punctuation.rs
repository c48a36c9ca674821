//! The punctuation of other languages: `;`, `p.x`, `x++` and `x += 1`. These decide where a command ends or span
//! several tokens, so they are translated to TPD's tokens after lexing and before parsing.

use rustc_hash::FxHashSet;
use tpd_base::operator::Arithmetic;

use crate::diagnostic::Diagnostic;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spans::span;
use crate::lang::common::spelling;
use crate::lang::tpd::findings::Findings;
use crate::lang::tpd::syntax::Literal;
use crate::lang::tpd::token::{Lexeme, Token, extent};

/// The longest `a.b.c` that is read as one mistake.
const MOST_FIELDS: usize = 8;

struct Translator<'a> {
    text: &'a str,
    /// The folded names of the fields of all records.
    fields: FxHashSet<String>,
    done: Vec<Lexeme>,
    /// Where in `done` the current command starts.
    command: usize,
    /// How many of its brackets are open.
    depth: usize,
    findings: &'a mut Findings,
}

pub fn translate(text: &str, lexemes: Vec<Lexeme>, findings: &mut Findings) -> Vec<Lexeme> {
    let done = Vec::with_capacity(lexemes.len());
    let mut translator = Translator { text, fields: field_names(text, &lexemes), done, command: 0, depth: 0, findings };
    let mut rest = &lexemes[..];
    while !rest.is_empty() && !translator.findings.is_full() {
        let translated = match rest[0].token {
            Token::Period | Token::Stray => translator.semicolon(rest).or_else(|| translator.dotted_field(rest)),
            Token::Sign(_) | Token::Product(_) => translator.short_assignment(rest),
            _ => None,
        };
        let used = translated.unwrap_or_else(|| {
            translator.push(rest[0].clone());
            1
        });
        rest = &rest[used..];
    }
    translator.done
}

fn field_names(text: &str, lexemes: &[Lexeme]) -> FxHashSet<String> {
    let (mut fields, mut depth) = (FxHashSet::default(), 0_usize);
    for pair in lexemes.windows(2) {
        match (&pair[0].token, &pair[1].token) {
            (Token::OpenRecord, _) => depth += 1,
            (Token::CloseRecord, _) => depth = depth.saturating_sub(1),
            (Token::BasicType(_) | Token::Name | Token::CloseBracket, Token::Name) if depth > 0 => {
                fields.insert(spelling::fold(&text[pair[1].span.range()]));
            }
            _ => {}
        }
    }
    fields
}

fn touch(left: &Lexeme, right: &Lexeme) -> bool {
    left.span.end == right.span.start
}

/// `semicolon`, `dotted_field` and `short_assignment` each look for their mistake at the start of `rest`. If it is
/// there, they report it, push the right tokens, and give the number of tokens that those replace.
impl<'a> Translator<'a> {
    fn spelling(&self, lexemes: &[Lexeme]) -> &'a str {
        &self.text[extent(lexemes).range()]
    }

    fn push(&mut self, lexeme: Lexeme) {
        if lexeme.token.is_boundary() {
            (self.command, self.depth) = (self.done.len() + 1, 0);
        }
        self.depth += usize::from(lexeme.token.opens_bracket());
        self.depth = self.depth.saturating_sub(lexeme.token.closes_bracket().into());
        self.done.push(lexeme);
    }

    fn semicolon(&mut self, rest: &[Lexeme]) -> Option<usize> {
        if self.spelling(&rest[..1]) != ";" {
            return None;
        }
        let (at, next) = (rest[0].span, rest.get(1));
        let is_in_record = rest[0].token == Token::Stray;
        let (token, replacement) = match (self.done.last().map(|last| &last.token), next.map(|next| &next.token)) {
            (None | Some(Token::CloseBrace | Token::Period), _) | (_, Some(Token::CloseRecord)) => (None, ""),
            (Some(last), _) if last.ends_label() => (Some(Token::Colon), ":"),
            _ if is_in_record
                || (self.depth > 0 && next.is_some_and(|next| next.is_on_line_of(&rest[0], self.text))) =>
            {
                (Some(Token::Comma), ",")
            }
            _ => (Some(Token::Period), "."),
        };
        if !self.findings.suppressed_spans.touches(at) {
            self.findings.report(Diagnostic::new(SyntaxMessage::Semicolon, at).with_edit(at, replacement));
        }
        token.into_iter().for_each(|token| self.push(Lexeme { token, span: at }));
        Some(1)
    }

    /// Where the name starts that `done` ends in, with any indices and arguments after it.
    fn last_place(&self) -> Option<usize> {
        let mut depth = 0;
        for (position, lexeme) in self.done.iter().enumerate().skip(self.command).rev() {
            match &lexeme.token {
                token if token.closes_bracket() => depth += 1,
                token if token.opens_bracket() && depth > 0 => depth -= 1,
                _ if depth > 0 => {}
                Token::Name => return Some(position),
                _ => break,
            }
        }
        None
    }

    /// Translates `p.x` to `x@p`. A period between two names is not always a mistake, since `a<-b.c<-d.` is two correct
    /// commands. It is one only if the second name is a known field or the command cannot end there.
    fn dotted_field(&mut self, rest: &[Lexeme]) -> Option<usize> {
        let is_dotted = |pair: &&[Lexeme]| {
            self.spelling(&pair[..1]) == "." && pair[1].token == Token::Name && touch(&pair[0], &pair[1])
        };
        let last = self.done.last().filter(|last| touch(last, &rest[0]) && last.token.ends_operand())?;
        let count = rest.chunks_exact(2).take(MOST_FIELDS).take_while(is_dotted).count();
        let (path, after) = rest.split_at(count * 2);
        let field = path.get(1)?;
        let start = self.last_place()?;
        let is_open = |lexeme: &Lexeme| matches!(lexeme.token, Token::ToScreen | Token::FromKeyboard | Token::If);
        let is_unfinished = self.depth > 0 || self.done[self.command..].iter().any(is_open);
        let may_be_complete = last.token == Token::CloseParenthesis
            || self.done[self.command..start].iter().any(|lexeme| lexeme.token == Token::LeftArrow);
        let may_start_command = count == 1
            && after.first().is_some_and(|next| {
                matches!(next.token, Token::LeftArrow | Token::Variable | Token::BasicType(_) | Token::At | Token::Give)
            });
        let is_field = self.fields.contains(&spelling::fold(&self.text[field.span.range()]));
        if !is_unfinished && (!is_field || (may_be_complete && may_start_command)) {
            return None;
        }

        let record = self.spelling(&self.done[start..]);
        let record = if start + 1 == self.done.len() { record.to_owned() } else { format!("({record})") };
        let fields = path.chunks(2).rev().map(|pair| self.spelling(&pair[1..]));
        let meant = fields.chain([record.as_str()]).collect::<Vec<_>>().join("@");
        let whole = self.done[start].span.to(extent(path));
        let mistake = Diagnostic::new(MistakeMessage::DottedField { meant: meant.clone() }, whole);
        self.findings.report_and_suppress(mistake.with_edit(whole, meant), whole);
        self.done.truncate(start);
        self.push(Lexeme { token: Token::Literal(Literal::Broken), span: whole });
        Some(path.len())
    }

    fn short_assignment(&mut self, rest: &[Lexeme]) -> Option<usize> {
        let [first, second, after @ ..] = rest else { return None };
        let ends_value = |lexeme: &Lexeme| lexeme.token.is_boundary() || !lexeme.is_on_line_of(second, self.text);
        let is_step = matches!(first.token, Token::Sign(_))
            && first.token == second.token
            && after.first().is_none_or(|next| next.token.is_boundary() || next.token == Token::CloseParenthesis);
        if !touch(first, second) || !(is_step || second.token == Token::Equal) {
            return None;
        }
        let mut start = self.last_place()?;
        while start >= self.command + 2 && self.done[start - 1].token == Token::At {
            start -= 2;
        }
        let at = first.span.to(second.span);
        let is_command = self.done[self.command..start]
            .last()
            .is_none_or(|before| matches!(before.token, Token::Colon | Token::While | Token::For | Token::Comma));
        if first.token == Token::Product(Arithmetic::Divide) && !is_command {
            let mistake = Diagnostic::new(MistakeMessage::ForeignOperator { written: "/=", meant: "=/" }, at);
            self.findings.report(mistake.with_edit(at, "=/"));
            self.push(Lexeme { token: Token::NotEqual, span: at });
            return Some(2);
        }

        let value = if is_step { &[] } else { &after[..after.iter().position(ends_value).unwrap_or(after.len())] };
        let operand = match value {
            [] => "1".to_owned(),
            _ if value.iter().any(|lexeme| lexeme.token.is_infix()) => format!("({})", self.spelling(value)),
            _ => self.spelling(value).to_owned(),
        };
        let (place, operator) = (self.spelling(&self.done[start..]), self.spelling(&rest[..1]).replace('%', "//"));
        let meant = format!("{place} <- {place} {operator} {operand}");
        let whole = span(self.done[start].span.start, value.last().unwrap_or(second).span.end);
        let message = MistakeMessage::ShortAssignment { written: self.text[at.range()].into(), meant: meant.clone() };
        self.findings.supersede(first.span);
        self.findings.report_and_suppress(Diagnostic::new(message, at).with_edit(whole, meant), whole);
        self.push(Lexeme { token: Token::LeftArrow, span: at });
        if is_step {
            self.push(Lexeme::synthetic(Token::Literal(Literal::Broken), at.end));
        }
        Some(2)
    }
}
