//! Gathers what the program prints into events, no faster than the page shows them, and keeps other events in order.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::thread;
use std::time::Duration;

use super::protocol::Event;

const LARGEST_OUTPUT: usize = 32_000;
const GATHERING_TIME: Duration = Duration::from_millis(30);
const MOST_UNACKNOWLEDGED: usize = 4;
/// Up to this many of the debugger's steps get events of their own at a time, so that a step back can dim each one.
const SEPARATE_STEPS: usize = 32;
/// Far more than the steps in the debugger's history usually make.
const REMEMBERED_EVENTS: usize = 1 << 16;

const UNPOISONED: &str = "nothing panics while it holds a lock of the outbox";

#[derive(Default)]
pub struct Outbox {
    output: Mutex<Output>,
    has_pending: Condvar,
    /// How many bytes the program has printed.
    length: AtomicU64,
    /// Apart from the output, whose lock is held while this is waited for.
    unacknowledged: Mutex<usize>,
    has_room: Condvar,
}

#[derive(Default)]
struct Output {
    pending: String,
    /// The offsets in `pending` at which steps ended.
    step_ends: Vec<usize>,
    sent_length: u64,
    event_count: usize,
    /// How many bytes had been sent before each of the latest events.
    event_starts: VecDeque<u64>,
}

impl Outbox {
    /// Starts the thread that sends output while the program is busy with something else.
    pub fn open() -> Arc<Self> {
        let outbox = Arc::new(Self::default());
        let this = outbox.clone();
        thread::spawn(move || {
            loop {
                drop(this.has_pending.wait_while(this.output(), |output| output.pending.is_empty()));
                thread::sleep(GATHERING_TIME);
                this.send_gathered(&mut this.output());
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
        event.send();
    }

    pub fn length(&self) -> u64 {
        self.length.load(Ordering::Relaxed)
    }

    /// Notes the end of a step that printed something.
    pub fn end_step(&self) {
        let output = &mut *self.output();
        output.step_ends.push(output.pending.len());
    }

    /// How many events it took to send the first `length` bytes.
    pub fn events_for(&self, length: u64) -> usize {
        self.flush();
        let Output { event_count, event_starts, .. } = &*self.output();
        event_count - event_starts.len() + event_starts.partition_point(|&start| start < length)
    }

    fn output(&self) -> MutexGuard<'_, Output> {
        self.output.lock().expect(UNPOISONED)
    }

    fn flush(&self) {
        self.send_pending(&mut self.output());
    }

    /// A program that prints much while it runs freely gets one event for all of it.
    fn send_gathered(&self, output: &mut Output) {
        if output.step_ends.len() > SEPARATE_STEPS {
            output.step_ends.clear();
        }
        self.send_pending(output);
    }

    fn send_pending(&self, output: &mut Output) {
        let merged = output.step_ends.len().saturating_sub(SEPARATE_STEPS);
        let mut start = 0;
        for end in output.step_ends.drain(..).skip(merged).chain([output.pending.len()]) {
            if start == end {
                continue;
            }
            self.wait_for_room();
            Event::Output { text: &output.pending[start..end] }.send();
            if output.event_starts.len() == REMEMBERED_EVENTS {
                output.event_starts.pop_front();
            }
            output.event_starts.push_back(output.sent_length);
            output.event_count += 1;
            output.sent_length += (end - start) as u64;
            start = end;
        }
        output.pending.clear();
    }

    fn wait_for_room(&self) {
        let unacknowledged = self.unacknowledged.lock().expect(UNPOISONED);
        *self.has_room.wait_while(unacknowledged, |count| *count >= MOST_UNACKNOWLEDGED).expect(UNPOISONED) += 1;
    }

    pub fn print(&self, mut text: &str) {
        self.length.fetch_add(text.len() as u64, Ordering::Relaxed);
        let output = &mut *self.output();
        loop {
            if output.pending.is_empty() {
                self.has_pending.notify_one();
            }
            let (fitting, rest) = text.split_at(text.floor_char_boundary(LARGEST_OUTPUT - output.pending.len()));
            output.pending.push_str(fitting);
            if rest.is_empty() {
                return;
            }
            self.send_gathered(output);
            text = rest;
        }
    }
}
