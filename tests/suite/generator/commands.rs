//! Declarations and commands.

use std::mem;

use super::expressions::COMPARISONS;
use super::types::Type::{self, *};
use super::types::commas;
use super::{Generator, Variable};

impl Generator {
    /// One or more lines. The names that they declare stay visible.
    pub fn command(&mut self, depth: u32) -> String {
        self.frame.cost += self.frame.repeats;
        let chosen = match self.dice.below(if depth == 0 { 20 } else { 36 }) {
            0..9 => self.assignment_command(),
            9..11 => Some(self.declaration()),
            11 => Some(self.constant()),
            12..14 => {
                let affordable = self.callables.iter().filter(|callable| self.frame.affords(callable.cost));
                self.dice.pick_any(affordable).cloned().map(|callable| self.call_command(&callable))
            }
            14 => self.call_value(None, 1).map(|call| format!("{call}.\n")),
            15 => self.read_command(),
            16 => self.change_character(),
            17..19 => self.escape(),
            19 => None,
            20..26 => Some(self.selection(depth - 1)),
            26..33 => self.loop_command(depth - 1),
            33 => self.may_nest_function().then(|| self.named_function(2)),
            34 => (self.frame.repeats == 1 && self.may_nest_function()).then(|| self.kernel(false)),
            _ => Some(self.hiding_block(depth - 1)),
        };
        chosen.unwrap_or_else(|| self.print_command())
    }

    /// Forgets the names that `write` declares.
    pub fn scoped(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let (variables, callables) = (self.frame.variables.clone(), self.callables.len());
        let code = write(self);
        self.frame.variables = variables;
        self.callables.truncate(callables);
        code
    }

    /// For the body of a loop that makes at most `passes`.
    pub fn repeated(&mut self, passes: i64, write: impl FnOnce(&mut Self) -> String) -> String {
        let (repeats, was_in_loop) = (self.frame.repeats, mem::replace(&mut self.frame.is_in_loop, true));
        self.frame.repeats *= passes.max(2);
        let code = self.scoped(write);
        (self.frame.repeats, self.frame.is_in_loop) = (repeats, was_in_loop);
        code
    }

    pub fn commands(&mut self, most: i64, depth: u32) -> String {
        self.scoped(|this| (0..this.dice.between(1, most)).map(|_| this.command(depth)).collect())
    }

    pub fn add_variable(&mut self, name: &str, ty: &Type, is_assignable: bool) {
        self.frame.variables.push(Variable { name: name.to_owned(), ty: ty.clone(), is_assignable });
    }

    pub fn declaration(&mut self) -> String {
        self.declare(&self.any_type()).1
    }

    /// Gives the name of a new variable, and the code that declares and sets it.
    pub fn declare(&mut self, ty: &Type) -> (String, String) {
        let name = self.name(self.dice.pick(&["a", "öğe", "sıra_"]));
        let mut code = format!("{name} {} olsun.\n", self.spell_computed(ty));
        if !matches!(ty, Text | List(_) | MixedList) || self.dice.chance(80) {
            code += &format!("{}.\n", self.assignment(&name, ty, 1));
        }
        self.add_variable(&name, ty, true);
        (name, code)
    }

    pub fn constant(&mut self) -> String {
        let (name, ty) = (self.name("değişmez"), self.any_type());
        let code = format!("sabit {} {name} = {} olsun.\n", self.spell_computed(&ty), self.coerced(&ty, 1));
        self.add_variable(&name, &ty, false);
        code
    }

    fn hiding_block(&mut self, depth: u32) -> String {
        self.scoped(|this| {
            let (ty, mut code) = (this.any_type(), String::new());
            if let Some(hidden) = this.frame.variables.pop_if(|variable| variable.is_assignable) {
                code = format!("{} {} olsun.\n", hidden.name, this.spell(&ty));
                code += &format!("{}.\n", this.assignment(&hidden.name, &ty, 1));
                this.add_variable(&hidden.name, &ty, true);
            }
            format!("{{\n{code}{}}}\n", this.commands(2, depth))
        })
    }

    fn assignment_command(&mut self) -> Option<String> {
        let variable = self.dice.pick_any(self.frame.variables.iter().filter(|it| it.is_assignable))?.clone();
        Some(self.change(&variable.name, &variable.ty))
    }

    /// Assigns to the variable or to a part of it.
    pub fn change(&mut self, name: &str, ty: &Type) -> String {
        let part = self.part_type(ty);
        let place = self.path(name.to_owned(), ty, &part);
        match self.dice.below(10) {
            0..4 if part == Text => format!("{place} <- {place} + {}.\n", self.literal(&Character, 0)),
            0..2 => format!("{place} değişkenini {} yap.\n", self.coerced(&part, 2)),
            _ => format!("{}.\n", self.assignment(&place, &part, 2)),
        }
    }

