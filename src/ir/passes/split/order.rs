//! An order of the blocks in which every loop is one stretch, and only the edges that close loops go backward.

use cranelift_entity::SecondaryMap;

use crate::ir::nesting::LoopNest;
use crate::ir::{BlockId, Function, Graph};

pub fn with_loops_together(function: &Function, graph: &Graph) -> Vec<BlockId> {
    let depths = LoopNest::of(graph).depths(graph);
    let mut awaited = SecondaryMap::<BlockId, usize>::new();
    for &block in &graph.order {
        awaited[block] = graph.incoming[block].iter().filter(|edge| graph.precedes(edge.from, block)).count();
    }
    // For each depth, the blocks whose predecessors have all been placed. The deepest go first.
    let mut ready = vec![vec![Function::ENTRY]];
    let mut order = Vec::new();
    while let Some(deepest) = ready.last_mut() {
        let Some(block) = deepest.pop() else {
            ready.pop();
            continue;
        };
        order.push(block);
        let targets = function.blocks[block].exit.edges().iter().rev().map(|edge| edge.target);
        for target in targets.filter(|&target| graph.precedes(block, target)) {
            awaited[target] -= 1;
            if awaited[target] == 0 {
                ready.resize(ready.len().max(depths[target] + 1), Vec::new());
                ready[depths[target]].push(target);
            }
        }
    }
    order
}
