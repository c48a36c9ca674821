//! `tpdc completions`: prints the script with which a shell completes the command line.

use clap::{Arg, ArgMatches, Command};
use tpd_base::message::Language;

use super::{Subcommand, grammar};
use crate::cli::arguments::{among, chosen, valued};
use crate::cli::completion::{bash, fish, zsh};
use crate::cli::console::Console;
use crate::cli::output::Output;
use crate::cli::{Outcome, status};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "completions",
    about: ["Kabukta Tab ile tamamlamayı sağlayan betiği yazar", "Print the script for Tab completion in a shell"],
    arguments,
    perform,
};

type Script = fn(&Command, Language) -> String;

const SHELLS: &[(&str, Script)] = &[("bash", bash::script), ("zsh", zsh::script), ("fish", fish::script)];

fn arguments(language: Language) -> Vec<Arg> {
    let about = ["Kullandığın kabuk: bash, zsh ya da fish", "The shell that you use: bash, zsh or fish"];
    vec![among(valued("shell", ["KABUK", "SHELL"], about, language), SHELLS).required(true)]
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let script = chosen::<Script>(matches, "shell")(&grammar(console.language), console.language);
    Output::Screen.write(script.as_bytes()).map(|()| status::SUCCESS)
}
