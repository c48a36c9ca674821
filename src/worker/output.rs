//! Gathers what a program prints into events, and remembers which events carried which part of it.

use std::collections::VecDeque;

use super::protocol::Event;

/// The most bytes of output in one event.
const LARGEST_OUTPUT: usize = 32_000;
/// Up to this many of the debugger's steps get events of their own at a time, so that a step back can dim each one.
const SEPARATE_STEPS: usize = 32;
/// This is far more events than the steps in the debugger's history usually make.
const REMEMBERED_EVENTS: usize = 1 << 16;

/// Each method that may complete an event takes the function that sends it.
#[derive(Default)]
pub struct Output {
    pending: String,
    /// The offsets in `pending` at which steps ended.
    step_ends: Vec<usize>,
    sent_length: u64,
    event_count: usize,
    /// How many bytes had been sent before each of the latest events.
    event_starts: VecDeque<u64>,
}

impl Output {
    pub fn has_pending(&self) -> bool {
        !self.pending.is_empty()
    }

    /// Keeps the text for later, except for what fills whole events.
    pub fn print(&mut self, mut text: &str, send: impl Fn(&Event)) {
        loop {
            let (fitting, rest) = text.split_at(text.floor_char_boundary(LARGEST_OUTPUT - self.pending.len()));
            self.pending.push_str(fitting);
            if rest.is_empty() {
                return;
            }
            self.send_gathered(&send);
            text = rest;
        }
    }

    /// Notes the end of a step, and gives how many bytes have been printed in all.
    pub fn end_step(&mut self) -> u64 {
        if self.step_ends.last().copied().unwrap_or(0) != self.pending.len() {
            self.step_ends.push(self.pending.len());
        }
        self.sent_length + self.pending.len() as u64
    }

    /// How many events it took to send the first `length` bytes.
    pub fn events_for(&self, length: u64) -> usize {
        self.event_count - self.event_starts.len() + self.event_starts.partition_point(|&start| start < length)
    }

    /// Sends what is pending while the program runs freely. If many steps have printed, they share one event.
    pub fn send_gathered(&mut self, send: impl Fn(&Event)) {
        if self.step_ends.len() > SEPARATE_STEPS {
            self.step_ends.clear();
        }
        self.flush(send);
    }

    /// Sends what is pending, with an event for each of the latest steps.
    pub fn flush(&mut self, send: impl Fn(&Event)) {
        let merged = self.step_ends.len().saturating_sub(SEPARATE_STEPS);
        let mut start = 0;
        for end in self.step_ends.drain(..).skip(merged).chain([self.pending.len()]) {
            if start == end {
                continue;
            }
            send(&Event::Output { text: &self.pending[start..end] });
            if self.event_starts.len() == REMEMBERED_EVENTS {
                self.event_starts.pop_front();
            }
            self.event_starts.push_back(self.sent_length);
            self.event_count += 1;
            self.sent_length += (end - start) as u64;
            start = end;
        }
        self.pending.clear();
    }
}
