//! The reference interpreter.
//!
//! [`translate`] flattens each function of the checked tree into [`code`] for a register [`machine`], whose calls and
//! [`value`]s live on the heap. It shares the runtime's rules and messages with compiled programs, but neither their
//! memory layout nor the IR, so that each is a test of the other.

mod code;
pub mod debug;
mod machine;
mod session;
mod stop;
mod translate;
mod value;

use tpd_runtime::io::Io;
use tpd_runtime::message::Language;
use tpd_runtime::source::SourceFile;
use tpd_runtime::status::{RUN_TIME_ERROR, SUCCESS};

use self::machine::{Machine, World};
pub use self::session::Session;
use crate::tree::Program;

/// Runs a program on the standard streams of the process and gives its exit status. It recurses as deeply as the
/// program's text nests, but not as its calls or its values do.
pub fn run(program: &Program, files: &[SourceFile], language: Language) -> u8 {
    let routines = translate::translate(program, false);
    let mut io = Io::standard();
    let mut world = World::new(&mut io, None, files, language);
    let mut machine = Machine::new(program, &routines);
    let outcome = machine.run(program.entry, &mut world);
    if world.conclude(outcome, machine.frames()) { SUCCESS } else { RUN_TIME_ERROR }
}
