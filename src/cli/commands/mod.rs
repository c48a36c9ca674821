//! The subcommands. Each has a file here and a line in [`SUBCOMMANDS`].

mod build;
mod check;
mod completions;
mod examiner;
mod explain;
mod fmt;
mod ide;
mod interpret;
mod lsp;
mod man;
mod repl;
mod run;
mod test;
mod worker;

use clap::{Arg, ArgAction, ArgMatches, Command};
use tpd_base::message::{Bilingual, Language};

use super::arguments::{LANGUAGES, flag, one_of, valued};
use super::console::Console;
use super::{Outcome, help};

/// In the order of the help.
#[rustfmt::skip]
const SUBCOMMANDS: &[Subcommand] = &[
    run::SUBCOMMAND,
    interpret::SUBCOMMAND,
    repl::SUBCOMMAND,
    check::SUBCOMMAND,
    explain::SUBCOMMAND,
    fmt::SUBCOMMAND,
    ide::SUBCOMMAND,
    test::SUBCOMMAND,
    lsp::SUBCOMMAND,
    completions::SUBCOMMAND,
    man::SUBCOMMAND,
    worker::SUBCOMMAND,
    examiner::SUBCOMMAND,
];

struct Subcommand {
    name: &'static str,
    /// Empty for one that only `tpdc` itself starts, which the help leaves out.
    about: Bilingual,
    arguments: fn(Language) -> Vec<Arg>,
    /// Runs on a stack that is large enough for the compiler.
    perform: fn(&ArgMatches, &Console) -> Outcome,
}

impl Subcommand {
    fn grammar(&self, language: Language) -> Command {
        let about = language.pick(self.about);
        Command::new(self.name).about(about).hide(about.is_empty()).args((self.arguments)(language))
    }
}

/// The whole command line, with its help in `language`.
pub fn grammar(language: Language) -> Command {
    let messages = [
        "İletilerin dili: tr ya da en (varsayılan: TPD_LANG, o yoksa tr)",
        "The language of messages: tr or en (default: TPD_LANG, or else tr)",
    ];
    let help = flag("help", ["Bu yardımı gösterir", "Show this help"], language);
    let version = flag("version", ["Sürümü gösterir", "Show the version"], language);
    let command = build::WITHOUT_SUBCOMMAND
        .grammar(language)
        .version(env!("CARGO_PKG_VERSION"))
        .arg_required_else_help(true)
        .subcommand_negates_reqs(true)
        .args_override_self(true)
        .disable_help_subcommand(true)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(one_of(valued("lang", ["DİL", "LANGUAGE"], messages, language).long("lang").global(true), LANGUAGES))
        .arg(help.short('h').action(ArgAction::Help).global(true))
        .arg(version.short('V').action(ArgAction::Version))
        .subcommands(SUBCOMMANDS.iter().map(|subcommand| subcommand.grammar(language)));
    help::laid_out(command, language)
}

pub fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let named = SUBCOMMANDS.iter().find_map(|known| Some((known, matches.subcommand_matches(known.name)?)));
    let (subcommand, matches) = named.unwrap_or((&build::WITHOUT_SUBCOMMAND, matches));
    (subcommand.perform)(matches, console)
}
