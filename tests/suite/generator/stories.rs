//! Stories aimed at the copies, fills and checks that a compiler would like to leave out. Each is a block that shares
//! nothing with the rest of its program, made from the templates in `plots`, `open_plots` or
//! `library_plots`.

use super::plots::{COMMON_RULES, ELEMENTS, HELPERS, PLOTS, Plot};
use super::templates::{Grammar, one_command_a_line};
use super::types::commas;
use super::{Generator, library_plots, open_plots};

impl Generator {
    pub fn story(&mut self, is_faulty: bool) -> String {
        self.story_from(PLOTS, is_faulty)
    }

    /// It seeds the random numbers first, so that every run draws the same ones.
    pub fn library_story(&mut self, is_faulty: bool) -> String {
        let plots = self.dice.pick(&[open_plots::PLOTS, library_plots::PLOTS]);
        let seed = self.literal_or_input(self.dice.between(-9, 99));
        format!("tohumla({seed}).\n{}", self.story_from(plots, is_faulty))
    }

    fn story_from(&mut self, plots: &[Plot], is_faulty: bool) -> String {
        let mut grammar = self.story_grammar(plots);
        let mut code = self.tell(&mut grammar);
        if is_faulty {
            // The last telling shows about how many places for a fault the next will have.
            while grammar.faulty_place.is_none_or(|place| place >= grammar.places_passed) {
                grammar.faulty_place = Some(self.dice.below(grammar.places_passed.max(1)));
                code = self.tell(&mut grammar);
            }
        }
        one_command_a_line(&code)
    }

    /// Settles what stays the same throughout a story.
    fn story_grammar(&mut self, plots: &[Plot]) -> Grammar {
        let mut grammar = Grammar::default();
        let used = self.dice.pick(&[1, 2, 3, 3, 4, 5, 9, 20]);
        let length = used + self.dice.pick(&[0, 0, 0, 1, 3, 70, 600]);
        grammar.define("used", used);
        grammar.define("length", length);
        grammar.define("size", format!("${length}"));
        grammar.define("big", self.dice.pick(&[300, 520, 1030, 2100, 4100]));
        grammar.define("span", self.dice.pick(&[5, 8, 11, 16, 19, 20, 35, 36, 50]));
        grammar.define("long_text", self.text_literal(self.dice.between(110, 140)));
        grammar.define("entries", commas((0..used).map(|_| "$constant".to_owned())));
        for rules in [open_plots::COMMON_RULES, library_plots::COMMON_RULES, COMMON_RULES] {
            grammar.define_all(rules);
        }
        grammar.define_all(self.dice.pick(ELEMENTS));
        let plot = &plots[self.dice.below(plots.len())];
        grammar.define_all(plot.rules);
        grammar.define_all(self.dice.pick(plot.variants));
        grammar
    }

    fn tell(&mut self, grammar: &mut Grammar) -> String {
        grammar.places_passed = 0;
        let mut code = self.expand(grammar, "tür öğe $element olsun. $types fonksiyon öykü() { $story } ");
        for (name, definition) in HELPERS.iter().chain(open_plots::HELPERS) {
            let mut words = code.split(|character: char| !character.is_alphanumeric() && character != '_');
            if words.any(|word| word == *name) {
                code += &self.expand(grammar, &format!("fonksiyon {name}{definition} "));
            }
        }
        format!("{{ {code} öykü(). }}")
    }
}
