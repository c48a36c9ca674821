//! The operations by which arrays share a buffer, or stop sharing one, and the dirty range of a scratch array.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::smallvec;
use tpd_runtime::native::layout::Buffer;
use tpd_runtime::native::symbol::Symbol;

use super::{Registers, Translator};
use crate::ir::{self, SiteId};

impl Translator<'_, '_, '_> {
    /// The operands begin with an array and its number of elements.
    fn copy_if(&mut self, condition: Value, operands: &[Value], site: Option<SiteId>) -> Registers {
        self.unless_rare(condition, &operands[..2], |this| this.call_runtime(Symbol::ArrayCopy, &operands[..3], site))
    }

    pub(super) fn unshare(&mut self, operands: &[Value], result: ir::Value, site: Option<SiteId>) -> Registers {
        let (is_shared, passing) = (self.is_shared(operands[0]), self.passing(&[result]));
        let width = passing[0].registers().len();
        let copy = |this: &mut Self| this.call_runtime(Symbol::ArrayCopy, operands, site)[..width].into();
        let array = self.unless_rare(is_shared, &operands[..width], copy);
        self.expand(&array, &passing, &[])
    }

    /// In line if the array is the whole of an unshared buffer that has room.
    pub(super) fn extend(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let (buffer, length) = (operands[0], operands[2]);
        let in_place = |this: &mut Self, slow| {
            let (is_shared, loans) = (this.is_shared(buffer), this.load(I64, buffer, offset_of!(Buffer, loans)));
            this.leave_if(is_shared, slow);
            this.leave_if(loans, slow);
            for (field, comparison) in [
                (offset_of!(Buffer, length), IntCC::NotEqual),
                (offset_of!(Buffer, capacity), IntCC::UnsignedGreaterThanOrEqual),
            ] {
                let limit = this.load(I64, buffer, field);
                let is_unfit = this.builder.ins().icmp(comparison, length, limit);
                this.leave_if(is_unfit, slow);
            }
            let longer = this.builder.ins().iadd_imm_s(length, 1);
            this.store(longer, buffer, offset_of!(Buffer, length));
            smallvec![buffer]
        };
        let buffer =
            self.either(in_place, |this| this.call_runtime(Symbol::ArrayExtend, operands, site)[..1].into())[0];
        self.whole_array(buffer)
    }

    pub(super) fn detach(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let whole = self.load(I64, operands[0], offset_of!(Buffer, length));
        let is_part = self.builder.ins().icmp(IntCC::NotEqual, whole, operands[2]);
        self.copy_if(is_part, operands, site)
    }

    pub(super) fn detach_from(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let is_inside = self.builder.ins().icmp(IntCC::Equal, operands[0], operands[3]);
        self.copy_if(is_inside, operands, site)
    }

    pub(super) fn set_row(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let result = self.call_runtime(Symbol::ArraySetRow, operands, site);
        let is_in_place = self.builder.ins().icmp(IntCC::Equal, result[0], operands[0]);
        smallvec![result[0], self.builder.ins().select(is_in_place, operands[1], result[1])]
    }

    /// A shared array makes no loan, since its other holders must see the old row. The row then has a count of its own.
    pub(super) fn lend(&mut self, stride: u32, operands: &[Value]) -> Registers {
        let (buffer, first) = (operands[0], operands[1]);
        let (is_lent, is_shared) = (self.is_unshared(buffer), self.is_shared(buffer));
        self.add_to_header(buffer, is_shared, is_lent, 1);
        smallvec![buffer, self.scaled(first, operands[2], stride), buffer, first, is_lent]
    }

    pub(super) fn reclaim(&mut self, operands: &[Value]) -> Registers {
        self.add_to_header(operands[0], operands[2], operands[2], -1);
        operands[..2].into()
    }

    /// Adds one to the count if the first flag is set, and `change` to the loans if the second is.
    fn add_to_header(&mut self, buffer: Value, counts: Value, lends: Value, change: i64) {
        let (count, references) =
            (self.load(I32, buffer, offset_of!(Buffer, count)), self.builder.ins().uextend(I32, counts));
        let count = self.builder.ins().iadd(count, references);
        self.store(count, buffer, offset_of!(Buffer, count));
        let (loans, lends) = (self.load(I64, buffer, offset_of!(Buffer, loans)), self.as_word(lends));
        let loans = self.scaled_by(loans, lends, change);
        self.store(loans, buffer, offset_of!(Buffer, loans));
    }

    fn scaled_by(&mut self, word: Value, step: Value, factor: i64) -> Value {
        let change = self.builder.ins().imul_imm_s(step, factor);
        self.builder.ins().iadd(word, change)
    }

    pub(super) fn dirty(&mut self, operands: &[Value]) -> Registers {
        let (buffer, first, last) = (operands[0], operands[2], operands[3]);
        let check = |this: &mut Self, widen| {
            for &position in if first == last { &operands[2..3] } else { &operands[2..] } {
                let start = this.load(I64, buffer, offset_of!(Buffer, dirty_start));
                let distance = this.builder.ins().isub(position, start);
                let length = this.load(I64, buffer, offset_of!(Buffer, dirty_length));
                let is_outside = this.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, distance, length);
                this.leave_if(is_outside, widen);
            }
            Registers::new()
        };
        self.either(check, |this| this.call_runtime(Symbol::ScratchWiden, &[buffer, first, last], None))
    }

    pub(super) fn dirty_all(&mut self, buffer: Value) -> Registers {
        let (zero, length) = (self.word(0), self.load(I64, buffer, offset_of!(Buffer, length)));
        self.store(zero, buffer, offset_of!(Buffer, dirty_start));
        self.store(length, buffer, offset_of!(Buffer, dirty_length));
        Registers::new()
    }
}
