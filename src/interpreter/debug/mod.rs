//! The step debugger.
//!
//! The machine only ever runs forward, and treats values as it does without the debugger. Marks in its code tell the
//! [`recorder`] of each step and each store, and it keeps a bounded [`sketch`] of every variable. Stepping back shows an
//! earlier moment of that record, so stepping forward again repeats no effect.
//!
//! Like the interpreter it never waits: whoever drives it hands it [`Order`]s and calls [`Debugger::resume`].

mod breakpoints;
mod calls;
mod recorder;
mod returns;
mod sketch;
mod stack;
mod view;

pub use breakpoints::Line;
pub use calls::ReturnView;
pub use recorder::Drawn;
pub use view::{FrameView, VariableView};

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};
use tpd_base::io::Wait;

use self::breakpoints::Breakpoints;
use self::recorder::{Ending, Moment, Recorder};
use self::view::Viewer;
use super::{Script, Session};
use crate::tree::Notation;

/// How many steps can be taken back.
const HISTORY: usize = 1000;

pub enum Order {
    Breakpoints(Vec<Line>),
    Resume(Motion),
    Pause,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Motion {
    Continue,
    Into,
    Over,
    Out,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Reason {
    Entry,
    Step,
    Breakpoint,
    Error,
    End,
}

pub struct Pause<'p> {
    pub reason: Reason,
    pub can_go_back: bool,
    pub can_go_on: bool,
    /// What `end_step` gave at the moment shown.
    pub output_length: u64,
    pub drawn: Drawn,
    pub frames: Vec<FrameView<'p>>,
    pub omitted_frames: usize,
    /// What calls gave back on the way to the moment shown.
    pub returned: Vec<ReturnView>,
}

/// Why [`Debugger::resume`] has returned.
pub enum Status<'p> {
    OutOfSteps,
    Blocked(Wait),
    /// The program has just come to rest here.
    Paused(Pause<'p>),
    /// It is still at rest, and has no order left to obey.
    NeedsOrder,
}

#[derive(Clone, Copy)]
enum Activity {
    /// On the way to the first step.
    Starting,
    /// Until a step has fewer callers than this.
    Moving {
        stops_above: usize,
    },
    Resting,
}

pub struct Debugger<'p> {
    recorder: Recorder<'p>,
    viewer: Viewer<'p>,
    breakpoints: Breakpoints,
    activity: Activity,
    /// The latest moments, each with the length of the output by then. The machine is at the last.
    history: VecDeque<(Moment, u64)>,
    /// The position in the history that the user is at.
    shown: usize,
    /// The orders that have not been looked at yet.
    orders: VecDeque<Order>,
    /// Those that were asked for while the program was running.
    early_motions: VecDeque<Motion>,
}

impl<'p> Debugger<'p> {
    /// It will run to the first of the breakpoints, or pause at the first step if there are none. The script is one
    /// [for the debugger](Script::for_debugger).
    pub fn new(session: &'p mut Session, script: &'p Script, notation: Option<Notation>, lines: &[Line]) -> Self {
        let (Script { program, routines, files, .. }, (machine, world)) = (script, session.start(script));
        let mut breakpoints = Breakpoints::new(routines, files);
        breakpoints.set(lines);
        Self {
            recorder: Recorder::new(program, machine, world),
            viewer: Viewer { program, notation, routines },
            breakpoints,
            activity: Activity::Starting,
            history: VecDeque::new(),
            shown: 0,
            orders: VecDeque::new(),
            early_motions: VecDeque::new(),
        }
    }

    /// Saves what the program has written to files so far.
    #[cfg(target_family = "wasm")]
    pub fn flush(&mut self) {
        self.recorder.pause();
    }

    /// The order is obeyed in its turn, by [`resume`](Self::resume).
    pub fn give(&mut self, order: Order) {
        self.orders.push_back(order);
    }

