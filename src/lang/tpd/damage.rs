//! The stretches of a program that hold a reported mistake of syntax. Nothing more is said about them.

use std::collections::BTreeMap;

use tpd_base::source::Span;

use crate::diagnostic::{Diagnostic, MOST_MISTAKES};

/// What has been found wrong with the syntax so far.
#[derive(Default)]
pub struct Findings {
    pub diagnostics: Vec<Diagnostic>,
    pub damage: Damage,
}

impl Findings {
    /// Reports a mistake whose correction is certain, so that what surrounds it can still be checked.
    pub fn report(&mut self, mistake: Diagnostic) {
        if !self.is_full() {
            self.diagnostics.push(mistake);
        }
    }

    /// Reports a mistake that leaves the meaning of `stretch` in doubt, unless it is in doubt already.
    pub fn spoil(&mut self, mistake: Diagnostic, stretch: Span) {
        if !self.damage.touches(mistake.span) {
            self.report(mistake);
        }
        self.damage.add(stretch);
    }

    pub fn is_full(&self) -> bool {
        self.diagnostics.len() > MOST_MISTAKES
    }
}

#[derive(Default)]
pub struct Damage {
    /// The end of each stretch by its start. They do not overlap.
    stretches: BTreeMap<u32, u32>,
}

impl Damage {
    pub fn add(&mut self, mut span: Span) {
        while let Some((start, end)) = self.last_overlapping(span) {
            self.stretches.remove(&start);
            (span.start, span.end) = (span.start.min(start), span.end.max(end));
        }
        self.stretches.insert(span.start, span.end);
    }

    pub fn touches(&self, span: Span) -> bool {
        self.last_overlapping(span).is_some()
    }

    pub fn is_empty(&self) -> bool {
        self.stretches.is_empty()
    }

    fn last_overlapping(&self, span: Span) -> Option<(u32, u32)> {
        let (&start, &end) = self.stretches.range(..span.end.max(span.start + 1)).next_back()?;
        (end > span.start).then_some((start, end))
    }
}
