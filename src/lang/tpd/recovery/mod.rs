//! Error recovery: repairs the tokens of a faulty program until they parse, and reports each repair.
//!
//! The tokens are cut into *segments* of roughly one command each. The blocks in a segment are repaired first and then
//! left empty, so that it can be parsed by itself. Where the parser stops, each likely repair is tried, and the one
//! that lets the parser get furthest is reported as the cause and offered as the fix. In `ekrana x.`, for example, the
//! winner is to insert `yaz` before the period.

mod fallback;
mod keywords;
mod missing_tokens;
mod repair;
mod word_order;

use std::iter::Peekable;
use std::vec;

use rustc_hash::FxHashMap;
use tpd_base::source::Span;

use self::repair::{Certainty, Change, ParseFailure, Repair};
use super::findings::Findings;
use super::grammar::first_stop;
use super::token::{Lexeme, Token, extent};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;

/// How many tokens may be parsed in trying out repairs. It bounds the time that a huge faulty program takes.
const TRIAL_BUDGET: usize = 10_000_000;

struct Recovery<'a> {
    text: &'a str,
    rest: Peekable<vec::IntoIter<Lexeme>>,
    /// The keywords that the program uses as names, as in `dizi tamsayı olsun.`, each with the span of its one message.
    renamed_keywords: Vec<(Token, Span)>,
    budget: usize,
    findings: &'a mut Findings,
}

#[derive(Default)]
struct Segment {
    lexemes: Vec<Lexeme>,
    /// The repaired contents of its blocks, by the start of their `{`.
    blocks: FxHashMap<u32, Vec<Lexeme>>,
}

/// Gives tokens that parse, unless there are too many mistakes. The braces must be [paired](super::braces) already.
pub fn recover(text: &str, lexemes: Vec<Lexeme>, findings: &mut Findings) -> Vec<Lexeme> {
    let rest = lexemes.into_iter().peekable();
    Recovery { text, rest, renamed_keywords: Vec::new(), budget: TRIAL_BUDGET, findings }.block(true)
}

