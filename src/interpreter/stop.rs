//! Why a program ends early, and the message that says so.

use tpd_base::fault::trace::{self, Frame};
use tpd_base::fault::{Failure, Fault};
use tpd_base::io::{IoError, Wait};
use tpd_base::message::{Language, Message, Report};
use tpd_base::source::{SourceFile, Span};

pub type Outcome<T> = Result<T, Stop>;

/// One word, so that an [`Outcome`] is cheap to return.
pub struct Stop(Box<Details>);

struct Details {
    cause: Cause,
    /// Where to point, if not at the instruction that failed.
    span: Option<Span>,
}

enum Cause {
    Fault(Fault),
    /// Its words may quote the program.
    Failure(Failure, i64, i64),
    Io(IoError),
    /// From the catalogue of a built-in function.
    Builtin(Box<dyn Message>),
}

impl Stop {
    #[cold]
    #[inline(never)]
    fn new(cause: Cause) -> Self {
        Self(Box::new(Details { cause, span: None }))
    }

    /// [`Failure`] says what the two numbers mean.
    #[cold]
    pub fn failure(failure: Failure, first: i64, second: i64) -> Self {
        Self::new(Cause::Failure(failure, first, second))
    }

    /// The wait after which the program can go on, if it can.
    pub fn wait(&self) -> Option<Wait> {
        if let Cause::Io(IoError::Blocked(wait)) = self.0.cause { Some(wait) } else { None }
    }

    pub fn at(mut self, span: Span) -> Self {
        self.0.span = Some(span);
        self
    }

    /// `frames` go outward from the instruction that failed. `None` if the program ends quietly.
    pub fn report<'a>(
        &self,
        mut frames: impl Iterator<Item = Frame<'a>> + Clone,
        files: &[SourceFile],
        language: Language,
    ) -> Option<Report> {
        let innermost = frames.next().map(|frame| Frame { span: self.0.span.unwrap_or(frame.span), ..frame });
        let frames = innermost.into_iter().chain(frames);
        Some(match &self.0.cause {
            Cause::Fault(fault) => trace::report(fault, frames, files, language),
            Cause::Failure(failure, first, second) => {
                let quote = |span: Span| files[span.file as usize].text.get(span.range());
                let fault = trace::fault_of((*failure, *first, *second), frames.clone(), quote);
                trace::report(&fault, frames, files, language)
            }
            Cause::Builtin(fault) => trace::report(&**fault, frames, files, language),
            Cause::Io(IoError::Fault(fault)) => trace::report(&**fault, frames, files, language),
            Cause::Io(IoError::ClosedPipe | IoError::Blocked(_)) => return None,
        })
    }
}

impl From<Fault> for Stop {
    #[cold]
    fn from(fault: Fault) -> Self {
        Self::new(Cause::Fault(fault))
    }
}

impl From<Failure> for Stop {
    #[cold]
    fn from(failure: Failure) -> Self {
        Self::failure(failure, 0, 0)
    }
}

impl From<IoError> for Stop {
    #[cold]
    fn from(error: IoError) -> Self {
        Self::new(Cause::Io(error))
    }
}

impl From<Box<dyn Message>> for Stop {
    #[cold]
    fn from(fault: Box<dyn Message>) -> Self {
        Self::new(Cause::Builtin(fault))
    }
}
