//! The registers and constants of one call.

use crate::interpreter::code::{Instruction, Operand, Register};
use crate::interpreter::value::Value;

pub struct Registers<'a> {
    values: &'a mut [Value],
    constants: &'a [Value],
}

impl<'a> Registers<'a> {
    #[inline(always)]
    pub fn new(values: &'a mut [Value], constants: &'a [Value]) -> Self {
        Self { values, constants }
    }

    /// Lending a copy of the two slices lets the lender keep its own in the processor's registers.
    #[inline(always)]
    pub fn lend(&mut self) -> Registers<'_> {
        Registers { values: self.values, constants: self.constants }
    }

    #[inline(always)]
    pub fn get(&self, operand: Operand) -> &Value {
        match operand {
            Operand::Register(register) | Operand::Moved(register) => &self.values[register as usize],
            Operand::Constant(constant) => &self.constants[constant as usize],
        }
    }

    #[inline(always)]
    pub fn take(&mut self, operand: Operand) -> Value {
        match operand {
            Operand::Moved(register) => std::mem::take(self.get_mut(register)),
            _ => self.get(operand).copy(),
        }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, register: Register) -> &mut Value {
        &mut self.values[register as usize]
    }

    #[inline(always)]
    pub fn set(&mut self, register: Register, value: Value) {
        self.get_mut(register).set(value);
    }

    #[inline(always)]
    pub fn integers(&self, instruction: &Instruction) -> (i64, i64) {
        (self.get(instruction.left).integer(), self.get(instruction.right).integer())
    }

    #[inline(always)]
    pub fn reals(&self, instruction: &Instruction) -> (f64, f64) {
        (self.get(instruction.left).real(), self.get(instruction.right).real())
    }

    /// The lengths of an array, once they are checked.
    pub fn lengths(&self, operands: &[Operand]) -> smallvec::SmallVec<[usize; 4]> {
        operands.iter().map(|&length| self.get(length).size()).collect()
    }
}
