//! Reading and setting variables, which can be unset, hold a truth value or hold a list, and can change between these.
//!
//! A use that can never be right is a compile error, one that is always right costs nothing, and the rest test the
//! variable's shape while the program runs.

use tpd_base::builtin::Builtin;
use tpd_base::builtin::volcan::{TRUTH, UNSET, VolcanFault};
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::analysis::VariableId;
use super::lowering::{Lowering, declare};
use super::messages::VolcanMessage;
use super::syntax::Place;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::common::build::{self, assign, boolean, choose, compare, evaluate, integer, node, read, text};
use crate::lang::common::spelling::closest;
use crate::tree::{self, Block, Expression, ExpressionKind, Statement, Step, Variable};

/// The locals that stand for one variable.
#[derive(Clone, Copy)]
pub struct Slots {
    pub truth: Variable,
    /// Only if it can hold a list.
    pub list: Option<Variable>,
    /// [`UNSET`], [`TRUTH`] or the length of the list.
    pub shape: Variable,
}

impl Slots {
    pub fn shape_is(self, comparison: Comparison, shape: i64, span: Span) -> Expression {
        compare(comparison, read(self.shape, TypeId::INTEGER, span), integer(shape, span), span)
    }
}

pub fn set(variable: Variable, value: Expression, span: Span) -> Statement {
    evaluate(assign(build::place(variable, value.ty, span), value, span), span)
}

pub fn misspelling(name: &str, meant: &str, span: Span) -> Diagnostic {
    Diagnostic::new(NameMessage::Misspelled { name: name.into(), meant: meant.into() }, span).with_edit(span, meant)
}

