//! The page at the other end, as the running program and the debugger see it.

use std::sync::Arc;
use std::sync::mpsc::Receiver;

use lsp_types::{Range, TextEdit};
use tpd_runtime::host::Observer;
use tpd_runtime::message::{Report, Severity};
use tpd_runtime::source::Span;

use super::outbox::Outbox;
use super::protocol::{Event, Frame, Stage};
use crate::diagnostic::Edit;
use crate::interpreter::debug::{Controller, FrameView, Order, Pause};
use crate::source::positions::EditorText;

#[derive(Clone)]
pub struct Page {
    pub outbox: Arc<Outbox>,
    pub text: Arc<EditorText>,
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

    /// `None` outside the file that the page sent.
    fn range(&self, span: Span) -> Option<Range> {
        (span.file == 0).then(|| self.text.range(span))
    }
}

impl Observer for Page {
    fn report(&self, report: &Report) {
        self.tell(Stage::Run, report, &[]);
    }

    fn exiting(&self, status: u8) {
        self.outbox.send(&Event::Exit { status });
    }
}

/// The page's buttons and its view of the paused program.
pub struct Controls {
    page: Page,
    orders: Receiver<Order>,
    /// At the end of the latest step.
    output_length: u64,
}

impl Controls {
    pub fn new(page: Page, orders: Receiver<Order>) -> Self {
        Self { page, orders, output_length: 0 }
    }
}

impl Controller for Controls {
    fn wait_for_order(&mut self) -> Option<Order> {
        self.orders.recv().ok()
    }

    fn order_at_hand(&mut self) -> Option<Order> {
        self.orders.try_recv().ok()
    }

    fn end_step(&mut self) -> u64 {
        let length = self.page.outbox.length();
        if std::mem::replace(&mut self.output_length, length) != length {
            self.page.outbox.end_step();
        }
        length
    }

    fn show(&mut self, Pause { reason, can_go_back, can_go_on, output_length, frames, omitted_frames }: Pause) {
        let frame = |FrameView { name, span, variables }| Frame { name, range: self.page.range(span), variables };
        let frames = frames.into_iter().map(frame).collect();
        let output_events = self.page.outbox.events_for(output_length);
        self.page.outbox.send(&Event::Paused { reason, can_go_back, can_go_on, output_events, omitted_frames, frames });
    }
}
