//! The screen and the keyboard, which the prompt shares with the entries that it runs.

use std::io::{self, Read, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use tpd_runtime::host::Observer;
use tpd_runtime::message::Report;
use tpd_runtime::source::SourceFile;
use tpd_runtime::system;

use crate::cli::console::Console;

#[derive(Clone, Default)]
pub struct Screen(Arc<State>);

#[derive(Default)]
struct State {
    is_inside_line: AtomicBool,
    is_broken: AtomicBool,
}

impl Screen {
    /// A failure shows in [`is_broken`](Self::is_broken).
    pub fn say(&self, text: &str) {
        let _ = self.clone().write_all(text.as_bytes());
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

    /// Shows the messages of a run, each from the start of a line.
    pub fn observer(&self, console: Console, files: &[SourceFile]) -> Box<dyn Observer> {
        Box::new(Messenger { screen: self.clone(), console, files: files.to_vec() })
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(&last) = bytes.last() {
            self.0.is_inside_line.store(last != b'\n', Relaxed);
        }
        let outcome = io::stdout().write_all(bytes).and_then(|()| io::stdout().flush());
        self.0.is_broken.fetch_or(outcome.is_err(), Relaxed);
        outcome.map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct Messenger {
    screen: Screen,
    console: Console,
    files: Vec<SourceFile>,
}

impl Observer for Messenger {
    fn report(&self, report: &Report) {
        self.screen.end_line();
        self.console.show(report, &self.files);
    }

    fn exiting(&self, _: u8) {}
}

/// A terminal, at which Ctrl+C ends the wait.
pub struct Keyboard(pub Screen);

impl Read for Keyboard {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !system::wait_for_keyboard() {
            return Err(io::ErrorKind::Other.into());
        }
        let length = io::stdin().read(buffer)?;
        if buffer[..length].ends_with(b"\n") {
            self.0.0.is_inside_line.store(false, Relaxed);
        }
        Ok(length)
    }
}
