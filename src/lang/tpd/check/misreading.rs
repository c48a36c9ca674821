//! Expressions that the grammar reads otherwise than their writer did.
//!
//! Such an expression is first refused for its types. If its shape then shows what was meant, a message about that
//! takes the place of the refusal.

use std::iter;

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::scope::Meaning;
use super::types::MOST_DIMENSIONS;
use super::{Checker, english};
use crate::diagnostic::types::TypeMessage;
use crate::diagnostic::{Diagnostic, Edit};
use crate::lang::common::spelling;
use crate::lang::tpd::syntax::{self, Expression, ExpressionKind as Syntax, Infix, Postfix};

/// The codes of the refusals of an operator's operands, of a field of something else than a record, and of a word of
/// another language.
pub const OPERANDS: &[&str] = &["H304", "H305"];
const NOT_A_RECORD: &[&str] = &["H307"];
const FOREIGN_WORD: &str = "H215";

impl Checker<'_> {
    /// To be called when `expression` has just been refused.
    pub fn reconsider(&mut self, expression: &Expression) {
        let better = match &*expression.kind {
            Syntax::Infix { left, operator: Infix::Compare(_), right } => {
                self.chained_comparison(left, expression).or_else(|| self.negated_operand(right, expression))
            }
            Syntax::Infix { left, operator: Infix::Or, right } => self.bare_alternative(left, right, expression),
            Syntax::Index { .. } | Syntax::Call { .. } => self.field_of_element(expression),
            _ => None,
        };
        if let Some(better) = better {
            self.diagnostics.pop();
            self.diagnostics.push(better);
        }
    }

    /// The last message, if it has one of the codes.
    pub fn last_refusal(&self, codes: &[&str]) -> Option<Span> {
        self.diagnostics.last().filter(|last| codes.contains(&last.code())).map(|last| last.span)
    }

    /// `1 < x < 5`
    fn chained_comparison(&self, left: &Expression, whole: &Expression) -> Option<Diagnostic> {
        self.last_refusal(OPERANDS).filter(|&span| span == whole.span)?;
        let Syntax::Infix { operator: Infix::Compare(_), right: middle, .. } = &*left.kind else { return None };
        let second = self.quote(middle.span.to(whole.span));
        let message = TypeMessage::ChainedComparison { first: self.quote(left.span), second };
        let repeated = format!(" ve {}", self.spelling(middle.span));
        Some(Diagnostic::new(message, whole.span).with_edit(after(left.span), repeated))
    }

    /// `a < b değil`
    fn negated_operand(&self, right: &Expression, whole: &Expression) -> Option<Diagnostic> {
        let refused = self.last_refusal(OPERANDS).filter(|refused| refused.end == whole.span.end)?;
        let last = iter::successors(Some(right), |part| match &*part.kind {
            Syntax::Infix { right: last, .. } | Syntax::Signed { operand: last, .. } => Some(last),
            _ => None,
        });
        let last = last.last().filter(|last| refused == last.span || refused == whole.span)?;
        let Syntax::Postfix { operator: Postfix::Not, operand } = &*last.kind else { return None };
        let comparison = whole.span.to(operand.span);
        let message = TypeMessage::NegatedOperand { operand: self.quote(operand.span), test: self.quote(comparison) };
        Some(parenthesised(Diagnostic::new(message, whole.span), comparison))
    }

    /// `x = 1 veya 2`
    fn bare_alternative(&self, left: &Expression, right: &Expression, whole: &Expression) -> Option<Diagnostic> {
        self.last_refusal(OPERANDS).filter(|&span| span == whole.span)?;
        let Syntax::Infix { left: subject, operator: Infix::Compare(Comparison::Equal), .. } = &*left.kind else {
            return None;
        };
        let (first, value) = (self.quote(left.span), self.quote(right.span));
        let message = TypeMessage::BareAlternative { first, subject: self.quote(subject.span), value };
        let repeated = format!("{} = ", self.spelling(subject.span));
        Some(Diagnostic::new(message, right.span).with_edit(before(right.span), repeated))
    }

    /// `ad @ d[1]` and `ad @ f(1)`
    fn field_of_element(&self, whole: &Expression) -> Option<Diagnostic> {
        let refused = self.last_refusal(NOT_A_RECORD)?;
        let steps = iter::successors(Some(whole), |part| match &*part.kind {
            Syntax::Index { base: inner, .. } | Syntax::Call { callee: inner, .. } => Some(inner),
            _ => None,
        });
        let steps: Vec<_> = steps.take(MOST_DIMENSIONS + 1).collect();
        let (mut selection, steps) = steps.split_last().map(|(selection, steps)| (*selection, steps))?;
        let (name, holder) = loop {
            let Syntax::Field { name, record } = &*selection.kind else { return None };
            if record.without_parentheses().span == refused {
                break (*name, record);
            }
            selection = record;
        };
        let ty = steps.iter().try_rfold(self.evident_type(holder)?, |ty, step| self.type_after(ty, step))?;
        let record = holder.span.to(whole.span);
        let message = TypeMessage::FieldOfElement {
            field: self.spelling(name).into(),
            holder: self.quote(holder.span),
            record: self.quote(record),
        };
        let is_record = matches!(self.types[ty], Type::Record(_) | Type::Dynamic);
        is_record.then(|| parenthesised(Diagnostic::new(message, name.to(whole.span)), record))
    }

    /// Adds the edits that make a command of `print(…)`, which has just been refused.
    pub fn mend_printing(&mut self, call: &Expression) {
        let Syntax::Call { callee, arguments } = &*call.kind else { return };
        let (Some(first), Some(last)) = (arguments.first(), arguments.last()) else { return };
        if english::form_for(self.spelling(callee.span)) != Some(english::PRINTING) {
            return;
        }
        let mut inside = self.diagnostics.iter_mut().rev().take_while(|found| found.span.start >= call.span.start);
        if let Some(mistake) = inside.find(|found| found.span == callee.span && found.code() == FOREIGN_WORD) {
            let edits = [(call.span.start, first.span.start, "ekrana "), (last.span.end, call.span.end, " yaz")];
            let edit =
                |(start, end, text): (_, _, &str)| Edit { span: syntax::span(start, end), replacement: text.into() };
            mistake.fix = edits.map(edit).into();
        }
    }

    /// The type of a variable, a function or a part of one, found without checking anything.
    pub fn evident_type(&self, expression: &Expression) -> Option<TypeId> {
        match &*expression.kind {
            Syntax::Name => match self.peek(expression.span)?.meaning {
                Meaning::Variable { ty, .. } | Meaning::Function { ty, .. } => Some(ty),
                _ => None,
            },
            Syntax::Parenthesised(inner) => self.evident_type(inner),
            Syntax::Index { base: inner, .. } | Syntax::Call { callee: inner, .. } => {
                self.type_after(self.evident_type(inner)?, expression)
            }
            Syntax::Field { name, record } => {
                let Type::Record(fields) = &self.types[self.evident_type(record)?] else { return None };
                spelling::choose(self.spelling(*name), fields.iter().map(|field| (field.name.as_str(), field.ty)))
            }
            _ => None,
        }
    }

    /// The type that an indexing or a call gives, if what it is applied to has type `ty`.
    fn type_after(&self, ty: TypeId, step: &Expression) -> Option<TypeId> {
        match (&*step.kind, &self.types[ty]) {
            (Syntax::Index { .. }, Type::Array { element, .. }) => Some(*element),
            (Syntax::Call { .. }, Type::Function { result, .. }) => Some(*result),
            _ => None,
        }
    }
}

pub fn before(span: Span) -> Span {
    Span { end: span.start, ..span }
}

pub fn after(span: Span) -> Span {
    Span { start: span.end, ..span }
}

fn parenthesised(mistake: Diagnostic, span: Span) -> Diagnostic {
    mistake.with_edit(before(span), "(").with_edit(after(span), ")")
}
