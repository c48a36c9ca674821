//! Finds the commands and cases that never run, and the functions that can end without their result.

use std::mem;

use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

use super::coverage::Coverage;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::tree::{Block, Expression, ExpressionKind, Function, Statement, StatementKind, visit_statements};

/// Whether the program gets to a place.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    #[default]
    Never,
    /// Only the values of conditions rule the place out. A function need not give a result here, but a command here
    /// gets no warning either.
    InFormOnly,
    Possibly,
}

/// How the `Break`s and the `Continue`s of a loop are reached.
#[derive(Default)]
struct Escapes {
    breaks: Reach,
    continues: Reach,
}

#[derive(Default)]
struct Walk {
    escapes: Escapes,
    warnings: Vec<Diagnostic>,
}

pub fn warnings(function: &Function, types: &Types) -> Vec<Diagnostic> {
    let mut walk = Walk::default();
    if walk.block(&function.body, Reach::Possibly) == Reach::Possibly && function.result != TypeId::VOID {
        let mut gives = false;
        visit_statements(&function.body, &mut |statement| gives |= matches!(statement.kind, StatementKind::Return(_)));
        let (name, wanted) = (function.name.clone(), types.name(function.result));
        let message =
            if gives { Warning::PathWithoutResult { name, wanted } } else { Warning::NoResult { name, wanted } };
        let label = ["fonksiyon burada başlıyor", "the function starts here"];
        walk.warnings.push(Diagnostic::new(message, function.end).with_related(function.span, label));
    }
    walk.warnings
}

impl Walk {
    /// Given how the start of the block is reached, works out how its end is.
    fn block(&mut self, block: &[Statement], mut reach: Reach) -> Reach {
        let mut previous = None;
        for statement in block {
            if let (Reach::Never, Some(previous)) = (reach, previous) {
                self.warnings.push(unreachable_command(statement.span, previous));
                break;
            }
            reach = self.statement(statement, previous, reach);
            previous = Some(statement);
        }
        reach
    }

    fn statement(&mut self, statement: &Statement, previous: Option<&Statement>, reach: Reach) -> Reach {
        match &statement.kind {
            StatementKind::Return(_) | StatementKind::Jump(_) => Reach::Never,
            // A jump may lead to any of the blocks, and only the last leads out.
            StatementKind::Numbered(blocks) => blocks.iter().fold(reach, |_, block| self.block(block, reach)),
            StatementKind::Break => {
                self.escapes.breaks = self.escapes.breaks.max(reach);
                Reach::Never
            }
            StatementKind::Continue => {
                self.escapes.continues = self.escapes.continues.max(reach);
                Reach::Never
            }
            StatementKind::If { arms, otherwise } => self.choice(arms, otherwise, Coverage::after(previous), reach),
            StatementKind::While { condition, body } => {
                let (_, breaks) = self.loop_body(body, reach);
                if truth(condition) == Some(true) { breaks } else { reach }
            }
            StatementKind::Repeat { body, until } => {
                let (again, breaks) = self.loop_body(body, reach);
                if truth(until) == Some(false) { breaks } else { breaks.max(again) }
            }
            StatementKind::For { from, to, body, .. } => {
                let (again, breaks) = self.loop_body(body, reach);
                match (&from.kind, &to.kind) {
                    (ExpressionKind::Integer(from), ExpressionKind::Integer(to)) if from <= to => {
                        again.max(breaks).max(Reach::InFormOnly)
                    }
                    _ => reach,
                }
            }
            _ => reach,
        }
    }

    fn choice(
        &mut self,
        arms: &[(Expression, Block)],
        otherwise: &Block,
        mut seen: Coverage,
        mut left: Reach,
    ) -> Reach {
        let mut end = Reach::Never;
        for (condition, body) in arms {
            let is_new = seen.add(condition);
            if !is_new {
                self.warnings.push(Diagnostic::new(Warning::CoveredCase, condition.span));
            }
            let entry = if is_new && truth(condition) != Some(false) { left } else { Reach::InFormOnly };
            end = end.max(self.block(body, entry));
            if seen.is_complete() || truth(condition) == Some(true) {
                left = Reach::InFormOnly;
            }
        }
        end.max(self.block(otherwise, left))
    }

    /// How the end of an iteration is reached, and how a `Break` is.
    fn loop_body(&mut self, body: &[Statement], reach: Reach) -> (Reach, Reach) {
        let outer = mem::take(&mut self.escapes);
        let end = self.block(body, reach);
        let Escapes { breaks, continues } = mem::replace(&mut self.escapes, outer);
        (end.max(continues), breaks)
    }
}

fn unreachable_command(span: Span, previous: &Statement) -> Diagnostic {
    let (cause, label) = match &previous.kind {
        StatementKind::Return(_) => (previous.span, ["fonksiyon burada bitiyor", "the function ends here"]),
        StatementKind::Break => (previous.span, ["döngü burada bitiyor", "the loop ends here"]),
        StatementKind::Continue => (previous.span, ["buradan sonraki tura geçiliyor", "this goes on to the next pass"]),
        StatementKind::While { condition, .. } => (
            condition.span,
            ["bu koşul hep doğru, döngüyü bırakan da yok", "this always holds, and nothing breaks out"],
        ),
        _ => (previous.span, ["buradaki hiçbir yol aşağıya devam etmiyor", "no path through this goes on below"]),
    };
    Diagnostic::new(Warning::UnreachableCommand, span).with_related(cause, label)
}

/// The value of a condition that is plainly constant.
fn truth(condition: &Expression) -> Option<bool> {
    match &condition.kind {
        ExpressionKind::Boolean(truth) => Some(*truth),
        ExpressionKind::Not(operand) => truth(operand).map(|truth| !truth),
        ExpressionKind::Compare { comparison, left, right } => match (&left.kind, &right.kind) {
            (ExpressionKind::Integer(left), ExpressionKind::Integer(right)) => {
                Some(comparison.holds(Some(left.cmp(right))))
            }
            _ => None,
        },
        _ => None,
    }
}
