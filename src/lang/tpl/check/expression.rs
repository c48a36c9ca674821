//! Expressions: assignments, conditions, and chains of operators.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::arithmetic::calculate;
use super::types::{Base, Ty};
use super::{Checker, Value};
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::build;
use crate::lang::common::parsing::DEEPEST_NESTING;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::{Expression, ExpressionKind, Operator};
use crate::tree::{self, Place, Step};

/// A checked operation is several nodes deep, so a chain of them is cut into runs of this many.
const RUN_LENGTH: usize = 200;

impl Checker<'_> {
    pub(super) fn typed(&mut self, expression: &Expression, wanted: &Ty) -> Option<tree::Expression> {
        let value = self.expression(expression)?;
        self.expect(value, wanted)
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Option<Value> {
        // Parentheses are limited before parsing, and each holds at most five levels. `!` and `<-` need none.
        if self.frame.depth > 5 * DEEPEST_NESTING {
            return self.refuse(SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING }, expression.span);
        }
        self.frame.depth += 1;
        let value = self.operation(&expression.kind, expression.span);
        self.frame.depth -= 1;
        value
    }

    fn operation(&mut self, kind: &ExpressionKind, span: Span) -> Option<Value> {
        match kind {
            ExpressionKind::Assign(target, value) => self.assign(target, value, span),
            ExpressionKind::Not(operand) => {
                Some(Base::Condition.of(build::not(self.typed(operand, &Base::Condition.into())?, span)))
            }
            ExpressionKind::Compare(comparison, left, right) => {
                let [left, right] = [left, right].map(|operand| self.typed(operand, &Base::Integer.into()));
                Some(Base::Condition.of(build::compare(*comparison, left?, right?, span)))
            }
            ExpressionKind::Chain(first, rest) => {
                let first = self.expression(first);
                let rest = rest.iter().map(|(operator, operand)| (*operator, self.expression(operand))).collect();
                self.chain(first, rest)
            }
            ExpressionKind::Product(first, factors) => {
                let mut factors = &factors[..];
                let first = self.operand(first, &mut factors);
                let mut rest = Vec::new();
                while let Some((operator, factor)) = factors.split_off_first() {
                    rest.push((*operator, self.operand(factor, &mut factors)));
                }
                self.chain(first, rest)
            }
        }
    }

    fn chain(&mut self, first: Option<Value>, rest: Vec<(Operator, Option<Value>)>) -> Option<Value> {
        let mut value = first?;
        let mut runs = None;
        for (count, (operator, right)) in (1..).zip(rest) {
            value = self.binary(operator, value, right?)?;
            if count % RUN_LENGTH == 0 && value.ty.base == Base::Integer {
                value.node = self.end_run(&mut runs, value.node);
            }
        }
        if runs.is_some() {
            let result = self.end_run(&mut runs, value.node);
            let span = result.span;
            let evaluated = build::compare(Comparison::Equal, runs?, build::integer(0, span), span);
            value.node = build::choose(evaluated, result.clone(), result, span);
        }
        Some(value)
    }

    /// Gives what the next run starts from. The runs are added up only to evaluate them in order.
    fn end_run(&mut self, runs: &mut Option<tree::Expression>, run: tree::Expression) -> tree::Expression {
        let span = run.span;
        let scratch = self.frame.scratch(TypeId::INTEGER, span);
        let earlier = runs.take().unwrap_or_else(|| build::integer(0, span));
        *runs = Some(calculate(Arithmetic::Add, earlier, scratch.set(run), span));
        scratch.get()
    }

    fn binary(&mut self, operator: Operator, left: Value, right: Value) -> Option<Value> {
        let span = left.node.span.to(right.node.span);
        let base = match operator {
            Operator::And | Operator::Or => Base::Condition,
            _ if left.ty.base == Base::Real => Base::Real,
            _ => Base::Integer,
        };
        let (left, right) = (self.expect(left, &base.into())?, self.expect(right, &base.into())?);
        Some(base.of(match operator {
            Operator::And => build::and(left, right, span),
            Operator::Or => build::or(left, right, span),
            Operator::Add => self.arithmetic(Arithmetic::Add, left, right, span),
            Operator::Subtract => self.arithmetic(Arithmetic::Subtract, left, right, span),
            Operator::Multiply => self.arithmetic(Arithmetic::Multiply, left, right, span),
            Operator::Divide | Operator::Slash => self.divide(left, right, span),
        }))
    }

    fn assign(&mut self, target: &Expression, value: &Expression, span: Span) -> Option<Value> {
        let (place, value) = (self.expression(target), self.expression(value));
        let Value { node, ty } = place?;
        let Some(place) = place_of(node) else { return self.refuse(TplMessage::NotAssignable, target.span) };
        if !ty.lengths.is_empty() {
            return self.refuse(TplMessage::ArrayWithValue, target.span);
        }
        Some(Value { node: build::assign(place, self.expect(value?, &ty)?, span), ty })
    }
}

/// The place that an expression reads, if it only reads one.
fn place_of(mut node: tree::Expression) -> Option<Place> {
    let (ty, span) = (node.ty, node.span);
    let mut steps = Vec::new();
    loop {
        node = match node.kind {
            tree::ExpressionKind::Variable(variable) => {
                steps.reverse();
                return Some(Place { variable, steps, ty, span });
            }
            tree::ExpressionKind::Index { base, index } => {
                steps.push(Step::Index { index: *index, span: node.span });
                *base
            }
            tree::ExpressionKind::Field { record, position } => {
                steps.push(Step::Field(position));
                *record
            }
            _ => return None,
        };
    }
}
