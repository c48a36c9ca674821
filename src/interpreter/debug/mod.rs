//! The step debugger.
//!
//! The machine only ever runs forward, and treats values as it does without the debugger. Marks in its code tell the
//! [`recorder`] of each step and each store, and it keeps a bounded [`sketch`] of every variable. Stepping back shows an
//! earlier moment of that record, so stepping forward again repeats no effect.

mod breakpoints;
mod recorder;
mod sketch;
mod stack;
mod view;

pub use view::{FrameView, VariableView};

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};
use tpd_runtime::host::Host;
use tpd_runtime::message::Language;
use tpd_runtime::source::SourceFile;

use self::breakpoints::Breakpoints;
use self::recorder::{Ending, Moment, Recorder};
use self::view::Viewer;
use super::machine::World;
use super::translate::translate;
use crate::tree::{Notation, Program};

/// How many steps can be taken back.
const HISTORY: usize = 1000;

pub enum Order {
    /// Lines of the first file, counted from 0.
    Breakpoints(Vec<u32>),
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

#[derive(Clone, Copy, Serialize)]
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
    /// What [`Controller::end_step`] gave at the moment shown.
    pub output_length: u64,
    pub frames: Vec<FrameView<'p>>,
    pub omitted_frames: usize,
}

/// Whoever drives the debugger.
pub trait Controller {
    /// `None` ends the debugging.
    fn wait_for_order(&mut self) -> Option<Order>;
    fn order_at_hand(&mut self) -> Option<Order>;
    /// Called after each step that really runs. Gives how much the program has written to the screen so far.
    fn end_step(&mut self) -> u64;
    fn show(&mut self, pause: Pause);
}

/// Runs to the first of the breakpoints, or pauses at the first step if there are none, and then obeys the controller.
pub fn run(
    program: &Program,
    notation: Option<Notation>,
    files: &[SourceFile],
    language: Language,
    mut host: Host,
    lines: &[u32],
    controller: impl Controller,
) {
    let routines = translate(program, true);
    let mut debugger = Debugger {
        recorder: Recorder::new(program, &routines, World::new(&mut host.io, Some(host.observer), files, language)),
        viewer: Viewer { program, notation, routines: &routines },
        breakpoints: Breakpoints::new(&routines, &files[0].text),
        controller,
        history: VecDeque::new(),
        shown: 0,
        early_motions: VecDeque::new(),
    };
    debugger.breakpoints.set(lines);
    let mut reason = debugger.start();
    loop {
        debugger.pause(reason);
        let Some(motion) = debugger.next_motion() else { return };
        reason = debugger.go(motion);
    }
}

struct Debugger<'p, C> {
    recorder: Recorder<'p>,
    viewer: Viewer<'p>,
    breakpoints: Breakpoints,
    controller: C,
    /// The latest moments, each with the length of the output by then. The machine is at the last.
    history: VecDeque<(Moment, u64)>,
    /// The position in the history that the user is at.
    shown: usize,
    /// Those that were asked for while the program was running.
    early_motions: VecDeque<Motion>,
}

impl<C: Controller> Debugger<'_, C> {
    fn moment(&self) -> &Moment {
        &self.history[self.shown].0
    }

    fn start(&mut self) -> Reason {
        self.record();
        if self.breakpoints.is_empty() {
            Reason::Entry
        } else if self.is_at_breakpoint() {
            Reason::Breakpoint
        } else {
            self.go(Motion::Continue)
        }
    }

    fn record(&mut self) {
        if self.history.len() > HISTORY {
            self.history.pop_front();
        }
        self.shown = self.history.len();
        self.history.push_back((self.recorder.next_moment(), self.controller.end_step()));
    }

    fn go(&mut self, motion: Motion) -> Reason {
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
                return Reason::Step;
            }
        };
        while self.moment().ending.is_none() {
            if self.shown + 1 < self.history.len() {
                self.shown += 1;
            } else {
                self.record();
            }
            if self.moment().depth < stops_above || self.is_interrupted() {
                break;
            }
            if self.is_at_breakpoint() {
                return Reason::Breakpoint;
            }
        }
        Reason::Step
    }

    fn is_at_breakpoint(&self) -> bool {
        self.breakpoints.contains(self.moment().frame.span)
    }

    fn is_interrupted(&mut self) -> bool {
        while let Some(order) = self.controller.order_at_hand() {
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
            match self.controller.wait_for_order()? {
                Order::Breakpoints(lines) => self.breakpoints.set(&lines),
                Order::Resume(motion) => return Some(motion),
                Order::Pause => {}
            }
        }
        self.early_motions.pop_front()
    }

    fn pause(&mut self, reason: Reason) {
        self.recorder.pause();
        let (moment, output_length) = &self.history[self.shown];
        self.controller.show(Pause {
            reason: match moment.ending {
                Some(Ending::Success) => Reason::End,
                Some(Ending::Error) => Reason::Error,
                None => reason,
            },
            can_go_back: self.shown > 0,
            can_go_on: moment.ending.is_none(),
            output_length: *output_length,
            frames: self.viewer.frames(moment),
            omitted_frames: moment.depth - moment.callers.len(),
        });
    }
}
