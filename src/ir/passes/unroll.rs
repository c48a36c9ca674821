//! Writes out the iterations of a loop that has only a few, such as one over the neighbours of a cell.

use super::repair_ssa::{Copies, Substitution};
use crate::ir::loops::{self, Loop};
use crate::ir::{Function, Operation};

const MOST_ITERATIONS: usize = 8;
/// The size of all the iterations together.
const BUDGET: usize = 300;

/// Puts a copy for each iteration before the loop. Folding their tests leaves the loop itself unreachable.
pub fn run(function: &mut Function) -> bool {
    let mut copies = Copies::default();
    for cycle in loops::innermost(function).1 {
        let size: usize = cycle.blocks.iter().map(|&block| function.blocks[block].size()).sum();
        let iterations = iterations(function, &cycle)
            .filter(|&iterations| iterations <= MOST_ITERATIONS && iterations * size <= BUDGET);
        let mut before = cycle.preheader;
        for _ in 0..iterations.unwrap_or(0) {
            let copy = copies.of_loop(function, &cycle, Substitution::default(), |_| false);
            function.blocks[before].exit.edges_mut()[0].target = copy[&cycle.header];
            before = copy[&cycle.latch];
            function.blocks[before].exit.edges_mut()[0].target = cycle.header;
        }
    }
    copies.repair(function)
}

/// A counted loop begins by stating the bounds of its counter.
fn iterations(function: &Function, cycle: &Loop) -> Option<usize> {
    let header = &function.blocks[cycle.header];
    let bounds = header.instructions.first().filter(|first| first.operation == Operation::Assume)?;
    let [counter, from, to] = bounds.arguments[..] else { return None };
    let steps = function.as_word(to)?.checked_sub(function.as_word(from)?)?;
    usize::try_from(steps).ok()?.checked_add(1).filter(|_| header.parameters.contains(&counter))
}
