//! The machine that runs the interpreter's code. Its calls take none of the processor's stack.

mod check;
mod execute;
mod library;
mod operation;
mod registers;
mod stepwise;
mod store;
mod world;

pub use stepwise::Progress;
pub use world::World;

use cranelift_entity::SecondaryMap;
use tpd_runtime::message::Fault;
use tpd_runtime::message::trace::Frame;
use tpd_runtime::system::stack_limit;

use self::execute::{Transfer, execute};
use self::operation::Context;
use self::registers::Registers;
use super::code::{Instruction, Routine, Routines};
use super::stop::Outcome;
use super::value::{Value, memory};
use crate::tree::{FunctionId, GlobalId, Program};

/// A recursion has run away when its registers take more bytes than this, or when it is deeper than the next.
const REGISTER_MEMORY: usize = 1 << 30;
const DEEPEST_RECURSION: usize = 1 << 24;
/// Registers are made ready this many at a time.
const REGISTER_BATCH: usize = 1 << 12;

pub struct Machine<'p> {
    program: &'p Program,
    routines: &'p Routines,
    pub globals: SecondaryMap<GlobalId, Value>,
    /// Those of each call follow those of its caller.
    registers: Vec<Value>,
    /// The calls that wait for another, outermost first. After an error, the one that failed is here too.
    calls: Vec<Call<'p>>,
}

/// A function that is running.
#[derive(Clone, Copy)]
struct Call<'p> {
    routine: &'p Routine,
    /// The position of the next instruction.
    next: u32,
    /// Where its registers start.
    base: u32,
}

impl<'p> Call<'p> {
    #[inline(always)]
    fn current_instruction(&self) -> &'p Instruction {
        &self.routine.instructions[self.next as usize - 1]
    }
}

impl<'p> Machine<'p> {
    pub fn new(program: &'p Program, routines: &'p Routines) -> Self {
        Self { program, routines, globals: SecondaryMap::new(), registers: Vec::new(), calls: Vec::new() }
    }

    /// Runs a function that takes nothing.
    pub fn run(&mut self, function: FunctionId, world: &mut World) -> Outcome<()> {
        let mut call = Call { routine: &self.routines[function], next: 0, base: 0 };
        self.registers = vec![Value::Unset; call.routine.register_count];
        self.calls = Vec::with_capacity(1);
        let outcome = self.run_from(&mut call, world);
        if outcome.is_err() {
            self.calls.push(call);
        }
        outcome
    }

    /// After an error, from the function that failed outward.
    pub fn frames(&self) -> impl Iterator<Item = Frame<'p>> + Clone {
        self.calls.iter().rev().map(|call| Frame {
            function: &self.program.functions[call.routine.function].name,
            span: call.current_instruction().span,
        })
    }

    #[inline(always)]
    fn run_from(&mut self, call: &mut Call<'p>, world: &mut World) -> Outcome<()> {
        loop {
            let registers = Registers::new(&mut self.registers[call.base as usize..], &call.routine.constants);
            let mut context = Context { types: &self.program.types, globals: &mut self.globals, world };
            match execute::<false>(&call.routine.instructions, &mut call.next, registers, &mut context)? {
                Transfer::Call(function) => *call = self.enter(*call, &self.routines[function])?,
                Transfer::Return(result) => {
                    let Some(caller) = self.calls.pop() else { return Ok(()) };
                    self.registers[caller.base as usize + caller.current_instruction().target as usize].set(result);
                    *call = caller;
                }
                Transfer::Mark => {}
            }
        }
    }

    #[inline(always)]
    fn enter(&mut self, caller: Call<'p>, routine: &'p Routine) -> Outcome<Call<'p>> {
        let base = caller.base as usize + caller.routine.register_count;
        let end = base + routine.register_count;
        // There is always room for one more call, so that the one that fails can be listed.
        if end > self.registers.len() || self.calls.len() + 2 > self.calls.capacity() {
            self.grow(end)?;
        }
        let (outer, parameters) = self.registers.split_at_mut(base);
        let mut outer = Registers::new(&mut outer[caller.base as usize..], &caller.routine.constants);
        for (parameter, &argument) in parameters.iter_mut().zip(&caller.current_instruction().list) {
            parameter.set(outer.take(argument));
        }
        self.calls.push(caller);
        Ok(Call { routine, next: 0, base: base as u32 })
    }

    /// Makes room for another call, whose registers end at `end`.
    #[cold]
    fn grow(&mut self, end: usize) -> Outcome<()> {
        let length = self.registers.len().max(end + REGISTER_BATCH);
        let size = length * size_of::<Value>() + self.calls.len() * size_of::<Call>();
        let has_room = size <= stack_limit(REGISTER_MEMORY)
            && self.calls.len() + 2 <= DEEPEST_RECURSION
            && self.registers.try_reserve(length - self.registers.len()).is_ok()
            && self.calls.try_reserve(2).is_ok()
            && memory::has_margin();
        if !has_room {
            return Err(Fault::RunawayRecursion.into());
        }
        self.registers.resize(length, Value::Unset);
        Ok(())
    }
}
