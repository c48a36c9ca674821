//! Numbered blocks and the jumps among them.

use std::ops::Range;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Label, Translator, instruction};
use crate::interpreter::code::{Instruction, Operand, Operation, Orders, Register, narrow};
use crate::interpreter::value::Value;
use crate::tree::{Block, Expression, ExpressionKind};

#[derive(Clone, Copy)]
pub struct Numbered {
    /// The label of the first block. Those of the others follow it.
    first: Label,
    /// Goes on at the block whose position is in `wanted`.
    dispatch: Label,
    wanted: Register,
}

impl Translator<'_> {
    pub(super) fn numbered(&mut self, blocks: &[Block], span: Span) {
        let (dispatch, wanted) = (self.new_label(), self.temporary(TypeId::INTEGER));
        let numbered = Numbered { first: self.label_count, dispatch, wanted };
        self.label_count += narrow(blocks.len());
        self.jump(numbered.first, span);
        self.place_label(dispatch);
        self.search(numbered, 0..narrow(blocks.len()), span);

        self.numbered.push(numbered);
        for (block, label) in blocks.iter().zip(numbered.first..) {
            self.place_label(label);
            self.block(block);
        }
        self.numbered.pop();
        self.discard(Operand::Register(wanted));
    }

    pub(super) fn jump_to_block(&mut self, target: &Expression, span: Span) {
        let Numbered { first, dispatch, wanted } = *self.numbered.last().expect("jumps stand inside numbered blocks");
        if let ExpressionKind::Integer(position) = target.kind
            && let Ok(position) = Label::try_from(position)
        {
            return self.jump(first + position, span);
        }
        self.expression(target, Some(wanted));
        self.jump(dispatch, span);
    }

    /// Halves the positions until one is left.
    fn search(&mut self, numbered: Numbered, positions: Range<u32>, span: Span) {
        if positions.len() == 1 {
            return self.jump(numbered.first + positions.start, span);
        }
        let (middle, above) = (positions.start.midpoint(positions.end), self.new_label());
        let operands = [Operand::Register(numbered.wanted), self.constant(Value::Integer(middle.into()))];
        let unless_below = Operation::JumpIfIntegers(Orders::answering(Comparison::Less, false));
        self.add(Instruction { destination: above, ..instruction(unless_below, &operands, span) });
        self.search(numbered, positions.start..middle, span);
        self.place_label(above);
        self.search(numbered, middle..positions.end, span);
    }
}
