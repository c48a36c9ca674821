//! Run-time errors and warnings, at the site that compiled code last recorded.

use std::collections::BTreeSet;
use std::io::Write;

use super::frames::ReturnSites;
use super::state::{runtime, with_context};
use super::symbol::Failure;
use crate::io::IoError;
use crate::message::{Fault, Language, Message, Report, present, trace, wants_colour};
use crate::source::Span;
use crate::status;

/// The warnings given so far. Inlining gives one span many sites.
#[derive(Default)]
pub(super) struct Warned {
    sites: Vec<bool>,
    spans: BTreeSet<Span>,
}

pub(super) trait OrFail<T> {
    /// The value, or else the end of the program.
    fn or_fail(self) -> T;
}

impl<T> OrFail<T> for Result<T, Fault> {
    #[inline(always)]
    fn or_fail(self) -> T {
        self.unwrap_or_else(|fault| fail(&fault))
    }
}

impl<T> OrFail<T> for Result<T, IoError> {
    #[inline(always)]
    fn or_fail(self) -> T {
        self.unwrap_or_else(|error| match error {
            IoError::Fault(fault) => fail(&*fault),
            IoError::ClosedPipe => exit(flush_at_exit()),
        })
    }
}

fn language() -> Language {
    let positions = runtime().positions();
    Language::from_environment().filter(|_| positions.heeds_environment).unwrap_or(positions.language)
}

fn current_site() -> usize {
    with_context(|context| context.site as usize)
}

fn current_span() -> Span {
    runtime().positions().sites[current_site()].span
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub(super) fn tell(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

fn show(report: &Report) {
    match &runtime().observer {
        Some(observer) => observer.report(report),
        None => tell(&present(report, &runtime().positions().files, language(), wants_colour())),
    }
}

#[cold]
fn exit(status: u8) -> ! {
    if let Some(observer) = &runtime().observer {
        observer.exiting(status);
    }
    std::process::exit(status.into())
}

/// Flushes the screen and the open files, reports it if that fails, and gives the exit status.
pub(super) fn flush_at_exit() -> u8 {
    let outcome = runtime().io.borrow_mut().flush_all();
    match outcome {
        Ok(()) | Err(IoError::ClosedPipe) => status::SUCCESS,
        Err(IoError::Fault(fault)) => {
            show(&Report::new(&*fault, None, language()));
            status::RUN_TIME_ERROR
        }
    }
}

#[cold]
#[inline(never)]
pub(super) fn fail(error: &impl Message) -> ! {
    flush_at_exit();
    show(&trace::report(error, ReturnSites::collect().frames(), &runtime().positions().files, language()));
    exit(status::RUN_TIME_ERROR)
}

#[cold]
pub(super) fn fail_with(failure: Failure, first: i64, second: i64) -> ! {
    let span = current_span();
    let source = runtime().positions().files.get(span.file as usize).and_then(|file| file.text.get(span.range()));
    fail(&failure.fault(first, second, source.unwrap_or_default()))
}

/// Gives a warning, unless this place in the source has had one.
#[inline]
pub(super) fn warn(warning: &Fault) {
    if runtime().warned.borrow().sites.get(current_site()) != Some(&true) {
        warn_at_new_site(warning);
    }
}

#[cold]
fn warn_at_new_site(warning: &Fault) {
    let mut warned = runtime().warned.borrow_mut();
    warned.sites.resize(runtime().positions().sites.len(), false);
    warned.sites[current_site()] = true;
    if warned.spans.insert(current_span()) {
        let flushed = runtime().io.borrow_mut().flush_screen();
        flushed.or_fail();
        show(&Report::new(warning, Some(current_span()), language()));
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_fail(failure: usize, first: i64, second: i64) {
    fail_with(Failure::ALL[failure], first, second)
}
