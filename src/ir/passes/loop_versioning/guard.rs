//! The test under which the checks of a loop cannot fail in any later iteration.

use rustc_hash::FxHashSet;

use super::elements::Elements;
use super::survey::Survey;
use crate::ir::builder::Builder;
use crate::ir::loops::Loop;
use crate::ir::{BlockId, Definitions, Function, Graph, Instruction, Kind, Operation, SiteId, Value};

pub struct Guard {
    /// Computes `holds`, and is to run at the end of an iteration.
    pub block: BlockId,
    pub holds: Value,
    /// The arrays that the loop changes and that `holds` finds unshared: the position of each among the header's
    /// parameters, its number of elements and a site that changes it.
    pub arrays: Vec<(usize, Value, Option<SiteId>)>,
    /// The results of the instructions that cannot fail once `holds` is set.
    pub settled: FxHashSet<Value>,
    pub elements: Elements,
}

impl Guard {
    /// `None` if another version would gain nothing.
    pub fn build(
        function: &mut Function,
        graph: &Graph,
        definitions: &Definitions,
        cycle: &Loop,
        positive: &FxHashSet<Value>,
    ) -> Option<Self> {
        let (block, holds) = (function.new_block(&[]), function.flag(true));
        let mut survey = Survey::new(Builder::at(function, block), definitions, cycle);
        let always = |block: &BlockId| graph.dominates(*block, cycle.latch);
        let mut repeats_work = false;
        for block in cycle.blocks.iter().copied().filter(always) {
            repeats_work |= survey.find_invariants(block);
        }
        survey.bound_counters();
        let elements = Elements::new(&mut survey, graph);
        let mut guard = Self { block, holds, arrays: Vec::new(), settled: FxHashSet::default(), elements };

        // An index under a test of the counter may well be wrong for the values that the test keeps away.
        let mut is_counter_tested = false;
        for &id in &cycle.blocks {
            let block = survey.code.function.blocks[id].clone();
            if block.is_cold {
                continue;
            }
            for instruction in &block.instructions {
                let is_positive = instruction.results.iter().any(|result| positive.contains(result));
                let is_doubtful =
                    is_counter_tested && !always(&id) && matches!(instruction.operation, Operation::Offset(_));
                match survey.instruction(instruction, always(&id), is_positive) {
                    Some(precondition) if !is_doubtful => {
                        guard.holds = survey.code.and(guard.holds, precondition);
                        guard.settled.insert(instruction.results[0]);
                    }
                    Some(precondition) if is_positive => guard.elements.settle(&mut survey, instruction, precondition),
                    _ => {}
                }
                guard.add_array(&mut survey, instruction);
                guard.elements.add(&mut survey, instruction);
            }
            is_counter_tested |= survey.exit(&block.exit, always(&id));
        }
        let gains =
            repeats_work || !guard.settled.is_empty() || !guard.arrays.is_empty() || !guard.elements.settled.is_empty();
        if !gains {
            function.blocks[block] = Default::default();
        }
        gains.then_some(guard)
    }

    fn add_array(&mut self, survey: &mut Survey, instruction: &Instruction) {
        if let (Operation::Unshare, &[array, length]) = (instruction.operation, &instruction.arguments[..])
            && let Some(position) = survey.position_in_header(array)
            && self.arrays.iter().all(|&(other, ..)| other != position)
            && let Some(length) = survey.recompute(length)
        {
            let is_unshared = survey.code.value(Operation::IsUnshared, &[survey.next(position)], Kind::Flag);
            self.holds = survey.code.and(self.holds, is_unshared);
            self.arrays.push((position, length, instruction.site));
        }
    }
}
