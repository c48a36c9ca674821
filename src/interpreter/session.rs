//! Runs one program after another on the same globals and files, as the prompt needs.

use cranelift_entity::SecondaryMap;
use tpd_runtime::host::Observer;
use tpd_runtime::io::Io;
use tpd_runtime::message::Language;
use tpd_runtime::source::{SourceFile, Span};
use tpd_runtime::system::is_interrupted;

use super::machine::{Machine, Progress, World};
use super::translate::translate;
use super::value::Value;
use crate::tree::{GlobalId, Program};

pub struct Session {
    pub io: Io,
    globals: SecondaryMap<GlobalId, Value>,
}

impl Session {
    pub fn new(io: Io) -> Self {
        Self { io, globals: SecondaryMap::new() }
    }

    /// Each program must number its globals, functions and types as those before it did. A caught Ctrl+C stops it.
    /// Gives the place in the entry function at which it ended.
    pub fn run(
        &mut self,
        program: &Program,
        files: &[SourceFile],
        language: Language,
        observer: Box<dyn Observer>,
    ) -> Span {
        // Every loop has a mark, which is a chance to notice Ctrl+C.
        let routines = translate(program, true);
        let mut world = World::new(&mut self.io, Some(observer), files, language);
        let mut machine = Machine::new(program, &routines);
        machine.globals = std::mem::take(&mut self.globals);
        machine.begin(program.entry);
        let outcome = loop {
            match machine.advance(&mut world) {
                Ok(Progress::Ended) => break Ok(()),
                // That includes the failure of a read that it cut short.
                _ if is_interrupted() => break Ok(()),
                Err(stop) => break Err(stop),
                Ok(_) => {}
            }
        };
        self.globals = std::mem::take(&mut machine.globals);
        world.conclude(outcome, machine.frames());
        machine.position(0).1.last().map_or_else(Span::default, |instruction| instruction.span)
    }
}
