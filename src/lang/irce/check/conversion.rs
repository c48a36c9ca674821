//! Fits values to the types that their places ask for.

use tpd_base::builtin::Builtin;
use tpd_base::builtin::irce::IrceFault;
use tpd_base::builtin::irce::coordinate::Axis;
use tpd_base::message::{Bilingual, phrase};
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Checker, Value};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::irce::messages::IrceMessage;
use crate::lang::irce::syntax::{self, ExpressionKind as Written, Group};
use crate::lang::irce::types::Type;
use crate::tree::{Expression, ExpressionKind};

impl Checker<'_> {
    pub(super) fn expecting(&mut self, expression: &syntax::Expression, wanted: &Type) -> Option<Expression> {
        // A user is written as a bare word, unless a variable of that name can hold one.
        if let (Type::User, Written::Name(name)) = (wanted, &expression.kind)
            && self.source(*name).chars().all(char::is_lowercase)
            && !self.find(*name).is_some_and(|binding| matches!(binding.ty, Type::User | Type::Text))
        {
            return Some(build::text(self.source(*name), *name));
        }
        let value = self.value(expression)?;
        self.convert(value, wanted)
    }

    pub(super) fn convert(&mut self, value: Value, wanted: &Type) -> Option<Expression> {
        use Type::*;
        let span = value.node.span;
        Some(match (&value.ty, wanted) {
            (found, _) if found == wanted => value.node,
            (Truth, Integer) => as_number(value),
            (Integer, Truth) => build::compare(Comparison::NotEqual, value.node, build::integer(0, span), span),
            (Integer, Address | Road | Crossroad) => as_text(value),
            (Road | Crossroad, Address | Road | Crossroad) => value.node,
            (Text, other) | (other, Text) if other.is_text() => value.node,
            (Text, Longitude | Latitude) => return self.coordinate_of_text(wanted.axis()?, value.node),
            (found, _) => {
                let (role, source) = (phrase("Buradaki değer", "This value"), self.quote(span));
                let (found, advice) = (found.to_string(), advice(wanted));
                return self
                    .refuse(TypeMessage::Mismatch { role, wanted: wanted.to_string(), source, found, advice }, span);
            }
        })
    }

    /// Checks the values of a group against the type wanted at each position, if there is one.
    pub(super) fn values<'t>(
        &mut self,
        group: &Group,
        wanted: impl Fn(usize) -> Option<&'t Type>,
    ) -> Vec<Option<Expression>> {
        let (mut values, mut items) = (Vec::new(), &group.items[..]);
        while let Some((item, rest)) = items.split_first() {
            let ty = wanted(values.len());
            if let (Some(axis), Some((parts, rest))) = (ty.and_then(Type::axis), items.split_first_chunk())
                && self.is_degrees(item)
            {
                values.push(self.coordinate_of_parts(axis, parts));
                items = rest;
                continue;
            }
            values.push(match ty {
                Some(ty) => self.expecting(item, ty),
                None => self.value(item).map(|value| value.node),
            });
            // The rest of a coordinate that is too short is no further mistake.
            items = if ty.and_then(Type::axis).is_some() && self.is_degrees(item) { &[] } else { rest };
        }
        values
    }

    pub(super) fn exactly(
        &mut self,
        group: &Group,
        wanted: &[Type],
        shape: impl Fn() -> String,
    ) -> Option<Vec<Expression>> {
        let values = self.values(group, |position| wanted.get(position)).into_iter().collect::<Option<Vec<_>>>()?;
        if values.len() != wanted.len() {
            let message = IrceMessage::ValueCount { wanted: wanted.len(), found: values.len(), shape: shape() };
            return self.refuse(message, group.span);
        }
        Some(values)
    }

    fn is_degrees(&self, item: &syntax::Expression) -> bool {
        match &item.kind {
            Written::Number(_) | Written::Negate(_) => true,
            Written::Name(name) => self.find(*name).is_some_and(|binding| binding.ty == Type::Integer),
            Written::Binary(left, _, right) => self.is_degrees(right) && self.is_degrees(left),
            Written::Call { name, .. } => {
                let position = self.signatures.positions.get(self.source(*name));
                position.is_some_and(|&position| self.signatures.results[position] == Type::Integer)
            }
            _ => false,
        }
    }

    fn coordinate_of_parts(&mut self, axis: Axis, written: &[syntax::Expression; 3]) -> Option<Expression> {
        let (span, is_negative) = (written[0].span.to(written[2].span), matches!(written[0].kind, Written::Negate(_)));
        let [degrees, minutes, seconds] = written.each_ref().map(|part| self.expecting(part, &Type::Integer));
        let parts = [degrees?, minutes?, seconds?];
        use ExpressionKind::Integer;
        if let [&Integer(degrees), &Integer(minutes), &Integer(seconds)] = parts.each_ref().map(|part| &part.kind) {
            return self.known_coordinate(axis.of_parts(is_negative, [degrees, minutes, seconds]), span);
        }
        let arguments = [is_longitude(axis, span), build::boolean(is_negative, span)].into_iter().chain(parts);
        Some(build::call(Builtin::CoordinateOfParts, arguments.collect(), TypeId::INTEGER, span))
    }

    fn coordinate_of_text(&mut self, axis: Axis, text: Expression) -> Option<Expression> {
        let span = text.span;
        if let ExpressionKind::Text(known) = &text.kind {
            return self.known_coordinate(axis.of_text(known), span);
        }
        Some(build::call(Builtin::CoordinateOfText, vec![is_longitude(axis, span), text], TypeId::INTEGER, span))
    }

    fn known_coordinate(&mut self, seconds: Result<i64, IrceFault>, span: Span) -> Option<Expression> {
        seconds.map_or_else(|fault| self.refuse(fault, span), |seconds| Some(build::integer(seconds, span)))
    }
}

