//! Replaces each load of a constant of the program by its value, where that is known before the program runs.

use cranelift_entity::SecondaryMap;

use crate::ir::{Constant, Function, GlobalId, Instruction, Kind, Module, Operation, Renaming, Value};

type Known = SecondaryMap<GlobalId, Option<Constant>>;

/// Gives whether the initialiser changed, after which more may become known.
///
/// A value is loaded only once its flag has been checked. The flag is known only if it is set before any call.
pub fn run(module: &mut Module) -> bool {
    let mut known = Known::new();
    let mut own_loads = Vec::new();
    let initialiser = &mut module.functions[module.initialiser];
    let mut has_called = false;
    for instruction in &initialiser.blocks[Function::ENTRY].instructions {
        own_loads.extend(known_load(&known, instruction));
        match instruction.operation {
            Operation::Call(_) | Operation::CallValue => has_called = true,
            Operation::StoreGlobal(global) => {
                let constant = initialiser.constant(instruction.arguments[0]);
                known[global] = constant.filter(|constant| !has_called || constant.kind() != Kind::Flag);
            }
            _ => {}
        }
    }
    replace(initialiser, &own_loads);
    for (_, function) in module.functions.iter_mut().filter(|&(id, _)| id != module.initialiser) {
        let loads: Vec<_> = function.instructions().filter_map(|load| known_load(&known, load)).collect();
        replace(function, &loads);
    }
    !own_loads.is_empty()
}

fn known_load(known: &Known, instruction: &Instruction) -> Option<(Value, Constant)> {
    let Operation::LoadConstant(global) = instruction.operation else { return None };
    Some((instruction.results[0], known[global]?))
}

fn replace(function: &mut Function, loads: &[(Value, Constant)]) {
    if !loads.is_empty() {
        let mut renaming = Renaming::default();
        loads.iter().for_each(|&(result, constant)| renaming.insert(result, function.intern(constant)));
        renaming.apply(function);
    }
}
