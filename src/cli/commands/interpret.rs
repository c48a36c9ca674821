//! `tpdc interpret`: runs a program in the reference interpreter.

use clap::ArgMatches;

use super::Subcommand;
use crate::cli::backend::Backend;
use crate::cli::console::Console;
use crate::cli::{Outcome, arguments};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "interpret",
    about: ["Programı yorumlayıcıyla çalıştırır", "Run the program in the interpreter"],
    arguments: |language| vec![arguments::source(language)],
    perform,
};

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    Backend::with_program(&arguments::source_paths(matches), console, |backend| Ok(backend.interpret()))
}