    fn change_character(&mut self) -> Option<String> {
        let texts = self.frame.variables.iter().filter(|it| it.is_assignable && it.ty == Text);
        let text = self.dice.pick_any(texts)?.name.clone();
        let index = format!("{} // boyu({text}) + 1", self.literal(&Integer, 0));
        let character = self.variable(&Character).unwrap_or_else(|| self.literal(&Character, 0));
        Some(format!("eğer boyu({text}) {{\n> 0 ise: {text}[{index}] <- {character}.\n}}\n"))
    }

    fn print_command(&mut self) -> String {
        let values = commas((0..self.dice.between(1, 2)).map(|_| self.expression(&self.printable_type(), 2)));
        let target = if self.dice.chance(8) { self.expression(&File, 1) + " dosyasına" } else { "ekrana".to_owned() };
        format!("{target} {values}, {} yaz.\n", self.dice.pick(&["\"\\n\"", "' '"]))
    }

    /// Prints the variables from the given position on.
    pub fn print_variables(&self, first: usize) -> String {
        let printable = self.frame.variables[first..].iter().filter(|variable| variable.ty.is_printable());
        let values: Vec<_> = printable.map(|variable| variable.name.as_str()).collect();
        if values.is_empty() { String::new() } else { format!("ekrana {}, \"\\n\" yaz.\n", values.join(", ' ', ")) }
    }

    fn read_command(&mut self) -> Option<String> {
        let ty = self.dice.pick(&[Integer, Integer, WideInteger, Natural, Real, Character, Text]);
        self.place(&ty, true).filter(|_| self.frame.repeats < 20).map(|place| format!("klavyeden {place} oku.\n"))
    }

    pub fn escape(&mut self) -> Option<String> {
        let command = match self.dice.below(5) {
            0..2 if self.frame.is_in_loop => "bırak.\n".to_owned(),
            2..4 if self.frame.is_in_loop => "devam et.\n".to_owned(),
            _ if self.frame.may_return => self.return_command(1),
            _ => return None,
        };
        Some(format!("eğer {} {{\ndoğruysa: {command}}}\n", self.expression(&Boolean, 2)))
    }

    fn selection(&mut self, depth: u32) -> String {
        let ty = if self.dice.chance(50) { Boolean } else { self.printable_type() };
        let mut code = format!("eğer {} {{\n", self.expression(&ty, 2));
        for _ in 0..self.dice.pick(&[1, 1, 2, 3]) {
            let label = match ty {
                Boolean if self.dice.chance(70) => self.dice.pick(&["doğruysa", "doğruysa", "yanlışsa"]).to_owned(),
                Boolean => format!("{}{} ise", self.dice.pick(&["ve ", "veya ", ""]), self.expression(&ty, 1)),
                Array(..) | Record(_) | List(_) | MixedList => {
                    format!("{}{} ise", self.dice.pick(&["", "=/ "]), self.expression(&ty, 0))
                }
                _ if self.dice.chance(30) => format!("{} ise", self.expression(&ty, 0)),
                _ => format!("{} {} ise", self.dice.pick(&COMPARISONS), self.expression(&ty, 1)),
            };
            code += &format!("{label}: {{\n{}}}\n", self.commands(1, depth));
        }
        if self.dice.chance(50) {
            let label = self.dice.pick(&["değilse", "hiçbiri değilse"]);
            code += &format!("{label}: {{\n{}}}\n", self.commands(2, depth));
        }
        code + "}\n"
    }

    /// A loop whose counter moves before anything can skip the rest of the pass.
    fn loop_command(&mut self, depth: u32) -> Option<String> {
        let passes = Some(self.dice.between(1, 7)).filter(|passes| self.frame.affords(3 * passes))?;
        let (counter, limit) = (self.name("i"), self.literal_or_input(passes));
        let mut condition = format!("{counter} < {limit}");
        if self.dice.chance(25) {
            condition += &format!(" ve {}", self.repeated(passes, |this| this.expression(&Boolean, 1)));
        }
        let body = self.repeated(passes, |this| {
            this.add_variable(&counter, &Integer, false);
            this.commands(3, depth)
        });
        let start = format!("{counter} tamsayı olsun.\n{counter} <- 0.\n");
        let block = format!("{{\n{counter} <- {counter} + 1.\n{body}}}");
        Some(match self.dice.below(9) {
            0 => format!("{start}{condition} oldukça {block}\n"),
            1 => format!("{start}({condition}) değil yanlış oldukça {block}\n"),
            2 => format!("{start}{block} ta ki ({condition}) değil olana kadar.\n"),
            3 => format!("{start}{block} ta ki ({condition}) yanlış olana kadar.\n"),
            4 => format!("{start}({counter} <- {counter} + 1) <= {limit} oldukça {{\n{body}}}\n"),
            5 => format!("0.5 ile {} // {limit} arasındaki {counter} için {{\n{body}}}\n", self.expression(&Real, 1)),
            _ => format!("1 ile {limit} arasındaki {counter} için {{\n{body}}}\n"),
        })
    }
}
