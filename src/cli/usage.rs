//! Answers a command line that asks for no work: with the help, the version, or what is wrong with it.

use clap::error::{ContextKind, ErrorKind};

use super::messages::Problem;
use super::status;

pub fn answer(error: &clap::Error) -> Result<u8, Problem> {
    let context = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let word = context(ContextKind::InvalidArg).or_else(|| context(ContextKind::InvalidSubcommand)).unwrap_or_default();
    // Clap names an option together with the placeholder of its value.
    let option = word.split(' ').next().unwrap_or_default().to_owned();
    Err(match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => return show(error, status::SUCCESS),
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => return show(error, status::WRONG_COMMAND_LINE),
        ErrorKind::MissingRequiredArgument => Problem::NoSource,
        ErrorKind::InvalidValue => match context(ContextKind::InvalidValue) {
            Some(value) => {
                Problem::WrongValue { option, value, choices: context(ContextKind::ValidValue).unwrap_or_default() }
            }
            None if option.starts_with('-') => Problem::MissingValue { option },
            None => Problem::NoSource,
        },
        ErrorKind::ArgumentConflict => match context(ContextKind::InvalidSubcommand) {
            Some(subcommand) => Problem::SubcommandNotFirst { subcommand },
            None => Problem::UnexpectedWord { word },
        },
        _ => match context(ContextKind::SuggestedArg).or_else(|| context(ContextKind::SuggestedSubcommand)) {
            Some(suggestion) => Problem::MisspeltWord { word, suggestion },
            None => Problem::UnexpectedWord { word },
        },
    })
}

fn show(page: &clap::Error, status: u8) -> Result<u8, Problem> {
    super::output::printed(page.print()).map(|()| status)
}
