//! Finds the step that a breakpoint on a line stands for.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use tpd_base::source::{SourceFile, Span};

use crate::interpreter::code::{Mark, Operation, Routines, narrow};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Line {
    /// The position of its file among those of the program.
    pub file: u32,
    /// Counted from 0.
    pub number: u32,
}

pub struct Breakpoints {
    /// For each line on which steps begin, the step to stop at.
    step_of_line: BTreeMap<Line, Span>,
    chosen: FxHashSet<Span>,
}

impl Breakpoints {
    pub fn new(routines: &Routines, files: &[SourceFile]) -> Self {
        let mut steps = Vec::new();
        for instruction in routines.values().flat_map(|routine| &routine.instructions) {
            if let Operation::Mark(mark) = &instruction.operation
                && let Mark::Step { is_case, .. } = **mark
            {
                steps.push((is_case, instruction.span));
            }
        }
        // The first step of a line wins, but the test of a case yields to the command beside it.
        steps.sort_unstable();
        let ends_in = |file: &SourceFile| file.text.match_indices('\n').map(|(offset, _)| narrow(offset)).collect();
        let line_ends: Vec<Vec<_>> = files.iter().map(ends_in).collect();
        let mut step_of_line = BTreeMap::new();
        for (_, span) in steps {
            let number = narrow(line_ends[span.file as usize].partition_point(|&end| end < span.start));
            step_of_line.entry(Line { file: span.file, number }).or_insert(span);
        }
        Self { step_of_line, chosen: FxHashSet::default() }
    }

    /// A line without a step stands for the next of its file that has one.
    pub fn set(&mut self, lines: &[Line]) {
        let step = |&line: &Line| self.step_of_line.range(line..=Line { number: u32::MAX, ..line }).next();
        self.chosen = lines.iter().filter_map(step).map(|(_, &span)| span).collect();
    }

    pub fn is_empty(&self) -> bool {
        self.chosen.is_empty()
    }

    pub fn contains(&self, step: Span) -> bool {
        self.chosen.contains(&step)
    }
}
