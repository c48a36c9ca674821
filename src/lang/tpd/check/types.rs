//! From a type as it is written to the type that it means.

use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};

use super::Checker;
use super::conversion::Role;
use super::name::Usage;
use super::scope::Meaning;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::build::integer;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::limits::MOST_DIMENSIONS;
use crate::lang::tpd::syntax::{self, TypeKind};
use crate::tree::{Expression, ExpressionKind};

/// One dimension of a variable or an aggregate.
pub enum Length {
    Given(Expression),
    /// The span is that of the empty brackets.
    Open(Span),
}

impl Checker<'_> {
    /// A type whose sizes are constants, or left open.
    pub fn ty(&mut self, ty: &syntax::Type) -> Option<TypeId> {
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
                let element = self.ty(element);
                let lengths = self.each(sizes, |checker, size| match &size.kind {
                    Some(size) => checker.constant_size(size).map(Some),
                    None => Some(None),
                });
                self.array_type(element?, &lengths?, ty.span)
            }
            TypeKind::Record(fields) => {
                let fields = fields.iter().map(|field| (field.name, self.ty(&field.ty))).collect();
                self.record_type(fields, ty.span)
            }
            TypeKind::Function { parameters, result } => {
                let parameters = self.each(parameters, |checker, parameter| checker.ty(parameter));
                let result = result.as_ref().map_or(Some(TypeId::VOID), |result| self.ty(result));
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
        let element = self.ty(element);
        let (mut lengths, fixed): (Vec<_>, Vec<_>) = self.each(sizes, Self::length)?.into_iter().unzip();
        let inner = self.types.dimensions(element?).1.into_iter();
        let literal = |length| Length::Given(integer(length as i64, ty.span));
        lengths.extend(inner.map(|length| length.map_or(Length::Open(ty.span), literal)));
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

    /// The lengths that a variable starts with, and its first open dimension. An array without rows has nowhere to keep
    /// their length, so inside an open dimension the type must fix it.
    pub fn initial_lengths(&mut self, lengths: Vec<Length>) -> Option<(Vec<Expression>, Option<usize>)> {
        let open_from = lengths.iter().position(|length| matches!(length, Length::Open(_)));
        self.can_resize |= open_from.is_some();
        let lengths = self.each(lengths.into_iter().enumerate(), |checker, (dimension, length)| match length {
            Length::Open(brackets) => Some(integer(0, brackets)),
            Length::Given(length @ Expression { kind: ExpressionKind::Integer(..=MAXIMUM_LENGTH), .. }) => Some(length),
            Length::Given(length) if open_from.is_some_and(|open| open < dimension) => {
                checker.refuse(TypeMessage::SizeNotConstant, length.span)
            }
            Length::Given(length) => Some(length),
        });
        Some((lengths?, open_from))
    }

    /// Called for the type of a field, and for one that is given a name.
    pub fn note_if_open(&mut self, ty: Option<TypeId>) {
        self.can_resize |= ty.is_some_and(|ty| self.types.dimensions(ty).1.contains(&None));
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
