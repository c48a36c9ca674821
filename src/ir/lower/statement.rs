//! Statements and the flow of control.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::{Loop, Lowering, aggregate};
use crate::ir::{BlockId, Edge, Exit, Kind, Operation, Value};
use crate::tree::{self, Expression, ExpressionKind, Statement, StatementKind};

impl Lowering<'_, '_> {
    pub(super) fn block(&mut self, statements: &[Statement]) {
        for statement in statements {
            if aggregate::repeats(statement) {
                let was_repeated = std::mem::replace(&mut self.is_repeated, true);
                self.with_rows_detached(statement, |this| this.statement(statement));
                self.is_repeated = was_repeated;
            } else {
                self.statement(statement);
            }
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declare { variables, lengths } => self.declare(variables, lengths, statement.span),
            StatementKind::Initialise { variable, value: expression } => {
                let value = self.expression(expression);
                self.note_possible_row(*variable);
                self.note_table(*variable, expression);
                self.initialise(*variable, &value);
            }
            StatementKind::Evaluate(expression) => drop(self.expression(expression)),
            StatementKind::If { arms, otherwise } => self.choose(arms, otherwise),
            StatementKind::While { condition, body } => {
                let [test, first, after] = [(); 3].map(|()| self.code.new_block());
                self.go_on_in(test);
                self.test(condition, first, after);
                self.code.enter(first);
                self.loop_body(body, test, after);
                self.code.enter(after);
            }
            StatementKind::Repeat { body, until } => {
                let [first, test, after] = [(); 3].map(|()| self.code.new_block());
                self.go_on_in(first);
                self.loop_body(body, test, after);
                self.code.enter(test);
                self.test(until, after, first);
                self.code.enter(after);
            }
            StatementKind::For { counter, from, to, body } => self.count(*counter, from, to, body),
            StatementKind::Break => self.leave(Exit::Jump(Edge::to(self.innermost_loop().after))),
            StatementKind::Continue => self.leave(Exit::Jump(Edge::to(self.innermost_loop().next))),
            StatementKind::Numbered(blocks) => self.numbered(blocks),
            StatementKind::Jump(target) => self.jump(target),
            StatementKind::Return(expression) => {
                let value = expression.as_ref().map_or_else(Vec::new, |expression| self.expression(expression));
                self.leave(Exit::Return(value));
            }
            StatementKind::Write { file, values } => {
                let file = self.file(file.as_ref());
                for expression in values {
                    let value = self.expression(expression);
                    self.write(file, expression.ty, &value, expression.span);
                }
            }
            StatementKind::Read { file, places } => {
                let file = self.file(file.as_ref());
                places.iter().for_each(|place| self.read_into(file, place));
            }
            StatementKind::Show(expression) => self.show(expression),
        }
    }

    fn go_on_in(&mut self, block: BlockId) {
        self.code.jump(block, &[]);
        self.code.enter(block);
    }

    /// Ends the block. What follows is unreachable.
    pub(super) fn leave(&mut self, exit: Exit) {
        self.code.exit(exit);
        self.code.block = self.code.new_block();
    }

    fn innermost_loop(&self) -> &Loop {
        self.loops.last().expect("escapes stand inside loops")
    }

    fn loop_body(&mut self, body: &[Statement], next: BlockId, after: BlockId) {
        self.loops.push(Loop { next, after });
        self.block(body);
        self.loops.pop();
        self.code.jump(next, &[]);
    }

    fn declare(&mut self, variables: &[tree::Variable], lengths: &[Expression], span: Span) {
        let lengths = self.checked_lengths(lengths, span);
        for &variable in variables {
            let ty = self.type_of(variable);
            if self.types.starts_unset(ty) {
                self.unset(variable);
            } else {
                let value =
                    if lengths.is_empty() { self.initial(ty, span) } else { self.new_array(ty, &lengths, span) };
                self.initialise(variable, &value);
            }
        }
    }

    fn choose(&mut self, arms: &[(Expression, tree::Block)], otherwise: &[Statement]) {
        let after = self.code.new_block();
        for (condition, body) in arms {
            let (chosen, next) = (self.code.new_block(), self.code.new_block());
            self.test(condition, chosen, next);
            self.code.enter(chosen);
            self.block(body);
            self.code.jump(after, &[]);
            self.code.enter(next);
        }
        self.block(otherwise);
        self.go_on_in(after);
    }

