//! Chooses where to cut a function.
//!
//! A short loop is never cut. The header of a long one starts a piece, so that every loop keeps its one entrance.

use std::ops::Range;

use cranelift_entity::SecondaryMap;

use super::{Limits, order};
use crate::ir::{Block, BlockId, Edge, Exit, Function, Graph, Value};

#[derive(Default)]
pub struct Plan {
    pub blocks: Vec<BlockId>,
    /// Each is a stretch of `blocks`.
    pub pieces: Vec<Range<usize>>,
    pub places: SecondaryMap<BlockId, Place>,
    /// For each loop that was cut, in order, the piece that it starts and the last piece that leads back there.
    pub long_loops: Vec<(usize, usize)>,
}

#[derive(Clone, Copy, Default)]
pub struct Place {
    /// The position in [`Plan::blocks`].
    pub label: i64,
    pub piece: usize,
    pub is_in_short_loop: bool,
    /// Whether control comes here from outside the piece.
    pub is_entrance: bool,
}

/// Positions count the instructions and exits of the blocks, in order.
#[derive(Default)]
struct Extents {
    /// For a header, the position after its loop.
    loop_ends: SecondaryMap<BlockId, Option<usize>>,
    /// For a counted value, the position after its last use.
    value_ends: SecondaryMap<Value, usize>,
}

impl Extents {
    fn of(function: &Function, graph: &Graph, order: &[BlockId]) -> Self {
        let (mut extents, mut position) = (Self::default(), 0);
        for &id in order {
            let block = &function.blocks[id];
            let mut pass = |uses: &mut dyn Iterator<Item = Value>| {
                position += 1;
                let counted = uses.filter(|&value| function.is_counted(value));
                counted.for_each(|value| extents.value_ends[value] = position);
            };
            block.instructions.iter().for_each(|instruction| pass(&mut instruction.arguments.iter().copied()));
            pass(&mut block.exit.uses());
            for edge in block.exit.edges().iter().filter(|edge| !graph.precedes(id, edge.target)) {
                extents.loop_ends[edge.target] = Some(position);
            }
        }
        extents
    }

    fn end_of(&self, values: &[Value]) -> usize {
        values.iter().map(|&value| self.value_ends[value]).max().unwrap_or(0)
    }
}

impl Plan {
    /// Divides the blocks in which a cut falls.
    pub fn make(function: &mut Function, limits: Limits) -> Self {
        let graph = Graph::of(function);
        let order = order::with_loops_together(function, &graph);
        let extents = Extents::of(function, &graph, &order);
        let mut plan = Self::default();
        let (mut position, mut piece_start, mut short_loop_end, mut values_end) = (0, 0, 0, 0);
        for mut id in order {
            let loop_end = extents.loop_ends[id];
            let is_long_loop = loop_end.is_some_and(|end| end - position > limits.whole_loop);
            let Block { instructions, exit, is_cold, .. } = &mut function.blocks[id];
            let (mut instructions, exit, is_cold) =
                (std::mem::take(instructions).into_iter(), std::mem::take(exit), *is_cold);
            values_end = values_end.max(extents.end_of(&function.blocks[id].parameters));
            for index in 0..=instructions.len() {
                // A cut between reading an array and storing into it would leave it shared, and cost a copy.
                let longest = if position < values_end { 2 * limits.piece } else { limits.piece };
                let is_full = position >= short_loop_end && position - piece_start >= longest;
                let cuts = is_full || position == 0 || (index == 0 && is_long_loop);
                if cuts {
                    piece_start = position;
                    plan.pieces.push(plan.blocks.len()..plan.blocks.len());
                }
                if index == 0 && !is_long_loop {
                    short_loop_end = short_loop_end.max(loop_end.unwrap_or(0));
                }
                if index > 0 && cuts {
                    let rest = function.blocks.push(Block { is_cold, ..Block::default() });
                    function.blocks[std::mem::replace(&mut id, rest)].exit = Exit::Jump(Edge::to(rest));
                }
                if index == 0 || cuts {
                    plan.push(id, position < short_loop_end);
                }
                if let Some(instruction) = instructions.next() {
                    values_end = values_end.max(extents.end_of(&instruction.results));
                    function.blocks[id].instructions.push(instruction);
                }
                position += 1;
            }
            function.blocks[id].exit = exit;
        }
        plan.find_crossings(function);
        plan
    }

    fn push(&mut self, block: BlockId, is_in_short_loop: bool) {
        let (label, piece) = (self.blocks.len() as i64, self.pieces.len() - 1);
        self.places[block] = Place { label, piece, is_in_short_loop, is_entrance: block == Function::ENTRY };
        self.blocks.push(block);
        self.pieces[piece].end += 1;
    }

    fn find_crossings(&mut self, function: &Function) {
        let mut last_sources = vec![None; self.pieces.len()];
        for &block in &self.blocks {
            let source = self.places[block].piece;
            for edge in function.blocks[block].exit.edges() {
                let target = &mut self.places[edge.target];
                target.is_entrance |= target.piece != source;
                if target.piece < source {
                    last_sources[target.piece] = Some(source);
                }
            }
        }
        self.long_loops = (0..).zip(last_sources).filter_map(|(first, last)| Some((first, last?))).collect();
    }

    pub fn blocks_of(&self, piece: usize) -> &[BlockId] {
        &self.blocks[self.pieces[piece].clone()]
    }
}
