//! Gives a call that passes a known function a copy of its callee, in which calls through that parameter are direct.

use rustc_hash::FxHashMap;

use crate::ir::{Constant, Function, FunctionId, Module};

/// How much code all the copies may add up to.
const BUDGET: usize = 20_000;

/// The positions at which a call passes known functions.
type Known = Vec<(usize, FunctionId)>;

pub fn run(module: &mut Module) {
    let mut copies = FxHashMap::<(FunctionId, Known), FunctionId>::default();
    let mut spent = 0;
    let mut pending = module.reachable();
    while let Some(id) = pending.pop() {
        for block in module.functions[id].blocks.keys() {
            for index in 0..module.functions[id].blocks[block].instructions.len() {
                let caller = &module.functions[id];
                let call = &caller.blocks[block].instructions[index];
                let Some(callee) = call.callee() else { continue };
                let known = |(position, &value)| match caller.constant(value)? {
                    Constant::Function(passed) => Some((position, passed)),
                    _ => None,
                };
                let key = (callee, call.arguments.iter().enumerate().filter_map(known).collect::<Known>());
                if !key.1.is_empty() && !copies.contains_key(&key) && spent < BUDGET {
                    spent += module.functions[callee].size();
                    let copy = module.functions.push(with_known(&module.functions[callee], &key.1));
                    copies.insert((copy, key.1.clone()), copy);
                    copies.insert(key.clone(), copy);
                    pending.push(copy);
                }
                if let Some(&copy) = copies.get(&key) {
                    module.functions[id].blocks[block].instructions[index].operation = crate::ir::Operation::Call(copy);
                }
            }
        }
    }
}

fn with_known(function: &Function, known: &Known) -> Function {
    let mut copy = function.clone();
    copy.fix_parameters(known.iter().map(|&(position, passed)| (position, Constant::Function(passed))));
    copy
}
