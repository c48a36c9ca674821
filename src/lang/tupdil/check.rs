//! Finds the compile errors, in the order that the language gives them: line by line, and undeclared names last.

use rustc_hash::FxHashMap;
use tpd_base::builtin::tupdil::{Fault, Value};
use tpd_base::source::Span;

use super::messages::Mistake;
use super::parser::parse;
use super::syntax::{Chain, Command, Line, Operand, Written};
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spans::{source_offset, span};
use crate::lang::common::spelling::{closest, fold};

const ALPHABET: &str = "abcçdefgğhıijklmnoöprsştuüvyzABCÇDEFGĞHIİJKLMNOÖPRSŞTUÜVYZ";
const SIGNS_IN_TEXTS: &str = "0123456789 ,.:;";
const LONGEST_NAME: usize = 20;

/// Gives every line, or else at least one mistake. The first is the one that the language reports.
pub fn lines(text: &str) -> Result<Vec<Line>, Vec<Diagnostic>> {
    let body = text.strip_suffix('\n').unwrap_or(text);
    let checker = Checker { text, line_count: body.split('\n').count() };
    let (mut lines, mut mistakes, mut start) = (Vec::new(), Vec::new(), 0);
    for (written, number) in body.split('\n').zip(1..) {
        let span = span(start, start + source_offset(written.len()));
        start = span.end + 1;
        match checker.line(span, number) {
            Ok(command) => lines.push(Line { command, span }),
            Err(mistake) => mistakes.push(mistake),
        }
        if mistakes.len() == MOST_MISTAKES {
            break;
        }
    }
    if mistakes.is_empty() {
        mistakes = checker.undeclared_names(&lines);
    }
    if mistakes.is_empty() { Ok(lines) } else { Err(mistakes) }
}

struct Checker<'a> {
    text: &'a str,
    line_count: usize,
}

impl Checker<'_> {
    fn line(&self, span: Span, number: usize) -> Result<Command<Operand>, Diagnostic> {
        let command = parse(self.text, span)?;
        if number == 1 && !matches!(command, Command::Start) {
            let before = Span { end: span.start, ..span };
            return Err(Diagnostic::new(Mistake::NotStarted, span).with_edit(before, "Programı başlat.\n"));
        } else if number == self.line_count && !matches!(command, Command::End) {
            let after = Span { start: span.end, ..span };
            return Err(Diagnostic::new(Mistake::NotEnded, span).with_edit(after, "\nProgramı bitir."));
        }
        Ok(match command {
            Command::Start => Command::Start,
            Command::End => Command::End,
            Command::Declare(name, ty) => Command::Declare(self.name(name)?, ty),
            Command::Assign(name, chain) => Command::Assign(self.name(name)?, self.chain(chain)?),
            Command::Print(chain) => Command::Print(self.chain(chain)?),
            Command::Jump(chain) => {
                let chain = self.chain(chain)?;
                if let Some(target) = chain.constant() {
                    target.line(self.line_count as i64).map_err(|fault| Diagnostic::new(fault, chain.span()))?;
                }
                Command::Jump(chain)
            }
        })
    }

    fn name(&self, span: Span) -> Result<Span, Diagnostic> {
        let name = fold(&self.text[span.range()]);
        let length = name.chars().count();
        match name.chars().find(|&letter| !ALPHABET.contains(letter)) {
            Some(letter) => Err(Diagnostic::new(Mistake::ForeignLetter { letter: visible(letter) }, span)),
            None if !(1..=LONGEST_NAME).contains(&length) => Err(Diagnostic::new(Mistake::NameLength { length }, span)),
            None => Ok(span),
        }
    }

    /// Types must fit up to the first variable, even where a value fails on the way. After it, all is left to the run.
    fn chain(&self, Chain { first, rest }: Chain<Written>) -> Result<Chain<Operand>, Diagnostic> {
        let type_of = |(operand, _): &(Operand, Span)| match operand {
            Operand::Constant(value) => Some(value.ty()),
            Operand::Variable => None,
        };
        let mut chain = Chain { first: self.operand(first)?, rest: Vec::new() };
        let mut known = type_of(&chain.first);
        for (operator, operand) in rest {
            let operand = self.operand(operand)?;
            let result = known.zip(type_of(&operand)).map(|(left, right)| operator.result(left, right));
            known = result.transpose().map_err(|fault| Diagnostic::new(fault, chain.first.1.to(operand.1)))?;
            chain.rest.push((operator, operand));
        }
        Ok(chain)
    }

    fn operand(&self, (written, span): (Written, Span)) -> Result<(Operand, Span), Diagnostic> {
        let constant = match written {
            Written::Name => return Ok((Operand::Variable, self.name(span)?)),
            Written::Number => Value::numeral(&self.text[span.range()]),
            Written::Text(text) => {
                match text.chars().find(|&it| !ALPHABET.contains(it) && !SIGNS_IN_TEXTS.contains(it)) {
                    Some(sign) => return Err(Diagnostic::new(Mistake::ForeignSign { sign: visible(sign) }, span)),
                    None => Value::text(text),
                }
            }
        };
        constant.map(|value| (Operand::Constant(value), span)).map_err(|fault| match &fault {
            Fault::MissingThousandsDot { meant, .. } => Diagnostic::new(fault.clone(), span).with_edit(span, meant),
            _ => Diagnostic::new(fault, span),
        })
    }

    /// One mistake for each such name, where it first stands.
    fn undeclared_names(&self, lines: &[Line]) -> Vec<Diagnostic> {
        let spelling = |span: Span| &self.text[span.range()];
        let (mut known, mut uses) = (FxHashMap::default(), Vec::new());
        for line in lines {
            let chain = match &line.command {
                Command::Start | Command::End => continue,
                Command::Declare(name, _) => {
                    known.entry(fold(spelling(*name))).or_insert(Some(spelling(*name)));
                    continue;
                }
                Command::Assign(name, chain) => {
                    uses.push(*name);
                    chain
                }
                Command::Print(chain) | Command::Jump(chain) => chain,
            };
            uses.extend(
                chain.operands().filter(|(operand, _)| matches!(operand, Operand::Variable)).map(|(_, span)| span),
            );
        }
        let mistake = |span: Span| {
            let (name, folded) = (spelling(span).to_owned(), fold(spelling(span)));
            if known.contains_key(&folded) {
                return None;
            }
            known.insert(folded, None);
            Some(match closest(&name, known.values().flatten().copied()) {
                Some(meant) => Diagnostic::new(NameMessage::Misspelled { name, meant: meant.to_owned() }, span)
                    .with_edit(span, meant),
                None => Diagnostic::new(Mistake::Undeclared { name }, span),
            })
        };
        uses.into_iter().filter_map(mistake).take(MOST_MISTAKES).collect()
    }
}

fn visible(character: char) -> String {
    if character.is_control() { character.escape_default().to_string() } else { character.into() }
}
