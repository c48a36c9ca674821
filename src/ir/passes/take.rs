//! Empties an element that is about to be overwritten as early as possible. In `a[i] <- a[i] + c`, the array then lets
//! go of the string before it grows, so that it grows in place.

use crate::ir::{Function, Instruction, Operation};

/// How far an instruction moves at most.
const REACH: usize = 64;

pub fn run(function: &mut Function) {
    for block in function.blocks.values_mut() {
        let instructions = &mut block.instructions;
        for index in 0..instructions.len() {
            if matches!(instructions[index].operation, Operation::Take(_)) {
                let array = instructions[index].arguments[0];
                let is_unsharing =
                    |other: &Instruction| other.operation == Operation::Unshare && other.results[0] == array;
                let start = index.saturating_sub(REACH);
                if let Some(position) = instructions[start..index].iter().position(is_unsharing) {
                    raise(instructions, start + position);
                }
                raise(instructions, index);
            }
        }
    }
}

/// Moves an instruction up to just below whatever gives one of its arguments or uses its array.
fn raise(instructions: &mut [Instruction], index: usize) {
    let arguments = &instructions[index].arguments;
    let is_in_the_way = |other: &Instruction| {
        other.arguments.contains(&arguments[0]) || other.results.iter().any(|result| arguments.contains(result))
    };
    let distance = instructions[..index].iter().rev().take(REACH).take_while(|other| !is_in_the_way(other)).count();
    instructions[index - distance..=index].rotate_right(1);
}
