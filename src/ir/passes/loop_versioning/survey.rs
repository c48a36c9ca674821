//! Bounds, which hold for all iterations, on the words that a loop computes.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic::{self, Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::operator::Comparison;

use crate::ir::builder::Builder;
use crate::ir::loops::Loop;
use crate::ir::{Behaviour, BlockId, Definitions, Exit, Instruction, Kind, Operation, Value};

const DEEPEST_RECOMPUTED: usize = 6;

/// The least and the greatest that a word can be in any iteration, if `precondition` holds. All three are known to the guard.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub ends: [Option<Value>; 2],
    pub precondition: Value,
}

impl Bounds {
    /// Without the other end.
    pub fn only(mut self, end: usize) -> Self {
        self.ends[1 - end] = None;
        self
    }
}

pub struct Survey<'a> {
    pub code: Builder<'a>,
    definitions: &'a Definitions,
    pub cycle: &'a Loop,
    /// The values that may differ between iterations, or that an iteration may not compute.
    varying: FxHashSet<Value>,
    bounds: FxHashMap<Value, Bounds>,
}

impl<'a> Survey<'a> {
    /// What the guard has to compute goes through `code`.
    pub fn new(code: Builder<'a>, definitions: &'a Definitions, cycle: &'a Loop) -> Self {
        let varying = cycle.blocks.iter().flat_map(|&block| code.function.blocks[block].definitions()).collect();
        Self { code, definitions, cycle, varying, bounds: FxHashMap::default() }
    }

    pub fn varies(&self, value: Value) -> bool {
        self.varying.contains(&value)
    }

    /// What the iteration after the guard receives as the header's parameter at `position`.
    pub fn next(&self, position: usize) -> Value {
        self.code.function.blocks[self.cycle.latch].exit.edges()[0].arguments[position]
    }

    pub fn position_in_header(&self, value: Value) -> Option<usize> {
        self.code.function.blocks[self.cycle.header].parameters.iter().position(|&parameter| parameter == value)
    }

    /// Gives whether one of them is work that Cranelift would leave in the loop.
    pub fn find_invariants(&mut self, block: BlockId) -> bool {
        let mut is_found = false;
        for instruction in &self.code.function.blocks[block].instructions {
            let is_repeatable =
                instruction.behaviour().is_repeatable() && !matches!(instruction.operation, Operation::Runtime(_));
            if is_repeatable && !instruction.arguments.iter().any(|value| self.varying.contains(value)) {
                instruction.results.iter().for_each(|result| _ = self.varying.remove(result));
                let is_load =
                    matches!(instruction.operation, Operation::Load(_) | Operation::TextLength | Operation::TextBytes);
                is_found |= is_load
                    || (instruction.behaviour() > Behaviour::Pure && instruction.operation != Operation::Assume);
            }
        }
        is_found
    }

    /// A word that is the same in every iteration, as the guard can see it. It wraps where the loop's own would fail.
    pub fn recompute(&mut self, word: Value) -> Option<Value> {
        self.recompute_within(word, DEEPEST_RECOMPUTED)
    }

    fn recompute_within(&mut self, word: Value, depth: usize) -> Option<Value> {
        if !self.varying.contains(&word) {
            return Some(word);
        }
        let (operator, left, right) = match self.definitions.get(word)? {
            (Operation::Integer(operator @ (Add | Subtract | Multiply)), &[left, right]) => (operator, left, right),
            (Operation::Offset(_), &[index, _]) => (Subtract, index, self.code.word(1)),
            _ => return None,
        };
        let depth = depth.checked_sub(1)?;
        let (left, right) = (self.recompute_within(left, depth)?, self.recompute_within(right, depth)?);
        Some(self.code.wrapping(operator, left, right))
    }

    pub fn bounds(&mut self, word: Value) -> Bounds {
        let ends = [Some(word).filter(|word| !self.varying.contains(word)); 2];
        self.bounds.get(&word).copied().unwrap_or_else(|| Bounds { ends, precondition: self.code.function.flag(true) })
    }

    /// A variable that only moves one way never passes its first value. A step without a site does not wrap either: it
    /// has been proved to fit, or it is that of a counted loop, which ends first.
    pub fn bound_counters(&mut self) {
        let blocks = &self.code.function.blocks;
        let [firsts, nexts] =
            [self.cycle.preheader, self.cycle.latch].map(|block| blocks[block].exit.edges()[0].arguments.clone());
        for ((variable, first), next) in blocks[self.cycle.header].parameters.clone().into_iter().zip(firsts).zip(nexts)
        {
            if let Some(step) = self.definitions.instruction(next)
                && let (Operation::Integer(operator @ (Add | Subtract)), &[from, stride]) =
                    (step.operation, &step.arguments[..])
                && from == variable
                && !self.varying.contains(&stride)
            {
                let is_negative = self.code.function.as_word(stride).is_some_and(i64::is_negative);
                let sign = if is_negative { Comparison::Less } else { Comparison::GreaterOrEqual };
                let mut ends = [None; 2];
                ends[usize::from((operator == Add) == is_negative)] = Some(first);
                self.bounds.insert(variable, Bounds { ends, precondition: self.code.compare_to(sign, stride, 0) });
            }
        }
    }

    /// Notes that for the rest of every iteration `word` is at least `limit` (if `end` is 0) or at most (if it is 1).
    fn limit(&mut self, word: Value, end: usize, limit: Bounds) {
        let mut bounds = self.bounds(word);
        if bounds.ends[end].is_none() && limit.ends[end].is_some() {
            bounds.ends[end] = limit.ends[end];
            bounds.precondition = self.code.and(bounds.precondition, limit.precondition);
            self.bounds.insert(word, bounds);
        }
    }

