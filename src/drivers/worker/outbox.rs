//! Writes the events to standard output in their order, and the program's output no faster than the page shows it.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::thread;
use std::time::Duration;

use crate::worker::output::Output;
use crate::worker::protocol::Event;

const GATHERING_TIME: Duration = Duration::from_millis(30);
const MOST_UNACKNOWLEDGED: usize = 4;

const UNPOISONED: &str = "nothing panics while it holds a lock of the outbox";

#[derive(Default)]
pub struct Outbox {
    output: Mutex<Output>,
    has_pending: Condvar,
    /// How many bytes the program has printed.
    length: AtomicU64,
    /// The events that the page has yet to show. It has its own lock, since a sender waits for it while holding `output`.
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
                drop(this.has_pending.wait_while(this.output(), |output| !output.has_pending()));
                thread::sleep(GATHERING_TIME);
                this.output().send_gathered(|event| this.send_output(event));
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
        self.output().end_step();
    }

    /// How many events it took to send the first `length` bytes.
    pub fn events_for(&self, length: u64) -> usize {
        self.flush();
        self.output().events_for(length)
    }

    fn output(&self) -> MutexGuard<'_, Output> {
        self.output.lock().expect(UNPOISONED)
    }

    fn flush(&self) {
        self.output().flush(|event| self.send_output(event));
    }

    /// Waits until the page has shown enough of the earlier output.
    fn send_output(&self, event: &Event) {
        let unacknowledged = self.unacknowledged.lock().expect(UNPOISONED);
        *self.has_room.wait_while(unacknowledged, |count| *count >= MOST_UNACKNOWLEDGED).expect(UNPOISONED) += 1;
        write(event);
    }

    pub fn print(&self, text: &str) {
        self.length.fetch_add(text.len() as u64, Ordering::Relaxed);
        let mut output = self.output();
        if !output.has_pending() {
            self.has_pending.notify_one();
        }
        output.print(text, |event| self.send_output(event));
    }
}

/// Ends the process if nobody is listening any more.
fn write(event: &Event) {
    let mut line = serde_json::to_vec(event).expect("an event has only strings for keys");
    line.push(b'\n');
    if io::stdout().write_all(&line).is_err() {
        std::process::exit(0);
    }
}
