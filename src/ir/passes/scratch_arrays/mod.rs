//! Makes an array that is declared again and again cost only the part that is used.
//!
//! The runtime can use the buffer of such an array again after resetting only its dirty range. This pass chooses the
//! arrays, follows them through blocks and calls, and widens the range before each store that they may reach. Where one
//! goes out of sight, into a list for example, all of it counts as dirty. A store that other arrays reach too is no harm,
//! since their range is always the whole.

mod notes;

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_runtime::native::symbol::Symbol;

use self::notes::Stores;
use crate::ir::flow::{Flow, Nodes};
use crate::ir::nesting::LoopNest;
use crate::ir::{Function, FunctionId, Graph, Instruction, Module, Operation};

/// An array that is known to have fewer elements than this is simply filled.
const FEWEST_ELEMENTS: i64 = 64;

pub fn run(module: &mut Module) {
    let (nodes, is_value) = (Nodes::of(module), module.function_values());
    let mut candidates = repeated_allocations(module, &nodes.functions, &is_value);
    if candidates.is_empty() {
        return;
    }
    let mut flow = flow_within_functions(module, &nodes);
    let mut stores = FxHashMap::default();
    candidates.retain(|&(id, ref allocation)| {
        let function = &module.functions[id];
        let stores = stores.entry(id).or_insert_with(|| Stores::of(&mut function.clone()));
        let holders = flow.reached_from(nodes.value(id, allocation.results[0]));
        !stores.cover(function, allocation.arguments[1], |value| holders.contains(&nodes.value(id, value)))
    });
    for &id in &nodes.functions {
        nodes.visit_copies(module, id, |from, to| flow.connect(from, to));
    }
    let sources: FxHashSet<_> = candidates.iter().map(|(id, new)| nodes.value(*id, new.results[0])).collect();
    let holds_scratch = flow.spread(sources.iter().copied().collect());
    for &id in &nodes.functions {
        let function = &mut module.functions[id];
        let used = function.blocks.values().flat_map(|block| block.uses());
        let arrays: FxHashSet<_> = used.filter(|&value| holds_scratch[nodes.value(id, value)]).collect();
        if arrays.is_empty() {
            continue;
        }
        for instruction in function.blocks.values_mut().flat_map(|block| &mut block.instructions) {
            if instruction.results.first().is_some_and(|&array| sources.contains(&nodes.value(id, array))) {
                instruction.operation = Operation::Runtime(Symbol::ScratchNew);
            }
        }
        notes::add(function, &arrays, is_value.contains(&id));
    }
}

/// The allocations of arrays that may be large, in a loop or in a function that a loop or a recursion calls.
fn repeated_allocations(
    module: &Module,
    functions: &[FunctionId],
    is_value: &FxHashSet<FunctionId>,
) -> Vec<(FunctionId, Instruction)> {
    let is_large = |function: &Function, instruction: &Instruction| {
        instruction.operation == Operation::Runtime(Symbol::ArrayNew)
            && function.as_word(instruction.arguments[1]).is_none_or(|length| length >= FEWEST_ELEMENTS)
    };
    if !functions.iter().map(|&id| &module.functions[id]).any(|it| it.instructions().any(|new| is_large(it, new))) {
        return Vec::new();
    }
    // A function comes after those that it calls, unless the call is part of a recursion.
    let mut is_repeated = SecondaryMap::<FunctionId, bool>::new();
    let mut has_come = FxHashSet::default();
    for &id in functions {
        is_repeated[id] |= is_value.contains(&id);
        module.functions[id].callees().for_each(|callee| is_repeated[callee] |= !has_come.contains(&callee));
        has_come.insert(id);
    }
    let mut allocations = Vec::new();
    for &id in functions.iter().rev() {
        let (function, graph) = (&module.functions[id], Graph::of(&module.functions[id]));
        let nest = LoopNest::of(&graph);
        for &block in &graph.order {
            if is_repeated[id] || nest.around(&graph, block).next().is_some() {
                for instruction in &function.blocks[block].instructions {
                    instruction.callee().into_iter().for_each(|callee| is_repeated[callee] = true);
                    allocations.extend(is_large(function, instruction).then(|| (id, instruction.clone())));
                }
            }
        }
    }
    allocations
}

/// Whether the first result of this operation may be the buffer of its first argument, with the same first element.
fn continues(operation: Operation) -> bool {
    use Operation::*;
    matches!(operation, Store(_) | Take(_) | Fill(_) | Unshare | Detach | DetachFrom)
}

/// Leads from each value to those of the same function that it hands its array to.
fn flow_within_functions(module: &Module, nodes: &Nodes) -> Flow {
    let mut flow = Flow::default();
    for &id in &nodes.functions {
        let (function, node) = (&module.functions[id], |value| nodes.value(id, value));
        nodes.visit_exits(id, function, |value, receiver| flow.connect(node(value), receiver));
        for instruction in function.instructions().filter(|instruction| continues(instruction.operation)) {
            flow.connect(node(instruction.arguments[0]), node(instruction.results[0]));
        }
    }
    flow
}
