//! What is known about the integers at one point of a function.

use cranelift_entity::SecondaryMap;
use tpd_base::operator::Comparison;

use super::range::Range;
use crate::ir::{Function, Value};

/// A proof looks at this many of a value's newest ceilings, and chains this many together.
const BREADTH: usize = 5;
const DEPTH: usize = 3;

enum Change {
    Narrowed(Value, Range),
    Capped(Value),
}

pub struct Facts<'a> {
    function: &'a Function,
    ranges: SecondaryMap<Value, Range>,
    /// The value is at most each of these others plus its constant.
    ceilings: SecondaryMap<Value, Vec<(Value, i128)>>,
    changes: Vec<Change>,
}

impl<'a> Facts<'a> {
    pub fn new(function: &'a Function) -> Self {
        Self { function, ranges: SecondaryMap::new(), ceilings: SecondaryMap::new(), changes: Vec::new() }
    }

    pub fn mark(&self) -> usize {
        self.changes.len()
    }

    pub fn forget_since(&mut self, mark: usize) {
        for change in self.changes.drain(mark..).rev() {
            match change {
                Change::Narrowed(value, range) => self.ranges[value] = range,
                Change::Capped(value) => drop(self.ceilings[value].pop()),
            }
        }
    }

    pub fn range(&self, value: Value) -> Range {
        self.function.as_word(value).map_or(self.ranges[value], |word| Range::new(word.into(), word.into()))
    }

    /// A contradiction means that the code cannot be reached, and is passed over.
    pub fn narrow(&mut self, value: Value, range: Range) {
        let old = self.range(value);
        if let Some(new) = old.intersection(range).filter(|&new| new != old) {
            self.ranges[value] = new;
            self.changes.push(Change::Narrowed(value, old));
        }
    }

    /// Learns that `left <= right + slack`.
    pub fn order(&mut self, left: Value, right: Value, slack: i128) {
        self.narrow(left, Range { greatest: self.range(right).greatest + slack, ..Range::WORD });
        self.narrow(right, Range { least: self.range(left).least - slack, ..Range::WORD });
        if self.function.constant(left).or(self.function.constant(right)).is_none() {
            self.ceilings[left].push((right, slack));
            self.changes.push(Change::Capped(left));
        }
    }

    pub fn learn(&mut self, comparison: Comparison, left: Value, right: Value) {
        match comparison {
            Comparison::Less => self.order(left, right, -1),
            Comparison::LessOrEqual => self.order(left, right, 0),
            Comparison::Greater | Comparison::GreaterOrEqual => self.learn(comparison.swapped(), right, left),
            Comparison::Equal => {
                [(left, right), (right, left)].into_iter().for_each(|(low, high)| self.order(low, high, 0))
            }
            Comparison::NotEqual if self.is_at_most(left, right, 0) => self.order(left, right, -1),
            Comparison::NotEqual if self.is_at_most(right, left, 0) => self.order(right, left, -1),
            Comparison::NotEqual => {}
        }
    }

    pub fn proves(&self, comparison: Comparison, left: Value, right: Value) -> bool {
        match comparison {
            Comparison::Less => self.is_at_most(left, right, -1),
            Comparison::LessOrEqual => self.is_at_most(left, right, 0),
            Comparison::Greater | Comparison::GreaterOrEqual => self.proves(comparison.swapped(), right, left),
            Comparison::Equal => self.is_at_most(left, right, 0) && self.is_at_most(right, left, 0),
            Comparison::NotEqual => self.is_at_most(left, right, -1) || self.is_at_most(right, left, -1),
        }
    }

    pub fn is_at_most(&self, left: Value, right: Value, slack: i128) -> bool {
        self.search(left, right, slack, DEPTH)
    }

    fn search(&self, left: Value, right: Value, slack: i128, depth: usize) -> bool {
        let mut ceilings = self.ceilings[left].iter().rev().take(if depth == 0 { 0 } else { BREADTH });
        (left == right && slack >= 0)
            || self.range(left).greatest <= self.range(right).least + slack
            || ceilings.any(|&(ceiling, extra)| self.search(ceiling, right, slack - extra, depth - 1))
    }
}
