//! Finds the parameters that a function only looks at, so that calls need not count references to them.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

use crate::ir::{Exit, Function, FunctionId, Graph, Instruction, Module, Operation, Value};

/// The `borrows` of every function.
pub struct Borrows(SecondaryMap<FunctionId, Vec<bool>>);

impl Borrows {
    pub fn of(module: &Module) -> Self {
        Self(module.functions.iter().map(|(id, function)| (id, function.borrows.clone())).collect())
    }

    /// Each argument, and whether the instruction takes over its reference.
    pub fn uses<'a>(&'a self, instruction: &'a Instruction) -> impl Iterator<Item = (Value, bool)> + Clone + 'a {
        let consumes = move |position: usize| match instruction.callee() {
            Some(callee) => !self.0[callee][position],
            None => instruction.operation.consumes(position),
        };
        instruction.arguments.iter().enumerate().map(move |(position, &value)| (value, consumes(position)))
    }
}

/// Assumes at first that every parameter is borrowed, and makes one owned when its function turns out to consume it.
/// A function that is called through a value owns all its parameters, since its callers cannot know which it is.
pub fn run(module: &mut Module) {
    let functions = module.reachable();
    let mut borrows = Borrows::of(module);
    let is_value = module.function_values();
    let mut callers = SecondaryMap::<FunctionId, Vec<FunctionId>>::new();
    for &id in functions.iter().filter(|id| !is_value.contains(id)) {
        let function = &module.functions[id];
        borrows.0[id] = function
            .parameters()
            .iter()
            .map(|&parameter| function.is_counted(parameter) && !function.must_own.contains(&parameter))
            .collect();
        function.callees().collect::<FxHashSet<_>>().into_iter().for_each(|callee| callers[callee].push(id));
    }

    let mut pending: Vec<_> = functions.iter().rev().copied().collect();
    while let Some(id) = pending.pop() {
        if borrows.0[id].contains(&true) {
            let function = &module.functions[id];
            let is_consumed = consumed(function, &borrows);
            let parameters = function.parameters().iter().zip(&borrows.0[id]);
            let remaining: Vec<_> =
                parameters.map(|(&parameter, &borrows)| borrows && !is_consumed[parameter]).collect();
            if std::mem::replace(&mut borrows.0[id], remaining) != borrows.0[id] {
                pending.extend(&callers[id]);
            }
        }
    }
    for id in functions {
        module.functions[id].borrows = std::mem::take(&mut borrows.0[id]);
    }
}

/// The values whose reference is handed on, under their own name or another. A rare path can afford a count.
fn consumed(function: &Function, borrows: &Borrows) -> SecondaryMap<Value, bool> {
    let mut sources = SecondaryMap::<Value, Vec<Value>>::new();
    let mut pending = Vec::new();
    // The list or box that each value was taken from, and the arrays that are changed.
    let (mut containers, mut changed) = (SecondaryMap::<Value, Option<Value>>::new(), Vec::new());
    for id in Graph::of(function).order {
        let block = &function.blocks[id];
        for instruction in &block.instructions {
            match instruction.operation {
                Operation::First | Operation::Unpack(..) => {
                    containers[instruction.results[0]] = Some(instruction.arguments[0])
                }
                Operation::Unshare => changed.push(instruction.arguments[0]),
                _ => {}
            }
            if instruction.operation.is_alias() {
                sources[instruction.results[0]].push(instruction.arguments[0]);
            } else if !block.is_cold || instruction.operation == Operation::Unshare {
                pending.extend(borrows.uses(instruction).filter(|&(_, consumes)| consumes).map(|(value, _)| value));
            }
        }
        for edge in block.exit.edges() {
            for (&parameter, &value) in function.blocks[edge.target].parameters.iter().zip(&edge.arguments) {
                sources[parameter].push(value);
            }
        }
        if let Exit::Return(values) = &block.exit {
            pending.extend(values);
        }
    }
    // An array can be changed in place only if the function may free the list that holds it.
    let mut is_changed = SecondaryMap::new();
    while let Some(value) = changed.pop() {
        if !std::mem::replace(&mut is_changed[value], true) {
            changed.extend(sources[value].iter().chain(&containers[value]));
            pending.push(value);
        }
    }
    let mut is_consumed = SecondaryMap::new();
    while let Some(value) = pending.pop() {
        if function.is_counted(value) && !std::mem::replace(&mut is_consumed[value], true) {
            pending.extend(&sources[value]);
        }
    }
    is_consumed
}
