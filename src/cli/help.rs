//! The frame of `--help`, in Turkish and in English.

use clap::{Arg, Command};
use tpd_base::message::Language;

use super::arguments::{is_usually_required, placeholder};

/// The subcommands that a user is told about.
pub fn listed_subcommands(command: &Command) -> impl Iterator<Item = &Command> {
    command.get_subcommands().filter(|subcommand| !subcommand.is_hide_set())
}

/// Replaces the English frame that clap gives to the help of `command` and of its subcommands.
pub fn laid_out(command: Command, language: Language) -> Command {
    let examples = language.pick([
        "Örnekler:\n  tpdc run ödev.tpd\n  tpdc ödev.tpd -o ödev && ./ödev\n\nIn English: tpdc --lang en --help",
        "Examples:\n  tpdc run homework.tpd\n  tpdc homework.tpd -o homework && ./homework",
    ]);
    let any_subcommand = language.pick(["KOMUT", "COMMAND"]);
    let usage = format!("tpdc {}\n  tpdc <{any_subcommand}> …", synopsis(&command, language));
    framed(command, usage, language).after_help(examples).mut_subcommands(|subcommand| {
        let usage = format!("tpdc {} {}", subcommand.get_name(), synopsis(&subcommand, language));
        framed(subcommand, usage, language)
    })
}

fn framed(command: Command, usage: String, language: Language) -> Command {
    let bold = command.get_styles().get_header();
    let heading = format!("{bold}{}:{bold:#}", language.pick(["Kullanım", "Usage"]));
    command
        .help_template(format!("{{about}}\n\n{heading}\n  {{usage}}\n\n{{all-args}}{{after-help}}"))
        .override_usage(usage)
        .subcommand_help_heading(language.pick(["Komutlar", "Commands"]))
        .mut_args(|argument| argument.help_heading(language.pick(["Seçenekler", "Options"])))
}

/// What follows the name of `command` in its line of usage.
fn synopsis(command: &Command, language: Language) -> String {
    let shown = |argument: &Arg| {
        let name = placeholder(argument)?;
        Some(if is_usually_required(argument) { format!(" <{name}>") } else { format!(" [{name}]") })
    };
    let positionals: String = command.get_positionals().filter_map(shown).collect();
    let required = command.get_opts().filter(|option| option.is_required_set());
    let options: String =
        required.filter_map(|option| Some(format!(" --{}{}", option.get_long()?, shown(option)?))).collect();
    format!("[{}]{positionals}{options}", language.pick(["SEÇENEKLER", "OPTIONS"]))
}
