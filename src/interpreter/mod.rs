//! The reference interpreter.
//!
//! [`translate`] flattens each function of the checked tree into [`code`] for a register [`machine`], whose calls and
//! [`value`]s live on the heap. It shares the rules and messages of `tpd_base` with compiled programs, but neither their
//! memory layout nor the IR, so that each is a test of the other.
//!
//! It never waits. When a program needs input or time, or has used its share of steps, [`Interpreter::resume`] returns, and can
//! be called again. So it can run where nothing may block, such as in a browser.

// A program's integers have 64 bits on every machine, so a cast must not drop any in silence.
#![deny(clippy::cast_possible_truncation)]

mod code;
pub mod debug;
#[cfg(test)]
mod growth_tests;
mod machine;
mod shortcut;
mod stop;
#[cfg(test)]
mod tests;
mod translate;
mod value;

use std::sync::Arc;

use tpd_base::builtin::Environment;
use tpd_base::host::Host;
use tpd_base::io::{Io, Wait};
use tpd_base::message::Language;
use tpd_base::source::{SourceFile, Span};
use tpd_base::status::{RUN_TIME_ERROR, SUCCESS};

use self::code::Routines;
use self::machine::{Globals, Halt, Machine, World};
use crate::tree::Program;

/// The globals and the open files. The prompt runs one program after another on the same session; each must number
/// its globals, functions and types as those before it did.
pub struct Session {
    pub environment: Environment,
    globals: Globals,
}

impl Session {
    pub fn new(host: Arc<dyn Host>) -> Self {
        value::memory::set_limit(host.heap_limit());
        Self { environment: Environment::new(Io::new(host)), globals: Globals::new() }
    }

    fn start<'p>(&'p mut self, script: &'p Script) -> (Machine<'p>, World<'p>) {
        let machine = Machine::new(script.program, &script.routines, &mut self.globals, self.environment.io.host());
        (machine, World::new(&mut self.environment, script.files, script.language))
    }
}

/// A program in the form that the machine runs, with what its messages need.
pub struct Script<'p> {
    program: &'p Program,
    routines: Routines,
    files: &'p [SourceFile],
    language: Language,
}

impl<'p> Script<'p> {
    /// This recurses as deeply as the program's text nests. Running it does not, however deep its calls or values go.
    pub fn new(program: &'p Program, files: &'p [SourceFile], language: Language) -> Self {
        Self { program, routines: translate::translate(program, false), files, language }
    }

    pub fn for_debugger(program: &'p Program, files: &'p [SourceFile], language: Language) -> Self {
        Self { program, routines: translate::translate(program, true), files, language }
    }
}

/// Why [`Interpreter::resume`] has returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    OutOfSteps,
    /// What the program printed before has been written.
    Blocked(Wait),
    /// With this exit status. Files are flushed, and an error has been reported to the console.
    Ended(u8),
}

/// One run of a program.
pub struct Interpreter<'p> {
    machine: Machine<'p>,
    world: World<'p>,
}

impl<'p> Interpreter<'p> {
    pub fn new(session: &'p mut Session, script: &'p Script) -> Self {
        let (machine, world) = session.start(script);
        Self { machine, world }
    }

    /// Goes on for at most this many jumps and calls. It must not be called after the program has ended.
    pub fn resume(&mut self, steps: u32) -> Status {
        let outcome = match self.machine.run(steps, &mut self.world) {
            Ok(Halt::OutOfSteps) => return Status::OutOfSteps,
            Ok(Halt::Blocked(wait)) => return Status::Blocked(wait),
            outcome => outcome.map(drop),
        };
        Status::Ended(if self.world.conclude(outcome, self.machine.frames()) { SUCCESS } else { RUN_TIME_ERROR })
    }

    /// Saves what the program has written to files so far.
    #[cfg(target_family = "wasm")]
    pub fn flush(&mut self) {
        self.world.flush();
    }

    /// Ends the run where it is, and gives the place that the program's entry had reached.
    pub fn stop(mut self) -> Span {
        self.world.flush();
        self.world.finish();
        self.machine.place_in_entry()
    }
}
