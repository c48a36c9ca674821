//! The completion script for bash. It needs nothing from the package bash-completion.

use clap::Command;
use tpd_base::message::Language;

use super::{Context, Values, contexts, subcommands, words};
use crate::lang;

/// Bash shows no descriptions, so the script is the same in both languages.
pub fn script(grammar: &Command, _: Language) -> String {
    let (commands, extensions) = (words(&subcommands(grammar), " "), lang::extensions().join("|"));
    let cases: String = contexts(grammar).iter().map(case).collect();
    format!(
        r#"# bash completion for tpdc

_tpdc_words() {{
    mapfile -t -O "${{#COMPREPLY[@]}}" COMPREPLY < <(compgen -W "$1" -- "$word")
}}

_tpdc_programs() {{
    compopt -o filenames -o plusdirs -o default
    mapfile -t COMPREPLY < <(compgen -f -- "$word" | grep -aiE '\.({extensions})$')
}}

_tpdc() {{
    local word=$2 previous=$3 first=1 command=
    COMPREPLY=()
    # Bash splits --lang=tr into three words.
    [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
    while [[ ${{COMP_WORDS[first]-}} == --lang ]]; do
        [[ ${{COMP_WORDS[first + 1]-}} == = ]] && first=$((first + 1))
        first=$((first + 2))
    done
    ((first < COMP_CWORD)) && command=${{COMP_WORDS[first]}}

    case $command in
{cases}    esac
    if ((first == COMP_CWORD)); then
        _tpdc_words '{commands}'
    fi
}}

complete -F _tpdc tpdc
"#
    )
}

fn case(context: &Context) -> String {
    let pattern = if context.name.is_empty() { "*" } else { context.name };
    let mut text = format!("    {pattern})\n        case $previous,$word in\n");
    for option in &context.options {
        if let Some(values) = &option.values {
            let patterns: Vec<_> = option.spellings.iter().map(|spelling| format!("{spelling},*")).collect();
            text += &format!("        {}) {} ;;\n", patterns.join(" | "), offer(values));
        }
    }
    let spellings: Vec<_> = context.options.iter().map(|option| option.spellings.join(" ")).collect();
    let options = format!("_tpdc_words '{}'", spellings.join(" "));
    let positional = context.positional.as_ref().and_then(|positional| positional.values.as_ref());
    let otherwise = positional.map_or_else(|| options.clone(), offer);
    text + &format!("        *,-*) {options} ;;\n        *) {otherwise} ;;\n        esac\n        ;;\n")
}

fn offer(values: &Values) -> String {
    match values {
        Values::Free => ":".to_owned(),
        Values::Files => "compopt -o default".to_owned(),
        Values::Folders => "compopt -o dirnames".to_owned(),
        Values::Programs => "_tpdc_programs".to_owned(),
        Values::Choices(choices) => format!("_tpdc_words '{}'", words(choices, " ")),
    }
}
