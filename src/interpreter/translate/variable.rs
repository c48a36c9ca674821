//! Reading variables, and storing to them and to their parts.

use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Translator, constant, instruction, instruction_with_list};
use crate::interpreter::code::{Instruction, Operand, Operation, PathStep, Register, Requirement};
use crate::interpreter::value::Value;
use crate::tree::{Expression, LocalId, Place, Step, Variable};

impl Translator<'_> {
    /// Translates code that may not run, or not to its end, and so proves nothing about what is set after it.
    pub(super) fn perhaps(&mut self, translate: impl FnOnce(&mut Self)) {
        let known = self.learnt.len();
        translate(self);
        for local in self.learnt.drain(known..) {
            self.set_locals.remove(&local);
        }
    }

    /// Gives whether this is news.
    pub(super) fn learn_is_set(&mut self, local: LocalId) -> bool {
        let is_news = self.set_locals.insert(local);
        if is_news {
            self.learnt.push(local);
        }
        is_news
    }

    pub(super) fn read(&mut self, variable: Variable, wanted: Option<Register>, span: Span) -> Operand {
        let ty = self.program.declaration(self.function, variable).ty;
        let local = match variable {
            Variable::Local(local) => local,
            Variable::Global(global) => {
                return self.compute(instruction(Operation::LoadGlobal(global), &[], span), ty, wanted);
            }
        };
        let value = Operand::Register(local.as_u32());
        if self.types.starts_unset(ty) && self.learn_is_set(local) {
            self.require(Requirement::SetVariable, &[value], span);
        }
        let wanted = wanted.or_else(|| self.assigned_in_expressions.contains(&local).then(|| self.temporary(ty)));
        self.deliver(value, wanted, span)
    }

    /// Sets a variable, whatever it held. `make` is told the register to leave the value in, if there is one.
    pub(super) fn initialise(
        &mut self,
        variable: Variable,
        span: Span,
        make: impl FnOnce(&mut Self, Option<Register>) -> Operand,
    ) {
        match variable {
            Variable::Local(local) => {
                make(self, Some(local.as_u32()));
                self.learn_is_set(local);
            }
            Variable::Global(global) => {
                let value = make(self, None);
                self.perform(instruction(Operation::SetGlobal(global), &[value], span));
            }
        }
        self.mark_written(variable, span);
    }

    pub(super) fn declare(&mut self, variables: &[Variable], lengths: &[Expression], span: Span) {
        let lengths = self.checked_lengths(lengths, span);
        for &variable in variables {
            let ty = self.program.declaration(self.function, variable).ty;
            self.initialise(variable, span, |this, wanted| this.initial(ty, &lengths, wanted, span));
            if let Variable::Local(local) = variable {
                self.set_locals.remove(&local);
            }
        }
        lengths.into_iter().for_each(|length| self.discard(length));
    }

    pub(super) fn initial(&mut self, ty: TypeId, lengths: &[Operand], wanted: Option<Register>, span: Span) -> Operand {
        if self.types.starts_unset(ty) {
            return self.deliver(Operand::NOTHING, wanted, span);
        }
        if let Some(empty) = constant::empty(ty) {
            let empty = self.constant(empty);
            return self.deliver(empty, wanted, span);
        }
        let initial = instruction_with_list(Operation::Initial(ty), Operand::NOTHING, lengths, span);
        self.compute_keeping_operands(initial, ty, wanted)
    }

    /// An assignment whose result is not used.
    pub(super) fn assign_only(&mut self, place: &Place, value: &Expression, value_first: bool, span: Span) {
        if place.steps.is_empty() && !self.types.is_array(place.ty) {
            return self.initialise(place.variable, span, |this, wanted| this.expression(value, wanted));
        }
        let value = self.assign(place, value, value_first, span);
        self.discard(value);
    }

    pub(super) fn assign(&mut self, place: &Place, value: &Expression, value_first: bool, span: Span) -> Operand {
        if let Variable::Local(local) = place.variable
            && place.steps.is_empty()
            && self.types.is_array(place.ty)
        {
            return self.assign_array(local, value, span);
        }
        let early = value_first.then(|| self.operand(value));
        let indexes = self.indexes(place);
        let value = early.unwrap_or_else(|| self.operand(value));
        self.store(place, &indexes, value, span);
        value
    }

    /// Measures the old array beforehand, so that `a <- f(a)` is still the last use of it.
    fn assign_array(&mut self, local: LocalId, value: &Expression, span: Span) -> Operand {
        let (ty, target) = (self.function.locals[local].ty, local.as_u32());
        let (mut dimensions, open_from) = (self.types.dimensions(ty).1, self.function.locals[local].open_from);
        dimensions.truncate(open_from.unwrap_or(usize::MAX));
        let measure = |(dimension, length): (u32, Option<u64>)| match length {
            Some(length) => self.constant(Value::Integer(length as i64)),
            None => {
                let length = instruction(Operation::Length(dimension), &[Operand::Register(target)], span);
                self.compute(length, TypeId::INTEGER, None)
            }
        };
        let lengths: Vec<_> = (0..).zip(dimensions).map(measure).collect();
        let value = self.operand(value);
        if open_from.is_some() {
            self.require_fixed_lengths(ty, value, span);
        }
        for (dimension, length) in (0..).zip(lengths) {
            self.require(Requirement::Length(dimension), &[value, length], span);
            self.discard(length);
        }
        self.add(Instruction { target, ..instruction(Operation::Copy, &[value], span) });
        self.mark_written(Variable::Local(local), span);
        value
    }

    fn require_fixed_lengths(&mut self, ty: TypeId, array: Operand, span: Span) {
        for (dimension, length) in (0..).zip(self.types.dimensions(ty).1) {
            if let Some(length) = length {
                let length = self.constant(Value::Integer(length as i64));
                self.require(Requirement::Length(dimension), &[array, length], span);
            }
        }
    }

    pub(super) fn indexes(&mut self, place: &Place) -> Vec<Operand> {
        place.indexes().map(|index| self.operand(index)).collect()
    }

    /// Discards the indexes, but not the value.
    pub(super) fn store(&mut self, place: &Place, indexes: &[Operand], value: Operand, span: Span) {
        let step = |step: &Step| match *step {
            Step::Index { span, .. } => PathStep::Index(span),
            Step::Field(position) => PathStep::Field(position),
        };
        let path: Box<[_]> = place.steps.iter().map(step).collect();
        let replaces = path.is_empty() && !self.types.is_array(place.ty);
        let open_from = self.program.open_from(self.function, place);
        if open_from.is_some() {
            self.require_fixed_lengths(place.ty, value, span);
        }
        let kept = open_from.and_then(|dimension| dimension.try_into().ok()).unwrap_or(u8::MAX);
        let (operation, target) = match place.variable {
            Variable::Local(local) => {
                self.learn_is_set(local);
                (if replaces { Operation::Copy } else { Operation::Store(kept, path.clone()) }, local.as_u32())
            }
            Variable::Global(global) if replaces => (Operation::SetGlobal(global), Instruction::NONE),
            Variable::Global(global) => {
                (Operation::StoreGlobal(kept, Box::new((global, place.span, path.clone()))), Instruction::NONE)
            }
        };
        self.add(Instruction { target, ..instruction_with_list(operation, value, indexes, span) });
        self.mark_part_written(place.variable, path, indexes, span);
        indexes.iter().for_each(|&index| self.discard(index));
    }
}
