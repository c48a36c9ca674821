//! Cuts a long function into pieces of bounded size, since the other passes and Cranelift take more than linear time.
//!
//! Each piece is a function that takes a frame and a label, runs from that label, and gives the label to go on from. A
//! driver calls one piece after another, and its frame holds the variables that they share. These calls have no site,
//! so no message shows them. The pass runs before `promote_variables`, when variables still cost nothing where paths meet.

mod driver;
mod frame;
mod order;
mod piece;
mod plan;

use tpd_base::operator::Comparison;

use self::frame::Frame;
use self::plan::Plan;
use crate::ir::builder::Builder;
use crate::ir::{BlockId, FunctionId, Module, Value};

/// Sizes, counted as `Function::size` does.
#[derive(Clone, Copy)]
pub struct Limits {
    /// A function up to this size stays whole.
    pub function: usize,
    /// So does a loop up to this size.
    pub whole_loop: usize,
    /// A piece ends at the first good place after this size.
    pub piece: usize,
}

impl Limits {
    pub const USUAL: Self = Self { function: 6000, whole_loop: 3000, piece: 600 };
}

/// The label that ends the function. The others are the positions of blocks in the plan.
const FINISHED: i64 = -1;

pub fn run(module: &mut Module, limits: Limits) {
    for id in module.reachable() {
        if module.functions[id].size() > limits.function {
            split(module, id, limits);
        }
    }
}

fn split(module: &mut Module, id: FunctionId, limits: Limits) {
    let mut whole = std::mem::take(&mut module.functions[id]);
    let plan = Plan::make(&mut whole, limits);
    let frame = Frame::make(&mut whole, &plan);
    let pieces: Vec<_> = (0..plan.pieces.len())
        .map(|index| {
            let piece = piece::extract(&mut whole, &plan, &frame, index);
            (plan.pieces[index].start as i64, module.functions.push(piece))
        })
        .collect();
    // No loop leads back into the first piece, so it too runs once and before all else.
    if id == module.initialiser {
        module.initialiser = pieces[0].1;
    }
    let driver = module.functions.push(driver::driver(&whole, &frame, &pieces));
    module.functions[id] = driver::front(&whole, &frame, driver);
}

/// Jumps to the last of `targets` whose label is at most `label`, by binary search.
fn dispatch(code: &mut Builder, label: Value, targets: &[(i64, BlockId)]) {
    if let [(_, only)] = targets {
        return code.jump(*only, &[]);
    }
    let (lower, upper) = targets.split_at(targets.len() / 2);
    let blocks = [code.new_block(), code.new_block()];
    let is_lower = code.compare_to(Comparison::Less, label, upper[0].0);
    code.branch(is_lower, blocks[0], blocks[1]);
    for (block, half) in blocks.into_iter().zip([lower, upper]) {
        code.enter(block);
        dispatch(code, label, half);
    }
}
