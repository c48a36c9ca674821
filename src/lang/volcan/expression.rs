//! Propositions, calls of predicates, and values that may be lists.

use cranelift_entity::EntityRef;
use tpd_base::builtin::volcan::TRUTH;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::lowering::Lowering;
use super::messages::VolcanMessage;
use super::syntax::{self, Connective, ExpressionKind as Syntax};
use super::variable::misspelling;
use crate::diagnostic::Diagnostic;
use crate::lang::common::build::{and, boolean, choose, compare, integer, node, not, or, read};
use crate::lang::common::spelling::closest;
use crate::tree::{Expression, ExpressionKind, FunctionId};

/// A value for each of a variable's [slots](super::variable::Slots).
pub struct Whole {
    pub truth: Expression,
    pub list: Expression,
    pub shape: Expression,
}

impl Lowering<'_> {
    pub fn proposition(&mut self, expression: &syntax::Expression) -> Expression {
        let span = expression.span;
        match &expression.kind {
            Syntax::Truth(value) => boolean(*value, span),
            Syntax::Place(place) => self.read_place(*place),
            Syntax::Not(operand) => not(self.proposition(operand), span),
            Syntax::Connect(connective, left, right) => {
                let left = self.proposition(left);
                let (right, _) = self.perhaps(|this| this.proposition(right));
                match connective {
                    Connective::And => and(left, right, span),
                    Connective::Or => or(left, right, span),
                    Connective::Implies => choose(left, right, boolean(true, span), span),
                    Connective::Equivalent => compare(Comparison::Equal, left, right, span),
                }
            }
            Syntax::Call(name, arguments) => self.call(*name, arguments, span),
            Syntax::List(_) | Syntax::FalseList(_) => {
                self.report(Diagnostic::new(VolcanMessage::MisplacedList, span));
                boolean(false, span)
            }
        }
    }

    pub fn list(&mut self, elements: &[syntax::Expression], span: Span) -> Expression {
        let lengths = vec![integer(elements.len() as i64, span)];
        let elements = elements.iter().map(|element| self.proposition(element)).collect();
        node(ExpressionKind::Array { lengths, elements }, self.list_type, span)
    }

    /// The value of an expression that names a variable which can hold a list; `None` for any other.
    pub fn whole_variable(&mut self, expression: &syntax::Expression) -> Option<Whole> {
        let span = expression.as_name()?;
        let slots = self.slots[&self.resolve(span)];
        let list = read(slots.list?, self.list_type, span);
        let truth = and(slots.shape_is(Comparison::Equal, TRUTH, span), read(slots.truth, TypeId::BOOLEAN, span), span);
        Some(Whole { truth, list, shape: self.read_shape(span) })
    }

    fn call(&mut self, name: Span, arguments: &[syntax::Expression], span: Span) -> Expression {
        let callee = self.callee(name, arguments.len(), span);
        let mut passed = Vec::new();
        for (position, argument) in arguments.iter().enumerate() {
            let parameter = callee.map(|callee| &self.analysis.variables[self.analysis.parameters(callee)[position]]);
            if let Some(Whole { truth, list, shape }) = self.whole_variable(argument) {
                passed.extend([truth, list, shape]);
            } else {
                passed.push(self.proposition(argument));
                if parameter.is_some_and(|parameter| parameter.holds.lists.is_some()) {
                    passed.extend([self.list(&[], argument.span), integer(TRUTH, argument.span)]);
                }
            }
        }
        let call = |callee| ExpressionKind::Call { function: FunctionId::new(callee), arguments: passed };
        node(callee.map_or(ExpressionKind::Boolean(false), call), TypeId::BOOLEAN, span)
    }

    /// The position of the predicate, if there is one of this name that takes `found` values.
    fn callee(&mut self, name: Span, found: usize, call: Span) -> Option<usize> {
        let (predicates, spelling) = (&self.analysis.predicates, self.analysis.spelling(name));
        let mistake = match predicates.get(spelling).map(|&callee| (callee, self.analysis.parameters(callee).len())) {
            Some((callee, needed)) if needed == found => return Some(callee),
            Some((callee, needed)) => {
                Diagnostic::new(VolcanMessage::ArgumentCount { name: spelling.into(), needed, found }, call)
                    .with_related(self.syntax.predicates[callee].name, ["tanımı burada", "it is defined here"])
            }
            None if !self.has_room_for_mistakes() => return None,
            None => match closest(spelling, predicates.keys().copied()) {
                Some(meant) => misspelling(spelling, meant, name),
                None => Diagnostic::new(VolcanMessage::UnknownPredicate { name: spelling.into() }, name),
            },
        };
        self.report(mistake);
        None
    }
}
