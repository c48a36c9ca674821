//! Expands the templates of a random grammar into TPD.
//!
//! | in a template | stands for |
//! | --- | --- |
//! | `‹a¦b¦c›` | one of the choices |
//! | `$rule` | the template of that rule, expanded afresh |
//! | `$rule‹x›` | the same, with one expansion of `x` in place of every `§` |
//! | `$12` | that number, written out or read from the input |
//! | `$extreme` | an extreme integer |
//! | `$fault‹sound¦faulty›` | the sound choice, except at one such place in a program that is to fail |

use std::collections::BTreeMap;

use super::Generator;

#[derive(Default)]
pub struct Grammar {
    rules: BTreeMap<&'static str, String>,
    /// How many places for a fault have been expanded.
    pub places_passed: usize,
    pub faulty_place: Option<usize>,
}

impl Grammar {
    /// Replaces any rule of that name.
    pub fn define(&mut self, name: &'static str, template: impl ToString) {
        self.rules.insert(name, template.to_string());
    }

    pub fn define_all(&mut self, rules: &[(&'static str, &str)]) {
        rules.iter().for_each(|&(name, template)| self.define(name, template));
    }
}

impl Generator {
    pub fn expand(&mut self, grammar: &mut Grammar, template: &str) -> String {
        let (mut code, mut rest) = (String::new(), template);
        while let Some(start) = rest.find(['$', '‹']) {
            code += &rest[..start];
            rest = &rest[start..];
            let name = take_name(&mut rest);
            let choices = take_choices(&mut rest);
            code += &match (name, name.parse()) {
                (_, Ok(number)) => self.literal_or_input(number),
                ("", _) => self.expand(grammar, self.dice.pick(&choices)),
                ("extreme", _) => self.literal_or_input(self.extreme_integer()),
                ("fault", _) => {
                    let is_faulty = grammar.faulty_place == Some(grammar.places_passed);
                    grammar.places_passed += 1;
                    self.expand(grammar, choices[usize::from(is_faulty)])
                }
                _ => {
                    let argument = self.expand(grammar, self.dice.pick(&choices));
                    let rule = grammar.rules.get(name).unwrap_or_else(|| panic!("there is no rule `{name}`"));
                    self.expand(grammar, &rule.replace('§', &argument))
                }
            };
        }
        code + rest
    }
}

/// Takes `$name` from the front of the text. The name is empty if there is none.
fn take_name<'a>(text: &mut &'a str) -> &'a str {
    let Some(rest) = text.strip_prefix('$') else { return "" };
    let end = rest.find(|character: char| !character.is_ascii_alphanumeric() && character != '_');
    let name;
    (name, *text) = rest.split_at(end.unwrap_or(rest.len()));
    name
}

/// Takes `‹a¦b›` from the front of the text. If there are no brackets, the one choice is empty.
fn take_choices<'a>(text: &mut &'a str) -> Vec<&'a str> {
    let Some(rest) = text.strip_prefix('‹') else { return vec![""] };
    let (mut choices, mut start, mut depth) = (Vec::new(), 0, 0);
    for (position, character) in rest.char_indices() {
        match character {
            '¦' | '›' if depth == 0 => {
                choices.push(&rest[start..position]);
                start = position + character.len_utf8();
                if character == '›' {
                    *text = &rest[start..];
                    return choices;
                }
            }
            '‹' => depth += 1,
            '›' => depth -= 1,
            _ => {}
        }
    }
    panic!("a bracket is not closed in `{text}`")
}

/// Puts each command on a line of its own, however the templates were spaced.
pub fn one_command_a_line(code: &str) -> String {
    let ends_line = |word: &str| word.ends_with(['.', '{']) || word == "}";
    code.split_whitespace().flat_map(|word| [word, if ends_line(word) { "\n" } else { " " }]).collect()
}