impl Recovery<'_> {
    /// Repairs everything up to the next `}`.
    fn block(&mut self, is_program: bool) -> Vec<Lexeme> {
        let mut repaired = Vec::new();
        while !self.findings.is_full() && self.rest.peek().is_some_and(|next| next.token != Token::CloseBrace) {
            let mut segment = self.segment();
            self.repair(&mut segment, is_program);
            for lexeme in segment.lexemes {
                let inside = (lexeme.token == Token::OpenBrace).then(|| segment.blocks.remove(&lexeme.span.start));
                repaired.push(lexeme);
                repaired.extend(inside.flatten().unwrap_or_default());
            }
        }
        repaired
    }

    fn segment(&mut self) -> Segment {
        let mut segment = Segment::default();
        while let Some(lexeme) = self.rest.next_if(|next| next.token != Token::CloseBrace) {
            let (token, at) = (lexeme.token.clone(), lexeme.span);
            if token == Token::Period && self.is_early_period(&lexeme, &segment) {
                self.findings.report(Diagnostic::new(SyntaxMessage::Extra { found: ".".into() }, at).with_edit(at, ""));
                continue;
            }
            segment.lexemes.push(lexeme);
            if token == Token::OpenBrace {
                segment.blocks.insert(at.start, self.block(false));
                segment.lexemes.extend(self.rest.next());
            }
            if token == Token::Period || (token == Token::OpenBrace && self.starts_segment(&segment)) {
                break;
            }
        }
        segment
    }

    /// Whether the period comes too early, because what follows can only be the rest of the command: `ekrana x. yaz.`
    fn is_early_period(&mut self, period: &Lexeme, segment: &Segment) -> bool {
        let Some(next) = self.rest.peek().filter(|_| !segment.lexemes.is_empty()) else { return false };
        let is_verb = matches!(next.token, Token::Write | Token::Read | Token::Be | Token::Make);
        next.token == Token::Until
            || (is_verb
                && next.is_on_line_of(period, self.text)
                && self.text[next.span.end as usize..].starts_with('.'))
    }

    /// Whether the token after a block starts a new command. In case of doubt the answer is no, since two commands can
    /// still be repaired as one segment.
    fn starts_segment(&mut self, before: &Segment) -> bool {
        use Token::*;
        let Some(next) = self.rest.peek() else { return true };
        let goes_on = before.lexemes.last().is_some_and(|last| next.is_on_line_of(last, self.text));
        match &next.token {
            Name => !goes_on && !self.text[next.span.range()].eq_ignore_ascii_case("else"),
            Literal(_) | BasicType(_) | Function | If | Begin | ToScreen | FromKeyboard | Type | Constant => !goes_on,
            _ => false,
        }
    }

    fn repair(&mut self, segment: &mut Segment, is_outside_functions: bool) {
        let Segment { lexemes, blocks } = segment;
        // The commands before this position are correct by now.
        let mut done = 0;
        while let Some(stop) = first_stop(lexemes[done..].iter()) {
            let command = &lexemes[done..];

            let failure = ParseFailure::new(self.text, command, blocks, stop, is_outside_functions);
            let is_known = self.findings.is_full() || failure.is_near(&self.findings.suppressed_spans);
            let repair = self.renamed_keyword(&failure).or_else(|| {
                let repair = match is_known {
                    true => Repair::unrecoverable(failure.english_header().filter(|_| !self.findings.is_full())?),
                    false => failure.diagnose(&mut self.budget),
                };
                self.report(repair, &failure)
            });
            let Some((place, replacement)) = repair else {
                done += failure.correct_start();
                let whole = extent(&lexemes[done..]);
                self.findings.suppressed_spans.add(whole);
                let is_brace = |lexeme: &Lexeme| matches!(lexeme.token, Token::OpenBrace | Token::CloseBrace);
                let braces = lexemes.split_off(done).into_iter().filter(is_brace);
                lexemes.push(Lexeme::synthetic(Token::Broken, whole.start));
                lexemes.extend(braces.chain([Lexeme::synthetic(Token::Period, whole.end)]));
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

    /// Reports the repair and gives the change to the tokens, or `None` if the segment is beyond repair.
    fn report(&mut self, repair: Repair, failure: &ParseFailure) -> Option<Change> {
        let Repair { place, replacement, diagnostic, certainty } = repair;
        match certainty {
            Certainty::Certain => {}
            Certainty::Renamed => {
                self.renamed_keywords.push((failure.lexemes[place.start].token.clone(), diagnostic.span))
            }
            Certainty::Likely => {
                self.findings.suppressed_spans.add(failure.command_span());
                diagnostic.fix.iter().for_each(|edit| self.findings.suppressed_spans.add(edit.span));
            }
            Certainty::Unrecoverable => {
                // A line such as `for (i = 0; i < n; i++)` must be written anew, so messages about its `;` and `++`
                // would only distract.
                self.findings.supersede(failure.header_span());
            }
        }
        self.findings.report(diagnostic);
        (certainty != Certainty::Unrecoverable).then_some((place, replacement))
    }

    /// Repairs a further use of a keyword as a name. It gets no message of its own: the fix of the first renames it
    /// too.
    fn renamed_keyword(&mut self, failure: &ParseFailure) -> Option<Change> {
        let (repair, reported) = failure.keywords_as_names().into_iter().find_map(|repair| {
            let token = &failure.lexemes[repair.place.start].token;
            let &(_, reported) = self.renamed_keywords.iter().find(|(renamed, _)| renamed == token)?;
            (failure.reach(&repair, &mut self.budget)? > failure.position).then_some((repair, reported))
        })?;
        self.findings.extend_fix(reported, repair.diagnostic.fix);
        Some((repair.place, repair.replacement))
    }
}
