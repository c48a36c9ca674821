//! Conditions, which become jumps.

use tpd_base::operator::Comparison;
use tpd_base::types::TypeId;

use super::{Label, Translator, instruction};
use crate::interpreter::code::{Instruction, Operand, Operation, Orders, Register};
use crate::interpreter::value::Value;
use crate::tree::{Expression, ExpressionKind};

impl Translator<'_> {
    /// Jumps to `destination` if the condition gives `answer`, and otherwise goes on.
    pub(super) fn jump_if(&mut self, condition: &Expression, answer: bool, destination: Label) {
        let (operation, operands) = match &condition.kind {
            ExpressionKind::Boolean(truth) if *truth == answer => return self.jump(destination, condition.span),
            ExpressionKind::Boolean(_) => return,
            ExpressionKind::Not(inner) => return self.jump_if(inner, !answer, destination),
            ExpressionKind::Conditional { condition, then, otherwise } => {
                return self.jump_if_chosen(condition, [then, otherwise], answer, destination);
            }
            ExpressionKind::Compare { comparison, left, right } => self.comparison(*comparison, left, right, answer),
            _ => (Operation::JumpIf(answer), [self.operand(condition), Operand::NOTHING]),
        };
        self.perform(Instruction { destination, ..instruction(operation, &operands, condition.span) });
    }

    fn jump_if_chosen(&mut self, choice: &Expression, branches: [&Expression; 2], answer: bool, destination: Label) {
        let after = self.new_label();
        let settled = |truth: bool| if truth == answer { destination } else { after };
        let last = match branches.map(|branch| &branch.kind) {
            [ExpressionKind::Boolean(truth), _] => {
                self.jump_if(choice, true, settled(*truth));
                branches[1]
            }
            [_, ExpressionKind::Boolean(truth)] => {
                self.jump_if(choice, false, settled(*truth));
                branches[0]
            }
            _ => {
                let otherwise = self.new_label();
                self.jump_if(choice, false, otherwise);
                self.perhaps(|this| this.jump_if(branches[0], answer, destination));
                self.jump(after, choice.span);
                self.place_label(otherwise);
                branches[1]
            }
        };
        self.perhaps(|this| this.jump_if(last, answer, destination));
        self.place_label(after);
    }

    fn comparison(
        &mut self,
        comparison: Comparison,
        left: &Expression,
        right: &Expression,
        answer: bool,
    ) -> (Operation, [Operand; 2]) {
        let is_with_empty = match &right.kind {
            ExpressionKind::List(elements) => elements.is_empty(),
            ExpressionKind::Text(text) => text.is_empty(),
            _ => false,
        };
        if is_with_empty && comparison.is_equality() {
            let operation = Operation::JumpIfEmpty((comparison == Comparison::Equal) == answer);
            return (operation, [self.operand(left), Operand::NOTHING]);
        }
        let orders = Orders::answering(comparison, answer);
        let operation = match [left, right].map(|operand| self.types.tag(operand.ty)) {
            [TypeId::INTEGER, TypeId::INTEGER] => Operation::JumpIfIntegers(orders),
            [TypeId::REAL, TypeId::REAL] => Operation::JumpIfReals(orders),
            [TypeId::CHARACTER, TypeId::CHARACTER] => Operation::JumpIfCharacters(orders),
            _ => Operation::JumpIfCompared(comparison, answer),
        };
        (operation, [self.operand(left), self.operand(right)])
    }

    /// A condition as a value.
    pub(super) fn truth(&mut self, condition: &Expression, wanted: Option<Register>) -> Operand {
        self.select(condition, TypeId::BOOLEAN, wanted, |this, truth, target| {
            let truth = this.constant(Value::Boolean(truth));
            this.deliver(truth, Some(target), condition.span)
        })
    }

    /// `branch` is told the condition's answer, and the register to leave the value for that answer in.
    pub(super) fn select(
        &mut self,
        condition: &Expression,
        ty: TypeId,
        wanted: Option<Register>,
        branch: impl Fn(&mut Self, bool, Register) -> Operand,
    ) -> Operand {
        let (otherwise, after) = (self.new_label(), self.new_label());
        self.jump_if(condition, false, otherwise);
        let target = wanted.unwrap_or_else(|| self.temporary(ty));
        self.perhaps(|this| _ = branch(this, true, target));
        self.jump(after, condition.span);
        self.place_label(otherwise);
        self.perhaps(|this| _ = branch(this, false, target));
        self.place_label(after);
        Operand::Register(target)
    }
}
