//! Decides which registers carry a value from one block or function to another.
//!
//! An array is its buffer and the address of its first element. Unless it can be a row, that address is just after the
//! buffer's header, and only the buffer is passed. An array that a function changes in place and gives back is where it
//! was, so it is not returned at all: the caller goes on with the registers that it passed.

use cranelift_codegen::ir::Type;
use cranelift_entity::{EntityRef, SecondaryMap};

use super::target;
use crate::ir::flow::{Flow, Node, Nodes};
use crate::ir::pass_through::{self, PassedThrough};
use crate::ir::{Constant, FunctionId, Kind, Module, Operation, Value};

/// How one value is passed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// In all the registers of its kind.
    Full(Kind),
    /// A whole array, as its buffer alone.
    Buffer,
    /// A result that is the argument at this position.
    Argument(usize),
}

impl Passing {
    pub fn registers(self) -> &'static [Type] {
        match self {
            Self::Full(kind) => target::registers(kind),
            Self::Buffer => &target::registers(Kind::Array)[..1],
            Self::Argument(_) => &[],
        }
    }
}

pub struct Conventions<'a> {
    module: &'a Module,
    nodes: Nodes,
    may_be_row: SecondaryMap<Node, bool>,
    unmoved: PassedThrough,
}

/// Whether the first result is in the same registers as the first argument.
fn works_in_place(operation: Operation) -> bool {
    matches!(operation, Operation::Store(_) | Operation::Fill(_) | Operation::Take(_))
}

impl<'a> Conventions<'a> {
    pub fn of(module: &'a Module) -> Self {
        let nodes = Nodes::of(module);
        let (may_be_row, unmoved) = (find_rows(module, &nodes), pass_through::find(module, &nodes, works_in_place));
        Self { module, nodes, may_be_row, unmoved }
    }

    fn passing(&self, kind: Kind, node: Node) -> Passing {
        if kind == Kind::Array && !self.may_be_row[node] { Passing::Buffer } else { Passing::Full(kind) }
    }

    pub fn value(&self, id: FunctionId, value: Value) -> Passing {
        self.passing(self.module.functions[id].kind(value), self.nodes.value(id, value))
    }

    pub fn values(&self, id: FunctionId, values: &[Value]) -> Vec<Passing> {
        values.iter().map(|&value| self.value(id, value)).collect()
    }

    pub fn parameters(&self, id: FunctionId) -> Vec<Passing> {
        self.values(id, self.module.functions[id].parameters())
    }

    pub fn results(&self, id: FunctionId) -> Vec<Passing> {
        let result = |(position, &kind): (usize, &Kind)| match self.unmoved[id][position] {
            Some(argument) => Passing::Argument(argument),
            None => self.passing(kind, self.nodes.result(id, position)),
        };
        self.module.functions[id].results.iter().enumerate().map(result).collect()
    }
}

/// An array from the heap may be a row, since the runtime makes rows too. So may the parameters and the results of a
/// function that is called through a value, which thereby keeps the usual signature.
fn find_rows(module: &Module, nodes: &Nodes) -> SecondaryMap<Node, bool> {
    let (mut flow, mut rows) = (Flow::default(), Vec::new());
    for &id in &nodes.functions {
        let (function, node) = (&module.functions[id], |value| nodes.value(id, value));
        nodes.visit_copies(module, id, |from, to| flow.connect(from, to));
        let constants = function.constants().filter(|&(constant, _)| constant != Constant::NoArray);
        rows.extend(constants.filter(|(constant, _)| constant.kind() == Kind::Array).map(|(_, value)| node(value)));
        for instruction in function.instructions() {
            use Operation::*;
            if let StoreGlobal(global) = instruction.operation {
                flow.connect(node(instruction.arguments[0]), Node::new(nodes.count + global.index()));
            }
            let results = instruction.results.iter().enumerate();
            for (position, &array) in results.filter(|&(_, &value)| function.kind(value) == Kind::Array) {
                match instruction.operation {
                    Call(_) | Runtime(_) => {}
                    LoadConstant(global) | LoadGlobal(global) | TakeGlobal(global) => {
                        flow.connect(Node::new(nodes.count + global.index()), node(array));
                    }
                    Store(_) | Fill(_) | Take(_) | Unshare | SetRow | Detach | DetachFrom if position == 0 => {
                        flow.connect(node(instruction.arguments[0]), node(array));
                    }
                    _ => rows.push(node(array)),
                }
            }
        }
    }
    nodes.function_values.iter().for_each(|&id| rows.extend(nodes.signature(module, id)));
    flow.spread(rows)
}
