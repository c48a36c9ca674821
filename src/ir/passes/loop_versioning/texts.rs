//! Reads the length and the address of a text before the loop that indexes it, even if only some iterations do. Both
//! are safe to read at any time, and the guard can then settle those indexes too.

use rustc_hash::FxHashSet;

use crate::ir::loops::Loop;
use crate::ir::{Function, Instruction, Operation};

pub fn hoist(function: &mut Function, cycle: &Loop) {
    let varying: FxHashSet<_> = cycle.blocks.iter().flat_map(|&id| function.blocks[id].definitions()).collect();
    let is_fixed = |instruction: &mut Instruction| {
        matches!(instruction.operation, Operation::TextLength | Operation::TextBytes)
            && !varying.contains(&instruction.arguments[0])
    };
    for &id in &cycle.blocks {
        if !function.blocks[id].is_cold {
            let hoisted: Vec<_> = function.blocks[id].instructions.extract_if(.., is_fixed).collect();
            function.blocks[cycle.preheader].instructions.extend(hoisted);
        }
    }
}
