//! Turns the compiler's reports and the debugger's pauses into events, with places as the page's editor counts them.

use lsp_types::{Range, TextEdit};
use tpd_base::message::{Report, Severity};
use tpd_base::source::Span;

use super::protocol::{Event, Frame, Stage};
use crate::diagnostic::Edit;
use crate::interpreter::debug::{FrameView, Pause};
use crate::source::positions::EditorText;

impl<'a> Event<'a> {
    /// The fix is left out if any part of it lies outside the `text` that the page sent.
    pub fn message(stage: Stage, report: &'a Report, fix: &[Edit], text: &EditorText) -> Self {
        let edit = |edit: &Edit| Some(TextEdit::new(range(edit.span, text)?, edit.replacement.clone()));
        Self::Message {
            stage,
            code: report.code,
            severity: match Severity::of(report.code) {
                Severity::Error => "error",
                Severity::Warning => "warning",
            },
            text: &report.text,
            help: report.help.as_deref(),
            range: report.span.and_then(|span| range(span, text)),
            notes: &report.notes,
            fix: fix.iter().map(edit).collect::<Option<_>>().unwrap_or_default(),
        }
    }

    /// `output_events` is how many events carried what the program had printed at the moment shown.
    pub fn paused(pause: Pause<'a>, output_events: usize, text: &EditorText) -> Self {
        let Pause { reason, can_go_back, can_go_on, frames, omitted_frames, .. } = pause;
        let frame = |FrameView { name, span, variables }| Frame { name, range: range(span, text), variables };
        let frames = frames.into_iter().map(frame).collect();
        Self::Paused { reason, can_go_back, can_go_on, output_events, omitted_frames, frames }
    }
}

/// `None` outside the file that the page sent.
fn range(span: Span, text: &EditorText) -> Option<Range> {
    (span.file == 0).then(|| text.range(span))
}
