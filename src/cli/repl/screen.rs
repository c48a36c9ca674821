//! The screen and the keyboard, which the prompt shares with the entries that it runs.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use tpd_base::host::{Buffering, Console, Key};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;
use tpd_runtime::system::{self, BlockingConsole, StandardConsole};

#[derive(Clone)]
pub struct Screen(Arc<State>);

struct State {
    streams: StandardConsole,
    is_terminal: bool,
    is_inside_line: AtomicBool,
    is_broken: AtomicBool,
}

impl Screen {
    pub fn new(is_terminal: bool) -> Self {
        let streams = StandardConsole::open();
        Self(Arc::new(State { streams, is_terminal, is_inside_line: false.into(), is_broken: false.into() }))
    }

    /// A failure shows in [`is_broken`](Self::is_broken).
    pub fn say(&self, text: &str) {
        let _ = self.write(text.as_bytes());
    }

    /// The next prompt would erase a line that an entry left unfinished.
    pub fn end_line(&self) {
        if self.0.is_inside_line.load(Relaxed) {
            self.say("\n");
        }
    }

    /// Whether output has failed, as when nothing reads it any more.
    pub fn is_broken(&self) -> bool {
        self.0.is_broken.load(Relaxed)
    }
}

impl Console for Screen {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.streams.read(buffer)?;
        // A terminal has echoed the line end.
        if self.0.is_terminal && buffer[..length].ends_with(b"\n") {
            self.0.is_inside_line.store(false, Relaxed);
        }
        Ok(length)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        if let Some(&last) = bytes.last() {
            self.0.is_inside_line.store(last != b'\n', Relaxed);
        }
        self.0.streams.write(bytes).inspect_err(|_| self.0.is_broken.store(true, Relaxed))
    }

    fn buffering(&self) -> Buffering {
        if self.0.is_terminal { Buffering::Line } else { Buffering::Full }
    }

    /// Each message begins at the start of a line.
    fn report(&self, report: &Report, files: &[SourceFile], language: Language) {
        self.end_line();
        self.0.streams.report(report, files, language);
    }

    fn inform(&self, line: &str) {
        self.end_line();
        self.0.streams.inform(line);
    }

    fn key(&self) -> Key {
        self.0.streams.key()
    }

    fn release_keys(&self) {
        self.0.streams.release_keys();
    }
}

impl BlockingConsole for Screen {
    /// At a terminal, Ctrl+C ends the wait too.
    fn wait_for_input(&self) {
        if !self.0.is_terminal || system::wait_for_keyboard() {
            self.0.streams.wait_for_input();
        }
    }

    /// It returns early, so that the prompt can look for Ctrl+C.
    fn sleep(&self, time: Duration) {
        self.0.streams.sleep(time.min(Duration::from_millis(50)));
    }
}
