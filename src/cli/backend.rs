//! Checks a program and turns it into what the command line asked for.

use std::io::{self, Write};
use std::path::Path;

use tpd_base::message::Language;
use tpd_base::source::SourceFile;
use tpd_runtime::system::SystemHost;

use super::console::Console;
use super::messages::Problem;
use super::output::{Emit, printed};
use super::{Outcome, sources, status};
use crate::codegen::link::{self, LinkError};
use crate::codegen::{Cpu, Job, Listing};
use crate::interpreter::{Interpreter, Script, Session, Status};
use crate::ir::{self, Optimisation};
use crate::tree::Program;

/// The choices that change the machine code but not what it does.
#[derive(Clone, Copy)]
pub struct Tuning {
    pub optimisation: Optimisation,
    pub cpu: Cpu,
}

pub struct Backend<'a> {
    pub program: &'a Program,
    pub files: &'a [SourceFile],
    pub language: Language,
}

impl Backend<'_> {
    /// Shows the messages about the program in `paths` and, if none is an error, does `work` with it.
    pub fn with_program(paths: &[&Path], console: &Console, work: impl FnOnce(Backend) -> Outcome) -> Outcome {
        let sources = sources::load(paths)?;
        let (checked, files) = (sources.check(), sources.files);
        console.diagnose(&checked.diagnostics, &files);
        match &checked.program {
            Some(program) => work(Backend { program, files: &files, language: console.language }),
            None if !checked.has_errors() => Err(Problem::OnlyDeclarations { path: files[0].name.clone() }),
            None => printed(io::stdout().write_all(checked.output.as_bytes())).map(|()| status::FAILURE),
        }
    }

    pub fn interpret(&self) -> u8 {
        let (host, script) = (SystemHost::standard(), Script::new(self.program, self.files, self.language));
        let mut session = Session::new(host.clone());
        let mut interpreter = Interpreter::new(&mut session, &script);
        loop {
            match interpreter.resume(u32::MAX) {
                Status::OutOfSteps => {}
                Status::Blocked(wait) => host.wait(wait),
                Status::Ended(status) => return status,
            }
        }
    }

    pub fn run(&self, tuning: Tuning) -> u8 {
        self.compile(tuning, false, |job| job.load().run(SystemHost::standard()))
    }

    pub fn build(&self, tuning: Tuning, emit: Emit, hides_source: bool) -> Result<Vec<u8>, LinkError> {
        self.compile(tuning, hides_source, |job| match emit {
            Emit::Executable => link::executable(&job.object()),
            Emit::Ir => Ok(job.module.to_string().into()),
            Emit::Clif => Ok(job.listing(Listing::Clif).into()),
            Emit::Assembly => Ok(job.listing(Listing::Assembly).into()),
            Emit::Object => Ok(job.object()),
            Emit::Runtime => Ok(link::RUNTIME.to_vec()),
        })
    }

    fn compile<T>(&self, Tuning { optimisation, cpu }: Tuning, hides_source: bool, finish: impl FnOnce(Job) -> T) -> T {
        let module = ir::build(self.program, optimisation);
        finish(Job { module: &module, files: self.files, hides_source, language: self.language, optimisation, cpu })
    }
}
