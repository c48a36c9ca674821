//! The registers and constants of one call, as its shortcuts see them. A method that gives `None` has changed nothing.

use crate::interpreter::shortcut::{Selector, Slot, Source, WINDOW};
use crate::interpreter::value::Value;

pub struct Window<'a> {
    pub registers: &'a mut [Value; WINDOW],
    pub constants: &'a [Value],
}

impl Window<'_> {
    #[inline(always)]
    pub fn get(&self, slot: Slot) -> &Value {
        &self.registers[usize::from(slot)]
    }

    #[inline(always)]
    pub fn look_at(&self, source: Source) -> Option<&Value> {
        match source {
            Source::Register(slot) | Source::Moved(slot) => Some(self.get(slot)),
            Source::Constant(constant) => self.constants.get(usize::from(constant)),
        }
    }

    #[inline(always)]
    pub fn take(&mut self, source: Source) -> Option<Value> {
        match source {
            Source::Moved(slot) => Some(std::mem::take(&mut self.registers[usize::from(slot)])),
            _ => self.look_at(source).map(Value::copy),
        }
    }

    #[inline(always)]
    pub fn integer(&self, slot: Slot) -> Option<i64> {
        self.get(slot).as_integer()
    }

    #[inline(always)]
    pub fn reals(&self, left: Source, right: Source) -> Option<(f64, f64)> {
        Some((self.look_at(left)?.as_real()?, self.look_at(right)?.as_real()?))
    }

    #[inline(always)]
    pub fn set(&mut self, slot: Slot, value: Value) {
        self.registers[usize::from(slot)].set(value);
    }

    /// Like [`set`](Self::set), for a value that holds no memory, but it will not let go of any either.
    #[inline(always)]
    pub fn overwrite(&mut self, slot: Slot, value: Value) -> Option<()> {
        self.registers[usize::from(slot)].overwrite(value)
    }

    /// Sets the target to a copy of what `find` gives, unless that is unset.
    #[inline(always)]
    pub fn copy(&mut self, target: Slot, find: impl for<'w> FnOnce(&'w Self) -> Option<&'w Value>) -> Option<()> {
        // A simple value goes straight from one place to the other, which the general case is too large to do.
        match *find(self)? {
            Value::Integer(integer) => self.set(target, Value::Integer(integer)),
            Value::Real(real) => self.set(target, Value::Real(real)),
            Value::Boolean(truth) => self.set(target, Value::Boolean(truth)),
            Value::Unset => return None,
            ref other => {
                let copy = other.clone();
                self.set(target, copy);
            }
        }
        Some(())
    }

    /// It may be far out of range.
    #[inline(always)]
    pub fn position(&self, selector: Selector) -> Option<usize> {
        match selector {
            Selector::Index(slot) => self.integer(slot)?.wrapping_sub(1).cast_unsigned().try_into().ok(),
            Selector::Position(position) => Some(position.into()),
        }
    }

    #[inline(always)]
    pub fn part<'v>(&self, whole: &'v Value, selector: Selector) -> Option<&'v Value> {
        whole.flat_part(self.position(selector)?)
    }

    #[inline(always)]
    pub fn store<const DEPTH: usize>(&mut self, whole: Slot, value: Source, path: [Selector; DEPTH]) -> Option<()> {
        let mut positions = [0; DEPTH];
        for step in 0..DEPTH {
            positions[step] = self.position(path[step])?;
        }
        match *self.look_at(value)? {
            Value::Integer(integer) => self.unshared_part(whole, positions)?.overwrite(Value::Integer(integer)),
            Value::Real(real) => self.unshared_part(whole, positions)?.overwrite(Value::Real(real)),
            Value::Boolean(truth) => self.unshared_part(whole, positions)?.overwrite(Value::Boolean(truth)),
            Value::Character(rank) => self.unshared_part(whole, positions)?.overwrite(Value::Character(rank)),
            _ => None,
        }
    }

    #[inline(always)]
    fn unshared_part<const DEPTH: usize>(&mut self, whole: Slot, positions: [usize; DEPTH]) -> Option<&mut Value> {
        let mut part = &mut self.registers[usize::from(whole)];
        for position in positions {
            part = part.unshared_flat_part(position)?;
        }
        Some(part)
    }
}
