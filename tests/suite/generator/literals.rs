//! Literals and aggregates of every type.

use tpd_runtime::native::layout::UNSET_INTEGER;

use super::types::Type::{self, *};
use super::types::{FIELD_NAMES, SIMPLE_TYPES, commas};
use super::{Generator, LOG_FILE};

/// The numbers near which arithmetic, conversion or the representation of a value changes its ways.
const EDGES: [i64; 13] = [
    i64::MAX,
    i64::MAX,
    i64::MIN,
    i64::MIN,
    i64::MAX / 2,
    i64::MIN / 2,
    1 << 53,
    1 << 41,
    1 << 32,
    1 << 31,
    -(1 << 31),
    3_037_000_500,
    UNSET_INTEGER,
];
const CHARACTERS: [&str; 24] = [
    "a", "b", "c", "z", "A", "Z", "I", "i", "7", " ", "ç", "ğ", "ı", "İ", "ö", "Ş", "ü", "é", "€", "語", "😀", "\\n",
    "\\\\", "\\u00FF",
];
const WIDE_REALS: [&str; 7] = [
    "0.0",
    "(-0.0)",
    "0.00000001",
    "9007199254740993.0",
    "9223372036854775808.0",
    "(-9223372036854775808.0)",
    "179000000000000000000000000000000000000000000000000000000000000000000000000000000000000000.0",
];

pub fn integer(number: i64) -> String {
    if number < 0 { format!("({number})") } else { number.to_string() }
}

impl Generator {
    pub fn extreme_integer(&self) -> i64 {
        self.dice.pick(&EDGES).saturating_add(self.dice.pick(&[0, 0, 0, 0, 1, -1, 2, -2, 7, -7]))
    }

    pub fn text_literal(&self, length: i64) -> String {
        let alphabet = &CHARACTERS[..self.dice.pick(&[10, 17, CHARACTERS.len()])];
        format!("\"{}\"", (0..length).map(|_| self.dice.pick(alphabet)).collect::<String>())
    }

    /// A value written out, whose parts are expressions of the given depth.
    pub fn literal(&mut self, ty: &Type, depth: u32) -> String {
        match ty {
            Integer if self.dice.chance(25) => self.input(self.dice.pick(&[0, 1, 5, -3, 64])),
            Integer => integer(self.dice.between(-4, 20)),
            WideInteger => self.literal_or_input(self.extreme_integer()),
            Natural => integer(self.dice.between(0, 50)),
            WideReal if self.dice.chance(70) => self.dice.pick(&WIDE_REALS).to_owned(),
            Real | WideReal => self.dice.pick(&["0.0", "0.1", "0.5", "1.0", "2.5", "(-2.5)", "(-0.75)", "37.0"]).into(),
            Character => format!("'{}'", self.dice.pick(&CHARACTERS)),
            Boolean => self.dice.pick(&["doğru", "yanlış"]).to_owned(),
            Text => self.text_literal(self.dice.between(0, 6)),
            File => {
                self.library.insert(LOG_FILE);
                "günlük".to_owned()
            }
            List(element) => {
                format!("[{}]", commas((0..self.dice.between(0, 3)).map(|_| self.expression(element, depth))))
            }
            MixedList => format!("[{}]", commas((0..self.dice.between(0, 4)).map(|_| self.mixed_element(depth)))),
            Array(..) => {
                let (element, lengths) = ty.dimensions();
                let spelling = if lengths.len() == 1 && self.dice.chance(60) {
                    self.spell_open(ty)
                } else {
                    self.spell_computed(ty)
                };
                let elements = (0..lengths.iter().product()).map(|_: i64| self.coerced(element, depth));
                format!("dizi {spelling} ({})", commas(elements))
            }
            Record(fields) => {
                let fields = fields.iter().zip(FIELD_NAMES).map(|(ty, name)| match ty {
                    Text | List(_) if self.dice.chance(20) => format!("{} {name}", self.spell(ty)),
                    _ => format!("{} {name} = {}", self.spell(ty), self.coerced(ty, depth)),
                });
                format!("kayıt {{{}}}", commas(fields))
            }
            Function(parameters, result) => self.function_value(parameters, result.as_deref()),
        }
    }

    /// Never holds a mixed list from a variable, which could double a value's size at every step.
    pub fn mixed_element(&mut self, depth: u32) -> String {
        let simple = self.dice.pick(&SIMPLE_TYPES);
        let ty = match self.dice.below(8) {
            0 => List(Box::new(simple)),
            1 => Array(Box::new(simple), 2),
            2 => Record(vec![simple, Text]),
            _ => simple,
        };
        self.expression(&ty, depth)
    }
}
