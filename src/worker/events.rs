//! Turns the compiler's reports and the debugger's pauses into events, with places as the page's editor counts them.

use lsp_types::TextEdit;
use tpd_base::message::{Report, Severity};

use super::files::PageFiles;
use super::protocol::{Event, Frame, Stage};
use crate::diagnostic::Edit;
use crate::interpreter::debug::{FrameView, Pause};

impl<'a> Event<'a> {
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("an event has only strings for keys")
    }

    /// The fix is left out if any part of it lies in another file than the message.
    pub fn message(stage: Stage, report: &'a Report, fix: &[Edit], files: &'a PageFiles) -> Self {
        let edit = |edit: &Edit| {
            let range = files.range(edit.span).filter(|_| report.span.is_some_and(|span| span.file == edit.span.file));
            Some(TextEdit::new(range?, edit.replacement.clone()))
        };
        Self::Message {
            stage,
            code: report.code,
            severity: match Severity::of(report.code) {
                Severity::Error => "error",
                Severity::Warning => "warning",
            },
            text: &report.text,
            help: report.help.as_deref(),
            file: report.span.and_then(|span| files.name(span)),
            range: report.span.and_then(|span| files.range(span)),
            notes: &report.notes,
            fix: fix.iter().map(edit).collect::<Option<_>>().unwrap_or_default(),
        }
    }

    /// `output_events` is how many events carried what the program had printed at the moment shown.
    pub fn paused(pause: Pause<'a>, output_events: usize, files: &'a PageFiles) -> Self {
        let Pause { reason, can_go_back, can_go_on, drawn, frames, omitted_frames, returned, .. } = pause;
        let frame = |FrameView { name, call, span, variables }| Frame {
            name,
            call,
            file: files.name(span),
            range: files.range(span),
            variables,
        };
        let frames = frames.into_iter().map(frame).collect();
        Self::Paused { reason, can_go_back, can_go_on, output_events, drawn, omitted_frames, frames, returned }
    }
}
