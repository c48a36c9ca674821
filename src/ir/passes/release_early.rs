//! Makes a container let go of a part as early as it can, so that the part is unshared when it is changed.
//!
//! | in | what moves up |
//! | --- | --- |
//! | `k <- a[i]. d@k[1] <- 0. a[i] <- k.` | the `Take` that empties the element before it is overwritten |
//! | `m[i] <- f(m[i]).` | a `Lend`, which hands the matrix's reference to the row until the row is stored |
//! | `l <- f(ilki(l)) : gerisi(l).` | the `Rest`, which frees the first cell |
//!
//! None of these can fail, so they may pass any check. They move only to a place from which the old one is certain to be
//! reached, unless the program fails first, and not past another use of the container.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use crate::ir::liveness::Point;
use crate::ir::{BlockId, Definitions, Exit, Function, Graph, Instruction, Kind, Operation, Value};

/// How many instructions, and how many blocks at a time, something moves past at most.
const MOST_INSTRUCTIONS: usize = 400;
const MOST_BLOCKS: usize = 64;
/// A loop ends in a block whose nearest few dominators are inside the loop.
const DOMINATORS_TRIED: usize = 8;

pub fn run(function: &mut Function) {
    let is_of_interest = |instruction: &Instruction| {
        matches!(instruction.operation, Operation::Take(_) | Operation::SetRow | Operation::Rest)
    };
    if !function.instructions().any(is_of_interest) {
        return;
    }
    let (graph, definitions) = (Graph::of(function), Definitions::of(function));
    let rows = rows(function);
    let mut mover = Mover { function, graph: &graph };
    for &block in &graph.order {
        // What moves leaves the block or goes up in it, so an instruction is found again by its result.
        let instructions = mover.function.blocks[block].instructions.iter();
        for instruction in instructions.filter(|it| is_of_interest(it)).cloned().collect::<Vec<_>>() {
            match instruction.operation {
                Operation::Take(_) => mover.take_early(block, &instruction, &definitions),
                Operation::Rest => mover.rest_early(block, &instruction, &definitions),
                _ => mover.lend_row(block, &instruction, &rows),
            }
        }
    }
}

/// The stride and the results of the `Row`s of each array and start.
type Rows = FxHashMap<[Value; 2], (u32, Vec<Value>)>;

fn rows(function: &Function) -> Rows {
    let mut rows = Rows::default();
    for instruction in function.instructions() {
        if let (Operation::Row(stride), &[array, start]) = (instruction.operation, &instruction.arguments[..]) {
            rows.entry([array, start]).or_insert((stride, Vec::new())).1.push(instruction.results[0]);
        }
    }
    rows
}

struct Mover<'a> {
    function: &'a mut Function,
    graph: &'a Graph,
}

/// How far up an instruction can go.
struct Reach {
    /// It would take the place of the instruction here.
    point: Point,
    /// The instructions that it would pass.
    passed: Vec<Point>,
    /// The blocks whose exits it would pass.
    exits: Vec<BlockId>,
}

