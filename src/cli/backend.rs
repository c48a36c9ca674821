//! Turns a checked program into what the command line asked for.

use tpd_runtime::message::Language;
use tpd_runtime::source::SourceFile;

use super::arguments::{Emit, Tuning};
use crate::codegen::link::LinkError;
use crate::tree::Program;

pub struct Backend<'a> {
    pub program: &'a Program,
    pub files: &'a [SourceFile],
    pub language: Language,
}

impl Backend<'_> {
    pub fn interpret(&self) -> u8 {
        unimplemented!("the interpreter")
    }

    pub fn run(&self, _: Tuning) -> u8 {
        unimplemented!("code generation")
    }

    pub fn build(&self, _: Tuning, _: Emit) -> Result<Vec<u8>, LinkError> {
        unimplemented!("code generation")
    }
}
