//! Reads the old contents of an array from the changed one, so that the change needs no copy.
//!
//! In `b <- a. b[i] <- 0. eğer … { ekrana a[j] yaz. }` the store would copy the array for the sake of one later read. But
//! the two arrays differ in one element only. So that element is saved before the store, and the read becomes "the saved
//! element if `j` is `i`, and otherwise `b[j]`". It stays where it was, and fails as it would have.

use rustc_hash::FxHashMap;
use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison};

use crate::ir::builder::Builder;
use crate::ir::liveness::{Liveness, Point};
use crate::ir::nesting::LoopNest;
use crate::ir::{Access, Function, Graph, Instruction, Kind, Operation, Renaming, Value, is_counted, kind_of};

/// Each round takes the reads past one more store.
const ROUNDS: usize = 6;
/// An array with more uses than this is left alone, which keeps the pass linear.
const MOST_USES: usize = 24;

/// A store of a scalar to an array that is read afterwards.
struct Change {
    /// Where the array is unshared, and where the store follows.
    start: Point,
    store: Instruction,
    access: Access,
    /// The element that the store overwrites, and whether it was set.
    saved: [Value; 2],
}

pub fn run(function: &mut Function) {
    for _ in 0..ROUNDS {
        if !function.instructions().any(|instruction| instruction.operation == Operation::Unshare) {
            return;
        }
        let (changes, reads) = find(function);
        if changes.is_empty() {
            return;
        }
        rewrite(function, &changes, &reads);
    }
}

/// Gives the changes, and for each read of old contents the number of the change that it follows.
fn find(function: &mut Function) -> (Vec<Change>, FxHashMap<Point, usize>) {
    let graph = Graph::of(function);
    let (liveness, nest) = (Liveness::of(function, &graph), LoopNest::of(&graph));
    let (mut changes, mut reads) = (Vec::new(), FxHashMap::default());
    for &block in &graph.order {
        for index in 1..function.blocks[block].instructions.len() {
            let [unshare, store] = [index - 1, index].map(|index| &function.blocks[block].instructions[index]);
            let (Operation::Unshare, Operation::Store(access)) = (unshare.operation, store.operation) else { continue };
            let uses = &liveness.uses[unshare.arguments[0]];
            if store.arguments[0] != unshare.results[0] || is_counted(kind_of(access.slot)) || uses.len() > MOST_USES {
                continue;
            }
            // The stores to the fields of one element follow each other without a test, so no read may come between.
            let goes_on = |point: &Point| {
                let next = function.blocks[point.block].instructions.get(point.index);
                next.is_some_and(|next| matches!(next.operation, Operation::Store(_) | Operation::Take(_)))
            };
            let follows = |point: &&Point| {
                if point.block == block { point.index > index } else { graph.dominates(block, point.block) }
            };
            // Reads in another loop are many, and then the one copy is the cheaper way.
            let can_redirect = |point: &Point| {
                let read = function.blocks[point.block].instructions.get(point.index);
                read.is_some_and(|it| matches!(it.operation, Operation::Load(_)) && !function.is_counted(it.results[0]))
                    && nest.around(&graph, point.block).next() == nest.around(&graph, block).next()
                    && !reads.contains_key(point)
            };
            let late: Vec<_> = uses.iter().filter(follows).copied().collect();
            if !late.is_empty() && late.iter().all(can_redirect) && !liveness.uses[store.results[0]].iter().any(goes_on)
            {
                reads.extend(late.into_iter().map(|point| (point, changes.len())));
                let (start, store) = (Point { block, index: index - 1 }, store.clone());
                let saved = [kind_of(access.slot), Kind::Flag].map(|kind| function.new_value(kind));
                changes.push(Change { start, store, access, saved });
            }
        }
    }
    (changes, reads)
}

fn rewrite(function: &mut Function, changes: &[Change], reads: &FxHashMap<Point, usize>) {
    let starts: FxHashMap<_, _> = changes.iter().map(|change| (change.start, change)).collect();
    let mut blocks: Vec<_> = starts.keys().chain(reads.keys()).map(|point| point.block).collect();
    blocks.sort_unstable();
    blocks.dedup();
    let mut renaming = Renaming::default();
    for block in blocks {
        let instructions = std::mem::take(&mut function.blocks[block].instructions);
        for (index, instruction) in instructions.into_iter().enumerate() {
            let point = Point { block, index };
            if let Some(&change) = reads.get(&point) {
                let element = old_element(&mut Builder::at(function, block), &instruction, &changes[change]);
                renaming.insert(instruction.results[0], element);
                continue;
            }
            let peek = starts.get(&point).map(|Change { store, access, saved, .. }| {
                let operands = [instruction.arguments[0], store.arguments[1], store.arguments[2]];
                Instruction::new(Operation::Peek(*access), &operands, saved, None)
            });
            function.blocks[block].instructions.extend(peek.into_iter().chain([instruction]));
        }
    }
    renaming.apply(function);
}

/// What `read` would have found in the array before the change.
fn old_element(code: &mut Builder, read: &Instruction, change: &Change) -> Value {
    let (kind, [saved, was_set]) = (code.function.kind(read.results[0]), change.saved);
    let operands = [change.store.results[0], read.arguments[1], read.arguments[2]];
    let current = code.emit(read.operation, &operands, &[kind], read.site)[0];
    // Another field of a record is the same in both arrays.
    if !matches!(read.operation, Operation::Load(access) if access.displacement == change.access.displacement) {
        return current;
    }
    let [wanted, changed] =
        [read, &change.store].map(|it| code.wrapping(Arithmetic::Add, it.arguments[1], it.arguments[2]));
    let is_other = code.compare(Comparison::NotEqual, wanted, changed);
    if let Some(site) = read.site {
        let is_set = code.or(is_other, was_set);
        code.check(is_set, Failure::UnsetElement, &[], site);
    }
    code.select(is_other, current, saved)
}
