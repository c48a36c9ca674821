//! The machine that runs the interpreter's code. Its calls take none of the processor's stack.

mod builtin;
mod check;
mod execute;
mod hurry;
mod open_array;
mod operation;
mod registers;
mod stepwise;
mod store;
mod window;
mod world;

pub use stepwise::Progress;
pub use world::World;

use cranelift_entity::SecondaryMap;
use tpd_base::fault::Fault;
use tpd_base::fault::trace::Frame;
use tpd_base::host::Host;
use tpd_base::io::Wait;
use tpd_base::source::Span;

use self::execute::{Transfer, execute};
use self::hurry::{Handover, hurry};
use self::operation::Context;
use self::registers::Registers;
use self::window::Window;
use super::code::{Instruction, Routine, Routines};
use super::shortcut::WINDOW;
use super::stop::{Outcome, Stop};
use super::value::{Value, memory};
use crate::tree::{GlobalId, Program};

/// A recursion has run away when its registers take more bytes than this, or when it passes the limit on depth below.
const REGISTER_MEMORY: usize = 1 << 30;
const DEEPEST_RECURSION: usize = 1 << 24;
/// Registers are made ready this many at a time.
const REGISTER_BATCH: usize = 1 << 12;

pub struct Machine<'p> {
    program: &'p Program,
    routines: &'p Routines,
    globals: &'p mut Globals,
    /// Those of each call follow those of its caller. A whole [`WINDOW`] of them always follows the start of a call.
    registers: Vec<Value>,
    /// The calls that wait for another, outermost first. While the machine stands still, the running one is the last.
    calls: Vec<Call<'p>>,
    /// Where the running call goes on, if not after the instruction that it stopped at.
    resume_at: Option<u32>,
    /// How many bytes the registers and the calls may take.
    stack_limit: usize,
}

pub type Globals = SecondaryMap<GlobalId, Value>;

/// Why the machine has stopped, if not for an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    OutOfSteps,
    Blocked(Wait),
    Ended,
}

