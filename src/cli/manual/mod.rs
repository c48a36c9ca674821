//! The manual page, in roff. Its subcommands and options come from the grammar, and the rest from [`prose`].

mod prose;

use clap::{Arg, ArgAction, Command};
use roff::{Inline, Roff, bold, italic, roman};
use tpd_base::message::{Bilingual, Language};

use super::arguments::{is_usually_required, placeholder, spellings};
use super::help::listed_subcommands;

/// Tells `man` the encoding, which it would otherwise guess.
const ENCODING: &str = ".\\\" -*- coding: UTF-8 -*-\n";

pub fn page(grammar: &Command, language: Language) -> String {
    let mut page = Page { roff: Roff::new(), language };
    let source = concat!("tpdc ", env!("CARGO_PKG_VERSION"));
    let manual = language.pick(["Kullanıcı Komutları", "User Commands"]);
    page.roff.control("TH", ["TPDC", "1", prose::REVISED, source, manual]);
    // Roff knows no Turkish hyphenation, and without any, justified lines have gaps.
    page.roff.control("nh", []).control("ad", ["l"]);

    page.section(["İSİM", "NAME"]).roff.text([roman(format!("tpdc - {}", language.pick(prose::SUMMARY)))]);
    page.section(["KULLANIM", "SYNOPSIS"]).synopsis(grammar);
    page.section(["AÇIKLAMA", "DESCRIPTION"]).paragraphs(prose::DESCRIPTION);
    page.section(["SEÇENEKLER", "OPTIONS"]).paragraphs(prose::OPTIONS).arguments(grammar);
    page.section(["KOMUTLAR", "COMMANDS"]);
    for subcommand in listed_subcommands(grammar) {
        let about = subcommand.get_about().expect("a listed subcommand is described");
        page.roff.control("SS", [&*format!("tpdc {}", subcommand.get_name())]).text([roman(format!("{about}."))]);
        page.arguments(subcommand);
    }
    page.section(["ÇIKIŞ DURUMU", "EXIT STATUS"]).table(prose::STATUSES.iter().copied());
    page.section(["ORTAM DEĞİŞKENLERİ", "ENVIRONMENT"]).table(prose::ENVIRONMENT.iter().copied());
    page.section(["ÖRNEKLER", "EXAMPLES"]);
    page.table(prose::EXAMPLES.iter().map(|&(line, about)| (language.pick(line), about)));
    page.section(["YAZARLAR", "AUTHORS"]).paragraphs(prose::AUTHORS);
    page.section(["İLGİLİ BELGELER", "SEE ALSO"]).paragraphs(prose::SEE_ALSO);
    format!("{ENCODING}{}", page.roff.render())
}

struct Page {
    roff: Roff,
    language: Language,
}

impl Page {
    fn section(&mut self, heading: Bilingual) -> &mut Self {
        self.roff.control("SH", [self.language.pick(heading)]);
        self
    }

    fn paragraphs(&mut self, paragraphs: &[Bilingual]) -> &mut Self {
        for (position, &paragraph) in paragraphs.iter().enumerate() {
            if position > 0 {
                self.roff.control("PP", []);
            }
            self.roff.text(marked_up(self.language.pick(paragraph)));
        }
        self
    }

    fn table<'a>(&mut self, rows: impl Iterator<Item = (&'a str, Bilingual)>) {
        for (term, about) in rows {
            self.roff.control("TP", []).text([bold(term)]).text(marked_up(self.language.pick(about)));
        }
    }

    fn synopsis(&mut self, grammar: &Command) {
        let subcommands = listed_subcommands(grammar).map(|command| (format!("tpdc {}", command.get_name()), command));
        for (name, command) in [("tpdc".to_owned(), grammar)].into_iter().chain(subcommands) {
            let mut line = vec![bold(name)];
            // `--help` and the like would only lengthen the line; they are among the options.
            let is_own = |it: &&Arg| !it.is_global_set() && !matches!(it.get_action(), ArgAction::Version);
            for argument in listed_arguments(command).filter(is_own) {
                let (before, after) = if is_usually_required(argument) { (" ", "") } else { (" [", "]") };
                line.extend([roman(before)].into_iter().chain(usage(argument)).chain([roman(after)]));
            }
            // What does not fit on the line is indented.
            self.roff.control("in", ["+4n"]).control("ti", ["-4n"]).text(line).control("in", []);
        }
    }

    fn arguments(&mut self, command: &Command) {
        for argument in listed_arguments(command) {
            let about = argument.get_help().expect("a listed argument is described");
            self.roff.control("TP", []).text(usage(argument)).text([roman(format!("{about}."))]);
        }
    }
}

fn listed_arguments(command: &Command) -> impl Iterator<Item = &Arg> {
    command.get_arguments().filter(|argument| !argument.is_hide_set())
}

/// Such as `-o FILE`, `-h, --help` or `FILE...`.
fn usage(argument: &Arg) -> Vec<Inline> {
    let names = (!argument.is_positional()).then(|| bold(spellings(argument).join(", ")));
    let value = placeholder(argument).map(italic);
    let gap = (names.is_some() && value.is_some()).then(|| roman(" "));
    let repetition = matches!(argument.get_action(), ArgAction::Append).then(|| roman("..."));
    [names, gap, value, repetition].into_iter().flatten().collect()
}

/// What is between backticks is bold.
fn marked_up(text: &str) -> Vec<Inline> {
    text.split('`').enumerate().map(|(at, piece)| if at % 2 == 1 { bold(piece) } else { roman(piece) }).collect()
}
