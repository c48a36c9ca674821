//! The reference interpreter.
//!
//! [`translate`] flattens each function of the checked tree into [`code`] for a register [`machine`], whose calls and
//! [`value`]s live on the heap. It shares the runtime's rules and messages with compiled programs, but neither their
//! memory layout nor the IR, so that each is a test of the other.

mod code;
mod machine;
mod stop;
mod translate;
mod value;

use tpd_runtime::io::{Io, IoError};
use tpd_runtime::message::{Language, Report};
use tpd_runtime::source::SourceFile;

use self::machine::{Machine, World};
use crate::tree::Program;

const SUCCESS: u8 = 0;
const RUN_TIME_ERROR: u8 = 3;

/// Runs a program on the standard streams of the process and gives its exit status. It recurses as deeply as the
/// program's text nests, but not as its calls or its values do.
pub fn run(program: &Program, files: &[SourceFile], language: Language) -> u8 {
    let routines = translate::translate(program);
    let mut world = World::new(Io::standard(), files, language);
    let mut machine = Machine::new(program, &routines);
    let outcome = machine.run(program.entry, &mut world);

    let unflushed = match world.io.flush_all() {
        Ok(()) | Err(IoError::ClosedPipe) => None,
        Err(IoError::Fault(fault)) => Some(Report::new(&*fault, None, language)),
    };
    let stopped = outcome.err().and_then(|stop| stop.report(machine.frames(), files, language));
    let mut status = SUCCESS;
    for report in unflushed.iter().chain(&stopped) {
        world.show(report);
        status = RUN_TIME_ERROR;
    }
    status
}
