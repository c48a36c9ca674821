//! Arithmetic, coercions and rounding.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison, Rounding};
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::Lowering;
use crate::ir::{Kind, Operation, SiteId, Value};
use crate::tree::QuotientUse;

/// The reals from `-INTEGER_LIMIT` up to, but not including, `INTEGER_LIMIT` round to integers.
const INTEGER_LIMIT: f64 = -(i64::MIN as f64);

impl Lowering<'_, '_> {
    /// On two words or two reals.
    pub(super) fn arithmetic(&mut self, operator: Arithmetic, left: Value, right: Value, site: SiteId) -> Value {
        let code = &mut self.code;
        match (code.function.kind(left), operator) {
            (Kind::Real, Arithmetic::Modulo) => code.runtime(Symbol::RealModulo, &[left, right], site),
            (Kind::Real, _) => {
                if operator == Arithmetic::Divide {
                    let zero = code.real(0.0);
                    let is_divisor = code.compare(Comparison::NotEqual, right, zero);
                    code.check(is_divisor, Failure::DivisionByZero, &[], site);
                }
                code.value(Operation::Real(operator), &[left, right], Kind::Real)
            }
            (_, Arithmetic::Modulo) => {
                let is_positive = code.compare_to(Comparison::Greater, right, 0);
                code.check(is_positive, Failure::ModuloNotPositive, &[right], site);
                code.wrapping(operator, left, right)
            }
            _ => code.value_at(Operation::Integer(operator), &[left, right], Kind::Word, site),
        }
    }

    pub(super) fn quotient(
        &mut self,
        left: Value,
        right: Value,
        usage: QuotientUse,
        ty: TypeId,
        site: SiteId,
    ) -> Value {
        let target = self.type_word(ty);
        let code = &mut self.code;
        let is_divisor = code.compare_to(Comparison::NotEqual, right, 0);
        code.check(is_divisor, Failure::DivisionByZero, &[], site);
        let small_dividend = code.compare_to(Comparison::NotEqual, left, i64::MIN);
        let other_divisor = code.compare_to(Comparison::NotEqual, right, -1);
        let fits = code.or(small_dividend, other_divisor);
        code.check(fits, Failure::QuotientOverflow, &[left, right], site);
        let mut quotient = code.wrapping(Arithmetic::Divide, left, right);
        if usage == QuotientUse::Floor {
            return quotient;
        }
        let whole = code.wrapping(Arithmetic::Multiply, quotient, right);
        let loss = code.wrapping(Arithmetic::Subtract, left, whole);
        if ty == TypeId::NATURAL {
            let is_natural = code.compare_to(Comparison::GreaterOrEqual, quotient, 0);
            let coerce = [left, right, target];
            quotient =
                code.unless_rare(is_natural, quotient, |code| code.runtime(Symbol::CoerceQuotient, &coerce, site));
        }
        code.emit(Operation::WarnInexact(ty), &[loss, left, right], &[], Some(site));
        self.assume_type(ty, &[quotient]);
        quotient
    }

    pub(super) fn negate(&mut self, value: Value, site: SiteId) -> Value {
        let code = &mut self.code;
        if code.function.kind(value) == Kind::Real {
            return code.value(Operation::RealNegate, &[value], Kind::Real);
        }
        let fits = code.compare_to(Comparison::NotEqual, value, i64::MIN);
        code.check(fits, Failure::NegateOverflow, &[value], site);
        let zero = code.word(0);
        code.wrapping(Arithmetic::Subtract, zero, value)
    }

    /// A word as a real, and a real as it is.
    pub(super) fn as_real(&mut self, number: Value) -> Value {
        match self.code.function.kind(number) {
            Kind::Real => number,
            _ => self.code.value(Operation::ToReal, &[number], Kind::Real),
        }
    }

    pub(super) fn coerce(&mut self, value: Value, from: TypeId, to: TypeId, site: SiteId) -> Value {
        let target = self.type_word(to);
        let coerced = match (from, to) {
            (_, TypeId::REAL) => return self.as_real(value),
            (TypeId::REAL, _) => {
                let whole = self.code.value(Operation::Truncate, &[value], Kind::Word);
                let back = self.as_real(whole);
                let code = &mut self.code;
                let is_whole = code.compare(Comparison::Equal, back, value);
                let is_unsaturated = code.compare_to(Comparison::NotEqual, whole, i64::MAX);
                let mut is_exact = code.and(is_whole, is_unsaturated);
                if to == TypeId::NATURAL {
                    let is_natural = code.compare_to(Comparison::GreaterOrEqual, whole, 0);
                    is_exact = code.and(is_exact, is_natural);
                }
                code.unless_rare(is_exact, whole, |code| code.runtime(Symbol::CoerceReal, &[value, target], site))
            }
            (TypeId::INTEGER, TypeId::NATURAL) => {
                let is_natural = self.code.compare_to(Comparison::GreaterOrEqual, value, 0);
                self.code.unless_rare(is_natural, value, |code| code.runtime(Symbol::CoerceToNatural, &[value], site))
            }
            _ => value,
        };
        self.assume_type(to, &[coerced]);
        coerced
    }

    /// Truncates and corrects, since not every processor has an instruction that rounds up or down.
    pub(super) fn round(&mut self, rounding: Rounding, value: Value, site: SiteId) -> Value {
        for (comparison, limit) in [(Comparison::GreaterOrEqual, -INTEGER_LIMIT), (Comparison::Less, INTEGER_LIMIT)] {
            let limit = self.code.real(limit);
            let fits = self.code.compare(comparison, value, limit);
            self.code.check(fits, Failure::RealOutOfRange, &[value], site);
        }
        let mut rounded = self.code.value(Operation::Truncate, &[value], Kind::Word);
        let whole = self.as_real(rounded);
        let code = &mut self.code;
        let fraction = code.value(Operation::Real(Arithmetic::Subtract), &[value, whole], Kind::Real);
        let corrections: &[_] = match rounding {
            Rounding::Floor => &[(Comparison::Less, 0.0, -1)],
            Rounding::Ceiling => &[(Comparison::Greater, 0.0, 1)],
            Rounding::Nearest => &[(Comparison::GreaterOrEqual, 0.5, 1), (Comparison::LessOrEqual, -0.5, -1)],
        };
        for &(comparison, threshold, step) in corrections {
            let (threshold, step, zero) = (code.real(threshold), code.word(step), code.word(0));
            let applies = code.compare(comparison, fraction, threshold);
            let step = code.select(applies, step, zero);
            rounded = code.wrapping(Arithmetic::Add, rounded, step);
        }
        rounded
    }

    pub(super) fn square_root(&mut self, value: Value, site: SiteId) -> Value {
        let zero = self.code.real(0.0);
        let is_negative = self.code.compare(Comparison::Less, value, zero);
        let has_root = self.code.not(is_negative);
        self.code.check(has_root, Failure::NegativeSquareRoot, &[value], site);
        self.code.value(Operation::SquareRoot, &[value], Kind::Real)
    }
}
