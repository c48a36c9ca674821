//! Sends a run's events in their order, and what the program prints and draws no faster than the page shows it.
//!
//! An event that must wait for an `ack` joins a queue, and the program is not resumed until that is empty.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::time::Duration;

use tpd_base::drawing::{Sheet, Stroke, Turtle};

use super::{Outside, lock};
use crate::worker::pending::{GATHERING_TIME, MOST_UNACKNOWLEDGED, Pending};
use crate::worker::protocol::Event;

pub struct Outbox {
    outside: &'static dyn Outside,
    pending: Mutex<Pending>,
    /// When what is pending must go out.
    deadline: Mutex<Option<Duration>>,
    queue: Mutex<Queue>,
}

#[derive(Default)]
struct Queue {
    /// Each event's text, and whether the page will acknowledge it.
    waiting: VecDeque<(String, bool)>,
    unacknowledged: usize,
}

impl Outbox {
    pub fn new(outside: &'static dyn Outside) -> Self {
        Self { outside, pending: Mutex::default(), deadline: Mutex::default(), queue: Mutex::default() }
    }

    pub fn acknowledge(&self) {
        let mut queue = lock(&self.queue);
        queue.unacknowledged = queue.unacknowledged.saturating_sub(1);
        self.drain(&mut queue);
    }

    /// Whether events are waiting for the page to catch up.
    pub fn is_backed_up(&self) -> bool {
        !lock(&self.queue).waiting.is_empty()
    }

    /// Sends an event after all the output so far.
    pub fn send(&self, event: &Event) {
        self.flush();
        self.enqueue(event);
    }

    pub fn print(&self, text: &str) {
        lock(&self.pending).output.print(text, |event| self.enqueue(event));
    }

    /// Notes the end of one of the debugger's steps, and gives how many bytes the program has printed.
    pub fn end_step(&self) -> u64 {
        lock(&self.pending).output.end_step()
    }

    /// How many events it took to send the first `length` bytes.
    pub fn events_for(&self, length: u64) -> usize {
        self.flush();
        lock(&self.pending).output.events_for(length)
    }

    /// Sends what has been gathered for long enough. If something is left, it gives the time to call again.
    pub fn send_when_due(&self, now: Duration) -> Option<Duration> {
        let (mut pending, mut deadline) = (lock(&self.pending), lock(&self.deadline));
        if deadline.is_some_and(|deadline| deadline <= now) {
            pending.send_gathered(|event| self.enqueue(event));
        }
        *deadline = (!pending.is_empty()).then(|| deadline.unwrap_or(now + GATHERING_TIME));
        *deadline
    }

    fn flush(&self) {
        lock(&self.pending).flush(|event| self.enqueue(event));
    }

    fn enqueue(&self, event: &Event) {
        let mut queue = lock(&self.queue);
        queue.waiting.push_back((event.to_json(), matches!(event, Event::Output { .. } | Event::Drawing { .. })));
        self.drain(&mut queue);
    }

    fn drain(&self, Queue { waiting, unacknowledged }: &mut Queue) {
        while let Some((text, is_acknowledged)) =
            waiting.pop_front_if(|(_, is_acknowledged)| !*is_acknowledged || *unacknowledged < MOST_UNACKNOWLEDGED)
        {
            *unacknowledged += usize::from(is_acknowledged);
            self.outside.send(&text);
        }
    }
}

impl Sheet for Outbox {
    fn add(&self, stroke: Stroke) {
        lock(&self.pending).strokes.add(stroke, |event| self.enqueue(event));
    }

    fn move_turtle(&self, turtle: Turtle, time: Duration) {
        lock(&self.pending).strokes.move_turtle(turtle, time);
    }

    fn show(&self) {
        lock(&self.pending).end_frame(self.outside.clock(), |event| self.enqueue(event));
    }
}
