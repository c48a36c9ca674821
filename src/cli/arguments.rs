//! The grammar of the command line, and the request that it is read into.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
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
    let named = before_plain_names(words).windows(2).rev().find_map(|pair| {
        let name = if pair[0] == "--lang" { &pair[1] } else { pair[1].strip_prefix("--lang=")? };
        meaning(LANGUAGES, name)
    });
    named.or_else(Language::from_environment).unwrap_or_default()
}

/// The words that may be options or a subcommand: after `--`, everything is the name of a file.
pub fn before_plain_names(words: &[OsString]) -> Vec<Cow<'_, str>> {
    words.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect()
}

pub fn request(matches: &ArgMatches) -> Request {
    let (name, matches) = matches.subcommand().unwrap_or(("", matches));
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
    Request { source: chosen(matches, "file"), action }
}

pub fn command(language: Language) -> Command {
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
