//! Checks expressions and their operators.

use tpd_base::builtin::Builtin;
use tpd_base::message::{Bilingual, phrase};
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::conversion::{as_number, as_text, join};
use super::{Checker, Value};
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::irce::messages::IrceMessage;
use crate::lang::irce::syntax::{self, ExpressionKind as Written, Operator};
use crate::lang::irce::types::Type;
use crate::tree::{Expression, ExpressionKind, QuotientUse};

impl Checker<'_> {
    pub(super) fn value(&mut self, expression: &syntax::Expression) -> Option<Value> {
        let span = expression.span;
        Some(match &expression.kind {
            Written::Number(digits) => match self.source(*digits).parse() {
                Ok(number) => Value::new(Type::Integer, build::integer(number, span)),
                Err(_) => return self.refuse(IrceMessage::BadNumber { written: self.quote(*digits) }, *digits),
            },
            Written::Text(text) => Value::new(Type::Text, build::text(text, span)),
            Written::Truth(truth) => Value::new(Type::Truth, build::boolean(*truth, span)),
            Written::Name(name) => self.read(*name)?,
            Written::Call { name, arguments } => self.call_for_value(*name, arguments, span)?,
            Written::Negate(operand) => {
                let operand = self.expecting(operand, &Type::Integer)?;
                let kind = match operand.kind {
                    ExpressionKind::Integer(number) => ExpressionKind::Integer(-number),
                    _ => ExpressionKind::Negate(operand.into()),
                };
                Value::new(Type::Integer, build::node(kind, TypeId::INTEGER, span))
            }
            Written::Not(operand) => Value::new(Type::Truth, build::not(self.expecting(operand, &Type::Truth)?, span)),
            Written::Binary(left, Operator::Arithmetic(operator), right) => {
                let (left, right) = (self.value(left), self.value(right));
                self.arithmetic(left?, *operator, right?, span)?
            }
            Written::Binary(left, Operator::Compare(comparison), right) => {
                let (left, right) = (self.value(left), self.value(right));
                Value::new(Type::Truth, self.compare(left?, *comparison, right?, span)?)
            }
            Written::Binary(left, connective, right) => {
                let (left, right) = (self.expecting(left, &Type::Truth), self.expecting(right, &Type::Truth));
                let connect = if *connective == Operator::And { build::and } else { build::or };
                Value::new(Type::Truth, connect(left?, right?, span))
            }
        })
    }

    fn arithmetic(&mut self, left: Value, operator: Arithmetic, right: Value, span: Span) -> Option<Value> {
        if operator == Arithmetic::Add && (left.ty.is_text() || right.ty.is_text()) {
            return Some(Value::new(Type::Text, join(as_text(left), as_text(right), span)));
        } else if !left.ty.is_number() || !right.ty.is_number() {
            let rule = phrase(
                "Hesaplar `INT` değerleriyle yapılır. `+` ayrıca bir yazıyı başka bir değerle birleştirir.",
                "Arithmetic takes `INT` values. `+` also joins a text and another value.",
            );
            return self.refuse(operands(operator.symbol(), &left, &right, rule), span);
        }
        let (left, right) = (as_number(left).into(), as_number(right));
        let kind = match operator {
            Arithmetic::Divide => {
                ExpressionKind::Quotient { left, right: self.not_zero(right).into(), usage: QuotientUse::Floor }
            }
            _ => ExpressionKind::Arithmetic { operator, left, right: right.into() },
        };
        Some(Value::new(Type::Integer, build::node(kind, TypeId::INTEGER, span)))
    }

    /// Fails in IRCE's own words if the divisor is zero.
    fn not_zero(&mut self, divisor: Expression) -> Expression {
        if matches!(divisor.kind, ExpressionKind::Integer(number) if number != 0) {
            return divisor;
        }
        let span = divisor.span;
        let temporary = self.divisor(span);
        let kept = build::assign(build::place(temporary, TypeId::INTEGER, span), divisor, span);
        let is_zero = build::compare(Comparison::Equal, kept, build::integer(0, span), span);
        let refusal = build::call(Builtin::IrceDivisionByZero, Vec::new(), TypeId::INTEGER, span);
        build::choose(is_zero, refusal, build::read(temporary, TypeId::INTEGER, span), span)
    }

    fn compare(&mut self, left: Value, comparison: Comparison, right: Value, span: Span) -> Option<Expression> {
        let is_ordered = left.ty.lowered() != TypeId::LIST;
        // The side whose type says more decides, so that a road can be compared with 5, or a latitude with a text.
        let common = match (&left.ty, &right.ty) {
            (one, other) if one.is_number() && other.is_number() => Type::Integer,
            (one, other) if one.is_text() && other.is_text() => Type::Text,
            (one, other) if one == other && (is_ordered || comparison.is_equality()) => one.clone(),
            (named @ (Type::Road | Type::Crossroad), Type::Integer)
            | (Type::Integer, named @ (Type::Road | Type::Crossroad))
                if comparison.is_equality() =>
            {
                named.clone()
            }
            (axis, Type::Text) | (Type::Text, axis) if axis.axis().is_some() => axis.clone(),
            _ => {
                let symbol = match comparison {
                    Comparison::Equal => "==",
                    Comparison::NotEqual => "!=",
                    other => other.symbol(),
                };
                let rule = phrase(
                    "Aynı türden değerleri karşılaştır. Dizilerde ve graflarda yalnızca `==` ve `!=` kullanılır.",
                    "Compare values of one type. Arrays and graphs take only `==` and `!=`.",
                );
                return self.refuse(operands(symbol, &left, &right, rule), span);
            }
        };
        let (left, right) = (self.convert(left, &common), self.convert(right, &common));
        Some(build::compare(comparison, left?, right?, span))
    }
}

fn operands(operator: &'static str, left: &Value, right: &Value, rule: Bilingual<String>) -> TypeMessage {
    TypeMessage::Operands { operator, left: left.ty.to_string(), right: right.ty.to_string(), rule }
}
