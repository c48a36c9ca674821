//! The top level of a program, which becomes the entry function: the constants in order, and then `başla`.

use std::mem;

use tpd_runtime::source::Span;

use super::Checker;
use super::command::Ending;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::tpd::syntax::{self, Command, Item, ItemKind};

impl Checker<'_> {
    pub fn program(&mut self, items: &[Item]) {
        self.scopes.enter();
        let mut body = Vec::new();
        let mut begin: Option<(Span, &syntax::Expression)> = None;
        // Commands that follow one another outside any function are one mistake.
        let (mut follows_stray, mut has_stray_command) = (false, false);
        for (item, announced) in items.iter().zip(self.announce(items)) {
            match (&item.kind, begin) {
                (ItemKind::Command(Command::Begin(value)), None) => begin = Some((item.span, value)),
                (ItemKind::Command(Command::Begin(_)), Some((first, _))) => {
                    let mistake = Diagnostic::new(NameMessage::SecondBegin, item.span);
                    self.diagnostics.push(mistake.with_related(first, ["birincisi", "the first one"]));
                }
                (ItemKind::Command(Command::Broken), _) => {}
                (ItemKind::Command(_) | ItemKind::Label(_), _) => {
                    has_stray_command = true;
                    if !mem::replace(&mut follows_stray, true) {
                        self.report(NameMessage::CommandOutsideFunction, self.first_line(item.span));
                    }
                }
                (ItemKind::Variables { .. }, _) => {
                    announced.bindings.iter().for_each(|&binding| self.scopes.define(binding, None));
                    if !mem::replace(&mut follows_stray, true) {
                        self.report(NameMessage::VariableOutsideFunction, item.span);
                    }
                }
                _ => {
                    follows_stray = false;
                    self.item(item, announced, &mut body);
                }
            }
        }

        let end = items.last().map_or_else(Span::default, |last| Span { start: last.span.end, ..last.span });
        if let Some((span, value)) = begin {
            body.extend(self.ended(value, Ending::Shown, span));
        } else if !has_stray_command && !self.has_misplaced_begin && self.parsed.damage.is_empty() {
            self.report(NameMessage::NoBegin, end);
        }
        let entry = &mut self.functions[self.frame.id];
        entry.span = begin.map_or(end, |(span, _)| span);
        entry.end = entry.span;
        entry.locals = mem::take(&mut self.frame.locals);
        entry.body = body;
    }

    pub fn first_line(&self, span: Span) -> Span {
        let line = self.spelling(span).lines().next().unwrap_or_default();
        Span { end: span.start + line.trim_end().len() as u32, ..span }
    }
}