    /// Learns from a test that ends the loop. Gives whether the exit chooses a path within the loop by a counter.
    pub fn exit(&mut self, exit: &Exit, is_always: bool) -> bool {
        let Exit::Branch(flag, edges) = exit else { return false };
        let Some((Operation::Compare(comparison), &[left, right])) = self.definitions.get(*flag) else { return false };
        let comparison = match edges.each_ref().map(|edge| self.cycle.contains(edge.target)) {
            [true, true] => return [left, right].into_iter().all(|word| self.bounds(word).ends != [None; 2]),
            _ if !is_always => return false,
            [true, false] => comparison,
            _ => comparison.negated(),
        };
        let (low, high, gap) = match comparison {
            Comparison::Less => (left, right, 1),
            Comparison::LessOrEqual => (left, right, 0),
            Comparison::Greater => (right, left, 1),
            Comparison::GreaterOrEqual => (right, left, 0),
            Comparison::Equal | Comparison::NotEqual => return false,
        };
        let gap = self.code.word(gap);
        let gap = self.bounds(gap);
        for (word, end, other, operator) in [(low, 1, high, Subtract), (high, 0, low, Add)] {
            let other = self.bounds(other).only(end);
            let limit = self.combine(operator, other, gap);
            self.limit(word, end, limit);
        }
        false
    }

    /// Gives the condition under which the instruction's check cannot fail, if the guard can test that.
    pub fn instruction(&mut self, instruction: &Instruction, is_always: bool, is_positive: bool) -> Option<Value> {
        let varies = instruction.results.iter().all(|result| self.varying.contains(result));
        match (instruction.operation, &instruction.arguments[..]) {
            (Operation::Assume, &[word, least, greatest]) if is_always => {
                for (end, limit) in [least, greatest].into_iter().enumerate() {
                    // What a type promises is too wide to be of use.
                    if self.code.function.as_word(greatest) != Some(i64::MAX) {
                        let limit = self.bounds(limit);
                        self.limit(word, end, limit);
                    }
                }
                None
            }
            (Operation::Integer(operator) | Operation::Unsigned(operator), &[left, right]) if varies => {
                let (left, right) = (self.bounds(left), self.bounds(right));
                let whole = |bounds: Bounds| !bounds.ends.contains(&None);
                let bounds = (operator == Modulo || whole(left))
                    .then_some(())
                    .filter(|()| whole(right))
                    .map(|()| self.combine(operator, left, right))?;
                self.bounds.insert(instruction.results[0], bounds);
                instruction.site.map(|_| bounds.precondition)
            }
            (Operation::Offset(_), &[index, length]) if varies => {
                let (index, length) = (self.bounds(index), self.bounds(length));
                self.bound_offset(instruction.results[0], index, length);
                instruction.site?;
                let least = if is_positive { self.code.word(1) } else { index.ends[0]? };
                let (greatest, shortest) = (index.ends[1]?, length.ends[0]?);
                let is_above = self.code.compare_to(Comparison::Greater, least, 0);
                let is_below = self.code.compare(Comparison::LessOrEqual, greatest, shortest);
                Some(
                    [length.precondition, is_above, is_below]
                        .into_iter()
                        .fold(index.precondition, |all, flag| self.code.and(all, flag)),
                )
            }
            _ => None,
        }
    }

    /// An offset that has passed its check is below both its index and its length.
    fn bound_offset(&mut self, offset: Value, index: Bounds, length: Bounds) {
        let code = &mut self.code;
        let (greatest, precondition) = match (index.ends[1], length.ends[1]) {
            (Some(first), Some(second)) => {
                let is_less = code.compare(Comparison::Less, first, second);
                (code.select(is_less, first, second), code.and(index.precondition, length.precondition))
            }
            (Some(greatest), None) => (greatest, index.precondition),
            (None, Some(greatest)) => (greatest, length.precondition),
            (None, None) => return,
        };
        let (zero, one) = (code.word(0), code.word(1));
        self.bounds
            .insert(offset, Bounds { ends: [Some(zero), Some(code.wrapping(Subtract, greatest, one))], precondition });
    }

    pub fn combine(&mut self, operator: Arithmetic, left: Bounds, mut right: Bounds) -> Bounds {
        let code = &mut self.code;
        let mut precondition = code.and(left.precondition, right.precondition);
        let mut require = |code: &mut Builder, flag| precondition = code.and(precondition, flag);
        if operator == Modulo {
            let (zero, one) = (code.word(0), code.word(1));
            let ends = [Some(zero), right.ends[1].map(|divisor| code.wrapping(Subtract, divisor, one))];
            return Bounds { ends, precondition: right.precondition };
        }
        let is_scaled =
            right.ends[0] == right.ends[1] && right.ends[0].and_then(|factor| code.function.as_word(factor)) > Some(0);
        match operator {
            Subtract => right.ends.reverse(),
            Divide if !is_scaled => return Bounds { ends: [None; 2], precondition },
            Multiply if !is_scaled => {
                for least in [left.ends[0], right.ends[0]].into_iter().flatten() {
                    let is_natural = code.compare_to(Comparison::GreaterOrEqual, least, 0);
                    require(code, is_natural);
                }
            }
            _ => {}
        }
        let ends = [0, 1].map(|end| {
            let (left, right) = left.ends[end].zip(right.ends[end])?;
            if operator != Divide {
                let overflows = code.value(Operation::Overflows(operator), &[left, right], Kind::Flag);
                let fits = code.not(overflows);
                require(code, fits);
            }
            Some(code.wrapping(operator, left, right))
        });
        Bounds { ends, precondition }
    }
}
