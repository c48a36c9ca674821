//! Loop nests over arrays, aimed at the optimiser: their indices and sums just stay in range, or just do not.

use super::Generator;
use super::terms::{Passes, Term};
use super::types::Type::{self, *};

const MOST_PASSES: usize = 40;

struct Kernel {
    element: Type,
    /// The arrays have one type, so that one can be assigned to another.
    arrays: Vec<String>,
    lengths: Vec<i64>,
    /// Of the elements' type.
    total: String,
    /// Any integer.
    wide: String,
    declarations: String,
    is_fault_due: bool,
}

impl Kernel {
    /// By how much the next index or sum is to overshoot.
    fn excess(&mut self, passes: &Passes, generator: &Generator) -> i64 {
        let is_now =
            self.is_fault_due && passes.count > 0 && generator.dice.chance(if passes.count > 2 { 45 } else { 5 });
        self.is_fault_due &= !is_now;
        is_now.into()
    }
}

impl Generator {
    pub fn kernel(&mut self, is_faulty: bool) -> String {
        self.scoped(|this| {
            let first = this.frame.variables.len();
            let mut kernel = this.kernel_variables(is_faulty);
            let once = Passes { count: 1, counters: Vec::new() };
            let mut loops = this.kernel_loop(&mut kernel, &once);
            while kernel.is_fault_due || this.dice.chance(20) {
                if kernel.is_fault_due {
                    loops.clear();
                }
                loops += &this.kernel_loop(&mut kernel, &once);
            }
            let inputs = std::mem::take(&mut this.frame.copied_inputs).into_iter();
            let copies: String =
                inputs.map(|input| format!("sabit tamsayı yerel_{input} = {input} olsun.\n")).collect();
            format!("{{\n{copies}{}{loops}{}}}\n", kernel.declarations, this.print_variables(first))
        })
    }

    fn kernel_variables(&mut self, is_fault_due: bool) -> Kernel {
        let element = self.dice.pick(&[Integer, Integer, Integer, WideInteger, Real, Boolean, self.printable_type()]);
        let lengths = if self.dice.chance(25) {
            vec![self.dice.between(1, 5), self.dice.between(1, 9)]
        } else {
            vec![self.dice.pick(&[1, 2, 3, 4, 5, 7, 8, 9, 12, 16, 17, 23, 33])]
        };
        let ty = lengths.iter().rev().fold(element.clone(), |ty, &length| Array(Box::new(ty), length));
        let ((total, first), (wide, second)) = (self.declare(&element), self.declare(&WideInteger));
        let arrays: Vec<_> = (0..self.dice.between(1, 2)).map(|_| self.name("d")).collect();
        let mut declarations = format!("{first}{second}{} {} olsun.\n", arrays.join(", "), self.spell_computed(&ty));
        for (position, array) in arrays.iter().enumerate() {
            if position > 0 && self.dice.chance(50) {
                declarations += &format!("{array} <- {}.\n", arrays[0]);
                continue;
            }
            let mut place = array.clone();
            for counter in ["j", "k"].into_iter().take(lengths.len()) {
                let left_unset = if is_fault_due && self.dice.chance(12) { " - 1" } else { "" };
                declarations += &format!("1 ile boyu({place}){left_unset} arasındaki {counter} için ");
                place += &format!("[{counter}]");
            }
            let last = if lengths.len() == 1 { "j" } else { "(j + k)" };
            let value = match element {
                Integer | WideInteger | Real if self.dice.chance(70) => format!("{last} * 7 // 11 - 3"),
                Boolean => format!("{last} // 3 = 1"),
                _ => self.repeated(30, |this| this.coerced(&element, 0)),
            };
            declarations += &format!("{place} <- {value}.\n");
        }
        arrays.iter().for_each(|array| self.add_variable(array, &ty, true));
        Kernel { element, arrays, lengths, total, wide, declarations, is_fault_due }
    }

    /// The first and the last value of a counter that goes up.
    fn kernel_bounds(&mut self, kernel: &Kernel, outer: &Passes) -> (Term, Term) {
        let length = if outer.counters.is_empty() { kernel.lengths[0] } else { *kernel.lengths.last().unwrap() };
        let (low, high) = match self.dice.below(12) {
            0 => (i64::MAX - length, i64::MAX - self.dice.between(0, 1)),
            1 => (i64::MIN + self.dice.between(0, 1), i64::MIN + length),
            2 => (-length / 2, length / 2),
            3 => (self.dice.between(0, 3), self.dice.between(0, 3)),
            4..7 => (self.dice.between(0, 2), length - self.dice.between(0, 1)),
            _ => (1, length),
        };
        let mut bounds = [low, high].map(|end| self.fixed_term(outer, end));
        if high == kernel.lengths[0] && self.dice.chance(50) {
            bounds[1].code = format!("boyu({})", kernel.arrays[0]);
        }
        if !outer.counters.is_empty() && self.dice.chance(40) {
            let term = self.term(outer, self.dice.pick(&[0, 1]));
            if [term.ends().0, term.ends().1].iter().all(|end| end.abs_diff(low) < MOST_PASSES as u64) {
                bounds[self.dice.below(2)] = term;
            }
        }
        bounds.into()
    }

