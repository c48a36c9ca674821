//! What a built-in function with effects can reach, and how any of them fails.

use std::time::Duration;

use super::irce::{IrceFault, Map};
use super::library::Generator;
use super::library::time::Timer;
use super::library::turtle::Pace;
use crate::drawing::Drawing;
use crate::host::Host;
use crate::io::{CONSOLE, Io, IoError};
use crate::message::{Language, Message};

type SaveDrawing = fn(&mut Drawing, &dyn Host, &str, Language) -> Result<(), IoError>;

/// All that one run of a program keeps outside its variables.
pub struct Environment {
    pub io: Io,
    /// IRCE's map, once it has been asked for.
    pub(super) map: Option<Result<Box<Map>, IrceFault>>,
    /// It is seeded when it is first needed.
    pub generator: Generator,
    pub(super) timer: Timer,
    pub(super) pace: Pace,
    /// `None` until the program draws.
    pub drawing: Option<Box<Drawing>>,
    /// Drawing sets this. Calling it through a pointer keeps its code out of the executables that never draw.
    pub(super) save_drawing: Option<SaveDrawing>,
}

impl Environment {
    pub fn new(io: Io) -> Self {
        let (timer, pace) = (Timer::default(), Pace::Unchosen(Duration::ZERO));
        Self { io, map: None, generator: Generator::default(), timer, pace, drawing: None, save_drawing: None }
    }

    /// Ends a run, however it went: gives the keyboard back, and saves the drawing if no sheet has shown it. Only then
    /// is `program` asked for the name of its file and for its language. The prompt may start another run afterwards.
    pub fn finish<'a>(&mut self, program: impl FnOnce() -> (&'a str, Language)) -> Result<(), IoError> {
        let host = self.io.host();
        self.timer.wakes_at = None;
        host.console().release_keys();
        match (self.save_drawing.take(), &mut self.drawing) {
            (Some(save), Some(drawing)) if host.console().sheet().is_none() => {
                let (source, language) = program();
                save(drawing, host, source, language)
            }
            _ => Ok(()),
        }
    }
}

/// Why a call did not give a result.
pub enum BuiltinError {
    /// A run-time error from any catalogue.
    Fault(Box<dyn Message>),
    /// The same for a language whose definition also wants a line on the screen.
    Announced {
        fault: Box<dyn Message>,
        line: String,
    },
    Io(IoError),
}

impl BuiltinError {
    /// Prints the line, if there is one, and gives the run-time error.
    pub fn into_fault(self, io: &mut Io) -> Result<Box<dyn Message>, IoError> {
        match self {
            Self::Fault(fault) => Ok(fault),
            Self::Announced { fault, line } => io.write(CONSOLE, &line).map(|()| fault),
            Self::Io(error) => Err(error),
        }
    }
}

impl<M: Message + 'static> From<M> for BuiltinError {
    #[cold]
    fn from(fault: M) -> Self {
        Self::Fault(Box::new(fault))
    }
}

impl From<IoError> for BuiltinError {
    fn from(error: IoError) -> Self {
        Self::Io(error)
    }
}
