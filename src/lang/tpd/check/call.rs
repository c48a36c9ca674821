//! Calls of the program's functions and of the predefined ones.

use tpd_base::builtin::{Builtin, Section};
use tpd_base::message::{Bilingual, phrase};
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::conversion::{Role, as_number, boxed, literal};
use super::expression::dynamic;
use super::scope::Meaning;
use super::{Checker, constant_evaluation, node};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::tpd::mistakes::decimal_comma;
use crate::lang::tpd::syntax;
use crate::tree::{DynamicOperation, Expression, ExpressionKind, QuotientUse};

impl Checker<'_> {
    /// The result has the void type if the function is known to give no value.
    pub fn call(
        &mut self,
        callee: &syntax::Expression,
        arguments: &[syntax::Expression],
        needs_value: bool,
        span: Span,
    ) -> Option<Expression> {
        if let Some(name) = self.library_name(callee) {
            return self.call_library(name, callee.span, arguments, None, span);
        }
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

    pub fn predefined(&self, callee: &syntax::Expression) -> Option<Builtin> {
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

    /// Fails if the number of arguments is wrong. A parameter of the dynamic type stands for one that takes several
    /// types, and the message shows it as `…`.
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
        let takes_real = |position: usize| parameters.get(position) == Some(&TypeId::REAL);
        self.fail_on(decimal_comma::in_values(self, given, wanted as u64, takes_real))?;
        let shown = |&ty: &TypeId| if ty == TypeId::DYNAMIC { "…".into() } else { self.types.name(ty) };
        let shape = parameters.iter().map(shown).collect::<Vec<_>>().join(", ");
        self.refuse(TypeMessage::ArgumentCount { name: self.quote(callee), wanted, found, shape }, span)
    }

    fn call_predefined(
        &mut self,
        builtin: Builtin,
        name: Span,
        given: &[syntax::Expression],
        span: Span,
    ) -> Option<Expression> {
        let row = builtin.row();
        if row.name.is_none() && row.section == Section::Intrinsics {
            return self.call_intrinsic(builtin, given, span);
        }
        if builtin == Builtin::Round && given.len() == 2 {
            // Nobody rounds a whole number to some decimals, so `yuvarla(2,5)` has a decimal comma.
            let is_whole = decimal_comma::is_plainly_whole(&given[0]);
            self.fail_on(decimal_comma::in_values(self, given, 1, |_| is_whole))?;
            return self.call_library("yuvarla", name, given, None, span);
        }
        let parameters: Vec<_> = row.parameters.iter().map(|it| it.form.ty().unwrap_or(TypeId::DYNAMIC)).collect();
        if builtin.rounding().is_some() || parameters == [TypeId::DYNAMIC] {
            self.count_arguments(name, given, &parameters, span)?;
            return self.call_overloaded(builtin, name, &given[0], span);
        }
        let arguments = self.arguments(name, given, &parameters, span)?;
        let result = row.result.ty().unwrap_or(TypeId::VOID);
        Some(folded(builtin, &arguments, span).unwrap_or_else(|| build::call(builtin, arguments, result, span)))
    }

    /// A predefined function that takes one argument of several types.
    fn call_overloaded(
        &mut self,
        builtin: Builtin,
        name: Span,
        argument: &syntax::Expression,
        span: Span,
    ) -> Option<Expression> {
        let argument = match builtin {
            Builtin::Floor => self.value_made_whole(argument, QuotientUse::Floor, TypeId::INTEGER)?,
            _ => self.value(argument)?,
        };
        if let Some(folded) = folded(builtin, std::slice::from_ref(&argument), span) {
            return Some(folded);
        }
        let result = match (builtin, builtin.rounding(), &self.types[argument.ty]) {
            (Builtin::Length, _, Type::Array { .. } | Type::Text) | (_, Some(_), Type::Real) => TypeId::INTEGER,
            (Builtin::First, _, Type::List) => TypeId::DYNAMIC,
            (Builtin::First, _, Type::Text) => TypeId::CHARACTER,
            (Builtin::Rest, _, Type::List | Type::Text) => argument.ty,
            (_, Some(_), Type::Integer | Type::Natural) => return Some(argument),
            (_, rounding, Type::Dynamic) => {
                let operation = match (builtin, rounding) {
                    (_, Some(rounding)) => DynamicOperation::Round(rounding),
                    (Builtin::Length, _) => DynamicOperation::Length,
                    (Builtin::First, _) => DynamicOperation::First,
                    _ => DynamicOperation::Rest,
                };
                return Some(dynamic(operation, [argument], span));
            }
            _ => return self.refuse_operand(self.spelling(name), &argument, rule(builtin), argument.span),
        };
        Some(build::call(builtin, vec![argument], result, span))
    }
}

/// The result of a call whose one argument is a literal number.
pub fn folded(builtin: Builtin, arguments: &[Expression], span: Span) -> Option<Expression> {
    let [argument] = arguments else { return None };
    Some(literal(constant_evaluation::apply(builtin, as_number(argument)?)?, span))
}

fn rule(builtin: Builtin) -> Bilingual<String> {
    match builtin {
        Builtin::Length => phrase(
            "Ona bir dizi ya da yazı ver. Bir listenin eleman sayısını `uzunluk` verir.",
            "Give it an array or a text. `uzunluk` gives the length of a list.",
        ),
        Builtin::First | Builtin::Rest => phrase(
            "Ona bir liste ya da yazı ver. Bir dizinin elemanlarına `d[1]` biçiminde ulaşabilirsin.",
            "Give it a list or a text. You can reach the elements of an array as in `d[1]`.",
        ),
        _ => phrase("Ona bir sayı ver.", "Give it a number."),
    }
}
