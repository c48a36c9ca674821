//! Works out the sizes that must be known before the program runs, and the constants that they may name.

use tpd_base::builtin::{Builtin, Form, Plain};
use tpd_base::number::Number;
use tpd_base::operator::Arithmetic;
use tpd_base::rules::number;
use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, TypeId};

use super::name::Usage;
use super::scope::{Binding, Meaning};
use super::{Checker, library};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpd::syntax::{Constant, Expression, ExpressionKind, Infix, Literal, TypeKind};

impl<'a> Checker<'a> {
    pub fn constant_size(&mut self, size: &Expression) -> Option<u64> {
        let mut names = Vec::new();
        let number = self.evaluate_number(size, &mut names);
        self.each(names, |checker, name| checker.resolve(name, Usage::Value))?;
        let whole = number.and_then(|number| number::coerce(number, TypeId::INTEGER).ok());
        match whole.filter(|whole| whole.warning.is_none()).map(|whole| whole.value) {
            Some(length @ 0..=MAXIMUM_LENGTH) => Some(length as u64),
            Some(length) => self.refuse(TypeMessage::SizeOutOfRange { size: length, most: MAXIMUM_LENGTH }, size.span),
            None => self.refuse(TypeMessage::SizeNotConstant, size.span),
        }
    }

    /// The value of a constant, if it is a number that can be worked out now. Errors are not reported here, since the
    /// definition is checked later with the rest of its block.
    pub fn evaluate_constant(&self, constant: &Constant) -> Option<Number> {
        let ty = match constant.ty.kind {
            TypeKind::Basic(ty) => ty,
            TypeKind::Named => match self.peek(constant.ty.span)?.meaning {
                Meaning::Type(ty) => ty,
                _ => return None,
            },
            _ => return None,
        };
        let number = self.evaluate_number(&constant.value, &mut Vec::new())?;
        match ty {
            TypeId::REAL => Some(Number::Real(number.to_real())),
            TypeId::INTEGER | TypeId::NATURAL => Some(Number::Integer(number::coerce(number, ty).ok()?.value)),
            _ => None,
        }
    }

    /// What the name at `span` means, without a message if it means nothing.
    pub fn peek(&self, span: Span) -> Option<&Binding<'a>> {
        self.scopes.visible(self.spelling(span), span).map(|id| &self.scopes.bindings[id])
    }

    /// Evaluates a constant expression. The names in it are added to `names`, for the caller to resolve and report.
    fn evaluate_number(&self, expression: &Expression, names: &mut Vec<Span>) -> Option<Number> {
        match &*expression.kind {
            ExpressionKind::Literal(Literal::Integer(value)) => i64::try_from(*value).ok().map(Number::Integer),
            ExpressionKind::Literal(Literal::Real(value)) => Some(Number::Real(*value)),
            ExpressionKind::Name => {
                names.push(expression.span);
                let binding = self.peek(expression.span)?;
                if let Meaning::Library(name) = binding.meaning { library::constant(name) } else { binding.known }
            }
            ExpressionKind::Parenthesised(inner) | ExpressionKind::Signed { is_negated: false, operand: inner } => {
                self.evaluate_number(inner, names)
            }
            ExpressionKind::Signed { operand, .. } => {
                calculate(Arithmetic::Subtract, Number::Integer(0), self.evaluate_number(operand, names)?)
            }
            ExpressionKind::Infix { left, operator: Infix::Arithmetic(operator), right } => {
                calculate(*operator, self.evaluate_number(left, names)?, self.evaluate_number(right, names)?)
            }
            ExpressionKind::Call { callee, arguments } if let Some(name) = self.library_name(callee) => {
                let arguments = arguments.iter().map(|argument| self.evaluate_number(argument, names));
                library::evaluate(name, &arguments.collect::<Option<Vec<_>>>()?)
            }
            ExpressionKind::Call { callee, arguments } if arguments.len() == 1 => {
                apply(self.predefined(callee)?, self.evaluate_number(&arguments[0], names)?)
            }
            _ => None,
        }
    }
}

/// `None` where the program would fail.
pub fn calculate(operator: Arithmetic, left: Number, right: Number) -> Option<Number> {
    match (left, right) {
        (Number::Integer(left), Number::Integer(right)) if operator != Arithmetic::Divide => {
            number::integer_arithmetic(operator, left, right).ok().map(Number::Integer)
        }
        _ => number::real_arithmetic(operator, left.to_real(), right.to_real()).ok().map(Number::Real),
    }
}

/// Calls a built-in function from a number to a number. `None` for any other, and where the program would fail.
pub fn apply(builtin: Builtin, argument: Number) -> Option<Number> {
    let argument = match (builtin.row().parameters.first()?.form, argument) {
        // A large integer would lose digits on its way through a real.
        (_, Number::Integer(_)) if builtin.rounding().is_some() => return Some(argument),
        (Form::Integer, Number::Integer(integer)) => Plain::Integer(integer),
        _ => Plain::Real(argument.to_real()),
    };
    match builtin.call(&[argument], None)?.ok()? {
        Plain::Integer(integer) => Some(Number::Integer(integer)),
        Plain::Real(real) => Some(Number::Real(real)),
        _ => None,
    }
}
