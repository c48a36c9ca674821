//! `tpdc explain`: explains a message's code, or lists all codes.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, ArgMatches, Command};
use tpd_base::message::Language;

use super::Subcommand;
use crate::cli::arguments::valued;
use crate::cli::console::Console;
use crate::cli::explanation::explanation;
use crate::cli::output::Output;
use crate::cli::{Outcome, status};
use crate::explain;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "explain",
    about: ["Bir hatayı ya da uyarıyı örnekle açıklar", "Explain an error or a warning with an example"],
    arguments,
    perform,
};

fn arguments(language: Language) -> Vec<Arg> {
    let about = [
        "İletinin başındaki kod, H403 gibi; yazmazsan bütün kodlar listelenir",
        "The code at the start of a message, such as H403; without one, all codes are listed",
    ];
    vec![valued("code", ["KOD", "CODE"], about, language).value_parser(AnyCode(language))]
}

/// Offers the codes to completion, but takes any word: [`explain::find`] is lenient, and a near miss gets a proposal.
#[derive(Clone)]
struct AnyCode(Language);

impl TypedValueParser for AnyCode {
    type Value = String;

    fn parse_ref(&self, _: &Command, _: Option<&Arg>, word: &OsStr) -> Result<String, clap::Error> {
        Ok(word.display().to_string())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(explain::all().iter().map(|entry| PossibleValue::new(entry.code).help(entry.summary(self.0)))))
    }
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let code = matches.get_one::<String>("code");
    Output::Screen.write(explanation(code.map(String::as_str), console.language)?.as_bytes()).map(|()| status::SUCCESS)
}
