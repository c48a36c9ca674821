//! Expressions that the grammar groups differently from how their writer meant them.
//!
//! The wrong grouping first shows as a type error. If the shape of the expression tells what was meant, a message about
//! that is more help than one about types.

use std::iter;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::Type;

use super::{Context, Symptom, type_after};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::spans::{after, before};
use crate::lang::tpd::limits::MOST_DIMENSIONS;
use crate::lang::tpd::syntax::{Expression, ExpressionKind as Syntax, Infix, Postfix};

/// The cause of `symptom`, if it lies in how `whole` is grouped. The symptom is in `whole` or in one of its operands.
pub fn explain(context: &impl Context, whole: &Expression, symptom: Symptom) -> Option<Diagnostic> {
    match (&*whole.kind, symptom) {
        (Syntax::Infix { left, operator: Infix::Compare(_), right }, Symptom::WrongOperands(failed))
            if failed.end == whole.span.end =>
        {
            let chained = if failed == whole.span { chained_comparison(context, left, whole) } else { None };
            chained.or_else(|| negated_operand(context, right, whole, failed))
        }
        (Syntax::Infix { left, operator: Infix::Or, right }, Symptom::WrongOperands(failed))
            if failed == whole.span =>
        {
            bare_alternative(context, left, right)
        }
        (Syntax::Index { .. } | Syntax::Call { .. }, Symptom::NotARecord(failed)) => {
            field_of_element(context, whole, failed)
        }
        _ => None,
    }
}

/// `1 < x < 5` is read as `(1 < x) < 5`, but means `1 < x ve x < 5`.
fn chained_comparison(context: &impl Context, left: &Expression, whole: &Expression) -> Option<Diagnostic> {
    let Syntax::Infix { operator: Infix::Compare(_), right: middle, .. } = &*left.kind else { return None };
    let second = context.quote(middle.span.to(whole.span));
    let message = TypeMessage::ChainedComparison { first: context.quote(left.span), second };
    let repeated = format!(" ve {}", context.text_at(middle.span));
    Some(Diagnostic::new(message, whole.span).with_edit(after(left.span), repeated))
}

/// `a < b değil` is read as `a < (b değil)`, but means `(a < b) değil`.
fn negated_operand(context: &impl Context, right: &Expression, whole: &Expression, failed: Span) -> Option<Diagnostic> {
    let last = iter::successors(Some(right), |part| match &*part.kind {
        Syntax::Infix { right: last, .. } | Syntax::Signed { operand: last, .. } => Some(last),
        _ => None,
    });
    let last = last.last().filter(|last| failed == last.span || failed == whole.span)?;
    let Syntax::Postfix { operator: Postfix::Not, operand } = &*last.kind else { return None };
    let comparison = whole.span.to(operand.span);
    let message = TypeMessage::NegatedOperand { operand: context.quote(operand.span), test: context.quote(comparison) };
    Some(parenthesised(Diagnostic::new(message, whole.span), comparison))
}

/// `x = 1 veya 2` is read as `(x = 1) veya 2`, but means `x = 1 veya x = 2`.
fn bare_alternative(context: &impl Context, left: &Expression, right: &Expression) -> Option<Diagnostic> {
    let Syntax::Infix { left: subject, operator: Infix::Compare(Comparison::Equal), .. } = &*left.kind else {
        return None;
    };
    let (first, value) = (context.quote(left.span), context.quote(right.span));
    let message = TypeMessage::BareAlternative { first, subject: context.quote(subject.span), value };
    let repeated = format!("{} = ", context.text_at(subject.span));
    Some(Diagnostic::new(message, right.span).with_edit(before(right.span), repeated))
}

/// `ad @ d[1]` is read as `(ad @ d)[1]`, but means `ad @ (d[1])`. The same goes for a call, as in `ad @ f(1)`.
fn field_of_element(context: &impl Context, whole: &Expression, failed: Span) -> Option<Diagnostic> {
    let steps = iter::successors(Some(whole), |part| match &*part.kind {
        Syntax::Index { base: inner, .. } | Syntax::Call { callee: inner, .. } => Some(inner),
        _ => None,
    });
    let steps: Vec<_> = steps.take(MOST_DIMENSIONS + 1).collect();
    let (mut selection, steps) = steps.split_last().map(|(selection, steps)| (*selection, steps))?;
    let (name, holder) = loop {
        let Syntax::Field { name, record } = &*selection.kind else { return None };
        if record.without_parentheses().span == failed {
            break (*name, record);
        }
        selection = record;
    };
    let ty =
        steps.iter().try_rfold(context.declared_type(holder)?, |ty, step| type_after(context.types(), ty, step))?;
    let record = holder.span.to(whole.span);
    let message = TypeMessage::FieldOfElement {
        field: context.text_at(name).into(),
        holder: context.quote(holder.span),
        record: context.quote(record),
    };
    let is_record = matches!(context.types()[ty], Type::Record(_) | Type::Dynamic);
    is_record.then(|| parenthesised(Diagnostic::new(message, name.to(whole.span)), record))
}

fn parenthesised(mistake: Diagnostic, span: Span) -> Diagnostic {
    mistake.with_edit(before(span), "(").with_edit(after(span), ")")
}
