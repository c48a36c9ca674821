//! Widens the dirty range of the scratch arrays of one function before they are written.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic::{Add, Multiply, Subtract};

use super::continues;
use crate::ir::builder::Builder;
use crate::ir::loops::{self, Loop};
use crate::ir::{BlockId, Definitions, Exit, Function, Instruction, Kind, Operation, Value};

/// How many stores are looked past, on the way from an array to the one that it was made from.
const LONGEST_CHAIN: usize = 16;
/// With an addend this small, a position that wraps around cannot land on an element.
const LARGEST_ADDEND: u64 = 1 << 31;

/// The elements `base + counter + addend` of one array, for all the values that a loop's counter takes.
#[derive(Clone, Copy, PartialEq)]
struct Sweep {
    preheader: BlockId,
    /// The array as it is before the loop.
    array: Value,
    base: Value,
    counter: [Value; 2],
    addend: i64,
}

/// What is known of the stores of a function.
pub struct Stores {
    definitions: Definitions,
    /// By the result of the store.
    sweeps: FxHashMap<Value, Sweep>,
}

impl Stores {
    pub fn of(function: &mut Function) -> Self {
        let mut stores = Self { definitions: Definitions::of(function), sweeps: FxHashMap::default() };
        for cycle in loops::innermost(function).1 {
            stores.find_sweeps(function, &cycle);
        }
        stores
    }

    fn origin(&self, array: Value) -> Value {
        let earlier = |&array: &Value| match self.definitions.get(array)? {
            (Operation::Store(_) | Operation::Take(_) | Operation::Fill(_) | Operation::Unshare, operands) => {
                Some(operands[0])
            }
            _ => None,
        };
        std::iter::successors(Some(array), earlier).take(LONGEST_CHAIN).last().unwrap_or(array)
    }

    /// Only for a counted loop that runs to its end and keeps one buffer throughout.
    fn find_sweeps(&mut self, function: &Function, cycle: &Loop) {
        let (header, blocks) = (&function.blocks[cycle.header], cycle.blocks.iter().map(|&id| &function.blocks[id]));
        let ways_out = blocks.clone().flat_map(|block| block.exit.edges()).filter(|edge| !cycle.contains(edge.target));
        let bounds = header
            .instructions
            .iter()
            .find(|it| it.operation == Operation::Assume && header.parameters.contains(&it.arguments[0]));
        let Some(&[counter, from, to]) = bounds.map(|bounds| &bounds.arguments[..]).filter(|_| ways_out.count() == 1)
        else {
            return;
        };
        let inside: FxHashSet<_> = blocks.clone().flat_map(|block| block.definitions()).collect();
        let [firsts, nexts] = [cycle.preheader, cycle.latch].map(|id| &function.blocks[id].exit.edges()[0].arguments);
        for store in blocks.flat_map(|block| &block.instructions) {
            if let (Operation::Store(_) | Operation::Take(_), &[array, base, offset, ..]) =
                (store.operation, &store.arguments[..])
                && let (Some(word), addend) = self.definitions.split_addend(function, offset)
                && word == counter
                && addend.unsigned_abs() < LARGEST_ADDEND
                && ![base, from, to].iter().any(|value| inside.contains(value))
                && let Some(position) = header.parameters.iter().position(|&it| it == self.origin(array))
                && self.origin(nexts[position]) == header.parameters[position]
            {
                let sweep =
                    Sweep { preheader: cycle.preheader, array: firsts[position], base, counter: [from, to], addend };
                self.sweeps.insert(store.results[0], sweep);
            }
        }
    }

