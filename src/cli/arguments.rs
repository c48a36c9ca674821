//! The grammar of the command line, and the request that it is read into.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command, Id, value_parser};
use tpd_runtime::message::Language;

use super::help::{self, Topic};

pub struct Request {
    pub source: PathBuf,
    pub action: Action,
}

pub enum Action {
    Build { tuning: Tuning, emit: Emit, output: Option<PathBuf> },
    Run(Tuning),
    Interpret,
    Check,
}

/// The choices that change the machine code but not what it does.
#[derive(Clone, Copy)]
pub struct Tuning {
    pub is_optimised: bool,
    pub is_for_this_cpu: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Emit {
    Executable,
    Ir,
    Clif,
    Assembly,
    Object,
}

const LANGUAGES: &[(&str, Language)] = &[("tr", Language::Turkish), ("en", Language::English)];

/// The language of messages. It is found before the command line is parsed, because the help and the complaints about
/// a wrong command line are in it too.
pub fn language(words: &[OsString]) -> Language {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect();
    let named = words.windows(2).rev().find_map(|pair| {
        let name = if pair[0] == "--lang" { &pair[1] } else { pair[1].strip_prefix("--lang=")? };
        meaning(LANGUAGES, name)
    });
    named.or_else(Language::from_environment).unwrap_or_default()
}

pub fn parse(words: &[OsString], language: Language) -> Result<Request, clap::Error> {
    let mut command = command(language);
    let matches = command.try_get_matches_from_mut(words)?;
    refuse_building_options_before_a_subcommand(&command, &matches)?;
    let (name, matches) = matches.subcommand().unwrap_or(("", &matches));
    let action = match name {
        "run" => Action::Run(Tuning { is_optimised: chosen(matches, "level"), is_for_this_cpu: true }),
        "interpret" => Action::Interpret,
        "check" => Action::Check,
        _ => Action::Build {
            tuning: Tuning { is_optimised: chosen(matches, "level"), is_for_this_cpu: chosen(matches, "cpu") },
            emit: chosen(matches, "emit"),
            output: matches.get_one("output").cloned(),
        },
    };
    Ok(Request { source: chosen(matches, "file"), action })
}

/// Clap's own setting for this would also refuse `tpdc --lang en run`.
fn refuse_building_options_before_a_subcommand(command: &Command, matches: &ArgMatches) -> Result<(), clap::Error> {
    let is_given = |id: &Id| matches.value_source(id.as_str()) == Some(ValueSource::CommandLine);
    let misplaced = command.get_arguments().find(|argument| !argument.is_global_set() && is_given(argument.get_id()));
    let (Some(argument), Some(subcommand)) = (misplaced, matches.subcommand_name()) else {
        return Ok(());
    };
    let mut error = clap::Error::new(ErrorKind::ArgumentConflict);
    error.insert(ContextKind::InvalidArg, ContextValue::String(argument.to_string()));
    error.insert(ContextKind::InvalidSubcommand, ContextValue::String(subcommand.to_owned()));
    Err(error)
}

fn command(language: Language) -> Command {
    let option = |name: &'static str, value: Topic, about: Topic| {
        Arg::new(name).value_name(value.text(language)).help(about.text(language))
    };
    let flag = |name: &'static str, short, action, about: Topic| {
        Arg::new(name).short(short).long(name).action(action).help(about.text(language))
    };
    let file = option("file", Topic::File, Topic::Source).required(true).value_parser(value_parser!(PathBuf));
    let level = one_of(option("level", Topic::Level, Topic::Optimise).short('O'), &[("2", true), ("0", false)]);
    let subcommand = |name, about: Topic| Command::new(name).about(about.text(language)).arg(&file);
    let emits = &[
        ("exe", Emit::Executable),
        ("ir", Emit::Ir),
        ("clif", Emit::Clif),
        ("asm", Emit::Assembly),
        ("obj", Emit::Object),
    ];

    let command = Command::new("tpdc")
        .version(env!("CARGO_PKG_VERSION"))
        .about(Topic::Tpdc.text(language))
        .after_help(Topic::Example.text(language))
        .arg_required_else_help(true)
        .subcommand_negates_reqs(true)
        .args_override_self(true)
        .disable_help_subcommand(true)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(&file)
        .arg(option("output", Topic::File, Topic::Output).short('o').value_parser(value_parser!(PathBuf)))
        .arg(one_of(option("emit", Topic::Form, Topic::Emit).long("emit"), emits))
        .arg(&level)
        .arg(one_of(option("cpu", Topic::Cpu, Topic::Target).long("cpu"), &[("baseline", false), ("native", true)]))
        .arg(one_of(option("lang", Topic::Language, Topic::Messages).long("lang").global(true), LANGUAGES))
        .arg(flag("help", 'h', ArgAction::Help, Topic::Help).global(true))
        .arg(flag("version", 'V', ArgAction::Version, Topic::Version))
        .subcommand(subcommand("run", Topic::Run).arg(&level))
        .subcommand(subcommand("interpret", Topic::Interpret))
        .subcommand(subcommand("check", Topic::Check));
    help::laid_out(command, language)
}

/// Limits an option to the names in `choices`, of which the first is the default.
fn one_of<T: Copy + Send + Sync + 'static>(option: Arg, choices: &'static [(&'static str, T)]) -> Arg {
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| name));
    let parser = names.map(|name| meaning(choices, &name).expect("only the listed names are accepted"));
    // The help names the choices itself, as clap would introduce them in English.
    option.value_parser(parser).default_value(choices[0].0).hide_possible_values(true).hide_default_value(true)
}

fn meaning<T: Copy>(choices: &[(&str, T)], name: &str) -> Option<T> {
    choices.iter().find(|choice| choice.0 == name).map(|choice| choice.1)
}

fn chosen<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> T {
    matches.get_one::<T>(name).expect("the argument is required or has a default").clone()
}
