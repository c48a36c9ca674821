//! Short ways to make nodes of the checked tree.

use tpd_base::builtin::Builtin;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use crate::tree::{Expression, ExpressionKind, Place, Statement, StatementKind, Variable};

pub fn node(kind: ExpressionKind, ty: TypeId, span: Span) -> Expression {
    Expression { kind, ty, span }
}

pub fn integer(value: i64, span: Span) -> Expression {
    node(ExpressionKind::Integer(value), TypeId::INTEGER, span)
}

pub fn boolean(value: bool, span: Span) -> Expression {
    node(ExpressionKind::Boolean(value), TypeId::BOOLEAN, span)
}

pub fn text(value: impl Into<String>, span: Span) -> Expression {
    node(ExpressionKind::Text(value.into()), TypeId::TEXT, span)
}

pub fn read(variable: Variable, ty: TypeId, span: Span) -> Expression {
    node(ExpressionKind::Variable(variable), ty, span)
}

/// The whole of a variable.
pub fn place(variable: Variable, ty: TypeId, span: Span) -> Place {
    Place { variable, steps: Vec::new(), ty, span }
}

pub fn assign(place: Place, value: Expression, span: Span) -> Expression {
    let ty = place.ty;
    node(ExpressionKind::Assign { place: place.into(), value: value.into(), value_first: false }, ty, span)
}

pub fn compare(comparison: Comparison, left: Expression, right: Expression, span: Span) -> Expression {
    node(ExpressionKind::Compare { comparison, left: left.into(), right: right.into() }, TypeId::BOOLEAN, span)
}

pub fn not(operand: Expression, span: Span) -> Expression {
    node(ExpressionKind::Not(operand.into()), TypeId::BOOLEAN, span)
}

pub fn choose(condition: Expression, then: Expression, otherwise: Expression, span: Span) -> Expression {
    let ty = then.ty;
    node(
        ExpressionKind::Conditional { condition: condition.into(), then: then.into(), otherwise: otherwise.into() },
        ty,
        span,
    )
}

pub fn and(left: Expression, right: Expression, span: Span) -> Expression {
    choose(left, right, boolean(false, span), span)
}

pub fn or(left: Expression, right: Expression, span: Span) -> Expression {
    choose(left, boolean(true, span), right, span)
}

/// Calls a built-in function whose result has the type `ty`.
pub fn call(builtin: Builtin, arguments: Vec<Expression>, ty: TypeId, span: Span) -> Expression {
    node(ExpressionKind::Builtin { builtin, arguments }, ty, span)
}

/// A list of values that are not dynamic yet.
pub fn list(values: impl IntoIterator<Item = Expression>, span: Span) -> Expression {
    let boxed = |value: Expression| node(ExpressionKind::Box(value.into()), TypeId::DYNAMIC, span);
    node(ExpressionKind::List(values.into_iter().map(boxed).collect()), TypeId::LIST, span)
}

pub fn evaluate(expression: Expression, span: Span) -> Statement {
    Statement { kind: StatementKind::Evaluate(expression), span }
}

/// Writes to the screen.
pub fn write(values: Vec<Expression>, span: Span) -> Statement {
    Statement { kind: StatementKind::Write { file: None, values }, span }
}
