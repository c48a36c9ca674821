//! Finds the results that are always one of the function's own parameters, as most fields of a record are when a
//! function takes it, changes a part and gives it back.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::flow::{Flow, Node, Nodes, Reach};
use super::{FunctionId, Instruction, Module, Operation};

/// For each result of each function, the position of the parameter that it is.
pub type PassedThrough = SecondaryMap<FunctionId, Vec<Option<usize>>>;

/// The first result of an operation that `preserves` counts as its first argument. A function that is called through a
/// value must return everything, so none of its results is listed.
pub fn find(module: &Module, nodes: &Nodes, preserves: impl Fn(Operation) -> bool) -> PassedThrough {
    let (mut flow, mut pending) = (Flow::default(), Vec::new());
    let mut calls = SecondaryMap::<FunctionId, Vec<(FunctionId, &Instruction)>>::new();
    let mut results = FxHashMap::default();
    let is_value = &nodes.function_values;
    for &id in nodes.functions.iter().filter(|&&id| !module.functions[id].results.is_empty()) {
        let (function, node) = (&module.functions[id], |value| nodes.value(id, value));
        for position in 0..function.results.len() {
            results.insert(nodes.result(id, position), (id, position));
            pending.extend(is_value.contains(&id).then(|| (nodes.result(id, position), Reach::Several)));
        }
        pending.extend(function.parameters().iter().zip(0..).map(|(&value, at)| (node(value), Reach::Only(at))));
        pending.extend(function.constants().map(|(_, value)| (node(value), Reach::Several)));
        nodes.visit_exits(id, function, |value, receiver| flow.connect(node(value), receiver));
        for instruction in function.instructions() {
            if let Some(callee) = instruction.callee() {
                calls[callee].push((id, instruction));
                continue;
            }
            let mut made = instruction.results.iter().map(|&result| node(result));
            if preserves(instruction.operation) {
                flow.connect(node(instruction.arguments[0]), made.next().expect("it gives what it preserves"));
            }
            pending.extend(made.map(|result| (result, Reach::Several)));
        }
    }

    let mut origins = SecondaryMap::<Node, Reach<u32>>::new();
    while let Some((node, arriving)) = pending.pop() {
        if !origins[node].add(arriving) {
            continue;
        }
        pending.extend(flow.successors(node).map(|next| (next, origins[node])));
        // A position means something else in the caller, where the result follows the argument at that position.
        let Some(&(callee, position)) = results.get(&node) else { continue };
        for &(caller, call) in &calls[callee] {
            let result = nodes.value(caller, call.results[position]);
            let argument = origins[node].only().map(|at| nodes.value(caller, call.arguments[at as usize]));
            argument.inspect(|&argument| flow.connect(argument, result));
            pending.push((result, argument.map_or(Reach::Several, |argument| origins[argument])));
        }
    }
    let of_function = |id: FunctionId| {
        let origin = |position| origins[nodes.result(id, position)].only().map(|at| at as usize);
        (id, (0..module.functions[id].results.len()).map(origin).collect())
    };
    nodes.functions.iter().copied().map(of_function).collect()
}
