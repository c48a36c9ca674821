//! Shows a report as text, with the source lines it speaks of.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Element, Level, Origin, Renderer, Snippet};

use super::{Language, Report, Severity};
use crate::source::{SourceFile, Span};

/// A longer line is shown only around the place that matters.
const LONGEST_LINE: usize = 120;
/// How many characters of such a line are shown before that place.
const LEAD: usize = 40;

/// The whole text of a report, ending in a line end.
pub fn present(report: &Report, files: &[SourceFile], language: Language, colour: bool) -> String {
    let primary = report.span.map(|span| (span, AnnotationKind::Primary, None));
    let related = report.related.iter().map(|(span, words)| (*span, AnnotationKind::Context, Some(words.as_str())));
    let (snippets, positions): (Vec<_>, Vec<_>) = primary
        .into_iter()
        .chain(related)
        .filter_map(|(span, kind, label)| show_place(files, span, kind, label))
        .unzip();
    let mut text = render(report, snippets, language, colour);
    let mut done = 0;
    for Position { rendered, actual } in positions {
        if let Some(at) = text[done..].find(&rendered).map(|at| done + at) {
            text.replace_range(at..at + rendered.len(), &actual);
            done = at + actual.len();
        }
    }
    text
}

/// The same with only the file, line and column of each place, for a program that was built without its source.
pub fn present_without_source(report: &Report, files: &[SourceFile], language: Language, colour: bool) -> String {
    let spans = report.span.into_iter().chain(report.related.iter().map(|&(span, _)| span));
    let origins = spans.filter_map(|span| {
        let file = files.get(span.file as usize)?;
        let (line, column) = file.position(span.start);
        Some(Origin::path(&file.name).line(line).char_column(column))
    });
    render(report, origins.collect(), language, colour)
}

fn render<'a>(report: &'a Report, places: Vec<impl Into<Element<'a>>>, language: Language, colour: bool) -> String {
    let severity = Severity::of(report.code);
    let level =
        if severity == Severity::Error { Level::ERROR } else { Level::WARNING }.with_name(severity.name(language));
    let help = report.help.iter().map(|help| Level::HELP.with_name(language.pick(["öneri", "help"])).message(help));
    let notes = report.notes.iter().map(|note| Level::NOTE.no_name().message(note));
    let group = level.primary_title(&report.text).id(report.code).elements(places).elements(help.chain(notes));
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    // Lines are already short, and the renderer would cut them again.
    renderer.term_width(8 * LONGEST_LINE).render(&[group]) + "\n"
}

/// The renderer counts columns from the start of what it is given, which for a shortened line needs correcting.
struct Position {
    rendered: String,
    actual: String,
}

/// The first line of a span, with the span underlined.
fn show_place<'a>(
    files: &'a [SourceFile],
    span: Span,
    kind: AnnotationKind,
    label: Option<&'a str>,
) -> Option<(Snippet<'a, Annotation<'a>>, Position)> {
    let file = files.get(span.file as usize)?;
    let start = file.text.floor_char_boundary(span.start as usize);
    let end = file.text.ceil_char_boundary(span.end as usize).max(start);
    let (line, column) = file.position(span.start);
    let (shown, underlined) = excerpt(&file.text, start..end);
    let at = |column: usize| format!("{}:{line}:{column}", file.name);
    let position = Position { rendered: at(shown[..underlined.start].chars().count() + 1), actual: at(column) };
    Some((
        Snippet::source(shown).path(&file.name).line_start(line).annotation(kind.span(underlined).label(label)),
        position,
    ))
}

/// The line on which `range` begins, shortened if it is long, and the part of `range` that is in it.
fn excerpt(text: &str, range: Range<usize>) -> (String, Range<usize>) {
    let line_start = text[..range.start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = text[range.start..].find('\n').map_or(text.len(), |at| range.start + at);
    let end_from =
        |from: usize| text[from..line_end].char_indices().nth(LONGEST_LINE).map_or(line_end, |(at, _)| from + at);
    let from = match text[line_start..range.start].char_indices().nth_back(LEAD) {
        Some((at, _)) if end_from(line_start) < line_end => line_start + at,
        _ => line_start,
    };
    let to = end_from(from);
    let opening = if from > line_start { "…" } else { "" };
    let closing = if to < line_end { "…" } else { "" };
    let shown_at = |offset: usize| offset.min(to) - from + opening.len();
    (format!("{opening}{}{closing}\n", &text[from..to]), shown_at(range.start)..shown_at(range.end))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str, start: u32, end: u32, change: impl FnOnce(&mut Report)) -> String {
        let span = Some(Span { file: 0, start, end });
        let mut report =
            Report { code: "H401", text: "Olmadı.".into(), help: None, span, related: Vec::new(), notes: Vec::new() };
        change(&mut report);
        present(&report, &[SourceFile { name: "ödev.tpd".into(), text: text.into() }], Language::Turkish, false)
    }

    #[test]
    fn shows_every_part_of_a_report() {
        let text = shown("bir\nçığ iki\n", 11, 14, |report| {
            report.help = Some("Şunu dene.".into());
            report.related.push((Span { file: 0, start: 0, end: 3 }, "burada".into()));
            report.notes.push("Bir not.".into());
        });
        let expected = "\
hata[H401]: Olmadı.
 --> ödev.tpd:2:5
  |
2 | çığ iki
  |     ^^^
  |
 ::: ödev.tpd:1:1
  |
1 | bir
  | --- burada
  |
  = öneri: Şunu dene.
  = Bir not.
";
        assert_eq!(text, expected);
    }

    #[test]
    fn a_long_line_stays_short_and_keeps_its_column() {
        let text = shown(&"ş".repeat(100_000), 100_000, 190_000, |_| {});
        assert!(text.contains("ödev.tpd:1:50001") && text.len() < 600, "{text}");
    }

    #[test]
    fn points_at_the_end_of_a_file() {
        assert!(shown("", 0, 0, |_| {}).contains("ödev.tpd:1:1"));
        assert!(shown("a\n", 2, 2, |_| {}).contains("ödev.tpd:2:1"));
    }
}