    /// Whether the function itself goes over most of an array of this length, so that filling it costs little besides.
    pub fn cover(&self, function: &Function, length: Value, is_array: impl Fn(Value) -> bool) -> bool {
        let split = |word| self.definitions.split_addend(function, word);
        // The inner loop of two over a matrix covers one of the factors.
        let length = match self.definitions.get(length) {
            Some((Operation::Runtime(_) | Operation::Integer(Multiply), &[_, columns])) => columns,
            _ => length,
        };
        let is_most = |from: Value, to: Value| match (split(from), split(to), split(length)) {
            ((None, from), (None, to), (None, length)) => to.saturating_sub(from) >= length / 2,
            ((None, _), (to @ Some(_), _), (length, _)) => to == length,
            _ => false,
        };
        let is_filled = |fill: &Instruction| {
            let count = |fill: &Instruction| self.definitions.get(fill.arguments[4]);
            matches!(fill.operation, Operation::Fill(_))
                && is_array(fill.arguments[0])
                && matches!(count(fill), Some((Operation::Integer(Subtract), &[end, _])) if split(end).0.is_some() && split(end).0 == split(length).0)
        };
        self.sweeps.values().any(|sweep| is_array(sweep.array) && is_most(sweep.counter[0], sweep.counter[1]))
            || function.instructions().any(is_filled)
    }
}

/// `arrays` are the values that may be scratch arrays. Those that a function value returns go out of sight.
pub fn add(function: &mut Function, arrays: &FxHashSet<Value>, is_function_value: bool) {
    let stores = Stores::of(function);
    let mut sweeps = Vec::new();
    for id in function.blocks.keys() {
        let mut code = Builder::at(function, id);
        // The elements that this block has written, or has read and so found set.
        let mut dirty = FxHashSet::default();
        for instruction in std::mem::take(&mut code.function.blocks[id].instructions) {
            let operation = instruction.operation;
            match (operation, &instruction.arguments[..]) {
                (_, [array, ..]) if !arrays.contains(array) => {}
                (Operation::Load(access), &[array, base, offset])
                    if access.unset.is_some() && instruction.site.is_some() =>
                {
                    dirty.insert([stores.origin(array), base, offset]);
                }
                (Operation::Store(_) | Operation::Take(_), &[array, base, offset, ..]) => {
                    if let Some(sweep) = stores.sweeps.get(&instruction.results[0]) {
                        sweeps.extend((!sweeps.contains(sweep)).then_some(*sweep));
                    } else if dirty.insert([stores.origin(array), base, offset]) {
                        let position = code.wrapping(Add, base, offset);
                        code.emit(Operation::Dirty, &[array, position, position], &[], None);
                    }
                }
                (Operation::Fill(_), &[array, base, offset, _, count]) => {
                    let (first, one) = (code.wrapping(Add, base, offset), code.word(1));
                    let end = code.wrapping(Add, first, count);
                    let last = code.wrapping(Subtract, end, one);
                    code.emit(Operation::Dirty, &[array, first, last], &[], None);
                }
                _ => {}
            }
            let is_in_sight = |position: usize| match operation {
                Operation::Call(_) | Operation::DetachFrom => true,
                _ => position == 0 && (continues(operation) || operation.only_looks()),
            };
            let hidden = instruction.arguments.iter().enumerate().filter(|&(position, _)| !is_in_sight(position));
            lose_sight_of(&mut code, hidden.map(|(_, value)| value), arrays);
            code.function.blocks[id].instructions.push(instruction);
        }
        if let (Exit::Return(values), true) = (code.function.blocks[id].exit.clone(), is_function_value) {
            lose_sight_of(&mut code, values.iter(), arrays);
        }
    }
    for Sweep { preheader, array, base, counter, addend } in sweeps {
        let mut code = Builder::at(function, preheader);
        let addend = code.word(addend);
        let start = code.wrapping(Add, base, addend);
        let [first, last] = counter.map(|bound| code.wrapping(Add, start, bound));
        code.emit(Operation::Dirty, &[array, first, last], &[], None);
    }
}

fn lose_sight_of<'v>(code: &mut Builder, values: impl Iterator<Item = &'v Value>, arrays: &FxHashSet<Value>) {
    for &array in values.filter(|value| arrays.contains(value)) {
        debug_assert!(code.function.kind(array) == Kind::Array);
        code.emit(Operation::DirtyAll, &[array], &[], None);
    }
}
