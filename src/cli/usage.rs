//! Answers a command line that asks for no work: with the help, the version, or what is wrong with it.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, Command};

use super::arguments::{before_plain_names, is_source, placeholder};
use super::help::listed_subcommands;
use super::messages::Problem;
use super::{Outcome, status};

/// Finds a subcommand that is misplaced or misspelt. Clap would take the first word for the name of a source file and
/// complain about the rest.
pub fn check_subcommand(command: &Command, words: &[OsString]) -> Result<(), Problem> {
    let words = possible_subcommands(words);
    let mut words = words.iter().map(String::as_str);
    let Some(first) = words.find(|word| !word.starts_with("--lang")) else {
        return Ok(());
    };
    if command.find_subcommand(first).is_some() {
        return Ok(());
    }
    if ["help", "yardım"].contains(&first) && !Path::new(first).exists() {
        return Err(Problem::MisspeltWord { word: first.to_owned(), suggestion: "--help".to_owned() });
    }
    if let Some(late) = words.find(|word| command.find_subcommand(word).is_some()) {
        return Err(Problem::SubcommandNotFirst { subcommand: late.to_owned() });
    }
    let is_near = |name: &&str| strsim::damerau_levenshtein(name, &first.to_ascii_lowercase()) <= name.len() / 3;
    match listed_subcommands(command).map(Command::get_name).find(is_near) {
        Some(name) if !Path::new(first).exists() => {
            Err(Problem::MisspeltWord { word: first.to_owned(), suggestion: name.to_owned() })
        }
        _ => Ok(()),
    }
}

pub fn answer(error: &clap::Error, grammar: &Command, words: &[OsString]) -> Outcome {
    let subcommand = possible_subcommands(words).iter().find_map(|word| grammar.find_subcommand(word));
    let command = subcommand.map_or("tpdc".to_owned(), |subcommand| format!("tpdc {}", subcommand.get_name()));
    let context = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let word = context(ContextKind::InvalidArg).or_else(|| context(ContextKind::InvalidSubcommand)).unwrap_or_default();
    // Clap names an option together with the placeholder of its value.
    let option = word.split(' ').next().unwrap_or_default().to_owned();
    let long_option = |name: Option<&str>| {
        subcommand.unwrap_or(grammar).get_arguments().find(|argument| name.is_some() && argument.get_long() == name)
    };
    let is_all_that_lacks = !word.contains(", ");
    let lacks_dash = |word: &&Cow<str>| long_option(word.strip_prefix('-')).is_some();
    if let Some(word) = before_plain_names(words).iter().find(lacks_dash).filter(|_| error.use_stderr()) {
        return Err(Problem::MisspeltWord { word: word.to_string(), suggestion: format!("-{word}") });
    }
    Err(match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => return show(error, status::SUCCESS),
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => return show(error, status::WRONG_COMMAND_LINE),
        ErrorKind::MissingRequiredArgument => {
            match long_option(option.strip_prefix("--").filter(|_| is_all_that_lacks)) {
                Some(argument) => Problem::MissingOption { command, option, about: about(argument) },
                None => missing(subcommand.unwrap_or(grammar), command),
            }
        }
        ErrorKind::InvalidValue => {
            let choices = context(ContextKind::ValidValue).unwrap_or_default();
            match (context(ContextKind::InvalidValue), option.starts_with('-')) {
                (Some(value), true) => Problem::WrongValue { option, value, choices },
                (Some(value), false) => Problem::WrongArgument { command, value, choices },
                (None, true) => Problem::MissingValue { command, option },
                (None, false) => missing(subcommand.unwrap_or(grammar), command),
            }
        }
        ErrorKind::InvalidUtf8 => {
            let garbled = words.iter().find(|word| word.to_str().is_none());
            Problem::UnexpectedWord { word: garbled.map(|word| word.display().to_string()).unwrap_or_default() }
        }
        ErrorKind::TooManyValues | ErrorKind::ValueValidation => {
            Problem::UnexpectedWord { word: context(ContextKind::InvalidValue).unwrap_or(word) }
        }
        _ => match context(ContextKind::SuggestedArg).or_else(|| context(ContextKind::SuggestedSubcommand)) {
            Some(suggestion) => Problem::MisspeltWord { word, suggestion },
            None => Problem::UnexpectedWord { word },
        },
    })
}

/// The words after `tpdc`, without the values of `--lang` and `-o`: an executable may well be called `test`.
fn possible_subcommands(words: &[OsString]) -> Vec<String> {
    let words = before_plain_names(words);
    words.windows(2).filter(|pair| pair[0] != "--lang" && pair[0] != "-o").map(|pair| pair[1].to_string()).collect()
}

/// The positional argument that `grammar` describes is absent or empty.
fn missing(grammar: &Command, command: String) -> Problem {
    match grammar.get_positionals().find(|argument| !is_source(argument)) {
        Some(argument) => Problem::MissingArgument {
            command,
            placeholder: placeholder(argument).unwrap_or_default().to_owned(),
            about: about(argument),
        },
        None => Problem::NoSource { command },
    }
}

fn about(argument: &Arg) -> String {
    argument.get_help().map(ToString::to_string).unwrap_or_default()
}

fn show(page: &clap::Error, status: u8) -> Outcome {
    super::output::printed(page.print()).map(|()| status)
}
