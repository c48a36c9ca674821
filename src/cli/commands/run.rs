//! `tpdc run`: compiles a program in memory and runs it.

use clap::ArgMatches;

use super::Subcommand;
use crate::cli::backend::{Backend, Tuning};
use crate::cli::console::Console;
use crate::cli::{Outcome, arguments};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "run",
    about: [
        "Programı derler ve hemen çalıştırır; geride dosya bırakmaz",
        "Compile the program and run it at once, leaving no files",
    ],
    arguments: |language| vec![arguments::source(language), arguments::level(language)],
    perform,
};

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let tuning = Tuning { is_optimised: arguments::is_optimised(matches), is_for_this_cpu: true };
    Backend::with_program(&arguments::source_paths(matches), console, |backend| Ok(backend.run(tuning)))
}
