//! Expressions of a wanted type. Each comes bracketed, so that it can be the operand of anything.

use super::types::Type::{self, *};
use super::types::{FIELD_NAMES, SIMPLE_TYPES};
use super::{Generator, SHORTEN_LIST, SHORTEN_TEXT};

pub const COMPARISONS: [&str; 6] = ["<", "<=", ">", ">=", "=", "=/"];

impl Generator {
    pub fn expression(&mut self, ty: &Type, depth: u32) -> String {
        if self.is_fault_due && self.dice.chance(12) {
            return self.faulty_expression(ty);
        }
        if self.dice.chance(self.percent_dynamic) {
            return self.dynamic(ty, depth.saturating_sub(1));
        }
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(ty) };
        let chosen = match self.dice.below(20) {
            0..3 => Some(self.leaf(ty)),
            3..6 => self.call_giving(ty, depth),
            6 => {
                let condition = self.expression(&Boolean, depth);
                Some(choice(&condition, &self.expression(ty, depth), &self.expression(ty, depth)))
            }
            7 => self.place(ty, true).map(|place| format!("({})", self.assignment(&place, ty, depth))),
            8..10 => self.part_of_value(ty, depth),
            _ => None,
        };
        chosen.unwrap_or_else(|| self.operation(ty, depth))
    }

    /// For a position with a declared type, which converts numbers.
    pub fn coerced(&mut self, ty: &Type, depth: u32) -> String {
        match ty {
            Integer | Natural | Real if self.dice.chance(12) => {
                self.expression(&self.dice.pick(&[Integer, Natural, Real]), depth)
            }
            Integer | Natural if self.dice.chance(5) => self.quotient(&Integer, depth),
            WideInteger if self.dice.chance(15) => self.quotient(ty, depth),
            WideReal if self.dice.chance(15) => self.expression(&WideInteger, depth),
            _ => self.expression(ty, depth),
        }
    }

    pub fn assignment(&mut self, place: &str, ty: &Type, depth: u32) -> String {
        let value = self.coerced(ty, depth);
        if self.dice.chance(80) { format!("{place} <- {value}") } else { format!("{value} -> {place}") }
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let place = if self.dice.chance(80) { self.place(ty, false) } else { None };
        place.unwrap_or_else(|| self.literal(ty, 0))
    }

    /// A variable, element or field of the type.
    pub fn place(&mut self, ty: &Type, is_changed: bool) -> Option<String> {
        let variables = self.frame.variables.iter();
        let fitting = variables.filter(|variable| variable.ty.has_part(ty) && (variable.is_assignable || !is_changed));
        let variable = self.dice.pick_any(fitting)?.clone();
        Some(self.path(variable.name, &variable.ty, ty))
    }

    /// Selects a part of the type `wanted` from `base`, which has one.
    pub fn path(&mut self, base: String, ty: &Type, wanted: &Type) -> String {
        match ty {
            Array(element, length) if ty != wanted => {
                let index = self.index(*length);
                self.path(format!("{base}[{index}]"), element, wanted)
            }
            Record(fields) if ty != wanted => {
                let fitting = fields.iter().zip(FIELD_NAMES).filter(|(field, _)| field.has_part(wanted));
                let (field, name) = self.dice.pick_any(fitting).unwrap();
                let base = if base.contains([' ', '[', '(']) { format!("({base})") } else { base };
                self.path(format!("{name} @ {base}"), field, wanted)
            }
            _ => base,
        }
    }

    fn index(&mut self, length: i64) -> String {
        match self.dice.below(20) {
            0..5 => format!("{} // {length} + 1", self.expression(&Integer, self.dice.pick(&[0, 0, 1]))),
            5 => format!("{}.5", self.dice.between(1, length)),
            6..9 => self.input(self.dice.between(1, length)),
            _ => self.dice.between(1, length).to_string(),
        }
    }

    /// An element or field of something that need not be a variable.
    fn part_of_value(&mut self, ty: &Type, depth: u32) -> Option<String> {
        let holds = |whole: &&Type| *whole != ty && (whole.has_part(ty) || **whole == List(Box::new(ty.clone())));
        let whole = self.dice.pick_any(self.palette.iter().filter(holds))?.clone();
        if let List(_) = whole {
            let list = self.variable(&whole)?;
            return Some(choice(&format!("{list} = []"), &self.expression(ty, depth), &format!("ilki({list})")));
        }
        let value = self.expression(&whole, depth);
        Some(self.path(format!("({value})"), &whole, ty))
    }

    /// Unlike a place, it means the same each time that it is written.
    pub fn variable(&self, ty: &Type) -> Option<String> {
        self.dice.pick_any(self.frame.variables.iter().filter(|variable| variable.ty == *ty)).map(|it| it.name.clone())
    }

    /// A value of the type, which the checker cannot know.
    pub fn dynamic(&mut self, ty: &Type, depth: u32) -> String {
        let value = self.expression(ty, depth);
        match self.dice.below(5) {
            0 => choice(&format!("{} = 1", self.input(1)), &value, if *ty == Text { "0" } else { "\"yok\"" }),
            1 => format!("ilki(gerisi([0, {value}]))"),
            2 => format!("ilki({value} : [])"),
            _ => format!("ilki([{value}])"),
        }
    }

    fn divisor(&mut self) -> String {
        self.literal_or_input(self.dice.pick(&[1, 2, 2, 3, 7, 8, 10, 64, 1009]))
    }

    fn quotient(&mut self, ty: &Type, depth: u32) -> String {
        // The quotient of a dynamic value is a real, which must not round up to 2⁶³.
        let divisor =
            if *ty == WideInteger { self.dice.pick(&[2, 3, -2, 10, 1 << 40]) } else { self.dice.pick(&[1, 2, -3]) };
        format!("({} / {})", self.expression(ty, depth), self.literal_or_input(divisor))
    }

    fn operation(&mut self, ty: &Type, depth: u32) -> String {
        match ty {
            Integer => self.integer_operation(depth),
            WideInteger => match self.dice.below(4) {
                0 => format!("taban{}", self.quotient(ty, depth)),
                1 => format!("({} // {})", self.expression(ty, depth), self.literal_or_input(i64::MAX)),
                2 => format!("(taban{} - {})", self.quotient(ty, depth), self.expression(&Integer, depth)),
                _ => self.expression(&Integer, depth),
            },
            Real | WideReal => self.real_operation(ty, depth),
            Boolean => self.boolean_operation(depth),
            Character if self.dice.chance(50) => format!("ilki({} + \"ş\")", self.expression(&Text, depth)),
            Character => match self.variable(&Text) {
                Some(text) => choice(&format!("{text} = \"\""), "'?'", &format!("{text}[boyu({text})]")),
                None => format!("{}[{}]", self.text_literal(4), self.index(4)),
            },
            Text | List(_) | MixedList => self.sequence_operation(ty, depth),
            _ if self.dice.chance(50) => self.leaf(ty),
            _ => self.literal(ty, depth.min(1)),
        }
    }

    fn integer_operation(&mut self, depth: u32) -> String {
        let sign = self.dice.pick(&["+", "-"]);
        match self.dice.below(12) {
            0..2 => format!("({} {sign} {})", self.expression(&Integer, depth), self.literal(&Integer, 0)),
            2..4 => {
                let (left, right) = (self.expression(&Integer, depth), self.expression(&Integer, depth));
                format!("({left} {sign} {right} // {})", self.divisor())
            }
            4..6 => {
                let right = self.expression(&self.dice.pick(&[Integer, Natural]), depth);
                format!("({} * {right} // {})", self.expression(&Integer, depth), self.divisor())
            }
            6 => format!("({} // {})", self.expression(&WideInteger, depth), self.divisor()),
            7 => format!("({sign}{})", self.expression(&self.dice.pick(&[Integer, Natural]), depth)),
            8 => format!("taban{}", self.quotient(&Integer, depth)),
            9 => format!("{}({})", self.dice.pick(&["taban", "tavan", "yuvarla"]), self.expression(&Real, depth)),
            _ => {
                let ty = Some(self.any_type()).filter(|ty| matches!(ty, Array(..))).unwrap_or(Text);
                format!("boyu({})", self.expression(&ty, depth))
            }
        }
    }

    fn real_operation(&mut self, ty: &Type, depth: u32) -> String {
        let (left, operator) = (self.expression(ty, depth), self.dice.pick(&["+", "-", "*"]));
        match self.dice.below(8) {
            0..5 if *ty == WideReal => {
                let right = self.expression(&self.dice.pick(&[WideReal, WideReal, WideInteger, Real]), depth);
                format!("({left} {operator} {right})")
            }
            0..3 => {
                format!("(({left} {operator} {}) // 97.5)", self.expression(&self.dice.pick(&[Real, Integer]), depth))
            }
            3 => format!("karekök(mutlak({left}))"),
            4 => format!("({left} + {} / 4)", self.literal(&Integer, 0)),
            5 => format!("({left} / {})", self.divisor()),
            6 => format!("mutlak({left})"),
            _ => format!("(-{left})"),
        }
    }

    fn boolean_operation(&mut self, depth: u32) -> String {
        let numbers = [Integer, WideInteger, Natural, Real, WideReal];
        let (left, operator, right) = match self.dice.below(12) {
            0..4 => (Integer, self.dice.pick(&COMPARISONS), Integer),
            4..6 => (self.dice.pick(&numbers), self.dice.pick(&COMPARISONS), self.dice.pick(&numbers)),
            6 => (Text, self.dice.pick(&COMPARISONS), Text),
            7 => (Character, self.dice.pick(&COMPARISONS), Character),
            8..10 => (Boolean, self.dice.pick(&["ve", "veya"]), Boolean),
            10 => return format!("({} değil)", self.expression(&Boolean, depth)),
            _ => {
                let ty = if self.dice.chance(5) { File } else { self.printable_type() };
                (ty.clone(), self.dice.pick(&["=", "=/"]), ty)
            }
        };
        format!("({} {operator} {})", self.expression(&left, depth), self.expression(&right, depth))
    }

    /// One side of a join is always short, or else a loop could double a length on every pass.
    fn sequence_operation(&mut self, ty: &Type, depth: u32) -> String {
        let empty = if *ty == Text { "\"\"" } else { "[]" };
        if let Some(name) = self.variable(ty).filter(|_| self.dice.chance(20)) {
            return choice(&format!("{name} = {empty}"), &name, &format!("gerisi({name})"));
        }
        let long = self.expression(ty, depth);
        if self.dice.chance(40) {
            let first = match ty {
                List(element) => self.expression(element, depth),
                MixedList => self.mixed_element(depth),
                _ => self.expression(&Character, depth),
            };
            return format!("{}({first} : {long})", self.dice.pick(&["", "", "gerisi"]));
        }
        let short = match (ty, self.dice.below(3)) {
            (Text, 0) => {
                self.library.insert(SHORTEN_TEXT);
                format!("kısalt(\"\" + {})", self.expression(&self.printable_type(), depth))
            }
            (Text, 1) => self.expression(&self.dice.pick(&SIMPLE_TYPES[..10]), depth),
            (_, 0) => {
                self.library.insert(SHORTEN_LIST);
                format!("ilk_birkaç({}, 3)", self.expression(ty, depth))
            }
            _ => self.literal(ty, 0),
        };
        if self.dice.chance(65) { format!("({long} + {short})") } else { format!("({short} + {long})") }
    }
}

pub fn choice(condition: &str, then: &str, otherwise: &str) -> String {
    format!("({condition} doğruysa {then} değilse {otherwise})")
}