    fn kernel_loop(&mut self, kernel: &mut Kernel, outer: &Passes) -> String {
        let (counter, (low, high)) = (self.name("i"), self.kernel_bounds(kernel, outer));
        let step = self.dice.pick(&[1, 1, 1, 1, 1, 1, -1, -1, -1, -1, 2, 3, -2, 7]);
        let (from, to) = if step > 0 { (low, high) } else { (high, low) };
        let runs = from.values.iter().zip(&to.values).map(|(&from, &to)| {
            let values = std::iter::successors(Some(from), |value| value.checked_add(step));
            values.take_while(|&value| if step > 0 { value <= to } else { value >= to }).collect::<Vec<_>>()
        });
        let runs: Vec<_> = runs.collect();
        let mut passes = outer.spread(&runs.iter().map(Vec::len).collect::<Vec<_>>());
        passes.counters.push(Term { code: counter.clone(), values: runs.concat() });
        let (least, greatest) = passes.counters.last().unwrap().ends();
        let mut body = self.repeated(MOST_PASSES as i64 / 4, |this| {
            let is_small = least > -1000 && greatest < 1000;
            this.add_variable(&counter, if is_small { &Integer } else { &WideInteger }, false);
            if outer.counters.is_empty() && this.dice.chance(if kernel.lengths.len() > 1 { 80 } else { 15 }) {
                return this.kernel_loop(kernel, &passes) + &this.kernel_commands(kernel, &passes, 0, 1);
            }
            this.kernel_commands(kernel, &passes, 1, 3)
        });
        let (within, before, beyond) = if step > 0 { ("<=", "<", ">") } else { (">=", ">", "<") };
        let (from, mut limit) = (from.code, to.code.clone());
        if self.dice.chance(12) {
            body = format!("eğer {counter} {{\n{beyond} {limit} ise: bırak.\n}}\n{body}");
            limit = self.literal_or_input(if step > 0 { i64::MAX } else { i64::MIN });
        }
        let steps_safely = least.checked_add(step).and(greatest.checked_add(step)).is_some();
        if step == 1 && (self.dice.chance(70) || body.contains("devam et")) {
            return format!("{from} ile {limit} arasındaki {counter} için {{\n{body}}}\n");
        }
        // Only a failing program may let the counter overflow.
        let mut advance = format!(
            "{counter} <- {counter} {} {}.\n",
            if step > 0 { '+' } else { '-' },
            self.fixed_term(outer, step.abs()).code
        );
        if !steps_safely && !std::mem::take(&mut kernel.is_fault_due) {
            let last = if step > 0 { greatest } else { least };
            advance = format!("eğer {counter} {{\n{} ise: bırak.\n}}\n{advance}", self.literal_or_input(last));
        }
        let body = body.replace("devam et.", "bırak.") + &advance;
        let start = format!("{counter} tamsayı olsun.\n{counter} <- {from}.\n");
        let is_entered = runs.iter().all(|run| !run.is_empty());
        let past = to.apply("+", &outer.literal(step.signum())).filter(|_| limit == to.code);
        match (self.dice.below(5), past) {
            (0, _) if is_entered => format!("{start}{{\n{body}}} ta ki {counter} {beyond} {limit} olana kadar.\n"),
            (1, Some(past)) if is_entered && step.abs() == 1 => {
                format!("{start}{counter} =/ {} oldukça {{\n{body}}}\n", past.code)
            }
            (2, Some(past)) => format!("{start}{counter} {before} {} oldukça {{\n{body}}}\n", past.code),
            _ => format!("{start}{counter} {within} {limit} oldukça {{\n{body}}}\n"),
        }
    }

    fn kernel_commands(&mut self, kernel: &mut Kernel, passes: &Passes, least: i64, most: i64) -> String {
        (0..self.dice.between(least, most)).map(|_| self.kernel_command(kernel, passes)).collect()
    }

    fn kernel_element(&mut self, kernel: &mut Kernel, passes: &Passes) -> String {
        let mut place = self.dice.pick(&kernel.arrays);
        for length in kernel.lengths.clone() {
            let excess = if self.dice.chance(50) { kernel.excess(passes, self) } else { 0 };
            place += &format!("[{}]", self.index_term(passes, length, excess));
        }
        place
    }

    /// A value of the elements' type that is computed from `left` and `right`.
    fn kernel_combination(&mut self, kernel: &Kernel, passes: &Passes, left: &str, right: &str) -> String {
        match (&kernel.element, self.dice.below(5)) {
            (Integer | WideInteger | Real, 0) => format!("{left} < {right} doğruysa {right} değilse {left}"),
            (Integer, 1) => format!("({left} * 31 + {right}) // 1009"),
            (Integer, 2) => format!("{left} - {} // 8", self.term(passes, 1).code),
            (Integer, _) => format!("{left} + {right} // 16"),
            (WideInteger, 1..4) => self.brink_term(passes, 0),
            (Real, 1..4) => format!("{left} * 0.5 + {right} / 4"),
            (Boolean, 0..4) => format!("{left} {} {right} değil", self.dice.pick(&["ve", "veya", "="])),
            (_, 4) => self.coerced(&kernel.element, 1),
            _ => right.to_owned(),
        }
    }

