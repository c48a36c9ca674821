//! Random integers. Drawing one takes fewer instructions than calling the runtime does, so the usual case is in line.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::smallvec;
use tpd_base::builtin::Builtin;
use tpd_base::builtin::library::Generator;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::symbol::Symbol;

use super::{Registers, Translator};
use crate::ir::SiteId;

impl Translator<'_, '_, '_> {
    /// The state changes only once the draw is sure to stand. Otherwise the runtime makes the same draw and decides.
    /// That is also how it comes to seed the generator, since one without a seed draws zero, which is never sure.
    pub(super) fn random_integer(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let (low, high) = (operands[0], operands[1]);
        let in_line = |this: &mut Self, slow| {
            let is_empty = this.builder.ins().icmp(IntCC::SignedGreaterThan, low, high);
            this.leave_if(is_empty, slow);
            let context = this.state();
            let generator = this.load(I64, context, offset_of!(Context, generator));
            let words = [0, 1, 2, 3].map(|index| this.load(I64, generator, 8 * index));
            let (bits, width) = (this.random_bits(words), this.builder.ins().isub(high, low));
            let count = this.builder.ins().iadd_imm_s(width, 1);
            let fraction = this.builder.ins().imul(bits, count);
            let may_be_biased = this.builder.ins().icmp(IntCC::UnsignedLessThanOrEqual, fraction, width);
            this.leave_if(may_be_biased, slow);
            for (index, word) in this.next_random_state(words).into_iter().enumerate() {
                this.store(word, generator, 8 * index);
            }
            let offset = this.builder.ins().umulhi(bits, count);
            smallvec![this.builder.ins().iadd(low, offset)]
        };
        self.either(in_line, |this| this.call_runtime(Symbol::Builtin(Builtin::Random), operands, site))
    }

    /// This and the next are the two halves of a step of [`Generator`].
    fn random_bits(&mut self, [a, _, _, d]: [Value; 4]) -> Value {
        let sum = self.builder.ins().iadd(a, d);
        let rotated = self.rotate_left(sum, Generator::RESULT_ROTATION);
        self.builder.ins().iadd(rotated, a)
    }

    fn next_random_state(&mut self, [a, b, c, d]: [Value; 4]) -> [Value; 4] {
        let places = self.builder.ins().iconst(I64, i64::from(Generator::SHIFT));
        let shifted = self.builder.ins().ishl(b, places);
        let mut xor = |left, right| self.builder.ins().bxor(left, right);
        let (ac, bd) = (xor(a, c), xor(b, d));
        [xor(a, bd), xor(b, ac), xor(ac, shifted), self.rotate_left(bd, Generator::STATE_ROTATION)]
    }

    fn rotate_left(&mut self, word: Value, places: u32) -> Value {
        let places = self.builder.ins().iconst(I64, i64::from(places));
        self.builder.ins().rotl(word, places)
    }
}
