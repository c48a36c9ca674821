//! From a type as it is written to the type that it means.

use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};

use super::conversion::Role;
use super::name::Usage;
use super::scope::Meaning;
use super::{Checker, node};
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::limits::MOST_DIMENSIONS;
use crate::lang::tpd::syntax::{self, TypeKind};
use crate::tree::{Expression, ExpressionKind};

/// What may stand between the brackets of a type whose sizes are constants.
#[derive(Clone, Copy, PartialEq)]
pub enum Sizes {
    Fixed,
    MayBeOpen,
}

/// One dimension of a variable or an aggregate.
pub enum Length {
    Given(Expression),
    /// The span is that of the empty brackets.
    Open(Span),
}

impl Checker<'_> {
    pub fn ty(&mut self, ty: &syntax::Type, allowed: Sizes) -> Option<TypeId> {
        match &ty.kind {
            TypeKind::Basic(basic) => Some(*basic),
            TypeKind::Named => {
                let id = self.resolve(ty.span, Usage::Type)?;
                match self.scopes.bindings[id].meaning {
                    Meaning::Type(named) => Some(named),
                    _ => self.refuse_name(|name| NameMessage::NotAType { name }, ty.span, id),
                }
            }
            TypeKind::Array { element, sizes } => {
                let element = self.ty(element, allowed);
                let lengths = self.each(sizes, |checker, size| match &size.kind {
                    Some(size) => checker.constant_size(size).map(Some),
                    None if allowed == Sizes::MayBeOpen => Some(None),
                    None => checker.refuse(TypeMessage::MissingSize, size.span),
                });
                self.array_type(element?, &lengths?, ty.span)
            }
            TypeKind::Record(fields) => {
                let fields = fields.iter().map(|field| (field.name, self.ty(&field.ty, Sizes::Fixed))).collect();
                self.record_type(fields, ty.span)
            }
            TypeKind::Function { parameters, result } => {
                let parameters = self.each(parameters, |checker, parameter| checker.ty(parameter, Sizes::MayBeOpen));
                let result = result.as_ref().map_or(Some(TypeId::VOID), |result| self.ty(result, Sizes::MayBeOpen));
                Some(self.types.intern(Type::Function { parameters: parameters?, result: result? }))
            }
        }
    }

    /// A type whose sizes may be any expressions, and the length of each of its dimensions.
    pub fn computed_type(&mut self, ty: &syntax::Type) -> Option<(TypeId, Vec<Length>)> {
        let (element, sizes) = match &ty.kind {
            TypeKind::Array { element, sizes } => (&**element, &sizes[..]),
            _ => (ty, &[][..]),
        };
        let element = self.ty(element, Sizes::Fixed);
        let (mut lengths, fixed): (Vec<_>, Vec<_>) = self.each(sizes, Self::length)?.into_iter().unzip();
        let inner = self.types.dimensions(element?).1.into_iter().flatten();
        let literal = |length| node(ExpressionKind::Integer(length as i64), TypeId::INTEGER, ty.span);
        lengths.extend(inner.map(literal).map(Length::Given));
        Some((self.array_type(element?, &fixed, ty.span)?, lengths))
    }

    /// Also gives the length if the type can fix it.
    fn length(&mut self, size: &syntax::Size) -> Option<(Length, Option<u64>)> {
        let Some(written) = &size.kind else { return Some((Length::Open(size.span), None)) };
        let length = self.value_as(written, TypeId::INTEGER, Role::Size)?;
        match length.kind {
            ExpressionKind::Integer(size @ ..0) => {
                self.refuse(TypeMessage::SizeOutOfRange { size, most: MAXIMUM_LENGTH }, written.span)
            }
            ExpressionKind::Integer(fixed @ ..=MAXIMUM_LENGTH) => Some((Length::Given(length), Some(fixed as u64))),
            _ => Some((Length::Given(length), None)),
        }
    }

    pub fn all_given(&mut self, lengths: Vec<Length>) -> Option<Vec<Expression>> {
        let given = lengths.into_iter().map(|length| match length {
            Length::Given(length) => Some(length),
            Length::Open(brackets) => self.refuse(TypeMessage::MissingSize, brackets),
        });
        given.collect()
    }

    /// The lengths come outermost first.
    pub fn array_type(&mut self, element: TypeId, lengths: &[Option<u64>], span: Span) -> Option<TypeId> {
        if lengths.len() + self.types.dimensions(element).1.len() > MOST_DIMENSIONS {
            return self.refuse(TypeMessage::TooManyDimensions { most: MOST_DIMENSIONS }, span);
        }
        Some(lengths.iter().rfold(element, |element, &length| self.types.intern(Type::Array { element, length })))
    }
}
