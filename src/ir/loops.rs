//! The loops of a function, each with one way in and one way round.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

use super::graph::Incoming;
use super::{BlockId, Edge, Exit, Function, Graph};

pub struct Loop {
    /// Jumps to the header, and is the only block outside the loop that does.
    pub preheader: BlockId,
    pub header: BlockId,
    /// The same from inside the loop.
    pub latch: BlockId,
    /// In the order of the graph.
    pub blocks: Vec<BlockId>,
    members: FxHashSet<BlockId>,
}

impl Loop {
    pub fn contains(&self, block: BlockId) -> bool {
        self.members.contains(&block)
    }
}

/// Gives every loop a preheader and a latch, and returns those that contain no other.
pub fn innermost(function: &mut Function) -> (Graph, Vec<Loop>) {
    let graph = Graph::of(function);
    let mut outlines = Vec::new();
    for &header in graph.order.iter().filter(|&&block| graph.is_loop_header(block)) {
        let (entering, closing): (Vec<_>, Vec<_>) =
            graph.incoming[header].iter().partition(|edge| graph.precedes(edge.from, header));
        outlines.push([funnel(function, &entering, header), header, funnel(function, &closing, header)]);
    }
    let graph = Graph::of(function);
    let loops = outlines.into_iter().filter_map(|outline| without_inner_loops(&graph, outline)).collect();
    (graph, loops)
}

/// For each block of a loop that contains no other, the loop's header.
pub fn innermost_headers(graph: &Graph) -> SecondaryMap<BlockId, Option<BlockId>> {
    let mut headers = SecondaryMap::new();
    for &header in graph.order.iter().filter(|&&block| graph.is_loop_header(block)) {
        let latches = graph.incoming[header].iter().map(|edge| edge.from).filter(|&from| !graph.precedes(from, header));
        members(graph, header, latches.collect()).into_iter().flatten().for_each(|block| headers[block] = Some(header));
    }
    headers
}

/// Leads these edges through a new block.
fn funnel(function: &mut Function, edges: &[Incoming], target: BlockId) -> BlockId {
    if let [only] = edges {
        return function.split_edge(only.from, only.position, Vec::new());
    }
    let middle = function.new_block(&function.kinds(&function.blocks[target].parameters));
    function.blocks[middle].exit = Exit::Jump(Edge { target, arguments: function.blocks[middle].parameters.clone() });
    edges.iter().for_each(|edge| edge.edge_mut(function).target = middle);
    middle
}

/// Goes back from the latches to the header. `None` if there is another loop on the way.
fn members(graph: &Graph, header: BlockId, mut pending: Vec<BlockId>) -> Option<FxHashSet<BlockId>> {
    let mut members = FxHashSet::from_iter([header]);
    while let Some(block) = pending.pop() {
        if members.insert(block) {
            if graph.is_loop_header(block) {
                return None;
            }
            pending.extend(graph.incoming[block].iter().map(|edge| edge.from));
        }
    }
    Some(members)
}

fn without_inner_loops(graph: &Graph, [preheader, header, latch]: [BlockId; 3]) -> Option<Loop> {
    let members = members(graph, header, vec![latch])?;
    let mut blocks: Vec<_> = members.iter().copied().collect();
    graph.sort(&mut blocks);
    Some(Loop { preheader, header, latch, blocks, members })
}
