//! Assignments, and the variables and parts of variables that can be stored to.

use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::conversion::Role;
use super::name::Usage;
use super::scope::{Access, Meaning};
use super::{Checker, node};
use crate::diagnostic::names::NameMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::tpd::mistakes::{assignment_sign, index_range, precedence};
use crate::lang::tpd::syntax::{self, ExpressionKind as Syntax};
use crate::tree::{Expression, ExpressionKind, Place, Step};

impl Checker<'_> {
    pub fn assignment(
        &mut self,
        place: &syntax::Expression,
        value: &syntax::Expression,
        value_first: bool,
        span: Span,
    ) -> Option<Expression> {
        self.frame.effects += 1;
        self.fail_on(assignment_sign::arrow_before_choice(self, place, value))?;
        let (role, place) = (Role::Assigned(place.span), self.place(place));
        if let Some(place) = &place {
            self.no_resizing_of_fixed_array(place, value)?;
        }
        let value = self.value_for(value, place.as_ref().map(|place| place.ty), role)?;
        let place = place?;
        let ty = if self.types.is_array(place.ty) { value.ty } else { place.ty };
        Some(node(ExpressionKind::Assign { place: Box::new(place), value: Box::new(value), value_first }, ty, span))
    }

    pub fn place(&mut self, expression: &syntax::Expression) -> Option<Place> {
        let place = self.place_as_written(expression);
        if place.is_none() {
            self.explain_stashed(expression, precedence::explain);
        }
        place
    }

    fn place_as_written(&mut self, expression: &syntax::Expression) -> Option<Place> {
        let span = expression.span;
        let (mut place, step, ty) = match &*expression.kind {
            Syntax::Name => return self.variable_place(span),
            Syntax::Parenthesised(inner) => return self.place(inner),
            Syntax::Index { base, index } => {
                let (base, index) = (self.place(base), self.value_as(index, TypeId::INTEGER, Role::Index));
                let base = base?;
                let ty = self.element_type(base.ty, base.span)?;
                let index = index?;
                self.diagnostics.extend(index_range::diagnose(self, base.ty, base.span, &index));
                (base, Step::Index { index, span }, ty)
            }
            Syntax::Field { name, record } => {
                let record = self.place(record)?;
                let (position, ty) = self.field(*name, record.ty, record.span)?;
                (record, Step::Field(position), ty)
            }
            _ => return self.refuse(NameMessage::NotAssignable { source: self.quote(span) }, span),
        };
        place.steps.push(step);
        Some(Place { ty, span, ..place })
    }

    fn variable_place(&mut self, span: Span) -> Option<Place> {
        let id = self.resolve(span, Usage::Place)?;
        match self.scopes.bindings[id].meaning {
            Meaning::Variable { variable, ty, ref access, .. } => match access {
                Access::Free => Some(Place { variable, steps: Vec::new(), ty, span }),
                Access::Counter => self.refuse_name(|name| NameMessage::CounterChanged { name }, span, id),
                Access::Constant(_) => self.refuse_name(|name| NameMessage::ConstantChanged { name }, span, id),
            },
            _ => self.refuse(NameMessage::NotAssignable { source: self.quote(span) }, span),
        }
    }
}
