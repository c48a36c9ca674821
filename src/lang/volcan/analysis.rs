//! Finds a program's names, and what each variable can ever hold.
//!
//! Nothing is declared, so a variable can hold whatever is assigned or passed to it anywhere. Constants count as
//! variables here.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use tpd_base::message::Bilingual;
use tpd_base::shorten::shorten;
use tpd_base::source::Span;
use tpd_base::types::MAXIMUM_LENGTH;

use super::messages::VolcanMessage;
use super::syntax::{Expression, ExpressionKind, Place, Predicate, Program, Statement, StatementKind};
use crate::diagnostic::Diagnostic;

/// An index into [`Analysis::variables`].
pub type VariableId = usize;

pub struct Analysis<'a> {
    pub text: &'a str,
    /// The position of each predicate.
    pub predicates: FxHashMap<&'a str, usize>,
    /// One for each predicate, and then that of the program's own commands.
    pub scopes: Vec<Scope<'a>>,
    pub variables: Vec<Variable<'a>>,
}

#[derive(Default)]
pub struct Scope<'a> {
    pub names: FxHashMap<&'a str, VariableId>,
    /// The parameters, and then the others as they appear.
    pub variables: Vec<VariableId>,
    pub parameter_count: usize,
}

pub struct Variable<'a> {
    pub name: &'a str,
    /// The parameter, or else the first command in the text that sets it.
    pub first_store: Option<Span>,
    pub holds: Holds,
    /// The variables and parameters to which it is copied.
    copies: Vec<VariableId>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Holds {
    pub truth: bool,
    /// The lengths of its shortest and its longest list.
    pub lists: Option<(i64, i64)>,
}

impl Holds {
    const TRUTH: Self = Self { truth: true, lists: None };
    const ANYTHING: Self = Self { truth: true, lists: Some((0, MAXIMUM_LENGTH)) };

    fn list(length: i64) -> Self {
        Self { truth: false, lists: Some((length, length)) }
    }

    /// Gives whether anything changed.
    fn include(&mut self, other: Self) -> bool {
        let lists = self.lists.into_iter().chain(other.lists).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let both = Self { truth: self.truth || other.truth, lists };
        std::mem::replace(self, both) != both
    }
}

pub fn is_constant(name: &str) -> bool {
    name.contains(char::is_uppercase) && name.chars().all(|letter| letter.is_uppercase() || letter == '_')
}

fn is_in_small_letters(name: &str) -> bool {
    name.chars().all(|letter| letter.is_lowercase() || letter == '_')
}

pub fn analysis<'a>(text: &'a str, program: &Program, diagnostics: &mut Vec<Diagnostic>) -> Analysis<'a> {
    let scopes = (0..=program.predicates.len()).map(|_| Scope::default()).collect();
    let analysis = Analysis { text, predicates: FxHashMap::default(), scopes, variables: Vec::new() };
    let mut walk = Walk { analysis, scope: 0, diagnostics };
    for scope in 0..program.predicates.len() {
        walk.scope = scope;
        walk.heading(&program.predicates);
    }
    for (scope, body) in program.predicates.iter().map(|predicate| &predicate.body).chain([&program.body]).enumerate() {
        walk.scope = scope;
        walk.block(body);
    }
    let mut analysis = walk.analysis;
    analysis.spread();
    // What is left empty belongs to a predicate that nothing calls, or to a mistake that is reported elsewhere.
    for variable in analysis.variables.iter_mut().filter(|variable| variable.holds == Holds::default()) {
        variable.holds = Holds::ANYTHING;
    }
    analysis.spread();
    analysis
}

impl<'a> Analysis<'a> {
    pub fn spelling(&self, name: Span) -> &'a str {
        &self.text[name.range()]
    }

    pub fn parameters(&self, scope: usize) -> &[VariableId] {
        &self.scopes[scope].variables[..self.scopes[scope].parameter_count]
    }

    /// Lets every variable hold what those that are copied to it hold.
    fn spread(&mut self) {
        let mut changed: VecDeque<_> = (0..self.variables.len()).collect();
        while let Some(source) = changed.pop_front() {
            let holds = self.variables[source].holds;
            for copy in self.variables[source].copies.clone() {
                if self.variables[copy].holds.include(holds) {
                    changed.push_front(copy);
                }
            }
        }
    }
}

struct Walk<'a, 'd> {
    analysis: Analysis<'a>,
    scope: usize,
    diagnostics: &'d mut Vec<Diagnostic>,
}

