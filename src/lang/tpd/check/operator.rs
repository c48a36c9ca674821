//! The operators: which types each one takes, and what it gives.
//!
//! A dynamic operand, such as `ilki(l)`, is accepted for any type and checked at run time. The result still has a
//! static type where only one is possible: `ilki(l) / 2` is always a real.

use tpd_base::builtin::Builtin;
use tpd_base::message::{Bilingual, phrase};
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::constant_evaluation::calculate;
use super::conversion::{as_number, boxed, coerced, literal, unboxed};
use super::expression::{conditional, dynamic};
use super::{Checker, node};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::build::not;
use crate::lang::tpd::mistakes::Symptom;
use crate::lang::tpd::syntax::{self, Infix, Postfix};
use crate::tree::{DynamicOperation, Expression, ExpressionKind};

const DYNAMIC: TypeId = TypeId::DYNAMIC;

/// Every integer of at most this magnitude is a real too.
const LARGEST_EXACT_INTEGER: u64 = 1 << f64::MANTISSA_DIGITS;

impl Checker<'_> {
    pub fn infix(&mut self, left: Expression, operator: Infix, right: Expression, span: Span) -> Option<Expression> {
        if !self.takes(operator, left.ty, right.ty) {
            if left.ty != right.ty {
                self.no_uncalled_function(&left).and(self.no_uncalled_function(&right))?;
            }
            return self.stash(Symptom::WrongOperands(span), self.operand_error(operator, left.ty, right.ty));
        }
        let truth = |value| node(ExpressionKind::Boolean(value), TypeId::BOOLEAN, span);
        let logical = |operand| unboxed(operand, TypeId::BOOLEAN);
        Some(match operator {
            Infix::Arithmetic(operator) => arithmetic(left, operator, right, span),
            Infix::Compare(comparison) => compare(left, comparison, right, span),
            Infix::And => conditional(logical(left), logical(right), truth(false), TypeId::BOOLEAN, span),
            Infix::Or => conditional(logical(left), truth(true), logical(right), TypeId::BOOLEAN, span),
            Infix::Prepend => prepend(left, right, span),
        })
    }

    fn takes(&self, operator: Infix, left: TypeId, right: TypeId) -> bool {
        let both = |holds: &dyn Fn(TypeId) -> bool| [left, right].into_iter().all(|ty| ty == DYNAMIC || holds(ty));
        let either = |wanted| left == wanted || right == wanted;
        let numbers = both(&TypeId::is_number);
        match operator {
            Infix::Arithmetic(Arithmetic::Add) => {
                let may_join_texts = (either(TypeId::TEXT) || either(DYNAMIC)) && both(&|ty| self.types.has_text(ty));
                numbers || may_join_texts || both(&|ty| ty == TypeId::LIST)
            }
            Infix::Arithmetic(_) => numbers,
            Infix::Compare(comparison) if comparison.is_equality() => {
                let are_alike = either(DYNAMIC) || self.types.tag(left) == self.types.tag(right);
                numbers || (are_alike && both(&|ty| self.types.is_comparable(ty)))
            }
            Infix::Compare(_) => numbers || both(&|ty| ty == TypeId::CHARACTER) || both(&|ty| ty == TypeId::TEXT),
            Infix::And | Infix::Or => both(&|ty| ty == TypeId::BOOLEAN),
            Infix::Prepend => {
                matches!((left, right), (_, TypeId::LIST | DYNAMIC) | (TypeId::CHARACTER | DYNAMIC, TypeId::TEXT))
            }
        }
    }

    fn operand_error(&self, operator: Infix, left: TypeId, right: TypeId) -> TypeMessage {
        let are = |one, other| [left, right] == [one, other] || [left, right] == [other, one];
        let (operator, rule): (_, Bilingual) = match operator {
            Infix::Arithmetic(Arithmetic::Add) if are(TypeId::CHARACTER, TypeId::CHARACTER) => (
                "+",
                [
                    "Karakterlerden bir yazı yapmak için boş bir yazıyla başla: `\"\" + 'a' + 'b'`.",
                    "To make a text of characters, begin with an empty text: `\"\" + 'a' + 'b'`.",
                ],
            ),
            Infix::Compare(comparison) if are(TypeId::CHARACTER, TypeId::TEXT) => (
                comparison.symbol(),
                [
                    "`'A'` bir karakter, `\"A\"` ise bir yazıdır. İki yanda da aynı tür olacak biçimde tırnakları değiştir.",
                    "`'A'` is a character, and `\"A\"` is a text. Change the quotes so that both sides are of one type.",
                ],
            ),
            Infix::Arithmetic(Arithmetic::Add) => (
                "+",
                [
                    "`+` iki sayıyı toplar, iki listeyi birleştirir ya da bir yazıya yazdırılabilen bir değer ekler.",
                    "`+` adds two numbers, joins two lists, or joins a text and a value that can be printed.",
                ],
            ),
            Infix::Arithmetic(operator) => {
                (operator.symbol(), ["İki yanında da birer sayı olmalı.", "It needs a number on each side."])
            }
            Infix::Compare(comparison) if comparison.is_equality() => (
                comparison.symbol(),
                [
                    "İki sayı ya da aynı türden iki değer karşılaştırılabilir; fonksiyonlar karşılaştırılamaz.",
                    "Two numbers, or two values of the same type, can be compared; functions cannot.",
                ],
            ),
            Infix::Compare(comparison) => (
                comparison.symbol(),
                [
                    "İki sayı, iki karakter ya da iki yazı sıralanabilir.",
                    "Two numbers, two characters or two texts can be put in order.",
                ],
            ),
            Infix::And | Infix::Or => (
                if operator == Infix::And { "ve" } else { "veya" },
                [
                    "İki yanında da `a < 5` gibi birer koşul olmalı.",
                    "It needs a condition such as `a < 5` on each side.",
                ],
            ),
            Infix::Prepend => (
                ":",
                [
                    "`:` bir listenin başına bir değer ya da bir yazının başına bir karakter ekler.",
                    "`:` puts a value before a list, or a character before a text.",
                ],
            ),
        };
        let (rule, name) = (rule.map(String::from), |ty| self.types.name(ty));
        match (left, right) {
            (DYNAMIC, only) | (only, DYNAMIC) => {
                TypeMessage::Operand { operator: operator.into(), found: name(only), rule }
            }
            _ => TypeMessage::Operands { operator, left: name(left), right: name(right), rule },
        }
    }

    pub fn signed(&mut self, is_negated: bool, operand: &syntax::Expression, span: Span) -> Option<Expression> {
        let operand = self.value(operand)?;
        if operand.ty == DYNAMIC {
            let operation = if is_negated { DynamicOperation::Negate } else { DynamicOperation::Plus };
            return Some(dynamic(operation, [operand], span));
        } else if !operand.ty.is_number() {
            let rule = phrase("Yalnızca sayıların işareti olur.", "Only numbers have a sign.");
            return self.refuse_operand(if is_negated { "-" } else { "+" }, &operand, rule, span);
        }
        let ty = self.types.tag(operand.ty);
        Some(match operand.kind {
            _ if !is_negated => operand,
            ExpressionKind::Integer(integer) if integer != i64::MIN => {
                node(ExpressionKind::Integer(-integer), ty, span)
            }
            ExpressionKind::Real(real) => node(ExpressionKind::Real(-real), ty, span),
            _ => node(ExpressionKind::Negate(Box::new(operand)), ty, span),
        })
    }

    pub fn postfix(&mut self, operator: Postfix, operand: &syntax::Expression, span: Span) -> Option<Expression> {
        if operator == Postfix::Not {
            self.no_arrow_in_condition(operand)?;
        }
        let operand = self.value(operand)?;
        if operator == Postfix::Not {
            if matches!(operand.ty, TypeId::BOOLEAN | DYNAMIC) {
                return Some(not(unboxed(operand, TypeId::BOOLEAN), span));
            }
            let rule = phrase(
                "`değil` bir koşulun tersini alır. Koşulu parantez içine al: `(a < b) değil`.",
                "`değil` reverses a condition. Put the condition in parentheses: `(a < b) değil`.",
            );
            return self.refuse_operand("değil", &operand, rule, span);
        }
        if !matches!(operand.ty, TypeId::FILE | DYNAMIC) {
            let rule = phrase(
                "Bu işlem, `aç` ile açılmış bir dosyanın sonuna gelinip gelinmediğini söyler.",
                "It tells whether the end of a file opened with `aç` has been reached.",
            );
            let word = if operator == Postfix::AtEnd { "bitti" } else { "bitmedi" };
            return self.refuse_operand(word, &operand, rule, span);
        }
        let kind = ExpressionKind::Builtin { builtin: Builtin::AtEnd, arguments: vec![unboxed(operand, TypeId::FILE)] };
        let at_end = node(kind, TypeId::BOOLEAN, span);
        Some(if operator == Postfix::AtEnd { at_end } else { not(at_end, span) })
    }

    pub fn refuse_operand<T>(
        &mut self,
        operator: &str,
        operand: &Expression,
        rule: Bilingual<String>,
        span: Span,
    ) -> Option<T> {
        self.no_uncalled_function(operand)?;
        let message = TypeMessage::Operand { operator: operator.into(), found: self.types.name(operand.ty), rule };
        self.stash(Symptom::WrongOperands(span), message)
    }
}

