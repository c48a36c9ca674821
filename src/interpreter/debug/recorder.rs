//! Runs a program one step at a time, and describes the moment before each.

use std::mem;
use std::rc::Rc;

use serde::Serialize;
use tpd_base::drawing::Turtle;
use tpd_base::io::Wait;
use tpd_base::types::TypeId;

use super::returns::{CommandResults, Return};
use super::sketch::{Sketch, Sketcher};
use super::stack::{Callers, Frame, Variables};
use crate::interpreter::code::{Instruction, Mark, Operation, PathStep};
use crate::interpreter::machine::{Halt, Machine, Progress, World};
use crate::interpreter::stop::Outcome;
use crate::tree::{FunctionId, Program, Variable};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Success,
    Error,
}

/// All that the debugger can show of one point in a run.
pub struct Moment {
    pub frame: Frame,
    /// The nearest ones, innermost first.
    pub callers: Rc<[Frame]>,
    /// How many callers there are in all.
    pub depth: usize,
    pub globals: Variables,
    pub drawn: Drawn,
    /// The results of the calls that the last step ended, after those of earlier calls by the same commands.
    pub returned: Vec<Rc<Return>>,
    /// Set if no step follows.
    pub ending: Option<Ending>,
}

/// How far the drawing has come.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Drawn {
    pub strokes: u64,
    pub turtle: Option<Turtle>,
}

pub struct Recorder<'p> {
    program: &'p Program,
    machine: Machine<'p>,
    world: World<'p>,
    sketcher: Sketcher,
    frame: Frame,
    callers: Callers,
    globals: Variables,
    /// Whether the running call has yet to reach its first step.
    is_entering: bool,
    /// For the next moment.
    returned: Vec<Rc<Return>>,
}

impl<'p> Recorder<'p> {
    pub fn new(program: &'p Program, machine: Machine<'p>, world: World<'p>) -> Self {
        let (frame, globals) = (new_frame(program, program.entry), Variables::new(program.globals.len()));
        let (sketcher, callers) = (Sketcher::new(), Callers::default());
        Self { program, machine, world, sketcher, frame, callers, globals, is_entering: false, returned: Vec::new() }
    }

    /// If the step has to wait, the next call goes on with it. Nothing follows a moment with an ending.
    pub fn next_moment(&mut self) -> Result<Moment, Wait> {
        let ending = match self.run_step() {
            Ok(Halt::OutOfSteps) => None,
            Ok(Halt::Blocked(wait)) => return Err(wait),
            outcome => Some(self.conclude(outcome.map(drop))),
        };
        let (frame, globals) = (self.frame.clone(), self.globals.clone());
        self.frame.locals.begin_step();
        self.globals.begin_step();
        let drawing = self.world.environment.drawing.as_ref();
        let drawn = drawing.map(|drawing| Drawn { strokes: drawing.stroke_count, turtle: drawing.turtle });
        let (callers, depth) = (self.callers.shown(), self.callers.count());
        let returned = mem::take(&mut self.returned);
        Ok(Moment { frame, callers, depth, globals, drawn: drawn.unwrap_or_default(), returned, ending })
    }

    /// Saves what the program has written to files, since it may never be resumed.
    pub fn pause(&mut self) {
        self.world.flush();
        self.sketcher = Sketcher::new();
    }

    fn run_step(&mut self) -> Outcome<Halt> {
        loop {
            match self.machine.advance(&mut self.world)? {
                Progress::Mark(Mark::Step { scope, .. }, instruction) => {
                    (self.frame.span, self.frame.scope) = (instruction.span, *scope);
                    self.frame.results = CommandResults::default();
                    if mem::take(&mut self.is_entering) {
                        self.frame.arguments = Some(self.frame.locals.now.clone());
                    }
                    return Ok(Halt::OutOfSteps);
                }
                Progress::Mark(Mark::Written(variable, path), instruction) => self.note(*variable, path, instruction),
                Progress::Entered(function, call) => {
                    let caller = mem::replace(&mut self.frame, new_frame(self.program, function));
                    self.callers.push(Frame { span: call.span, ..caller });
                    self.is_entering = true;
                }
                Progress::Returned => self.leave(),
                Progress::Blocked(wait) => return Ok(Halt::Blocked(wait)),
                Progress::Ended => return Ok(Halt::Ended),
            }
        }
    }

    /// Goes back to the caller, and notes the result if it comes from a function of the program.
    fn leave(&mut self) {
        let recover = |depth| recovered_frame(self.program, &self.machine, &mut self.sketcher, depth);
        let caller = self.callers.pop(recover);
        let Frame { function, arguments, span, .. } = mem::replace(&mut self.frame, caller);
        self.is_entering = false;
        let is_shown = self.program.functions[function].result != TypeId::VOID && !span.is_in_library();
        let result = is_shown.then(|| Return { function, arguments, value: Sketch::of_result(self.machine.result()) });
        self.frame.results.receive(result.map(Rc::new), &mut self.returned);
    }

    fn note(&mut self, variable: Variable, path: &[PathStep], mark: &Instruction) {
        let sketch = match variable {
            Variable::Local(local) => self.frame.locals.sketch_mut(local.as_u32()),
            Variable::Global(global) => self.globals.sketch_mut(global.as_u32()),
        };
        let value = self.machine.variable(self.callers.count(), variable);
        self.sketcher.update(sketch, value, &self.machine.offsets(path, &mark.list));
    }

    fn conclude(&mut self, outcome: Outcome<()>) -> Ending {
        if let Some(innermost) = self.machine.frames().next() {
            self.frame.span = innermost.span;
        }
        if self.world.conclude(outcome, self.machine.frames()) { Ending::Success } else { Ending::Error }
    }
}

fn new_frame(program: &Program, id: FunctionId) -> Frame {
    let function = &program.functions[id];
    let (locals, results) = (Variables::new(function.locals.len()), CommandResults::default());
    Frame { function: id, span: function.span, scope: None, locals, arguments: None, results }
}

/// Rebuilds a frame from the machine's registers. Lists, texts, arrays and records past their last use are gone by then.
fn recovered_frame(program: &Program, machine: &Machine, sketcher: &mut Sketcher, depth: usize) -> Frame {
    let (routine, instructions) = machine.position(depth);
    let mut frame = new_frame(program, routine.function);
    frame.span = instructions.last().map_or(frame.span, |call| call.span);
    frame.scope = instructions
        .iter()
        .rev()
        .find_map(|instruction| match &instruction.operation {
            Operation::Mark(mark) if let Mark::Step { scope, .. } = **mark => Some(scope),
            _ => None,
        })
        .flatten();
    for (local, declaration) in &program.functions[routine.function].locals {
        let (value, sketch) =
            (machine.variable(depth, Variable::Local(local)), frame.locals.sketch_mut(local.as_u32()));
        if value.is_unset() && (declaration.ty == TypeId::DYNAMIC || !program.types.starts_unset(declaration.ty)) {
            *sketch = Sketch::Elided;
        } else {
            sketcher.update(sketch, value, &[]);
        }
    }
    frame.locals.begin_step();
    frame
}
