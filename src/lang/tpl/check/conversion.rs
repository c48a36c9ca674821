//! The conversions between the four basic types.

use tpd_base::builtin::Builtin;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::arithmetic::real;
use super::types::Base;
use super::{Checker, Value};
use crate::lang::common::build::{self, choose, compare};
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::tree::{Expression, ExpressionKind};

impl Checker<'_> {
    pub(super) fn convert(&mut self, value: Value, target: Span, span: Span) -> Option<Value> {
        let (from, to) = (value.ty.base, Some(self.base(target)).filter(|&base| base != Base::Unknown)?);
        if value.ty == to.into() {
            self.refuse(TplMessage::NeedlessConversion { name: self.text(target).into() }, span)
        } else if from.is_basic() && to.is_basic() && value.ty.lengths.is_empty() {
            Some(to.of(self.converted(value.node, from, to, span)))
        } else {
            self.wrong_type(&value.ty, &to.into(), value.node.span)
        }
    }

    fn converted(&mut self, value: Expression, from: Base, to: Base, span: Span) -> Expression {
        let ty = self.id(&to.into());
        let builtin = match (from, to) {
            (Base::Integer, Base::Real) => return build::node(ExpressionKind::Coerce(value.into()), ty, span),
            (Base::Integer, Base::Text) => {
                return build::node(
                    ExpressionKind::Join { left: build::text("", span).into(), right: value.into() },
                    ty,
                    span,
                );
            }
            (Base::Real, Base::Integer) => return self.truncated(value, span),
            (Base::Integer, Base::Character) => Builtin::TplIntegerToCharacter,
            (Base::Real, Base::Text) => Builtin::TplRealToText,
            (Base::Character, Base::Integer) => Builtin::TplCharacterToInteger,
            (Base::Character, Base::Text) => Builtin::TplCharacterToText,
            (Base::Text, Base::Integer) => Builtin::TplTextToInteger,
            (Base::Text, Base::Real) => Builtin::TplTextToReal,
            (Base::Text, Base::Character) => Builtin::TplTextToCharacter,
            _ => {
                let code = self.converted(value, from, Base::Integer, span);
                return self.converted(code, Base::Integer, to, span);
            }
        };
        build::call(builtin, vec![value], ty, span)
    }

    fn truncated(&mut self, value: Expression, span: Span) -> Expression {
        let held = self.frame.scratch(TypeId::REAL, span);
        let is_high_enough = compare(Comparison::Greater, held.set(value), real(f64::from(i32::MIN) - 1.0, span), span);
        let is_below = |bound| compare(Comparison::Less, held.get(), real(bound, span), span);
        let round = |builtin| build::call(builtin, vec![held.get()], TypeId::INTEGER, span);
        let fits = build::and(is_high_enough, is_below(f64::from(i32::MAX) + 1.0), span);
        let whole = choose(is_below(0.0), round(Builtin::Ceiling), round(Builtin::Floor), span);
        choose(fits, whole, build::call(Builtin::TplRealOutOfRange, vec![held.get()], TypeId::INTEGER, span), span)
    }
}
