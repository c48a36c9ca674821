//! Calls of the program's functions and of the predefined ones.

use tpd_runtime::message::Phrase;
use tpd_runtime::operator::Rounding;
use tpd_runtime::source::Span;
use tpd_runtime::types::{Type, TypeId};

use super::conversion::{Role, as_number, boxed, literal};
use super::expression::dynamic;
use super::scope::Meaning;
use super::{Checker, known, node};
use crate::diagnostic::types::TypeMessage;
use crate::lang::tpd::syntax;
use crate::tree::{Builtin, DynamicOperation, Expression, ExpressionKind, QuotientUse};

#[derive(Clone, Copy, PartialEq)]
pub enum Predefined {
    Length,
    First,
    Rest,
    Round(Rounding),
    Absolute,
    SquareRoot,
    Open,
    Close,
}

pub const PREDEFINED: &[(&str, Predefined)] = &[
    ("boyu", Predefined::Length),
    ("ilki", Predefined::First),
    ("gerisi", Predefined::Rest),
    ("taban", Predefined::Round(Rounding::Floor)),
    ("tavan", Predefined::Round(Rounding::Ceiling)),
    ("yuvarla", Predefined::Round(Rounding::Nearest)),
    ("mutlak", Predefined::Absolute),
    ("karekök", Predefined::SquareRoot),
    ("aç", Predefined::Open),
    ("kapat", Predefined::Close),
];