    /// Goes on for at most this many steps. `end_step` is called after each that really runs, and gives how much the
    /// program has written to the screen so far.
    pub fn resume(&mut self, steps: u32, mut end_step: impl FnMut() -> u64) -> Status<'p> {
        for _ in 0..steps {
            let activity = self.activity;
            let reason = match activity {
                Activity::Resting => match self.next_motion() {
                    Some(motion) => self.set_off(motion),
                    None => return Status::NeedsOrder,
                },
                _ if let Err(wait) = self.step_forward(&mut end_step) => return Status::Blocked(wait),
                Activity::Starting if self.breakpoints.is_empty() => Some(Reason::Entry),
                Activity::Starting if self.is_at_breakpoint() => Some(Reason::Breakpoint),
                Activity::Starting => self.set_off(Motion::Continue),
                Activity::Moving { stops_above } => self.reason_to_stop(stops_above),
            };
            if let Some(reason) = reason {
                return Status::Paused(self.pause(reason));
            }
        }
        Status::OutOfSteps
    }

    fn moment(&self) -> &Moment {
        &self.history[self.shown].0
    }

    /// Goes to the next moment of the history, or runs a step to make one. That may have to wait.
    fn step_forward(&mut self, end_step: impl FnOnce() -> u64) -> Result<(), Wait> {
        if self.shown + 1 < self.history.len() {
            self.shown += 1;
            return Ok(());
        }
        let moment = self.recorder.next_moment()?;
        if self.history.len() > HISTORY {
            self.history.pop_front();
        }
        self.shown = self.history.len();
        self.history.push_back((moment, end_step()));
        Ok(())
    }

    /// Begins a motion. Gives a reason to pause if it is over at once.
    fn set_off(&mut self, motion: Motion) -> Option<Reason> {
        let depth = self.moment().depth;
        let program = self.viewer.program;
        let is_at_start = depth == 0 && self.moment().frame.span == program.functions[program.entry].span;
        let stops_above = match motion {
            Motion::Continue => 0,
            // Stepping over `başla ana().` would run the whole program.
            Motion::Over if is_at_start => usize::MAX,
            Motion::Into => usize::MAX,
            Motion::Over => depth + 1,
            Motion::Out => depth,
            Motion::Back => {
                self.shown = self.shown.saturating_sub(1);
                return Some(Reason::Step);
            }
        };
        self.activity = Activity::Moving { stops_above };
        self.moment().ending.map(|_| Reason::Step)
    }

    fn reason_to_stop(&mut self, stops_above: usize) -> Option<Reason> {
        if self.moment().depth < stops_above || self.is_interrupted() {
            Some(Reason::Step)
        } else if self.is_at_breakpoint() {
            Some(Reason::Breakpoint)
        } else {
            self.moment().ending.map(|_| Reason::Step)
        }
    }

    fn is_at_breakpoint(&self) -> bool {
        self.breakpoints.contains(self.moment().frame.span)
    }

    fn is_interrupted(&mut self) -> bool {
        while let Some(order) = self.orders.pop_front() {
            match order {
                Order::Breakpoints(lines) => self.breakpoints.set(&lines),
                Order::Resume(motion) => self.early_motions.push_back(motion),
                Order::Pause => {
                    self.early_motions.clear();
                    return true;
                }
            }
        }
        false
    }

    fn next_motion(&mut self) -> Option<Motion> {
        while self.early_motions.is_empty() {
            match self.orders.pop_front()? {
                Order::Breakpoints(lines) => self.breakpoints.set(&lines),
                Order::Resume(motion) => return Some(motion),
                Order::Pause => {}
            }
        }
        self.early_motions.pop_front()
    }

    fn pause(&mut self, reason: Reason) -> Pause<'p> {
        self.activity = Activity::Resting;
        self.recorder.pause();
        let (moment, output_length) = &self.history[self.shown];
        Pause {
            reason: match moment.ending {
                Some(Ending::Success) => Reason::End,
                Some(Ending::Error) => Reason::Error,
                None => reason,
            },
            can_go_back: self.shown > 0,
            can_go_on: moment.ending.is_none(),
            output_length: *output_length,
            drawn: moment.drawn,
            frames: self.viewer.frames(moment),
            omitted_frames: moment.depth - moment.callers.len(),
            returned: moment.returned.iter().map(|result| self.viewer.result(result)).collect(),
        }
    }
}
