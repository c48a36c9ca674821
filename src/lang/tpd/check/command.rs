//! Commands, except `eğer`.

use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::Checker;
use super::conversion::Role;
use super::name::Usage;
use super::scope::Access;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::build::not;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::tpd::mistakes::{assignment_sign, decimal_comma, precedence, slash_escape, uncalled_function};
use crate::lang::tpd::syntax::{self, Command, Condition, ExpressionKind as Syntax, Header, Infix, Node};
use crate::tree::{Block, Expression, Place, Statement, StatementKind, Variable};

/// What becomes of the value of an expression that need not have one.
#[derive(Clone, Copy)]
pub enum ValueUse {
    Dropped,
    Shown,
}

impl Checker<'_> {
    /// Adds the statements of the command to `block`.
    pub fn command(&mut self, command: &Command, span: Span, block: &mut Block) {
        let kind = match command {
            Command::Block(inner) => {
                self.scopes.enter();
                let earlier = self.frame.locals.len();
                self.items(&inner.items, block);
                for local in self.frame.locals.values_mut().skip(earlier) {
                    local.scope_end.get_or_insert(inner.span.end);
                }
                return self.leave_scope(inner.span);
            }
            Command::If { subject, cases } => return self.cases(subject, cases, span, block),
            Command::Evaluate(expression) => return block.extend(self.evaluation(expression, span)),
            Command::Loop { header, body } => self.repetition(header, body),
            Command::Begin(_) => {
                self.has_misplaced_begin = true;
                self.refuse(NameMessage::BeginInsideFunction, span)
            }
            Command::Assign { place, value } => {
                self.assignment(place, value, false, place.span.to(value.span)).map(StatementKind::Evaluate)
            }
            Command::Give(value) => self.give(value),
            Command::Exit => Some(self.exit(span)),
            Command::Break => self.escape(StatementKind::Break, "bırak", span),
            Command::Continue => self.escape(StatementKind::Continue, "devam et", span),
            Command::Write { file, values } => self.write(file.as_ref(), values),
            Command::Read { file, places } => {
                let (file, places) = (self.file(file.as_ref()), self.each(places, Self::readable));
                file.zip(places).map(|(file, places)| StatementKind::Read { file, places })
            }
            Command::Broken => return self.note_skipped_block(span),
        };
        block.extend(kind.map(|kind| Statement { kind, span }));
    }

    pub fn block_of(&mut self, command: &Command, span: Span) -> Block {
        let mut block = Vec::new();
        self.command(command, span, &mut block);
        block
    }

    fn evaluation(&mut self, expression: &syntax::Expression, span: Span) -> Option<Statement> {
        let effects = self.frame.effects;
        let statement = self.expression_as_command(expression, ValueUse::Dropped, span)?;
        let has_effect = self.frame.effects != effects;
        self.warn_of_dropped_result(expression);
        let is_comparison = matches!(*expression.kind, Syntax::Infix { operator: Infix::Compare(_), .. });
        let equation =
            if is_comparison || !has_effect { assignment_sign::comparison_as_command(self, expression) } else { None };
        let is_explained = equation.is_some();
        self.diagnostics.extend(equation);
        if !is_explained && !has_effect {
            let uncalled = match &statement.kind {
                StatementKind::Evaluate(value) => {
                    uncalled_function::diagnose(self, value, |name, call| Warning::FunctionAsCommand { name, call })
                }
                _ => None,
            };
            let idle = || Diagnostic::new(Warning::NoEffect { source: self.quote(expression.span) }, expression.span);
            self.diagnostics.push(uncalled.unwrap_or_else(idle));
        }
        if is_explained || !has_effect {
            self.incomplete_functions.insert(self.frame.id);
        }
        has_effect.then_some(statement)
    }

    /// Checks an expression that is a whole command, where some mistakes have a better explanation than elsewhere.
    pub fn expression_as_command(
        &mut self,
        expression: &syntax::Expression,
        value_use: ValueUse,
        span: Span,
    ) -> Option<Statement> {
        // The fix for `print(x).` rewrites the whole command, so an unknown callee is reported here, where the command
        // is at hand. An unknown name is reported once only, so checking the call does not repeat the message.
        if let Syntax::Call { callee, .. } = &*expression.kind
            && matches!(*callee.kind, Syntax::Name)
            && self.peek(callee.span).is_none()
        {
            self.report_unknown(callee.span, Usage::Value, Some(expression));
        }
        let statement = self.expression_statement(expression, value_use, span);
        if statement.is_none() {
            self.explain_stashed(expression, precedence::explain);
            self.explain_stashed(expression, assignment_sign::explain);
        }
        statement
    }

    /// Makes a statement of an expression that need not give a value. A choice such as `a doğruysa f() değilse g()`
    /// becomes an `If`, so that `f` and `g` need not give values either.
    pub fn expression_statement(
        &mut self,
        expression: &syntax::Expression,
        value_use: ValueUse,
        span: Span,
    ) -> Option<Statement> {
        let expression = expression.without_parentheses();
        let value = match &*expression.kind {
            Syntax::Conditional { condition, then, otherwise } => {
                let condition = self.value_as(condition, TypeId::BOOLEAN, Role::Condition);
                let [then, otherwise] =
                    [then, otherwise].map(|branch| self.expression_statement(branch, value_use, span));
                let kind = StatementKind::If { arms: vec![(condition?, vec![then?])], otherwise: vec![otherwise?] };
                return Some(Statement { kind, span });
            }
            Syntax::Call { callee, arguments } => self.call(callee, arguments, false, expression.span)?,
            _ => self.value(expression)?,
        };
        let kind = match value_use {
            ValueUse::Dropped => StatementKind::Evaluate(value),
            ValueUse::Shown if value.ty == TypeId::VOID => StatementKind::Show(value),
            ValueUse::Shown => StatementKind::Show(self.printable(value)?),
        };
        Some(Statement { kind, span })
    }

    fn repetition(&mut self, header: &Header, body: &Node<Command>) -> Option<StatementKind> {
        match header {
            Header::While(condition) => {
                let (condition, body) = (self.condition(condition), self.loop_body(body));
                Some(StatementKind::While { condition: condition?, body })
            }
            Header::Until(until) => {
                Some(StatementKind::Repeat { body: self.loop_body(body), until: self.condition(until)? })
            }
            Header::For { from, to, counter } => {
                let (header, scope) = (from.span.to(*counter), counter.to(body.span));
                let [from, to] = [from, to].map(|bound| self.value_as(bound, TypeId::INTEGER, Role::Bound));
                self.scopes.enter();
                let binding = self.bind(*counter, 0);
                self.note_counter(binding, header);
                let counter = self.define_variable(binding, Some(TypeId::INTEGER), Access::Counter);
                let body = self.loop_body(body);
                self.leave_scope(scope);
                let Variable::Local(counter) = counter? else { return None };
                Some(StatementKind::For { counter, from: from?, to: to?, body })
            }
        }
    }

    fn loop_body(&mut self, body: &Node<Command>) -> Block {
        self.frame.loops += 1;
        let block = self.block_of(&body.kind, body.span);
        self.frame.loops -= 1;
        block
    }

    fn condition(&mut self, condition: &Condition) -> Option<Expression> {
        let value = self.value_as(&condition.value, TypeId::BOOLEAN, Role::Condition)?;
        Some(if condition.wanted { value } else { not(value, condition.value.span) })
    }

    fn escape(&mut self, kind: StatementKind, word: &'static str, span: Span) -> Option<StatementKind> {
        if self.frame.loops == 0 { self.refuse(NameMessage::EscapeOutsideLoop { word }, span) } else { Some(kind) }
    }

    fn write(&mut self, file: Option<&syntax::Expression>, values: &[syntax::Expression]) -> Option<StatementKind> {
        let file = self.file(file);
        self.diagnostics.extend(decimal_comma::in_output(self, values));
        for value in values {
            self.diagnostics.extend(slash_escape::in_output(self, value));
        }
        let values =
            self.each(values, |checker, value| checker.value(value).and_then(|value| checker.printable(value)));
        Some(StatementKind::Write { file: file?, values: values? })
    }

    fn file(&mut self, file: Option<&syntax::Expression>) -> Option<Option<Expression>> {
        file.map_or(Some(None), |file| self.value_as(file, TypeId::FILE, Role::File).map(Some))
    }

    fn printable(&mut self, value: Expression) -> Option<Expression> {
        if self.types.has_text(value.ty) {
            return Some(value);
        }
        self.no_uncalled_function(&value)?;
        self.refuse(
            TypeMessage::NotPrintable { source: self.quote(value.span), found: self.types.name(value.ty) },
            value.span,
        )
    }

    fn readable(&mut self, place: &syntax::Expression) -> Option<Place> {
        let place = self.place(place)?;
        if place.ty.is_number() || matches!(place.ty, TypeId::CHARACTER | TypeId::TEXT) {
            return Some(place);
        }
        self.refuse(
            TypeMessage::NotReadable { source: self.quote(place.span), found: self.types.name(place.ty) },
            place.span,
        )
    }
}
