//! The command line: the only part of the compiler that touches files, the terminal and the environment.

mod arguments;
mod backend;
mod console;
mod help;
mod messages;
mod output;
mod usage;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use tpd_runtime::source::SourceFile;
use tpd_runtime::system;

use self::arguments::{Action, Request};
use self::backend::Backend;
use self::console::Console;
use self::messages::Problem;
use self::output::Output;
use crate::{lang, source};

/// Every stage recurses as deeply as the program nests. Only the pages that are touched cost memory.
const COMPILER_STACK: usize = 1 << 30;

/// The exit statuses that are the compiler's own. A program that runs chooses between success and a run-time error.
mod status {
    pub const SUCCESS: u8 = 0;
    pub const NOT_COMPILED: u8 = 1;
    pub const WRONG_COMMAND_LINE: u8 = 2;
}

/// Does what the process's command line asks.
pub fn main() -> ExitCode {
    system::report_failed_writes();
    let words: Vec<OsString> = std::env::args_os().collect();
    let console = Console::new(arguments::language(&words));
    ExitCode::from(obey(&words, &console).unwrap_or_else(|problem| {
        console.complain(&problem);
        problem.status()
    }))
}

fn obey(words: &[OsString], console: &Console) -> Result<u8, Problem> {
    let command = arguments::command(console.language);
    usage::check_subcommand(&command, words)?;
    match command.try_get_matches_from(words) {
        Ok(matches) => system::with_large_stack(COMPILER_STACK, |_| perform(&arguments::request(&matches), console)),
        Err(error) => usage::answer(&error),
    }
}

fn perform(request: &Request, console: &Console) -> Result<u8, Problem> {
    let files = [read(&request.source)?];
    let checked = lang::check(&files);
    console.diagnose(&checked.diagnostics, &files);
    let Some(program) = &checked.program else {
        return Ok(status::NOT_COMPILED);
    };
    let backend = Backend { program, files: &files, language: console.language };
    match &request.action {
        Action::Check => Ok(status::SUCCESS),
        Action::Interpret => Ok(backend.interpret()),
        Action::Run(tuning) => Ok(backend.run(*tuning)),
        Action::Build { tuning, emit, output } => {
            let output = Output::choose(output.as_deref(), *emit, &request.source)?;
            output.write(&backend.build(*tuning, *emit)?).map(|()| status::SUCCESS)
        }
    }
}

fn read(path: &Path) -> Result<SourceFile, Problem> {
    source::read(path).map_err(|reason| Problem::unusable_source(path, reason))
}
