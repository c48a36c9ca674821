//! Writes the events to standard output in their order, and what the program prints and draws no faster than the page shows it.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, LazyLock, Mutex, MutexGuard};
use std::thread;
use std::time::{Duration, Instant};

use tpd_base::drawing::{Sheet, Stroke, Turtle};

use crate::worker::pending::{GATHERING_TIME, MOST_UNACKNOWLEDGED, Pending};
use crate::worker::protocol::Event;

const UNPOISONED: &str = "nothing panics while it holds a lock of the outbox";

#[derive(Default)]
pub struct Outbox {
    pending: Mutex<Pending>,
    has_pending: Condvar,
    /// How many bytes the program has printed.
    length: AtomicU64,
    /// The events that the page has yet to show. It has its own lock, since a sender waits for it while holding `pending`.
    unacknowledged: Mutex<usize>,
    has_room: Condvar,
}

impl Outbox {
    /// Starts the thread that sends output while the program is busy with something else.
    pub fn open() -> Arc<Self> {
        let outbox = Arc::new(Self::default());
        let this = outbox.clone();
        thread::spawn(move || {
            loop {
                drop(this.has_pending.wait_while(this.pending(), |pending| pending.is_empty()));
                thread::sleep(GATHERING_TIME);
                this.pending().send_gathered(|event| this.send_output(event));
            }
        });
        outbox
    }

    pub fn acknowledge(&self) {
        let mut unacknowledged = self.unacknowledged.lock().expect(UNPOISONED);
        *unacknowledged = unacknowledged.saturating_sub(1);
        self.has_room.notify_one();
    }

    /// Sends an event after all the output so far.
    pub fn send(&self, event: &Event) {
        self.flush();
        write(event);
    }

    pub fn length(&self) -> u64 {
        self.length.load(Ordering::Relaxed)
    }

    /// Notes the end of a step that printed something.
    pub fn end_step(&self) {
        self.pending().output.end_step();
    }

    /// How many events it took to send the first `length` bytes.
    pub fn events_for(&self, length: u64) -> usize {
        self.flush();
        self.pending().output.events_for(length)
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.pending.lock().expect(UNPOISONED)
    }

    /// The same for someone who is about to add to it.
    fn growing(&self) -> MutexGuard<'_, Pending> {
        let pending = self.pending();
        if pending.is_empty() {
            self.has_pending.notify_one();
        }
        pending
    }

    fn flush(&self) {
        self.pending().flush(|event| self.send_output(event));
    }

    /// Waits until the page has shown enough of the earlier output.
    fn send_output(&self, event: &Event) {
        let unacknowledged = self.unacknowledged.lock().expect(UNPOISONED);
        *self.has_room.wait_while(unacknowledged, |count| *count >= MOST_UNACKNOWLEDGED).expect(UNPOISONED) += 1;
        write(event);
    }

    pub fn print(&self, text: &str) {
        self.length.fetch_add(text.len() as u64, Ordering::Relaxed);
        self.growing().output.print(text, |event| self.send_output(event));
    }
}

impl Sheet for Outbox {
    fn add(&self, stroke: Stroke) {
        self.growing().strokes.add(stroke, |event| self.send_output(event));
    }

    fn move_turtle(&self, turtle: Turtle, time: Duration) {
        self.growing().strokes.move_turtle(turtle, time);
    }

    fn show(&self) {
        static FIRST_FRAME: LazyLock<Instant> = LazyLock::new(Instant::now);
        self.growing().end_frame(FIRST_FRAME.elapsed(), |event| self.send_output(event));
    }
}

/// Ends the process if nobody is listening any more.
fn write(event: &Event) {
    let line = event.to_json() + "\n";
    if io::stdout().write_all(line.as_bytes()).is_err() {
        std::process::exit(0);
    }
}
