//! Single keys from a terminal, which usually hands over only whole lines, and echoes them.
//!
//! The terminal's settings belong to the user's shell too. So they are restored when a line is to be read, when the
//! process exits, and before any signal that would end or suspend it takes effect.

use std::collections::VecDeque;
use std::ffi::c_int;
use std::mem::{self, MaybeUninit};
use std::ptr::null_mut;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use libc::{STDIN_FILENO, termios};
use tpd_base::io::keys;

const SIGNALS: [c_int; 6] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGABRT, libc::SIGTSTP];
/// Whoever pipes keys into a program may start a moment after it.
const FIRST_WAIT_MILLISECONDS: c_int = 100;

static ORIGINAL: OnceLock<termios> = OnceLock::new();
static IS_CHANGED: AtomicBool = AtomicBool::new(false);

#[derive(Default)]
pub(super) struct Keyboard {
    typed: VecDeque<char>,
    has_looked: bool,
}

impl Keyboard {
    /// Whether a read of standard input would return at once.
    pub fn has_input(&mut self) -> bool {
        is_readable(if mem::replace(&mut self.has_looked, true) { 0 } else { FIRST_WAIT_MILLISECONDS })
    }

    /// Standard input is a terminal.
    pub fn next_key(&mut self) -> Option<String> {
        listen_for_keys();
        // A terminal sends all the bytes of one key together, and holds fewer than this.
        let mut bytes = [0u8; 4096];
        if self.typed.is_empty() && is_readable(0) {
            // SAFETY: the buffer has room for that many bytes.
            let length = unsafe { libc::read(STDIN_FILENO, bytes.as_mut_ptr().cast(), bytes.len()) };
            self.typed.extend(String::from_utf8_lossy(&bytes[..length.try_into().unwrap_or(0)]).chars());
        }
        keys::next_key(|| self.typed.pop_front())
    }
}

fn is_readable(milliseconds: c_int) -> bool {
    let mut input = libc::pollfd { fd: STDIN_FILENO, events: libc::POLLIN, revents: 0 };
    // SAFETY: `input` is one valid entry.
    unsafe { libc::poll(&mut input, 1, milliseconds) > 0 }
}

/// Turns off line editing and echo. Ctrl+C keeps working.
fn listen_for_keys() {
    if IS_CHANGED.load(Ordering::SeqCst) {
        return;
    }
    let mut settings = MaybeUninit::uninit();
    // SAFETY: the settings are read only if the call has filled them in. The handlers make only calls that are safe in
    // a signal handler.
    unsafe {
        if libc::tcgetattr(STDIN_FILENO, settings.as_mut_ptr()) != 0 {
            return;
        }
        let mut settings = settings.assume_init();
        if ORIGINAL.set(settings).is_ok() {
            libc::atexit(restore_at_exit);
        }
        SIGNALS.into_iter().for_each(catch_if_unhandled);
        IS_CHANGED.store(true, Ordering::SeqCst);
        settings.c_lflag &= !(libc::ICANON | libc::ECHO);
        (settings.c_cc[libc::VMIN], settings.c_cc[libc::VTIME]) = (1, 0);
        libc::tcsetattr(STDIN_FILENO, libc::TCSANOW, &settings);
    }
}

/// Keys that the program has not taken are dropped, so that they reach neither a later read nor the shell.
pub(super) fn restore_terminal() {
    if let Some(original) = ORIGINAL.get().filter(|_| IS_CHANGED.swap(false, Ordering::SeqCst)) {
        // SAFETY: these only change the terminal.
        unsafe {
            libc::tcflush(STDIN_FILENO, libc::TCIFLUSH);
            libc::tcsetattr(STDIN_FILENO, libc::TCSANOW, original);
        }
    }
}

extern "C" fn restore_at_exit() {
    restore_terminal();
}

/// A signal that is ignored, or that the prompt handles, does not end the process, and is left alone.
fn catch_if_unhandled(signal: c_int) {
    extern "C" fn restore_and_obey(signal: c_int) {
        restore_terminal();
        // SAFETY: the default action installs no handler. The signal is delivered again when this one returns.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
    // SAFETY: all zeros is a valid `sigaction`, and without a new one the call only reads the present one.
    unsafe {
        let mut present: libc::sigaction = mem::zeroed();
        if libc::sigaction(signal, null_mut(), &mut present) == 0 && present.sa_sigaction == libc::SIG_DFL {
            libc::signal(signal, restore_and_obey as *const () as libc::sighandler_t);
        }
    }
}
