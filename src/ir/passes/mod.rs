//! The passes over the IR, and the order they run in.

mod address;
mod borrow;
mod constants;
mod copies;
mod count;
mod fill;
mod fold;
mod inline;
mod ownership;
mod promote;
mod prune;
mod purity;
mod ranges;
mod rebase;
mod rotate;
mod select;
mod settle;
mod signature;
mod simplify;
mod specialise;
mod split;
mod tail;
mod take;
#[cfg(test)]
mod tests;
mod thread;
mod unique;
mod unroll;
mod version;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use tpd_base::types::Types;

use super::{Function, FunctionId, Module, Operation, Optimisation, TextId};

/// A known value reaches this many calls deep, and through this many definitions of constants.
const ROUNDS: usize = 4;
const UNROLLED_LEVELS: usize = 2;
/// The passes that copy code leave larger functions alone.
const LARGEST_TO_GROW: usize = 20_000;

/// What a pass over one function may know about the rest of the program.
struct Shared<'a> {
    types: &'a Types,
    texts: &'a PrimaryMap<TextId, String>,
    is_pure: &'a SecondaryMap<FunctionId, bool>,
}

struct Pipeline<'a> {
    module: &'a mut Module,
    is_pure: SecondaryMap<FunctionId, bool>,
}

pub fn run(module: &mut Module, optimisation: Optimisation) {
    split::run(module, split::Limits::USUAL);
    let mut pipeline = Pipeline { module, is_pure: SecondaryMap::new() };
    pipeline.module.functions.values_mut().for_each(promote::run);
    pipeline.for_each(|function, _| prune::run(function));
    if optimisation == Optimisation::Full {
        pipeline.optimise_calls();
        pipeline.for_each(optimise_loops);
    }
    pipeline.for_each(|function, _| drop_assumptions(function));
    if optimisation == Optimisation::Full {
        borrow::run(pipeline.module);
    }
    let borrows = borrow::Borrows::of(pipeline.module);
    pipeline.for_each(|function, _| {
        count::run(function, &borrows);
        prune::straighten(function);
    });
}

impl Pipeline<'_> {
    fn apply(&mut self, id: FunctionId, pass: impl FnOnce(&mut Function, &Shared)) {
        let Module { functions, types, texts, .. } = self.module;
        pass(&mut functions[id], &Shared { types, texts, is_pure: &self.is_pure });
    }

    fn for_each(&mut self, pass: impl Fn(&mut Function, &Shared)) {
        self.module.reachable().into_iter().for_each(|id| self.apply(id, &pass));
    }

    fn optimise_calls(&mut self) {
        for _ in 0..ROUNDS {
            self.apply(self.module.initialiser, tidy);
            if !constants::run(self.module) {
                break;
            }
        }
        self.for_each(tidy);
        specialise::run(self.module);
        self.for_each(|function, shared| {
            ranges::run(function);
            tidy(function, shared);
            thread(function, shared);
        });
        self.is_pure = purity::find(self.module);
        let references = inline::reference_counts(self.module);
        for id in self.module.reachable() {
            if inline::others(self.module, id, &references) {
                self.apply(id, tidy);
                self.apply(id, thread);
            }
        }
        for _ in 0..ROUNDS {
            signature::run(self.module).into_iter().for_each(|id| self.apply(id, tidy));
        }
        for id in self.module.reachable() {
            if inline::recursion(self.module, id) {
                self.apply(id, tidy);
                self.apply(id, thread);
            }
        }
    }
}

fn tidy(function: &mut Function, shared: &Shared) {
    settle::run(function);
    prune::run(function);
    simplify::run(function, shared);
    prune::run(function);
}

fn thread(function: &mut Function, shared: &Shared) {
    if function.size() <= LARGEST_TO_GROW && thread::run(function, shared) {
        tidy(function, shared);
    }
}

fn optimise_loops(function: &mut Function, shared: &Shared) {
    for _ in 0..UNROLLED_LEVELS {
        if function.size() > LARGEST_TO_GROW || !unroll::run(function) {
            break;
        }
        tidy(function, shared);
    }
    take::run(function);
    unique::run(function);
    let may_grow = function.size() <= LARGEST_TO_GROW;
    let positive = ranges::run(function);
    tidy(function, shared);
    if may_grow && version::run(function, &positive) {
        tidy(function, shared);
        unique::run(function);
    }
    ranges::run(function);
    tidy(function, shared);
    fill::run(function);
    select::run(function);
    prune::run(function);
    if may_grow && rotate::run(function) {
        // The copied test may be decided, and one round of folding is needed before that shows.
        tidy(function, shared);
    }
    tidy(function, shared);
    if may_grow {
        tail::run(function);
    }
    rebase::run(function);
    address::run(function);
}

fn drop_assumptions(function: &mut Function) {
    for block in function.blocks.values_mut() {
        block.instructions.retain(|instruction| instruction.operation != Operation::Assume);
    }
    prune::run(function);
}
