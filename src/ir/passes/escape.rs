//! Escape analysis for arrays: finds the parameters to which no new reference is left once their function has returned.

use cranelift_entity::SecondaryMap;

use crate::ir::flow::{Flow, Nodes};
use crate::ir::{Exit, FunctionId, Instruction, Kind, Module, Operation};

/// For each parameter of each function, whether it is only looked at. By default, nothing is known of any function.
#[derive(Default)]
pub struct Escapes(SecondaryMap<FunctionId, Vec<bool>>);

impl Escapes {
    pub fn of(module: &Module, nodes: &Nodes) -> Self {
        // An edge leads from a value to another that escapes if the first does.
        let (mut flow, mut escaping) = (Flow::default(), Vec::new());
        for &id in &nodes.functions {
            let (function, node) = (&module.functions[id], |value| nodes.value(id, value));
            let is_array = |value| function.kind(value) == Kind::Array;
            nodes.visit_exits(id, function, |value, receiver| {
                if is_array(value) {
                    flow.connect(receiver, node(value));
                }
            });
            for block in function.blocks.values() {
                if let Exit::Return(values) = &block.exit {
                    escaping.extend(values.iter().copied().filter(|&value| is_array(value)).map(node));
                }
            }
            for instruction in function.instructions() {
                for (position, &array) in
                    instruction.arguments.iter().enumerate().filter(|(_, value)| is_array(**value))
                {
                    match instruction.operation {
                        Operation::Call(callee) => {
                            flow.connect(
                                nodes.value(callee, module.functions[callee].parameters()[position]),
                                node(array),
                            );
                        }
                        Operation::Row(_) => flow.connect(node(instruction.results[0]), node(array)),
                        operation if only_looks(operation, position) => {}
                        _ => escaping.push(node(array)),
                    }
                }
            }
        }
        let escapes = flow.spread(escaping);
        let of_function = |&id: &FunctionId| {
            (id, module.functions[id].parameters().iter().map(|&value| !escapes[nodes.value(id, value)]).collect())
        };
        Self(nodes.functions.iter().map(of_function).collect())
    }

    /// Whether an array that is needed later has no more references after this use than before it.
    pub fn only_looks(&self, instruction: &Instruction, position: usize) -> bool {
        match instruction.callee() {
            Some(callee) => self.0[callee].get(position) == Some(&true),
            None => only_looks(instruction.operation, position),
        }
    }
}

/// `Unshare` is among these because it gives a copy of an array that anyone still needs.
fn only_looks(operation: Operation, position: usize) -> bool {
    use Operation::*;
    operation.only_looks() || matches!((operation, position), (Unshare, _) | (SetRow, 3) | (DetachFrom, 2))
}
