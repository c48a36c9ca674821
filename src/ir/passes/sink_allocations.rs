//! Moves the making of an array down to where it is first needed, so that the paths which never reach it, such as the
//! base case of a recursion, do not pay for it. It never moves into a loop.

use rustc_hash::FxHashMap;
use tpd_runtime::native::symbol::Symbol;

use crate::ir::nesting::LoopNest;
use crate::ir::{BlockId, Function, Graph, Instruction, Operation, Value};

fn allocates(instruction: &Instruction) -> bool {
    instruction.operation == Operation::Runtime(Symbol::ArrayNew)
}

pub fn run(function: &mut Function) {
    let arrays = function.instructions().filter(|instruction| allocates(instruction));
    // For each new array, the last block through which the paths to all its uses pass.
    let mut needed: FxHashMap<Value, Option<BlockId>> = arrays.map(|new| (new.results[0], None)).collect();
    if needed.is_empty() {
        return;
    }
    // An array that is only passed along one edge of a branch can then be made on that edge.
    for block in function.blocks.keys() {
        let edges = function.blocks[block].exit.edges().to_vec();
        for (position, edge) in edges.iter().enumerate().filter(|_| edges.len() > 1) {
            if edge.arguments.iter().any(|value| needed.contains_key(value)) {
                function.split_edge(block, position, Vec::new());
            }
        }
    }
    let graph = Graph::of(function);
    for &block in &graph.order {
        for value in function.blocks[block].uses() {
            if let Some(common) = needed.get_mut(&value) {
                *common = Some(common.map_or(block, |other| graph.common_dominator(other, block)));
            }
        }
    }
    let nest = LoopNest::of(&graph);
    for &home in graph.order.iter().rev() {
        let allocations: Vec<_> = function.blocks[home].instructions.extract_if(.., |it| allocates(it)).collect();
        for allocation in allocations {
            let array = allocation.results[0];
            let runs_as_seldom = |&block: &BlockId| {
                nest.around(&graph, block)
                    .next()
                    .is_none_or(|header| nest.around(&graph, home).any(|own| own == header))
            };
            let mut candidates = std::iter::successors(needed[&array], |&block| graph.dominator(block));
            let instructions = &mut function.blocks[candidates.find(runs_as_seldom).unwrap_or(home)].instructions;
            let first_use = instructions.iter().position(|other| other.arguments.contains(&array));
            instructions.insert(first_use.unwrap_or(instructions.len()), allocation);
        }
    }
}
