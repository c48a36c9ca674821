//! What a program has printed and drawn since the last event, and how soon it goes out.

use std::time::Duration;

use super::drawing::Strokes;
use super::output::Output;
use super::protocol::Event;

/// How long output waits for more to join it.
pub const GATHERING_TIME: Duration = Duration::from_millis(30);
/// The program waits while the page has yet to show this many events.
pub const MOST_UNACKNOWLEDGED: usize = 4;
const SHORTEST_FRAME: Duration = Duration::from_millis(12);

/// Each method that may complete an event takes the function that sends it.
#[derive(Default)]
pub struct Pending {
    pub output: Output,
    pub strokes: Strokes,
    last_frame: Option<Duration>,
}

impl Pending {
    pub fn is_empty(&self) -> bool {
        !self.output.has_pending() && !self.strokes.has_pending()
    }

    /// Sends it all, because the [`GATHERING_TIME`] has passed.
    pub fn send_gathered(&mut self, send: impl Fn(&Event)) {
        self.output.send_gathered(&send);
        self.strokes.flush(send);
    }

    /// Sends it all, because another event follows.
    pub fn flush(&mut self, send: impl Fn(&Event)) {
        self.output.flush(&send);
        self.strokes.flush(send);
    }

    /// A frame of a game goes out at once, so that it moves evenly. `now` is by any one clock.
    pub fn end_frame(&mut self, now: Duration, send: impl Fn(&Event)) {
        self.strokes.mark_complete();
        if self.last_frame.is_none_or(|last| now >= last + SHORTEST_FRAME) {
            self.last_frame = Some(now);
            self.strokes.flush(send);
        }
    }
}
