//! Integer expressions whose value on every pass of a loop is known, so that they can be fitted tightly to a limit.

use super::expressions::{COMPARISONS, choice};
use super::{Generator, literals};

/// An expression, with its value on each pass that reaches it.
#[derive(Clone)]
pub struct Term {
    pub code: String,
    pub values: Vec<i64>,
}

impl Term {
    /// `None` if it fails on some pass.
    pub fn apply(&self, operator: &str, other: &Term) -> Option<Term> {
        let value = |(&left, &right): (&i64, &i64)| match operator {
            "+" => left.checked_add(right),
            "-" => left.checked_sub(right),
            "*" => left.checked_mul(right),
            "/" => left.checked_div(right).map(|near| near - i64::from(left % right != 0 && (left < 0) != (right < 0))),
            "//" => (right > 0).then(|| left.rem_euclid(right)),
            "<" => Some((left < right).into()),
            "<=" => Some((left <= right).into()),
            ">" => Some((left > right).into()),
            ">=" => Some((left >= right).into()),
            "=" => Some((left == right).into()),
            "=/" => Some((left != right).into()),
            "ve" => Some(left & right),
            "veya" => Some(left | right),
            _ => unreachable!("{operator} is no operator"),
        };
        let values = self.values.iter().zip(&other.values).map(value).collect::<Option<_>>()?;
        let floor = if operator == "/" { "taban" } else { "" };
        Some(Term { code: format!("{floor}({} {operator} {})", self.code, other.code), values })
    }

    /// The least and the greatest value.
    pub fn ends(&self) -> (i64, i64) {
        let values = self.values.iter().copied();
        (values.clone().min().unwrap_or(0), values.max().unwrap_or(0))
    }
}

/// The passes that reach one point of a loop nest.
#[derive(Clone)]
pub struct Passes {
    pub count: usize,
    /// The innermost comes last.
    pub counters: Vec<Term>,
}

impl Passes {
    /// Each pass becomes as many passes as `copies` says.
    pub fn spread(&self, copies: &[usize]) -> Self {
        let spread = |term: &Term| {
            let values = term.values.iter().zip(copies).flat_map(|(&value, &count)| std::iter::repeat_n(value, count));
            Term { code: term.code.clone(), values: values.collect() }
        };
        Self { count: copies.iter().sum(), counters: self.counters.iter().map(spread).collect() }
    }

    pub fn when(&self, condition: &Term, holds: bool) -> Self {
        self.spread(&condition.values.iter().map(|&value| usize::from((value == 1) == holds)).collect::<Vec<_>>())
    }

    pub fn fixed(&self, code: String, value: i64) -> Term {
        Term { code, values: vec![value; self.count] }
    }

    pub fn literal(&self, value: i64) -> Term {
        self.fixed(literals::integer(value), value)
    }
}

impl Generator {
    pub fn fixed_term(&mut self, passes: &Passes, value: i64) -> Term {
        match self.dice.below(20) {
            0 => passes.fixed(self.input(value), value),
            1..8 => {
                let input = self.input(value);
                self.frame.copied_inputs.insert(input.clone());
                passes.fixed(format!("yerel_{input}"), value)
            }
            _ => passes.literal(value),
        }
    }

    /// Mostly an affine function of the counters.
    pub fn term(&mut self, passes: &Passes, depth: u32) -> Term {
        let Some(depth) = depth.checked_sub(1) else {
            let counter =
                if self.dice.chance(60) { passes.counters.last() } else { self.dice.pick_any(&passes.counters) };
            return counter.cloned().unwrap_or_else(|| self.fixed_term(passes, self.dice.between(-2, 9)));
        };
        let left = self.term(passes, depth);
        let right = match self.dice.below(12) {
            0..3 => self.term(passes, depth),
            3 => self.fixed_term(passes, self.extreme_integer()),
            _ => self.fixed_term(passes, self.dice.pick(&[1, 1, 2, 2, 3, 4, 5, 0, -1, -2])),
        };
        if self.dice.chance(8) {
            let condition = self.condition(passes);
            let pick = |pass: usize| if condition.values[pass] == 1 { left.values[pass] } else { right.values[pass] };
            let values = (0..passes.count).map(pick).collect();
            return Term { code: choice(&condition.code, &left.code, &right.code), values };
        }
        let operator = self.dice.pick(&["+", "+", "-", "-", "*", "*", "/", "//"]);
        let result = if self.dice.chance(70) { left.apply(operator, &right) } else { right.apply(operator, &left) };
        result.unwrap_or(left)
    }

