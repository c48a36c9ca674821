//! Run-time errors and warnings, at the site that compiled code last recorded.

use std::collections::BTreeSet;
use std::io::Write;

use tpd_base::fault::trace::{self, Frame};
use tpd_base::fault::{Failure, Fault};
use tpd_base::host::Host;
use tpd_base::io::IoError;
use tpd_base::message::{Language, Message, Report, present_without_source};
use tpd_base::source::Span;
use tpd_base::status;

use super::frames::{Frames, ReturnSites};
use super::state::{context, runtime};
use crate::system::{chosen_language, wants_colour};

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
            IoError::ClosedPipe => exit(flush_at_exit().max(finish())),
            IoError::Blocked(_) => unreachable!("an operation is made again until it is no longer blocked"),
        })
    }
}

fn language() -> Language {
    let positions = runtime().positions();
    chosen_language().filter(|_| positions.heeds_environment).unwrap_or(positions.language)
}

fn current_site() -> usize {
    context().site.get() as usize
}

fn frames() -> Frames<'static> {
    runtime().return_sites.get_or_init(ReturnSites::collect).frames()
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub(super) fn tell(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

fn show(report: &Report) {
    let positions = runtime().positions();
    if positions.is_source_hidden {
        // Only an executable hides its source, and its messages go to standard error.
        tell(&present_without_source(report, &positions.files, language(), wants_colour()));
    } else {
        runtime().host.console().report(report, &positions.files, language());
    }
}

#[cold]
fn exit(status: u8) -> ! {
    runtime().host.exiting(status);
    std::process::exit(status.into())
}

/// Flushes the screen and the open files, reports it if that fails, and gives the exit status.
pub(super) fn flush_at_exit() -> u8 {
    let outcome = runtime().environment.borrow_mut().io.flush_all();
    status_after(outcome)
}

/// The same for what is left to do after the last message, such as saving the drawing.
pub(super) fn finish() -> u8 {
    let mut environment = runtime().environment.borrow_mut();
    let outcome = environment.finish(|| (&runtime().positions().files[0].name, language()));
    drop(environment);
    status_after(outcome)
}

fn status_after(outcome: Result<(), IoError>) -> u8 {
    match outcome {
        Err(IoError::Fault(fault)) => {
            show(&Report::new(&*fault, None, language()));
            status::RUN_TIME_ERROR
        }
        _ => status::SUCCESS,
    }
}

#[cold]
#[inline(never)]
pub(super) fn fail(error: &(impl Message + ?Sized)) -> ! {
    flush_at_exit();
    show(&trace::report(error, frames(), &runtime().positions().files, language()));
    finish();
    exit(status::RUN_TIME_ERROR)
}

#[cold]
pub(super) fn fail_with(failure: Failure, first: i64, second: i64) -> ! {
    let positions = runtime().positions();
    fail(&trace::fault_of((failure, first, second), frames(), |span| match positions.is_source_hidden {
        true => Some("…"),
        false => positions.files.get(span.file as usize)?.text.get(span.range()),
    }))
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
    // A site in the library serves every place that calls it.
    warned.sites[current_site()] = !runtime().positions().sites[current_site()].span.is_in_library();
    let span = frames().find(Frame::is_shown).map(|frame| frame.span).unwrap_or_default();
    if warned.spans.insert(span) {
        let flushed = runtime().environment.borrow_mut().io.flush_screen();
        flushed.or_fail();
        show(&Report::new(warning, Some(span), language()));
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_fail(failure: usize, first: i64, second: i64) {
    fail_with(Failure::ALL[failure], first, second)
}
