//! The page at the other end, as the running program and the debugger see it.

use std::io::{self, Read};
use std::sync::{Arc, Mutex, MutexGuard};

use tpd_base::host::{Buffering, Console};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;
use tpd_runtime::system::BlockingConsole;

use super::inbox::Keyboard;
use super::outbox::Outbox;
use crate::diagnostic::Edit;
use crate::interpreter::debug::Pause;
use crate::source::positions::EditorText;
use crate::worker::protocol::{Event, Stage};

#[derive(Clone)]
pub struct Page {
    pub outbox: Arc<Outbox>,
    pub text: Arc<EditorText>,
    pub keyboard: Arc<Mutex<Keyboard>>,
}

impl Page {
    pub fn tell(&self, stage: Stage, report: &Report, fix: &[Edit]) {
        self.outbox.send(&Event::message(stage, report, fix, &self.text));
    }

    pub fn show(&self, pause: Pause) {
        let output_events = self.outbox.events_for(pause.output_length);
        self.outbox.send(&Event::paused(pause, output_events, &self.text));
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
}

impl BlockingConsole for Page {
    fn wait_for_input(&self) {
        self.keyboard().wait();
    }

    fn exiting(&self, status: u8) {
        self.outbox.send(&Event::Exit { status });
    }
}
