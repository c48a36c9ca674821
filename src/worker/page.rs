//! The page at the other end, as the running program and the debugger see it.

use std::io::{self, Read};
use std::sync::{Arc, Mutex, MutexGuard};

use lsp_types::{Range, TextEdit};
use tpd_base::host::{Buffering, Console};
use tpd_base::message::{Language, Report, Severity};
use tpd_base::source::{SourceFile, Span};
use tpd_runtime::system::BlockingConsole;

use super::inbox::Keyboard;
use super::outbox::Outbox;
use super::protocol::{Event, Frame, Stage};
use crate::diagnostic::Edit;
use crate::interpreter::debug::{FrameView, Pause};
use crate::source::positions::EditorText;

#[derive(Clone)]
pub struct Page {
    pub outbox: Arc<Outbox>,
    pub text: Arc<EditorText>,
    pub keyboard: Arc<Mutex<Keyboard>>,
}

impl Page {
    pub fn tell(&self, stage: Stage, report: &Report, fix: &[Edit]) {
        let edit = |edit: &Edit| Some(TextEdit::new(self.range(edit.span)?, edit.replacement.clone()));
        self.outbox.send(&Event::Message {
            stage,
            code: report.code,
            severity: match Severity::of(report.code) {
                Severity::Error => "error",
                Severity::Warning => "warning",
            },
            text: &report.text,
            help: report.help.as_deref(),
            range: report.span.and_then(|span| self.range(span)),
            notes: &report.notes,
            fix: fix.iter().map(edit).collect::<Option<_>>().unwrap_or_default(),
        });
    }

    pub fn show(&self, Pause { reason, can_go_back, can_go_on, output_length, frames, omitted_frames }: Pause) {
        let frame = |FrameView { name, span, variables }| Frame { name, range: self.range(span), variables };
        let frames = frames.into_iter().map(frame).collect();
        let output_events = self.outbox.events_for(output_length);
        self.outbox.send(&Event::Paused { reason, can_go_back, can_go_on, output_events, omitted_frames, frames });
    }

    /// `None` outside the file that the page sent.
    fn range(&self, span: Span) -> Option<Range> {
        (span.file == 0).then(|| self.text.range(span))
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
