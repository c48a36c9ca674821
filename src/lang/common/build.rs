//! Short ways to make nodes of the checked tree.

use tpd_runtime::library::Library;
use tpd_runtime::operator::Comparison;
use tpd_runtime::source::Span;
use tpd_runtime::types::TypeId;

use crate::tree::{Builtin, Expression, ExpressionKind, Place, Statement, StatementKind, Variable};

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

/// Calls a procedure of a library. The arguments and the result are numbers, characters, booleans or texts.
pub fn library(library: Library, procedure: u8, arguments: Vec<Expression>, result: TypeId, span: Span) -> Expression {
    let list = boxed_list(arguments, span);
    let call = ExpressionKind::Builtin { builtin: Builtin::Library(library, procedure), arguments: vec![list] };
    node(ExpressionKind::Unbox(node(call, TypeId::DYNAMIC, span).into()), result, span)
}

/// Calls a procedure that always fails, in place of a number of type `ty`. Compiled code keeps it out of line.
pub fn refuse(library: Library, procedure: u8, arguments: Vec<Expression>, ty: TypeId, span: Span) -> Expression {
    let arguments = vec![boxed_list(arguments, span)];
    node(ExpressionKind::Builtin { builtin: Builtin::Refuse(library, procedure), arguments }, ty, span)
}

fn boxed_list(values: Vec<Expression>, span: Span) -> Expression {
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
