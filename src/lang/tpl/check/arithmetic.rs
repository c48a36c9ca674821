//! Arithmetic of 32 bits and indexes from zero, as comparisons in the tree. The library is called only to fail.

use tpd_base::builtin::Builtin;
use tpd_base::builtin::tpl::TplFault;
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::types::Base;
use super::{Checker, Value};
use crate::lang::common::build::{self, choose, compare, integer};
use crate::lang::common::reporting::Reporter;
use crate::tree::{Expression, ExpressionKind, QuotientUse};

pub fn real(value: f64, span: Span) -> Expression {
    build::node(ExpressionKind::Real(value), TypeId::REAL, span)
}

pub fn calculate(operator: Arithmetic, left: Expression, right: Expression, span: Span) -> Expression {
    let ty = left.ty;
    build::node(ExpressionKind::Arithmetic { operator, left: left.into(), right: right.into() }, ty, span)
}

fn opposite(operand: Expression, span: Span) -> Expression {
    let ty = operand.ty;
    build::node(ExpressionKind::Negate(operand.into()), ty, span)
}

fn floor_quotient(left: Expression, right: Expression, span: Span) -> Expression {
    let kind = ExpressionKind::Quotient { left: left.into(), right: right.into(), usage: QuotientUse::Floor };
    build::node(kind, TypeId::INTEGER, span)
}

impl Checker<'_> {
    /// The integer if it is within the bounds. If not, `failure` fails, given the integer and `details`.
    fn within(
        &mut self,
        value: Expression,
        [low, high]: [i64; 2],
        failure: Builtin,
        details: Option<Expression>,
    ) -> Expression {
        let span = value.span;
        let held = self.frame.scratch(TypeId::INTEGER, span);
        let is_high_enough = compare(Comparison::GreaterOrEqual, held.set(value), integer(low, span), span);
        let is_low_enough = compare(Comparison::LessOrEqual, held.get(), integer(high, span), span);
        let fail = build::call(failure, [held.get()].into_iter().chain(details).collect(), TypeId::INTEGER, span);
        choose(build::and(is_high_enough, is_low_enough, span), held.get(), fail, span)
    }

    /// Checks that an integer is a `san`, and leaves a real as it is.
    fn narrowed(&mut self, value: Expression) -> Expression {
        match value.ty {
            TypeId::REAL => value,
            _ => self.within(value, [i32::MIN.into(), i32::MAX.into()], Builtin::TplIntegerOutOfRange, None),
        }
    }

    pub(super) fn counted_from_one(&mut self, index: Expression, length: i64) -> Option<Expression> {
        let (span, last) = (index.span, length - 1);
        match index.kind {
            ExpressionKind::Integer(index) if (0..length).contains(&index) => Some(integer(index + 1, span)),
            ExpressionKind::Integer(index) => self.refuse(TplFault::NoSuchElement { index, last }, span),
            _ => {
                let index = self.within(index, [0, last], Builtin::TplNoSuchElement, Some(integer(last, span)));
                Some(calculate(Arithmetic::Add, index, integer(1, span), span))
            }
        }
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Expression,
        right: Expression,
        span: Span,
    ) -> Expression {
        self.narrowed(calculate(operator, left, right, span))
    }

    pub(super) fn negate(&mut self, value: Value, span: Span) -> Option<Value> {
        let base = if value.ty.base == Base::Real { Base::Real } else { Base::Integer };
        let operand = self.expect(value, &base.into())?;
        Some(base.of(self.narrowed(opposite(operand, span))))
    }

    fn divisor(&mut self, value: Expression, span: Span) -> Expression {
        let ty = value.ty;
        let zero = if ty == TypeId::REAL { real(0.0, span) } else { integer(0, span) };
        let held = self.frame.scratch(ty, span);
        let fail = build::call(Builtin::TplDivisionByZero, Vec::new(), ty, span);
        choose(compare(Comparison::NotEqual, held.set(value), zero, span), held.get(), fail, span)
    }

    /// The tree's quotient rounds down, so a negative one is worked out from its opposite.
    pub(super) fn divide(&mut self, left: Expression, right: Expression, span: Span) -> Expression {
        if left.ty == TypeId::REAL {
            return calculate(Arithmetic::Divide, left, self.divisor(right, span), span);
        }
        let dividend = self.frame.keeper(span);
        let (sign, divisor, may_overflow) = if let ExpressionKind::Integer(1..) = right.kind {
            (dividend.set(left), right, false)
        } else {
            let held = self.frame.scratch(TypeId::INTEGER, span);
            let right = held.set(self.divisor(right, span));
            (calculate(Arithmetic::Multiply, dividend.set(left), right, span), held.get(), true)
        };
        let negative = opposite(floor_quotient(opposite(dividend.get(), span), divisor.clone(), span), span);
        let positive = floor_quotient(dividend.get(), divisor, span);
        let positive = if may_overflow { self.narrowed(positive) } else { positive };
        choose(compare(Comparison::GreaterOrEqual, sign, integer(0, span), span), positive, negative, span)
    }
}
