//! Gives each small innermost loop a second version without the checks that one test can settle for all its passes.
//!
//! The original runs first, and hands over at the end of a pass if its guard holds. It thereby dominates the copy, so
//! whatever it computed or checked that stays the same need not be repeated there: this is how code leaves loops. A
//! program that is going to fail never passes the guard, and fails in the original at the proper place.

mod guard;

use rustc_hash::FxHashMap;

use self::guard::Guard;
use super::copies::{Copies, Substitution};
use crate::ir::loops::{self, Loop};
use crate::ir::{Behaviour, Block, Definitions, Edge, Exit, Function, Instruction, Operation};

const LARGEST_LOOP: usize = 250;

pub fn run(function: &mut Function) -> bool {
    let (graph, loops) = loops::innermost(function);
    let definitions = Definitions::of(function);
    let mut copies = Copies::default();
    for cycle in loops {
        if is_worth_copying(function, &cycle)
            && let Some(guard) = Guard::build(function, &graph, &definitions, &cycle)
        {
            copy(function, &cycle, guard, &mut copies);
        }
    }
    copies.repair(function)
}

/// A few checks more or less do not show beside a call that is made on every pass.
fn is_worth_copying(function: &Function, cycle: &Loop) -> bool {
    let blocks = cycle.blocks.iter().map(|&block| &function.blocks[block]);
    let is_slow = |instruction: &Instruction| {
        instruction.behaviour() == Behaviour::World && !instruction.operation.is_global_access()
    };
    blocks.clone().map(Block::size).sum::<usize>() <= LARGEST_LOOP
        && !function.blocks[cycle.header].instructions.iter().any(is_slow)
}

fn copy(function: &mut Function, cycle: &Loop, guard: Guard, copies: &mut Copies) {
    let blocks: FxHashMap<_, _> = cycle.blocks.iter().map(|&block| (block, function.new_block(&[]))).collect();
    let mut substitution = Substitution::default();
    for &id in &cycle.blocks {
        let mut block = function.blocks[id].clone();
        block.parameters.iter_mut().for_each(|parameter| *parameter = substitution.renew(function, *parameter));
        for instruction in &mut block.instructions {
            let is_settled = guard.settles(instruction);
            *instruction = substitution.instruction(function, instruction);
            if is_settled {
                instruction.site = None;
            }
        }
        block.exit.replace_uses(|value| substitution.get(value));
        for edge in block.exit.edges_mut() {
            edge.target = blocks.get(&edge.target).copied().unwrap_or(edge.target);
        }
        function.blocks[blocks[&id]] = block;
        copies.note(function, id, blocks[&id], &substitution);
    }

    let again = function.blocks[cycle.latch].exit.edges()[0].clone();
    let mut onward = Edge { target: blocks[&cycle.header], ..again.clone() };
    let mut unsharing = Vec::new();
    for &(position, length, site) in &guard.arrays {
        let array = onward.arguments[position];
        onward.arguments[position] = function.new_value(function.kind(array));
        unsharing.push(Instruction::new(Operation::Unshare, &[array, length], &[onward.arguments[position]], site));
    }
    function.blocks[guard.block].exit = Exit::Branch(guard.holds, [onward, again]);
    function.split_edge(guard.block, 0, unsharing);
    function.blocks[cycle.latch].exit = Exit::Jump(Edge::to(guard.block));
}
