//! The statements of VoLCAN.

use rustc_hash::FxHashSet;
use tpd_base::builtin::volcan::{FALSE_WORDS, TRUE_WORDS};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::analysis::is_constant;
use super::expression::Whole;
use super::lowering::{Lowering, declare, initialise};
use super::messages::VolcanMessage;
use super::syntax::{self, ExpressionKind, Place, StatementKind as Syntax};
use super::variable::set;
use crate::diagnostic::Diagnostic;
use crate::lang::common::build::{assign, boolean, choose, evaluate, integer, read, text, write};
use crate::tree::{self, Block, Statement, StatementKind, Step, Variable};

impl Lowering<'_> {
    pub fn statements(&mut self, statements: &[syntax::Statement], block: &mut Block) {
        for statement in statements {
            self.horizon = self.horizon.max(statement.span.start);
            self.statement(statement, block);
        }
    }

    fn block(&mut self, statements: &[syntax::Statement]) -> Block {
        let mut block = Vec::new();
        self.statements(statements, &mut block);
        block
    }

    fn statement(&mut self, statement: &syntax::Statement, block: &mut Block) {
        let span = statement.span;
        let kind = match &statement.kind {
            Syntax::Assign(place, value) => return self.assignment(*place, value, span, block),
            Syntax::Scan(place) => {
                self.refuse_constant(*place, span);
                let value = self.scan(span, block);
                return self.store_truth(*place, value, span, block);
            }
            Syntax::Print(value) => {
                let line = |words: &[&str]| text(format!("{}\n", words[0]), span);
                let line = choose(self.proposition(value), line(TRUE_WORDS), line(FALSE_WORDS), span);
                return block.push(write(vec![line], span));
            }
            Syntax::Return(value) => {
                if self.predicate().is_none() {
                    self.report(Diagnostic::new(VolcanMessage::ReturnOutsidePredicate, span));
                }
                StatementKind::Return(Some(self.proposition(value)))
            }
            Syntax::Evaluate(value) => StatementKind::Evaluate(match &value.kind {
                ExpressionKind::FalseList(_) => return,
                ExpressionKind::List(elements) => self.list(elements, value.span),
                _ => self.proposition(value),
            }),
            Syntax::If { condition, then, otherwise } => {
                let condition = self.proposition(condition);
                let (then, set_by_then) = self.perhaps(|this| this.block(then));
                let (otherwise, set_otherwise) = self.perhaps(|this| this.block(otherwise));
                let set_otherwise: FxHashSet<_> = set_otherwise.into_iter().collect();
                for variable in set_by_then.into_iter().filter(|variable| set_otherwise.contains(variable)) {
                    self.learn_is_set(variable);
                }
                StatementKind::If { arms: vec![(condition, then)], otherwise }
            }
            Syntax::Loop { condition, body, end } => {
                let condition = self.proposition(condition);
                self.horizon = self.horizon.max(*end);
                StatementKind::While { condition, body: self.perhaps(|this| this.block(body)).0 }
            }
        };
        block.push(Statement { kind, span });
    }

    fn assignment(&mut self, place: Place, value: &syntax::Expression, span: Span, block: &mut Block) {
        if let (ExpressionKind::Truth(value), None) = (&value.kind, place.index)
            && is_constant(self.analysis.spelling(place.name))
        {
            let value = self.first_value(place.name, *value);
            return self.store_truth(place, value, span, block);
        }
        self.refuse_constant(place, span);
        let variable = self.resolve(place.name);
        let slots = self.slots[&variable];
        let shape = match (slots.list.filter(|_| place.index.is_none()), &value.kind) {
            (Some(list), ExpressionKind::FalseList(length)) => {
                block.push(declare(list, vec![integer(*length, value.span)], span));
                block.push(self.fill_with_false(list, *length, span));
                integer(*length, span)
            }
            (Some(list), ExpressionKind::List(elements)) => {
                block.push(initialise(list, self.list(elements, value.span), span));
                integer(elements.len() as i64, span)
            }
            (Some(target), _) if let Some(Whole { truth, list, shape }) = self.whole_variable(value) => {
                block.extend([set(slots.truth, truth, span), initialise(target, list, span)]);
                shape
            }
            _ => {
                let value = self.proposition(value);
                return self.store_truth(place, value, span, block);
            }
        };
        block.push(set(slots.shape, shape, span));
        self.learn_is_set(variable);
    }

    fn fill_with_false(&mut self, list: Variable, length: i64, span: Span) -> Statement {
        let counter = self.local(None, TypeId::INTEGER, span);
        let steps = vec![Step::Index { index: read(Variable::Local(counter), TypeId::INTEGER, span), span }];
        let element = tree::Place { variable: list, steps, ty: TypeId::BOOLEAN, span };
        let body = vec![evaluate(assign(element, boolean(false, span), span), span)];
        Statement {
            kind: StatementKind::For { counter, from: integer(1, span), to: integer(length, span), body },
            span,
        }
    }

    fn refuse_constant(&mut self, place: Place, span: Span) {
        let name = self.analysis.spelling(place.name);
        if is_constant(name) {
            self.report(Diagnostic::new(VolcanMessage::ConstantValue { name: name.into() }, span));
        }
    }
}
