//! Restores SSA form after a pass has copied code within a function.

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::promote_variables;
use crate::ir::loops::Loop;
use crate::ir::{Block, BlockId, Edge, Function, Instruction, Operation, Value, Variable};

/// Each copied value becomes a variable, which the original and all its copies set.
#[derive(Default)]
pub struct Copies(SecondaryMap<Value, Option<Variable>>);

/// What the values of the original code are called in one copy.
#[derive(Default)]
pub struct Substitution(FxHashMap<Value, Value>);

impl Substitution {
    pub fn insert(&mut self, original: Value, copy: Value) {
        self.0.insert(original, copy);
    }

    pub fn get(&self, value: Value) -> Value {
        self.0.get(&value).copied().unwrap_or(value)
    }

    /// A new value that stands for `original` from now on.
    pub fn renew(&mut self, function: &mut Function, original: Value) -> Value {
        let copy = function.new_value(function.kind(original));
        self.insert(original, copy);
        copy
    }

    pub fn instruction(&mut self, function: &mut Function, original: &Instruction) -> Instruction {
        let arguments = original.arguments.iter().map(|&value| self.get(value)).collect();
        let results = original.results.iter().map(|&value| self.renew(function, value)).collect();
        Instruction { arguments, results, ..*original }
    }
}

impl Copies {
    /// Notes that `block` does the work of `original`, under `substitution`.
    pub fn note(&mut self, function: &mut Function, original: BlockId, block: BlockId, substitution: &Substitution) {
        for value in function.blocks[original].definitions().collect::<Vec<_>>() {
            let kind = function.kind(value);
            let variable = *self.0[value].get_or_insert_with(|| function.variables.push(kind));
            function.blocks[block].instructions.push(set(variable, substitution.get(value)));
        }
    }

    /// Replaces the jump that ends `block` with a copy of its target.
    pub fn in_place_of_jump(&mut self, function: &mut Function, block: BlockId) {
        let Edge { target, arguments } = function.blocks[block].exit.edges()[0].clone();
        let Block { parameters, instructions, mut exit, .. } = function.blocks[target].clone();
        let mut substitution = Substitution(parameters.into_iter().zip(arguments).collect());
        for original in &instructions {
            let copy = substitution.instruction(function, original);
            function.blocks[block].instructions.push(copy);
        }
        exit.replace_uses(|value| substitution.get(value));
        function.blocks[block].exit = exit;
        self.note(function, target, block, &substitution);
    }

    /// Copies a loop, without the sites of the instructions whose results are settled. Gives the copy of each block.
    /// An instruction whose result `substitution` already knows is left out.
    pub fn of_loop(
        &mut self,
        function: &mut Function,
        cycle: &Loop,
        mut substitution: Substitution,
        is_settled: impl Fn(Value) -> bool,
    ) -> FxHashMap<BlockId, BlockId> {
        let blocks: FxHashMap<_, _> = cycle.blocks.iter().map(|&block| (block, function.new_block(&[]))).collect();
        for &id in &cycle.blocks {
            let mut block = function.blocks[id].clone();
            block
                .instructions
                .retain(|old| old.results.first().is_none_or(|result| !substitution.0.contains_key(result)));
            block.parameters.iter_mut().for_each(|parameter| *parameter = substitution.renew(function, *parameter));
            for instruction in &mut block.instructions {
                if instruction.results.iter().copied().any(&is_settled) {
                    instruction.site = None;
                }
                *instruction = substitution.instruction(function, instruction);
            }
            block.exit.replace_uses(|value| substitution.get(value));
            for edge in block.exit.edges_mut() {
                edge.target = blocks.get(&edge.target).copied().unwrap_or(edge.target);
            }
            function.blocks[blocks[&id]] = block;
            self.note(function, id, blocks[&id], &substitution);
        }
        blocks
    }

    /// Makes each use of a copied value see the original or the copy, whichever ran last. Gives whether
    /// there was any.
    pub fn repair(self, function: &mut Function) -> bool {
        if function.variables.is_empty() {
            return false;
        }
        for id in function.blocks.keys() {
            let mut block = std::mem::take(&mut function.blocks[id]);
            let own: Vec<_> = block.definitions().filter_map(|value| Some((value, self.0[value]?))).collect();
            let is_own: FxHashSet<_> = own.iter().map(|&(value, _)| value).collect();
            let mut instructions = Vec::new();
            block.replace_uses(|value| match self.0[value] {
                Some(variable) if !is_own.contains(&value) => {
                    let latest = function.new_value(function.kind(value));
                    instructions.push(Instruction::new(Operation::Get(variable), &[], &[latest], None));
                    latest
                }
                _ => value,
            });
            instructions.append(&mut block.instructions);
            instructions.extend(own.into_iter().map(|(value, variable)| set(variable, value)));
            block.instructions = instructions;
            function.blocks[id] = block;
        }
        promote_variables::run(function);
        true
    }
}

fn set(variable: Variable, value: Value) -> Instruction {
    Instruction::new(Operation::Set(variable), &[value], &[], None)
}
