//! Finds the step that a breakpoint on a line stands for.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use tpd_base::source::Span;

use crate::interpreter::code::{Mark, Operation, Routines, narrow};

pub struct Breakpoints {
    /// For each line of the first file on which steps begin, counted from 0, the step to stop at.
    step_of_line: BTreeMap<u32, Span>,
    chosen: FxHashSet<Span>,
}

impl Breakpoints {
    pub fn new(routines: &Routines, text: &str) -> Self {
        let mut steps = Vec::new();
        for instruction in routines.values().flat_map(|routine| &routine.instructions) {
            if let Operation::Mark(mark) = &instruction.operation
                && let Mark::Step { is_case, .. } = **mark
                && instruction.span.file == 0
            {
                steps.push((is_case, instruction.span));
            }
        }
        // The first step of a line wins, but the test of a case yields to the command beside it.
        steps.sort_unstable();
        let line_ends: Vec<_> = text.match_indices('\n').map(|(offset, _)| narrow(offset)).collect();
        let mut step_of_line = BTreeMap::new();
        for (_, span) in steps {
            step_of_line.entry(narrow(line_ends.partition_point(|&end| end < span.start))).or_insert(span);
        }
        Self { step_of_line, chosen: FxHashSet::default() }
    }

    /// A line without a step stands for the next that has one.
    pub fn set(&mut self, lines: &[u32]) {
        self.chosen = lines.iter().filter_map(|&line| Some(*self.step_of_line.range(line..).next()?.1)).collect();
    }

    pub fn is_empty(&self) -> bool {
        self.chosen.is_empty()
    }

    pub fn contains(&self, step: Span) -> bool {
        self.chosen.contains(&step)
    }
}
