//! Adds reference counting. The last use of an owned value moves it, or releases it straight away.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::SecondaryMap;

use super::borrow::Borrows;
use super::ownership::{self, Ownership};
use crate::ir::liveness::Liveness;
use crate::ir::{BlockId, Exit, Function, Graph, Instruction, Operation, Value};

struct Counter<'a> {
    borrows: &'a Borrows,
    liveness: Liveness,
    ownership: SecondaryMap<Value, Ownership>,
}

/// The owned values that are needed later.
type Live = BTreeSet<Value>;

/// How many references to each value are to be gained, or lost if the number is negative.
#[derive(Default)]
struct Changes(BTreeMap<Value, isize>);

impl Changes {
    fn add(&mut self, value: Value, change: isize) {
        *self.0.entry(value).or_default() += change;
    }

    /// Retains come first, since a released value may be what keeps a retained one alive.
    fn instructions(&self) -> Vec<Instruction> {
        let repeat = |operation, sign: isize| {
            let times = move |change: isize| (change * sign).max(0) as usize;
            self.0.iter().flat_map(move |(&value, &change)| {
                vec![Instruction::new(operation, &[value], &[], None); times(change)]
            })
        };
        repeat(Operation::Retain, 1).chain(repeat(Operation::Release, -1)).collect()
    }
}

pub fn run(function: &mut Function, borrows: &Borrows) {
    let graph = Graph::of(function);
    let liveness = Liveness::of(function, &graph);
    let ownership = ownership::decide(function, &graph, &liveness, borrows);
    let counter = Counter { borrows, liveness, ownership };
    for &block in &graph.order {
        counter.block(function, block);
    }
}

impl Counter<'_> {
    fn is_owned(&self, value: Value) -> bool {
        self.ownership[value] == Ownership::Owned
    }

    fn has_count(&self, value: Value) -> bool {
        self.ownership[value] != Ownership::Uncounted
    }

    /// Works backward from the exit.
    fn block(&self, function: &mut Function, id: BlockId) {
        let (mut live, mut reversed) = self.exit(function, id);
        reversed.reverse();
        for mut instruction in std::mem::take(&mut function.blocks[id].instructions).into_iter().rev() {
            let (before, after) = self.instruction(function, &mut instruction, &mut live);
            reversed.extend(after.instructions().into_iter().rev());
            reversed.push(instruction);
            reversed.extend(before.instructions().into_iter().rev());
        }
        let block = &mut function.blocks[id];
        let unused =
            block.parameters.iter().filter(|&&parameter| self.is_owned(parameter) && !live.contains(&parameter));
        reversed.extend(unused.map(|&parameter| Instruction::new(Operation::Release, &[parameter], &[], None)));
        reversed.reverse();
        block.instructions = reversed;
    }

    /// Gives what is live before the exit, and the instructions that end the block.
    fn exit(&self, function: &mut Function, id: BlockId) -> (Live, Vec<Instruction>) {
        let exit = function.blocks[id].exit.clone();
        let needed = exit.edges().iter().flat_map(|edge| &self.liveness.at_start[edge.target]).copied();
        let live: Live = needed.chain(exit.uses()).filter(|&value| self.is_owned(value)).collect();
        let settle = |handed_on: Vec<Value>, target: Option<BlockId>| {
            let mut changes = Changes::default();
            let ends = |value: &&Value| !target.is_some_and(|target| self.liveness.is_live_in(**value, target));
            live.iter().filter(ends).for_each(|&value| changes.add(value, -1));
            handed_on.into_iter().filter(|&value| self.has_count(value)).for_each(|value| changes.add(value, 1));
            changes.instructions()
        };
        let mut ending = if let Exit::Return(values) = &exit { settle(values.clone(), None) } else { Vec::new() };
        for (position, edge) in exit.edges().iter().enumerate() {
            let passed = function.blocks[edge.target].parameters.iter().zip(&edge.arguments);
            let handed_on = passed.filter(|(parameter, _)| self.is_owned(**parameter)).map(|(_, &value)| value);
            let instructions = settle(handed_on.collect(), Some(edge.target));
            if matches!(exit, Exit::Jump(_)) {
                ending = instructions;
            } else if !instructions.is_empty() {
                function.split_edge(id, position, instructions);
            }
        }
        (live, ending)
    }

    /// Gives the changes before and after the instruction, and makes `live` what is live before it.
    fn instruction(&self, function: &Function, instruction: &mut Instruction, live: &mut Live) -> (Changes, Changes) {
        let (mut before, mut after) = (Changes::default(), Changes::default());
        let operation = instruction.operation;
        for &result in instruction.results.iter().filter(|&&result| self.is_owned(result)) {
            let is_only_seen = operation.is_projection() || matches!(operation, Operation::LoadGlobal(_));
            after.add(result, isize::from(is_only_seen) - isize::from(!live.remove(&result)));
        }

        if let (Some(&operand), Some(&result)) = (instruction.arguments.first(), instruction.results.first())
            && self.is_owned(operand)
            && !live.contains(&operand)
        {
            let moves = self.is_owned(result) && (operation.is_alias() || operation == Operation::Rest);
            if moves {
                after.add(result, -1);
            }
            if moves && operation == Operation::Rest {
                instruction.operation = Operation::Pop;
            }
            // A dynamic value that turns out to be a scalar has nothing to release.
            if moves || (operation.is_alias() && !function.is_counted(result)) {
                live.insert(operand);
                return (before, after);
            }
        }

        let uses = self.borrows.uses(instruction).filter(|&(value, _)| self.has_count(value));
        for (value, _) in uses.clone().filter(|&(_, consumes)| !consumes) {
            if self.is_owned(value) && live.insert(value) {
                after.add(value, -1);
            }
        }
        for (value, _) in uses.filter(|&(_, consumes)| consumes) {
            if !(self.is_owned(value) && live.insert(value)) {
                before.add(value, 1);
            }
        }
        (before, after)
    }
}