impl Checker<'_> {
    /// The result has the void type if the function is known to give no value.
    pub fn call(
        &mut self,
        callee: &syntax::Expression,
        arguments: &[syntax::Expression],
        needs_value: bool,
        span: Span,
    ) -> Option<Expression> {
        self.frame.effects += 1;
        if let Some(function) = self.predefined(callee) {
            return self.call_predefined(function, callee.span, arguments, span);
        }
        self.frame.has_called = true;
        let Some(callee) = self.value(callee) else { return self.each(arguments, Self::value).and(None) };
        let (parameters, result) = match &self.types[callee.ty] {
            Type::Function { parameters, result } => (parameters.clone(), *result),
            Type::Dynamic => {
                let arguments = self.each(arguments, |checker, argument| checker.value(argument).map(boxed))?;
                let kind = ExpressionKind::CallDynamic { callee: Box::new(callee), arguments, needs_value };
                return Some(node(kind, TypeId::DYNAMIC, span));
            }
            _ => {
                self.each(arguments, Self::value);
                return self.refuse(
                    TypeMessage::NotCallable { source: self.quote(callee.span), found: self.types.name(callee.ty) },
                    callee.span,
                );
            }
        };
        let arguments = self.arguments(callee.span, arguments, &parameters, span)?;
        let kind = match callee.kind {
            ExpressionKind::Function(function) => ExpressionKind::Call { function, arguments },
            _ => ExpressionKind::CallValue { callee: Box::new(callee), arguments },
        };
        Some(node(kind, result, span))
    }

    pub fn predefined(&self, callee: &syntax::Expression) -> Option<Predefined> {
        let syntax::ExpressionKind::Name = *callee.kind else { return None };
        let Meaning::Predefined(function) = self.peek(callee.span)?.meaning else { return None };
        Some(function)
    }

    fn arguments(
        &mut self,
        callee: Span,
        given: &[syntax::Expression],
        parameters: &[TypeId],
        span: Span,
    ) -> Option<Vec<Expression>> {
        self.count_arguments(callee, given, parameters, span)?;
        self.each(given.iter().zip(parameters).zip(1..), |checker, ((argument, &ty), number)| {
            checker.value_as(argument, ty, Role::Argument(callee, number))
        })
    }

    /// A dynamic parameter stands for one that takes several types.
    fn count_arguments(
        &mut self,
        callee: Span,
        given: &[syntax::Expression],
        parameters: &[TypeId],
        span: Span,
    ) -> Option<()> {
        let (wanted, found) = (parameters.len(), given.len());
        if found == wanted {
            return Some(());
        }
        self.each(given, Self::value);
        self.no_decimal_commas(given, wanted, |position| parameters.get(position) == Some(&TypeId::REAL))?;
        let shown = |&ty: &TypeId| if ty == TypeId::DYNAMIC { "…".into() } else { self.types.name(ty) };
        let shape = parameters.iter().map(shown).collect::<Vec<_>>().join(", ");
        self.refuse(TypeMessage::ArgumentCount { name: self.quote(callee), wanted, found, shape }, span)
    }

    fn call_predefined(
        &mut self,
        function: Predefined,
        name: Span,
        given: &[syntax::Expression],
        span: Span,
    ) -> Option<Expression> {
        let (builtin, parameters, result) = match function {
            Predefined::Absolute => (Builtin::Absolute, &[TypeId::REAL][..], TypeId::REAL),
            Predefined::SquareRoot => (Builtin::SquareRoot, &[TypeId::REAL][..], TypeId::REAL),
            Predefined::Open => (Builtin::Open, &[TypeId::TEXT; 2][..], TypeId::FILE),
            Predefined::Close => (Builtin::Close, &[TypeId::FILE][..], TypeId::VOID),
            _ => {
                let parameter = if matches!(function, Predefined::Round(_)) { TypeId::REAL } else { TypeId::DYNAMIC };
                self.count_arguments(name, given, &[parameter], span)?;
                return self.call_overloaded(function, name, &given[0], span);
            }
        };
        let arguments = self.arguments(name, given, parameters, span)?;
        let folded = folded(function, &arguments[0], span);
        Some(folded.unwrap_or_else(|| node(ExpressionKind::Builtin { builtin, arguments }, result, span)))
    }

    /// A predefined function that takes one argument of several types.
    fn call_overloaded(
        &mut self,
        function: Predefined,
        name: Span,
        argument: &syntax::Expression,
        span: Span,
    ) -> Option<Expression> {
        let argument = match function {
            Predefined::Round(Rounding::Floor) => {
                self.value_made_whole(argument, QuotientUse::Floor, TypeId::INTEGER)?
            }
            _ => self.value(argument)?,
        };
        if let Some(folded) = folded(function, &argument, span) {
            return Some(folded);
        }
        let (builtin, result) = match (function, &self.types[argument.ty]) {
            (Predefined::Length, Type::Array { .. } | Type::Text) => (Builtin::Length, TypeId::INTEGER),
            (Predefined::First, Type::List) => (Builtin::First, TypeId::DYNAMIC),
            (Predefined::First, Type::Text) => (Builtin::First, TypeId::CHARACTER),
            (Predefined::Rest, Type::List | Type::Text) => (Builtin::Rest, argument.ty),
            (Predefined::Round(rounding), Type::Real) => (Builtin::Round(rounding), TypeId::INTEGER),
            (Predefined::Round(_), Type::Integer | Type::Natural) => return Some(argument),
            (_, Type::Dynamic) => {
                let operation = match function {
                    Predefined::Round(rounding) => DynamicOperation::Round(rounding),
                    Predefined::Length => DynamicOperation::Length,
                    Predefined::First => DynamicOperation::First,
                    _ => DynamicOperation::Rest,
                };
                return Some(dynamic(operation, [argument], span));
            }
            _ => return self.refuse_operand(self.spelling(name), &argument, rule(function), argument.span),
        };
        Some(node(ExpressionKind::Builtin { builtin, arguments: vec![argument] }, result, span))
    }
}

fn folded(function: Predefined, argument: &Expression, span: Span) -> Option<Expression> {
    Some(literal(known::apply(function, as_number(argument)?)?, span))
}

fn rule(function: Predefined) -> Phrase {
    match function {
        Predefined::Length => Phrase::new(
            "Ona bir dizi ya da yazı ver. Bir listenin elemanlarını `gerisi` ile ilerleyerek sayabilirsin.",
            "Give it an array or a text. You can count the elements of a list by walking it with `gerisi`.",
        ),
        Predefined::First | Predefined::Rest => Phrase::new(
            "Ona bir liste ya da yazı ver. Bir dizinin elemanlarına `d[1]` biçiminde ulaşabilirsin.",
            "Give it a list or a text. You can reach the elements of an array as in `d[1]`.",
        ),
        _ => Phrase::new("Ona bir sayı ver.", "Give it a number."),
    }
}
