//! Gathers what a program draws into events.

use std::time::Duration;

use tpd_base::drawing::{Stroke, Turtle};

use super::protocol::{Event, TurtleMove};

/// The most strokes in one event, which the page can paint within one frame.
const MOST_STROKES: usize = 2000;

/// Each method that may complete an event takes the function that sends it.
#[derive(Default)]
pub struct Strokes {
    pending: Vec<Stroke>,
    count: u64,
    /// How many strokes there had been when the program last waited.
    complete: u64,
    turtle: Option<TurtleMove>,
    has_news: bool,
}

impl Strokes {
    pub fn has_pending(&self) -> bool {
        self.has_news
    }

    pub fn add(&mut self, stroke: Stroke, send: impl Fn(&Event)) {
        if self.pending.len() == MOST_STROKES {
            self.flush(send);
        }
        self.pending.push(stroke);
        (self.count, self.has_news) = (self.count + 1, true);
    }

    pub fn move_turtle(&mut self, to: Turtle, time: Duration) {
        (self.turtle, self.has_news) = (Some(TurtleMove { to, seconds: time.as_secs_f64() }), true);
    }

    pub fn mark_complete(&mut self) {
        self.has_news |= self.complete != self.count;
        self.complete = self.count;
    }

    pub fn flush(&mut self, send: impl Fn(&Event)) {
        if std::mem::take(&mut self.has_news) {
            send(&Event::Drawing { strokes: &self.pending, complete: self.complete, turtle: self.turtle.take() });
            self.pending.clear();
        }
    }
}
