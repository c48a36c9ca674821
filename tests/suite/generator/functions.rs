//! Functions and calls. A function calls only finished ones, or itself with less fuel, so every call ends.

use std::collections::BTreeSet;
use std::mem;

use super::types::{Type, commas};
use super::{Generator, Variable};

/// Budgets count the commands that are run.
pub const MAIN_BUDGET: i64 = 3000;
const FUNCTION_BUDGET: i64 = 60;
const VALUE_BUDGET: i64 = 12;
const MOST_FUEL: i64 = 4;
const DEEPEST_NESTING: u32 = 3;

#[derive(Clone)]
pub struct Callable {
    pub name: String,
    /// Without the fuel, which a recursive function takes first.
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
    pub is_recursive: bool,
    /// The lengths in its signature may be open, so that its type is not the one that a variable would have.
    pub is_open: bool,
    pub cost: i64,
}

/// The state of the function that is being written.
#[derive(Default)]
pub struct Frame {
    pub variables: Vec<Variable>,
    pub result: Option<Type>,
    pub may_return: bool,
    pub is_in_loop: bool,
    /// How many times the current command may run in one call.
    pub repeats: i64,
    pub cost: i64,
    pub budget: i64,
    /// The inputs that the current kernel copies to constants of its own.
    pub copied_inputs: BTreeSet<String>,
    nesting: u32,
    /// One entry for each recursive call that may still be written.
    recursions: Vec<Callable>,
}

impl Frame {
    pub fn new(variables: Vec<Variable>, result: Option<Type>, budget: i64) -> Self {
        Self { variables, result, budget, repeats: 1, may_return: true, ..Self::default() }
    }

    pub fn affords(&self, cost: i64) -> bool {
        self.cost + self.repeats * cost <= self.budget
    }
}

impl Generator {
    pub fn may_nest_function(&self) -> bool {
        self.frame.nesting < DEEPEST_NESTING - 1
    }

    /// Defines a function and adds it to the callables.
    pub fn named_function(&mut self, most_commands: i64) -> String {
        let mut parameters: Vec<_> = (0..self.dice.pick(&[0, 1, 1, 2, 2, 3, 7])).map(|_| self.any_type()).collect();
        let echo = self.dice.pick_any(&parameters).cloned();
        parameters.extend(echo.clone().filter(|_| self.dice.chance(30)));
        let result = echo.filter(|_| self.dice.chance(60)).or_else(|| self.dice.chance(70).then(|| self.any_type()));
        let (is_recursive, is_open) = (self.dice.chance(35), self.dice.chance(60));
        let mut callable = Callable { name: self.name("işlev"), parameters, result, is_recursive, is_open, cost: 0 };
        let code = self.function(&mut callable, self.dice.between(0, most_commands), FUNCTION_BUDGET);
        self.callables.push(callable);
        code
    }

    pub fn function_value(&mut self, parameters: &[Type], result: Option<&Type>) -> String {
        let fitting = self.callables.iter().filter(|it| {
            it.parameters == parameters && it.result.as_ref() == result && !it.is_open && !it.is_recursive
        });
        if let Some(named) = self.dice.pick_any(fitting.filter(|it| it.cost <= VALUE_BUDGET && self.dice.chance(70))) {
            return named.name.clone();
        }
        let (name, parameters, result) = (String::new(), parameters.to_vec(), result.cloned());
        let mut callable = Callable { name, parameters, result, is_recursive: false, is_open: false, cost: 0 };
        let commands = i64::from(self.may_nest_function() && (callable.result.is_none() || self.dice.chance(25)));
        format!("({})", self.function(&mut callable, commands, VALUE_BUDGET).trim_end())
    }

    /// Fills in the callable's cost.
    fn function(&mut self, callable: &mut Callable, commands: i64, budget: i64) -> String {
        let mut inner = Frame::new(self.constants.clone(), callable.result.clone(), budget);
        inner.nesting = self.frame.nesting + 1;
        let (outer, visible) = (mem::replace(&mut self.frame, inner), self.callables.len());
        let spell = if callable.is_open { Self::spell_open } else { Self::spell };
        let mut parameters = Vec::from_iter(callable.is_recursive.then(|| "tamsayı yakıt".to_owned()));
        for ty in &callable.parameters {
            let name = self.name("p");
            parameters.push(format!("{} {name}", spell(self, ty)));
            self.frame.variables.push(Variable { name, ty: ty.clone(), is_assignable: true });
        }
        let arrow = callable.result.as_ref().map(|ty| format!(" -> {}", spell(self, ty))).unwrap_or_default();
        let mut body = String::new();
        if callable.is_recursive {
            let is_fault_due = mem::take(&mut self.is_fault_due);
            self.frame.variables.push(Variable { name: "yakıt".into(), ty: Type::Integer, is_assignable: false });
            body += &format!("eğer yakıt {{\n<= 0 ise: {}}}\n", self.return_command(0));
            self.frame.recursions = vec![callable.clone(); self.dice.pick(&[1, 2])];
            self.is_fault_due = is_fault_due;
        }
        body.extend((0..commands).map(|_| self.command(u32::from(budget > VALUE_BUDGET))));
        if !self.frame.recursions.is_empty() && (callable.result.is_none() || self.dice.chance(50)) {
            body += &self.recursion_command(callable);
        }
        body += &self.last_return();
        callable.cost = (self.frame.cost + 1) << if callable.is_recursive { MOST_FUEL + 1 } else { 0 };
        self.frame = outer;
        self.callables.truncate(visible);
        format!("fonksiyon {}({}{arrow}) {{\n{body}}}\n", callable.name, commas(parameters))
    }

