//! A console that can be waited for, and the one that the standard streams make.

use std::io::{self, BufRead, ErrorKind, IsTerminal, Read, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tpd_base::host::{Buffering, Console, Key};
use tpd_base::io::Wait;
use tpd_base::message::{Language, Report, present};
use tpd_base::source::SourceFile;

use super::keyboard::{self, Keyboard};

/// What a process needs of a console besides what a program does. Reading a [`Console`] never waits, so whoever runs
/// the program waits here and lets it try again.
pub trait BlockingConsole: Console {
    /// Returns when the next read has something to give, be it the end of the input or an error.
    fn wait_for_input(&self);

    /// It may return early.
    fn sleep(&self, time: Duration) {
        std::thread::sleep(time);
    }

    fn wait(&self, wait: Wait) {
        match wait {
            Wait::Input => self.wait_for_input(),
            Wait::Time(time) => self.sleep(time),
        }
    }

    /// Called when compiled code is about to end the process instead of returning.
    fn exiting(&self, _status: u8) {}
}

/// Standard input, output and error.
pub struct StandardConsole {
    /// What the latest wait found: how many bytes standard input's own buffer holds, or an error.
    arrived: Mutex<Option<io::Result<usize>>>,
    keyboard: Mutex<Keyboard>,
}

impl StandardConsole {
    pub fn open() -> Self {
        super::report_failed_writes();
        Self { arrived: Mutex::new(None), keyboard: Mutex::default() }
    }

    fn arrived(&self) -> MutexGuard<'_, Option<io::Result<usize>>> {
        self.arrived.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Console for StandardConsole {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        self.release_keys();
        match self.arrived().take().ok_or(ErrorKind::WouldBlock)?? {
            0 => Ok(0),
            _ => io::stdin().read(buffer),
        }
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        let mut out = io::stdout().lock();
        out.write_all(bytes).and_then(|()| out.flush())
    }

    fn buffering(&self) -> Buffering {
        if io::stdout().is_terminal() { Buffering::Line } else { Buffering::Full }
    }

    fn report(&self, report: &Report, files: &[SourceFile], language: Language) {
        // If this fails there is nowhere left to say so.
        let _ = io::stderr().write_all(present(report, files, language, wants_colour()).as_bytes());
    }

    fn inform(&self, line: &str) {
        let _ = io::stderr().write_all([line, "\n"].concat().as_bytes());
    }

    fn key(&self) -> Key {
        let mut keyboard = self.keyboard.lock().unwrap_or_else(PoisonError::into_inner);
        if io::stdin().is_terminal() {
            return keyboard.next_key().map_or(Key::None, Key::Pressed);
        }
        if self.arrived().is_none() && keyboard.has_input() {
            self.wait_for_input();
        }
        Key::FromInput
    }

    fn release_keys(&self) {
        keyboard::restore_terminal();
    }
}

impl BlockingConsole for StandardConsole {
    fn wait_for_input(&self) {
        let outcome = io::stdin().lock().fill_buf().map(<[u8]>::len);
        // Another process may have made standard input one that cannot be waited for. Trying again would never rest.
        let is_restless = outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::WouldBlock);
        *self.arrived() = Some(outcome.map_err(|error| if is_restless { io::Error::other(error) } else { error }));
    }
}

/// Whether messages on standard error should be in colour.
pub fn wants_colour() -> bool {
    io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// The language that `TPD_LANG` asks for.
pub fn chosen_language() -> Option<Language> {
    Language::from_name(&std::env::var("TPD_LANG").ok()?)
}