fn arithmetic(left: Expression, operator: Arithmetic, right: Expression, span: Span) -> Expression {
    let either = |wanted| left.ty == wanted || right.ty == wanted;
    let is_real = operator == Arithmetic::Divide || either(TypeId::REAL);
    if either(DYNAMIC) {
        let ty = match operator {
            Arithmetic::Add if either(TypeId::TEXT) => TypeId::TEXT,
            Arithmetic::Add => DYNAMIC,
            _ if is_real => TypeId::REAL,
            _ => DYNAMIC,
        };
        return unboxed(dynamic(DynamicOperation::Arithmetic(operator), [left, right], span), ty);
    }
    if !left.ty.is_number() || !right.ty.is_number() {
        let ty = if either(TypeId::TEXT) { TypeId::TEXT } else { TypeId::LIST };
        return node(ExpressionKind::Join { left: Box::new(left), right: Box::new(right) }, ty, span);
    }
    if let Some(folded) = as_number(&left).zip(as_number(&right)).and_then(|(a, b)| calculate(operator, a, b)) {
        return literal(folded, span);
    }
    let ty = if is_real { TypeId::REAL } else { TypeId::INTEGER };
    let [left, right] = [left, right].map(|operand| Box::new(coerced(operand, ty)));
    node(ExpressionKind::Arithmetic { operator, left, right }, ty, span)
}

