//! Narrows the signatures of functions that are only ever called directly, through any depth of calls and recursion.
//!
//! A parameter or result that always has one constant value, as the flags of a record's fields do, is replaced by that
//! constant. A result that is always one of the parameters is replaced by the caller's own argument. After that, the
//! parameters and results that nothing needs are dropped.

use cranelift_entity::SecondaryMap;

use super::dead_code::{self, is_needed_anyway, retain_positions};
use crate::ir::flow::{Flow, Node, Nodes, Reach};
use crate::ir::{Exit, Function, FunctionId, Module, Renaming, pass_through};

type Changed = SecondaryMap<FunctionId, bool>;

/// Gives the functions in which values were replaced, so that more may be folded.
pub fn run(module: &mut Module) -> Vec<FunctionId> {
    let mut changed = Changed::new();
    propagate_constants(module, &mut changed);
    let nodes = Nodes::of(module);
    reuse_arguments(module, &nodes, &mut changed);
    drop_unneeded(module, &nodes);
    nodes.functions.into_iter().filter(|&id| changed[id]).collect()
}

fn propagate_constants(module: &mut Module, changed: &mut Changed) {
    let (nodes, mut flow, mut pending) = (Nodes::of(module), Flow::default(), Vec::new());
    let mut constants = Vec::new();
    let mut numbers = rustc_hash::FxHashMap::default();
    for &id in &nodes.functions {
        let function = &module.functions[id];
        nodes.visit_copies(module, id, |from, to| flow.connect(from, to));
        for (constant, value) in function.constants() {
            let number = *numbers.entry(constant).or_insert_with(|| {
                constants.push(constant);
                constants.len() as u32 - 1
            });
            pending.push((nodes.value(id, value), Reach::Only(number)));
        }
        let computed = function.instructions().filter(|instruction| instruction.callee().is_none());
        let results = computed.flat_map(|instruction| &instruction.results);
        pending.extend(results.map(|&result| (nodes.value(id, result), Reach::Several)));
    }
    for &id in &nodes.function_values {
        pending.extend(nodes.signature(module, id).map(|node| (node, Reach::Several)));
    }
    let mut reaches = SecondaryMap::<Node, Reach<u32>>::new();
    while let Some((node, arriving)) = pending.pop() {
        if reaches[node].add(arriving) {
            pending.extend(flow.successors(node).map(|next| (next, reaches[node])));
        }
    }
    for &id in &nodes.functions {
        let function = &mut module.functions[id];
        let defined = function.blocks.values().flat_map(|block| block.definitions());
        let fixed: Vec<_> =
            defined.filter_map(|value| Some((value, reaches[nodes.value(id, value)].only()?))).collect();
        if !fixed.is_empty() {
            let mut renaming = Renaming::default();
            fixed.into_iter().for_each(|(value, at)| renaming.insert(value, function.intern(constants[at as usize])));
            renaming.apply(function);
            changed[id] = true;
        }
    }
}

/// This never causes a copy: the callee had to keep the value intact until it returned, and now the caller does.
fn reuse_arguments(module: &mut Module, nodes: &Nodes, changed: &mut Changed) {
    let passed_through = pass_through::find(module, nodes, |_| false);
    for &id in &nodes.functions {
        let (mut renaming, mut is_empty) = (Renaming::default(), true);
        for (callee, call) in module.functions[id].calls() {
            for (&result, &origin) in call.results.iter().zip(&passed_through[callee]) {
                if let Some(position) = origin {
                    renaming.insert(result, call.arguments[position]);
                    is_empty = false;
                }
            }
        }
        if !is_empty {
            renaming.apply(&mut module.functions[id]);
            changed[id] = true;
        }
    }
}

fn needed(module: &Module, nodes: &Nodes) -> SecondaryMap<Node, bool> {
    let (mut needs, mut roots) = (Flow::default(), Vec::new());
    for &id in &nodes.functions {
        let node = |&value| nodes.value(id, value);
        nodes.visit_copies(module, id, |from, to| needs.connect(to, from));
        for block in module.functions[id].blocks.values() {
            for instruction in block.instructions.iter().filter(|instruction| instruction.callee().is_none()) {
                let arguments = instruction.arguments.iter().map(node);
                if is_needed_anyway(instruction) {
                    roots.extend(arguments);
                } else {
                    for result in instruction.results.iter().map(node) {
                        arguments.clone().for_each(|argument| needs.connect(result, argument));
                    }
                }
            }
            if let Exit::Branch(flag, _) = &block.exit {
                roots.push(node(flag));
            }
        }
    }
    nodes.function_values.iter().for_each(|&id| roots.extend(nodes.signature(module, id)));
    needs.spread(roots)
}

fn drop_unneeded(module: &mut Module, nodes: &Nodes) {
    let is_needed = needed(module, nodes);
    // For a function that loses something, which of its parameters and which of its results stay.
    let mut narrowings = SecondaryMap::<FunctionId, Option<(Vec<bool>, Vec<bool>)>>::new();
    for &id in &nodes.functions {
        let mut keeps: Vec<_> = nodes.signature(module, id).map(|node| is_needed[node]).collect();
        if keeps.contains(&false) {
            let results = keeps.split_off(module.functions[id].parameters().len());
            narrowings[id] = Some((keeps, results));
        }
    }
    for &id in &nodes.functions {
        let function = &mut module.functions[id];
        let mut has_changed = narrowings[id].is_some();
        if let Some((parameters, results)) = &narrowings[id] {
            narrow(function, parameters, results);
        }
        for call in function.blocks.values_mut().flat_map(|block| &mut block.instructions) {
            if let Some((parameters, results)) = call.callee().and_then(|callee| narrowings[callee].as_ref()) {
                let mut keeps = parameters.iter().chain(results);
                call.arguments.retain(|_| keeps.next() == Some(&true));
                call.results.retain(|_| keeps.next() == Some(&true));
                has_changed = true;
            }
        }
        // Dead code may still name the values that are gone.
        if has_changed {
            dead_code::run(function);
        }
    }
}

fn narrow(function: &mut Function, keeps_parameters: &[bool], keeps_results: &[bool]) {
    retain_positions(&mut function.blocks[Function::ENTRY].parameters, keeps_parameters);
    retain_positions(&mut function.borrows, keeps_parameters);
    retain_positions(&mut function.results, keeps_results);
    for block in function.blocks.values_mut() {
        if let Exit::Return(values) = &mut block.exit {
            retain_positions(values, keeps_results);
        }
    }
}
