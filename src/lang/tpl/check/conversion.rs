//! The conversions between the four basic types.

use tpd_runtime::library::Library;
use tpd_runtime::library::tpl::Procedure;
use tpd_runtime::operator::{Comparison, Rounding};
use tpd_runtime::source::Span;
use tpd_runtime::types::TypeId;

use super::arithmetic::{failing, real};
use super::types::Base;
use super::{Checker, Value};
use crate::lang::common::build::{self, choose, compare};
use crate::lang::tpl::messages::TplMessage;
use crate::tree::{Builtin, Expression, ExpressionKind};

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
        let procedure = match (from, to) {
            (Base::Integer, Base::Real) => return build::node(ExpressionKind::Coerce(value.into()), ty, span),
            (Base::Integer, Base::Text) => {
                return build::node(
                    ExpressionKind::Join { left: build::text("", span).into(), right: value.into() },
                    ty,
                    span,
                );
            }
            (Base::Real, Base::Integer) => return self.truncated(value, span),
            (Base::Integer, Base::Character) => Procedure::IntegerToCharacter,
            (Base::Real, Base::Text) => Procedure::RealToText,
            (Base::Character, Base::Integer) => Procedure::CharacterToInteger,
            (Base::Character, Base::Text) => Procedure::CharacterToText,
            (Base::Text, Base::Integer) => Procedure::TextToInteger,
            (Base::Text, Base::Real) => Procedure::TextToReal,
            (Base::Text, Base::Character) => Procedure::TextToCharacter,
            _ => {
                let code = self.converted(value, from, Base::Integer, span);
                return self.converted(code, Base::Integer, to, span);
            }
        };
        build::library(Library::Tpl, procedure as u8, vec![value], ty, span)
    }

    fn truncated(&mut self, value: Expression, span: Span) -> Expression {
        let held = self.frame.scratch(TypeId::REAL, span);
        let is_high_enough = compare(Comparison::Greater, held.set(value), real(f64::from(i32::MIN) - 1.0, span), span);
        let is_below = |bound| compare(Comparison::Less, held.get(), real(bound, span), span);
        let round = |rounding| {
            let kind = ExpressionKind::Builtin { builtin: Builtin::Round(rounding), arguments: vec![held.get()] };
            build::node(kind, TypeId::INTEGER, span)
        };
        let fits = build::and(is_high_enough, is_below(f64::from(i32::MAX) + 1.0), span);
        let whole = choose(is_below(0.0), round(Rounding::Ceiling), round(Rounding::Floor), span);
        choose(fits, whole, failing(Procedure::OutOfRange, vec![held.get()], TypeId::INTEGER, span), span)
    }
}