fn is_longitude(axis: Axis, span: Span) -> Expression {
    build::boolean(axis == Axis::Longitude, span)
}

fn advice(wanted: &Type) -> Bilingual<String> {
    let example = match wanted {
        Type::Integer => "50",
        Type::Truth => "a > 0",
        Type::User => "ada",
        Type::Longitude | Type::Latitude => "32 44 12",
        Type::Array(_) | Type::Graph(_) => {
            return phrase("Bu türden bir değişkenin adını yaz.", "Write the name of a variable of this type.");
        }
        _ => "\"…\"",
    };
    phrase(format!("Böyle bir değer şöyle yazılır: `{example}`."), format!("Such a value looks like `{example}`."))
}

/// A truth value is 1 or 0.
pub fn as_number(Value { ty, node }: Value) -> Expression {
    let span = node.span;
    if ty == Type::Truth { build::choose(node, build::integer(1, span), build::integer(0, span), span) } else { node }
}

pub fn join(left: Expression, right: Expression, span: Span) -> Expression {
    let ty = left.ty;
    build::node(ExpressionKind::Join { left: left.into(), right: right.into() }, ty, span)
}

/// The value as `Print` shows it.
pub fn as_text(Value { ty, node }: Value) -> Expression {
    let span = node.span;
    let is_coordinate = |ty: &Type| build::boolean(ty.axis().is_some(), span);
    let (builtin, arguments) = match &ty {
        Type::Integer => return join(build::text("", span), node, span),
        Type::Truth => return build::choose(node, build::text("TRUE", span), build::text("FALSE", span), span),
        Type::Longitude | Type::Latitude => (Builtin::CoordinateText, vec![node]),
        Type::Array(element) => (Builtin::ArrayText, vec![is_coordinate(element), node]),
        Type::Graph(columns) => (Builtin::GraphText, vec![build::list(columns.iter().map(is_coordinate), span), node]),
        _ => return node,
    };
    build::call(builtin, arguments, TypeId::TEXT, span)
}