fn compare(left: Expression, comparison: Comparison, right: Expression, span: Span) -> Expression {
    let types = [left.ty, right.ty];
    let [left, right] = [left, right].map(|operand| match operand.kind {
        _ if types.contains(&DYNAMIC) => boxed(operand),
        ExpressionKind::Integer(integer)
            if types.contains(&TypeId::REAL) && integer.unsigned_abs() <= LARGEST_EXACT_INTEGER =>
        {
            coerced(operand, TypeId::REAL)
        }
        _ => operand,
    });
    node(ExpressionKind::Compare { comparison, left: Box::new(left), right: Box::new(right) }, TypeId::BOOLEAN, span)
}

fn prepend(first: Expression, rest: Expression, span: Span) -> Expression {
    let ty = match (first.ty, rest.ty) {
        (TypeId::CHARACTER | DYNAMIC, rest) => rest,
        _ => TypeId::LIST,
    };
    let first = match (first.ty, rest.ty) {
        (_, TypeId::LIST) => boxed(first),
        (TypeId::CHARACTER, TypeId::TEXT) => first,
        _ => return unboxed(dynamic(DynamicOperation::Prepend, [first, rest], span), ty),
    };
    node(ExpressionKind::Prepend { first: Box::new(first), rest: Box::new(rest) }, ty, span)
}