    /// A test whose answer changes between passes, if the term that it tests does.
    pub fn condition(&mut self, passes: &Passes) -> Term {
        let left = self.term(passes, self.dice.pick(&[0, 0, 1]));
        let (least, greatest) = left.ends();
        let inner = self.dice.pick_any(&left.values).copied().unwrap_or(0);
        let right = if self.dice.chance(20) {
            self.term(passes, 1)
        } else {
            self.fixed_term(passes, self.dice.pick(&[least, greatest, inner, inner]))
        };
        let test = left.apply(self.dice.pick(&COMPARISONS), &right).unwrap();
        if self.dice.chance(20) {
            return test.apply(self.dice.pick(&["ve", "veya"]), &self.condition(passes)).unwrap();
        }
        test
    }

    /// An index that touches an end of `1..=length`, or goes `excess` beyond it.
    pub fn index_term(&mut self, passes: &Passes, length: i64, excess: i64) -> String {
        for depth in [self.dice.pick(&[0, 1, 1, 2]), 1, 0] {
            let term = self.term(passes, depth);
            let (least, greatest) = term.ends();
            if excess == 0 && least >= 1 && greatest <= length && self.dice.chance(70) {
                return term.code;
            }
            // A fault is harder to keep if it comes after the first pass.
            let is_low = if excess == 0 { self.dice.chance(35) } else { term.values.first() != Some(&least) };
            let shift = if is_low { least.checked_sub(1 - excess) } else { greatest.checked_sub(length + excess) };
            match shift.filter(|_| greatest.abs_diff(least) < (length + excess) as u64) {
                Some(0) => return term.code,
                Some(shift @ -99..0) => return format!("{} + {}", term.code, self.fixed_term(passes, -shift).code),
                Some(shift) => return format!("{} - {}", term.code, self.fixed_term(passes, shift).code),
                None => {}
            }
        }
        format!("{} // {} + 1", self.term(passes, 1).code, self.fixed_term(passes, length + excess).code)
    }

    /// Arithmetic that comes as near to overflowing as it can, or goes `excess` further.
    pub fn brink_term(&mut self, passes: &Passes, excess: i64) -> String {
        let term = self.term(passes, self.dice.pick(&[0, 0, 1, 2]));
        let (least, greatest, excess) = (i128::from(term.ends().0), i128::from(term.ends().1), i128::from(excess));
        let (bottom, top) = (i128::from(i64::MIN), i128::from(i64::MAX));
        let (operator, is_first, other) = self.dice.pick(&[
            ("+", true, top - greatest + excess),
            ("+", false, bottom - least - excess),
            ("-", true, least - bottom + excess),
            ("-", false, top + least + excess),
            ("-", false, bottom + greatest - excess),
            ("*", true, top / greatest.max(-least).max(1) + excess),
            ("*", false, bottom / greatest.max(1 - least).max(1) - excess),
        ]);
        let Ok(other) = i64::try_from(other) else {
            return if excess > 0 { self.brink_term(passes, 1) } else { term.code };
        };
        let other = self.fixed_term(passes, other);
        let (left, right) = if is_first { (term, other) } else { (other, term) };
        let first = |term: &Term| Term { code: String::new(), values: term.values.iter().copied().take(1).collect() };
        if excess > 0 && first(&left).apply(operator, &first(&right)).is_none() && self.dice.chance(90) {
            return self.brink_term(passes, 1);
        }
        if excess == 0 && left.apply(operator, &right).is_none() {
            return left.code;
        }
        format!("({} {operator} {})", left.code, right.code)
    }
}
