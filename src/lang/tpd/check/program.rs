//! The top level of a program, which becomes the entry function: the constants in order, and then `başla`.

use std::mem;

use tpd_base::source::Span;

use super::Checker;
use super::command::ValueUse;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::common::spans::{before, source_offset};
use crate::lang::common::spelling;
use crate::lang::tpd::mistakes::Context;
use crate::lang::tpd::syntax::{self, Command, Item, ItemKind};
use crate::tree::Block;

impl<'a> Checker<'a> {
    pub fn program(&mut self) {
        let mut body = Vec::new();
        self.enter_top_level(0, &mut body);
        let (items, (begin, is_explained)) = (&self.parsed.items, self.top_level(&mut body));
        let end = items.last().map_or_else(Span::default, |last| Span { start: last.span.end, ..last.span });
        if let Some((span, value)) = begin {
            body.extend(self.expression_statement(value, ValueUse::Shown, span));
        } else if !is_explained && !self.has_misplaced_begin && self.parsed.suppressed_spans.is_empty() {
            self.diagnostics.push(self.missing_begin(items, end));
        }
        self.complete_dispatchers();
        let entry = &mut self.functions[self.frame.id];
        entry.span = begin.map_or(end, |(span, _)| span);
        entry.end = entry.span;
        entry.locals = mem::take(&mut self.frame.locals);
        entry.body = body;
    }

    /// Checks the definitions of the present file, and adds to `body` what sets its constants. Gives its `başla`, which
    /// is still to be checked, and whether a command outside the functions has been reported.
    pub fn top_level(&mut self, body: &mut Block) -> (Option<(Span, &'a syntax::Expression)>, bool) {
        let items = &self.parsed.items;
        let mut begin: Option<(Span, &syntax::Expression)> = None;
        // Commands that follow one another outside any function are one mistake.
        let (mut follows_stray, mut has_stray_command) = (false, false);
        for (item, hoisted) in items.iter().zip(self.hoist(items)) {
            match (&item.kind, begin) {
                (ItemKind::Command(Command::Begin(value)), None) => begin = Some((item.span, value)),
                (ItemKind::Command(Command::Begin(_)), Some((first, _))) => {
                    let mut mistake = Diagnostic::new(NameMessage::SecondBegin, item.span);
                    if self.spelling(item.span) == self.spelling(first) {
                        mistake = mistake.with_edit(item.span, "");
                    }
                    self.diagnostics.push(mistake.with_related(first, ["birincisi", "the first one"]));
                }
                (ItemKind::Command(Command::Broken), _) => self.note_skipped_block(item.span),
                (ItemKind::Command(Command::Evaluate(call)), None)
                    if !has_stray_command && self.is_meant_to_begin(call, items) =>
                {
                    has_stray_command = true;
                    let mistake =
                        Diagnostic::new(NameMessage::CallWithoutBegin { call: self.quote(call.span) }, item.span);
                    self.diagnostics.push(mistake.with_edit(before(item.span), "başla "));
                }
                (ItemKind::Command(_) | ItemKind::Label(_), _) => {
                    has_stray_command = true;
                    if !mem::replace(&mut follows_stray, true) {
                        self.report(NameMessage::CommandOutsideFunction, self.first_line(item.span));
                    }
                }
                (ItemKind::Variables { names, .. }, _) => {
                    hoisted.bindings.iter().for_each(|&binding| self.scopes.define(binding, None));
                    if !mem::replace(&mut follows_stray, true) {
                        self.report(
                            NameMessage::VariableOutsideFunction { name: self.spelling(names[0]).into() },
                            item.span,
                        );
                    }
                }
                _ => {
                    follows_stray = false;
                    self.item(item, hoisted, body);
                }
            }
        }
        (begin, has_stray_command)
    }

    /// Whether the expression calls a function of the program, and is the only command outside the functions.
    fn is_meant_to_begin(&self, expression: &syntax::Expression, items: &[Item]) -> bool {
        matches!(&*expression.kind, syntax::ExpressionKind::Call { callee, .. } if self.declared_type(callee).is_some())
            && items.iter().filter(|item| matches!(item.kind, ItemKind::Command(_))).count() == 1
    }

    /// Proposes the function that looks most like the main one; of several, the last.
    fn missing_begin(&self, items: &[Item], end: Span) -> Diagnostic {
        let functions = items.iter().filter_map(|item| match &item.kind {
            ItemKind::Function { name, function } => Some((self.spelling(*name), function.parameters.len())),
            _ => None,
        });
        let is_main = |name: &str| ["ana", "main"].iter().any(|main| spelling::fit(name, main));
        let Some((name, parameters)) = functions.max_by_key(|&(name, parameters)| (is_main(name), parameters == 0))
        else {
            return Diagnostic::new(NameMessage::NothingToRun, end);
        };
        let call = format!("{name}({})", vec!["…"; parameters].join(", "));
        let command = format!("\n\nbaşla {call}.");
        let mistake = Diagnostic::new(NameMessage::NoBegin { call }, end);
        if parameters == 0 { mistake.with_edit(end, command) } else { mistake }
    }

    pub fn first_line(&self, span: Span) -> Span {
        let line = self.spelling(span).lines().next().unwrap_or_default();
        Span { end: span.start + source_offset(line.trim_end().len()), ..span }
    }
}