impl Lowering<'_> {
    pub fn resolve(&self, name: Span) -> VariableId {
        self.analysis.scopes[self.scope].names[self.analysis.spelling(name)]
    }

    pub fn learn_is_set(&mut self, variable: VariableId) {
        if self.surely_set.insert(variable) {
            self.learnt.push(variable);
        }
    }

    /// Lowers code that may not run. Also gives the variables that are newly set if it does.
    pub fn perhaps<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> (T, Vec<VariableId>) {
        let known = self.learnt.len();
        let lowered = lower(self);
        let learnt = self.learnt.split_off(known);
        for variable in &learnt {
            self.surely_set.remove(variable);
        }
        (lowered, learnt)
    }

    /// The truth value of a variable or of an element.
    pub fn read_place(&mut self, place: Place) -> Expression {
        let (slots, span) = (self.slots[&self.resolve(place.name)], place.span);
        let value = match place.index.zip(slots.list) {
            Some((index, list)) => {
                let (base, index) = (read(list, self.list_type, span).into(), integer(index + 1, span).into());
                node(ExpressionKind::Index { base, index }, TypeId::BOOLEAN, span)
            }
            None => read(slots.truth, TypeId::BOOLEAN, span),
        };
        self.guarded(place, value)
    }

    /// `value`, after any test that is needed to be sure that the place holds a truth value.
    fn guarded(&mut self, place: Place, value: Expression) -> Expression {
        let Some(variable) = self.usable(place.name) else { return value };
        let (holds, slots) = (self.analysis.variables[variable].holds, self.slots[&variable]);
        // The shape that comes nearest to being right, and whether every shape is right.
        let (best, always_fits, comparison, bound) = match (place.index, holds.lists) {
            (None, Some((length, _))) if !holds.truth => (length, false, Comparison::Equal, TRUTH),
            (None, lists) => (TRUTH, lists.is_none(), Comparison::Equal, TRUTH),
            (Some(index), None) => (TRUTH, false, Comparison::Greater, index),
            (Some(index), Some((shortest, longest))) => {
                (longest, !holds.truth && index < shortest, Comparison::Greater, index)
            }
        };
        if place.index.map_or(best != TRUTH, |index| best <= index) {
            let fault = VolcanFault::of_shape(self.analysis.spelling(place.name).into(), best, place.index);
            self.report(Diagnostic::new(fault, place.span));
        }
        if always_fits && self.surely_set.contains(&variable) {
            return value;
        }
        self.tested(slots.shape_is(comparison, bound, place.span), place, value)
    }

    /// The shape of a variable that must be set, whatever it holds.
    pub fn read_shape(&mut self, name: Span) -> Expression {
        let slots = self.slots[&self.resolve(name)];
        let shape = read(slots.shape, TypeId::INTEGER, name);
        if self.usable(name).is_none_or(|variable| self.surely_set.contains(&variable)) {
            return shape;
        }
        self.tested(slots.shape_is(Comparison::Greater, UNSET, name), Place { name, index: None, span: name }, shape)
    }

    fn tested(&mut self, test: Expression, Place { name, index, span }: Place, value: Expression) -> Expression {
        let variable = self.resolve(name);
        self.learn_is_set(variable);
        let shape = read(self.slots[&variable].shape, TypeId::INTEGER, span);
        let mut arguments = vec![text(self.analysis.spelling(name), span), shape];
        arguments.extend(index.map(|index| integer(index, span)));
        let builtin = if index.is_some() { Builtin::VolcanNoElement } else { Builtin::VolcanNoTruthValue };
        let refusal = build::call(builtin, arguments, value.ty, span);
        choose(test, value, refusal, span)
    }

    fn may_be_set(&self, variable: VariableId) -> bool {
        self.analysis.variables[variable].first_store.is_some_and(|store| store.start < self.horizon)
    }

    /// The variable, unless it cannot have a value yet, which is reported.
    fn usable(&mut self, name: Span) -> Option<VariableId> {
        let variable = self.resolve(name);
        if self.may_be_set(variable) {
            return Some(variable);
        }
        if self.reported.insert(variable) && self.has_room_for_mistakes() {
            self.report(self.without_value(variable, name));
        }
        None
    }

    fn without_value(&self, variable: VariableId, span: Span) -> Diagnostic {
        let (variables, name) = (&self.analysis.variables, self.analysis.spelling(span));
        let never_set = Diagnostic::new(VolcanMessage::NeverSet { name: name.into() }, span);
        if let Some(store) = variables[variable].first_store {
            return never_set.with_related(store, ["ilk değerini ancak burada alıyor", "it is first set only here"]);
        }
        if let Some(store) = variables.iter().filter(|other| other.name == name).find_map(|other| other.first_store) {
            let message = VolcanMessage::OutsideVariable { name: name.into() };
            return Diagnostic::new(message, span).with_related(store, ["değerini burada alıyor", "it is set here"]);
        }
        let own = self.analysis.scopes[self.scope].variables.iter().filter(|&&other| self.may_be_set(other));
        let known = own.map(|&other| variables[other].name).chain(["doğridur", "doğri", "yanluştur", "yanluş"]);
        closest(name, known).map_or(never_set, |meant| misspelling(name, meant, span))
    }

    pub fn store_truth(&mut self, place: Place, value: Expression, span: Span, block: &mut Block) {
        let variable = self.resolve(place.name);
        let slots = self.slots[&variable];
        if let Some(index) = place.index {
            let value = self.guarded(place, value);
            let steps = vec![Step::Index { index: integer(index + 1, place.span), span: place.span }];
            let element = |list| tree::Place { variable: list, steps, ty: TypeId::BOOLEAN, span: place.span };
            return block.extend(slots.list.map(|list| evaluate(assign(element(list), value, span), span)));
        }
        block.extend([set(slots.truth, value, span), set(slots.shape, integer(TRUTH, span), span)]);
        block.extend(slots.list.map(|list| declare(list, vec![integer(0, span)], span)));
        self.learn_is_set(variable);
    }

    /// `value`, after making sure that the constant is still unset.
    pub fn first_value(&mut self, constant: Span, value: bool) -> Expression {
        let (variable, name) = (self.resolve(constant), self.analysis.spelling(constant));
        let value = boolean(value, constant);
        let Some(first) = self.analysis.variables[variable].first_store.filter(|_| self.may_be_set(variable)) else {
            return value;
        };
        if self.surely_set.contains(&variable) {
            let mistake = Diagnostic::new(VolcanFault::ConstantChanged { name: name.into() }, constant);
            self.report(mistake.with_related(first, ["değerini burada alıyor", "it is set here"]));
        }
        let arguments = vec![text(name, constant)];
        let refusal = build::call(Builtin::VolcanConstantChanged, arguments, TypeId::BOOLEAN, constant);
        choose(self.slots[&variable].shape_is(Comparison::Equal, UNSET, constant), value, refusal, constant)
    }
}
