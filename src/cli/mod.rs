//! The command line: it reads what is asked, calls the part of `tpdc` that does it, and shows the outcome.

mod arguments;
mod backend;
mod commands;
mod completion;
mod console;
mod crash;
mod explanation;
mod help;
mod manual;
mod messages;
mod output;
mod repl;
mod sources;
mod usage;

use std::ffi::OsString;
use std::process::ExitCode;

use tpd_base::status;
use tpd_runtime::system;

use self::console::Console;
use self::messages::Problem;

/// Every stage recurses as deeply as the program nests. Only the pages that are touched cost memory.
const COMPILER_STACK: usize = 1 << 30;

/// An exit status, or what kept the work from being done.
type Outcome = Result<u8, Problem>;

/// Does what the process's command line asks.
pub fn main() -> ExitCode {
    system::report_failed_writes();
    let words: Vec<OsString> = std::env::args_os().collect();
    let console = Console::new(arguments::language(&words));
    ExitCode::from(crash::guarded(console, || {
        obey(&words, &console).unwrap_or_else(|problem| {
            console.complain(&problem);
            problem.status()
        })
    }))
}

fn obey(words: &[OsString], console: &Console) -> Outcome {
    let grammar = commands::grammar(console.language);
    usage::check_subcommand(&grammar, words)?;
    match grammar.clone().try_get_matches_from(words) {
        Ok(matches) => system::with_large_stack(COMPILER_STACK, |_| commands::perform(&matches, console)),
        Err(error) => usage::answer(&error, &grammar, words),
    }
}
