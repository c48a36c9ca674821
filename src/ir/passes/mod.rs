//! The passes over the IR, and the order they run in.

mod address;
mod borrow;
mod constant_parameters;
mod constant_tables;
mod constants;
mod dead_code;
mod delay_updates;
mod duplicate_loop_test;
mod escape;
mod fill;
mod fold;
mod grouping;
mod if_conversion;
mod inline;
mod jump_threading;
mod loop_rotation;
mod loop_splitting;
mod loop_versioning;
mod ownership;
mod promote_variables;
mod purity;
mod ranges;
mod rebase;
mod redirect_reads;
mod reference_counts;
mod release_early;
mod repair_ssa;
mod scratch_arrays;
mod signature;
mod sink_allocations;
mod specialise;
mod split;
mod store_forwarding;
#[cfg(test)]
mod tests;
mod uniqueness;
mod unroll;
mod value_numbering;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use tpd_base::types::Types;

use super::{Function, FunctionId, Module, Operation, Optimisation, Tables, TextId};

/// A known value reaches through this many computations between calls, and this many definitions of constants.
const ROUNDS: usize = 4;
const UNROLLED_LEVELS: usize = 2;
/// The passes that copy code leave larger functions alone.
const LARGEST_TO_GROW: usize = 20_000;

/// What a pass over one function may know about the rest of the program.
struct Shared<'a> {
    types: &'a Types,
    texts: &'a PrimaryMap<TextId, String>,
    tables: &'a Tables,
    is_pure: &'a SecondaryMap<FunctionId, bool>,
}

struct Pipeline<'a> {
    module: &'a mut Module,
    is_pure: SecondaryMap<FunctionId, bool>,
}

pub fn run(module: &mut Module, optimisation: Optimisation) {
    split::run(module, split::Limits::USUAL);
    let mut pipeline = Pipeline { module, is_pure: SecondaryMap::new() };
    pipeline.module.functions.values_mut().for_each(promote_variables::run);
    pipeline.for_each(|function, _| dead_code::run(function));
    if optimisation == Optimisation::Full {
        pipeline.optimise_calls();
        pipeline.for_each(prepare_loops);
        uniqueness::across_calls(pipeline.module);
        pipeline.for_each(optimise_loops);
        scratch_arrays::run(pipeline.module);
        pipeline.for_each(finish_loops);
    }
    pipeline.for_each(|function, _| drop_assumptions(function));
    if optimisation == Optimisation::Full {
        borrow::run(pipeline.module);
    }
    let borrows = borrow::Borrows::of(pipeline.module);
    pipeline.for_each(|function, _| {
        reference_counts::run(function, &borrows);
        dead_code::straighten(function);
    });
}

impl Pipeline<'_> {
    fn apply(&mut self, id: FunctionId, pass: impl FnOnce(&mut Function, &Shared)) {
        let Module { functions, types, texts, tables, .. } = self.module;
        pass(&mut functions[id], &Shared { types, texts, tables, is_pure: &self.is_pure });
    }

    fn for_each(&mut self, pass: impl Fn(&mut Function, &Shared)) {
        self.module.reachable().into_iter().for_each(|id| self.apply(id, &pass));
    }

    fn optimise_calls(&mut self) {
        for _ in 0..ROUNDS {
            self.apply(self.module.initialiser, clean_up);
            if !constants::run(self.module) {
                break;
            }
        }
        self.for_each(clean_up);
        specialise::run(self.module);
        signature::run(self.module);
        self.for_each(|function, shared| {
            ranges::run(function);
            clean_up(function, shared);
            thread_jumps(function, shared);
        });
        self.is_pure = purity::find(self.module);
        let references = inline::use_counts(self.module);
        for id in self.module.reachable() {
            if inline::others(self.module, id, &references) {
                self.apply(id, clean_up);
                self.apply(id, thread_jumps);
            }
        }
        for _ in 0..ROUNDS {
            let changed = signature::run(self.module);
            if changed.is_empty() {
                break;
            }
            changed.into_iter().for_each(|id| self.apply(id, clean_up));
        }
        for id in self.module.reachable() {
            if inline::recursion(self.module, id) {
                self.apply(id, clean_up);
                self.apply(id, thread_jumps);
            }
        }
    }
}

fn clean_up(function: &mut Function, shared: &Shared) {
    constant_parameters::run(function);
    dead_code::run(function);
    value_numbering::run(function, shared);
    dead_code::run(function);
}

fn thread_jumps(function: &mut Function, shared: &Shared) {
    if function.size() <= LARGEST_TO_GROW && jump_threading::run(function, shared) {
        clean_up(function, shared);
    }
}

fn prepare_loops(function: &mut Function, shared: &Shared) {
    for _ in 0..UNROLLED_LEVELS {
        if function.size() > LARGEST_TO_GROW || !unroll::run(function) {
            break;
        }
        clean_up(function, shared);
    }
    if constant_tables::run(function, shared.tables) {
        clean_up(function, shared);
    }
    release_early::run(function);
    delay_updates::run(function);
    redirect_reads::run(function);
}

fn optimise_loops(function: &mut Function, shared: &Shared) {
    let may_grow = function.size() <= LARGEST_TO_GROW;
    let positive = ranges::run(function);
    clean_up(function, shared);
    if may_grow && loop_versioning::run(function, &positive) {
        clean_up(function, shared);
        uniqueness::run(function);
    }
    ranges::run(function);
    if may_grow {
        loop_splitting::run(function);
    }
    clean_up(function, shared);
    fill::run(function);
    sink_allocations::run(function);
}

/// Shapes the loops for the processor. After this the accesses no longer show which element they reach.
fn finish_loops(function: &mut Function, shared: &Shared) {
    let may_grow = function.size() <= LARGEST_TO_GROW;
    if_conversion::run(function);
    dead_code::run(function);
    if may_grow && loop_rotation::run(function) {
        // The copied test may be decided, and one round of folding is needed before that shows.
        clean_up(function, shared);
    }
    clean_up(function, shared);
    store_forwarding::run(function);
    if may_grow {
        grouping::run(function);
        duplicate_loop_test::run(function);
    }
    rebase::run(function);
    address::run(function);
}

fn drop_assumptions(function: &mut Function) {
    for block in function.blocks.values_mut() {
        block.instructions.retain(|instruction| instruction.operation != Operation::Assume);
    }
    dead_code::run(function);
}
