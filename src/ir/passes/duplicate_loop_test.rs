//! Copies the short test at the bottom of a loop into each path that leads to it, which saves those paths a jump.

use super::repair_ssa::Copies;
use crate::ir::{Exit, Function, loops};

/// The largest test that is copied, and the most paths that get one.
const BUDGET: usize = 4;

pub fn run(function: &mut Function) -> bool {
    let mut copies = Copies::default();
    let (graph, loops) = loops::innermost(function);
    for cycle in loops {
        let [closing] = &graph.incoming[cycle.latch][..] else { continue };
        let (tail, paths) = (closing.from, &graph.incoming[closing.from]);
        let block = &function.blocks[tail];
        if tail == cycle.header || block.size() > BUDGET || paths.len() > BUDGET || block.exit.edges().len() != 2 {
            continue;
        }
        let jumping = paths
            .iter()
            .map(|path| path.from)
            .filter(|&from| !function.blocks[from].is_cold && matches!(function.blocks[from].exit, Exit::Jump(_)));
        for from in jumping.skip(1).collect::<Vec<_>>() {
            copies.in_place_of_jump(function, from);
        }
    }
    copies.repair(function)
}
