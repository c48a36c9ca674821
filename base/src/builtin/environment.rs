//! What a built-in function with effects can reach, and how any of them fails.

use super::irce::{IrceFault, Map};
use crate::io::{CONSOLE, Io, IoError};
use crate::message::Message;

/// All that one run of a program keeps outside its variables.
pub struct Environment {
    pub io: Io,
    /// IRCE's map, once it has been asked for.
    pub(super) map: Option<Result<Box<Map>, IrceFault>>,
}

impl Environment {
    pub fn new(io: Io) -> Self {
        Self { io, map: None }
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
