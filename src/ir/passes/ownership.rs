//! Decides which values hold a reference count of their own.
//!
//! A part of a value, such as the first element of a list, needs no count while the whole is needed anyway. It never
//! keeps the whole alive for longer, since that could turn an update in place into a copy.

use cranelift_entity::SecondaryMap;

use super::borrow::Borrows;
use crate::ir::liveness::{Liveness, Point};
use crate::ir::{BlockId, Constant, Function, Graph, Instruction, Operation, Value};

/// Each round settles one more level of nested loops.
const ROUNDS: usize = 6;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Ownership {
    /// There is no count to keep: a scalar, boxed or not, or the empty list.
    #[default]
    Uncounted,
    /// Something outside the function keeps it alive.
    Lent,
    /// This owned value keeps it alive.
    PartOf(Value),
    Owned,
}

pub struct Owners<'a> {
    function: &'a Function,
    graph: &'a Graph,
    liveness: &'a Liveness,
    borrows: &'a Borrows,
    ownership: SecondaryMap<Value, Ownership>,
    /// The parameters of loops that turned out to be passed something that they cannot borrow.
    must_own: SecondaryMap<Value, bool>,
}

pub fn decide(
    function: &Function,
    graph: &Graph,
    liveness: &Liveness,
    borrows: &Borrows,
) -> SecondaryMap<Value, Ownership> {
    let (ownership, must_own) = Default::default();
    let mut owners = Owners { function, graph, liveness, borrows, ownership, must_own };
    for value in graph.order.iter().flat_map(|&block| function.blocks[block].uses()) {
        if matches!(function.constant(value), Some(Constant::Text(_) | Constant::NoArray)) {
            owners.ownership[value] = Ownership::Lent;
        }
    }
    for round in 1.. {
        owners.sweep();
        if owners.confirm_loops(round >= ROUNDS) {
            break;
        }
    }
    owners.ownership
}

impl Owners<'_> {
    /// Decides every value optimistically: a loop's parameter goes by what enters the loop, as if the back edges passed
    /// nothing worse. [`Self::confirm_loops`] then checks that.
    fn sweep(&mut self) {
        let function = self.function;
        for &id in &self.graph.order {
            let block = &function.blocks[id];
            for (position, &parameter) in block.parameters.iter().enumerate() {
                self.ownership[parameter] = match id {
                    _ if !function.is_counted(parameter) => Ownership::Uncounted,
                    Function::ENTRY if function.borrows[position] => Ownership::Lent,
                    Function::ENTRY => Ownership::Owned,
                    _ => self.of_parameter(id, position, parameter),
                };
            }
            for instruction in &block.instructions {
                for &result in instruction.results.iter().filter(|&&result| function.is_counted(result)) {
                    self.ownership[result] = self.of_result(instruction, result);
                }
            }
        }
    }

    /// The ownership that a part of `value` would have.
    fn lender(&self, value: Value) -> Ownership {
        if self.ownership[value] == Ownership::Owned { Ownership::PartOf(value) } else { self.ownership[value] }
    }

    fn of_result(&self, instruction: &Instruction, result: Value) -> Ownership {
        match instruction.operation {
            Operation::LoadConstant(_) => Ownership::Lent,
            operation if operation.is_projection() => self.if_it_lasts(result, self.lender(instruction.arguments[0])),
            _ => Ownership::Owned,
        }
    }

    fn passed(&self, block: BlockId, position: usize, closes_loop: bool) -> impl Iterator<Item = Ownership> {
        let edges =
            self.graph.incoming[block].iter().filter(move |edge| self.graph.precedes(edge.from, block) != closes_loop);
        edges.map(move |edge| self.lender(edge.edge(self.function).arguments[position]))
    }

    fn of_parameter(&self, block: BlockId, position: usize, parameter: Value) -> Ownership {
        match self.passed(block, position, false).fold(Ownership::Uncounted, meet) {
            _ if self.must_own[parameter] => Ownership::Owned,
            Ownership::PartOf(whole) if !self.liveness.is_live_in(whole, block) => Ownership::Owned,
            ownership => self.if_it_lasts(parameter, ownership),
        }
    }

    fn if_it_lasts(&self, part: Value, ownership: Ownership) -> Ownership {
        match ownership {
            Ownership::PartOf(whole)
                if !self.liveness.uses[part].iter().all(|&point| self.covers(whole, part, point)) =>
            {
                Ownership::Owned
            }
            _ => ownership,
        }
    }

    /// Whether `whole` is intact for as long as the use of `part` at `point` needs it.
    fn covers(&self, whole: Value, part: Value, point: Point) -> bool {
        if self.liveness.is_live_after(self.function, whole, point) {
            return true;
        }
        // What is consumed gains its own count beforehand, and so does whatever an exit passes on.
        let outlasts = |instruction: &Instruction| {
            let mut uses = self.borrows.uses(instruction);
            let consumes_whole = uses.clone().any(|usage| usage == (whole, true));
            !consumes_whole || !uses.any(|usage| usage == (part, false))
        };
        self.liveness.is_used_at(whole, point)
            && self.function.blocks[point.block].instructions.get(point.index).is_none_or(outlasts)
    }

    /// Whether the back edges agree with what the sweep assumed. A parameter for which they do not is owned in the next
    /// sweep. `gives_up` makes them all owned, which always holds.
    fn confirm_loops(&mut self, gives_up: bool) -> bool {
        let mut is_confirmed = true;
        for &block in self.graph.order.iter().filter(|&&block| self.graph.is_loop_header(block)) {
            for (position, &parameter) in self.function.blocks[block].parameters.iter().enumerate() {
                let assumed = self.ownership[parameter];
                let holds = self.passed(block, position, true).fold(assumed, meet) == assumed;
                self.must_own[parameter] |= gives_up || !holds;
                is_confirmed &= holds;
            }
        }
        is_confirmed
    }
}

/// The ownership of a parameter that is passed values with these two.
fn meet(first: Ownership, second: Ownership) -> Ownership {
    match (first, second) {
        (Ownership::Uncounted, other) | (other, Ownership::Uncounted) => other,
        (Ownership::Lent, other) | (other, Ownership::Lent) => other,
        _ if first == second => first,
        _ => Ownership::Owned,
    }
}
