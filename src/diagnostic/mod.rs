//! What a front end tells the user about a program: a message of a catalogue, its places, and ways to mend it.

#![deny(clippy::cast_possible_truncation)]

pub mod internal;
pub mod json;
pub mod mistakes;
pub mod names;
pub mod syntax;
pub mod types;
pub mod warnings;

use std::fmt::Debug;

use tpd_base::message::{Bilingual, Language, Message, Report, Severity};
use tpd_base::shorten::shorten;
use tpd_base::source::Span;

/// After this many mistakes, a front end reads no further, or stops looking for what was meant.
pub const MOST_MISTAKES: usize = 40;

/// A message of any catalogue, so that each language can bring its own.
pub trait Reportable: Message + Debug + Send + Sync + 'static {}

impl<M: Message + Debug + Send + Sync + 'static> Reportable for M {}

#[derive(Debug)]
pub struct Diagnostic {
    message: Box<dyn Reportable>,
    pub span: Span,
    /// Other places that bear on the message, each with a few words in Turkish and in English.
    related: Vec<(Span, Bilingual)>,
    /// Edits that mend the mistake when they are applied together. They do not overlap.
    pub fix: Vec<Edit>,
}

/// Replaces the text of `span`. An empty span inserts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

impl Diagnostic {
    pub fn new(message: impl Reportable, span: Span) -> Self {
        Self { message: Box::new(message), span, related: Vec::new(), fix: Vec::new() }
    }

    pub fn with_related(mut self, span: Span, label: Bilingual) -> Self {
        self.related.push((span, label));
        self
    }

    pub fn with_edit(mut self, span: Span, replacement: impl Into<String>) -> Self {
        self.fix.push(Edit { span, replacement: replacement.into() });
        self
    }

    /// For a message that was made without knowing which of a program's files it is about.
    pub fn move_to(&mut self, file: u32) {
        let (related, edits) =
            (self.related.iter_mut().map(|(span, _)| span), self.fix.iter_mut().map(|edit| &mut edit.span));
        [&mut self.span].into_iter().chain(related).chain(edits).for_each(|span| span.file = file);
    }

    pub fn code(&self) -> &'static str {
        self.message.code()
    }

    pub fn is_error(&self) -> bool {
        Severity::of(self.code()) == Severity::Error
    }

    /// Every place that the message or its fix mentions.
    fn spans(&self) -> impl Iterator<Item = Span> {
        let related = self.related.iter().map(|(span, _)| *span);
        [self.span].into_iter().chain(related).chain(self.fix.iter().map(|edit| edit.span))
    }

    pub fn report(&self, language: Language) -> Report {
        let words = |&(span, label): &(Span, Bilingual)| (span, language.pick(label).to_owned());
        Report {
            related: self.related.iter().map(words).collect(),
            ..Report::new(&*self.message, Some(self.span), language)
        }
    }
}

/// A piece of a program as a message repeats it: its start alone, if it is long or has several lines.
pub fn quote(source: &str) -> String {
    const LONGEST: usize = 40;
    let (first_line, has_more) = source.split_once('\n').map_or((source, false), |(line, _)| (line, true));
    let start = shorten(first_line, LONGEST);
    if start == first_line && !has_more { start } else { format!("{}…", start.trim_end_matches('…').trim_end()) }
}
