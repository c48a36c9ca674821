//! Which loops lie around each block.

use std::iter::successors;

use cranelift_entity::SecondaryMap;

use super::{BlockId, Graph};

/// For each block, the header of the innermost loop around it. A header counts as outside its own loop.
pub struct LoopNest(SecondaryMap<BlockId, Option<BlockId>>);

impl LoopNest {
    pub fn of(graph: &Graph) -> Self {
        let mut headers = SecondaryMap::<BlockId, Option<BlockId>>::new();
        // Inner loops come first. Each is then passed over, from any of its blocks to its header.
        for &header in graph.order.iter().rev() {
            let sources = |block: BlockId| graph.incoming[block].iter().map(|edge| edge.from);
            let mut pending: Vec<_> = sources(header).filter(|&from| !graph.precedes(from, header)).collect();
            while let Some(mut block) = pending.pop() {
                while let Some(outer) = headers[block] {
                    block = outer;
                }
                if block != header {
                    headers[block] = Some(header);
                    pending.extend(sources(block));
                }
            }
        }
        Self(headers)
    }

    /// How many loops are around each block.
    pub fn depths(&self, graph: &Graph) -> SecondaryMap<BlockId, usize> {
        let mut depths = SecondaryMap::new();
        for &block in &graph.order {
            depths[block] = self.0[block].map_or(0, |header| depths[header] + 1);
        }
        depths
    }

    /// The headers of the loops that repeat a block, innermost first. Here a header is in its own loop.
    pub fn around(&self, graph: &Graph, block: BlockId) -> impl Iterator<Item = BlockId> {
        let innermost = if graph.is_loop_header(block) { Some(block) } else { self.0[block] };
        successors(innermost, |&header| self.0[header])
    }
}