impl Mover<'_> {
    fn at(&self, Point { block, index }: Point) -> &Instruction {
        &self.function.blocks[block].instructions[index]
    }

    fn find(&self, block: BlockId, result: Value) -> Option<Point> {
        let instructions = &self.function.blocks[block].instructions;
        Some(Point { block, index: instructions.iter().position(|it| it.results.first() == Some(&result))? })
    }

    fn take_early(&mut self, block: BlockId, take: &Instruction, definitions: &Definitions) {
        if let Some((Operation::Unshare, _)) = definitions.get(take.arguments[0]) {
            self.raise(block, take.arguments[0], |_, _| true);
        }
        self.raise(block, take.results[0], |_, _| true);
    }

    /// Right after the `First`, the list is known to have a cell.
    fn rest_early(&mut self, block: BlockId, rest: &Instruction, definitions: &Definitions) {
        self.raise(block, rest.results[0], |this, Reach { point, passed, .. }| {
            let before = point.index.checked_sub(1).map(|index| this.at(Point { index, ..*point }));
            before.is_some_and(|first| first.operation == Operation::First && first.arguments == rest.arguments)
                && passed.iter().any(|&point| may_update(this.function, definitions, this.at(point)))
        });
    }

    /// Moves the instruction with this result as far up as it can go, if `pays` agrees.
    fn raise(&mut self, block: BlockId, result: Value, pays: impl FnOnce(&Self, &Reach) -> bool) {
        let Some(from) = self.find(block, result) else { return };
        let reach = self.reach(from, &self.at(from).arguments);
        if pays(self, &reach) {
            let instruction = self.function.blocks[block].instructions.remove(from.index);
            self.function.blocks[reach.point.block].instructions.insert(reach.point.index, instruction);
        }
    }

    fn lend_row(&mut self, block: BlockId, set_row: &Instruction, rows: &Rows) {
        let (array, start) = (set_row.arguments[0], set_row.arguments[2]);
        let (Some((stride, rows)), Some(end)) = (rows.get(&[array, start]), self.find(block, set_row.results[0]))
        else {
            return;
        };
        let Reach { point, mut passed, exits } = self.reach(end, &[array, start]);
        if !passed.iter().any(|&point| self.at(point).operation.consumes(0) || self.at(point).callee().is_some()) {
            return;
        }
        // Until the matrix gets its new row, whatever used the old one uses the lent one.
        let results = [Kind::Array, Kind::Word, Kind::Word, Kind::Flag].map(|kind| self.function.new_value(kind));
        let lent = |value| if rows.contains(&value) { results[0] } else { value };
        passed.push(end);
        for Point { block, index } in passed {
            self.function.blocks[block].instructions[index].arguments.iter_mut().for_each(|it| *it = lent(*it));
        }
        exits.into_iter().for_each(|block| self.function.blocks[block].exit.replace_uses(lent));

        let reclaimed = self.function.new_value(Kind::Array);
        let instructions = &mut self.function.blocks[block].instructions;
        instructions[end.index].arguments[0] = reclaimed;
        instructions.insert(end.index, Instruction::new(Operation::Reclaim, &results[1..], &[reclaimed], None));
        let lend = Instruction::new(Operation::Lend(*stride), &[array, start], &results, None);
        self.function.blocks[point.block].instructions.insert(point.index, lend);
    }

    /// The way up for an instruction with these arguments, of which the first is the container.
    fn reach(&self, from: Point, arguments: &[Value]) -> Reach {
        let is_needed = |value: &Value| arguments.contains(value);
        let is_in_the_way =
            |other: &Instruction| other.arguments.contains(&arguments[0]) || other.results.iter().any(is_needed);
        let mut reach = Reach { point: from, passed: Vec::new(), exits: Vec::new() };
        loop {
            while let Some(index) = reach.point.index.checked_sub(1) {
                let before = Point { index, ..reach.point };
                if is_in_the_way(self.at(before)) || reach.passed.len() >= MOST_INSTRUCTIONS {
                    return reach;
                }
                reach.point = before;
                reach.passed.push(before);
            }
            let blocks = &self.function.blocks;
            let Some((dominator, between)) = self.region_before(reach.point.block) else { return reach };
            let exits = || between.iter().copied().chain([dominator]);
            if between.iter().chain([&reach.point.block]).any(|&id| blocks[id].parameters.iter().any(is_needed))
                || between.iter().flat_map(|&id| &blocks[id].instructions).any(is_in_the_way)
                || exits().any(|id| blocks[id].exit.uses().any(|value| value == arguments[0]))
            {
                return reach;
            }
            reach.exits.extend(exits());
            let points =
                |&block: &BlockId| (0..blocks[block].instructions.len()).map(move |index| Point { block, index });
            reach.passed.extend(between.iter().flat_map(points));
            reach.point = Point { block: dominator, index: blocks[dominator].instructions.len() };
        }
    }

    /// The nearest dominator after each run of which `block` runs exactly once, and the blocks between the two.
    fn region_before(&self, block: BlockId) -> Option<(BlockId, Vec<BlockId>)> {
        let dominators = std::iter::successors(self.graph.dominator(block), |&inner| self.graph.dominator(inner));
        dominators.take(DOMINATORS_TRIED).find_map(|dominator| Some((dominator, self.between(dominator, block)?)))
    }

    /// `None` unless every path from `start` reaches `end` or fails, and none comes back to either first.
    fn between(&self, start: BlockId, end: BlockId) -> Option<Vec<BlockId>> {
        let sources = |block: BlockId| self.graph.incoming[block].iter().map(|edge| edge.from);
        let (mut between, mut pending) = (FxHashSet::default(), sources(end).collect::<Vec<_>>());
        while let Some(block) = pending.pop() {
            if block == end || between.len() > MOST_BLOCKS {
                return None;
            } else if block != start && between.insert(block) {
                pending.extend(sources(block));
            }
        }
        let blocks = &self.function.blocks;
        let stays = |target: BlockId| {
            target == end || between.contains(&target) || matches!(blocks[target].exit, Exit::Unreachable)
        };
        let mut edges = between.iter().chain([&start]).flat_map(|&block| blocks[block].exit.edges());
        edges.all(|edge| stays(edge.target)).then(|| between.iter().copied().collect())
    }
}

/// Whether the instruction may change a text or an array in place, if that is unshared.
fn may_update(function: &Function, definitions: &Definitions, instruction: &Instruction) -> bool {
    let has_counted = |values: &[Value]| values.iter().any(|&value| function.is_counted(value));
    let is_textual =
        |&value: &Value| matches!(definitions.tag(function, value), Some(TypeId::TEXT | TypeId::CHARACTER));
    match instruction.operation {
        Operation::Call(_) | Operation::CallValue => {
            has_counted(&instruction.arguments) && has_counted(&instruction.results)
        }
        Operation::Runtime(Symbol::DynamicArithmetic) => instruction.arguments.iter().any(is_textual),
        operation => operation.updates_in_place(),
    }
}
