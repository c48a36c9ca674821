//! Numbered blocks and the jumps among them.
//!
//! Only a constant jump forward goes straight to its block. Every other passes through one dispatch, which is also the
//! way in, so all the cycles together make one loop with one entrance.

use std::collections::BTreeSet;

use tpd_base::operator::Comparison;

use super::Lowering;
use crate::ir::{BlockId, Edge, Exit, Kind, Variable};
use crate::tree::{Block, Expression, ExpressionKind};

pub(super) struct Numbered {
    starts: Vec<BlockId>,
    /// The position of the block that is being lowered.
    current: usize,
    dispatch: BlockId,
    /// Tells the dispatch where to go.
    wanted: Variable,
    /// The positions that the dispatch can be asked for; `None` for all.
    targets: Option<BTreeSet<usize>>,
}

impl Lowering<'_, '_> {
    pub(super) fn numbered(&mut self, blocks: &[Block]) {
        let (dispatch, wanted) = (self.code.new_block(), self.code.function.variables.push(Kind::Word));
        let starts: Vec<_> = (0..=blocks.len()).map(|_| self.code.new_block()).collect();
        let first = self.code.word(0);
        self.code.set(wanted, first);
        self.code.jump(dispatch, &[]);

        self.numbered.push(Numbered {
            starts: starts.clone(),
            current: 0,
            dispatch,
            wanted,
            targets: Some([0].into()),
        });
        for (position, block) in blocks.iter().enumerate() {
            self.numbered.last_mut().expect("it was just pushed").current = position;
            self.code.enter(starts[position]);
            self.block(block);
            self.code.jump(starts[position + 1], &[]);
        }
        let targets = self.numbered.pop().and_then(|numbered| numbered.targets);
        let targets: Vec<_> = targets.map_or_else(|| (0..blocks.len()).collect(), Vec::from_iter);
        self.code.enter(dispatch);
        self.search(wanted, &targets, &starts);
        self.code.enter(starts[blocks.len()]);
    }

    pub(super) fn jump(&mut self, target: &Expression) {
        let value = self.scalar(target);
        let numbered = self.numbered.last_mut().expect("jumps stand inside numbered blocks");
        match target.kind {
            ExpressionKind::Integer(position) if position as usize > numbered.current => {
                let start = numbered.starts[position as usize];
                return self.leave(Exit::Jump(Edge::to(start)));
            }
            ExpressionKind::Integer(position) => {
                if let Some(targets) = &mut numbered.targets {
                    targets.insert(position as usize);
                }
            }
            _ => numbered.targets = None,
        }
        let Numbered { wanted, dispatch, .. } = *numbered;
        self.code.set(wanted, value);
        self.leave(Exit::Jump(Edge::to(dispatch)));
    }

    /// Halves the targets, which are in order, until one is left.
    fn search(&mut self, wanted: Variable, targets: &[usize], starts: &[BlockId]) {
        if let [only] = *targets {
            return self.code.jump(starts[only], &[]);
        }
        let (lower, upper) = targets.split_at(targets.len() / 2);
        let (below, above, position) = (self.code.new_block(), self.code.new_block(), self.code.get(wanted));
        let is_below = self.code.compare_to(Comparison::Less, position, upper[0] as i64);
        self.code.branch(is_below, below, above);
        for (block, half) in [(below, lower), (above, upper)] {
            self.code.enter(block);
            self.search(wanted, half, starts);
        }
    }
}
