//! The passes over the IR, in the order they run.

mod borrow;
mod count;
mod ownership;
mod promote;
mod prune;

use super::{Module, Operation, Optimisation};

pub fn run(module: &mut Module, optimisation: Optimisation) {
    for function in module.functions.values_mut() {
        promote::run(function);
        for block in function.blocks.values_mut() {
            block.instructions.retain(|instruction| instruction.operation != Operation::Assume);
        }
        prune::run(function);
    }
    if optimisation == Optimisation::Full {
        borrow::run(module);
    }
    let borrows = borrow::Borrows::of(module);
    for id in module.reachable() {
        count::run(&mut module.functions[id], &borrows);
        prune::straighten(&mut module.functions[id]);
    }
}
