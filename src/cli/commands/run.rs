//! `tpdc run`: compiles a program in memory and runs it.

use clap::ArgMatches;

use super::Subcommand;
use crate::cli::backend::{Backend, Tuning};
use crate::cli::console::Console;
use crate::cli::{Outcome, arguments};
use crate::codegen::Cpu;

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
    let tuning = Tuning { optimisation: arguments::optimisation(matches), cpu: Cpu::Native };
    Backend::with_program(&arguments::source_paths(matches), console, |backend| Ok(backend.run(tuning)))
}
