//! The test under which every element that a loop reads or updates is set.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic::Add;

use super::survey::Survey;
use crate::ir::builder::Builder;
use crate::ir::passes::repair_ssa::Substitution;
use crate::ir::{Access, Graph, Instruction, Kind, Operation, Value};

/// Testing fewer elements one by one is quicker than finding out that they are all set.
const WORTH_KNOWING: i64 = 24;

pub struct Elements {
    /// For an array that the loop makes by storing to another, the one that it began the iteration as.
    origins: FxHashMap<Value, Value>,
    /// The origin and the base of each load so far. A store elsewhere is likely to be filling the array.
    loaded: FxHashSet<(Value, Value)>,
    /// Arrays as the guard sees them, with the last element that must be set and the least that is worth asking
    /// about. An element that stays the same says nothing about how long the loop is.
    extents: Vec<(Access, Value, Value, i64)>,
    /// The array, base and offset of the accesses that they are for.
    covered: FxHashSet<[Value; 3]>,
    precondition: Value,
    /// The loads that only some iterations make, but always of one element. Their arguments are as the guard sees them.
    invariant_loads: Vec<Instruction>,
    /// The results of the instructions that need no site once the test holds.
    pub settled: FxHashSet<Value>,
}

impl Elements {
    pub fn new(survey: &mut Survey, graph: &Graph) -> Self {
        let (origins, loaded, extents, covered, invariant_loads, settled) = Default::default();
        let precondition = survey.code.function.flag(true);
        let mut elements = Self { origins, loaded, extents, covered, precondition, invariant_loads, settled };
        let function = &*survey.code.function;
        for &id in &survey.cycle.blocks {
            let block = &function.blocks[id];
            for (position, &parameter) in block.parameters.iter().enumerate().filter(|_| id != survey.cycle.header) {
                // The graph is older than the copies of earlier loops, but those never lead into the body of another.
                let mut passed =
                    graph.incoming[id].iter().map(|edge| elements.origin(edge.edge(function).arguments[position]));
                if let Some(first) = passed.next().filter(|&first| passed.all(|other| other == first)) {
                    elements.origins.insert(parameter, first);
                }
            }
            for instruction in &block.instructions {
                if matches!(instruction.operation, Operation::Store(_) | Operation::Unshare) {
                    elements.origins.insert(instruction.results[0], elements.origin(instruction.arguments[0]));
                }
            }
        }
        elements
    }

    fn origin(&self, array: Value) -> Value {
        self.origins.get(&array).copied().unwrap_or(array)
    }

    /// The array that every iteration finds at `origin`, but for the stores of the iterations before.
    fn at_guard(&self, survey: &Survey, origin: Value) -> Option<Value> {
        match survey.position_in_header(origin) {
            Some(position) => Some(survey.next(position)).filter(|&next| self.origin(next) == origin),
            None => Some(origin).filter(|&origin| !survey.varies(origin)),
        }
    }

    pub fn add(&mut self, survey: &mut Survey, instruction: &Instruction) {
        let (Operation::Load(access) | Operation::Store(access), &[array, base, offset, ..]) =
            (instruction.operation, &instruction.arguments[..])
        else {
            return;
        };
        let origin = self.origin(array);
        let is_open = instruction.site.is_some() && survey.varies(instruction.results[0]);
        if instruction.operation == Operation::Load(access) {
            self.loaded.insert((origin, base));
            if is_open
                && !survey.varies(array)
                && let Some(base) = survey.recompute(base)
                && let Some(offset) = survey.recompute(offset)
            {
                self.extents.push((access, array, survey.code.wrapping(Add, base, offset), 0));
                self.invariant_loads.push(Instruction::new(
                    instruction.operation,
                    &[array, base, offset],
                    &instruction.results,
                    None,
                ));
                self.settled.insert(instruction.results[0]);
                return;
            }
        }
        if is_open
            && self.loaded.contains(&(origin, base))
            && let Some(array) = self.at_guard(survey, origin)
        {
            let element = [array, base, offset];
            if self.covered.contains(&element) {
                self.settled.insert(instruction.results[0]);
                return;
            }
            let [base, offset] = [base, offset].map(|word| survey.bounds(word).only(1));
            let positions = survey.combine(Add, base, offset);
            if let Some(last) = positions.ends[1] {
                self.covered.insert(element);
                let is_fixed = !survey.varies(element[1]) && !survey.varies(element[2]);
                self.extents.push((access, array, last, if is_fixed { 0 } else { WORTH_KNOWING }));
                self.settle(survey, instruction, positions.precondition);
            }
        }
    }

    /// Leaves out the check of an instruction too, and makes the test ask for its precondition.
    pub fn settle(&mut self, survey: &mut Survey, instruction: &Instruction, precondition: Value) {
        self.precondition = survey.code.and(self.precondition, precondition);
        self.settled.insert(instruction.results[0]);
    }

    /// Makes the invariant loads once the test holds, and gives what stands for the result of each.
    pub fn load_ahead(&self, code: &mut Builder) -> Substitution {
        let mut loaded = Substitution::default();
        for load in &self.invariant_loads {
            let copy = loaded.instruction(code.function, load);
            code.function.blocks[code.block].instructions.push(copy);
        }
        loaded
    }

    /// Computes whether the test holds.
    pub fn test(&self, code: &mut Builder) -> Value {
        self.extents.iter().fold(self.precondition, |holds, &(access, array, last, least)| {
            let least = code.word(least);
            let are_set = code.value(Operation::AreSet(access), &[array, last, least], Kind::Flag);
            code.and(holds, are_set)
        })
    }
}
