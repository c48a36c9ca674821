//! One operand: a literal, a variable or a call, with its indexes, fields, signs and conversions.

use tpd_base::builtin::tpl::TplFault;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::types::{Base, Ty};
use super::{Checker, Value};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::build;
use crate::lang::common::parsing::DEEPEST_NESTING;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::{Atom, Factor, Operator, Prefix};
use crate::tree::ExpressionKind;

impl Checker<'_> {
    /// Takes from `following` the factors that name fields.
    pub(super) fn operand(&mut self, factor: &Factor, following: &mut &[(Operator, Factor)]) -> Option<Value> {
        let (mut value, prefixes) = match (&factor.atom, &factor.prefixes[..]) {
            // The sign is part of a number, since the smallest `san` has no opposite.
            (Atom::Number, [(Prefix::Minus, sign), outer @ ..]) => {
                (self.number("-", factor.span, sign.to(factor.span)), outer)
            }
            (_, all) => (self.atom(factor).and_then(|value| self.element(value, factor)), all),
        };
        while let Some((Operator::Slash, field)) = following.first() {
            value = match value {
                Some(Value { ty: Ty { base: Base::Record(record), .. }, .. }) => self.field(value?, record, field),
                Some(_) => break,
                None => None,
            };
            *following = &following[1..];
        }
        if let Some((_, span)) = prefixes.get(DEEPEST_NESTING) {
            return self.refuse(SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING }, *span);
        }
        prefixes.iter().try_fold(value?, |value, &(prefix, start)| {
            let span = start.to(value.node.span);
            match prefix {
                Prefix::Minus => self.negate(value, span),
                Prefix::Convert(target) => self.convert(value, target, span),
            }
        })
    }

    fn atom(&mut self, factor: &Factor) -> Option<Value> {
        let span = factor.span;
        match &factor.atom {
            Atom::Number => self.number("", span, span),
            Atom::Character(character) => {
                Some(Base::Character.of(build::node(ExpressionKind::Character(*character), TypeId::CHARACTER, span)))
            }
            Atom::Text(text) => Some(Base::Text.of(build::text(text, span))),
            Atom::Variable { is_global, name } => {
                let (variable, ty) = self.variable(*is_global, *name).filter(|(_, ty)| ty.base != Base::Unknown)?;
                Some(Value { node: build::read(variable, self.id(&ty), span), ty })
            }
            Atom::Call { arguments, name } => self.call(*name, arguments, span),
            Atom::Group(inside) => {
                let [only] = &inside[..] else { return self.refuse(TplMessage::CallWithoutName, span) };
                let mut value = self.expression(only)?;
                value.node.span = span;
                Some(value)
            }
        }
    }

    fn number(&mut self, sign: &str, digits: Span, span: Span) -> Option<Value> {
        let digits = self.text(digits);
        let is_whole = |part: &str| !part.is_empty() && part.bytes().all(|digit| digit.is_ascii_digit());
        match digits.split_once('_') {
            None if is_whole(digits) => match format!("{sign}{digits}").parse::<i32>() {
                Ok(value) => Some(Base::Integer.of(build::integer(value.into(), span))),
                Err(_) => self.refuse(TplFault::OutOfRange { value: format!("{sign}{digits}") }, span),
            },
            Some((whole, fraction)) if is_whole(whole) && is_whole(fraction) => {
                match format!("{sign}{whole}.{fraction}").parse() {
                    Ok(value) if f64::is_finite(value) => {
                        Some(Base::Real.of(build::node(ExpressionKind::Real(value), TypeId::REAL, span)))
                    }
                    _ => self.refuse(SyntaxMessage::RealOutOfRange, span),
                }
            }
            _ => self.refuse(TplMessage::MalformedNumber, span),
        }
    }

    /// Applies the factor's indexes: all that the value takes, or none, as when an array is passed.
    fn element(&mut self, mut value: Value, factor: &Factor) -> Option<Value> {
        let (wanted, found) = (value.ty.lengths.len(), factor.indexes.len());
        if let Some(last) = factor.indexes.last().filter(|_| found != wanted) {
            let name = self.text(factor.span).into();
            return self.refuse(TplMessage::IndexCount { name, wanted, found }, factor.span.to(last.span));
        }
        for index in &factor.indexes {
            let position = self.atom(index)?;
            let position = self.expect(position, &Base::Integer.into())?;
            let position = self.counted_from_one(position, value.ty.lengths.remove(0))?;
            let span = value.node.span.to(index.span);
            let kind = ExpressionKind::Index { base: value.node.into(), index: position.into() };
            value.node = build::node(kind, self.id(&value.ty), span);
        }
        Some(value)
    }

    fn field(&mut self, value: Value, record: usize, factor: &Factor) -> Option<Value> {
        let owner = self.expect(value, &Base::Record(record).into())?;
        let name = match &factor.atom {
            Atom::Text(name) if factor.prefixes.is_empty() => Some(name.as_str()),
            Atom::Variable { is_global: false, name } if factor.prefixes.is_empty() => Some(self.text(*name)),
            _ => None,
        };
        let record = &self.records[record];
        let Some(position) = record.fields.iter().position(|&(field, _)| Some(field) == name) else {
            let fields: Vec<_> = record.fields.iter().map(|(field, _)| format!("`{field}`")).collect();
            return self
                .refuse(TplMessage::NoSuchField { name: record.name.into(), fields: fields.join(", ") }, factor.span);
        };
        let ty = Some(record.fields[position].1.clone()).filter(|ty| ty.base != Base::Unknown)?;
        let span = owner.span.to(factor.span);
        let node = build::node(ExpressionKind::Field { record: owner.into(), position }, self.id(&ty), span);
        self.element(Value { node, ty }, factor)
    }
}
