//! How a value takes the type that its place asks for.

use tpd_base::message::{Bilingual, phrase};
use tpd_base::number::Number;
use tpd_base::operator::Arithmetic;
use tpd_base::rules::number;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::{Checker, node};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::tpd::syntax::{self, Infix};
use crate::tree::{Expression, ExpressionKind, QuotientUse};

/// What a value is for. A message about its type begins with this.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The value is assigned to the place at this span.
    Assigned(Span),
    Constant,
    /// The span of the callee, and the number of the argument, counted from 1.
    Argument(Span, usize),
    Result,
    Element,
    Field,
    Index,
    Size,
    Bound,
    Condition,
    Subject,
    File,
}

impl Role {
    fn phrase(self, checker: &Checker) -> Bilingual<String> {
        match self {
            Self::Assigned(place) => {
                let place = checker.quote(place);
                phrase(format!("`{place}` içine konan değer"), format!("A value stored in `{place}`"))
            }
            Self::Constant => phrase("Bu sabitin değeri", "The value of this constant"),
            Self::Argument(callee, number) => {
                let name = checker.quote(callee);
                phrase(
                    format!("`{name}` fonksiyonuna verilen {number}. değer"),
                    format!("Value {number} given to `{name}`"),
                )
            }
            Self::Result => phrase("Bu fonksiyonun verdiği değer", "The value that this function gives"),
            Self::Element => phrase("Bu dizinin her elemanı", "Each element of this array"),
            Self::Field => phrase("Bu alanın değeri", "The value of this field"),
            Self::Index => phrase("Elemanın numarası", "The number of an element"),
            Self::Size => phrase("Dizinin boyu", "The length of an array"),
            Self::Bound => phrase("Döngünün sınırı", "A bound of the loop"),
            Self::Condition => phrase("Koşul", "A condition"),
            Self::Subject => {
                phrase("`doğruysa` ya da `yanlışsa` ile sınanan değer", "What `doğruysa` or `yanlışsa` tests")
            }
            Self::File => phrase("Okunan ya da yazılan dosya", "The file to read or write"),
        }
    }
}

impl Checker<'_> {
    /// Checks the value even if the type that it is for has a mistake.
    pub fn value_for(&mut self, value: &syntax::Expression, target: Option<TypeId>, role: Role) -> Option<Expression> {
        match target {
            Some(target) => self.value_as(value, target, role),
            None => self.value(value).and(None),
        }
    }

    pub fn value_as(&mut self, value: &syntax::Expression, target: TypeId, role: Role) -> Option<Expression> {
        if target == TypeId::BOOLEAN {
            self.no_arrow_in_condition(value)?;
        }
        let bare = value.without_parentheses();
        let value = match (&*bare.kind, &self.types[target]) {
            (_, Type::Integer | Type::Natural) => self.value_made_whole(value, QuotientUse::Coerced, target),
            (syntax::ExpressionKind::Function(function), &Type::Function { result, .. }) if result != TypeId::VOID => {
                self.function_aggregate(function, Some(result), bare.span)
            }
            (syntax::ExpressionKind::Call { callee, arguments }, &Type::Array { element, .. })
                if let Some(name) = self.library_name(callee) =>
            {
                let call = self.call_library(name, callee.span, arguments, Some(element), bare.span);
                call.and_then(|call| self.with_value(call, callee.span))
            }
            _ => self.value(value),
        };
        self.convert(value?, target, role)
    }

    /// Checks a value that is about to become an integer, as in `n <- a / b.` A quotient of two integers is then
    /// computed exactly and given the type `ty`, since going through a real would lose the digits of large numbers.
    pub fn value_made_whole(
        &mut self,
        value: &syntax::Expression,
        usage: QuotientUse,
        ty: TypeId,
    ) -> Option<Expression> {
        const DIVIDE: Infix = Infix::Arithmetic(Arithmetic::Divide);
        let syntax::Expression { kind, span } = value.without_parentheses();
        let syntax::ExpressionKind::Infix { left, operator: DIVIDE, right } = &**kind else { return self.value(value) };
        let (left, right) = (self.value(left), self.value(right));
        let (left, right) = (left?, right?);
        if !left.ty.is_whole_number() || !right.ty.is_whole_number() {
            return self.infix(left, DIVIDE, right, *span);
        }
        if let (&ExpressionKind::Integer(left), &ExpressionKind::Integer(right)) = (&left.kind, &right.kind)
            && let Ok(whole) = number::coerce_quotient(left, right, ty)
            && (whole.warning.is_none() || usage == QuotientUse::Floor)
        {
            return Some(node(ExpressionKind::Integer(whole.value), ty, *span));
        }
        Some(node(ExpressionKind::Quotient { left: Box::new(left), right: Box::new(right), usage }, ty, *span))
    }

    pub fn convert(&mut self, value: Expression, target: TypeId, role: Role) -> Option<Expression> {
        if value.ty == target || (value.ty.is_number() && target.is_number()) {
            return Some(coerced(value, target));
        } else if target == TypeId::DYNAMIC {
            return Some(boxed(value));
        } else if value.ty == TypeId::DYNAMIC {
            return Some(unboxed(value, target));
        }
        if !matches!(self.types[target], Type::Function { .. }) {
            self.no_uncalled_function(&value)?;
        }
        let (wanted, found) = (|| self.types.name(target), || self.types.name(value.ty));
        if self.types.tag(value.ty) != self.types.tag(target) {
            let (role, source, advice) = (role.phrase(self), self.quote(value.span), self.advice(&value, target));
            self.refuse(TypeMessage::Mismatch { role, wanted: wanted(), source, found: found(), advice }, value.span)
        } else if self.lengths_differ(value.ty, target) {
            self.refuse(TypeMessage::LengthMismatch { wanted: wanted(), found: found() }, value.span)
        } else if matches!(role, Role::Assigned(_)) {
            // An assignment compares the lengths itself.
            Some(value)
        } else {
            Some(with_lengths_of(value, target))
        }
    }

    /// How to get from a value to one of type `target`.
    fn advice(&self, value: &Expression, target: TypeId) -> Bilingual<String> {
        let (source, wanted) = (self.quote(value.span), self.types.name(target));
        let instead = |advice: Bilingual, code: String| advice.map(|words| format!("{words}: `{code}`."));
        match (&value.kind, &self.types[target]) {
            (ExpressionKind::Text(text), _) if target.is_number() && is_numeral(text) => {
                instead(["Sayıları tırnaksız yaz", "Write a number without quotes"], text.clone())
            }
            (ExpressionKind::Text(text), Type::Character) if text.chars().count() == 1 => {
                instead(["Karakterleri tek tırnakla yaz", "Write a character between single quotes"], "'a'".into())
            }
            (ExpressionKind::List(_), Type::Array { .. }) => instead(
                ["`[ ]` liste yapar. Dizi şöyle yazılır", "`[ ]` makes a list. Write an array like this"],
                format!("dizi {wanted} (…)"),
            ),
            _ if value.ty == TypeId::TEXT && target.is_number() => instead(
                ["Yazıyı önce sayıya çevir", "Turn the text into a number first"],
                format!("{}({source})", if target == TypeId::REAL { "gerçele" } else { "tamsayıya" }),
            ),
            (_, Type::Text) if self.types.has_text(value.ty) => {
                instead(["Onu önce yazıya çevir", "Turn it into a text first"], format!("yazıya({source})"))
            }
            (_, Type::Boolean) if value.ty.is_number() => instead(
                [
                    "Sayılar doğru ya da yanlış olmaz. Bir karşılaştırma yaz, örneğin",
                    "A number is neither true nor false. Write a comparison, such as",
                ],
                format!("{source} =/ 0"),
            ),
            _ => phrase(
                format!("Buraya `{wanted}` türünde bir değer yaz."),
                format!("Put a value of type `{wanted}` here."),
            ),
        }
    }

    /// Whether two array types cannot have the same lengths. Those inside a dimension of length 0 do not count.
    fn lengths_differ(&self, one: TypeId, other: TypeId) -> bool {
        for lengths in self.types.dimensions(one).1.into_iter().zip(self.types.dimensions(other).1) {
            match lengths {
                (Some(one), Some(other)) if one != other => return true,
                (Some(1..), _) | (_, Some(1..)) => {}
                _ => break,
            }
        }
        false
    }
}

