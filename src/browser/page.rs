//! The page at the other end, as the running program and the debugger see it.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::sync::{Mutex, OnceLock};

use tpd_base::drawing::Sheet;
use tpd_base::host::{Buffering, Console, Key};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;

use super::outbox::Outbox;
use super::{Outside, lock};
use crate::diagnostic::Edit;
use crate::interpreter::debug::Pause;
use crate::worker::files::PageFiles;
use crate::worker::protocol::{Event, MOST_KEYS, Stage};

pub struct Page {
    pub outbox: Outbox,
    /// Set by the request to start.
    pub files: OnceLock<PageFiles>,
    keyboard: Mutex<Keyboard>,
}

#[derive(Default)]
struct Keyboard {
    typed: VecDeque<u8>,
    has_ended: bool,
    /// Whether the page has been told that the program waits, and has not answered yet.
    is_awaited: bool,
    keys: VecDeque<String>,
    is_listening: bool,
}

impl Page {
    pub fn new(outside: &'static dyn Outside) -> Self {
        Self { outbox: Outbox::new(outside), files: OnceLock::new(), keyboard: Mutex::default() }
    }

    pub fn files(&self) -> &PageFiles {
        self.files.get().expect("the program has been started")
    }

    pub fn tell(&self, stage: Stage, report: &Report, fix: &[Edit]) {
        self.outbox.send(&Event::message(stage, report, fix, self.files()));
    }

    pub fn show(&self, pause: Pause) {
        let output_events = self.outbox.events_for(pause.output_length);
        self.outbox.send(&Event::paused(pause, output_events, self.files()));
    }

    pub fn type_in(&self, text: &str) {
        let mut keyboard = lock(&self.keyboard);
        if !keyboard.has_ended {
            keyboard.typed.extend(text.as_bytes());
            keyboard.is_awaited = false;
        }
    }

    pub fn end_input(&self) {
        let mut keyboard = lock(&self.keyboard);
        (keyboard.has_ended, keyboard.is_awaited) = (true, false);
    }

    pub fn press(&self, key: String) {
        let mut keyboard = lock(&self.keyboard);
        if keyboard.keys.len() < MOST_KEYS {
            keyboard.keys.push_back(key);
        }
    }

    /// Tells the page that the program is waiting.
    pub fn ask_for_input(&self) {
        let mut keyboard = lock(&self.keyboard);
        (keyboard.is_awaited, keyboard.is_listening) = (true, false);
        self.outbox.send(&Event::Waiting);
    }

    /// Whether the program cannot go on until the page has typed something, or shown more of the output.
    pub fn is_awaited(&self) -> bool {
        lock(&self.keyboard).is_awaited || self.outbox.is_backed_up()
    }
}

impl Console for Page {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut keyboard = lock(&self.keyboard);
        if keyboard.typed.is_empty() && !keyboard.has_ended {
            return Err(ErrorKind::WouldBlock.into());
        }
        keyboard.typed.read(buffer)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        self.outbox.print(str::from_utf8(bytes).map_err(io::Error::other)?);
        Ok(())
    }

    fn buffering(&self) -> Buffering {
        Buffering::None
    }

    fn report(&self, report: &Report, _: &[SourceFile], _: Language) {
        self.tell(Stage::Run, report, &[]);
    }

    fn key(&self) -> Key {
        let mut keyboard = lock(&self.keyboard);
        if !std::mem::replace(&mut keyboard.is_listening, true) {
            self.outbox.send(&Event::Listening);
        }
        keyboard.keys.pop_front().map_or(Key::None, Key::Pressed)
    }

    fn sheet(&self) -> Option<&dyn Sheet> {
        Some(&self.outbox)
    }
}
