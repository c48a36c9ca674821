//! Loops whose variables wander freely, behind guards that are often off by one. Nobody knows whether one fails, so it
//! comes last in its program.

use super::Generator;
use super::expressions::{COMPARISONS, choice};

const VARIABLES: [&str; 3] = ["x", "y", "z"];

impl Generator {
    pub fn gamble(&mut self) -> String {
        let (name, length) = (self.name("kumar"), self.dice.pick(&[0, 1, 4, 9, 16, 30]));
        let starts: String = VARIABLES.map(|name| format!("{name} <- {}.\n", self.gamble_start(length))).concat();
        let filled = self.dice.pick(&["n", "n", "n", "n - 1"]);
        let body: String = (0..self.dice.between(2, 4)).map(|_| self.gamble_command(2)).collect();
        let (passes, test) = (self.literal_or_input(self.dice.pick(&[5, 20, 70])), self.gamble_test());
        let cycle = match self.dice.below(4) {
            0 => format!("1 ile {passes} arasındaki i için {{\n{body}}}\n"),
            1 => format!("1 ile n arasındaki i için {{\n{body}}}\n"),
            2 => format!("i < {passes} oldukça {{\ni <- i + 1.\n{body}}}\n"),
            _ => format!("{test} ve i < {passes} oldukça {{\ni <- i + 1.\n{body}}}\n"),
        };
        format!(
            "fonksiyon {name}(tamsayı n, yazı s) {{\ni, x, y, z tamsayı olsun.\nd tamsayı[n] olsun.\n\
             1 ile {filled} arasındaki j için d[j] <- j * 5 // (n + 1).\ni <- 0.\n{starts}{cycle}\
             ekrana [i, x, y, z, s], d, {}, \"\\n\" yaz.\n}}\n{name}({}, {}).\n",
            self.gamble_value(2),
            self.literal_or_input(length),
            self.text_literal(length.min(9)),
        )
    }

    fn gamble_start(&mut self, length: i64) -> String {
        match self.dice.below(8) {
            0 => self.literal_or_input(self.extreme_integer()),
            1..3 => "n".to_owned(),
            _ => self.literal_or_input(self.dice.pick(&[0, 0, 1, 1, 2, -1, -9, length + 1])),
        }
    }

    fn gamble_value(&mut self, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.dice.pick(&["x", "y", "z", "i", "i", "n"]).into() };
        let (left, small) = (self.gamble_value(depth), self.literal_or_input(self.dice.pick(&[1, 1, 2, 2, 3, 8])));
        let operator = self.dice.pick(&["+", "-", "*"]);
        match self.dice.below(13) {
            0..3 => format!("({left} {operator} {small})"),
            3..6 => format!("({left} {operator} {})", self.gamble_value(depth)),
            6 => format!("({left} // {small})"),
            7 => format!("taban({left} / {}{small})", self.dice.pick(&["", "", "-"])),
            8 => format!("(-{left})"),
            9 => format!("({left} - taban({left} / {small}) * {small})"),
            10 => choice(&self.gamble_test(), &left, &self.gamble_value(depth)),
            _ => left,
        }
    }

    fn gamble_test(&mut self) -> String {
        let right = match self.dice.below(6) {
            0 => self.literal_or_input(self.extreme_integer()),
            1..3 => self.literal_or_input(self.dice.between(-1, 9)),
            _ => self.gamble_value(0),
        };
        format!("{} {} {right}", self.gamble_value(self.dice.pick(&[0, 0, 1])), self.dice.pick(&COMPARISONS))
    }

    fn gamble_command(&mut self, depth: u32) -> String {
        let (variable, value) = (self.dice.pick(&VARIABLES), self.gamble_value(self.dice.pick(&[0, 1, 1])));
        let guarded = |test: &str, command: &str| format!("eğer {test} {{\ndoğruysa: {{\n{command}}}\n}}\n");
        let positive = format!("{value} {}", self.dice.pick(&["> 0", "> 0", ">= 1", ">= 1", ">= 0", "=/ 0"]));
        let below = self.dice.pick(&["<=", "<=", "<", "<", "- 1 <", "- 1 <="]);
        match self.dice.below(if depth == 0 { 12 } else { 16 }) {
            0..3 => {
                let step = if self.dice.chance(25) { value } else { self.literal_or_input(self.dice.between(-1, 3)) };
                format!("{variable} <- {variable} {} {step}.\n", self.dice.pick(&["+", "+", "-"]))
            }
            3..6 => format!("{variable} <- {}.\n", self.gamble_value(2)),
            6..9 => {
                let (element, other) = (format!("d[{value}]"), self.gamble_value(1));
                let command = self.dice.pick(&[
                    format!("{variable} <- {variable} + {element}.\n"),
                    format!("{variable} <- {element}.\n"),
                    format!("{element} <- {other}.\n"),
                    format!("{element} <- {other}.\nd[{variable} // n + 1] <- i.\n{variable} <- {element}.\n"),
                ]);
                let test = format!("{positive} ve {value} {below} n");
                if self.dice.chance(10) { command } else { guarded(&test, &command) }
            }
            9 => {
                let change = self.dice.pick(&["s <- gerisi(s)", "s <- s + 'ı'", "s[1] <- '語'", "s <- s[1] : s"]);
                guarded(
                    &format!("{positive} ve {value} {below} boyu(s)"),
                    &format!("s[boyu(s)] <- s[{value}].\n{change}.\n"),
                )
            }
            10 => guarded(&positive, &format!("{variable} <- taban(z / {value}) + y // {value}.\n")),
            11 => guarded(&self.gamble_test(), self.dice.pick(&["bırak.\n", "devam et.\n"])),
            12..14 => guarded(&self.gamble_test(), &self.gamble_command(depth - 1)),
            _ => {
                let [then, otherwise] = [(); 2].map(|()| self.gamble_command(depth - 1));
                format!("eğer {} {{\ndoğruysa: {{\n{then}}}\ndeğilse: {{\n{otherwise}}}\n}}\n", self.gamble_test())
            }
        }
    }
}
