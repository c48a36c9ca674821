//! Turns all that passes between pieces into variables, and gives those a place in the frame.

use std::ops::Range;

use cranelift_entity::SecondaryMap;
use tpd_runtime::native::layout::Slot;

use super::plan::Plan;
use crate::ir::{BlockId, Exit, Function, Graph, Instruction, Operation, Value, Variable, kind_of};

const SLOTS: [Slot; 7] = [Slot::Word, Slot::Real, Slot::Byte, Slot::List, Slot::Text, Slot::Array, Slot::Dynamic];

pub struct Frame {
    pub homes: SecondaryMap<Variable, Option<Home>>,
    /// The bytes that hold the slots of each sort.
    pub regions: Vec<(Slot, Range<u32>)>,
    pub size: u32,
    pub parameters: Vec<Variable>,
    pub results: Vec<Variable>,
}

#[derive(Clone, Copy)]
pub struct Home {
    pub slot: Slot,
    pub offset: u32,
    /// The first piece after which the value is not needed.
    pub last_piece: usize,
}

impl Home {
    pub fn take(self) -> Operation {
        Operation::TakeLocal(self.slot, self.offset)
    }

    pub fn store(self) -> Operation {
        Operation::StoreLocal(self.slot, self.offset)
    }
}

/// Where a variable is read or set.
#[derive(Clone, Copy)]
struct Mentions {
    first: BlockId,
    last_piece: usize,
    /// Whether the first sets the variable on every path to the others.
    is_defined_first: bool,
}

impl Frame {
    pub fn make(function: &mut Function, plan: &Plan) -> Self {
        let graph = Graph::of(function);
        let parameters = demote_parameters(function, &graph, Function::ENTRY);
        for &block in plan.blocks[1..].iter().filter(|&&block| plan.places[block].is_entrance) {
            demote_parameters(function, &graph, block);
        }
        let results = demote_results(function, plan);
        demote_values(function, plan);

        let mut last_pieces = shared_variables(function, &graph, plan);
        parameters.iter().for_each(|&parameter| last_pieces[parameter] = Some(0));
        results.iter().for_each(|&result| last_pieces[result] = Some(usize::MAX));
        let (mut homes, mut regions, mut size) = (SecondaryMap::new(), Vec::new(), 0);
        for slot in SLOTS {
            let start = size;
            for (variable, _) in function.variables.iter().filter(|&(_, &kind)| kind == kind_of(slot)) {
                if let Some(last_piece) = last_pieces[variable] {
                    homes[variable] = Some(Home { slot, offset: size, last_piece });
                    size += slot.size();
                }
            }
            if size > start {
                regions.push((slot, start..size));
            }
            size = size.next_multiple_of(8);
        }
        Self { homes, regions, size, parameters, results }
    }
}

fn get(variable: Variable, result: Value) -> Instruction {
    Instruction::new(Operation::Get(variable), &[], &[result], None)
}

fn set(variable: Variable, value: Value) -> Instruction {
    Instruction::new(Operation::Set(variable), &[value], &[], None)
}

fn set_all(variables: &[Variable], values: Vec<Value>) -> impl Iterator<Item = Instruction> {
    variables.iter().zip(values).map(|(&variable, value)| set(variable, value))
}

/// Lowering never sends both edges of a branch to one block, so the variables can be set before the branch.
fn demote_parameters(function: &mut Function, graph: &Graph, block: BlockId) -> Vec<Variable> {
    let parameters = std::mem::take(&mut function.blocks[block].parameters);
    let variables: Vec<_> = function.kinds(&parameters).into_iter().map(|kind| function.variables.push(kind)).collect();
    let gets = variables.iter().zip(parameters).map(|(&variable, parameter)| get(variable, parameter));
    function.blocks[block].instructions.splice(..0, gets);
    for incoming in &graph.incoming[block] {
        let arguments = std::mem::take(&mut incoming.edge_mut(function).arguments);
        function.blocks[incoming.from].instructions.extend(set_all(&variables, arguments));
    }
    variables
}

fn demote_results(function: &mut Function, plan: &Plan) -> Vec<Variable> {
    let variables: Vec<_> = function.results.iter().map(|&kind| function.variables.push(kind)).collect();
    for &id in &plan.blocks {
        let block = &mut function.blocks[id];
        if let Exit::Return(values) = &mut block.exit {
            block.instructions.extend(set_all(&variables, std::mem::take(values)));
        }
    }
    variables
}

/// Replaces each use of a value from another piece.
fn demote_values(function: &mut Function, plan: &Plan) {
    let mut origins = SecondaryMap::<Value, Option<BlockId>>::new();
    let mut variables = SecondaryMap::<Value, Option<Variable>>::new();
    for &id in &plan.blocks {
        let mut block = std::mem::take(&mut function.blocks[id]);
        block.definitions().for_each(|value| origins[value] = Some(id));
        let mut gets = Vec::new();
        block.replace_uses(|value| match origins[value] {
            Some(origin) if plan.places[origin].piece != plan.places[id].piece => {
                let kind = function.kind(value);
                let variable = *variables[value].get_or_insert_with(|| {
                    let variable = function.variables.push(kind);
                    function.blocks[origin].instructions.push(set(variable, value));
                    variable
                });
                let copy = function.new_value(kind);
                gets.push(get(variable, copy));
                copy
            }
            _ => value,
        });
        block.instructions.splice(..0, gets);
        function.blocks[id] = block;
    }
}

/// The [`Home::last_piece`] of each variable whose value must outlast a piece.
fn shared_variables(function: &Function, graph: &Graph, plan: &Plan) -> SecondaryMap<Variable, Option<usize>> {
    let mut all = SecondaryMap::<Variable, Option<Mentions>>::new();
    for &block in &plan.blocks {
        for instruction in &function.blocks[block].instructions {
            let (Operation::Get(variable) | Operation::Set(variable)) = instruction.operation else { continue };
            let is_defined_first = instruction.operation == Operation::Set(variable);
            let mentions = all[variable].get_or_insert(Mentions { first: block, last_piece: 0, is_defined_first });
            mentions.last_piece = plan.places[block].piece;
            mentions.is_defined_first &= graph.dominates(mentions.first, block);
        }
    }
    let last_piece = |Mentions { first, last_piece, is_defined_first }| {
        let first_piece = plan.places[first].piece;
        let born = if is_defined_first { first_piece } else { 0 };
        // A loop that starts while the variable has a value may need it in its next round.
        let [from, to] = [born, last_piece].map(|piece| plan.long_loops.partition_point(|&(start, _)| start <= piece));
        let last = plan.long_loops[from..to].iter().fold(last_piece, |last, &(_, end)| last.max(end + 1));
        (last > first_piece).then_some(last)
    };
    all.iter().map(|(variable, mentions)| (variable, mentions.and_then(last_piece))).collect()
}
