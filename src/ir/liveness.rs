//! Where the values that hold reference counts are used, and where they are still needed.

use cranelift_entity::SecondaryMap;

use super::{BlockId, Function, Graph, Value};

/// An instruction, or the exit if `index` is the number of instructions in the block.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point {
    pub block: BlockId,
    pub index: usize,
}

pub struct Liveness {
    /// In ascending order, like the values of each block below.
    pub uses: SecondaryMap<Value, Vec<Point>>,
    /// The values that are defined before a block and needed in it or after it.
    pub at_start: SecondaryMap<BlockId, Vec<Value>>,
}

impl Liveness {
    pub fn of(function: &Function, graph: &Graph) -> Self {
        let mut uses = SecondaryMap::<Value, Vec<Point>>::new();
        let mut homes = SecondaryMap::new();
        for &id in &graph.order {
            let block = &function.blocks[id];
            let mut note = |value, index| {
                if function.is_counted(value) && function.constant(value).is_none() {
                    uses[value].push(Point { block: id, index });
                }
            };
            for (index, instruction) in block.instructions.iter().enumerate() {
                instruction.arguments.iter().for_each(|&value| note(value, index));
            }
            block.exit.uses().for_each(|value| note(value, block.instructions.len()));
            block.definitions().for_each(|value| homes[value] = Some(id));
        }

        let mut at_start = SecondaryMap::<BlockId, Vec<Value>>::new();
        for (value, points) in uses.iter_mut() {
            points.sort_unstable();
            let mut pending: Vec<_> = points.iter().map(|point| point.block).collect();
            while let Some(block) = pending.pop() {
                if homes[value] != Some(block) && at_start[block].last() != Some(&value) {
                    at_start[block].push(value);
                    pending.extend(graph.incoming[block].iter().map(|edge| edge.from));
                }
            }
        }
        Self { uses, at_start }
    }

    pub fn is_live_in(&self, value: Value, block: BlockId) -> bool {
        self.at_start[block].binary_search(&value).is_ok()
    }

    pub fn is_used_at(&self, value: Value, point: Point) -> bool {
        self.uses[value].binary_search(&point).is_ok()
    }

    /// Whether a value that is available at `point` is needed later.
    pub fn is_live_after(&self, function: &Function, value: Value, point: Point) -> bool {
        let uses = &self.uses[value];
        let next = uses.get(uses.partition_point(|&other| other <= point));
        next.is_some_and(|next| next.block == point.block)
            || function.blocks[point.block].exit.edges().iter().any(|edge| self.is_live_in(value, edge.target))
    }
}
