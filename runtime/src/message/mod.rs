//! What the user is told: the form of a catalogue, and the report that a presenter shows.

mod catalogue;
mod failure;
mod fault;
mod present;
pub mod trace;

pub use catalogue::{Message, Phrase, Say};
pub use fault::Fault;
pub use present::{present, wants_colour};

use serde::{Deserialize, Serialize};

use crate::source::Span;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    Turkish,
    English,
}

/// A fixed text for the user, Turkish first.
pub type Words = [&'static str; 2];

impl Language {
    /// Understands `tr` and `en`, also in capitals and as the start of a locale's name, such as `en_GB.UTF-8`.
    pub fn from_name(name: &str) -> Option<Self> {
        match name.trim().split(['_', '-', '.']).next()?.to_ascii_lowercase().as_str() {
            "tr" => Some(Self::Turkish),
            "en" => Some(Self::English),
            _ => None,
        }
    }

    /// The language that `TPD_LANG` asks for.
    pub fn from_environment() -> Option<Self> {
        Self::from_name(&std::env::var("TPD_LANG").ok()?)
    }

    pub fn name(self) -> &'static str {
        self.pick("tr", "en")
    }

    pub fn say(self, [turkish, english]: Words) -> &'static str {
        self.pick(turkish, english)
    }

    pub fn pick<T>(self, turkish: T, english: T) -> T {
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
            Self::Error => language.pick("hata", "error"),
            Self::Warning => language.pick("uyarı", "warning"),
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
