//! Running from one mark, call or return to the next, for the debugger.

use smallvec::SmallVec;
use tpd_base::fault::Fault;
use tpd_base::io::Wait;

use super::execute::{Transfer, execute};
use super::operation::Context;
use super::registers::Registers;
use super::{Call, Machine, World};
use crate::interpreter::code::{Instruction, Mark, Operand, Operation, PathStep, Routine};
use crate::interpreter::stop::Outcome;
use crate::interpreter::value::Value;
use crate::tree::{FunctionId, Variable};

/// Calls are slower under the debugger, so it gives up on a recursion sooner.
const DEEPEST_DEBUGGED_RECURSION: usize = 1 << 21;

pub enum Progress<'p> {
    Mark(&'p Mark, &'p Instruction),
    /// With the instruction that made the call.
    Entered(FunctionId, &'p Instruction),
    Returned,
    Blocked(Wait),
    Ended,
}

/// The outermost call has depth 0.
impl<'p> Machine<'p> {
    pub fn advance(&mut self, world: &mut World) -> Outcome<Progress<'p>> {
        self.with_running_call(Progress::Blocked, |machine, call| machine.advance_call(call, world))
    }

    fn advance_call(&mut self, call: &mut Call<'p>, world: &mut World) -> Outcome<Progress<'p>> {
        let registers = Registers::new(&mut self.registers[call.base as usize..], &call.routine.constants);
        let mut context = Context { types: &self.program.types, globals: self.globals, callers: &self.calls, world };
        let transfer = execute::<true>(&call.routine.instructions, &mut call.next, &mut 0, registers, &mut context)?;
        let instruction = call.current_instruction();
        match transfer {
            Transfer::Mark => {
                let Operation::Mark(mark) = &instruction.operation else { unreachable!("it stopped at a mark") };
                Ok(Progress::Mark(mark, instruction))
            }
            Transfer::Call(_) if self.calls.len() >= DEEPEST_DEBUGGED_RECURSION => Err(Fault::RunawayRecursion.into()),
            Transfer::Call(function) => {
                *call = self.enter(*call, &self.routines[function])?;
                Ok(Progress::Entered(function, instruction))
            }
            Transfer::Return(result) => {
                let Some(caller) = self.leave(result) else { return Ok(Progress::Ended) };
                *call = caller;
                Ok(Progress::Returned)
            }
            Transfer::LastJump(_) | Transfer::Shortcut => unreachable!("code with marks has no steps or shortcuts"),
        }
    }

    /// A global, or a local of the call at this depth. One that holds memory is unset after its last use.
    pub fn variable(&self, depth: usize, variable: Variable) -> &Value {
        match variable {
            Variable::Local(local) => &self.registers[(self.calls[depth].base + local.as_u32()) as usize],
            Variable::Global(global) => &self.globals[global],
        }
    }

    /// What the call that has just returned gave.
    pub fn result(&self) -> &Value {
        let caller = self.calls.last().expect("the machine has begun");
        &self.registers[caller.base as usize + caller.current_instruction().target as usize]
    }

    /// The routine of the call at this depth, and its instructions up to the one that it is at.
    pub fn position(&self, depth: usize) -> (&'p Routine, &'p [Instruction]) {
        let Call { routine, next, .. } = self.calls[depth];
        (routine, &routine.instructions[..next as usize])
    }

    /// The position of each part along the path of a store that has just succeeded.
    pub fn offsets(&self, path: &[PathStep], indexes: &[Operand]) -> SmallVec<[usize; 4]> {
        let call = self.calls.last().expect("the machine has begun");
        let mut indexes = indexes.iter().map(|&index| match index {
            Operand::Register(register) | Operand::Moved(register) => &self.registers[(call.base + register) as usize],
            Operand::Constant(constant) => &call.routine.constants[constant as usize],
        });
        let offset = |step: &PathStep| match *step {
            PathStep::Field(position) => position,
            PathStep::Index(_) => indexes.next().expect("each index has an operand").size() - 1,
        };
        path.iter().map(offset).collect()
    }
}
