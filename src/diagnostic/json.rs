//! Shows messages to tools, as one JSON object a line. `docs/messages.md` describes the format.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;
use tpd_base::message::{Language, Report, Severity};
use tpd_base::source::{SourceFile, Span};

use super::{Diagnostic, Edit};
use crate::source::saved::{Position, Saved};

#[derive(Serialize)]
struct Line<'a> {
    code: &'a str,
    severity: &'a str,
    message: &'a str,
    help: Option<&'a str>,
    #[serde(flatten)]
    place: Place<'a>,
    related: Vec<Related<'a>>,
    fix: Vec<Replacement<'a>>,
}

#[derive(Default, Serialize)]
struct Place<'a> {
    file: Option<&'a str>,
    encoding: Option<&'a str>,
    span: Option<Range>,
}

#[derive(Serialize)]
struct Range {
    start: Position,
    end: Position,
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

#[derive(Serialize)]
struct Replacement<'a> {
    replacement: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

/// The places that messages mention in one file.
struct Located<'a> {
    name: &'a str,
    encoding: Option<&'static str>,
    positions: BTreeMap<u32, Position>,
}

/// `saved` holds the bytes from which each of `files` was decoded.
pub fn write_diagnostics(
    out: &mut impl Write,
    diagnostics: &[Diagnostic],
    files: &[SourceFile],
    saved: &[Vec<u8>],
    language: Language,
) -> io::Result<()> {
    let mut located = Vec::new();
    for (index, (file, bytes)) in (0..).zip(files.iter().zip(saved)) {
        let saved = Saved::new(bytes, &file.text);
        let spans = diagnostics.iter().flat_map(Diagnostic::spans).filter(|span| span.file == index);
        let positions = saved.positions(spans.flat_map(|span| [span.start, span.end]));
        located.push(Located { name: &file.name, encoding: saved.encoding.map(|encoding| encoding.name()), positions });
    }
    diagnostics.iter().try_for_each(|diagnostic| write(out, &diagnostic.report(language), &diagnostic.fix, &located))
}

/// Writes a message that is about no place in a program, such as that of a missing file.
pub fn write_placeless(out: &mut impl Write, report: &Report) -> io::Result<()> {
    write(out, report, &[], &[])
}

fn write(out: &mut impl Write, report: &Report, fix: &[Edit], files: &[Located]) -> io::Result<()> {
    let place = |span: Span| {
        let Located { name, encoding, positions } = &files[span.file as usize];
        let range = Range { start: positions[&span.start], end: positions[&span.end] };
        Place { file: Some(name), encoding: *encoding, span: Some(range) }
    };
    let line = Line {
        code: report.code,
        severity: match Severity::of(report.code) {
            Severity::Error => "error",
            Severity::Warning => "warning",
        },
        message: &report.text,
        help: report.help.as_deref(),
        place: report.span.map(place).unwrap_or_default(),
        related: report.related.iter().map(|(span, message)| Related { message, place: place(*span) }).collect(),
        fix: fix.iter().map(|edit| Replacement { replacement: &edit.replacement, place: place(edit.span) }).collect(),
    };
    serde_json::to_writer(&mut *out, &line)?;
    writeln!(out)
}
