//! Narrows the signatures of functions that are only ever called directly: a parameter or result that always has one
//! constant value, as the flags of a record's fields do, is not passed, and nor is a parameter that is not used.

use cranelift_entity::SecondaryMap;

use super::dead_code::retain_positions;
use crate::ir::{Constant, Exit, Function, FunctionId, Module, Renaming, Value};

/// What has been seen at one position so far.
#[derive(Clone, Copy, PartialEq)]
enum Seen {
    Nothing,
    Only(Constant),
    Several,
}

impl Seen {
    fn add(&mut self, function: &Function, value: Value) {
        *self = match function.constant(value) {
            Some(constant) if [Self::Nothing, Self::Only(constant)].contains(self) => Self::Only(constant),
            _ => Self::Several,
        }
    }

    fn constant(self) -> Option<Constant> {
        if let Self::Only(constant) = self { Some(constant) } else { None }
    }
}

#[derive(Clone, Default)]
struct Narrowing {
    keeps_parameters: Vec<bool>,
    fixed_results: Vec<Option<Constant>>,
}

/// Gives the functions that changed.
pub fn run(module: &mut Module) -> Vec<FunctionId> {
    let functions = module.reachable();
    let mut passed = SecondaryMap::<FunctionId, Vec<Seen>>::new();
    for &id in &functions {
        let function = &module.functions[id];
        for (callee, call) in function.instructions().filter_map(|call| Some((call.callee()?, call))) {
            passed[callee].resize(call.arguments.len(), Seen::Nothing);
            for (position, &value) in call.arguments.iter().enumerate() {
                if callee != id || value != function.parameters()[position] {
                    passed[callee][position].add(function, value);
                }
            }
        }
    }
    let is_value = module.function_values();
    let mut narrowings = SecondaryMap::new();
    for &id in functions.iter().filter(|id| !is_value.contains(id)) {
        narrowings[id] = narrow(&mut module.functions[id], id, &passed[id]);
    }
    functions
        .into_iter()
        .filter(|&id| adjust_calls(&mut module.functions[id], &narrowings) | narrowings[id].is_some())
        .collect()
}

fn narrow(function: &mut Function, id: FunctionId, passed: &[Seen]) -> Option<Narrowing> {
    let fixed_results = fixed_results(function, id);
    let mut is_used = SecondaryMap::new();
    function.blocks.values().flat_map(|block| block.uses()).for_each(|value| is_used[value] = true);
    let parameters = function.parameters().iter().zip(passed);
    let keeps_parameters: Vec<_> =
        parameters.map(|(&parameter, seen)| is_used[parameter] && seen.constant().is_none()).collect();
    let keeps_results: Vec<_> = fixed_results.iter().map(Option::is_none).collect();
    if keeps_parameters.iter().chain(&keeps_results).all(|&keeps| keeps) {
        return None;
    }
    function
        .fix_parameters(passed.iter().enumerate().filter_map(|(position, seen)| Some((position, seen.constant()?))));
    retain_positions(&mut function.blocks[Function::ENTRY].parameters, &keeps_parameters);
    retain_positions(&mut function.borrows, &keeps_parameters);
    retain_positions(&mut function.results, &keeps_results);
    for block in function.blocks.values_mut() {
        if let Exit::Return(values) = &mut block.exit {
            retain_positions(values, &keeps_results);
        }
    }
    Some(Narrowing { keeps_parameters, fixed_results })
}

fn fixed_results(function: &Function, id: FunctionId) -> Vec<Option<Constant>> {
    let mut own_results = SecondaryMap::new();
    for call in function.instructions().filter(|call| call.callee() == Some(id)) {
        call.results.iter().enumerate().for_each(|(position, &result)| own_results[result] = Some(position));
    }
    let mut returned = vec![Seen::Nothing; function.results.len()];
    for block in function.blocks.values() {
        if let Exit::Return(values) = &block.exit {
            let fresh = values.iter().enumerate().filter(|&(position, &value)| own_results[value] != Some(position));
            fresh.for_each(|(position, &value)| returned[position].add(function, value));
        }
    }
    returned.into_iter().map(Seen::constant).collect()
}

/// Gives whether the function has a call that changed.
fn adjust_calls(function: &mut Function, narrowings: &SecondaryMap<FunctionId, Option<Narrowing>>) -> bool {
    let mut has_changed = false;
    let mut fixed = Vec::new();
    for call in function.blocks.values_mut().flat_map(|block| &mut block.instructions) {
        let Some(narrowing) = call.callee().and_then(|callee| narrowings[callee].as_ref()) else { continue };
        has_changed = true;
        let (mut keeps, mut constants) = (narrowing.keeps_parameters.iter(), narrowing.fixed_results.iter().copied());
        call.arguments.retain(|_| keeps.next() == Some(&true));
        call.results
            .retain(|&mut result| constants.next().flatten().map(|constant| fixed.push((result, constant))).is_none());
    }
    let mut renaming = Renaming::default();
    fixed.into_iter().for_each(|(result, constant)| renaming.insert(result, function.intern(constant)));
    renaming.apply(function);
    has_changed
}
