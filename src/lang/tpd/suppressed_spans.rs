//! The parts of a program about which no further message is given, because they hold a reported syntax error.
//!
//! Error recovery sometimes has to guess. After it has put a comma into `f(a b)`, a complaint that `f` takes only one
//! value would be about the guess, and not about what the user wrote.

use std::collections::BTreeMap;

use tpd_base::source::Span;

#[derive(Default)]
pub struct SuppressedSpans {
    /// The spans do not overlap, since [`add`](Self::add) merges those that would.
    ends_by_start: BTreeMap<u32, u32>,
}

impl SuppressedSpans {
    pub fn add(&mut self, mut span: Span) {
        while let Some((start, end)) = self.last_overlapping(span) {
            self.ends_by_start.remove(&start);
            (span.start, span.end) = (span.start.min(start), span.end.max(end));
        }
        self.ends_by_start.insert(span.start, span.end);
    }

    pub fn touches(&self, span: Span) -> bool {
        self.last_overlapping(span).is_some()
    }

    pub fn is_empty(&self) -> bool {
        self.ends_by_start.is_empty()
    }

    fn last_overlapping(&self, span: Span) -> Option<(u32, u32)> {
        let (&start, &end) = self.ends_by_start.range(..span.end.max(span.start + 1)).next_back()?;
        (end > span.start).then_some((start, end))
    }
}
