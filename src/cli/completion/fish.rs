//! The completion script for fish.

use clap::Command;
use tpd_base::message::Language;

use super::{Choice, Context, Values, contexts, subcommands, words};
use crate::lang;

pub fn script(grammar: &Command, _: Language) -> String {
    let commands = subcommands(grammar);
    let (names, extensions) = (words(&commands, " "), lang::extensions().join("|"));
    let rules: String = contexts(grammar).iter().map(rules).collect();
    let first = offer("-n 'not __tpdc_first_word >/dev/null'", &Values::Choices(commands));
    format!(
        r#"# fish completion for tpdc

function __tpdc_first_word
    set -l words (commandline -opc | string match -v -- '--lang=*')
    set -e words[1]
    while test "$words[1]" = --lang
        set -e words[1..2]
    end
    set -q words[1]; and printf '%s\n' $words[1]
end

# Whether the line has this subcommand or, without an argument, none.
function __tpdc_using
    set -l word (__tpdc_first_word)
    contains -- "$word" {names}; or set word ''
    test "$word" = "$argv"
end

function __tpdc_programs
    set -l paths (complete -C "__tpdc_any_command $(commandline -ct)")
    string match -eri -- '(?:/|\.(?:{extensions}))(?:\t|$)' $paths; or string join \n -- $paths
end

complete -c tpdc -f
{first}{rules}"#
    )
}

fn rules(context: &Context) -> String {
    let condition = format!("-n '{}'", format!("__tpdc_using {}", context.name).trim_end());
    let mut text = String::from("\n");
    for option in &context.options {
        let names = option.spellings.iter().map(|spelling| match spelling.strip_prefix("--") {
            Some(long) => format!(" -l {long}"),
            None => format!(" -s {}", &spelling[1..]),
        });
        let option_rule = format!("{condition}{} -d {}", names.collect::<String>(), quoted(&option.about));
        text += &match &option.values {
            Some(values) => offer(&format!("{option_rule} -r"), values),
            None => format!("complete -c tpdc {option_rule}\n"),
        };
    }
    text.extend(context.positional.iter().flat_map(|it| &it.values).map(|values| offer(&condition, values)));
    text
}

/// The rule that offers `values` in the place that the words of `place` describe.
fn offer(place: &str, values: &Values) -> String {
    let offer = match values {
        Values::Free => "-f".to_owned(),
        Values::Files => "-F".to_owned(),
        Values::Folders => r#"-f -a '(__fish_complete_directories (commandline -ct) "")'"#.to_owned(),
        Values::Programs => "-f -a '(__tpdc_programs)'".to_owned(),
        Values::Choices(choices) => {
            let line = |Choice { word, about }: &Choice| format!("\n    {word}\\t{}", quoted(about));
            format!("-f -a {}", quoted(&choices.iter().map(line).collect::<String>()))
        }
    };
    format!("complete -c tpdc {place} {offer}\n")
}

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\\', r"\\").replace('\'', r"\'"))
}
