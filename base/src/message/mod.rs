//! What the user is told: the form of a catalogue, and the report that a presenter shows.

mod catalogue;
mod present;

pub use catalogue::{Message, Say};
pub use present::{present, present_without_source};

use serde::{Deserialize, Serialize};

use crate::source::Span;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    Turkish,
    English,
}

/// Something in both languages, Turkish first. [`Language::pick`] chooses.
pub type Bilingual<T = &'static str> = [T; 2];

/// A few words that a message mentions, such as the name of a type.
pub fn phrase(turkish: impl Into<String>, english: impl Into<String>) -> Bilingual<String> {
    [turkish.into(), english.into()]
}

impl Language {
    /// Understands `tr` and `en`, also in capitals and as the start of a locale's name, such as `en_GB.UTF-8`.
    pub fn from_name(name: &str) -> Option<Self> {
        match name.trim().split(['_', '-', '.']).next()?.to_ascii_lowercase().as_str() {
            "tr" => Some(Self::Turkish),
            "en" => Some(Self::English),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        self.pick(["tr", "en"])
    }

    pub fn pick<T>(self, [turkish, english]: Bilingual<T>) -> T {
        match self {
            Self::Turkish => turkish,
            Self::English => english,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl Severity {
    /// Codes of warnings begin with `U` (uyarı), those of errors with `H` (hata).
    pub fn of(code: &str) -> Self {
        if code.starts_with('U') { Self::Warning } else { Self::Error }
    }

    pub fn name(self, language: Language) -> &'static str {
        match self {
            Self::Error => language.pick(["hata", "error"]),
            Self::Warning => language.pick(["uyarı", "warning"]),
        }
    }
}

/// A message worded in one language and ready to present.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub code: &'static str,
    /// What was noticed.
    pub text: String,
    /// What to do about it.
    pub help: Option<String>,
    pub span: Option<Span>,
    /// Other places that bear on the message, each with a few words.
    pub related: Vec<(Span, String)>,
    /// Lines shown last, such as the calls that led to a run-time error.
    pub notes: Vec<String>,
}

impl Report {
    pub fn new(message: &(impl Message + ?Sized), span: Option<Span>, language: Language) -> Self {
        let (text, help) = message.words(language);
        Self { code: message.code(), text, help, span, related: Vec::new(), notes: Vec::new() }
    }
}
