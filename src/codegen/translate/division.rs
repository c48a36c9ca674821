//! Quotients that round down, and their remainders.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;
use tpd_base::operator::Arithmetic::{self, Divide, Modulo, Subtract};

use super::Translator;
use super::number::Words;
use crate::ir::{self, Instruction, Operation};

/// What the divisions of one block know of each other.
#[derive(Default)]
pub struct Divisions {
    /// The operands whose quotient the block needs, with that quotient once it is computed. Their remainder follows
    /// from it.
    quotients: FxHashMap<[ir::Value; 2], Option<Value>>,
    /// These dividends may well be negative half of the time, so a branch on their sign would be mispredicted.
    differences: FxHashSet<ir::Value>,
}

impl Divisions {
    pub fn enter(&mut self, block: &ir::Block) {
        *self = Self::default();
        for instruction in &block.instructions {
            match (instruction.operation, &instruction.arguments[..]) {
                (Operation::Integer(Divide), &[left, right]) => _ = self.quotients.insert([left, right], None),
                (Operation::Integer(Subtract), _) => _ = self.differences.insert(instruction.results[0]),
                _ => {}
            }
        }
    }
}

impl Translator<'_, '_, '_> {
    pub(super) fn divide(&mut self, operator: Arithmetic, instruction: &Instruction, words: Words) -> Value {
        if let Some(divisor @ 1..) = words.constant
            && divisor.count_ones() == 1
        {
            return self.divide_by_power_of_two(operator, words.left, divisor);
        }
        let operands = [instruction.arguments[0], instruction.arguments[1]];
        let quotient = match self.divisions.quotients.get(&operands) {
            Some(&Some(quotient)) => quotient,
            Some(None) => {
                let quotient = self.guess_sign(Divide, operands[0], words);
                self.divisions.quotients.insert(operands, Some(quotient));
                quotient
            }
            None => return self.guess_sign(operator, operands[0], words),
        };
        if operator == Divide { quotient } else { self.remainder(words, quotient) }
    }

    /// In a loop, the next iteration often waits for the result. A branch takes the corrections for the sign out of
    /// that wait.
    fn guess_sign(&mut self, operator: Arithmetic, dividend: ir::Value, words: Words) -> Value {
        if self.headers[self.current].is_none() || self.divisions.differences.contains(&dividend) {
            return self.divide_signed(operator, words);
        }
        let unsigned = |this: &mut Self, signed| {
            let signs = match (operator, words.constant) {
                (Modulo, _) | (_, Some(1..)) => words.left,
                _ => this.builder.ins().bor(words.left, words.right),
            };
            let is_negative = this.builder.ins().icmp_imm_s(IntCC::SignedLessThan, signs, 0);
            this.leave_if(is_negative, signed);
            smallvec![this.divide_unsigned(operator, words)]
        };
        self.either(unsigned, |this| smallvec![this.divide_signed(operator, words)])[0]
    }

    fn divide_signed(&mut self, operator: Arithmetic, words @ Words { left, right, constant }: Words) -> Value {
        let quotient = match constant {
            Some(1..) => {
                // The floor of a negative quotient is the complement of the quotient of the dividend's complement.
                let sign = self.builder.ins().sshr_imm_s(left, 63);
                let folded = self.builder.ins().bxor(left, sign);
                let quotient = self.divide_unsigned(Divide, Words { left: folded, ..words });
                self.builder.ins().bxor(quotient, sign)
            }
            _ if operator == Modulo => {
                let remainder = self.builder.ins().srem(left, right);
                let sign = self.builder.ins().sshr_imm_s(remainder, 63);
                let correction = self.builder.ins().band(sign, right);
                return self.builder.ins().iadd(remainder, correction);
            }
            _ => {
                let truncated = self.builder.ins().sdiv(left, right);
                let signs = self.builder.ins().bxor(left, right);
                let is_negative = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, signs, 0);
                self.unless_rare(is_negative, &[truncated], |this| {
                    let remainder = this.remainder(words, truncated);
                    let is_inexact = this.builder.ins().icmp_imm_s(IntCC::NotEqual, remainder, 0);
                    let correction = this.as_word(is_inexact);
                    smallvec![this.builder.ins().isub(truncated, correction)]
                })[0]
            }
        };
        if operator == Divide { quotient } else { self.remainder(words, quotient) }
    }

    fn divide_by_power_of_two(&mut self, operator: Arithmetic, dividend: Value, divisor: i64) -> Value {
        match operator {
            Divide => self.builder.ins().sshr_imm_s(dividend, i64::from(divisor.trailing_zeros())),
            _ => self.builder.ins().band_imm_s(dividend, divisor - 1),
        }
    }

    pub(super) fn divide_unsigned(
        &mut self,
        operator: Arithmetic,
        words @ Words { left, right, constant }: Words,
    ) -> Value {
        let Some(divisor @ 1..) = constant else {
            return if operator == Divide {
                self.builder.ins().udiv(left, right)
            } else {
                self.builder.ins().urem(left, right)
            };
        };
        if divisor.count_ones() == 1 {
            return self.divide_by_power_of_two(operator, left, divisor);
        }
        // With a dividend below 2^63, the reciprocal rounded up always fits in a word (Granlund and Montgomery, 1994).
        let shift = divisor.ilog2();
        let reciprocal = self.word((1u128 << (64 + shift)).div_ceil(divisor as u128) as i64);
        let product = self.builder.ins().umulhi(left, reciprocal);
        let quotient = self.builder.ins().ushr_imm_s(product, i64::from(shift));
        if operator == Divide { quotient } else { self.remainder(words, quotient) }
    }

    fn remainder(&mut self, words: Words, quotient: Value) -> Value {
        let whole = self.builder.ins().imul(quotient, words.right);
        self.builder.ins().isub(words.left, whole)
    }
}
