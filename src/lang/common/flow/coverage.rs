//! Which values of one variable the arms of an `If` have taken so far. Undefined reals are left out of account.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::types::TypeId;

use crate::tree::{Expression, ExpressionKind, Statement, StatementKind, Variable};

/// Below this magnitude, a real holds an integer and its neighbours exactly.
const EXACT: f64 = (1u64 << (f64::MANTISSA_DIGITS - 1)) as f64;

const ORDERS: [Ordering; 3] = [Ordering::Less, Ordering::Equal, Ordering::Greater];

#[derive(Default)]
pub struct Coverage {
    /// The variable that the arms compare, and the numbers that it may still be.
    subject: Option<(Variable, Numbers)>,
    /// For each operand by its fingerprint, which of the [`ORDERS`] between the subject and it are taken.
    orders: FxHashMap<u64, [bool; 3]>,
    is_complete: bool,
}

/// The numbers from `least` to `most`, but for those in `taken`. Neither end is taken.
struct Numbers {
    least: f64,
    most: f64,
    /// The two ends before any number was taken.
    at_first: (f64, f64),
    are_whole: bool,
    taken: FxHashSet<u64>,
}

impl Coverage {
    /// `previous` is the statement before the `If`, which may give the subject its value.
    pub fn after(previous: Option<&Statement>) -> Self {
        let subject = previous.and_then(|previous| match &previous.kind {
            StatementKind::Initialise { variable, value } => Some((*variable, Numbers::of(value))),
            _ => None,
        });
        Self { subject, ..Self::default() }
    }

    /// Whether no value is left for a later arm.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Takes the values for which the condition holds. False if they were certainly all taken before.
    pub fn add(&mut self, condition: &Expression) -> bool {
        let ExpressionKind::Compare { comparison, left, right } = &condition.kind else { return true };
        let (left, right) = (without_box(left), without_box(right));
        let ExpressionKind::Variable(variable) = left.kind else { return true };
        if self.subject.as_ref().is_none_or(|(subject, _)| *subject != variable) {
            self.subject = Some((variable, Numbers::of(left)));
            self.orders.clear();
        }
        let (print, is_steady) = fingerprint(right);
        let taken = self.orders.entry(print).or_default();
        let mut is_new = !is_steady;
        for (order, taken) in ORDERS.into_iter().zip(taken.iter_mut()) {
            is_new |= comparison.holds(Some(order)) && !mem::replace(taken, true);
        }
        self.is_complete |= *taken == [true; 3];
        if let (Some((_, numbers)), Some(bound)) = (&mut self.subject, number(right)) {
            // A test that the subject's type rules out is no fault of an earlier case.
            is_new &= numbers.take(*comparison, bound) || !numbers.was_possible(*comparison, bound);
            self.is_complete |= numbers.least > numbers.most;
        }
        is_new
    }
}

impl Numbers {
    fn of(subject: &Expression) -> Self {
        let (least, most) = match (&subject.kind, subject.ty) {
            (_, TypeId::BOOLEAN) => (0.0, 1.0),
            (ExpressionKind::Arithmetic { operator: Arithmetic::Modulo, right, .. }, TypeId::INTEGER) => {
                (0.0, number(right).map_or(f64::INFINITY, |divisor| divisor - 1.0))
            }
            (_, TypeId::NATURAL) => (0.0, f64::INFINITY),
            _ => (f64::NEG_INFINITY, f64::INFINITY),
        };
        let are_whole = subject.ty.is_whole_number() || subject.ty == TypeId::BOOLEAN;
        Self { least, most, at_first: (least, most), are_whole, taken: FxHashSet::default() }
    }

    /// Whether any of the numbers satisfied the comparison before some were taken.
    fn was_possible(&self, comparison: Comparison, bound: f64) -> bool {
        let (least, most) = self.at_first;
        Self { least, most, taken: FxHashSet::default(), ..*self }.take(comparison, bound)
    }