/// A function that is running.
#[derive(Clone, Copy)]
pub struct Call<'p> {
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
    /// It stands at the start of the program's entry.
    pub fn new(program: &'p Program, routines: &'p Routines, globals: &'p mut Globals, host: &dyn Host) -> Self {
        let routine = &routines[program.entry];
        let registers = vec![Value::Unset; routine.register_count + WINDOW];
        let calls = vec![Call { routine, next: 0, base: 0 }];
        let stack_limit = host.stack_limit(REGISTER_MEMORY);
        Self { program, routines, globals, registers, calls, resume_at: None, stack_limit }
    }

    /// Runs until it has made this many jumps and calls, unless it has to stop sooner.
    pub fn run(&mut self, steps: u32, world: &mut World) -> Outcome<Halt> {
        self.with_running_call(Halt::Blocked, |machine, call| machine.run_from(call, steps.max(1), world))
    }

    /// Lends the running call to `work`. If that stops at an instruction that is blocked, it is tried again next time.
    #[inline(always)]
    fn with_running_call<T>(
        &mut self,
        blocked: fn(Wait) -> T,
        work: impl FnOnce(&mut Self, &mut Call<'p>) -> Outcome<T>,
    ) -> Outcome<T> {
        let mut call = self.calls.pop().expect("the entry's call stays to the end");
        call.next = self.resume_at.take().unwrap_or(call.next);
        let outcome = work(self, &mut call);
        self.calls.push(call);
        if let Some(wait) = outcome.as_ref().err().and_then(Stop::wait) {
            self.resume_at = Some(call.next - 1);
            return Ok(blocked(wait));
        }
        outcome
    }

    /// The place that the program's entry has reached.
    pub fn place_in_entry(&self) -> Span {
        self.position(0).1.last().map_or_else(Span::default, |instruction| instruction.span)
    }

    /// After an error, from the function that failed outward.
    pub fn frames(&self) -> impl Iterator<Item = Frame<'p>> + Clone {
        self.calls.iter().rev().map(|call| Frame {
            function: &self.program.functions[call.routine.function].name,
            span: call.current_instruction().span,
        })
    }

    #[inline(always)]
    fn run_from(&mut self, call: &mut Call<'p>, mut steps: u32, world: &mut World) -> Outcome<Halt> {
        loop {
            self.take_shortcuts(call, &mut steps)?;
            let registers = Registers::new(&mut self.registers[call.base as usize..], &call.routine.constants);
            let mut context =
                Context { types: &self.program.types, globals: self.globals, callers: &self.calls, world };
            match execute::<false>(&call.routine.instructions, &mut call.next, &mut steps, registers, &mut context)? {
                Transfer::Call(function) => {
                    *call = self.enter(*call, &self.routines[function])?;
                    steps -= 1;
                    if steps == 0 {
                        return Ok(Halt::OutOfSteps);
                    }
                }
                Transfer::Return(result) => match self.leave(result) {
                    Some(caller) => *call = caller,
                    None => return Ok(Halt::Ended),
                },
                Transfer::LastJump(destination) => {
                    self.resume_at = Some(destination);
                    return Ok(Halt::OutOfSteps);
                }
                Transfer::Mark | Transfer::Shortcut => {}
            }
        }
    }

    /// Goes on, also through calls, until an instruction has to run itself. It never uses the last step.
    ///
    /// As a function of its own, with copies of its state, it has the processor's registers to itself.
    #[inline(never)]
    fn take_shortcuts(&mut self, running: &mut Call<'p>, steps_left: &mut u32) -> Outcome<()> {
        let (mut call, mut steps) = (*running, *steps_left);
        let outcome = loop {
            let Call { routine, base, .. } = call;
            let registers = self.registers[base as usize..].first_chunk_mut().expect("a window follows every call");
            let window = Window { registers, constants: &routine.constants };
            match hurry(&routine.shortcuts, &mut call.next, &mut steps, window, self.globals) {
                Some(Handover::Call(function)) if steps > 1 => {
                    call.next += 1;
                    match self.enter(call, &self.routines[function]) {
                        Ok(callee) => (call, steps) = (callee, steps - 1),
                        Err(stop) => break Err(stop),
                    }
                }
                Some(Handover::Return(source)) if !self.calls.is_empty() => {
                    let result = Window { registers, constants: &routine.constants }.take(source);
                    call = result.and_then(|result| self.leave(result)).expect("there is a result, and a caller");
                }
                Some(Handover::Failed(stop)) => {
                    call.next += 1;
                    break Err(stop);
                }
                _ => break Ok(()),
            }
        };
        (*running, *steps_left) = (call, steps);
        outcome
    }

    /// Hands a result to the caller, and gives that call. `None` when the entry returns.
    #[inline(always)]
    fn leave(&mut self, result: Value) -> Option<Call<'p>> {
        let caller = self.calls.pop()?;
        self.registers[caller.base as usize + caller.current_instruction().target as usize].set(result);
        Some(caller)
    }

    #[inline(always)]
    fn enter(&mut self, caller: Call<'p>, routine: &'p Routine) -> Outcome<Call<'p>> {
        let base = caller.base as usize + caller.routine.register_count;
        let end = base + routine.register_count;
        // There is always room for one more call, so that the one that fails can be listed.
        if end + WINDOW > self.registers.len() || self.calls.len() + 2 > self.calls.capacity() {
            self.grow(end)?;
        }
        let (outer, parameters) = self.registers.split_at_mut(base);
        let mut outer = Registers::new(&mut outer[caller.base as usize..], &caller.routine.constants);
        // A number is quicker to copy than a value of any kind, and needs no taking out.
        for (parameter, &argument) in parameters.iter_mut().zip(&caller.current_instruction().list) {
            match *outer.get(argument) {
                Value::Integer(integer) => parameter.set(Value::Integer(integer)),
                Value::Real(real) => parameter.set(Value::Real(real)),
                _ => parameter.set(outer.take(argument)),
            }
        }
        self.calls.push(caller);
        Ok(Call { routine, next: 0, base: u32::try_from(base).expect("the registers have a limit") })
    }

    /// Makes room for another call, whose registers end at `end`.
    #[cold]
    fn grow(&mut self, end: usize) -> Outcome<()> {
        let length = self.registers.len().max(end + REGISTER_BATCH);
        let size = length * size_of::<Value>() + self.calls.len() * size_of::<Call>();
        let has_room = size <= self.stack_limit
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
