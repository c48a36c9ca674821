//! The completion script for zsh. It works both from a folder in `fpath` and when it is sourced.

use clap::Command;
use tpd_base::message::Language;

use super::{Choice, Context, Parameter, Values, contexts, subcommands};
use crate::cli::arguments::FILE;
use crate::lang;

pub fn script(grammar: &Command, language: Language) -> String {
    let (command, file) = (language.pick(["KOMUT", "COMMAND"]), language.pick(FILE));
    let (commands, extensions) = (array("commands", &subcommands(grammar), "    "), lang::extensions().join("|"));
    let cases: String = contexts(grammar).iter().map(case).collect();
    format!(
        r#"#compdef tpdc

_tpdc_programs() {{
    _files "$@" -g '*.(#i)({extensions})(-.)'
}}

_tpdc_first() {{
{commands}    _alternative 'commands:{command}:{{_describe {command} tpdc_commands}}' 'files:{file}:_tpdc_programs'
}}

_tpdc() {{
    local first=2
    while [[ $words[first] == --lang(|=*) ]]; do
        [[ $words[first] == --lang ]] && (( first++ ))
        (( first++ ))
    done

    case ${{${{words[1,CURRENT-1]}}[first]}} in
{cases}    esac
}}

if [[ $funcstack[1] == _tpdc ]]; then
    _tpdc "$@"
else
    compdef _tpdc tpdc
fi
"#
    )
}

fn case(context: &Context) -> String {
    let (pattern, first) = match context.name {
        "" => ("*", ": :_tpdc_first".to_owned()),
        name => (name, format!(": :({name})")),
    };
    let mut text = format!("    {pattern})\n");
    let mut specifications = vec![quoted(&first)];
    for (number, parameter) in context.options.iter().chain(&context.positional).enumerate() {
        if let Some(Values::Choices(choices)) = &parameter.values {
            text += &array(&number.to_string(), choices, "        ");
        }
        specifications.extend(specify(parameter, number).iter().map(|specification| quoted(specification)));
    }
    text + &format!(
        "        _arguments -S : \\\n            {}\n        ;;\n",
        specifications.join(" \\\n            ")
    )
}

/// What `_arguments` is told about a parameter. Its choices, if it has any, are in the array with this `number`.
fn specify(parameter: &Parameter, number: usize) -> Vec<String> {
    let placeholder = parameter.placeholder;
    let value = parameter.values.as_ref().map(|values| match values {
        Values::Free => format!(":{placeholder}: "),
        Values::Files => format!(":{placeholder}:_files"),
        Values::Folders => format!(":{placeholder}:_files -/"),
        Values::Programs => format!(":{placeholder}:_tpdc_programs"),
        Values::Choices(_) => format!(":{placeholder}:{{_describe {placeholder} tpdc_{number}}}"),
    });
    let (value, repetition) = (value.unwrap_or_default(), if parameter.is_repeated { "*" } else { "" });
    if parameter.spellings.is_empty() {
        return vec![format!("{repetition}{value}")];
    }
    let about = parameter.about.replace('[', r"\[").replace(']', r"\]").replace(':', r"\:");
    let option = |spelling: &String| {
        let joint = match parameter.values {
            None => "",
            Some(_) if spelling.starts_with("--") => "=",
            Some(_) => "+",
        };
        format!("{repetition}{spelling}{joint}[{about}]{value}")
    };
    parameter.spellings.iter().map(option).collect()
}

/// Declares `tpdc_NAME`, in the form that `_describe` reads.
fn array(name: &str, choices: &[Choice], indent: &str) -> String {
    let line = |Choice { word, about }: &Choice| {
        let item = if about.is_empty() { word.clone() } else { format!("{word}:{}", about.replace('\\', r"\\")) };
        format!("{indent}    {}\n", quoted(&item))
    };
    format!("{indent}local -a tpdc_{name}=(\n{}{indent})\n", choices.iter().map(line).collect::<String>())
}

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}
