//! Arithmetic and comparisons, with their tests for overflow.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::smallvec;
use tpd_base::fault::Failure;
use tpd_base::operator::Arithmetic::{self, Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::operator::Comparison;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::{Registers, Translator};
use crate::codegen::thunk::Thunk;
use crate::ir::{Instruction, Operation, SiteId};

/// The operands of an operation on two words.
#[derive(Clone, Copy)]
pub(super) struct Words {
    pub left: Value,
    pub right: Value,
    /// The right operand, if it is known.
    pub constant: Option<i64>,
}

fn conditions(comparison: Comparison) -> (IntCC, FloatCC) {
    match comparison {
        Comparison::Equal => (IntCC::Equal, FloatCC::Equal),
        Comparison::NotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
        Comparison::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
        Comparison::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
        Comparison::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
        Comparison::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
    }
}

impl Translator<'_, '_, '_> {
    pub(super) fn compute(&mut self, instruction: &Instruction, operands: &[Value]) -> Value {
        let (left, right) = (operands[0], operands[operands.len() - 1]);
        let constant = instruction.arguments.last().and_then(|&right| self.function.as_word(right));
        let words = Words { left, right, constant };
        let code = self.builder.ins();
        match instruction.operation {
            Operation::Integer(operator @ (Divide | Modulo)) => self.divide(operator, instruction, words),
            Operation::Integer(operator) if instruction.site.is_some() => {
                self.checked(operator, instruction, words, None)
            }
            Operation::IntegerIf(operator, holds) => {
                self.checked(operator, instruction, Words { left: operands[1], ..words }, Some((left, holds)))
            }
            Operation::Integer(operator) => self.wrapping(operator, left, right),
            Operation::Overflows(operator) => self.overflowing(operator, words).1,
            Operation::Unsigned(operator) => self.divide_unsigned(operator, words),
            Operation::Real(Add) => code.fadd(left, right),
            Operation::Real(Subtract) => code.fsub(left, right),
            Operation::Real(Multiply) => code.fmul(left, right),
            Operation::Real(Divide) => code.fdiv(left, right),
            Operation::RealNegate => code.fneg(left),
            Operation::RealAbsolute => code.fabs(left),
            Operation::SquareRoot => code.sqrt(left),
            Operation::ToReal => code.fcvt_from_sint(F64, left),
            Operation::Truncate => code.fcvt_to_sint_sat(I64, left),
            Operation::Compare(comparison) => code.icmp(conditions(comparison).0, left, right),
            // Cranelift knows a minimum or a maximum only in this form.
            Operation::RealCompare(Comparison::Greater) => code.fcmp(FloatCC::LessThan, right, left),
            Operation::RealCompare(comparison) => code.fcmp(conditions(comparison).1, left, right),
            Operation::And => code.band(left, right),
            Operation::Or => code.bor(left, right),
            Operation::Select => code.select(left, operands[1], right),
            other => unreachable!("{other:?} is not arithmetic"),
        }
    }

    fn wrapping(&mut self, operator: Arithmetic, left: Value, right: Value) -> Value {
        match operator {
            Add => self.builder.ins().iadd(left, right),
            Subtract => self.builder.ins().isub(left, right),
            _ => self.builder.ins().imul(left, right),
        }
    }

    /// The wrapped result, and whether it overflowed. Cranelift fuses a comparison with its branch, but not the flag of
    /// an overflow, so a constant operand turns the test into a comparison.
    fn overflowing(&mut self, operator: Arithmetic, Words { left, right, constant }: Words) -> (Value, Value) {
        match (operator, constant) {
            (Add | Subtract, Some(constant)) => {
                let result = self.wrapping(operator, left, right);
                let result = self.opaque(result);
                let rises = (operator == Add) == (constant >= 0);
                let wrong_way = if rises { IntCC::SignedLessThan } else { IntCC::SignedGreaterThan };
                (result, self.builder.ins().icmp(wrong_way, result, left))
            }
            (Multiply, Some(2)) => self.builder.ins().sadd_overflow(left, left),
            (Multiply, Some(factor @ 3..)) => {
                let (least, greatest) = (i64::MIN / factor, i64::MAX / factor);
                let above_least = self.builder.ins().iadd_imm_s(left, -least);
                let overflows =
                    self.builder.ins().icmp_imm_s(IntCC::UnsignedGreaterThan, above_least, greatest - least);
                (self.wrapping(operator, left, right), overflows)
            }
            (Add, _) => self.builder.ins().sadd_overflow(left, right),
            (Subtract, _) => self.builder.ins().ssub_overflow(left, right),
            _ => self.builder.ins().smul_overflow(left, right),
        }
    }

    /// With a `condition`, an overflow is a failure only if that flag has that value.
    fn checked(
        &mut self,
        operator: Arithmetic,
        instruction: &Instruction,
        words: Words,
        condition: Option<(Value, bool)>,
    ) -> Value {
        let arguments = &instruction.arguments;
        let (result, overflows) = match self.function.as_word(arguments[arguments.len() - 2]) {
            constant @ Some(_) if operator != Subtract => {
                self.overflowing(operator, Words { left: words.right, right: words.left, constant })
            }
            _ => self.overflowing(operator, words),
        };
        let (failure, inverse) = match operator {
            Add => (Failure::AddOverflow, Some(Subtract)),
            Subtract => (Failure::SubtractOverflow, Some(Add)),
            _ => (Failure::MultiplyOverflow, None),
        };
        // Recovering the left operand from the result lets the result take its register.
        let operands = |this: &mut Self| {
            let result = this.opaque(result);
            smallvec![inverse.map_or(words.left, |inverse| this.wrapping(inverse, result, words.right)), words.right]
        };
        match condition {
            None => self.fail_when((overflows, true), failure, instruction.site, operands),
            Some(condition) => {
                self.unless_rare(overflows, &[], |this| {
                    this.fail_when(condition, failure, instruction.site, operands);
                    smallvec![]
                });
            }
        }
        result
    }

    /// Once the warning is given, its mask keeps this branch predictable whatever the loss is.
    pub(super) fn warn_inexact(&mut self, target: TypeId, operands: &[Value], site: Option<SiteId>) -> Registers {
        let span = self.module.sites.all[site.expect("a warning has a site")].span;
        let (mask, state) = (self.unit.state.pending_warning(span), self.state());
        let pending = self.load(I64, state, mask);
        let warns = self.builder.ins().band(operands[0], pending);
        self.unless_rare(warns, &[], |this| {
            let (target, given) = (this.tag(target), this.word(0));
            this.call_thunk(Thunk::Plain(Symbol::CoerceQuotient), &[operands[1], operands[2], target], site);
            this.store(given, state, mask);
            smallvec![]
        })
    }
}
