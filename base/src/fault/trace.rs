//! The report of a run-time error, with the calls that led to it.

use std::collections::BTreeMap;

use super::{Failure, Fault};
use crate::message::{Language, Message, Report};
use crate::source::{SourceFile, Span};

/// How many frames at the middle of the stack are taken to show a runaway recursion.
const WINDOW: usize = 1000;
/// In a stack of more than twice as many frames, they lie this far from its outer end instead.
const FARTHEST_WINDOW: usize = 1 << 22;
/// A longer list keeps this many calls at each end.
const CALLS_AT_EACH_END: usize = 8;

/// A function that is running, and where in it the program is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame<'a> {
    pub function: &'a str,
    pub span: Span,
}

impl Frame<'_> {
    pub fn is_shown(&self) -> bool {
        !self.span.is_in_library()
    }
}

/// The fault for a failure and its two words. `quote` gives the program's text at a place.
pub fn fault_of<'a, 'q>(
    (failure, first, second): (Failure, i64, i64),
    mut frames: impl Iterator<Item = Frame<'a>> + Clone,
    quote: impl FnOnce(Span) -> Option<&'q str>,
) -> Fault {
    let is_in_library = frames.clone().next().is_some_and(|frame| !frame.is_shown());
    let source = frames.find(Frame::is_shown).and_then(|frame| quote(frame.span)).unwrap_or_default();
    match failure.fault(first, second, source) {
        Fault::UnsetElement { source } if is_in_library => Fault::UnsetInArgument { source },
        fault => fault,
    }
}

/// Words a run-time error. `frames` go outward: the first holds the error, each of the others is at a call, and the last
/// is the program's entry. They are never collected, and only a runaway recursion goes through them twice.
pub fn report<'a>(
    error: &(impl Message + ?Sized),
    mut frames: impl Iterator<Item = Frame<'a>> + Clone,
    files: &[SourceFile],
    language: Language,
) -> Report {
    let innermost = frames.find(Frame::is_shown);
    let mut report = Report::new(error, innermost.map(|frame| frame.span), language);
    let mut calls = Calls::default();
    let mut notes = Notes { lines: Vec::new(), files, language };
    if error.code() == Fault::RunawayRecursion.code() {
        let cycle = find_cycle(frames, &mut calls);
        report.span = cycle.list.first().map(|(frame, _)| frame.span).or(report.span);
        notes.add(language.pick(["Durmadan yinelenen çağrılar:", "The calls that keep repeating:"]), &cycle);
        notes.add(language.pick(["Oraya şu çağrılarla gelindi:", "These calls led there:"]), &calls);
    } else if let Some(Frame { function, .. }) = innermost {
        frames.for_each(|frame| calls.add(frame));
        let heading = match language {
            Language::Turkish => format!("Hata `{function}` içinde oldu. Oraya şu çağrılarla gelindi:"),
            Language::English => format!("The error happened in `{function}`. These calls led there:"),
        };
        notes.add(&heading, &calls);
    }
    report.notes = notes.lines;
    report
}

/// Each call once, in the order they were met, with how often it was. That folds recursion of any pattern.
#[derive(Default)]
struct Calls<'a> {
    list: Vec<(Frame<'a>, usize)>,
    positions: BTreeMap<Span, usize>,
}

impl<'a> Calls<'a> {
    fn add(&mut self, frame: Frame<'a>) {
        if !frame.is_shown() {
            return;
        }
        let position = *self.positions.entry(frame.span).or_insert_with(|| {
            self.list.push((frame, 0));
            self.list.len() - 1
        });
        self.list[position].1 += 1;
    }
}

/// The calls that repeat, in the order of the source. Those outside the first entry into them go to `outside`. Neither
/// depends on how deep the stack got, which differs between back ends.
fn find_cycle<'a>(frames: impl Iterator<Item = Frame<'a>> + Clone, outside: &mut Calls<'a>) -> Calls<'a> {
    let depth = frames.clone().count();
    let window = WINDOW.min(depth.div_ceil(2));
    let mut frames = frames.skip(((depth - window) / 2).max(depth.saturating_sub(FARTHEST_WINDOW)));
    let repeating: BTreeMap<Span, Frame> = frames.by_ref().take(window).map(|frame| (frame.span, frame)).collect();
    for frame in frames.filter(Frame::is_shown) {
        if !repeating.contains_key(&frame.span) {
            outside.add(frame);
        } else if !outside.list.is_empty() {
            *outside = Calls::default();
        }
    }
    let mut cycle = Calls::default();
    repeating.into_values().for_each(|frame| cycle.add(frame));
    cycle
}

struct Notes<'a> {
    lines: Vec<String>,
    files: &'a [SourceFile],
    language: Language,
}

impl Notes<'_> {
    fn add(&mut self, heading: &str, Calls { list, .. }: &Calls) {
        if list.is_empty() {
            return;
        }
        self.lines.push(heading.to_owned());
        let hidden = CALLS_AT_EACH_END..list.len().saturating_sub(CALLS_AT_EACH_END);
        for (position, &(frame, count)) in list.iter().enumerate() {
            if !hidden.contains(&position) {
                self.lines.push(self.line(frame, count));
            } else if position == hidden.start {
                self.lines.push("  …".to_owned());
            }
        }
    }

    fn line(&self, Frame { function, span }: Frame, count: usize) -> String {
        let file = &self.files[span.file as usize];
        let (line, column) = file.position(span.start);
        let inside = self.language.pick([format!("`{function}` içinde"), format!("in `{function}`")]);
        let times =
            if count > 1 { format!(" ({count} {})", self.language.pick(["kez", "times"])) } else { String::new() };
        format!("  {}:{line}:{column}, {inside}{times}", file.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The report for frames on the given lines, each in a function named by its line.
    fn trace(fault: Fault, lines: impl Iterator<Item = u32> + Clone) -> Report {
        let files = [SourceFile { name: "a.tpd".to_owned(), text: "\n".repeat(9) }];
        let frames = lines.map(|line| Frame {
            function: ["başla", "f", "g", "h"][line as usize - 1],
            span: Span { file: 0, start: line - 1, end: line },
        });
        report(&fault, frames, &files, Language::English)
    }

    #[test]
    fn an_error_in_the_entry_lists_no_calls() {
        assert!(trace(Fault::DivisionByZero, [1].into_iter()).notes.is_empty());
    }

    #[test]
    fn mutual_recursion_is_folded() {
        let notes = trace(Fault::DivisionByZero, [4, 3, 2, 3, 2, 3, 1].into_iter()).notes;
        assert_eq!(
            notes[1..],
            ["  a.tpd:3:1, in `g` (3 times)", "  a.tpd:2:1, in `f` (2 times)", "  a.tpd:1:1, in `başla`"]
        );
    }

    #[test]
    fn runaway_recursion_reads_the_same_at_any_depth() {
        let at_depth = |depth| {
            let lines = (0..depth).rev().map(|level: u32| 4 - level % 2).chain([2, 1]);
            trace(Fault::RunawayRecursion, lines)
        };
        assert_eq!(at_depth(5000), at_depth(70_001));
        assert_eq!(at_depth(5000).span.map(|span| span.start), Some(2));
        assert_eq!(at_depth(5000).notes.len(), 6);
    }
}