    /// Removes the numbers that satisfy the comparison, and tells whether there were any.
    fn take(&mut self, comparison: Comparison, bound: f64) -> bool {
        let before = (self.least, self.most);
        let mut is_taken_inside = false;
        match comparison {
            _ if self.least > self.most => return false,
            Comparison::Less => self.least = self.least.max(self.above(self.below(bound))),
            Comparison::LessOrEqual => self.least = self.least.max(self.above(bound)),
            Comparison::Greater => self.most = self.most.min(self.below(self.above(bound))),
            Comparison::GreaterOrEqual => self.most = self.most.min(self.below(bound)),
            Comparison::Equal => is_taken_inside = self.contains(bound) && self.taken.insert(key(bound)),
            Comparison::NotEqual if self.contains(bound) => (self.least, self.most) = (bound, bound),
            Comparison::NotEqual => (self.least, self.most) = (f64::INFINITY, f64::NEG_INFINITY),
        }
        while self.taken.remove(&key(self.least)) {
            self.least = self.above(self.least);
        }
        while self.taken.remove(&key(self.most)) {
            self.most = self.below(self.most);
        }
        is_taken_inside || before != (self.least, self.most)
    }

    fn contains(&self, number: f64) -> bool {
        let is_of_kind = !self.are_whole || number.fract() == 0.0;
        is_of_kind && (self.least..=self.most).contains(&number) && !self.taken.contains(&key(number))
    }

    fn above(&self, number: f64) -> f64 {
        if self.are_whole { number.floor() + 1.0 } else { number.next_up() }
    }

    fn below(&self, number: f64) -> f64 {
        if self.are_whole { number.ceil() - 1.0 } else { number.next_down() }
    }
}

/// Adding zero turns `-0.0` into `0.0`, so that the two count as one number.
fn key(number: f64) -> u64 {
    (number + 0.0).to_bits()
}

fn without_box(expression: &Expression) -> &Expression {
    if let ExpressionKind::Box(inner) = &expression.kind { inner } else { expression }
}

fn number(literal: &Expression) -> Option<f64> {
    let number = match literal.kind {
        ExpressionKind::Integer(integer) => integer as f64,
        ExpressionKind::Real(real) => real,
        ExpressionKind::Boolean(truth) => f64::from(truth),
        _ => return None,
    };
    (number.abs() < EXACT).then_some(number)
}

/// A hash that operands written alike share, and whether the operand is sure to have the same value each time.
fn fingerprint(operand: &Expression) -> (u64, bool) {
    let (mut hasher, mut is_steady) = (DefaultHasher::new(), true);
    let mut pending = vec![operand];
    while let Some(part) = pending.pop() {
        let children = part.children();
        (mem::discriminant(&part.kind), part.ty, children.len()).hash(&mut hasher);
        pending.extend(children);
        match &part.kind {
            ExpressionKind::Integer(integer) => integer.hash(&mut hasher),
            ExpressionKind::Real(real) => real.to_bits().hash(&mut hasher),
            ExpressionKind::Character(character) => character.hash(&mut hasher),
            ExpressionKind::Boolean(truth) => truth.hash(&mut hasher),
            ExpressionKind::Text(text) => text.hash(&mut hasher),
            ExpressionKind::Arithmetic { operator, .. } => operator.hash(&mut hasher),
            ExpressionKind::List(_)
            | ExpressionKind::Negate(_)
            | ExpressionKind::Coerce(_)
            | ExpressionKind::Box(_) => {}
            ExpressionKind::Variable(variable) => variable.hash(&mut hasher),
            ExpressionKind::Field { position, .. } => position.hash(&mut hasher),
            ExpressionKind::Index { .. } => {}
            ExpressionKind::Call { function, .. } => {
                function.hash(&mut hasher);
                is_steady = false;
            }
            _ => is_steady = false,
        }
    }
    (hasher.finish(), is_steady)
}
