//! Finds the functions whose results depend on their arguments alone, so that a repeated call can be left out.

use cranelift_entity::SecondaryMap;

use crate::ir::{Behaviour, FunctionId, Module};

/// A pure function may still fail or warn: the first call does that, and the second would do nothing new.
pub fn find(module: &Module) -> SecondaryMap<FunctionId, bool> {
    let mut is_pure = SecondaryMap::new();
    let mut callers = SecondaryMap::<FunctionId, Vec<FunctionId>>::new();
    let mut impure = Vec::new();
    for id in module.reachable() {
        is_pure[id] = true;
        for instruction in module.functions[id].instructions() {
            match instruction.callee() {
                Some(callee) => callers[callee].push(id),
                None if instruction.behaviour() == Behaviour::World => impure.push(id),
                None => {}
            }
        }
    }
    while let Some(id) = impure.pop() {
        if std::mem::take(&mut is_pure[id]) {
            impure.extend(&callers[id]);
        }
    }
    is_pure
}
