//! Statements and the flow of control.

use tpd_base::io::CONSOLE;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Loop, Translator, instruction};
use crate::interpreter::code::{Instruction, Operand, Operation, Orders};
use crate::interpreter::value::Value;
use crate::tree::{Block, Expression, ExpressionKind, LocalId, Place, Statement, StatementKind, Variable};

impl Translator<'_> {
    pub(super) fn block(&mut self, statements: &[Statement]) {
        let scope = self.marks.scope;
        self.perhaps(|this| this.statements(statements));
        self.marks.scope = scope;
    }

    pub(super) fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.statement(statement);
            self.bring_declared_into_scope(statement);
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let span = statement.span;
        let is_sequel = self.mark_statement(statement);
        match &statement.kind {
            StatementKind::Declare { variables, lengths } => self.declare(variables, lengths, span),
            StatementKind::Initialise { variable, value } => {
                self.initialise(*variable, span, |this, wanted| this.expression(value, wanted));
            }
            StatementKind::Evaluate(expression) => self.evaluate(expression),
            StatementKind::If { arms, otherwise } => self.choose(arms, otherwise, is_sequel, span),
            StatementKind::While { condition, body } => {
                let [first, next, after] = [(); 3].map(|()| self.new_label());
                self.jump(next, span);
                self.place_label(first);
                self.loop_body(body, Loop { next, after });
                self.mark_step(condition.span, false);
                self.perhaps(|this| this.jump_if(condition, true, first));
                self.place_label(after);
            }
            StatementKind::Repeat { body, until } => {
                let [first, next, after] = [(); 3].map(|()| self.new_label());
                self.place_label(first);
                self.loop_body(body, Loop { next, after });
                self.mark_step(until.span, false);
                self.perhaps(|this| this.jump_if(until, false, first));
                self.place_label(after);
            }
            StatementKind::For { counter, from, to, body } => self.count(*counter, from, to, body, span),
            StatementKind::Break => self.jump(self.innermost_loop().after, span),
            StatementKind::Continue => self.jump(self.innermost_loop().next, span),
            StatementKind::Numbered(blocks) => self.numbered(blocks, span),
            StatementKind::Jump(target) => self.jump_to_block(target, span),
            StatementKind::Return(value) => {
                let value = value.as_ref().map_or(Operand::NOTHING, |value| self.operand(value));
                self.perform(instruction(Operation::Return, &[value], span));
            }
            StatementKind::Write { file, values } => self.write(file.as_ref(), values),
            StatementKind::Read { file, places } => self.read_into(file.as_ref(), places),
            StatementKind::Show(expression) => {
                let value = self.operand(expression);
                self.perform(instruction(Operation::Show, &[value], expression.span));
            }
        }
    }

    fn evaluate(&mut self, expression: &Expression) {
        if let ExpressionKind::Assign { place, value, value_first } = &expression.kind {
            return self.assign_only(place, value, *value_first, expression.span);
        }
        let value = self.operand(expression);
        self.discard(value);
    }

    fn choose(&mut self, arms: &[(Expression, Block)], otherwise: &[Statement], are_cases: bool, span: Span) {
        let after = self.new_label();
        self.perhaps(|this| {
            for (position, (condition, body)) in arms.iter().enumerate() {
                let next = this.new_label();
                this.mark_step(condition.span, are_cases);
                this.jump_if(condition, false, next);
                this.block(body);
                if position + 1 < arms.len() || !otherwise.is_empty() {
                    this.jump(after, span);
                }
                this.place_label(next);
            }
            this.block(otherwise);
        });
        self.place_label(after);
    }

    fn innermost_loop(&self) -> &Loop {
        self.loops.last().expect("escapes stand inside loops")
    }

    /// Ends where the test of the loop belongs.
    fn loop_body(&mut self, body: &[Statement], labels: Loop) {
        let next = labels.next;
        self.loops.push(labels);
        self.block(body);
        self.loops.pop();
        self.place_label(next);
    }

    fn count(&mut self, counter: LocalId, from: &Expression, to: &Expression, body: &[Statement], span: Span) {
        let [first, next, after] = [(); 3].map(|()| self.new_label());
        let (target, limit) = (counter.as_u32(), self.temporary(TypeId::INTEGER));
        let (header, scope) = (self.loop_header(counter, from, to), self.marks.scope);
        self.mark_step(header, false);
        let bounds = [self.expression(from, Some(target)), self.expression(to, Some(limit))];
        let skip = Operation::JumpIfIntegers(Orders::answering(Comparison::Greater, true));
        self.add(Instruction { destination: after, ..instruction(skip, &bounds, span) });
        self.learn_is_set(counter);
        self.place_label(first);
        self.bring_into_scope(counter);
        self.mark_written(Variable::Local(counter), span);
        self.loop_body(body, Loop { next, after });
        self.mark_step(header, false);
        self.marks.scope = scope;
        self.perform(Instruction { target, destination: first, ..instruction(Operation::Count, &bounds, span) });
        self.place_label(after);
    }

    fn file(&mut self, file: Option<&Expression>) -> Operand {
        match file {
            Some(file) => self.operand(file),
            None => self.constant(Value::File(CONSOLE)),
        }
    }

    fn write(&mut self, file: Option<&Expression>, values: &[Expression]) {
        let file = self.file(file);
        for expression in values {
            let value = self.operand(expression);
            self.add(instruction(Operation::Write, &[file, value], expression.span));
            self.discard(value);
        }
        self.discard(file);
    }

    fn read_into(&mut self, file: Option<&Expression>, places: &[Place]) {
        let file = self.file(file);
        for place in places {
            let indexes = self.indexes(place);
            let read = instruction(Operation::Read(place.ty), &[file], place.span);
            let value = self.compute_keeping_operands(read, place.ty, None);
            self.store(place, &indexes, value, place.span);
            self.discard(value);
        }
        self.discard(file);
    }
}
