//! The control-flow graph of a function: order, predecessors and dominators.

use cranelift_entity::{EntityRef, SecondaryMap};
use smallvec::SmallVec;

use super::{BlockId, Edge, Function};

/// Each node that `roots` reach, after its successors unless they lead back to it. `reference_counts` bounds the nodes' indexes.
pub fn postorder<Node: EntityRef>(
    roots: impl IntoIterator<Item = Node>,
    count: usize,
    successors: impl Fn(Node) -> Vec<Node>,
) -> Vec<Node> {
    let mut is_seen = vec![false; count];
    let (mut order, mut stack) = (Vec::with_capacity(count), Vec::with_capacity(count + 1));
    stack.push((None, roots.into_iter().collect::<Vec<_>>()));
    while let Some((node, pending)) = stack.last_mut() {
        match pending.pop() {
            Some(next) if std::mem::replace(&mut is_seen[next.index()], true) => {}
            Some(next) => stack.push((Some(next), successors(next))),
            None => {
                order.extend(*node);
                stack.pop();
            }
        }
    }
    order
}

/// An edge, by the block it leaves and its position among that block's edges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Incoming {
    pub from: BlockId,
    pub position: usize,
}

impl Incoming {
    pub fn edge(self, function: &Function) -> &Edge {
        &function.blocks[self.from].exit.edges()[self.position]
    }

    pub fn edge_mut(self, function: &mut Function) -> &mut Edge {
        &mut function.blocks[self.from].exit.edges_mut()[self.position]
    }
}

/// Describes the reachable blocks, as they were when it was made.
pub struct Graph {
    /// Reverse postorder: a block comes after its predecessors, except for those that close a loop.
    pub order: Vec<BlockId>,
    pub incoming: SecondaryMap<BlockId, SmallVec<[Incoming; 2]>>,
    position: SecondaryMap<BlockId, u32>,
    dominator: SecondaryMap<BlockId, Option<BlockId>>,
    /// Where each block's subtree starts in a preorder of the dominator tree, and its size.
    subtree: SecondaryMap<BlockId, (u32, u32)>,
}

impl Graph {
    pub fn of(function: &Function) -> Self {
        let targets = |block: BlockId| function.blocks[block].exit.edges().iter().map(|edge| edge.target).collect();
        let mut order = postorder([Function::ENTRY], function.blocks.len(), targets);
        order.reverse();
        let mut graph = Self {
            order,
            incoming: SecondaryMap::with_capacity(function.blocks.len()),
            position: SecondaryMap::with_capacity(function.blocks.len()),
            dominator: SecondaryMap::with_capacity(function.blocks.len()),
            subtree: SecondaryMap::with_capacity(function.blocks.len()),
        };
        for (index, &from) in graph.order.iter().enumerate() {
            graph.position[from] = index as u32;
            for (position, edge) in function.blocks[from].exit.edges().iter().enumerate() {
                graph.incoming[edge.target].push(Incoming { from, position });
            }
        }
        graph.find_dominators();
        graph
    }

    /// Every loop has one entrance, so one sweep over the forward edges settles the dominators.
    fn find_dominators(&mut self) {
        for &block in &self.order[1..] {
            let forward =
                self.incoming[block].iter().rev().map(|edge| edge.from).filter(|&from| self.precedes(from, block));
            self.dominator[block] = forward.reduce(|first, second| self.common_dominator(first, second));
        }
        for &block in self.order.iter().rev() {
            self.subtree[block].1 += 1;
            if let Some(parent) = self.dominator[block] {
                self.subtree[parent].1 += self.subtree[block].1;
            }
        }
        let mut next_start = SecondaryMap::<BlockId, u32>::new();
        for &block in &self.order {
            if let Some(parent) = self.dominator[block] {
                self.subtree[block].0 = next_start[parent];
                next_start[parent] += self.subtree[block].1;
            }
            next_start[block] = self.subtree[block].0 + 1;
        }
    }

    /// The nearest block through which every path to this one passes.
    pub fn dominator(&self, block: BlockId) -> Option<BlockId> {
        self.dominator[block]
    }

    pub fn common_dominator(&self, mut first: BlockId, mut second: BlockId) -> BlockId {
        while first != second {
            let later = if self.precedes(first, second) { &mut second } else { &mut first };
            *later = self.dominator[*later].expect("only the entry has no dominator, and it is first");
        }
        first
    }

    pub fn precedes(&self, first: BlockId, second: BlockId) -> bool {
        self.position[first] < self.position[second]
    }

    pub fn sort(&self, blocks: &mut [BlockId]) {
        blocks.sort_unstable_by_key(|&block| self.position[block]);
    }

    /// Whether every path to `block` passes through `dominator`. A block dominates itself.
    pub fn dominates(&self, dominator: BlockId, block: BlockId) -> bool {
        let (start, size) = self.subtree[dominator];
        (start..start + size).contains(&self.subtree[block].0)
    }

    /// A reverse postorder in which the blocks that a block dominates follow it without a gap.
    pub fn dominator_order(&self) -> Vec<BlockId> {
        let mut order = self.order.clone();
        order.sort_unstable_by_key(|&block| self.subtree[block].0);
        order
    }

    /// For each block, the first blocks after it that it does not strictly dominate.
    pub fn frontiers(&self) -> SecondaryMap<BlockId, SmallVec<[BlockId; 2]>> {
        let mut frontiers = SecondaryMap::<BlockId, SmallVec<_>>::new();
        for &join in &self.order {
            for edge in &self.incoming[join] {
                let mut runner = Some(edge.from);
                while let Some(block) = runner.filter(|_| runner != self.dominator[join])
                    && frontiers[block].last() != Some(&join)
                {
                    frontiers[block].push(join);
                    runner = self.dominator[block];
                }
            }
        }
        frontiers
    }

    pub fn is_loop_header(&self, block: BlockId) -> bool {
        self.incoming[block].iter().any(|edge| !self.precedes(edge.from, block))
    }
}
