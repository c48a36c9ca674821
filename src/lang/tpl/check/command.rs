//! The commands of a source file.

use tpd_base::source::Span;

use super::Checker;
use super::call::PRINT;
use super::types::Base;
use crate::lang::common::build;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::{Atom, Command, CommandKind, Expression, ExpressionKind};
use crate::tree::{Block, Statement, StatementKind};

impl Checker<'_> {
    pub(super) fn block(&mut self, commands: &[Command]) -> Block {
        commands
            .iter()
            .filter_map(|command| Some(Statement { kind: self.command(command)?, span: command.span }))
            .collect()
    }

    fn inner_block(&mut self, commands: &[Command]) -> Block {
        self.frame.open_blocks += 1;
        let block = self.block(commands);
        self.frame.open_blocks -= 1;
        block
    }

    /// `None` also for a command that does nothing while the program runs.
    fn command(&mut self, command: &Command) -> Option<StatementKind> {
        match &command.kind {
            CommandKind::Entry => self.mark_entry(command.span),
            CommandKind::Include => self.include(command.span),
            CommandKind::Type { name, fields } => {
                self.check_placement(*name, true);
                self.record(*name, fields, true);
            }
            CommandKind::Prototype(heading) => {
                self.check_placement(heading.name, true);
                self.heading(heading, false);
            }
            CommandKind::Function { heading, body, end } => {
                self.check_placement(heading.name, true);
                self.function(heading, body, *end);
            }
            CommandKind::Variable { is_global, typed, value } => {
                return self.define_variable(*is_global, typed, value.as_ref());
            }
            CommandKind::Evaluate(expression) => return self.evaluate(expression),
            CommandKind::Return(value) => return self.give(value.as_ref(), command.span),
            CommandKind::If { arms, otherwise } => {
                let arm = |(condition, body): &(_, Vec<_>)| {
                    self.typed(condition, &Base::Condition.into()).zip(Some(self.inner_block(body)))
                };
                let arms = arms.iter().filter_map(arm).collect();
                return Some(StatementKind::If { arms, otherwise: self.inner_block(otherwise) });
            }
            CommandKind::Loop { until, body } => {
                let (condition, body) = (self.typed(until, &Base::Condition.into()), self.inner_block(body));
                return Some(StatementKind::While { condition: build::not(condition?, until.span), body });
            }
        }
        None
    }

    fn evaluate(&mut self, expression: &Expression) -> Option<StatementKind> {
        let has_effect = match expression.atom() {
            Some(Atom::Call { arguments, name }) if self.text(*name) == PRINT => {
                return Some(StatementKind::Write {
                    file: None,
                    values: vec![self.printed(arguments, expression.span)?],
                });
            }
            Some(Atom::Call { .. }) => true,
            _ => matches!(expression.kind, ExpressionKind::Assign(..)),
        };
        let value = self.expression(expression)?;
        if !has_effect {
            self.report(TplMessage::NoEffect, expression.span);
        }
        Some(StatementKind::Evaluate(value.node))
    }

    fn give(&mut self, value: Option<&Expression>, span: Span) -> Option<StatementKind> {
        let Some(result) = self.frame.result.clone() else {
            return self.refuse(TplMessage::ReturnOutsideFunction, span);
        };
        match (value, result.base) {
            (None, Base::Nothing | Base::Unknown) => Some(StatementKind::Return(None)),
            (None, _) => self.wrong_type(&Base::Nothing.into(), &result, span),
            // Only a call of another function that gives nothing fits here.
            (Some(value), Base::Nothing) => {
                let call = build::evaluate(self.typed(value, &result)?, span);
                let body = vec![call, Statement { kind: StatementKind::Return(None), span }];
                Some(StatementKind::If { arms: Vec::new(), otherwise: body })
            }
            (Some(value), _) => Some(StatementKind::Return(Some(self.typed(value, &result)?))),
        }
    }
}