    /// The test is at the bottom, and is for inequality so that a loop up to the largest integer ends too.
    fn count(&mut self, counter: tree::LocalId, from: &Expression, to: &Expression, body: &[Statement]) {
        let (from, to) = (self.scalar(from), self.scalar(to));
        let first = self.code.function.new_block(&[Kind::Word]);
        let (next, after) = (self.code.new_block(), self.code.new_block());
        let one = self.code.word(1);
        let end = self.code.wrapping(Arithmetic::Add, to, one);
        let runs = self.code.compare(Comparison::LessOrEqual, from, to);
        self.code.exit(Exit::Branch(runs, [Edge { target: first, arguments: vec![from] }, Edge::to(after)]));

        let current = self.code.enter(first)[0];
        self.code.assume(current, from, to);
        self.initialise(tree::Variable::Local(counter), &[current]);
        self.loop_body(body, next, after);

        self.code.enter(next);
        let following = self.code.wrapping(Arithmetic::Add, current, one);
        let goes_on = self.code.compare(Comparison::NotEqual, following, end);
        self.code.exit(Exit::Branch(goes_on, [Edge { target: first, arguments: vec![following] }, Edge::to(after)]));
        self.code.enter(after);
    }

    /// Branches on a condition without computing a flag for its `ve`, `veya` and `değil`.
    pub(super) fn test(&mut self, condition: &Expression, if_true: BlockId, if_false: BlockId) {
        match &condition.kind {
            ExpressionKind::Boolean(holds) => self.code.jump(if *holds { if_true } else { if_false }, &[]),
            ExpressionKind::Not(inner) => self.test(inner, if_false, if_true),
            ExpressionKind::Conditional { condition, then, otherwise } => {
                let (first, second) = (self.code.new_block(), self.code.new_block());
                self.test(condition, first, second);
                for (block, branch) in [(first, then), (second, otherwise)] {
                    self.code.enter(block);
                    self.test(branch, if_true, if_false);
                }
            }
            _ => {
                let flag = self.scalar(condition);
                self.code.branch(flag, if_true, if_false);
            }
        }
    }

    fn file(&mut self, file: Option<&Expression>) -> Value {
        match file {
            Some(file) => self.scalar(file),
            None => self.code.word(0),
        }
    }

    fn write(&mut self, file: Value, ty: TypeId, value: &[Value], span: Span) {
        let site = self.site(span);
        let (symbol, value) = match ty {
            TypeId::INTEGER | TypeId::NATURAL => (Symbol::WriteInteger, value[0]),
            TypeId::CHARACTER => (Symbol::WriteCharacter, value[0]),
            TypeId::TEXT => (Symbol::WriteText, value[0]),
            _ => (Symbol::WriteValue, self.boxed(ty, value, site)),
        };
        self.code.call_runtime(symbol, &[file, value], site);
    }

    fn read_into(&mut self, file: Value, place: &tree::Place) {
        let indexes = self.indexes(place);
        let site = self.site(place.span);
        let value = match place.ty {
            TypeId::REAL => self.code.runtime(Symbol::ReadReal, &[file], site),
            TypeId::CHARACTER => self.code.runtime(Symbol::ReadCharacter, &[file], site),
            TypeId::TEXT => self.code.runtime(Symbol::ReadLine, &[file], site),
            whole => {
                let target = self.type_word(whole);
                self.code.runtime(Symbol::ReadInteger, &[file, target], site)
            }
        };
        self.assume_type(place.ty, &[value]);
        self.store(place, &indexes, place.ty, &[value], place.span);
    }

    fn show(&mut self, expression: &Expression) {
        let value = self.expression(expression);
        if expression.ty == TypeId::VOID {
            return;
        }
        let (shown, after) = (self.code.new_block(), self.code.new_block());
        let is_void = match expression.ty {
            TypeId::DYNAMIC => self.code.value(Operation::HasTag(TypeId::VOID), &value, Kind::Flag),
            _ => self.code.function.flag(false),
        };
        self.code.branch(is_void, after, shown);
        self.code.enter(shown);
        let (screen, line_end) = (self.file(None), self.text("\n"));
        self.write(screen, expression.ty, &value, expression.span);
        self.write(screen, TypeId::TEXT, &[line_end], expression.span);
        self.go_on_in(after);
    }
}
