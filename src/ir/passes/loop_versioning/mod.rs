//! Loop versioning. Each small innermost loop gets a copy without the checks that one test, the guard, can settle for
//! all its iterations. In `1 ile n arasındaki i için t <- t + a[i].`, the guard is `n <= boyu(a)`.
//!
//! The original runs first, and hands over to the copy at the end of an iteration if the guard holds. It thereby
//! dominates the copy, so value numbering reuses whatever it computed that stays the same: this is how invariant code
//! leaves loops. A program that is going to fail never passes the guard, and fails in the original at the proper place.
//!
//! A loop over arrays gets a third version, for when all the elements that it reaches are already set.

mod elements;
mod guard;
mod survey;
mod texts;

use rustc_hash::FxHashSet;

use self::guard::Guard;
use super::repair_ssa::{Copies, Substitution};
use crate::ir::builder::Builder;
use crate::ir::loops::{self, Loop};
use crate::ir::{Behaviour, Block, BlockId, Definitions, Edge, Exit, Function, Instruction, Kind, Operation, Value};

const LARGEST_LOOP: usize = 250;

/// `positive` has the offsets whose indexes are known to be at least 1.
pub fn run(function: &mut Function, positive: &FxHashSet<Value>) -> bool {
    let (graph, loops) = loops::innermost(function);
    let definitions = Definitions::of(function);
    let mut copies = Copies::default();
    for cycle in loops {
        if !is_worth_copying(function, &cycle) {
            continue;
        }
        texts::hoist(function, &cycle);
        if let Some(guard) = Guard::build(function, &graph, &definitions, &cycle, positive) {
            add_versions(function, &cycle, guard, &mut copies);
        }
    }
    copies.repair(function)
}

/// A few checks more or less do not show beside a call that is made on every iteration.
fn is_worth_copying(function: &Function, cycle: &Loop) -> bool {
    let blocks = cycle.blocks.iter().map(|&block| &function.blocks[block]);
    let is_slow = |instruction: &Instruction| {
        instruction.behaviour() == Behaviour::World && !instruction.operation.is_global_access()
    };
    blocks.clone().map(Block::size).sum::<usize>() <= LARGEST_LOOP
        && !function.blocks[cycle.header].instructions.iter().any(is_slow)
}

fn add_versions(function: &mut Function, cycle: &Loop, guard: Guard, copies: &mut Copies) {
    let again = function.blocks[cycle.latch].exit.edges()[0].clone();
    let mut version = |function: &mut Function, are_set: bool| {
        let entrance = function.new_block(&[]);
        let mut code = Builder::at(function, entrance);
        let known = if are_set { guard.elements.load_ahead(&mut code) } else { Substitution::default() };
        let is_settled =
            |result| guard.settled.contains(&result) || (are_set && guard.elements.settled.contains(&result));
        let header = copies.of_loop(code.function, cycle, known, is_settled)[&cycle.header];
        enter(&mut code, &guard, header, again.arguments.clone());
        entrance
    };
    let mut onward = version(function, false);
    if !guard.elements.settled.is_empty() {
        let (fastest, choice) = (version(function, true), function.new_block(&[]));
        let mut code = Builder::at(function, choice);
        let are_set = guard.elements.test(&mut code);
        code.branch(are_set, fastest, onward);
        onward = choice;
    }
    function.blocks[guard.block].exit = Exit::Branch(guard.holds, [Edge::to(onward), again]);
    function.blocks[cycle.latch].exit = Exit::Jump(Edge::to(guard.block));
}

/// The `Unshare`s on the way into a version cost nothing, and make those in the loop needless.
fn enter(code: &mut Builder, guard: &Guard, header: BlockId, mut arguments: Vec<Value>) {
    for &(position, length, site) in &guard.arrays {
        arguments[position] = code.emit(Operation::Unshare, &[arguments[position], length], &[Kind::Array], site)[0];
    }
    code.jump(header, &arguments);
}
