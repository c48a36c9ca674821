//! Making spans, and the byte offsets that they consist of.

use tpd_base::source::Span;

/// A position or a length in a source text, in the width that a [`Span`] stores. A source file is at most 16 MiB, so
/// it always fits.
pub fn source_offset(bytes: usize) -> u32 {
    u32::try_from(bytes).expect("a source text is far smaller than 4 GiB")
}

/// A span in the program's first file.
pub fn span(start: u32, end: u32) -> Span {
    Span { file: 0, start, end }
}

/// The span of the `length` bytes from `start` on, in the first file.
pub fn span_at(start: usize, length: usize) -> Span {
    span(source_offset(start), source_offset(start + length))
}

/// The empty span where `span` starts. An edit of it inserts text in front.
pub fn before(span: Span) -> Span {
    Span { end: span.start, ..span }
}

/// The empty span where `span` ends. An edit of it inserts text behind.
pub fn after(span: Span) -> Span {
    Span { start: span.end, ..span }
}
