//! The pieces from which each subcommand describes its arguments, and the language that the command line asks for.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use tpd_base::message::{Bilingual, Language};
use tpd_runtime::system::chosen_language;

use crate::ir::Optimisation;

pub const FILE: Bilingual = ["DOSYA", "FILE"];
pub const FOLDER: Bilingual = ["KLASÖR", "FOLDER"];
pub const LANGUAGES: &[(&str, Language)] = &[("tr", Language::Turkish), ("en", Language::English)];
const LEVELS: &[(&str, Optimisation)] = &[("2", Optimisation::Full), ("0", Optimisation::None)];

/// The language of messages. It is found before the command line is parsed, because the help and the complaints about
/// a wrong command line are in it too.
pub fn language(words: &[OsString]) -> Language {
    let named = before_plain_names(words).windows(2).rev().find_map(|pair| {
        let name = if pair[0] == "--lang" { &pair[1] } else { pair[1].strip_prefix("--lang=")? };
        meaning(LANGUAGES, name)
    });
    named.or_else(chosen_language).unwrap_or_default()
}

/// The words that may be options or a subcommand: after `--`, everything is the name of a file.
pub fn before_plain_names(words: &[OsString]) -> Vec<Cow<'_, str>> {
    words.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect()
}

/// An argument with a value, which the help calls `placeholder`. It is positional until it is given a `long` or `short`.
pub fn valued(name: &'static str, placeholder: Bilingual, about: Bilingual, language: Language) -> Arg {
    // The help names choices and defaults itself, as clap would introduce them in English.
    let argument = Arg::new(name).hide_possible_values(true).hide_default_value(true);
    argument.value_name(language.pick(placeholder)).help(language.pick(about))
}

pub fn flag(name: &'static str, about: Bilingual, language: Language) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(language.pick(about))
}

/// What the help calls the argument's value, if it takes one.
pub fn placeholder(argument: &Arg) -> Option<&str> {
    Some(argument.get_value_names()?.first()?)
}

/// The ways to write an option, such as `-h` and `--help`.
pub fn spellings(argument: &Arg) -> Vec<String> {
    let short = argument.get_short().map(|letter| format!("-{letter}"));
    short.into_iter().chain(argument.get_long().map(|name| format!("--{name}"))).collect()
}

/// Limits an option to the names in `choices`, of which the first is the default.
pub fn one_of<T: Copy + Send + Sync + 'static>(option: Arg, choices: &'static [(&'static str, T)]) -> Arg {
    among(option, choices).default_value(choices[0].0)
}

/// Limits an argument to the names in `choices`.
pub fn among<T: Copy + Send + Sync + 'static>(argument: Arg, choices: &'static [(&'static str, T)]) -> Arg {
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| name));
    let parser = names.map(|name| meaning(choices, &name).expect("only the listed names are accepted"));
    argument.value_parser(parser).ignore_case(true)
}

fn meaning<T: Copy>(choices: &[(&str, T)], name: &str) -> Option<T> {
    choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(name)).map(|choice| choice.1)
}

/// The value of an argument that is required or has a default.
pub fn chosen<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> T {
    matches.get_one::<T>(name).expect("the argument is required or has a default").clone()
}

/// The files that hold the program; [`source_paths`] reads them back.
pub fn source(language: Language) -> Arg {
    let about = [
        "Programın yazılı olduğu dosya; bir TPL programının birkaç dosyası olabilir",
        "The file that holds the program; a TPL program may have several",
    ];
    let files = valued("file", FILE, about, language).required(true).action(ArgAction::Append);
    files.value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
}

/// Whether the argument is [`source`]. Other positional paths may be folders.
pub fn is_source(argument: &Arg) -> bool {
    argument.is_positional() && argument.get_value_hint() == ValueHint::FilePath
}

/// Whether a line of usage shows the argument without brackets. Only `--emit runtime` does without a source.
pub fn is_usually_required(argument: &Arg) -> bool {
    argument.is_required_set() || is_source(argument)
}

pub fn source_paths(matches: &ArgMatches) -> Vec<&Path> {
    matches.get_many::<PathBuf>("file").expect("a source is required").map(PathBuf::as_path).collect()
}

/// `-O`; [`optimisation`] reads it back.
pub fn level(language: Language) -> Arg {
    let about = [
        "2 programı hızlandırır (varsayılan), 0 olduğu gibi derler",
        "2 optimises the program (default), 0 compiles it as it is",
    ];
    one_of(valued("level", ["DÜZEY", "LEVEL"], about, language).short('O'), LEVELS)
}

pub fn optimisation(matches: &ArgMatches) -> Optimisation {
    chosen(matches, "level")
}
