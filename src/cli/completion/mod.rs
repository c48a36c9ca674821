//! What may be typed where, read from the grammar. Each shell has a file that says it in that shell's words.
//!
//! The scripts of `clap_complete` do not fit a command whose first word is either a subcommand or a file.

pub mod bash;
pub mod fish;
pub mod zsh;

use clap::builder::{PossibleValue, StyledStr};
use clap::{Arg, ArgAction, Command, ValueHint};

use super::arguments::{is_source, placeholder, spellings};
use super::help::listed_subcommands;

/// The arguments of a subcommand, or of a command line that has none.
struct Context<'a> {
    /// Empty if there is no subcommand.
    name: &'a str,
    options: Vec<Parameter<'a>>,
    positional: Option<Parameter<'a>>,
}

struct Parameter<'a> {
    /// Such as `-h` and `--help`.
    spellings: Vec<String>,
    about: String,
    placeholder: &'a str,
    is_repeated: bool,
    /// `None` for a flag.
    values: Option<Values>,
}

enum Values {
    /// Such as a number: there is nothing to offer.
    Free,
    Files,
    Folders,
    /// The files with the extension of a language, and the folders that may lead to them.
    Programs,
    Choices(Vec<Choice>),
}

struct Choice {
    word: String,
    about: String,
}

fn contexts(grammar: &Command) -> Vec<Context<'_>> {
    let global = || grammar.get_arguments().filter(|argument| argument.is_global_set());
    let subcommands = listed_subcommands(grammar)
        .map(|subcommand| Context::new(subcommand.get_name(), subcommand.get_arguments().chain(global())));
    subcommands.chain([Context::new("", grammar.get_arguments())]).collect()
}

fn subcommands(grammar: &Command) -> Vec<Choice> {
    let choice = |command: &Command| Choice { word: command.get_name().to_owned(), about: plain(command.get_about()) };
    listed_subcommands(grammar).map(choice).collect()
}

impl<'a> Context<'a> {
    fn new(name: &'a str, arguments: impl Iterator<Item = &'a Arg>) -> Self {
        let parameters = arguments.filter(|argument| !argument.is_hide_set()).map(Parameter::new);
        let (mut positionals, options): (Vec<_>, _) = parameters.partition(|found| found.spellings.is_empty());
        assert!(positionals.len() <= 1, "the scripts do not count positions");
        Self { name, options, positional: positionals.pop() }
    }
}

impl<'a> Parameter<'a> {
    fn new(argument: &'a Arg) -> Self {
        Self {
            spellings: spellings(argument),
            about: plain(argument.get_help()),
            placeholder: placeholder(argument).unwrap_or_default(),
            is_repeated: matches!(argument.get_action(), ArgAction::Append),
            values: argument.get_action().takes_values().then(|| Values::of(argument)),
        }
    }
}

impl Values {
    fn of(argument: &Arg) -> Self {
        let choice = |value: &PossibleValue| Choice { word: value.get_name().into(), about: plain(value.get_help()) };
        let choices: Vec<_> = argument.get_possible_values().iter().map(choice).collect();
        match argument.get_value_hint() {
            _ if !choices.is_empty() => Self::Choices(choices),
            _ if is_source(argument) => Self::Programs,
            ValueHint::AnyPath | ValueHint::FilePath => Self::Files,
            ValueHint::DirPath => Self::Folders,
            _ => Self::Free,
        }
    }
}

fn plain(text: Option<&StyledStr>) -> String {
    text.map(ToString::to_string).unwrap_or_default()
}

fn words(choices: &[Choice], separator: &str) -> String {
    choices.iter().map(|choice| choice.word.as_str()).collect::<Vec<_>>().join(separator)
}
