//! From a value to the instruction that gives it.

use cranelift_entity::SecondaryMap;
use tpd_base::operator::Arithmetic;
use tpd_base::types::TypeId;

use super::{Constant, Function, Instruction, Operation, Value};

/// Holds copies, so that the function can change meanwhile. Only an instruction's first result is listed.
#[derive(Default)]
pub struct Definitions(SecondaryMap<Value, Option<Instruction>>);

impl Definitions {
    pub fn of(function: &Function) -> Self {
        let mut definitions = Self::default();
        function.instructions().for_each(|instruction| definitions.insert(instruction));
        definitions
    }

    pub fn insert(&mut self, instruction: &Instruction) {
        if let Some(&result) = instruction.results.first() {
            self.0[result] = Some(instruction.clone());
        }
    }

    pub fn instruction(&self, value: Value) -> Option<&Instruction> {
        self.0[value].as_ref()
    }

    pub fn get(&self, value: Value) -> Option<(Operation, &[Value])> {
        self.instruction(value).map(|instruction| (instruction.operation, &instruction.arguments[..]))
    }

    /// The tag of a dynamic value that is made on the spot.
    pub fn tag(&self, function: &Function, value: Value) -> Option<TypeId> {
        match self.get(value) {
            Some((Operation::Box(tag) | Operation::Pack(tag), _)) => Some(tag),
            _ => (function.constant(value) == Some(Constant::Void)).then_some(TypeId::VOID),
        }
    }

    /// A word as another plus a constant, where the sum wraps. `None` stands for zero.
    pub fn split_addend(&self, function: &Function, mut word: Value) -> (Option<Value>, i64) {
        let mut addend = 0i64;
        for _ in 0..4 {
            let Some((operation, &[left, right])) = self.get(word) else { break };
            let step = match (operation, function.as_word(right)) {
                (Operation::Offset(_), _) => -1,
                (Operation::Integer(Arithmetic::Add), Some(step)) => step,
                (Operation::Integer(Arithmetic::Subtract), Some(step)) => step.wrapping_neg(),
                _ => break,
            };
            (word, addend) = (left, addend.wrapping_add(step));
        }
        function.as_word(word).map_or((Some(word), addend), |constant| (None, addend.wrapping_add(constant)))
    }
}
