//! Moves the test of a small loop from its top to its bottom, so that a pass takes one jump instead of two.

use super::copies::{Copies, Substitution};
use crate::ir::{Exit, Function, loops};

/// The largest test that is copied to the loop's entrance.
const BUDGET: usize = 16;

pub fn run(function: &mut Function) -> bool {
    let mut copies = Copies::default();
    let (graph, loops) = loops::innermost(function);
    for cycle in loops {
        let mut header = function.blocks[cycle.header].clone();
        let leaves = |exit: &Exit| exit.edges().iter().any(|edge| !cycle.contains(edge.target));
        let ends_in_test = graph.incoming[cycle.latch].iter().all(|edge| leaves(&function.blocks[edge.from].exit));
        if ends_in_test || !leaves(&header.exit) || header.size() > BUDGET {
            continue;
        }
        let mut substitution = Substitution::default();
        let entering = function.blocks[cycle.preheader].exit.edges()[0].arguments.iter();
        header.parameters.iter().zip(entering).for_each(|(&parameter, &value)| substitution.insert(parameter, value));
        for original in &header.instructions {
            let copy = substitution.instruction(function, original);
            function.blocks[cycle.preheader].instructions.push(copy);
        }
        header.exit.replace_uses(|value| substitution.get(value));
        function.blocks[cycle.preheader].exit = header.exit;
        copies.note(function, cycle.header, cycle.preheader, &substitution);
    }
    copies.repair(function)
}
