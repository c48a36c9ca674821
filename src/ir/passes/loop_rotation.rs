//! Moves the test of a small loop from its top to its bottom, so that an iteration takes one jump instead of two.

use super::repair_ssa::Copies;
use crate::ir::{Exit, Function, loops};

/// The largest test that is copied to the loop's entrance.
const BUDGET: usize = 16;

pub fn run(function: &mut Function) -> bool {
    let mut copies = Copies::default();
    let (graph, loops) = loops::innermost(function);
    for cycle in loops {
        let header = &function.blocks[cycle.header];
        let leaves = |exit: &Exit| exit.edges().iter().any(|edge| !cycle.contains(edge.target));
        let ends_in_test = graph.incoming[cycle.latch].iter().all(|edge| leaves(&function.blocks[edge.from].exit));
        if ends_in_test || !leaves(&header.exit) || header.size() > BUDGET {
            continue;
        }
        copies.in_place_of_jump(function, cycle.preheader);
    }
    copies.repair(function)
}
