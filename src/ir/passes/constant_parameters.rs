//! Replaces each block parameter that only one constant can reach, through however many loops and joins.
//!
//! This is sparse constant propagation for parameters alone. The usual gain is the flag that says whether a variable is
//! set: once it is known to be true, the check before each read of the variable folds away.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::ir::{Function, Renaming, Value};

/// What can reach a parameter.
#[derive(Clone, Copy, Default, PartialEq)]
enum Reach {
    #[default]
    Nothing,
    Only(Value),
    Several,
}

pub fn run(function: &mut Function) {
    let mut is_inner = SecondaryMap::new();
    function.blocks.values().skip(1).flat_map(|block| &block.parameters).for_each(|&value| is_inner[value] = true);
    let mut receivers = SecondaryMap::<Value, SmallVec<[Value; 2]>>::new();
    let mut pending = Vec::new();
    for edge in function.blocks.values().flat_map(|block| block.exit.edges()) {
        for (&parameter, &value) in function.blocks[edge.target].parameters.iter().zip(&edge.arguments) {
            match function.constant(value) {
                Some(_) => pending.push((parameter, Reach::Only(value))),
                None if is_inner[value] => receivers[value].push(parameter),
                None => pending.push((parameter, Reach::Several)),
            }
        }
    }
    let mut reaches = SecondaryMap::<Value, Reach>::new();
    while let Some((parameter, arriving)) = pending.pop() {
        let old = reaches[parameter];
        let new = if old == Reach::Nothing || old == arriving { arriving } else { Reach::Several };
        if new != old {
            reaches[parameter] = new;
            pending.extend(receivers[parameter].iter().map(|&receiver| (receiver, new)));
        }
    }
    let mut renaming = Renaming::default();
    for (parameter, reach) in reaches.iter() {
        if let Reach::Only(constant) = *reach {
            renaming.insert(parameter, constant);
        }
    }
    renaming.apply(function);
}
