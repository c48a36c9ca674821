//! Makes a well-typed TPD program that ends, and its keyboard input, from a seed.
//!
//! A program is sound by construction: ordinary numbers stay small, values grow by a bounded amount at each step, and
//! every index is in range. Its last part may then get one fault on purpose, or take chances.

mod commands;
pub mod dice;
mod expressions;
mod faults;
mod functions;
mod gambles;
mod kernels;
mod library_plots;
mod literals;
mod open_plots;
mod plots;
mod scenes;
mod stories;
mod templates;
mod terms;
mod types;

use std::collections::BTreeSet;

use self::dice::Dice;
use self::functions::{Callable, Frame};
use self::types::Type;

const PERCENT_FAILING: u32 = 33;
const PERCENT_GAMBLING: u32 = 45;
const PERCENT_WITH_STORY: u32 = 50;
const PERCENT_WITH_LIBRARY_STORY: u32 = 45;
/// The lines of input that follow those with a known reader. Each can be read as any type.
const SPARE_INPUT_LINES: usize = 400;

/// Definitions that a program gets if it uses them.
const READ_INTEGER: &str = "fonksiyon girdi(-> tamsayı) {\nn tamsayı olsun.\nklavyeden n oku.\nn ver.\n}\n";
const LOG_FILE: &str = "sabit dosya günlük = aç(\"günlük.txt\", \"yaz\") olsun.\n";
const SHORTEN_TEXT: &str = "fonksiyon kısalt(yazı s -> yazı) {\nboyu(s) > 24 oldukça s <- gerisi(s).\ns ver.\n}\n";
const SHORTEN_LIST: &str = "fonksiyon ilk_birkaç(liste l, tamsayı n -> liste) {\n\
    n = 0 veya l = [] doğruysa [] değilse ilki(l) : ilk_birkaç(gerisi(l), n - 1) ver.\n}\n";

pub struct Program {
    pub source: String,
    pub input: String,
}

#[derive(Clone)]
struct Variable {
    name: String,
    ty: Type,
    is_assignable: bool,
}

#[derive(Default)]
struct Generator {
    dice: Dice,
    names_made: usize,
    /// The types that this program favours, so that its values meet each other.
    palette: Vec<Type>,
    aliases: Vec<(Type, String)>,
    constants: Vec<Variable>,
    callables: Vec<Callable>,
    frame: Frame,
    library: BTreeSet<&'static str>,
    /// The numbers that the program reads into top-level constants before anything else.
    inputs: Vec<i64>,
    percent_dynamic: u32,
    is_fault_due: bool,
}

pub fn generate(seed: u64) -> Program {
    let mut generator = Generator { dice: Dice::new(seed), ..Generator::default() };
    generator.percent_dynamic = generator.dice.pick(&[0, 0, 3, 8, 25]);
    let definitions = generator.definitions();
    generator.finish(&definitions)
}

impl Generator {
    fn name(&mut self, stem: &str) -> String {
        self.names_made += 1;
        format!("{stem}{}", self.names_made)
    }

    /// The number in a form that the compiler cannot see through.
    fn input(&mut self, number: i64) -> String {
        self.library.insert(READ_INTEGER);
        let position = self.inputs.iter().position(|&other| other == number).unwrap_or_else(|| {
            self.inputs.push(number);
            self.inputs.len() - 1
        });
        format!("girdi{position}")
    }

    fn literal_or_input(&mut self, number: i64) -> String {
        if self.dice.chance(50) { self.input(number) } else { literals::integer(number) }
    }

    fn definitions(&mut self) -> String {
        let mut code = self.choose_palette();
        if self.dice.chance(40) {
            code += &self.constant();
            self.constants.append(&mut self.frame.variables);
        }
        for _ in 0..self.dice.between(0, 2) {
            code += &self.named_function(3);
        }
        let result = self.dice.chance(30).then(|| self.printable_type());
        self.frame = Frame::new(self.constants.clone(), result.clone(), functions::MAIN_BUDGET);
        self.frame.may_return = false;
        let mut body: String = (0..self.dice.between(2, 3)).map(|_| self.declaration()).collect();
        // A story is as long as several other parts, so it takes the place of two.
        let has_story = self.dice.chance(PERCENT_WITH_STORY);
        if has_story {
            body += &self.story(false);
        }
        if self.dice.chance(PERCENT_WITH_LIBRARY_STORY) {
            body += &self.library_story(false);
        }
        for _ in 0..self.dice.between(2, 4) - 2 * i64::from(has_story) {
            body += &match self.dice.below(10) {
                0..3 => self.kernel(false),
                3..5 => self.scene(),
                _ => self.command(2),
            };
        }
        for callable in self.callables.clone() {
            body += &self.call_command(&callable);
        }
        body += &self.print_variables(self.constants.len());
        if self.dice.chance(PERCENT_FAILING) {
            body += &self.failing_end();
        } else if self.dice.chance(PERCENT_GAMBLING) {
            body += &self.gamble();
        }
        body += &self.last_return();
        let arrow = result.map(|ty| format!("-> {}", self.spell(&ty))).unwrap_or_default();
        format!("{code}fonksiyon ana({arrow}) {{\n{body}}}\nbaşla ana().\n")
    }

    fn finish(self, definitions: &str) -> Program {
        let mut code: String = self.library.iter().copied().collect();
        let mut input = String::new();
        for (position, number) in self.inputs.iter().enumerate() {
            code += &format!("sabit tamsayı girdi{position} = girdi() olsun.\n");
            input += &format!("{number}{}", self.dice.pick(&["\n", "\n", " ", "  \r\n"]));
        }
        input.extend((0..SPARE_INPUT_LINES).map(|_| format!("{}\n", self.dice.below(120))));
        Program { source: indented(&(code + definitions)), input }
    }
}

fn indented(code: &str) -> String {
    let (mut source, mut depth) = (String::new(), 0);
    for line in code.lines() {
        depth -= usize::from(line.starts_with('}'));
        source += &format!("{}{line}\n", "    ".repeat(depth));
        depth += usize::from(line.ends_with('{'));
    }
    source
}
