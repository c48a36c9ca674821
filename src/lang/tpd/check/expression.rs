//! Expressions: literals, selections and choices, and where the other kinds are checked.

use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::conversion::{Role, boxed, with_lengths_of};
use super::{Checker, node};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::tpd::mistakes::{index_range, precedence};
use crate::lang::tpd::syntax::{self, ExpressionKind as Syntax, Infix, Literal};
use crate::tree::{DynamicOperation, Expression, ExpressionKind};

impl Checker<'_> {
    /// An expression that must give a value.
    pub fn value(&mut self, expression: &syntax::Expression) -> Option<Expression> {
        let value = self.value_as_written(expression);
        if value.is_none() {
            self.explain_stashed(expression, precedence::explain);
        }
        value
    }

    fn value_as_written(&mut self, expression: &syntax::Expression) -> Option<Expression> {
        let span = expression.span;
        match &*expression.kind {
            Syntax::Name => self.name(span),
            Syntax::Literal(literal) => self.literal(literal, false, span),
            Syntax::Parenthesised(inner) => self.value(inner),
            Syntax::List(elements) => self.list(elements, span),
            Syntax::Array { ty, elements } => self.array(ty, elements, span),
            Syntax::Record(fields) => self.record(fields, span),
            Syntax::Function(function) => self.function_aggregate(function, None, span),
            Syntax::Field { name, record } => self.selection(*name, record, span),
            Syntax::Index { base, index } => self.indexing(base, index, span),
            Syntax::Call { callee, arguments } => {
                let call = self.call(callee, arguments, true, span)?;
                self.with_value(call, callee.span)
            }
            Syntax::Postfix { operator, operand } => self.postfix(*operator, operand, span),
            Syntax::Signed { is_negated, operand } => match &*operand.kind {
                Syntax::Literal(literal @ Literal::Integer(_)) => self.literal(literal, *is_negated, span),
                _ => self.signed(*is_negated, operand, span),
            },
            Syntax::Infix { left, operator, right } => {
                if matches!(operator, Infix::And | Infix::Or) {
                    self.no_arrow_in_condition(left).and(self.no_arrow_in_condition(right))?;
                }
                let (left, right) = (self.value(left), self.value(right));
                self.infix(left?, *operator, right?, span)
            }
            Syntax::Conditional { condition, then, otherwise } => self.choice(condition, then, otherwise, span),
            Syntax::Assign { place, value, value_first } => self.assignment(place, value, *value_first, span),
        }
    }

    /// Fails if the call gives no value.
    pub fn with_value(&mut self, call: Expression, callee: Span) -> Option<Expression> {
        match call.ty {
            TypeId::VOID => self.refuse(TypeMessage::NoValue { name: self.quote(callee) }, call.span),
            _ => Some(call),
        }
    }

    /// The minus sign of an integer is taken as part of the literal, because `-9223372036854775808` is in range
    /// although its digits alone are not.
    fn literal(&mut self, literal: &Literal, is_negated: bool, span: Span) -> Option<Expression> {
        let (kind, ty) = match *literal {
            Literal::Integer(magnitude) => {
                let signed = if is_negated { -i128::from(magnitude) } else { magnitude.into() };
                let Ok(integer) = signed.try_into() else { return self.refuse(SyntaxMessage::IntegerOutOfRange, span) };
                (ExpressionKind::Integer(integer), TypeId::INTEGER)
            }
            Literal::Real(real) => (ExpressionKind::Real(real), TypeId::REAL),
            Literal::Character(character) => (ExpressionKind::Character(character), TypeId::CHARACTER),
            Literal::Boolean(truth) => (ExpressionKind::Boolean(truth), TypeId::BOOLEAN),
            Literal::Text(ref text) => (ExpressionKind::Text(text.clone()), TypeId::TEXT),
            Literal::Broken => return None,
        };
        Some(node(kind, ty, span))
    }

    fn selection(&mut self, name: Span, record: &syntax::Expression, span: Span) -> Option<Expression> {
        let record = self.value(record)?;
        if record.ty == TypeId::DYNAMIC {
            let operation = DynamicOperation::Field(self.records.field_name(self.spelling(name)));
            return Some(dynamic(operation, [record], span));
        }
        let (position, ty) = self.field(name, record.ty, record.span)?;
        Some(node(ExpressionKind::Field { record: Box::new(record), position }, ty, span))
    }

    fn indexing(&mut self, base: &syntax::Expression, index: &syntax::Expression, span: Span) -> Option<Expression> {
        let (base, index) = (self.value(base), self.value_as(index, TypeId::INTEGER, Role::Index));
        let base = base?;
        if base.ty == TypeId::DYNAMIC {
            let kind = ExpressionKind::Dynamic { operation: DynamicOperation::Index, operands: vec![base, index?] };
            return Some(node(kind, TypeId::DYNAMIC, span));
        }
        let ty = self.element_type(base.ty, base.span)?;
        let index = index?;
        self.diagnostics.extend(index_range::diagnose(self, base.ty, base.span, &index));
        Some(node(ExpressionKind::Index { base: Box::new(base), index: Box::new(index) }, ty, span))
    }

    /// The type of what an index picks from a value of type `base`.
    pub fn element_type(&mut self, base: TypeId, span: Span) -> Option<TypeId> {
        match self.types[base] {
            Type::Array { element, .. } => Some(element),
            Type::Text => Some(TypeId::CHARACTER),
            _ => {
                self.refuse(TypeMessage::NotIndexable { source: self.quote(span), found: self.types.name(base) }, span)
            }
        }
    }

    fn choice(
        &mut self,
        condition: &syntax::Expression,
        then: &syntax::Expression,
        otherwise: &syntax::Expression,
        span: Span,
    ) -> Option<Expression> {
        let condition = self.value_as(condition, TypeId::BOOLEAN, Role::Condition);
        let (then, otherwise) = (self.value(then), self.value(otherwise));
        let (then, otherwise) = (then?, otherwise?);
        let tag = self.types.tag(then.ty);
        let (ty, then, otherwise) = if then.ty == otherwise.ty {
            (then.ty, then, otherwise)
        } else if tag != self.types.tag(otherwise.ty) {
            (TypeId::DYNAMIC, boxed(then), boxed(otherwise))
        } else if tag == TypeId::INTEGER {
            (tag, then, otherwise)
        } else {
            (tag, with_lengths_of(then, tag), with_lengths_of(otherwise, tag))
        };
        Some(conditional(condition?, then, otherwise, ty, span))
    }
}

pub fn conditional(
    condition: Expression,
    then: Expression,
    otherwise: Expression,
    ty: TypeId,
    span: Span,
) -> Expression {
    let [condition, then, otherwise] = [condition, then, otherwise].map(Box::new);
    node(ExpressionKind::Conditional { condition, then, otherwise }, ty, span)
}

/// An operation on the boxed operands.
pub fn dynamic<const N: usize>(operation: DynamicOperation, operands: [Expression; N], span: Span) -> Expression {
    let gives_integer = matches!(operation, DynamicOperation::Length | DynamicOperation::Round(_));
    let ty = if gives_integer { TypeId::INTEGER } else { TypeId::DYNAMIC };
    node(ExpressionKind::Dynamic { operation, operands: operands.map(boxed).into() }, ty, span)
}
