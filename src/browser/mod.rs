//! Drives the worker, the language server and the course's checks where nothing may block: in a browser.
//!
//! It does for the site what `drivers` does for `tpdc ide`, with no thread, process or disk. The crate in `browser/`
//! exports it to JavaScript, and `docs/browser-internals.md` describes the whole.

mod check;
mod crash;
mod folder;
mod host;
mod language_server;
mod outbox;
mod page;
mod run;
mod stride;

use std::sync::{Mutex, MutexGuard};
use std::time::Duration;

use serde_json::json;

pub use self::check::check_solution;
pub use self::crash::{Crash, last_words};
pub use self::folder::Folder;
pub use self::language_server::LanguageServer;
pub use self::run::Run;
use crate::{course, lang};

/// What the browser does for the core.
pub trait Outside: Send + Sync {
    /// Gives the page one JSON text.
    fn send(&self, text: &str);

    /// Gives the page a file that a program has written.
    fn save(&self, path: &str, text: &str);

    /// Tells the page's author of a request that made no sense.
    fn complain(&self, reason: &str);

    /// The time since some fixed moment. It never goes back.
    fn clock(&self) -> Duration;

    /// A number that differs from run to run.
    fn entropy(&self) -> u64;
}

/// What the page talks to over one channel. No method waits.
pub trait Service {
    /// Takes one JSON text from the page. [`advance`](Self::advance) must follow, after any other texts that have come.
    fn receive(&mut self, message: &[u8]);

    /// Works for a short while.
    fn advance(&mut self) -> Next;

    /// The page has closed the channel. This is the last call.
    fn stop(&mut self) {}
}

/// When a [`Service`] wants to advance again.
#[derive(Clone, Copy)]
pub enum Next {
    /// Or sooner, if a message comes.
    After(Duration),
    OnMessage,
    Never,
}

/// As JSON, the answers of `tpdc ide` that never change.
pub fn contents() -> String {
    let contents = json!({
        "extensions": lang::extensions(),
        "lessons": course::lessons(),
        "reference": course::reference(),
        "examples": course::examples(),
    });
    contents.to_string()
}

/// The host's traits ask for locks, though there is only one thread.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().expect("a panic ends the module, so it poisons no lock")
}
