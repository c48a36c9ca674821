//! Removes the test for sharing before a store, where the array cannot have been shared since it was made or tested.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use tpd_runtime::native::symbol::Symbol;

use crate::ir::liveness::{Liveness, Point};
use crate::ir::{BlockId, Function, Graph, Kind, Operation, Renaming, Value};

struct Sharing<'a> {
    function: &'a Function,
    liveness: Liveness,
    /// The blocks at whose start an array may have gained a second reference since its definition.
    shared_on_entry: FxHashSet<(Value, BlockId)>,
    /// Whether an array has one reference where it is defined.
    starts_unique: SecondaryMap<Value, bool>,
}

pub fn run(function: &mut Function) {
    let tests = |operation| matches!(operation, Operation::Unshare | Operation::IsUnshared);
    if !function.instructions().any(|instruction| tests(instruction.operation)) {
        return;
    }
    let (graph, yes) = (Graph::of(function), function.flag(true));
    let sharing = Sharing::of(function, &graph);
    let mut renaming = Renaming::default();
    for &block in &graph.order {
        let instructions = function.blocks[block].instructions.iter().enumerate();
        for (index, test) in instructions.filter(|(_, instruction)| tests(instruction.operation)) {
            let (array, point) = (test.arguments[0], Point { block, index });
            match test.operation {
                Operation::IsUnshared if sharing.is_unique_before(array, point) => {
                    renaming.insert(test.results[0], yes)
                }
                Operation::Unshare if sharing.moves_unique(array, point) => renaming.insert(test.results[0], array),
                _ => {}
            }
        }
    }
    renaming.apply(function);
}

impl<'a> Sharing<'a> {
    fn of(function: &'a Function, graph: &Graph) -> Self {
        let (shared_on_entry, starts_unique) = Default::default();
        let mut sharing = Self { function, liveness: Liveness::of(function, graph), shared_on_entry, starts_unique };
        for instruction in function.instructions() {
            use Operation::*;
            if matches!(instruction.operation, Runtime(Symbol::ArrayNew) | Unshare | Store(_) | Take(_) | SetRow) {
                sharing.starts_unique[instruction.results[0]] = true;
            }
        }
        sharing.spread_sharing();
        sharing.settle_parameters(graph);
        sharing
    }

    /// Whether this use may leave a reference somewhere else.
    fn shares(&self, array: Value, Point { block, index }: Point) -> bool {
        let only_looks =
            |operation| matches!(operation, Operation::Load(_) | Operation::IsUnshared | Operation::AreSet(_));
        let instruction = self.function.blocks[block].instructions.get(index);
        instruction
            .is_some_and(|instruction| !only_looks(instruction.operation) && instruction.arguments.contains(&array))
    }

    fn spread_sharing(&mut self) {
        let edges = |block: BlockId| self.function.blocks[block].exit.edges();
        for (array, uses) in self
            .liveness
            .uses
            .iter()
            .filter(|&(value, uses)| !uses.is_empty() && self.function.kind(value) == Kind::Array)
        {
            let mut pending = Vec::new();
            for &point in uses {
                let is_exit = point.index == self.function.blocks[point.block].instructions.len();
                let shares = self.shares(array, point);
                let leaving =
                    edges(point.block).iter().filter(|edge| shares || (is_exit && edge.arguments.contains(&array)));
                pending.extend(leaving.map(|edge| edge.target));
            }
            while let Some(block) = pending.pop() {
                if self.liveness.is_live_in(array, block) && self.shared_on_entry.insert((array, block)) {
                    pending.extend(edges(block).iter().map(|edge| edge.target));
                }
            }
        }
    }

    /// Assumes that every block parameter is unique, and withdraws that for each one that an edge disproves, until
    /// nothing changes.
    fn settle_parameters(&mut self, graph: &Graph) {
        let function = self.function;
        let arrays = |&block: &BlockId| {
            let parameters = function.blocks[block].parameters.iter().enumerate();
            parameters
                .filter(|&(_, &value)| function.kind(value) == Kind::Array)
                .map(move |(position, &value)| (block, position, value))
        };
        let mut candidates: Vec<_> = graph.order[1..].iter().flat_map(arrays).collect();
        candidates.iter().for_each(|&(.., parameter)| self.starts_unique[parameter] = true);
        let mut count = usize::MAX;
        while std::mem::replace(&mut count, candidates.len()) != count {
            candidates.retain(|&(block, position, parameter)| {
                self.starts_unique[parameter] = graph.incoming[block].iter().all(|incoming| {
                    let passed = &incoming.edge(function).arguments;
                    let array = passed[position];
                    let exit = Point { block: incoming.from, index: function.blocks[incoming.from].instructions.len() };
                    self.is_unique_before(array, exit)
                        && !self.liveness.is_live_in(array, block)
                        && passed.iter().filter(|&&other| other == array).count() == 1
                });
                self.starts_unique[parameter]
            });
        }
    }

    fn is_unique_before(&self, array: Value, point: Point) -> bool {
        let uses = &self.liveness.uses[array];
        let mut earlier = uses[..uses.partition_point(|&other| other < point)]
            .iter()
            .rev()
            .take_while(|other| other.block == point.block);
        self.starts_unique[array]
            && !self.shared_on_entry.contains(&(array, point.block))
            && !earlier.any(|&other| self.shares(array, other))
    }

    fn moves_unique(&self, array: Value, point: Point) -> bool {
        self.is_unique_before(array, point) && !self.liveness.is_live_after(self.function, array, point)
    }
}
