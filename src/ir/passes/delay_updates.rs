//! Moves the change of a value below the last read of its old contents, so that the change needs no copy.
//!
//! In `b <- a. b[i] <- a[j]. b[j] <- a[i].` the first store would copy the array, since `a` is read once more. The store
//! cannot fail once its index is checked, so it can wait for that read. Checks stay where they are.

use rustc_hash::FxHashSet;
use tpd_runtime::native::symbol::Symbol;

use crate::ir::{Definitions, Function, Instruction, Operation, Value};

/// How many instructions a change moves past at most.
const REACH: usize = 200;

pub fn run(function: &mut Function) {
    if !function.instructions().any(|instruction| instruction.operation.updates_in_place()) {
        return;
    }
    let definitions = Definitions::of(function);
    for block in function.blocks.values_mut() {
        let instructions = &mut block.instructions;
        let mut delayed = FxHashSet::default();
        let mut index = 0;
        while let Some(update) = instructions.get(index) {
            let is_new = is_update(&definitions, update) && delayed.insert(update.results[0]);
            let end = instructions.len().min(index + REACH);
            if !(is_new && delay(&mut instructions[index..end], &definitions)) {
                index += 1;
            }
        }
    }
}

/// Writing a number or a character as text cannot fail either.
fn is_update(definitions: &Definitions, instruction: &Instruction) -> bool {
    match instruction.operation {
        Operation::Runtime(Symbol::TextAppendValue) => {
            matches!(definitions.get(instruction.arguments[1]), Some((Operation::Box(tag), _)) if tag.is_number())
        }
        operation => operation.updates_in_place(),
    }
}

/// Moves the first instruction, with those that go on changing its result, below the last one that keeps what it
/// changes shared. Gives whether it did.
fn delay(instructions: &mut [Instruction], definitions: &Definitions) -> bool {
    let Some(last) = last_holder(instructions, definitions) else { return false };
    let mut is_moved = FxHashSet::from_iter(instructions[0].results.clone());
    let mut moves = vec![true];
    for instruction in &instructions[1..=last] {
        let depends = instruction.arguments.iter().any(|argument| is_moved.contains(argument));
        if depends {
            let is_store = matches!(instruction.operation, Operation::Store(_) | Operation::Take(_));
            if !is_store && !is_update(definitions, instruction) {
                return false;
            }
            is_moved.extend(&instruction.results);
        }
        moves.push(depends);
    }
    let (moved, kept): (Vec<_>, Vec<_>) = instructions.iter().cloned().zip(moves).partition(|&(_, moves)| moves);
    for (place, (instruction, _)) in instructions.iter_mut().zip(kept.into_iter().chain(moved)) {
        *place = instruction;
    }
    true
}

/// The position of the last instruction that reads what the first one changes, or that takes it out of its array.
fn last_holder(instructions: &[Instruction], definitions: &Definitions) -> Option<usize> {
    let update = &instructions[0];
    let changed = update.arguments[usize::from(update.operation == Operation::Runtime(Symbol::TextPrepend))];
    let array: Option<Value> = match definitions.get(changed) {
        Some((Operation::Load(_), operands)) => Some(operands[0]),
        _ => None,
    };
    let holds = |instruction: &Instruction| match instruction.operation {
        Operation::Take(_) => definitions
            .get(instruction.arguments[0])
            .is_some_and(|(_, from)| array.is_some() && from.first() == array.as_ref()),
        // One that consumes it too needs a copy in either order.
        operation => instruction.arguments.iter().enumerate().any(|(at, &it)| it == changed && !operation.consumes(at)),
    };
    instructions[1..].iter().rposition(holds).map(|position| position + 1)
}