    fn kernel_command(&mut self, kernel: &mut Kernel, passes: &Passes) -> String {
        self.frame.cost += self.frame.repeats;
        let (total, wide) = (kernel.total.clone(), kernel.wide.clone());
        match self.dice.below(29) {
            0..4 => {
                let element = self.kernel_element(kernel, passes);
                format!("{total} <- {}.\n", self.kernel_combination(kernel, passes, &total, &element))
            }
            4..9 => {
                let [place, left, right] = [(); 3].map(|()| self.kernel_element(kernel, passes));
                let left = self.dice.pick(&[&left, &place, &total]);
                format!("{place} <- {}.\n", self.kernel_combination(kernel, passes, left, &right))
            }
            9 => {
                let [left, right] = [(); 2].map(|()| self.kernel_element(kernel, passes));
                format!("{total} <- {left}.\n{left} <- {right}.\n{right} <- {total}.\n")
            }
            10..13 => {
                let excess = kernel.excess(passes, self);
                let value = self.brink_term(passes, excess);
                self.dice
                    .pick(&[format!("{wide} <- {value}.\n"), format!("{wide} <- {wide} // 1009 + {value} // 97.\n")])
            }
            13..15 => self.brink_sum(kernel, passes),
            15..19 => {
                let condition = self.condition(passes);
                let [then, otherwise] = [(true, 1), (false, 0)]
                    .map(|(holds, least)| self.kernel_commands(kernel, &passes.when(&condition, holds), least, 1));
                format!("eğer {} {{\ndoğruysa: {{\n{then}}}\ndeğilse: {{\n{otherwise}}}\n}}\n", condition.code)
            }
            19..21 => {
                let is_ordered = matches!(kernel.element, Integer | WideInteger | Real);
                let (element, test) = (self.kernel_element(kernel, passes), if is_ordered { ">" } else { "=/" });
                let then = self.kernel_command(kernel, passes);
                format!("eğer {element} {{\n{test} {total} ise: {{\n{then}}}\n}}\n")
            }
            21 => {
                let condition = self.condition(passes);
                let rest = self.kernel_command(kernel, &passes.when(&condition, false));
                format!("eğer {} {{\ndoğruysa: {}.\n}}\n{rest}", condition.code, self.dice.pick(&["bırak", "devam et"]))
            }
            22 => {
                let [target, source] = [(); 2].map(|()| self.dice.pick(&kernel.arrays));
                if kernel.lengths.len() == 1 || self.dice.chance(30) {
                    return format!("{target} <- {source}.\n");
                }
                let [to, from] = [(); 2].map(|()| self.index_term(passes, kernel.lengths[0], 0));
                format!("{target}[{to}] <- {source}[{from}].\n")
            }
            23 => format!("ekrana {}, ' ' yaz.\n", self.kernel_element(kernel, passes)),
            24..26 => {
                let (excess, dividend) = (kernel.excess(passes, self), self.brink_term(passes, 0));
                let divisor = self.index_term(passes, 50, excess);
                let result = [format!("{dividend} // ({divisor})"), format!("taban({dividend} / ({divisor}))")];
                format!("{wide} <- {}.\n", self.dice.pick(&result))
            }
            26 => {
                let (text, length, excess) = (self.name("söz"), self.dice.between(1, 12), kernel.excess(passes, self));
                kernel.declarations += &format!("{text} yazı olsun.\n{text} <- {}.\n", self.text_literal(length));
                let [to, from] = [0, excess].map(|excess| self.index_term(passes, length, excess));
                format!("{text}[{to}] <- {text}[{from}].\n{wide} <- {text}[1] < 'ı' doğruysa {wide} değilse 1.\n")
            }
            _ => self.commands(1, 0).replace("devam et.", "bırak."),
        }
    }

    /// A sum that reaches an end of the integers if every pass adds to it.
    fn brink_sum(&mut self, kernel: &mut Kernel, passes: &Passes) -> String {
        let term = self.term(passes, self.dice.pick(&[0, 1]));
        let is_usable = term.ends().0 >= 0 && term.ends().1 < 1 << 50 && self.dice.chance(60);
        let term = if is_usable { term } else { self.fixed_term(passes, self.dice.pick(&[1, 3, 1 << 40])) };
        let room = (term.values.iter().sum::<i64>() - kernel.excess(passes, self)).max(0);
        let (sum, (operator, start)) =
            (self.name("toplam"), self.dice.pick(&[('+', i64::MAX - room), ('-', i64::MIN + room)]));
        kernel.declarations += &format!("{sum} tamsayı olsun.\n{sum} <- {}.\n", self.literal_or_input(start));
        format!("{sum} <- {sum} {operator} {}.\n{} <- {sum}.\n", term.code, kernel.wide)
    }
}
