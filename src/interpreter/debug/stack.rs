//! The debugger's own picture of the calls under way, in bounded memory.

use std::collections::VecDeque;
use std::rc::Rc;

use tpd_base::source::Span;

use super::returns::CommandResults;
use super::sketch::Sketch;
use crate::tree::{FunctionId, LocalId};

/// How many callers a moment shows.
const SHOWN_CALLERS: usize = 29;
/// This many callers are kept at each end of the stack. Those between are forgotten until returns come near them.
const KEPT_CALLERS: usize = 1000;

/// The sketches of the globals or of a call's locals, by their numbers. Moments share them until one is written.
#[derive(Clone)]
pub struct Variables {
    pub now: Rc<[Sketch]>,
    /// As they were when the step began.
    pub before: Rc<[Sketch]>,
}

impl Variables {
    pub fn new(count: usize) -> Self {
        let now: Rc<[Sketch]> = (0..count).map(|_| Sketch::Absent).collect();
        Self { before: now.clone(), now }
    }

    pub fn sketch_mut(&mut self, number: u32) -> &mut Sketch {
        &mut Rc::make_mut(&mut self.now)[number as usize]
    }

    pub fn begin_step(&mut self) {
        self.before = self.now.clone();
    }
}

#[derive(Clone)]
pub struct Frame {
    pub function: FunctionId,
    /// The step that comes next, or the call that it waits for.
    pub span: Span,
    /// The latest local in scope.
    pub scope: Option<LocalId>,
    pub locals: Variables,
    /// The locals at its first step, when the parameters still held the arguments. A forgotten frame has lost them.
    pub arguments: Option<Rc<[Sketch]>>,
    pub results: CommandResults,
}

/// The frames that wait for a call to return.
#[derive(Default)]
pub struct Callers {
    outer: Vec<Frame>,
    forgotten: usize,
    inner: VecDeque<Frame>,
    shown: Option<Rc<[Frame]>>,
}

impl Callers {
    pub fn count(&self) -> usize {
        self.outer.len() + self.forgotten + self.inner.len()
    }

    pub fn push(&mut self, frame: Frame) {
        self.shown = None;
        if self.outer.len() < KEPT_CALLERS {
            return self.outer.push(frame);
        }
        if self.inner.len() == KEPT_CALLERS {
            self.inner.pop_front();
            self.forgotten += 1;
        }
        self.inner.push_back(frame);
    }

    /// `recover` makes anew the forgotten frame at a depth.
    pub fn pop(&mut self, recover: impl FnOnce(usize) -> Frame) -> Frame {
        self.shown = None;
        if self.forgotten > 0 && self.inner.len() <= SHOWN_CALLERS {
            self.forgotten -= 1;
            self.inner.push_front(recover(self.outer.len() + self.forgotten));
        }
        self.inner.pop_back().or_else(|| self.outer.pop()).expect("each return has a caller")
    }

    /// The nearest ones, innermost first.
    pub fn shown(&mut self) -> Rc<[Frame]> {
        let nearest = self.inner.iter().rev().chain(self.outer.iter().rev()).take(SHOWN_CALLERS);
        self.shown.get_or_insert_with(|| nearest.cloned().collect()).clone()
    }
}
