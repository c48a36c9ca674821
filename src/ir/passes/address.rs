//! Moves the constant part of each index into the displacement of its access, where the processor adds it for free.
//!
//! The access then no longer depends on the check of its index, so no pass that moves code may run after this one.

use crate::ir::{Definitions, Function, Operation};

pub fn run(function: &mut Function) {
    let (definitions, zero) = (Definitions::of(function), function.word(0));
    for id in function.blocks.keys() {
        let mut instructions = std::mem::take(&mut function.blocks[id].instructions);
        for instruction in &mut instructions {
            let (Operation::Load(access) | Operation::Store(access) | Operation::Take(access)) =
                &mut instruction.operation
            else {
                continue;
            };
            for word in &mut instruction.arguments[1..3] {
                // A check computes the offset anyway.
                if definitions.instruction(*word).is_some_and(|definition| definition.site.is_some()) {
                    continue;
                }
                let (rest, addend) = definitions.split_addend(function, *word);
                let displacement = i128::from(addend) * i128::from(access.stride) + i128::from(access.displacement);
                if displacement.abs() < 1 << 30 {
                    (*word, access.displacement) = (rest.unwrap_or(zero), displacement as i32);
                }
            }
        }
        function.blocks[id].instructions = instructions;
    }
}