    fn recursion_command(&mut self, callable: &Callable) -> String {
        let call = self.recursion().unwrap();
        match callable.result.as_ref().and_then(|ty| self.place(ty, true)) {
            Some(place) => format!("{place} <- {call}.\n"),
            None => format!("{call}.\n"),
        }
    }

    fn recursion(&mut self) -> Option<String> {
        let callable = self.frame.recursions.pop()?;
        let fuel = format!("yakıt - {}", self.dice.pick(&[1, 1, 2]));
        Some(format!("{}({})", callable.name, self.arguments(Some(fuel), &callable.parameters, 1)))
    }

    pub fn last_return(&mut self) -> String {
        if self.frame.result.is_none() {
            return String::new();
        }
        if !self.frame.recursions.is_empty() && self.dice.chance(40) {
            return format!("{} ver.\n", self.recursion().unwrap());
        }
        self.return_command(2 * u32::from(self.frame.nesting < DEEPEST_NESTING))
    }

    pub fn return_command(&mut self, depth: u32) -> String {
        match self.frame.result.clone() {
            Some(ty) => format!("{} {}.\n", self.coerced(&ty, depth), self.dice.pick(&["ver", "değerini ver"])),
            None => self.dice.pick(&["çık.\n", "fonksiyondan çık.\n"]).to_owned(),
        }
    }

    fn arguments(&mut self, fuel: Option<String>, parameters: &[Type], depth: u32) -> String {
        commas(fuel.into_iter().chain(parameters.iter().map(|ty| self.coerced(ty, depth))))
    }

    pub fn call(&mut self, callable: &Callable, depth: u32) -> String {
        self.frame.cost += self.frame.repeats * callable.cost;
        let fuel = callable.is_recursive.then(|| self.literal_or_input(self.dice.between(1, MOST_FUEL)));
        let is_dynamic = self.dice.chance(self.percent_dynamic);
        let callee = if is_dynamic { format!("ilki([{}])", callable.name) } else { callable.name.clone() };
        format!("{callee}({})", self.arguments(fuel, &callable.parameters, depth))
    }

    pub fn call_command(&mut self, callable: &Callable) -> String {
        let call = self.call(callable, 1);
        let Some(ty) = &callable.result else { return format!("{call}.\n") };
        match self.place(ty, true) {
            Some(place) if self.dice.chance(60) => format!("{place} <- {call}.\n"),
            _ if ty.is_printable() => format!("ekrana {call}, \"\\n\" yaz.\n"),
            _ => format!("{call}.\n"),
        }
    }

    pub fn call_giving(&mut self, ty: &Type, depth: u32) -> Option<String> {
        let gives = |callable: &&Callable| callable.result.as_ref() == Some(ty);
        if self.frame.repeats == 1 && self.frame.recursions.iter().any(|callable| gives(&callable)) {
            return self.recursion();
        }
        let named = self.callables.iter().filter(gives).filter(|callable| self.frame.affords(callable.cost));
        match self.dice.pick_any(named).cloned() {
            Some(callable) if self.dice.chance(70) => Some(self.call(&callable, depth)),
            _ => self.call_value(Some(ty), depth),
        }
    }

    /// Calls a function value. With no `wanted` type, any result will do.
    pub fn call_value(&mut self, wanted: Option<&Type>, depth: u32) -> Option<String> {
        let fits =
            |ty: &&Type| matches!(ty, Type::Function(_, result) if wanted.is_none() || result.as_deref() == wanted);
        let ty = self.dice.pick_any(self.palette.iter().filter(fits))?.clone();
        let Type::Function(parameters, _) = &ty else { return None };
        self.frame.affords(VALUE_BUDGET).then(|| {
            self.frame.cost += self.frame.repeats * VALUE_BUDGET;
            format!("{}({})", self.expression(&ty, depth), self.arguments(None, parameters, depth))
        })
    }
}
