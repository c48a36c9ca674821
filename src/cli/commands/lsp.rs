//! `tpdc lsp`: serves an editor on standard input and output.

use std::io;

use clap::{Arg, ArgMatches};
use tpd_base::message::Language;

use super::Subcommand;
use crate::cli::arguments::flag;
use crate::cli::console::Console;
use crate::cli::output::printed;
use crate::cli::{Outcome, status};
use crate::drivers::lsp;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "lsp",
    about: ["Düzenleyiciler için dil sunucusunu başlatır", "Start the language server for editors"],
    arguments,
    perform,
};

/// The exit status that the protocol prescribes for an editor that leaves without asking for a shutdown.
const NOT_SHUT_DOWN: u8 = 1;

fn arguments(language: Language) -> Vec<Arg> {
    let about = [
        "Standart girdi ve çıktı üzerinden konuşur (her zaman böyledir)",
        "Talk over standard input and output (as it always does)",
    ];
    vec![flag("stdio", about, language)]
}

fn perform(_: &ArgMatches, console: &Console) -> Outcome {
    match lsp::serve(io::stdin(), io::stdout().lock(), console.language) {
        Ok(true) => Ok(status::SUCCESS),
        Ok(false) => Ok(NOT_SHUT_DOWN),
        Err(error) => printed(Err(error)).map(|()| NOT_SHUT_DOWN),
    }
}
