//! Jump threading. Where an edge brings a known flag or a fresh box to a block that tests it, the edge gets its own copy
//! of that block, in which the test is decided.
//!
//! In `ilki(l) + 1 + 2`, the first sum is boxed on the path where it is an integer, and the second sum asks at once whether
//! it is one. Threading joins those two paths, so the number stays unboxed. An inlined predicate likewise becomes a plain
//! branch.

use super::Shared;
use super::fold::Folder;
use super::repair_ssa::{Copies, Substitution};
use crate::ir::{BlockId, Definitions, Edge, Exit, Function, Graph, Instruction, Kind};

/// The most that is copied for one edge.
const BUDGET: usize = 24;

/// The way on from an edge, as far as copying it pays.
#[derive(Clone)]
struct Path {
    blocks: Vec<BlockId>,
    instructions: Vec<Instruction>,
    onward: Edge,
}

pub fn run(function: &mut Function, shared: &Shared) -> bool {
    let graph = Graph::of(function);
    let mut definitions = Definitions::of(function);
    let mut threaded = Vec::new();
    for &from in &graph.order {
        for (position, edge) in function.blocks[from].exit.edges().to_vec().into_iter().enumerate() {
            let is_telling = |&value| {
                definitions.tag(function, value).is_some()
                    || (function.constant(value).is_some() && function.kind(value) != Kind::Real)
            };
            if function.blocks[from].is_cold || !edge.arguments.iter().any(is_telling) {
                continue;
            }
            let mut substitution = Substitution::default();
            if let Some(path) = follow(function, shared, &graph, &mut definitions, &mut substitution, edge) {
                function.blocks[from].exit.edges_mut()[position] = path.onward;
                threaded.push((path.blocks, function.split_edge(from, position, path.instructions), substitution));
            }
        }
    }
    let mut copies = Copies::default();
    for (originals, copy, substitution) in threaded {
        originals.into_iter().for_each(|original| copies.note(function, original, copy, &substitution));
    }
    copies.repair(function)
}

/// Never copies the header of a loop, which would give the loop a second entrance.
fn follow(
    function: &mut Function,
    shared: &Shared,
    graph: &Graph,
    definitions: &mut Definitions,
    substitution: &mut Substitution,
    edge: Edge,
) -> Option<Path> {
    let mut path = Path { blocks: Vec::new(), instructions: Vec::new(), onward: edge };
    let mut best = None;
    loop {
        let id = path.onward.target;
        let cost = path.blocks.len() + path.instructions.len() + function.blocks[id].size();
        if graph.is_loop_header(id) || function.blocks[id].is_cold || cost > BUDGET {
            return best;
        }
        let mut block = function.blocks[id].clone();
        block
            .parameters
            .iter()
            .zip(&path.onward.arguments)
            .for_each(|(&parameter, &value)| substitution.insert(parameter, value));
        let mut pays = false;
        for original in &block.instructions {
            let mut copy = substitution.instruction(function, original);
            match (Folder { function, definitions, types: shared.types, texts: shared.texts }).fold(&mut copy) {
                Some(value) => {
                    substitution.insert(original.results[0], value);
                    pays |= original.operation.is_alias();
                }
                None => {
                    definitions.insert(&copy);
                    path.instructions.push(copy);
                }
            }
        }
        block.exit.replace_uses(|value| substitution.get(value));
        path.onward = match block.exit {
            Exit::Jump(edge) => edge,
            Exit::Branch(flag, [then, otherwise]) if let Some(holds) = function.as_flag(flag) => {
                pays = true;
                if holds { then } else { otherwise }
            }
            _ => return best,
        };
        path.blocks.push(id);
        if pays {
            best = Some(path.clone());
        }
    }
}
