//! Makes the tokens of a faulty program parse, and reports what that took.
//!
//! The tokens are cut into *sentences*: roughly one command each, with the blocks in it emptied, so that it parses on
//! its own. Where the parser stops in one, each likely repair is tried out. The one that gets furthest names the cause.

mod missing;
mod order;
mod repair;
mod unexplained;
mod words;

use std::iter::Peekable;
use std::vec;

use rustc_hash::FxHashMap;
use tpd_base::source::Span;

use self::repair::{Certainty, Change, Mistake, Repair};
use super::damage::Findings;
use super::parser::first_stop;
use super::token::{Lexeme, Token, extent};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;

/// How many tokens may be parsed in trying out repairs. It bounds the time that a huge faulty program takes.
const TRIAL_BUDGET: usize = 10_000_000;

struct Mender<'a> {
    text: &'a str,
    rest: Peekable<vec::IntoIter<Lexeme>>,
    /// The keywords that the program uses as names, each with the place where that was reported.
    borrowed_keywords: Vec<(Token, Span)>,
    budget: usize,
    findings: &'a mut Findings,
}

#[derive(Default)]
struct Sentence {
    lexemes: Vec<Lexeme>,
    /// The mended contents of its blocks, by the start of their `{`.
    blocks: FxHashMap<u32, Vec<Lexeme>>,
}

/// The braces must be paired.
pub fn mend(text: &str, lexemes: Vec<Lexeme>, findings: &mut Findings) -> Vec<Lexeme> {
    let rest = lexemes.into_iter().peekable();
    Mender { text, rest, borrowed_keywords: Vec::new(), budget: TRIAL_BUDGET, findings }.block(true)
}

