//! Confusion between `=`, which compares, and `<-`, which assigns. Each parses in the place of the other.

use std::iter;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Context, Symptom, sign_between};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::warnings::Warning;
use crate::lang::tpd::syntax::{Expression, ExpressionKind as Syntax, Infix, Literal};

/// The parts of a command such as `x = 5.`, which was meant as an assignment.
struct Equation {
    place: Span,
    sign: Span,
    value: Span,
}

/// The warning for a command such as `x = 5.`, which is valid, but only compares and drops the answer.
pub fn comparison_as_command(context: &impl Context, command: &Expression) -> Option<Diagnostic> {
    let Equation { place, sign, value } = equation(context, command)?;
    let warning = Warning::ComparisonAsCommand { place: context.quote(place), value: context.quote(value) };
    Some(Diagnostic::new(warning, sign).with_edit(sign, "<-"))
}

/// The error for such a command whose two sides cannot even be compared, as in `f = kare.` for two functions.
pub fn explain(context: &impl Context, command: &Expression, symptom: Symptom) -> Option<Diagnostic> {
    let Symptom::WrongOperands(failed) = symptom else { return None };
    let Equation { place, sign, value } = equation(context, command).filter(|it| it.place.start == failed.start)?;
    let message = NameMessage::EqualsForArrow { place: context.quote(place), value: context.quote(value) };
    Some(Diagnostic::new(message, sign).with_edit(sign, "<-"))
}

/// `=` binds more tightly than `<-`, so in `x = a ve b.` it is found by going down the left operands.
fn equation(context: &impl Context, command: &Expression) -> Option<Equation> {
    let mut starts = iter::successors(Some(command), |part| match &*part.kind {
        Syntax::Infix { left: first, .. } | Syntax::Conditional { condition: first, .. } => Some(first),
        _ => None,
    });
    starts.find_map(|part| match &*part.kind {
        Syntax::Infix { left, operator: Infix::Compare(Comparison::Equal), right } if is_place(left) => {
            let sign = sign_between(context, left.span, "=", right.span)?;
            Some(Equation { place: left.span, sign, value: right.span.to(command.span) })
        }
        _ => None,
    })
}

/// The error for an assignment where a condition is needed: `x<-1` was meant as `x < -1`, and `x <- 1` as `x = 1`.
/// An assignment to a variable that holds a truth value is a valid condition, and is left alone.
pub fn arrow_in_condition(context: &impl Context, condition: &Expression) -> Option<Diagnostic> {
    let Syntax::Assign { place, value, value_first: false } = &*condition.without_parentheses().kind else {
        return None;
    };
    let ty = context.declared_type(place);
    let is_mistaken = !is_place(place) || ty.is_some_and(|ty| ty != TypeId::BOOLEAN);
    let arrow = sign_between(context, place.span, "<-", value.span).filter(|_| is_mistaken)?;
    if arrow.end == value.span.start && ty.is_none_or(TypeId::is_number) {
        return Some(arrow_for_less(context, place.span, arrow, value.span));
    }
    let message = TypeMessage::ArrowForEquals { left: context.quote(place.span), right: context.quote(value.span) };
    Some(Diagnostic::new(message, arrow).with_edit(arrow, "="))
}

/// The error for `x<-1 doğruysa a değilse b`, which parses as an assignment of a choice whose condition is `1`.
pub fn arrow_before_choice(context: &impl Context, place: &Expression, value: &Expression) -> Option<Diagnostic> {
    let Syntax::Conditional { condition, .. } = &*value.kind else { return None };
    let Syntax::Literal(Literal::Integer(_) | Literal::Real(_)) = *condition.kind else { return None };
    let arrow = sign_between(context, place.span, "<-", value.span).filter(|arrow| arrow.end == value.span.start)?;
    Some(arrow_for_less(context, place.span, arrow, condition.span))
}

fn arrow_for_less(context: &impl Context, left: Span, arrow: Span, right: Span) -> Diagnostic {
    let message = TypeMessage::ArrowForLess { meant: format!("{} < -{}", context.quote(left), context.quote(right)) };
    Diagnostic::new(message, arrow).with_edit(arrow, if left.end == arrow.start { " < -" } else { "< -" })
}

fn is_place(expression: &Expression) -> bool {
    matches!(*expression.without_parentheses().kind, Syntax::Name | Syntax::Index { .. } | Syntax::Field { .. })
}
