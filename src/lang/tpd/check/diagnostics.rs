//! The checker's diagnostics, and how it chooses between a type error and the mistake behind it.
//!
//! Types are checked from the inside out, so a type error is found before the expression that shows its cause. In
//! `a < b değil`, the error is that `değil` is applied to the number `b`, and only the comparison around it shows that
//! `(a < b) değil` was meant. Such an error is therefore *stashed*, as rustc calls it, instead of being reported. Each
//! enclosing expression may then [explain](Checker::explain_stashed) it, and it is reported as it is if none has done
//! so by the time of the next diagnostic.

use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

use super::Checker;
use super::name::Usage;
use super::scope::Meaning;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::types::TypeMessage;
use crate::lang::tpd::mistakes::{Context, Symptom, assignment_sign, uncalled_function};
use crate::lang::tpd::syntax;
use crate::tree::Expression;

/// A list that can only grow: what has been reported is never changed or taken back.
#[derive(Default)]
pub struct Diagnostics {
    reported: Vec<Diagnostic>,
    stashed: Option<(Symptom, TypeMessage)>,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.report_stashed();
        self.reported.push(diagnostic);
    }

    pub fn extend(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        diagnostics.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }

    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.report_stashed();
        self.reported
    }

    fn report_stashed(&mut self) {
        if let Some((Symptom::WrongOperands(span) | Symptom::NotARecord(span), message)) = self.stashed.take() {
            self.reported.push(Diagnostic::new(message, span));
        }
    }

    fn push_unless_repeated(&mut self, diagnostic: Diagnostic) {
        self.report_stashed();
        if self.reported.last().is_none_or(|last| (last.code(), last.span) != (diagnostic.code(), diagnostic.span)) {
            self.reported.push(diagnostic);
        }
    }
}

impl Checker<'_> {
    /// Fails with a type error for which an enclosing expression may still find a better explanation.
    pub fn stash<T>(&mut self, symptom: Symptom, message: TypeMessage) -> Option<T> {
        self.diagnostics.report_stashed();
        self.diagnostics.stashed = Some((symptom, message));
        None
    }

    /// Lets `explain` look for the cause of the stashed error in `expression`, which has just failed its check. If it
    /// finds one, the cause is reported and the stashed error never is.
    pub fn explain_stashed(
        &mut self,
        expression: &syntax::Expression,
        explain: fn(&Self, &syntax::Expression, Symptom) -> Option<Diagnostic>,
    ) {
        if let Some((symptom, _)) = self.diagnostics.stashed
            && let Some(cause) = explain(self, expression, symptom)
        {
            self.diagnostics.stashed = None;
            self.diagnostics.push(cause);
        }
    }

    /// Reports the mistake and fails, if there is one.
    pub fn fail_on(&mut self, mistake: Option<Diagnostic>) -> Option<()> {
        let Some(mistake) = mistake else { return Some(()) };
        self.diagnostics.push(mistake);
        None
    }

    /// Fails if an assignment such as `x <- 1` stands where a condition is needed.
    pub fn no_arrow_in_condition(&mut self, condition: &syntax::Expression) -> Option<()> {
        self.fail_on(assignment_sign::arrow_in_condition(self, condition))
    }

    /// Fails if `value` is the bare name of a function. It is for places where a function is of no use.
    pub fn no_uncalled_function(&mut self, value: &Expression) -> Option<()> {
        if self.is_library_function_with_parameters(value) {
            self.report_unknown(value.span, Usage::Value, None);
            return None;
        }
        let message = |name, call| TypeMessage::Uncalled { name, call };
        let Some(mistake) = uncalled_function::diagnose(self, value, message) else { return Some(()) };
        // The subject of an `eğer` is compared once for each case, but is only one mistake.
        self.diagnostics.push_unless_repeated(mistake);
        None
    }
}

impl Context for Checker<'_> {
    fn types(&self) -> &Types {
        &self.types
    }

    fn type_of_name(&self, name: Span) -> Option<TypeId> {
        match self.peek(name)?.meaning {
            Meaning::Variable { ty, .. } | Meaning::Function { ty, .. } => Some(ty),
            Meaning::Library(name) => self.library.type_of_value(name),
            _ => None,
        }
    }
}
