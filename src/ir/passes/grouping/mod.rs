//! Runs the iterations of a simple counted loop in groups, with vector instructions where it can.
//!
//! A group guesses that the integers which it meets are small and not negative. Then nothing overflows and nothing looks
//! unset, so one test of all their bits together stands for every check. The group stores only after that test. If the
//! guess is wrong, or too few iterations are left, the original loop takes over from the start of the group, and so it
//! is the original that fails, at the proper place.
//!
//! A load of a vector looks like a load of its first element, so no pass that compares instructions may follow.

mod body;
mod emit;
mod guess;
mod shape;

use self::body::Body;
use self::guess::Guess;
use self::shape::Shape;
use crate::ir::{Function, Graph};

pub fn run(function: &mut Function) -> bool {
    let graph = Graph::of(function);
    let mut is_changed = false;
    for &id in &graph.order {
        if let Some(body) = Body::of(function, id)
            && let Some(shape) = Shape::of(function, &body)
            && let Some(guess) = Guess::of(function, &body, shape.iterations)
        {
            let entrance = function.new_block(&function.kinds(&body.parameters));
            for edge in graph.incoming[id].iter().filter(|edge| edge.from != id) {
                edge.edge_mut(function).target = entrance;
            }
            // What follows the loop is still reached through the original alone, and so sees the same values.
            emit::groups(function, entrance, &body, &shape, &guess);
            is_changed = true;
        }
    }
    is_changed
}
