//! Lists, arrays and records that are written out part by part.

use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::conversion::{Role, boxed};
use super::types::Length;
use super::{Checker, node};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::mistakes::decimal_comma;
use crate::lang::tpd::syntax::{self, Typed};
use crate::tree::{Expression, ExpressionKind};

impl Checker<'_> {
    pub fn list(&mut self, elements: &[syntax::Expression], span: Span) -> Option<Expression> {
        let elements = self.each(elements, |checker, element| checker.value(element).map(boxed))?;
        Some(node(ExpressionKind::List(elements), TypeId::LIST, span))
    }

    pub fn array(&mut self, ty: &syntax::Type, elements: &[syntax::Expression], span: Span) -> Option<Expression> {
        let (ty, lengths) = self.type_of_array(ty, elements, span).unzip();
        let element_type = ty.map(|ty| self.types.dimensions(ty).0);
        let elements = self.each(elements, |checker, element| checker.value_for(element, element_type, Role::Element));
        Some(node(ExpressionKind::Array { lengths: lengths?, elements: elements? }, ty?, span))
    }

    fn type_of_array(
        &mut self,
        written: &syntax::Type,
        elements: &[syntax::Expression],
        span: Span,
    ) -> Option<(TypeId, Vec<Expression>)> {
        let count = elements.len();
        let (ty, lengths) = self.computed_type(written)?;
        let (element, fixed) = self.types.dimensions(ty);
        match lengths[..] {
            [] => return self.refuse(TypeMessage::NotAnArrayType { found: self.types.name(ty) }, written.span),
            [Length::Open(brackets)] => {
                let length = node(ExpressionKind::Integer(count as i64), TypeId::INTEGER, brackets);
                return Some((self.array_type(element, &[Some(count as u64)], span)?, vec![length]));
            }
            _ => {}
        }
        let lengths = self.all_given(lengths)?;
        match fixed.into_iter().try_fold(1, |product: u64, length| Some(product.saturating_mul(length?))) {
            Some(wanted) if wanted != count as u64 => {
                self.fail_on(decimal_comma::in_values(self, elements, wanted, |_| element == TypeId::REAL))?;
                self.refuse(TypeMessage::ElementCount { wanted, found: count }, span)
            }
            _ => Some((ty, lengths)),
        }
    }

    pub fn record(&mut self, fields: &[(Typed, Option<syntax::Expression>)], span: Span) -> Option<Expression> {
        let mut types = Vec::new();
        let values = self.each(fields, |checker, (field, value)| {
            let ty = checker.ty(&field.ty);
            types.push((field.name, ty));
            value.as_ref().map_or(Some(None), |value| checker.value_for(value, ty, Role::Field).map(Some))
        });
        let ty = self.record_type(types, span)?;
        Some(node(ExpressionKind::Record(values?), ty, span))
    }
}
