//! Decides whether groups pay, how long they are, and whether they use vectors.

use std::ops::Range;

use tpd_base::operator::Arithmetic::{Add, Subtract};
use tpd_base::operator::Comparison;
use tpd_runtime::native::layout::Slot;

use super::body::{Body, Motion, Reference};
use crate::ir::{Function, Instruction, Kind, Operation, Unset, Value};

/// The elements in a vector. Every processor that has vectors has them at least this long.
pub const LANES: i64 = 2;

pub struct Shape {
    pub iterations: i64,
    pub uses_vectors: bool,
    /// What has to be tested before the first group.
    pub hazards: Vec<Hazard>,
}

/// A group loads before it stores, so a load must not need what the same group stores. Both are places among the
/// body's references.
pub struct Hazard {
    pub load: usize,
    pub store: usize,
    /// How far the store must not be ahead of the load. `None` if the load stays in one place, which no store may reach.
    pub distances: Option<Range<i64>>,
}

impl Shape {
    pub fn of(function: &Function, body: &Body) -> Option<Self> {
        let uses_vectors = suits_vectors(function, body);
        // A group holds all that it loads in registers.
        let iterations = match (uses_vectors, body.references.len()) {
            (true, ..=3) => 4 * LANES,
            (true, _) => 2 * LANES,
            (false, 1) => 4,
            (false, 2) => 3,
            (false, _) => 2,
        };
        (uses_vectors || suits_scalars(body)).then_some(())?;
        Some(Self { iterations, uses_vectors, hazards: hazards(body, iterations)? })
    }
}

/// Without vectors, the gain is in the checks of integers that go, and those of reals have no cheaper form.
fn suits_scalars(body: &Body) -> bool {
    let is_of_integer = |instruction: &Instruction| match instruction.operation {
        Operation::Load(access) => access.unset == Some(Unset::Integer),
        operation => !matches!(operation, Operation::Check(_)),
    };
    let mut checks = body.instructions.iter().filter(|instruction| instruction.site.is_some());
    !body.references.is_empty()
        && checks.clone().any(|check| matches!(check.operation, Operation::Integer(_) | Operation::IntegerIf(..)))
        && checks.all(is_of_integer)
}

fn suits_vectors(function: &Function, body: &Body) -> bool {
    let has_lanes = |value: Value| match body.motion(value) {
        Motion::Fixed => true,
        Motion::Irregular => !body.parameters.contains(&value) && !body.passed.contains(&value),
        Motion::WithCounter | Motion::Linear => false,
    };
    let is_stored_elsewhere = |store: &Reference| {
        body.references.iter().any(|other| other.is_store && other.origin == store.origin && other.index != store.index)
    };
    let suits = |(index, instruction): (usize, &Instruction)| {
        if let Some(reference) = body.reference(index) {
            let is_packed = matches!(reference.access.slot, Slot::Word | Slot::Real) && reference.access.stride == 8;
            return is_packed
                && match (reference.motion, reference.is_store) {
                    (Motion::WithCounter, true) => {
                        has_lanes(instruction.arguments[3]) && !is_stored_elsewhere(reference)
                    }
                    (Motion::WithCounter | Motion::Fixed, false) => true,
                    _ => false,
                };
        }
        use Operation::*;
        let is_regular = instruction.results.first().is_some_and(|&result| body.motion(result) != Motion::Irregular);
        let are_lanes = instruction.arguments.iter().all(|&value| has_lanes(value));
        match instruction.operation {
            _ if is_regular => true,
            Integer(Add) if let Some((_, term)) = as_sum(body, instruction) => has_lanes(term),
            // Reals are added one at a time, in order. A short loop does nothing but wait for that.
            Real(Add) if let Some((_, term)) = as_sum(body, instruction) => {
                has_lanes(term) && body.references.len() > 2
            }
            Integer(Add | Subtract) | Real(_) | RealNegate | RealAbsolute => are_lanes,
            RealCompare(Comparison::NotEqual) => are_lanes,
            Check(_) => body.motion(instruction.arguments[0]) == Motion::Irregular,
            // Nothing that suits can use its flag, so this is the test that ends the loop.
            Compare(_) => true,
            _ => false,
        }
    };
    let is_carried_well = |(place, &next): (usize, &Value)| {
        place == body.counter
            || function.kind(next) == Kind::Array
            || body.definition(next).and_then(|sum| as_sum(body, sum)).is_some_and(|(total, _)| total == place)
    };
    body.step.abs() == 1
        && body.references.iter().any(|reference| reference.motion == Motion::WithCounter)
        && body.instructions.iter().enumerate().all(suits)
        && body.passed.iter().enumerate().all(is_carried_well)
}

/// For an instruction that adds to a running total: the total's place among the parameters, and the term.
pub fn as_sum(body: &Body, instruction: &Instruction) -> Option<(usize, Value)> {
    let (Operation::Integer(Add) | Operation::Real(Add), &[left, right]) =
        (instruction.operation, &instruction.arguments[..])
    else {
        return None;
    };
    let place = body.passed.iter().position(|&next| next == instruction.results[0])?;
    let (_, term) = [(left, right), (right, left)].into_iter().find(|&(total, _)| total == body.parameters[place])?;
    (place != body.counter).then_some((place, term))
}

/// `None` if a load is known to need a store of its group, or if no simple test can tell.
fn hazards(body: &Body, iterations: i64) -> Option<Vec<Hazard>> {
    let references = |is_store| body.references.iter().enumerate().filter(move |(_, it)| it.is_store == is_store);
    let mut hazards = Vec::new();
    for (store, stored) in references(true) {
        for (load, loaded) in references(false) {
            if loaded.origin != stored.origin || loaded.access.displacement != stored.access.displacement {
                continue;
            }
            let distances = i64::from(loaded.index < stored.index)..iterations * body.step.abs();
            match (stored.motion, loaded.motion) {
                (Motion::WithCounter, Motion::WithCounter) if stored.words == loaded.words => {
                    let ahead = stored.addend.wrapping_sub(loaded.addend).wrapping_mul(body.step.signum());
                    if distances.contains(&ahead) {
                        return None;
                    }
                }
                (Motion::WithCounter, Motion::WithCounter) => {
                    hazards.push(Hazard { load, store, distances: Some(distances) });
                }
                (Motion::WithCounter, Motion::Fixed) => hazards.push(Hazard { load, store, distances: None }),
                _ => return None,
            }
        }
    }
    Some(hazards)
}
