//! Splits a loop that begins by comparing its counter with a fixed word, as in `eğer k { < ağırlık ise: … }`. The
//! answer changes at most once, and the iterations from then on run in a copy that does not ask.

use rustc_hash::FxHashSet;
use tpd_base::operator::Arithmetic::{Add, Subtract};
use tpd_base::operator::Comparison;

use super::repair_ssa::{Copies, Substitution};
use crate::ir::loops::{self, Loop};
use crate::ir::{Edge, Exit, Function, Instruction, Operation, Value};

const LARGEST_LOOP: usize = 48;

pub fn run(function: &mut Function) -> bool {
    let loops = loops::innermost(function).1;
    let mut copies = Copies::default();
    for cycle in loops {
        if is_worth_copying(function, &cycle)
            && let Some(side) = final_side(function, &cycle)
        {
            let header = copies.of_loop(function, &cycle, Substitution::default(), |_| false)[&cycle.header];
            function.blocks[header].exit = Exit::Jump(function.blocks[header].exit.edges()[side].clone());
            // The copy starts the iteration again.
            let arguments = function.blocks[cycle.header].parameters.clone();
            function.blocks[cycle.header].exit.edges_mut()[side] = Edge { target: header, arguments };
        }
    }
    copies.repair(function)
}

/// One test less shows only in a short loop, and only in the version of it that checks no index.
fn is_worth_copying(function: &Function, cycle: &Loop) -> bool {
    let blocks = cycle.blocks.iter().map(|&id| &function.blocks[id]);
    let is_slow = |instruction: &Instruction| match instruction.operation {
        Operation::Offset(_) => instruction.site.is_some(),
        operation => matches!(operation, Operation::Call(_) | Operation::CallValue | Operation::Runtime(_)),
    };
    blocks.clone().map(|block| block.size()).sum::<usize>() <= LARGEST_LOOP
        && !blocks.flat_map(|block| &block.instructions).any(is_slow)
}

/// The edge of the header that, once taken, is taken by every later iteration.
fn final_side(function: &Function, cycle: &Loop) -> Option<usize> {
    let header = &function.blocks[cycle.header];
    let Exit::Branch(flag, edges) = &header.exit else { return None };
    if !edges.iter().all(|edge| cycle.contains(edge.target) && edge.target != cycle.latch)
        || !header.instructions.iter().all(|instruction| instruction.behaviour().is_repeatable())
    {
        return None;
    }
    let blocks = cycle.blocks.iter().map(|&id| &function.blocks[id]);
    let varying: FxHashSet<_> = blocks.clone().flat_map(|block| block.definitions()).collect();
    let definition = |value: Value| {
        let mut instructions = blocks.clone().flat_map(|block| &block.instructions);
        let found = instructions.find(|instruction| instruction.results.first() == Some(&value))?;
        Some((found.operation, &found.arguments[..]))
    };
    // The source's sums never wrap, so adding a fixed word keeps the direction.
    let rises = |word: Value| {
        let counter = match definition(word) {
            Some((Operation::Integer(Add | Subtract), &[left, right])) if !varying.contains(&right) => left,
            _ => word,
        };
        let place = header.parameters.iter().position(|&parameter| parameter == counter)?;
        let next = function.blocks[cycle.latch].exit.edges()[0].arguments[place];
        let (Operation::Integer(operator @ (Add | Subtract)), &[from, step]) = definition(next)? else { return None };
        function.as_word(step).filter(|_| from == counter).map(|step| (step > 0) == (operator == Add))
    };
    let (Operation::Compare(comparison), &[left, right]) = definition(*flag)? else { return None };
    let (moving, comparison) = match [left, right].map(|word| varying.contains(&word)) {
        [true, false] if !comparison.is_equality() => (left, comparison),
        [false, true] if !comparison.is_equality() => (right, comparison.swapped()),
        _ => return None,
    };
    Some(usize::from(rises(moving)? != matches!(comparison, Comparison::Greater | Comparison::GreaterOrEqual)))
}