fn is_numeral(text: &str) -> bool {
    text.ends_with(|last: char| last.is_ascii_digit()) && text.parse::<f64>().is_ok()
}

fn wrapped(wrap: fn(Box<Expression>) -> ExpressionKind, value: Expression, ty: TypeId) -> Expression {
    let span = value.span;
    if value.ty == ty { value } else { node(wrap(Box::new(value)), ty, span) }
}

pub fn boxed(value: Expression) -> Expression {
    wrapped(ExpressionKind::Box, value, TypeId::DYNAMIC)
}

/// Converts a dynamic value to `ty`. A value that has this type already is left as it is.
pub fn unboxed(value: Expression, ty: TypeId) -> Expression {
    wrapped(ExpressionKind::Unbox, value, ty)
}

/// Checks at run time that an array has the lengths that `ty` fixes. The two types may differ only in their lengths.
pub fn with_lengths_of(value: Expression, ty: TypeId) -> Expression {
    wrapped(ExpressionKind::CheckLengths, value, ty)
}

/// From one type of number to another. A literal stays one, unless the program must warn or fail.
pub fn coerced(value: Expression, target: TypeId) -> Expression {
    let folded = as_number(&value).and_then(|number| match target {
        TypeId::REAL => Some(Number::Real(number.to_real())),
        _ => number::coerce(number, target)
            .ok()
            .filter(|whole| whole.warning.is_none())
            .map(|whole| Number::Integer(whole.value)),
    });
    match folded {
        Some(number) => Expression { ty: target, ..literal(number, value.span) },
        None if (value.ty, target) == (TypeId::NATURAL, TypeId::INTEGER) => value,
        None => wrapped(ExpressionKind::Coerce, value, target),
    }
}

pub fn as_number(value: &Expression) -> Option<Number> {
    match value.kind {
        ExpressionKind::Integer(integer) => Some(Number::Integer(integer)),
        ExpressionKind::Real(real) => Some(Number::Real(real)),
        _ => None,
    }
}

pub fn literal(number: Number, span: Span) -> Expression {
    match number {
        Number::Integer(integer) => node(ExpressionKind::Integer(integer), TypeId::INTEGER, span),
        Number::Real(real) => node(ExpressionKind::Real(real), TypeId::REAL, span),
    }
}
