//! `tpdc check`: reports a program's mistakes, to a person or to a tool.

use clap::ArgMatches;

use super::Subcommand;
use crate::cli::backend::Backend;
use crate::cli::console::Console;
use crate::cli::{Outcome, arguments, status};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "check",
    about: ["Programı çalıştırmadan hatalarını arar", "Look for mistakes without running the program"],
    arguments: |language| vec![arguments::source(language)],
    perform,
};

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    Backend::with_program(arguments::source_path(matches), console, |_| Ok(status::SUCCESS))
}
