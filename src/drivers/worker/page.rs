//! The page at the other end, as the running program and the debugger see it.

use std::io::{self, Read};
use std::sync::{Arc, Mutex, MutexGuard};

use tpd_base::drawing::Sheet;
use tpd_base::host::{Buffering, Console, Key};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;
use tpd_runtime::system::BlockingConsole;

use super::inbox::Keyboard;
use super::outbox::Outbox;
use crate::diagnostic::Edit;
use crate::interpreter::debug::Pause;
use crate::worker::files::PageFiles;
use crate::worker::protocol::{Event, Stage};

#[derive(Clone)]
pub struct Page {
    pub outbox: Arc<Outbox>,
    pub files: Arc<PageFiles>,
    pub keyboard: Arc<Mutex<Keyboard>>,
}

impl Page {
    pub fn tell(&self, stage: Stage, report: &Report, fix: &[Edit]) {
        self.outbox.send(&Event::message(stage, report, fix, &self.files));
    }

    pub fn show(&self, pause: Pause) {
        let output_events = self.outbox.events_for(pause.output_length);
        self.outbox.send(&Event::paused(pause, output_events, &self.files));
    }

    fn keyboard(&self) -> MutexGuard<'_, Keyboard> {
        self.keyboard.lock().expect("one thread reads the keyboard")
    }
}

impl Console for Page {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        self.keyboard().read(buffer)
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
        self.keyboard().next_key().map_or(Key::None, Key::Pressed)
    }

    fn sheet(&self) -> Option<&dyn Sheet> {
        Some(&*self.outbox)
    }
}

impl BlockingConsole for Page {
    fn wait_for_input(&self) {
        self.keyboard().wait();
    }

    fn exiting(&self, status: u8) {
        self.outbox.send(&Event::Exit { status });
    }
}
