//! Moves the part of an index that its loop does not change into the base, which Cranelift computes before the loop.
//!
//! As after `address`, the access no longer depends on what made its index safe, so no code may move after this pass.

use rustc_hash::FxHashSet;
use tpd_base::operator::Arithmetic::{self, Add, Multiply, Subtract};

use crate::ir::builder::Builder;
use crate::ir::loops::{self, Loop};
use crate::ir::{Definitions, Function, Operation, Value};

pub fn run(function: &mut Function) {
    let definitions = Definitions::of(function);
    for cycle in loops::innermost(function).1 {
        let varying = varying(function, &cycle);
        for &id in &cycle.blocks {
            for mut instruction in std::mem::take(&mut function.blocks[id].instructions) {
                if let (Operation::Load(_) | Operation::Store(_), [_, base, offset, ..]) =
                    (instruction.operation, &mut instruction.arguments[..])
                    && !varying.contains(base)
                    // A check computes the offset anyway.
                    && definitions.instruction(*offset).is_some_and(|definition| definition.site.is_none())
                    && let (Some(sum), addend) = definitions.split_addend(function, *offset)
                    && let Some((moving, operator, invariant)) = terms(&definitions, &varying, sum)
                {
                    let mut code = Builder::at(function, id);
                    let (moved, addend) = (code.wrapping(operator, *base, invariant), code.word(addend));
                    (*base, *offset) = (code.wrapping(Add, moved, addend), moving);
                }
                function.blocks[id].instructions.push(instruction);
            }
        }
    }
}

/// An unchecked sum or difference, as a word that varies and one that does not.
fn terms(definitions: &Definitions, varying: &FxHashSet<Value>, sum: Value) -> Option<(Value, Arithmetic, Value)> {
    let sum = definitions.instruction(sum).filter(|sum| sum.site.is_none())?;
    let (Operation::Integer(operator), &[left, right]) = (sum.operation, &sum.arguments[..]) else { return None };
    match (varying.contains(&left), operator, varying.contains(&right)) {
        (true, Add | Subtract, false) => Some((left, operator, right)),
        (false, Add, true) => Some((right, Add, left)),
        _ => None,
    }
}

/// The values that Cranelift will compute in every iteration.
fn varying(function: &Function, cycle: &Loop) -> FxHashSet<Value> {
    let mut varying = FxHashSet::default();
    for block in cycle.blocks.iter().map(|&id| &function.blocks[id]) {
        varying.extend(&block.parameters);
        for instruction in &block.instructions {
            let is_arithmetic =
                matches!(instruction.operation, Operation::Integer(Add | Subtract | Multiply) | Operation::Offset(_))
                    && instruction.site.is_none();
            if !is_arithmetic || instruction.arguments.iter().any(|value| varying.contains(value)) {
                varying.extend(&instruction.results);
            }
        }
    }
    varying
}