impl Mender<'_> {
    /// Mends everything up to the next `}`.
    fn block(&mut self, is_program: bool) -> Vec<Lexeme> {
        let mut mended = Vec::new();
        while !self.findings.is_full() && self.rest.peek().is_some_and(|next| next.token != Token::CloseBrace) {
            let mut sentence = self.sentence();
            self.repair(&mut sentence, is_program);
            for lexeme in sentence.lexemes {
                let inside = (lexeme.token == Token::OpenBrace).then(|| sentence.blocks.remove(&lexeme.span.start));
                mended.push(lexeme);
                mended.extend(inside.flatten().unwrap_or_default());
            }
        }
        mended
    }

    fn sentence(&mut self) -> Sentence {
        let mut sentence = Sentence::default();
        while let Some(lexeme) = self.rest.next_if(|next| next.token != Token::CloseBrace) {
            let (token, at) = (lexeme.token.clone(), lexeme.span);
            if token == Token::Period && self.is_early_period(&lexeme, &sentence) {
                self.findings.report(Diagnostic::new(SyntaxMessage::Extra { found: ".".into() }, at).with_edit(at, ""));
                continue;
            }
            sentence.lexemes.push(lexeme);
            if token == Token::OpenBrace {
                sentence.blocks.insert(at.start, self.block(false));
                sentence.lexemes.extend(self.rest.next());
            }
            if token == Token::Period || (token == Token::OpenBrace && self.starts_sentence(&sentence)) {
                break;
            }
        }
        sentence
    }

    /// Whether what follows the period can only be the rest of the same command.
    fn is_early_period(&mut self, period: &Lexeme, sentence: &Sentence) -> bool {
        let Some(next) = self.rest.peek().filter(|_| !sentence.lexemes.is_empty()) else { return false };
        let is_verb = matches!(next.token, Token::Write | Token::Read | Token::Be | Token::Make);
        next.token == Token::Until
            || (is_verb
                && next.is_on_line_of(period, self.text)
                && self.text[next.span.end as usize..].starts_with('.'))
    }

    /// Whether the token after a block starts something new. In case of doubt, two sentences are mended as one.
    fn starts_sentence(&mut self, before: &Sentence) -> bool {
        use Token::*;
        let Some(next) = self.rest.peek() else { return true };
        let goes_on = before.lexemes.last().is_some_and(|last| next.is_on_line_of(last, self.text));
        match &next.token {
            Name => !goes_on && !self.text[next.span.range()].eq_ignore_ascii_case("else"),
            Literal(_) | BasicType(_) | Function | If | Begin | ToScreen | FromKeyboard | Type | Constant => !goes_on,
            _ => false,
        }
    }

    fn repair(&mut self, sentence: &mut Sentence, is_outside_functions: bool) {
        let Sentence { lexemes, blocks } = sentence;
        // The commands before this position are correct by now.
        let mut done = 0;
        while let Some(stop) = first_stop(lexemes[done..].iter()) {
            let command = &lexemes[done..];

            let mistake = Mistake::new(self.text, command, blocks, stop, is_outside_functions);
            let is_known = self.findings.is_full() || mistake.is_near(&self.findings.damage);
            let repair = self.borrowed_keyword(&mistake).or_else(|| {
                let repair = match is_known {
                    true => Repair::hopeless(mistake.english_header().filter(|_| !self.findings.is_full())?),
                    false => mistake.diagnose(&mut self.budget),
                };
                self.report(repair, &mistake)
            });
            let Some((place, replacement)) = repair else {
                done += mistake.correct_start();
                let whole = extent(&lexemes[done..]);
                self.findings.damage.add(whole);
                let is_brace = |lexeme: &Lexeme| matches!(lexeme.token, Token::OpenBrace | Token::CloseBrace);
                let braces = lexemes.split_off(done).into_iter().filter(is_brace);
                lexemes.push(Lexeme::supplied(Token::Broken, whole.start));
                lexemes.extend(braces.chain([Lexeme::supplied(Token::Period, whole.end)]));
                return;
            };
            let ends_command = replacement.last().is_some_and(|last| last.token == Token::Period);
            let end = done + place.start + replacement.len();
            lexemes.splice(done + place.start..done + place.end, replacement);
            if ends_command && first_stop(lexemes[done..end].iter()).is_none() {
                done = end;
            }
        }
    }

    /// Gives the change to make, unless the sentence is beyond repair.
    fn report(&mut self, repair: Repair, mistake: &Mistake) -> Option<Change> {
        let Repair { place, replacement, diagnostic, certainty } = repair;
        match certainty {
            Certainty::Certain => {}
            Certainty::Renamed => {
                self.borrowed_keywords.push((mistake.lexemes[place.start].token.clone(), diagnostic.span))
            }
            Certainty::Likely => {
                self.findings.damage.add(mistake.command_span());
                diagnostic.fix.iter().for_each(|edit| self.findings.damage.add(edit.span));
            }
            Certainty::Hopeless => {
                // Mending the signs of a line that must be written anew would be wasted work.
                let header = mistake.header_span();
                self.findings.diagnostics.retain(|earlier| !header.range().contains(&(earlier.span.start as usize)));
            }
        }
        self.findings.report(diagnostic);
        (certainty != Certainty::Hopeless).then_some((place, replacement))
    }

    /// A further use as a name of a keyword that has been reported. It is renamed by the fix of that message.
    fn borrowed_keyword(&mut self, mistake: &Mistake) -> Option<Change> {
        let (repair, reported) = mistake.keywords_as_names().into_iter().find_map(|repair| {
            let token = &mistake.lexemes[repair.place.start].token;
            let &(_, reported) = self.borrowed_keywords.iter().find(|(borrowed, _)| borrowed == token)?;
            (mistake.reach(&repair, &mut self.budget)? > mistake.position).then_some((repair, reported))
        })?;
        if let Some(first) = self.findings.diagnostics.iter_mut().find(|diagnostic| diagnostic.span == reported) {
            first.fix.extend(repair.diagnostic.fix);
        }
        Some((repair.place, repair.replacement))
    }
}