impl Walk<'_, '_> {
    fn heading(&mut self, predicates: &[Predicate]) {
        let predicate = &predicates[self.scope];
        let name = self.analysis.spelling(predicate.name);
        if !name.strip_prefix(char::is_uppercase).is_some_and(is_in_small_letters) {
            self.bad_name(predicate.name, ["bir yüklem", "a predicate"]);
        }
        let first = *self.analysis.predicates.entry(name).or_insert(self.scope);
        if first != self.scope {
            self.defined_twice(predicate.name, predicates[first].name);
        }
        for parameter in &predicate.parameters {
            let earlier = self.analysis.scopes[self.scope].names.get(self.analysis.spelling(parameter.span));
            match (parameter.as_name(), earlier.and_then(|&earlier| self.analysis.variables[earlier].first_store)) {
                (None, _) => self.bad_name(parameter.span, ["bir parametre", "a parameter"]),
                (_, Some(first)) => self.defined_twice(parameter.span, first),
                (Some(name), None) => self.check_name(name),
            }
            let variable = self.add(parameter.span);
            self.analysis.variables[variable].first_store = Some(parameter.span);
        }
        self.analysis.scopes[self.scope].parameter_count = predicate.parameters.len();
    }

    fn block(&mut self, block: &[Statement]) {
        for statement in block {
            match &statement.kind {
                StatementKind::Assign(place, value) => {
                    self.expression(value);
                    if let Some(variable) = self.store(place) {
                        self.give(variable, value);
                    }
                }
                StatementKind::Scan(place) => {
                    if let Some(variable) = self.store(place) {
                        self.analysis.variables[variable].holds.include(Holds::TRUTH);
                    }
                }
                StatementKind::Print(value) | StatementKind::Return(value) | StatementKind::Evaluate(value) => {
                    self.expression(value);
                }
                StatementKind::If { condition, then, otherwise } => {
                    self.expression(condition);
                    self.block(then);
                    self.block(otherwise);
                }
                StatementKind::Loop { condition, body, .. } => {
                    self.expression(condition);
                    self.block(body);
                }
            }
        }
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Truth(_) | ExpressionKind::FalseList(_) => {}
            ExpressionKind::Place(place) => _ = self.variable(place.name),
            ExpressionKind::Not(operand) => self.expression(operand),
            ExpressionKind::Connect(_, left, right) => {
                self.expression(left);
                self.expression(right);
            }
            ExpressionKind::List(elements) => elements.iter().for_each(|element| self.expression(element)),
            ExpressionKind::Call(name, arguments) => {
                let callee = self.analysis.predicates.get(self.analysis.spelling(*name)).copied();
                for (position, argument) in arguments.iter().enumerate() {
                    self.expression(argument);
                    if let Some(&parameter) = callee.and_then(|callee| self.analysis.parameters(callee).get(position)) {
                        self.give(parameter, argument);
                    }
                }
            }
        }
    }

    /// The variable, if the whole of it is set.
    fn store(&mut self, place: &Place) -> Option<VariableId> {
        let variable = Some(self.variable(place.name)).filter(|_| place.index.is_none())?;
        self.analysis.variables[variable].first_store.get_or_insert(place.name);
        Some(variable)
    }

    fn give(&mut self, target: VariableId, value: &Expression) {
        let holds = match &value.kind {
            ExpressionKind::Place(Place { name, index: None, .. }) => {
                let source = self.variable(*name);
                return self.analysis.variables[source].copies.push(target);
            }
            ExpressionKind::List(elements) => Holds::list(elements.len() as i64),
            ExpressionKind::FalseList(length) => Holds::list(*length),
            _ => Holds::TRUTH,
        };
        self.analysis.variables[target].holds.include(holds);
    }

    fn variable(&mut self, name: Span) -> VariableId {
        self.analysis.scopes[self.scope].names.get(self.analysis.spelling(name)).copied().unwrap_or_else(|| {
            self.check_name(name);
            self.add(name)
        })
    }

    fn add(&mut self, name: Span) -> VariableId {
        let (name, variable) = (self.analysis.spelling(name), self.analysis.variables.len());
        self.analysis.variables.push(Variable { name, first_store: None, holds: Holds::default(), copies: Vec::new() });
        let scope = &mut self.analysis.scopes[self.scope];
        scope.names.insert(name, variable);
        scope.variables.push(variable);
        variable
    }

    fn check_name(&mut self, span: Span) {
        let name = self.analysis.spelling(span);
        if !is_in_small_letters(name) && !is_constant(name) {
            self.bad_name(span, ["bir değişken ya da sabit", "a variable or a constant"]);
        }
    }

    fn bad_name(&mut self, span: Span, role: Bilingual) {
        let (name, role) = (shorten(self.analysis.spelling(span), 60), role.map(String::from));
        self.diagnostics.push(Diagnostic::new(VolcanMessage::BadName { name, role }, span));
    }

    fn defined_twice(&mut self, second: Span, first: Span) {
        let message = VolcanMessage::DefinedTwice { name: self.analysis.spelling(second).into() };
        self.diagnostics
            .push(Diagnostic::new(message, second).with_related(first, ["ilk tanımı", "the first definition"]));
    }
}
